using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

/// <summary>
/// A tidal canal of 12 slices whose three narrows lie between two basins, with its rules drawn from a seed: as a scenario, and as
/// the auditor is to hold it to them.
/// </summary>
internal sealed class RandomWaterway
{
    private const double StartMin = 20_148 * 1440.0;
    private const double PeriodMin = 745;

    // Gate 3 lies on a slice boundary, and the others within slices.
    private static readonly double[] Gates = [0, 1.6, 5, 7.3, 10.5, 12];
    private static readonly double[] DepthsM = [14, 10.5, 12, 11, 13, 14];
    private static readonly int[] Narrows = [2, 3, 6, 7, 8, 10, 11, 12];

    public RandomWaterway(int seed)
    {
        var random = new Random(seed);
        (int, int) Span() => random.Next(1, 6) is var first ? (first, random.Next(first + 1, first == 1 ? 6 : 7)) : default;
        var (tows, feeders) = (Span(), Span());
        var (rangeM, lagMin, streamKn, gapMin) = (random.Next(3, 6), random.Next(0, 90), random.Next(0, 4), random.Next(0, 7));
        var (beamM, draughtM, room, pilots) = (random.Next(38, 55), random.Next(15, 20), random.Next(1, 6), random.Next(3, 9));
        var (isSingleLane, hasConvoys, hasOvertaking) = (seed % 2 == 0, seed % 3 == 0, seed % 5 != 0);
        var (southHour, atMost) = (random.Next(2, 14), random.Next(10, 20));
        Yaml = $$$"""
            simulation: {days: 2.5, warm_up: 6 h, seed: {{{seed}}}}
            waterway:
              gates: [{{{string.Join(", ", Gates.Select(GateAt))}}}]
              slices: 12
              zones: {roads: [1, 1], lower: [2, 3], lake: [4, 5], middle: [6, 8], basin: [9, 9], upper: [10, 12]}
              open_water: roads
              depth: [{{{string.Join(", ", DepthsM.Select(depthM => FormattableString.Invariant($"{depthM} m")))}}}]
            classes:
              X: {ships: {up_to: 150 m}, priority: {{{random.Next(1, 3)}}}}
              L: {ships: all}
            traffic:
              streams:
                ships:
                  per_year: {{{random.Next(6000, 16_000)}}}
                  length: {distribution: uniform, min: 80 m, max: 230 m}
                  speed: {distribution: uniform, min: 8 kn, max: 14 kn}
                  unladen_draught: 70%
                  pilot_requests: 30%
                tows:
                  {type: cargo, per_year: 5000, length: 90 m, between_gates: [{{{tows.Item2}}}, {{{tows.Item1}}}], lane_by_gate: 0.8,
                   speed: {distribution: uniform, min: 4 kn, max: 7 kn}}
                feeders:
                  {type: cargo, per_year: 3000, length: 160 m, between_gates: [{{{feeders.Item1}}}, {{{feeders.Item2}}}], speed: 9 kn,
                   pilot_requests: 50%}
            weather:
              current: {helps: south, mean: 0.5 kn}
              tide:
                {range: {{{rangeM}}} m, period: 745 min, high_water: 2025-03-01 00:00, lag: {{{lagMin}}} min,
                 stream: {flood: north, rate: {{{streamKn}}} kn}}
              wind: {rose: [{from: W, share: 1, speed: {distribution: weibull, mean: 18 kn, sd: 9 kn}}], memory: 4 h}
            vts:
              gap: {{{gapMin}}} min
              longest_turn: {{{random.Next(1, 5)}}} h
              under_keel_clearance: 0.5 m
              least_headway: 3 kn
              wind_limits: [{above: 25 kn, hold: {longer_than: 150 m}}]
              closures:
                - {from: 2025-03-02 05:00, for: 7 h, direction: north}
                - {from: 2025-02-20 21:00, for: 90 min, every: 2 days, hold: L, clear_first: true}
              convoys: {{{(hasConvoys ? Convoys(southHour, atMost) : "none")}}}
              meeting_bans:
                - {{{(isSingleLane ? "{classes: all, meet_no: all}" : "{classes: L, meet_no: L, zones: middle}")}}}
                - {combined_beam_over: {{{beamM}}} m, combined_draught_over: {{{draughtM}}} m, zones: [lower, middle, upper]}
              waiting_places: [lake, {zone: basin, room: {{{room}}}}]
              pilots: {count: {{{pilots}}}}
            transit:
              following_distance: {{{random.Next(0, 6)}}} cables
              overtaking: {{{(hasOvertaking ? "true" : "false")}}}
              no_overtaking_in: [middle, upper]
            """;
        double Phase(double time, double place) => Math.Tau * (time - StartMin - (lagMin * place / 12)) / PeriodMin;
        Rules = new WaterwayRules
        {
            Gates = Gates,
            Streams = new() { ["ships"] = (1, 6), ["tows"] = tows, ["feeders"] = feeders },
            DepthsM = DepthsM,
            LevelM = (time, place) => rangeM * (1 + Math.Cos(Phase(time, place))) / 2,
            CurrentKn = (time, place) => (-streamKn * Math.Sin(Phase(time, place))) - 0.5,
            UnderKeelM = 0.5,
            HeadwayKn = 3,
            WindLimit = (25, 150),
            Closures =
            [
                (StartMin + (29 * 60), StartMin + (36 * 60), false, ship => ship.IsNorthbound),
                .. Enumerable.Range(0, 3).Select(time => StartMin + (60 * (45 + (48 * time))))
                    .Select(from => (from, from + 90, true, (Func<WaterwayAuditor.Voyage, bool>)(ship => ship.LengthM > 150))),
            ],
            Convoys = hasConvoys ? [("north", 4, 10, atMost), ("north", 16, 19, 1000), ("south", southHour, southHour + 7, 1000)]
                : [],
            Bans =
            [
                isSingleLane ? (Narrows, (_, _) => true) : ([6, 7, 8], (a, b) => a.LengthM > 150 && b.LengthM > 150),
                (Narrows, (a, b) => a.BeamM + b.BeamM > beamM || a.DraughtM + b.DraughtM > draughtM),
            ],
            WaitingPlaces = [("north", 5, 1000), ("south", 4, 1000), ("north", 9, room), ("south", 9, room)],
            NoOvertakingSlices = hasOvertaking ? [6, 7, 8, 10, 11, 12] : [.. Enumerable.Range(2, 11)],
            GapMin = gapMin,
            Pilots = pilots,
        };
    }

    /// <summary>To lay over the <see cref="Canal"/>.</summary>
    public string Yaml { get; }

    public WaterwayRules Rules { get; }

    private static string GateAt(double slices) =>
        FormattableString.Invariant($"{{from: [{41 + (slices / 75)}, 0], to: [{41 + (slices / 75)}, 0.01]}}");

    private static string Convoys(int southHour, int atMost) =>
        $"[{{direction: north, from: '4:00', to: '10:00', at_most: {atMost}, ships: {{streams: ships}}}}, "
        + "{direction: north, from: '16:00', to: '19:00', ships: {streams: ships}}, "
        + $"{{direction: south, from: '{southHour}:00', to: '{southHour + 7}:00', ships: {{streams: ships}}}}]";
}
