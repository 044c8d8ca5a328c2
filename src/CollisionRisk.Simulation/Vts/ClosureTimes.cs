using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Settings;
using Instant = NodaTime.Instant;

namespace CollisionRisk.Simulation.Vts;

internal static class ClosureTimes
{
    /// <summary>
    /// For each of a scenario's closures, when it is in force in one replication. Periods that overlap are joined.
    /// </summary>
    public static List<Period>[] Of(ScenarioSettings scenario, int replication) =>
    [
        .. scenario.Vts.Closures.Select((closure, index) =>
            Of(closure, scenario, RandomStream.For(scenario.Run.Seed, replication).Branch("closures").Branch(index))),
    ];

    private static List<Period> Of(Closure closure, ScenarioSettings scenario, RandomStream random)
    {
        var (horizon, durations) = (scenario.Run.Horizon, random.Branch("durations"));
        var possible = new Period(closure.FromS ?? horizon.StartS, Math.Min(closure.UntilS, horizon.EndS));
        var startsS = closure.PerYear is { } perYear
            ? RenewalTimes.In(
                possible with { StartS = Math.Max(possible.StartS, horizon.StartS) }, perYear / Units.SecondsPerYear,
                Variate.Exponential(1), new RateProfile(null, null), new WallClock(scenario.Waterway.TimeZone), random)
            : closure.EveryS is { } everyS ? Repeating(possible, everyS, scenario)
            : [possible.StartS];
        List<Period> periods = [];
        foreach (var startS in startsS)
        {
            var period = new Period(startS, startS + closure.DurationS.Draw(ref durations));
            if (periods.Count > 0 && startS <= periods[^1].EndS)
            {
                periods[^1] = periods[^1] with { EndS = Math.Max(periods[^1].EndS, period.EndS) };
            }
            else if (period.EndS > horizon.StartS)
            {
                periods.Add(period);
            }
        }

        return periods;
    }

    // Whole days are counted on the local clock, so that a nightly closure keeps its hour in summer time.
    private static IEnumerable<double> Repeating(Period possible, double everyS, ScenarioSettings scenario)
    {
        var (zone, days) = (scenario.Waterway.TimeZone, everyS / Units.SecondsPerDay);
        var first = Instant.FromUnixTimeSeconds((long)possible.StartS).InZone(zone).LocalDateTime;
        double StartS(int count) => double.IsInteger(days)
            ? first.PlusDays(count * (int)days).InZoneLeniently(zone).ToInstant().ToUnixTimeSeconds()
            : possible.StartS + (count * everyS);
        return Enumerable.InfiniteSequence(0, 1).Select(StartS).TakeWhile(possible.Contains);
    }
}
