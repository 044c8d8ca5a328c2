using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;

namespace CollisionRisk.Studies.Runs;

/// <summary>Runs a scenario's replications in parallel.</summary>
public static class Simulator
{
    /// <summary>A scenario that has no calibration is first calibrated on itself.</summary>
    public static RunResult Run(Scenario scenario, RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        options ??= new RunOptions();
        var result = new RunResult(Calibrating.Ensure(scenario, options with { OnProgress = null }));
        Extend([result], scenario.Settings.Run.Replications, options);
        result.Warnings = [.. scenario.InputNotes, .. RunWarnings.About(scenario, result)];
        return result;
    }

    /// <summary>
    /// Adds replications to each result until it has <paramref name="replications"/>. All must have as many to begin with.
    /// </summary>
    /// <param name="results">Their work shares the threads.</param>
    /// <param name="replications">The number that each will have.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <param name="observe">Makes an observer for a replication. Replications then run one at a time, so that it can write
    /// in order.</param>
    internal static void Extend(
        IReadOnlyList<RunResult> results, int replications, RunOptions options, Func<RunResult, int, IObserver>? observe = null)
    {
        var done = results[0].Replications.Count;
        var each = replications - done;
        var onDays = options.DayCounter(results.Sum(result => result.Settings.Run.Days) * each);
        OrderedParallel.Run(
            results.Count * each,
            observe is null ? options.Threads : 1,
            job =>
            {
                var (result, index) = (results[job / each], done + (job % each));
                var observer = ObserverPair.Of(index == 0 ? result.FirstDay : null, observe?.Invoke(result, index));
                var tally = new Replication(result.Prepared, index, observer).Run(onDays)
                    .FollowBacklogs(result.Settings, index, onDays);
                return (Tally: tally, Figures: new ReplicationFigures(result, tally),
                    Closures: ClosureCost.Of(result.Settings, index, onDays));
            },
            (job, replication) => results[job / each].Add(replication.Tally, replication.Figures, replication.Closures));
    }
}
