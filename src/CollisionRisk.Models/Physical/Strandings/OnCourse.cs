using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>Category I: in each reach, the ships whose own line runs into a hazard.</summary>
internal sealed class OnCourse : IStrikes
{
    // Lines start just inside a reach, so that none starts on the outline of the water itself.
    private const double InsetM = 0.01;

    private readonly LaneLine _lane;
    private readonly HazardsFor _hazards;
    private readonly double _halfBeamM;
    private readonly double[][] _cornersByReachM;

    public OnCourse(LaneLine lane, IReadOnlyList<Bend> bends, HazardsFor hazards, double beamM)
    {
        (_lane, _hazards, _halfBeamM) = (lane, hazards, beamM / 2);
        double[] endsM =
            [lane.FromM, .. bends.Select(bend => bend.ChainageM).Where(atM => atM > lane.FromM + 1 && atM < lane.ToM - 1),
                lane.ToM];
        _cornersByReachM = [.. endsM.Zip(endsM.Skip(1), (fromM, toM) => Corners(fromM + InsetM, toM - InsetM))];
        Along = new AlongLane(lane, Strikes());
        LaneMeets = _cornersByReachM.Select(cornersM => Follow(cornersM, lane.Spread.Quantile(0.5)))
            .FirstOrDefault(strike => strike is not null);
    }

    /// <summary>The share of ships that strike, by where they do.</summary>
    public AlongLane Along { get; }

    /// <summary>Where the lane's own middle line first meets a hazard, which is bad input and not risk.</summary>
    public Strike? LaneMeets { get; }

    public IEnumerable<Strike> Strikes() => _cornersByReachM.SelectMany(cornersM => OffsetScan.Of(
        _lane.Spread, _lane.OffsetOf(Math.Max(2 * _halfBeamM, 5), cornersM), offset => Follow(cornersM, offset)));

    private double[] Corners(double fromM, double toM)
    {
        double[] cornersM = [fromM, .. _lane.Centreline.GateChainageM.Where(gateM => gateM > fromM && gateM < toM), toM];
        return _lane.Sign > 0 ? cornersM : [.. Enumerable.Reverse(cornersM)];
    }

    private Strike? Follow(double[] cornersM, double offset)
    {
        var (from, sailedM) = (_lane.PointAt(cornersM[0], offset), 0.0);
        if (_hazards.At(from) is { } atStart)
        {
            return new Strike(cornersM[0], atStart, 1);
        }

        for (var corner = 1; corner < cornersM.Length; corner++)
        {
            var to = _lane.PointAt(cornersM[corner], offset);
            var legM = (to - from).Length;
            if (legM > 0 && _hazards.FirstAlong(from, (to - from) / legM, legM, _halfBeamM) is { } contact)
            {
                var chainageM = double.Lerp(cornersM[corner - 1], cornersM[corner], contact.AfterM / legM);
                return new Strike(chainageM, contact with { AfterM = sailedM + contact.AfterM }, 1);
            }

            (from, sailedM) = (to, sailedM + legM);
        }

        return null;
    }
}
