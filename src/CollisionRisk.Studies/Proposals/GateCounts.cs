using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Studies.Proposals;

/// <summary>Counts crossings and transits as <c>ais traffic</c> does, but keeps only the runs that may still go on.</summary>
internal sealed class GateCounts
{
    private readonly int[] _transits = new int[2];

    public GateCounts(ITrackSource source, Waterway waterway)
    {
        Crossings = new int[waterway.Gates.Count];
        List<GateCrossing> open = [];
        var settledS = double.NegativeInfinity;
        foreach (var batch in LegStream.Read(source, LegStream.DefaultMinSpeedKn))
        {
            open.AddRange(GateCrossing.In(batch, waterway.Centreline));
            if (batch.Period.EndS - settledS > 2 * Units.SecondsPerDay)
            {
                open = Settle(open, settledS = batch.Period.EndS - Units.SecondsPerDay);
            }
        }

        Settle(open, double.PositiveInfinity);
    }

    /// <summary>By gate, both ways together.</summary>
    public int[] Crossings { get; }

    public ByDirection<int> Transits => new(_transits[0], _transits[1]);

    /// <summary>The transits that were seen at every gate.</summary>
    public int ThroughAll { get; private set; }

    // Counts the runs that ended before a time, and gives the crossings of the rest.
    private List<GateCrossing> Settle(List<GateCrossing> crossings, double beforeS)
    {
        var runs = GateRun.Among(GateCrossing.InOrder(crossings), Crossings.Length).ToLookup(run => run.Period.EndS < beforeS);
        foreach (var run in runs[true])
        {
            _transits[(int)run.Direction] += run.IsTransit ? 1 : 0;
            ThroughAll += run.Crossings.Count == Crossings.Length ? 1 : 0;
            foreach (var crossing in run.Crossings)
            {
                Crossings[crossing.Gate - 1]++;
            }
        }

        return [.. runs[false].SelectMany(run => run.Crossings)];
    }
}
