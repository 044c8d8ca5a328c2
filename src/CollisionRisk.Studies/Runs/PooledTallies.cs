using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Physical;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Studies.Losses;

namespace CollisionRisk.Studies.Runs;

/// <summary>Distributions and extremes over all replications together, in memory that does not grow with their number.</summary>
internal sealed class PooledTallies(PreparedScenario scenario)
{
    private readonly LogHistogram[] _waitsS =
    [
        .. Enumerable.Range(0, 2 * scenario.Settings.Classes.Count).Select(_ => new LogHistogram()),
    ];
    private double[][] _queueSums = [];
    private int _replications;

    public LogHistogram SliceRisks { get; } = new();

    public double[] MaxBySlice { get; } = new double[scenario.Settings.Waterway.SliceCount];

    public VesselMaxima VesselMaxima { get; } = new(scenario.Settings);

    public Exposure Exposure { get; } = scenario.NewExposure();

    /// <summary>From the highest slice risk down. Replications count from 0.</summary>
    public List<(int Replication, SliceEntry Entry)> Worst { get; private set; } = [];

    /// <summary>Where the physical model's accidents happen, from the first replication.</summary>
    public PlaceLog? Places { get; private set; }

    /// <summary>The slice entries in each situation, from the first few.</summary>
    public Dictionary<Situation, double> Situations { get; } = [];

    public LossBasis Losses { get; } = new(scenario.Settings);

    public double QueueBinS { get; private set; }

    public void Add(ReplicationTally tally)
    {
        var risk = tally.Risk!;
        Places ??= tally.Physical!.Places;
        foreach (var (situation, entries) in risk.Situations ?? [])
        {
            Situations[situation] = Situations.GetValueOrDefault(situation) + entries;
        }

        SliceRisks.Add(risk.SliceRisks);
        VesselMaxima.Add(risk.VesselMaxima);
        Exposure.Add(risk.Exposure);
        Worst =
        [
            .. Worst.Concat(risk.Worst.Select(entry => (_replications, entry))).OrderByDescending(worst => worst.Item2.SliceRisk)
                .Take(RiskTally.WorstKept),
        ];
        for (var slice = 0; slice < MaxBySlice.Length; slice++)
        {
            MaxBySlice[slice] = Math.Max(MaxBySlice[slice], risk.MaxBySlice[slice]);
        }

        for (var cell = 0; cell < _waitsS.Length; cell++)
        {
            _waitsS[cell].Add(tally.Waits.Cells[cell].Waits);
        }

        var queues = tally.Queues.MeanLengths;
        _queueSums = _replications++ == 0 ? queues : [.. _queueSums.Zip(queues, Sum)];
        QueueBinS = tally.Queues.BinS;
    }

    public double WaitQuantileS(ShipGroup group, double share)
    {
        var waits = new LogHistogram();
        group.Among(_waitsS).ToList().ForEach(waits.Add);
        return waits.Quantile(share);
    }

    /// <summary>The mean number waiting in each bin of time.</summary>
    public double[] QueueLengths(ShipGroup group) =>
        [.. group.Among(_queueSums).Aggregate(Sum).Select(sum => sum / _replications)];

    private static double[] Sum(double[] a, double[] b) => [.. a.Zip(b, (x, y) => x + y)];
}
