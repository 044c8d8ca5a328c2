using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>Category II: at one gate of a bend, the ships that hold their course and meet a hazard before anyone checks.</summary>
internal sealed class MissedTurn : IStrikes
{
    // Results are kept for every so many metres sailed between checks.
    private const double NodeM = 50;
    private const int Nodes = 120;
    private const double TypicalRunM = 900;

    private readonly Strike[] _strikes;
    private readonly StrikeSums[] _byNode = new StrikeSums[Nodes + 1];
    private readonly Lock _filling = new();
    private volatile int _nodesFilled;

    /// <param name="lane">The ships.</param>
    /// <param name="gate">Strictly between the lane's first and last.</param>
    /// <param name="shareOfBend">Its part of the bend's angle.</param>
    /// <param name="hazards">For these ships.</param>
    /// <param name="beamM">Theirs.</param>
    public MissedTurn(LaneLine lane, int gate, double shareOfBend, HazardsFor hazards, double beamM)
    {
        ChainageM = lane.Centreline.GateChainageM[gate];
        Strike? HoldOn(double offset)
        {
            var turningPoint = lane.PointAtGate(gate, offset);
            var course = turningPoint - lane.PointAtGate(gate - lane.Sign, offset);
            var contact = hazards.At(turningPoint)
                ?? hazards.FirstAlong(turningPoint, course / course.Length, double.PositiveInfinity, beamM / 2);
            return contact is null ? null : new Strike(ChainageM, contact.Value, 1);
        }

        var all = OffsetScan.Of(lane.Spread, lane.OffsetOf(Math.Max(beamM, 5), [ChainageM]), HoldOn);
        ShareOfBend = shareOfBend;
        LeavingShare = Math.Max(0, 1 - all.Sum(strike => strike.Share));

        // Those already aground at the turn belong to category I.
        _strikes = [.. all.Where(strike => strike.Contact.AfterM > 0)
            .Select(strike => strike with { Share = strike.Share * shareOfBend })];
    }

    public double ChainageM { get; }

    public double ShareOfBend { get; }

    /// <summary>Of the ships that hold on, those that leave the chart and meet nothing.</summary>
    public double LeavingShare { get; }

    /// <param name="runM">The ship's speed times the mean time between checks of its position.</param>
    public StrikeSums Of(double runM)
    {
        var place = runM * (1 / NodeM);
        var node = (int)place;
        return node + 1 < _nodesFilled || TryFillTo(node + 1)
            ? StrikeSums.Between(_byNode[node], _byNode[node + 1], place - node) : Sum(runM);
    }

    public IEnumerable<Strike> Strikes() => _strikes.Select(strike => Unchecked(strike, TypicalRunM));

    private static Strike Unchecked(Strike strike, double runM) =>
        strike with { Unsaved = Math.Exp(-strike.Contact.AfterM / runM) };

    private bool TryFillTo(int node)
    {
        lock (_filling)
        {
            for (; _nodesFilled <= Math.Min(node, Nodes); _nodesFilled++)
            {
                _byNode[_nodesFilled] = Sum(_nodesFilled * NodeM);
            }
        }

        return node <= Nodes;
    }

    private StrikeSums Sum(double runM)
    {
        var sums = default(StrikeSums);
        foreach (var strike in _strikes)
        {
            sums += StrikeSums.Of(Unchecked(strike, runM));
        }

        return sums;
    }
}
