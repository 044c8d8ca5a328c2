using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Capacity;

/// <summary>The runs at one multiple of the scenario's arrivals.</summary>
internal sealed record TrafficLevel(double Factor, PointRuns Runs);

/// <summary>The queue that grows first, with the share of its waiting due to each rule, from the largest down.</summary>
internal sealed record Bottleneck(string Class, string Direction, (string Rule, double Share)[] Rules);

/// <summary>The arrival factor at which an output passes the user's limit. It is infinite where queues give way first.</summary>
internal sealed record PassedLimit(StudyOutput Output, double Most, Spread Factor);

/// <param name="Scenario">With the calibration that was used.</param>
/// <param name="Question">What was asked.</param>
/// <param name="Curve">The levels run with risk, in order.</param>
/// <param name="Levels">All levels in order, those of the search too.</param>
/// <param name="Stability">The factor past which queues grow; infinite where that lies outside the levels.</param>
/// <param name="Bottleneck">Null where no queue grew.</param>
internal sealed record CapacityResult(
    Scenario Scenario, CapacityQuestion Question, TrafficLevel[] Curve, TrafficLevel[] Levels, Spread Stability,
    Bottleneck? Bottleneck)
{
    /// <summary>Accidents a year at the scenario's own traffic. Null unless it was calibrated on the user's counts.</summary>
    public Models.Traffic.Bounded? AccidentsFromCounts { get; init; }

    /// <summary>What each closure costs at each stable level of the curve. Empty where the scenario has none.</summary>
    public (double Factor, ClosureCosts[] Closures)[] Recovery { get; init; } = [];

    public PointRuns Today => Curve.Single(level => level.Factor == 1).Runs;

    /// <summary>The factor past which ships jam inside the waterway. Null where queues give way first.</summary>
    public Spread? JamLimit => Levels.TakeWhile(level => level.Runs.IsStable).ToList() is var stable
        && stable.Exists(level => level.Runs.IsJammed)
            ? Crossing.Of([.. stable.Select(level => (level.Factor, level.Runs.Signs.LostShareByDirection))], Jam.LeastLostShare)
            : null;

    public IEnumerable<PassedLimit> Limits =>
        Question.Limits.Select(limit => new PassedLimit(limit.Output, limit.Most, Passing(limit)));

    /// <summary>Each class whose queue grew at some level, with the factor at which it began to, from the first.</summary>
    public IEnumerable<(string Class, Spread Factor)> ClassLimits => Scenario.Settings.Classes
        .Select((each, index) => (Class: each.Name, Factor: Crossing.Of(
            [.. Levels.Select(level => (level.Factor, level.Runs.InstabilityByQueue[(2 * index)..(2 * (index + 1))]))], 1)))
        .Where(each => each.Factor.Value < double.PositiveInfinity).OrderBy(each => each.Factor.Value);

    /// <summary>At the last level that was stable, which lies within half a percent of the limit.</summary>
    public double VesselsPerYearAtLimit =>
        Levels.TakeWhile(level => level.Runs.IsStable).LastOrDefault()?.Runs.MeanOf(StudyOutput.Vessels) ?? double.NaN;

    // Past the stable levels, waits grow without end, so they pass any limit; risk there is that of a different traffic.
    private Spread Passing((StudyOutput Output, double Most) limit)
    {
        var levels = limit.Output.IsWait ? Levels : Curve;
        var found =
            Crossing.Of([.. levels.Select(level => (level.Factor, (Estimate[])[level.Runs.Of(limit.Output)]))], limit.Most);
        return limit.Output.IsWait
            ? new Spread(
                Math.Min(found.Value, Stability.Value), Math.Min(found.Low, Stability.Low), Math.Min(found.High, Stability.High))
            : found.Value > Math.Max(1, Stability.Value) ? new Spread(double.PositiveInfinity, double.NaN, double.NaN) : found;
    }
}
