using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Proposals;
using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Traffic;
using static System.FormattableString;

namespace CollisionRisk.Tests.Maps;

public sealed class ProposalTests : IDisposable
{
    // Six kilometres north, then five to the north-east.
    private static readonly PlaneVector[] Dogleg = [new(0, -500), new(0, 6000), new(4000, 9000)];
    private static readonly YamlMap NoKeys = new(new Place("test", null), []);

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Gates_stand_square_to_the_lanes_at_the_ends_the_bend_and_the_junction()
    {
        var proposal = Propose([.. Ships(40, Dogleg), .. Ships(16, [Dogleg[0], new(0, 2000), new(-3000, 3000)], firstMmsi: 100)]);
        Assert.Equal(
            (20, 20, 40), (proposal.Counts.Transits.Forward, proposal.Counts.Transits.Reverse, proposal.Counts.ThroughAll));
        double NearestM(GatePurpose purpose, PlaneVector place) => proposal.Waterway.Gates
            .Where((_, index) => proposal.Gates[index].Purpose == purpose).Min(gate => (Middle(gate) - place).Length);
        Assert.InRange(NearestM(GatePurpose.End, default), 0, 30);
        Assert.InRange(NearestM(GatePurpose.Bend, Dogleg[1]), 0, 300);
        Assert.InRange(NearestM(GatePurpose.Junction, new(0, 2000)), 0, 300);
        Assert.Equal(90, Across(proposal.Waterway.Gates[0]).BearingDeg, tolerance: 2);
        Assert.Equal(143.13, Across(proposal.Waterway.Gates[^1]).BearingDeg, tolerance: 2);
        Assert.All(proposal.Waterway.Gates, gate => Assert.InRange(Across(gate).Length, 280, 650));
        Assert.Empty(proposal.Warnings);
    }

    [Fact]
    public void A_side_channel_is_warned_of()
    {
        PlaneVector[] round = [Dogleg[0], new(0, 500), new(-1500, 1500), new(-1500, 4500), new(0, 5500), .. Dogleg[1..]];
        var proposal = Propose([.. Ships(30, Dogleg), .. Ships(10, round, firstMmsi: 100)]);
        Assert.Equal((40, 30), (proposal.Transits, proposal.Counts.ThroughAll));
        Assert.Contains("25% at gate", Assert.Single(proposal.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Gates_end_at_the_banks()
    {
        static string Land(double eastM, double farM) => "[[" + string.Join(',', ((PlaneVector[])
            [new(eastM, -900), new(farM, -900), new(farM, 5900), new(eastM, 5900), new(eastM, -900)])
            .Select(Sea.Plane.ToGeo).Select(point => Invariant($"[{point.LonDeg},{point.LatDeg}]"))) + "]]";
        var shore = _folder.Write(
            "shore.geojson", $$"""{"type": "MultiPolygon", "coordinates": [{{Land(-700, -5000)}}, {{Land(400, 5000)}}]}""");
        var (store, output) = (_folder.Store(Sea.Source(Ships(12, Dogleg[..2]))), _folder.PathOf("out"));
        Tool.Succeeds(
            "ais", "gates", store, "--from", "-0.001,3", "--to", "0.045,3", "--shoreline", shore, "--out", output, "--no-report");
        File.Delete(shore);
        Assert.All(WaterwayFile.Load(Path.Combine(output, "waterway.yaml")).Gates, gate =>
        {
            Assert.Equal(-700, Sea.Plane.ToPlane(gate.From).East, tolerance: 2);
            Assert.Equal(400, Sea.Plane.ToPlane(gate.To).East, tolerance: 2);
        });
    }

    [Fact]
    public void Two_gates_that_stand_like_a_T_become_one()
    {
        static SitedGate At(double eastM, double northM, double courseDeg, GatePurpose purpose) =>
            new(new Station(new(eastM, northM), PlaneVector.FromBearing(courseDeg, 1), 200, 200, 10), purpose);
        SitedGate[] gates =
        [
            At(-2000, -2000, 45, GatePurpose.End), At(0, 0, 45, GatePurpose.Bend), At(-300, 400, 315, GatePurpose.Bend),
            At(-2300, 2400, 315, GatePurpose.End),
        ];
        Assert.Empty(GateChecks.Problems([.. gates.Select(gate => gate.On(Sea.Plane))]));
        Assert.Equal(3, GateLayout.Untangled(gates, Sea.Plane).Count);
    }

    [Fact]
    public void Any_winding_route_gets_sound_gates_that_count_its_ships_and_not_a_ferrys_trips()
    {
        foreach (var random in Enumerable.Range(0, 12).Select(seed => new Random(seed)))
        {
            var (courseDeg, legM) = (360 * random.NextDouble(), 1500 + (4000 * random.NextDouble()));
            List<PlaneVector> line = [default];
            for (var turn = 1; line.Count < 6; turn = random.Next(3) == 0 ? turn : -turn)
            {
                line.Add(line[^1] + PlaneVector.FromBearing(courseDeg += turn * 80 * random.NextDouble(), legM));
            }

            var ferry = Ships(
                60, [line[2] + new PlaneVector(-600, 0), line[2] + new PlaneVector(600, 0)], firstMmsi: 100, lengthM: 30);
            var proposal = new GateProposal(Sea.Source([.. Ships(20, [.. line]), .. ferry]), null, NoKeys);
            Assert.Empty(GateChecks.Problems(proposal.Waterway.Gates));
            Assert.Equal(20, proposal.Transits);
            Assert.InRange(proposal.Counts.ThroughAll, 19, 20);
            Assert.InRange(proposal.Waterway.LengthM / (5 * legM), 0.7, 1);
        }
    }

    [Fact]
    public void A_sample_keeps_to_its_limit_and_knows_its_share()
    {
        var (sample, trip) = (new TripSample(1000, 100_000), Trip.In(Sea.Source(Ships(1, Dogleg[..2]))).Single().Simplified());
        Enumerable.Range(0, 20_000).ToList().ForEach(_ => sample.Add(trip));
        Assert.InRange(sample.Trips.Count(), 400, 1000);
        Assert.Equal(20_000, sample.Trips.Count() / sample.Share, tolerance: 2500);
    }

    [Theory]
    [InlineData("gates --from 3,0 --to 3,0.05", "The nearest traffic to --from is")]
    [InlineData("gates --from 0,3", "--to: give both")]
    [InlineData("gates --from 0;3 --to 0,3", "expected LAT,LON")]
    [InlineData("gates --from 0,3 --to 0,3", "must lie between 200 m")]
    [InlineData("fit --from 0,3 --waterway bundled:seine/waterway.yaml", "--waterway has its own")]
    public void Points_that_give_no_route_are_refused(string words, string message) => Assert.Contains(
        message,
        Tool.Refuses(["ais", .. words.Split(' '), _folder.Store(Sea.Source(Ships(2, Dogleg))), "--out", _folder.PathOf("out")]),
        StringComparison.Ordinal);

    [Fact]
    public void A_fit_needs_no_waterway()
    {
        var output = _folder.PathOf("fit");
        Tool.Succeeds("ais", "fit", _folder.Store(Sea.Source(Ships(40, Dogleg))), "--out", output, "--no-report");
        var settings = Scenario.Load(Path.Combine(output, "scenario.yaml")).Settings;
        Assert.Equal(40 * 365.25, settings.Traffic.Streams.Sum(stream => stream.PerYear), tolerance: 1500);
        Assert.Equal(settings.Waterway.Gates, WaterwayFile.Load(Path.Combine(output, "waterway.yaml")).Gates);
    }

    // The transits are those of the recordings' own notes, counted with other tools; the Seine's are as ais traffic counts them.
    [SharedTheory]
    [InlineData("seine/vernon*", "seine/gates.csv", 79, "--timezone", "Europe/Paris")]
    [InlineData("houston/galveston-bay-2020-01-01.csv.gz", "houston/gates.csv", 99)]
    [InlineData("suez/positions-2021-03.csv", "suez/gates.csv", 127, "--max-gap", "60min")]
    public void Proposed_gates_count_what_drawn_ones_do(string recording, string gates, int transits, params string[] options)
    {
        var line = WaterwayFile.Load(Repository.Shared("ais/" + gates)).Centreline;
        string Point(Index gate) => line.Plane.ToGeo(line.GateMidpoints[gate]) is var at
            ? Invariant($"{at.LatDeg},{at.LonDeg}")
            : "";
        Tool.Succeeds([
            "ais", "gates", Repository.Shared("ais/" + recording), "--from", Point(0), "--to", Point(^1), .. options,
            "--out", _folder.PathOf("out"), "--no-report"]);
        Assert.Equal(transits, (double)Tool.Headline(_folder.PathOf("out"))["transits"]!, tolerance: 0.1 * transits);
    }

    private static GateProposal Propose(IEnumerable<Track> tracks) =>
        new(Sea.Source(tracks), (Sea.Plane.ToGeo(default), Sea.Plane.ToGeo(new(3600, 8700))), NoKeys);

    private static PlaneVector Middle(Gate gate) => (Sea.Plane.ToPlane(gate.From) + Sea.Plane.ToPlane(gate.To)) / 2;

    private static PlaneVector Across(Gate gate) => LocalPlane.Displacement(gate.From, gate.To);

    // In turn each way, 60 to 140 m to starboard of the line, spread over a day.
    private static IEnumerable<Track> Ships(int count, PlaneVector[] line, int firstMmsi = 1, double lengthM = 100) =>
        Enumerable.Range(0, count).Select(ship =>
        {
            PlaneVector[] way = ship % 2 == 0 ? line : [.. line.Reverse()];
            PlaneVector[] lane =
                [.. way.Zip(Polyline.Starboards(way), (point, side) => point + (side * (60 + (ship * 37 % 81))))];
            return Sea.Along(
                Sea.Cargo(firstMmsi + ship, lengthM), Sea.MidnightS + (ship * 80_000.0 / count), lane[0], 30,
                [.. lane.Zip(lane.Skip(1), (from, to) => ((to - from).BearingDeg, 5.0, (to - from).Length / 5))]);
        });
}
