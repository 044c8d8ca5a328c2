using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class AuditTests : IDisposable
{
    private static readonly AuditRules Istanbul = new()
    {
        Place = (41.11, 29.07),
        Gaps = [("AT", "northbound", 90), ("AT", "southbound", 75), ("B", null, 60), ("TABC", null, 15), ("TABCDEP", null, 10)],
        GapsBehind = [("TABC", "TBC", 30)],
        Bans = [("TA", "TABCDEP", []), ("B", "BC", []), ("C", "C", [])],
        DayOnly = "TA",
        NightOnly = "B",
        OverrunMin = Scenario.Load(Scenario.Istanbul).Settings.Vts.DaylightOverrunS / 60,
        IsOneWayByDay = true,
        ClosedBelowM = 926,
        RestrictedBelowM = 1852,
        CurrentLimits = [(4, ship => "TABC".Contains(ship.Class) && ship.SpeedKn < 10), (6, ship => "TABC".Contains(ship.Class))],
        Pilots = (15, 45, 300),
        Tugs = (6, 120),
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 18)];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_Istanbul_base_breaks_no_rule_and_each_check_can_fail()
    {
        // More fog than usual, so that a month is sure to have some.
        var auditor = Trace(Scenario.Istanbul, "--days", "25", "--set", "weather.fog.spells_per_year=100");
        Assert.InRange(auditor.Entered.Count, 3400, 4100);
        Assert.Empty(auditor.Findings(Istanbul));

        Assert.NotEmpty(auditor.Findings(Istanbul with { GapsBehind = [("C", "A", 16)] }));
        var stricter = Istanbul with
        {
            Gaps = [("C", null, 31)],
            Bans = [("C", "D", [])],
            DayOnly = "C",
            NightOnly = "A",
            ClosedBelowM = 1852,
            CurrentLimits = [(4, _ => true)],
            Pilots = (6, 45, 200),
            Tugs = (1, 120),
            NoOvertakingSlices = [.. Enumerable.Range(1, 21)],
            WindowAt = _ => "northbound",
        };
        Assert.Equal(
            [
                "compulsory pilot", "current", "daylight", "gap", "meeting", "night", "overtaking", "pilot", "tug", "visibility",
                "window",
            ],
            auditor.Findings(stricter).Select(finding => finding.Split(':')[0]).Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_scenarios_break_no_rule(int seed)
    {
        var random = new Random(seed);
        var (gapL, gapM, gapAny) = (random.Next(20, 80), random.Next(5, 30), random.Next(0, 9));
        var (pilots, tugs, transfer) = (random.Next(1, 7), random.Next(1, 3), random.Next(0, 90));
        var (overrun, reversalHour) = (random.Next(0, 40), random.Next(9, 15));
        string[] policies =
        [
            "{policy: day_night, big: [L, M], convoy: [M], reversal: 40 min}",
            $"{{policy: windows, windows: [{{from: '0:00', to: '{reversalHour}:00', direction: north}}, {{from: "
                + $"'{reversalHour}:00', to: '24:00', direction: south}}]}}",
            "{policy: two_way}",
        ];
        var path = Canal.With(_folder, $$$"""
            simulation: {start: 2025-{{{random.Next(1, 13)}}}-01, days: 8, seed: {{{seed}}}}
            waterway: {slices: 8, zones: {wide: [1, 3], narrow: [4, 5], outer: [6, 8]}}
            classes:
              X: {ships: {up_to: 120 m}, priority: 3}
              M: {ships: {up_to: 200 m}, priority: 2, gap: {{{gapM}}} min, gap_shared_with: [L]}
              L: {ships: all, priority: 1, gap: {north: {{{gapL}}} min, south: 30 min}}
            traffic:
              streams:
                ships:
                  per_year: {{{random.Next(10_000, 40_000)}}}
                  length: {distribution: lognormal, mean: 110 m, sd: 50 m, max: 350 m}
                  speed: {distribution: uniform, min: 6 kn, max: 16 kn}
                  dangerous: 20%
                  pilot_requests: 25%
                  tug_requests: 5%
            weather:
              fog:
                spells_per_year: 250
                duration: {distribution: exponential, mean: 3 h}
                visibility: {distribution: uniform, min: 0 m, max: 2500 m}
              current: {helps: south, mean: 1.5 kn, sd: 1.2 kn, memory: 5 h}
            vts:
              direction: {{{policies[seed % 3]}}}
              gap: {{{gapAny}}} min
              day_only: L
              daylight_overrun: {{{overrun}}} min
              night_only: {{{(seed % 2 == 0 ? "M" : "none")}}}
              meeting_bans: [{classes: L, meet_no: [L, M]}, {classes: [L, M], meet_no: all, zones: narrow}]
              visibility_limits: [{below: 600 m, hold: all}, {below: 1500 m, hold: {dangerous: true}, one_way: true}]
              current_limits: [{above: 2.5 kn, hold: {slower_than: 9 kn}}]
              pilots: {count: {{{pilots}}}, transfer: {{{transfer}}} min, compulsory: {longer_than: 180 m}}
              tugs: {count: {{{tugs}}}, transfer: {{{transfer}}} min}
            transit: {following_distance: {{{random.Next(0, 9)}}} cables, no_overtaking_in: narrow}
            """);
        var auditor = Trace(path);

        Assert.Equal(3, auditor.Entered.DistinctBy(ship => ship.Class).Count());
        Assert.Empty(auditor.Findings(new AuditRules
        {
            Place = (41.03, 0),
            Gaps = [("L", "north", gapL), ("L", "south", 30), ("LM", null, gapM), ("LMX", null, gapAny)],
            Bans = [("L", "LM", []), ("LM", "LMX", [4, 5])],
            DayOnly = "L",
            NightOnly = seed % 2 == 0 ? "M" : "",
            OverrunMin = overrun,
            IsOneWayByDay = seed % 3 == 0,
            WindowAt = seed % 3 == 1 ? hour => hour < reversalHour ? "north" : "south" : null,
            ClosedBelowM = 600,
            RestrictedBelowM = 1500,
            CurrentLimits = [(2.5, ship => ship.SpeedKn < 9)],
            Pilots = (pilots, transfer, 180),
            Tugs = (tugs, transfer),
            NoOvertakingSlices = [4, 5],
        }));
    }

    private Auditor Trace(string scenario, params string[] more)
    {
        Tool.Succeeds(
            [
                "run", scenario, "--trace", "--format", "csv", "--replications", "1", "--no-report", "--out",
                _folder.PathOf("out"), .. more,
            ]);
        return new Auditor(_folder.PathOf("out"));
    }
}
