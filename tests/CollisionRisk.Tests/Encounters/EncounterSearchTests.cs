using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Conflicts;
using CollisionRisk.Models.Encounters;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Encounters;

public sealed class EncounterSearchTests
{
    private static readonly EncounterSettings Everything = new() { Methods = EncounterSettings.AllMethods };

    // The reference looks at every pair every quarter of a second, with no index and no algebra.
    [Theory]
    [InlineData("td-nlvo")]
    [InlineData("fujii-domain")]
    public void Pairs_and_least_distances_equal_those_of_a_brute_force_search(string method)
    {
        var tracks = Wanderers(seed: 1, ships: 40, squareM: 9000, NoonS, spreadS: 3000);

        var found = EncounterSearch.Find(Source(tracks), new() { Methods = [method] })
            .GroupBy(one => (one.A.Mmsi, one.B.Mmsi)).ToDictionary(pair => pair.Key, pair => pair.Min(one => one.MinDistanceM));

        var paths = tracks.ConvertAll(track => (track.Vessel, Path: Sample(track)));
        var expected = new Dictionary<(long, long), double>();
        foreach (var (a, b) in paths.SelectMany((one, i) => paths.Skip(i + 1).Select(other => (one, other))))
        {
            for (var tick = Math.Max(a.Path.First, b.Path.First); tick < Math.Min(a.Path.End, b.Path.End); tick++)
            {
                var (atA, atB) = (a.Path.States[tick - a.Path.First], b.Path.States[tick - b.Path.First]);
                var between = atB.Place - atA.Place;
                var isMet = method == "td-nlvo"
                    ? between.Length < 1000
                    : InEllipse(between, atA.Course, a.Vessel) || InEllipse(between, atB.Course, b.Vessel);
                if (isMet)
                {
                    var pair = (a.Vessel.Mmsi, b.Vessel.Mmsi);
                    expected[pair] = Math.Min(between.Length, expected.GetValueOrDefault(pair, double.PositiveInfinity));
                }
            }
        }

        Assert.True(expected.Count > 20);
        Assert.Equal(expected.Keys.Order(), found.Keys.Order());
        Assert.All(expected, pair => Assert.Equal(pair.Value, found[pair.Key], 3.0));
    }

    [Fact]
    public void The_index_loses_no_encounter_of_any_method()
    {
        var source = Source(Wanderers(seed: 2, ships: 90, squareM: 40_000, NoonS, spreadS: 1200));
        EncounterCriterion[] criteria = [.. Everything.Methods.Select(Everything.CriterionOf), new ConflictCriterion(new())];

        var indexed = Describe(EncounterSearch.Find(source, criteria, Everything));
        var allPairs =
            Describe(EncounterSearch.Find(source, [.. criteria.Select(criterion => new AllPairs(criterion))], Everything));

        Assert.Equal(criteria.Length, indexed.DistinctBy(found => found.Method).Count());
        Assert.Equal(allPairs, indexed);
    }

    [Fact]
    public void Threads_and_windows_of_the_source_change_nothing()
    {
        var tracks = Wanderers(seed: 3, ships: 30, squareM: 5000, MidnightS + 82_000, spreadS: 6000);

        var whole = EncounterSearch.Find(Source(tracks, windowS: 1e7), Everything with { Threads = 1 }).ToList();

        Assert.Equal(whole, EncounterSearch.Find(Source(tracks, windowS: 86_400), Everything with { Threads = 4 }));
        Assert.Equal(whole, EncounterSearch.Find(Source(tracks, windowS: 47), Everything with { Threads = 2 }));
    }

    [Theory]
    [InlineData(1380)]
    [InlineData(41_460)]
    public void Moving_the_traffic_across_hours_or_midnight_moves_its_encounters_and_no_more(double shiftS)
    {
        var before = EncounterSearch.Find(Source(Wanderers(4, 30, 5000, NoonS, 3000)), Everything);
        var after = EncounterSearch.Find(Source(Wanderers(4, 30, 5000, NoonS + shiftS, 3000)), Everything);

        Assert.Equal(Describe(before), Describe(after, shiftS));
    }

    [Fact]
    public void Ships_meet_across_the_antimeridian()
    {
        static GeoPoint East(GeoPoint place) => place with { LonDeg = LocalPlane.WrapLonDeg(place.LonDeg + 177) };
        static Track Moved(Track track) =>
            track with { Points = [.. track.Points.Select(point => point with { Position = East(point.Position) })] };

        var source =
            Source([Moved(Through(Cargo(1), NoonS, default, 90, 5)), Moved(Through(Cargo(2), NoonS, new(0, 70), 270, 5))]);

        Assert.Equal(70, Assert.Single(EncounterSearch.Find(source, new())).MinDistanceM, 0.01);
    }

    private static List<(string Method, long, long, double, double, double)> Describe(
        IEnumerable<Encounter> encounters, double shiftS = 0) =>
    [
        .. encounters.Select(found => (
            found.Method, found.A.Mmsi, found.B.Mmsi,
            Math.Round(found.StartS - shiftS, 1), Math.Round(found.EndS - shiftS, 1), Math.Round(found.MinDistanceM, 1))).Order(),
    ];

    private static bool InEllipse(PlaneVector between, PlaneVector course, VesselParticulars vessel) =>
        double.Hypot(between.Dot(course) / 4, between.Cross(course) / 1.6) < vessel.LengthM;

    private static (int First, int End, (PlaneVector Place, PlaneVector Course)[] States) Sample(Track track) => (
        (int)(4 * (track.Points[0].TimeS - NoonS)),
        (int)(4 * (track.Points[^1].TimeS - NoonS)),
        [
            .. from step in track.Points.Zip(track.Points.Skip(1))
               let start = Plane.ToPlane(step.First.Position)
               let sailed = Plane.ToPlane(step.Second.Position) - start
               let ticks = (int)(4 * (step.Second.TimeS - step.First.TimeS))
               from tick in Enumerable.Range(0, ticks)
               select (start + (sailed * tick / ticks), sailed / sailed.Length),
        ]);

    private sealed class AllPairs(EncounterCriterion inner) : EncounterCriterion(inner.Name, inner.LinkS)
    {
        public override double LookAroundS => inner.LookAroundS;

        public override double ReachM(Models.Traffic.SizedShip ship, double speedMps) => 1e7;

        public override IEnumerable<Encounter> Spells(Voyage a, Voyage b, Domain.Period period) => inner.Spells(a, b, period);
    }
}
