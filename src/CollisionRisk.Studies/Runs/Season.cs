using CollisionRisk.Domain;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using NodaTime;
using static System.FormattableString;

namespace CollisionRisk.Studies.Runs;

/// <summary>What the time of year does to a run's figures.</summary>
internal static class Season
{
    private const int LeastDaysOfYear = 360;

    // No season clears this many, and following them would take long.
    private const int MostShipsFollowed = 20_000;

    /// <summary>"2005-10-01 to 2005-12-29" for a run that misses some of the seasons, or else null.</summary>
    public static string? Of(ScenarioSettings settings)
    {
        LocalDate Day(double timeS) => Instant.FromUnixTimeSeconds((long)timeS).InZone(settings.Waterway.TimeZone).Date;
        return settings.Run.Days < LeastDaysOfYear
            ? Invariant($"{Day(settings.Run.StartS):uuuu-MM-dd} to {Day(settings.Run.Measured.EndS - 1):uuuu-MM-dd}")
            : null;
    }

    /// <summary>A sentence to stand beside yearly figures, or none for runs of a whole year.</summary>
    public static string[] Note(ScenarioSettings settings) => Of(settings) is { } days
        ? [$"Figures \"a year\" are one season's rates, those of {days}, and another season's may be far from them. "
            + "--days 365 gives a whole year's."]
        : [];

    /// <summary>
    /// Tells a season's backlog from overload. Where a queue has grown and the scenario has seasons, closures or tides, the
    /// traffic alone is run on for up to a year, and the tally is told how short each queue gets.
    /// </summary>
    /// <param name="watch">Called often; it may throw to stop.</param>
    public static ReplicationTally FollowBacklogs(
        this ReplicationTally tally, ScenarioSettings settings, int replication, Action<double>? watch)
    {
        int[] suspects = HasSeasons(settings) ? [.. Suspects(tally, settings)] : [];
        if (suspects.Length == 0)
        {
            return tally;
        }

        var longer = settings with { Run = settings.Run with { Days = settings.Run.Days + Units.DaysPerYear } };
        var (run, least) = (Replication.OfTrafficOnly(longer, replication), tally.Queues.LeastAfterwards);
        for (var timeS = settings.Run.Measured.EndS; timeS < longer.Run.Measured.EndS; timeS += Units.SecondsPerHour)
        {
            watch?.Invoke(0);
            run.RunUntil(timeS);
            var lengths = QueueLog.LengthsIn(run.Vts.Anchorage, new int[least.Length]);
            Array.ForEach(suspects, cell => least[cell] = Math.Min(least[cell], lengths[cell]));
            if (suspects.All(cell => least[cell] == 0) || lengths.Sum() > MostShipsFollowed)
            {
                break;
            }
        }

        return tally;
    }

    // A list of arrivals comes to an end, after which any queue clears.
    private static bool HasSeasons(ScenarioSettings settings) => settings.Traffic.Recorded.Count == 0
        && (settings.Vts.DayOnly.AnyOf.Length + settings.Vts.NightOnly.AnyOf.Length > 0
            || settings.Vts.Direction is DayNightPolicy || settings.Vts.Closures.Count > 0
            || settings.Vts.UnderKeelClearance is not null
            || settings.Weather.Fog?.Profile.ByMonth is not null
            || settings.Traffic.Streams.Any(stream => stream.Profile.ByMonth is not null));

    // A whole year has seen every season, so it leaves doubt only of a queue that was short after its first third.
    private static IEnumerable<int> Suspects(ReplicationTally tally, ScenarioSettings settings) =>
        from queue in RunSigns.QueuesOf(settings).Index()
        where new WaitFigures(tally, queue.Item, settings.Run.Years).Instability > 1
        let lengths = tally.Queues.MeanLengths[queue.Index]
        where Of(settings) is not null
            || lengths[(lengths.Length / 3)..].Any(length => length < WaitFigures.RiseByChance(tally.Waits.Cells[queue.Index]))
        select queue.Index;
}
