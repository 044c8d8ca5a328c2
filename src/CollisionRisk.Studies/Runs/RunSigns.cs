using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Studies.Runs;

/// <summary>
/// The few numbers of each replication by which <see cref="RunWarnings"/> judges. Studies save them with every run, so a point
/// of a study is judged exactly as a run of its own would be.
/// </summary>
/// <param name="replications">What <see cref="Measure"/> gave for each.</param>
internal sealed class RunSigns(IReadOnlyList<double[]> replications)
{
    public static readonly Sign Transits = (tally, _) => tally.Waits.Cells.Sum(cell => cell.Entered);
    public static readonly QueueSign Instability = waits => waits.Instability;
    public static readonly QueueSign GrowthPerYear = waits => waits.QueueGrowthPerYear;
    public static readonly QueueSign SeasonalBacklog = waits => waits.SeasonalBacklog;

    private static readonly Sign[] Held = ByDirection(waits => waits.MeanHeldMin);
    private static readonly Sign[] Passages = ByDirection(waits => waits.MeanPassageMin);
    private static readonly Sign[] OfRun =
    [
        Transits, .. Held, .. Passages, ChartWarnings.LaneAgroundShare, ChartWarnings.LaneAgroundAt, ChartWarnings.TooDeepShare,
        WaterwayWarnings.Carried, WaterwayWarnings.TooDeep,
    ];
    private static readonly QueueSign[] OfQueue = [Instability, GrowthPerYear, SeasonalBacklog];

    /// <summary>The tally has no risk where a study simulates the traffic alone.</summary>
    public delegate double Sign(ReplicationTally tally, ScenarioSettings settings);

    public delegate double QueueSign(WaitFigures waits);

    public int Replications => replications.Count;

    /// <summary>The mean for the worst queue; above 1 is unstable.</summary>
    public double WorstInstability => ByQueue(Instability).Select(each => each.Mean).DefaultIfEmpty(double.NaN).Max();

    /// <summary>By direction, the share of a passage that is lost behind other ships.</summary>
    public Estimate[] LostShareByDirection => [.. Held.Zip(Passages, Ratio)];

    /// <summary>Each class in each direction.</summary>
    public static ShipGroup[] QueuesOf(ScenarioSettings settings) =>
        [.. ShipGroup.Every(settings.Classes.Count).Where(group => group is { ClassIndex: not null, Direction: not null })];

    public static double[] Measure(ReplicationTally tally, ScenarioSettings settings) =>
    [
        .. OfRun.Select(sign => sign(tally, settings)),
        .. QueuesOf(settings).Select(queue => new WaitFigures(tally, queue, settings.Run.Years))
            .SelectMany(_ => OfQueue, (waits, sign) => sign(waits)),
    ];

    public Estimate Of(Sign sign) => Column(Array.IndexOf(OfRun, sign));

    /// <summary>That of the first replication that has one, for a sign whose mean would mean nothing.</summary>
    public double FirstOf(Sign sign) =>
        replications.Select(values => values[Array.IndexOf(OfRun, sign)]).FirstOrDefault(double.IsFinite, double.NaN);

    /// <summary>In the order of <see cref="QueuesOf"/>.</summary>
    public Estimate[] ByQueue(QueueSign sign) =>
    [
        .. Enumerable.Range(0, replications is [var first, ..] ? (first.Length - OfRun.Length) / OfQueue.Length : 0)
            .Select(queue => Column(OfRun.Length + (queue * OfQueue.Length) + Array.IndexOf(OfQueue, sign))),
    ];

    private static Sign[] ByDirection(Func<WaitFigures, double> figure) =>
    [
        .. Directions.Both.Select<Direction, Sign>(direction =>
            (tally, settings) => figure(new WaitFigures(tally, new ShipGroup(null, direction), settings.Run.Years))),
    ];

    // Of the means, so that one replication's long jam weighs by its length. The interval is that of the linearised ratio.
    private Estimate Ratio(Sign part, Sign whole)
    {
        var (above, below) = (Array.IndexOf(OfRun, part), Array.IndexOf(OfRun, whole));
        var (ratio, scale) = (Of(part).Mean / Of(whole).Mean, Of(whole).Mean);
        return Estimate.Of(replications.Select(values => ratio + ((values[above] - (ratio * values[below])) / scale)));
    }

    private Estimate Column(int index) => Estimate.Of(replications.Select(values => values[index]));
}
