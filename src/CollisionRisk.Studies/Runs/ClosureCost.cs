using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Vts;

namespace CollisionRisk.Studies.Runs;

/// <summary>
/// What one of a scenario's closures does in one replication. Its backlog is the ships that wait, less those that would
/// without it, on the same ships and weather. Figures but the first two are means over the times that it closes.
/// </summary>
/// <param name="Times">How often it closes in the measured period.</param>
/// <param name="Unrecovered">How many of those backlogs have not cleared a year after the run.</param>
/// <param name="DurationH">How long it lasts.</param>
/// <param name="PeakShips">The backlog's greatest size.</param>
/// <param name="RecoveryDays">From the reopening until the backlog is gone. Not a number where one never goes.</param>
/// <param name="ShipHours">The backlog, summed over time. Not a number likewise.</param>
internal sealed record ClosureCost(
    double Times, double Unrecovered, double DurationH, double PeakShips, double RecoveryDays, double ShipHours)
{
    public const int FigureCount = 6;

    /// <summary>The backlog through the longest of them, by the days since it closed.</summary>
    public IReadOnlyList<(double Days, double Ships)> Course { get; init; } = [];

    public double[] Figures => [Times, Unrecovered, DurationH, PeakShips, RecoveryDays, ShipHours];

    public static ClosureCost From(double[] figures) =>
        new(figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]);

    /// <summary>For each of the scenario's closures.</summary>
    /// <param name="settings">The scenario.</param>
    /// <param name="replication">From 0.</param>
    /// <param name="watch">Called often; it may throw to stop.</param>
    public static ClosureCost[] Of(ScenarioSettings settings, int replication, Action<double>? watch)
    {
        var longer = settings with { Run = settings.Run with { Days = settings.Run.Days + Units.DaysPerYear } };
        return
        [
            .. ClosureTimes.Of(longer, replication).Select((periods, index) =>
                Sum([.. new BacklogWatch(longer, index, replication, watch).Follow(periods, settings.Run.Measured)])),
        ];
    }

    private static ClosureCost Sum(List<Backlog> backlogs)
    {
        var closings = backlogs.SelectMany(backlog => backlog.Measured, (backlog, period) => (Backlog: backlog, Period: period))
            .ToList();
        double Mean(Func<Backlog, Period, double> figure) =>
            closings.Sum(each => figure(each.Backlog, each.Period)) / closings.Count;
        return new ClosureCost(
            closings.Count,
            closings.Count(each => double.IsNaN(each.Backlog.ClearedS)),
            Mean((_, period) => period.DurationS) / Units.SecondsPerHour,
            Mean((backlog, _) => backlog.PeakShips),
            Mean((backlog, period) => backlog.ClearedS - period.EndS) / Units.SecondsPerDay,
            Mean((backlog, _) =>
                double.IsNaN(backlog.ClearedS) ? double.NaN : backlog.ShipS / backlog.Closings) / Units.SecondsPerHour)
        {
            Course = backlogs.MaxBy(backlog => backlog.ShipS)?.Course ?? [],
        };
    }
}

/// <summary>One closure's cost in each replication.</summary>
internal sealed record ClosureCosts(string Name, IReadOnlyList<ClosureCost> Replications)
{
    public Estimate Times => Estimate.Of(Replications.Select(cost => cost.Times));

    /// <summary>Whether every backlog cleared.</summary>
    public bool Recovers => Replications.All(cost => cost.Unrecovered == 0);

    public Estimate DurationH => EachTime(cost => cost.DurationH);

    public Estimate PeakShips => EachTime(cost => cost.PeakShips);

    public Estimate RecoveryDays => EachTime(cost => cost.RecoveryDays);

    public Estimate ShipHours => EachTime(cost => cost.ShipHours);

    /// <param name="settings">The scenario.</param>
    /// <param name="replications">What <see cref="ClosureCost.Of"/> gave for each.</param>
    public static ClosureCosts[] Of(ScenarioSettings settings, IReadOnlyList<ClosureCost[]> replications) =>
    [
        .. settings.Vts.Closures.Select((closure, index) =>
            new ClosureCosts(closure.NameAt(index), [.. replications.Select(costs => costs[index])])),
    ];

    // A mean over all closings, however many each replication had. The interval is that of the linearised ratio.
    private Estimate EachTime(Func<ClosureCost, double> figure)
    {
        double Total(ClosureCost cost) => cost.Times > 0 ? cost.Times * figure(cost) : 0;
        var (mean, times) = (Replications.Sum(Total) / Replications.Sum(cost => cost.Times), Times.Mean);
        return double.IsNaN(mean)
            ? new Estimate(double.NaN, null)
            : Estimate.Of(Replications.Select(cost => mean + ((Total(cost) - (mean * cost.Times)) / times)));
    }
}
