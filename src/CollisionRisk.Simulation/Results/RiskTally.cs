using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Risk;

namespace CollisionRisk.Simulation.Results;

/// <summary>Sums over the slice entries of one replication, each weighted by the share of its slice that the ship sails.</summary>
internal sealed class RiskTally(PreparedScenario scenario)
{
    public const int WorstKept = 10;

    public RiskSums[] BySlice { get; } = new RiskSums[scenario.Settings.Waterway.SliceCount];

    public RiskSums[] ByHour { get; } = new RiskSums[LocalDensity.Hours];

    public RiskSums[] ByClass { get; } = new RiskSums[scenario.Settings.Classes.Count];

    public double[] MaxBySlice { get; } = new double[scenario.Settings.Waterway.SliceCount];

    public LogHistogram SliceRisks { get; } = new();

    public VesselMaxima VesselMaxima { get; } = new(scenario.Settings);

    public Exposure Exposure { get; } = scenario.NewExposure();

    /// <summary>At the per-transit level, as the exposure is.</summary>
    public FirstTierSums ByVessel { get; } = new();

    /// <summary>The entries in each situation, which may be listed more than once; null unless they are wanted.</summary>
    public List<(Situation Situation, double Entries)>? Situations { get; init; }

    /// <summary>The entries of highest slice risk, from the highest down.</summary>
    public List<SliceEntry> Worst { get; private set; } = [];

    /// <summary>The slice risk that an entry must exceed to be among <see cref="Worst"/>.</summary>
    public double WorstThreshold { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int slice, int hour, int classIndex, double share, double sliceRisk, double ownRisk, double probability)
    {
        var sums = new RiskSums(Vector256.Create(1, sliceRisk, ownRisk, probability) * share);
        BySlice[slice] += sums;
        ByHour[hour] += sums;
        ByClass[classIndex] += sums;
        SliceRisks.Add(sliceRisk);
        MaxBySlice[slice] = double.MaxNative(MaxBySlice[slice], sliceRisk);
    }

    public void Consider(in SliceEntry entry)
    {
        if (entry.SliceRisk > WorstThreshold)
        {
            Worst.Add(entry);
            Worst = [.. Worst.OrderByDescending(kept => kept.SliceRisk).Take(WorstKept)];
            WorstThreshold = Worst.Count == WorstKept ? Worst[^1].SliceRisk : 0;
        }
    }
}

/// <summary>Four sums that are always added together.</summary>
internal readonly struct RiskSums(Vector256<double> sums)
{
    private readonly Vector256<double> _sums = sums;

    public double Entries => _sums[0];

    public double SliceRisk => _sums[1];

    /// <summary>Of the entering ships alone.</summary>
    public double OwnRisk => _sums[2];

    /// <summary>Of a first-tier accident to the entering ships, at the per-transit level.</summary>
    public double Probability => _sums[3];

    public static RiskSums operator +(RiskSums a, RiskSums b) => new(a._sums + b._sums);
}
