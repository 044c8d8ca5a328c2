using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Fitting;

/// <summary>Ships that keep to the same lanes. Every offset is to the ship's starboard, as a share of half the gate.</summary>
internal sealed class LaneGroup
{
    private const int FewestForOwnStretch = 8;
    private const int FewestForOwnLanes = 4;

    // Lanes differ from this many standard errors on, unless by less than this share.
    private const double Distinct = 3.5;
    private const double LeastDifference = 0.03;

    private readonly double[] _weights;

    /// <param name="offsets">Each ship's, by gate. Not a number where it was not seen in its lane.</param>
    /// <param name="weights">For each gate, the inverse of the variance of ships' wandering there.</param>
    public LaneGroup(IReadOnlyList<(SeenTransit Ship, double[] ByGate)> offsets, double[] weights)
    {
        _weights = weights;
        Offsets = Array.ConvertAll(Directions.Both, direction =>
            offsets.Where(each => each.Ship.Direction == direction && each.ByGate.Any(double.IsFinite)).ToArray());
        ByDirection = Array.ConvertAll(Offsets, oneWay => new Effects([.. oneWay.Select(each => each.ByGate)], weights));
    }

    /// <summary>By direction, in the order of the rows of <see cref="ByDirection"/>.</summary>
    public (SeenTransit Ship, double[] ByGate)[][] Offsets { get; }

    /// <summary>The columns are the lanes by gate.</summary>
    public Effects[] ByDirection { get; }

    /// <summary>Each ship with its own offset from its lane, and those lanes.</summary>
    public IEnumerable<(SeenTransit Ship, double[] ByGate, double Own, double[] Lane)> Ships => Offsets.Zip(ByDirection)
        .SelectMany(side =>
            side.First.Zip(side.Second.OfRow, (each, own) => (each.Ship, each.ByGate, own, side.Second.OfColumn)));

    /// <summary>
    /// Sorts ships into groups, the largest first. Those of one kind and stretch stay together, and share a group unless they
    /// keep clearly apart from it.
    /// </summary>
    public static List<List<SeenTransit>> Sort(IReadOnlyList<SeenTransit> ships, LaneGroup all)
    {
        var own = all.Ships.ToDictionary(each => each.Ship, each => each.Own);
        var counts = ships.CountBy(ship => (ship.Kind, ship.Span)).ToDictionary();
        double[] OwnOf(IEnumerable<SeenTransit> some) => [.. some.Where(own.ContainsKey).Select(ship => own[ship])];
        List<List<SeenTransit>> groups = [];
        foreach (var unit in ships
            .GroupBy(ship => (ship.Kind, counts[(ship.Kind, ship.Span)] >= FewestForOwnStretch ? ship.Span : (GateSpan?)null))
            .OrderByDescending(unit => unit.Count()))
        {
            var these = OwnOf(unit);
            var nearest = groups.MinBy(group => these.Length == 0 ? 0 : Math.Abs(OwnOf(group).Mean() - these.Mean()));
            if (nearest is null || (these.Length >= FewestForOwnLanes && Differ(these, OwnOf(nearest))))
            {
                groups.Add([.. unit]);
            }
            else
            {
                nearest.AddRange(unit);
            }
        }

        return [.. groups.OrderByDescending(group => group.Count)];
    }

    /// <summary>The sum of the weights of the gates at which a ship was seen.</summary>
    public double WeightOf(double[] byGate) => _weights.Where((_, gate) => double.IsFinite(byGate[gate])).Sum();

    /// <summary>Each ship's own offset, less the part of their spread that is only the mean of a few wanderings.</summary>
    public double[] OwnOffsets(Direction direction)
    {
        var own = ByDirection[(int)direction].OfRow;
        var (noise, variance) =
            (Offsets[(int)direction].Select(each => 1 / WeightOf(each.ByGate)).Mean(), own.PopulationVariance());
        return Array.ConvertAll(own, offset => variance > noise ? offset * Math.Sqrt(1 - (noise / variance)) : 0);
    }

    private static bool Differ(double[] some, double[] others) => Math.Abs(some.Mean() - others.Mean())
        > Math.Max(LeastDifference, Distinct * Math.Sqrt((some.Variance() / some.Length) + (others.Variance() / others.Length)));
}
