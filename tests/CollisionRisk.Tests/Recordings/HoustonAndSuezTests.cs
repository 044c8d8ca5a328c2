using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Tests.Support;
using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace CollisionRisk.Tests.Recordings;

/// <summary>Scenarios fitted to Houston and Suez, against counts of the same recordings made with other tools.</summary>
public sealed class HoustonAndSuezTests(ITestOutputHelper log) : IDisposable
{
    private const int Days = 20;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SharedFact]
    public void Houstons_mid_bay_is_the_same_however_far_the_waterway_is_drawn()
    {
        var store = _folder.PathOf("store");
        Tool.Succeeds("ais", "import", Repository.Shared("ais/houston/galveston-bay-2020-01-01.csv.gz"), "--no-report", "--out",
            store);

        var (bay, fromSea) = (MidBay(store, "waterway", firstGate: 2), MidBay(store, "waterway-from-sea", firstGate: 7));

        Assert.Equal(1, fromSea.Study / bay.Study, 0.15);
        Assert.Equal(1, fromSea.Physical / bay.Physical, 0.15);
    }

    [SharedFact]
    public void Suez_has_its_convoys_and_its_closure()
    {
        var fitted = Fit(Repository.Shared("ais/suez/positions-2021-03.csv"), "ais/suez/waterway.yaml", "--max-gap", "60min");

        var closure = Assert.Single(Tool.Headline(Path.GetDirectoryName(fitted)!)["closures"]!.AsArray())!;
        Assert.Equal(new DateTimeOffset(2021, 3, 23, 5, 47, 0, TimeSpan.Zero), (DateTimeOffset)closure["from"]!,
            TimeSpan.FromHours(2));
        AssertSailsInConvoys(fitted);
    }

    [Fact]
    public void The_bundled_Suez_sails_in_convoys() => AssertSailsInConvoys("bundled:suez/base.yaml");

    private void AssertSailsInConvoys(string scenario)
    {
        var settings = Scenario.Load(scenario, [$"simulation.days={Days}"]).Settings;
        var simulated = Recording.Of(new SimulatedTracks("Suez", settings), settings.Waterway);
        double[] gapsS = [.. Directions.Both.SelectMany(direction => simulated.Headways(simulated.Entering(direction)))
            .Select(gap => gap.DurationS)];
        var company = new Company(simulated.Transits, settings.Waterway);
        log.WriteLine($"gaps: least {gapsS.Min()}, median {gapsS.Median()}; {simulated.Counted.Count / Days} a day");

        Assert.DoesNotContain(gapsS, gapS => gapS < 60);
        Assert.Equal(1, gapsS.Median() / 833, 0.3);
        Assert.Equal((0, 0), (company.Meetings.Count, company.Overtakings.Count));
    }

    // Three gates, which 374 vessels crossed: ships 16 m from the middle on average, and tows 92 m.
    private (double Study, double Physical) MidBay(string store, string waterwayName, int firstGate)
    {
        var (fitted, run) = (Fit(store, $"ais/houston/{waterwayName}.yaml"), _folder.PathOf($"run-{waterwayName}"));
        var settings = Scenario.Load(fitted, [$"simulation.days={Days}"]).Settings;
        var waterway = settings.Waterway;
        var crossings = GateCrossing.FindAll(new SimulatedTracks("Houston", settings), waterway)
            .FindAll(crossing => crossing.Gate >= firstGate && crossing.Gate <= firstGate + 2);
        double OffsetM(Func<SizedShip, bool> isOne) =>
            crossings.Where(each => isOne(each.Ship)).Average(each => Math.Abs(each.OffsetM));
        var shipsM = OffsetM(ship => ship.Category is ShipCategory.Cargo or ShipCategory.Tanker);
        var towsM = OffsetM(ship => ship is { Category: ShipCategory.Other, LengthM: 30 });
        var inAccidentModels = settings.Traffic.Streams
            .Where(stream => stream.BetweenGates is not var (first, last) || (first < firstGate && last > firstGate))
            .Sum(stream => stream.PerYear) / Units.DaysPerYear;

        Tool.Succeeds("run", fitted, "--days", $"{3 * Days}", "--replications", "1", "--no-report", "--out", run);
        var midBay = new GateSpan(firstGate - 1, firstGate + 1).ChainageOn(waterway);
        double InMidBay(string table, string column) => Tool.Table(run, table, column).Sum(row =>
            (row.OptionalNumber(column) ?? 0) * Math.Max(0, midBay.SharedWith(
                new((row.Number("slice") - 1) * waterway.SliceLengthM, row.Number("slice") * waterway.SliceLengthM)).LengthM))
            / waterway.SliceLengthM;
        var accidents = (InMidBay("slice-risk", "accidents_per_year"), InMidBay("physical-slices", "per_year"));
        log.WriteLine($"{crossings.Count / 3.0 / Days} and {inAccidentModels} a day; {shipsM} m, {towsM} m; {accidents}");

        Assert.Equal(1, crossings.Count / (374.0 * Days), 0.15);
        Assert.Equal(1, 3 * inAccidentModels / 374, 0.15);
        Assert.Equal(16, shipsM, 15.0);
        Assert.Equal(92, towsM, 15.0);
        return accidents;
    }

    private string Fit(string recording, string waterway, params string[] options)
    {
        var output = _folder.PathOf(Path.GetFileNameWithoutExtension(waterway));
        Tool.Succeeds(["ais", "fit", recording, "--waterway", Repository.Shared(waterway), .. options, "--no-report", "--out",
            output]);
        return Path.Combine(output, "scenario.yaml");
    }
}
