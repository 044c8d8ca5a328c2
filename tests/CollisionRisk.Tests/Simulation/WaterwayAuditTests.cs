using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class WaterwayAuditTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_waterways_break_no_rule(int seed)
    {
        var waterway = new RandomWaterway(seed);
        var auditor = Trace(waterway);

        Assert.Equal(3, auditor.Voyages.DistinctBy(ship => ship.Stream).Count());
        Assert.Empty(auditor.Findings(waterway.Rules));
    }

    [Fact]
    public void Each_check_can_fail()
    {
        var waterway = new RandomWaterway(6);
        var stricter = waterway.Rules with
        {
            Streams = new(waterway.Rules.Streams) { ["feeders"] = (1, 6) },
            UnderKeelM = 2,
            HeadwayKn = 5,
            WindLimit = (15, 150),
            Closures = [.. waterway.Rules.Closures.Select(closure => closure with { To = closure.To + 240 })],
            Convoys = [.. waterway.Rules.Convoys.Select(convoy => convoy with { AtMost = 2 })],
            Bans = [([4, 5], (_, _) => true)],
            WaitingPlaces = [.. waterway.Rules.WaitingPlaces.Select(place => place with { Room = 0 })],
            NoOvertakingSlices = [.. Enumerable.Range(1, 12)],
            GapMin = 15,
            Pilots = 1,
        };

        Assert.Equal(
            ["closure", "convoy", "gap", "headway", "meeting", "overtaking", "pilot", "stretch", "under keel", "waiting place",
                "wind"],
            Trace(waterway).Findings(stricter).Select(finding => finding.Split(':')[0]).Distinct().Order(StringComparer.Ordinal));
    }

    // A day and a half's ships come within an hour, from both ends and at the gates between, and then no more.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_crowd_of_ships_deadlocks(int seed)
    {
        var settings = Scenario.Load(Canal.With(_folder, new RandomWaterway(100 + seed).Yaml)).Settings;
        var (startS, crowdS) = (settings.Run.BeginS, 1.5 * Units.SecondsPerDay);
        Vessel[] crowd =
        [
            .. ArrivalSequence.Of(settings, RandomStream.For(seed, 0)).Select(ship => ship.Vessel)
                .TakeWhile(vessel => vessel.ArrivalS < startS + crowdS)
                .Select(vessel => vessel with { ArrivalS = startS + ((vessel.ArrivalS - startS) / 36) }),
        ];
        var entered = new Entered();
        var run = Replication.OfTrafficOnly(
            settings with { Traffic = settings.Traffic with { Recorded = crowd, ArrivalFactor = 0 } }, 0, entered);
        for (var day = 1; day <= 30 && entered.Ships.Count < crowd.Length; day++)
        {
            run.RunUntil(startS + (day * Units.SecondsPerDay));
        }

        Assert.Equal(crowd.Length, entered.Ships.Count);
        Assert.All(entered.Ships, ship => Assert.InRange(ship.Passage!.ExitS - ship.Passage.EntryS, 1, Units.SecondsPerDay));
    }

    private WaterwayAuditor Trace(RandomWaterway waterway)
    {
        Tool.Succeeds(
            "run", Canal.With(_folder, waterway.Yaml), "--trace", "--format", "csv", "--replications", "1", "--no-report",
            "--out",
            _folder.PathOf("out"));
        return new WaterwayAuditor(_folder.PathOf("out"));
    }
}
