using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Fitting;

/// <summary>
/// Speeds over the ground, split into each ship's own speed, a factor for each slice, the tide and the current. The current is
/// half the difference between the two directions, which holds if ships of a kind sail as fast through the water either way.
/// </summary>
internal sealed class SpeedField
{
    private const int FewestEachWay = 3;
    private const int LagHours = 24;

    /// <param name="freeSpeedsMps">Each ship's speeds by step, where nothing held it up.</param>
    /// <param name="waterway">Gives the order of the slices.</param>
    public SpeedField(Dictionary<SeenTransit, double[]> freeSpeedsMps, Waterway waterway)
    {
        var slices = Enumerable.Range(0, waterway.SliceCount).ToArray();
        var ships = Array.ConvertAll(Directions.Both, direction => freeSpeedsMps.Keys
            .Where(ship => ship.Direction == direction && freeSpeedsMps[ship].Any(double.IsFinite)).ToArray());
        Effects[] Split(Func<SeenTransit, int, double> speedMps) => Array.ConvertAll(ships, oneWay => new Effects(
            [.. oneWay.Select(ship =>
                Array.ConvertAll(slices, slice => speedMps(ship, waterway.SliceAtStep(ship.Direction, slice))))],
            Array.ConvertAll(slices, _ => 1.0)));
        IEnumerable<(SeenTransit Ship, double Deviation)> Rows(Effects[] split) =>
            ships.SelectMany((oneWay, side) => oneWay.Zip(split[side].OfRow));
        var effects = Split((ship, step) => freeSpeedsMps[ship][step]);
        if ((Tide = TideFit.Of(Rows(effects), freeSpeedsMps)) is { } tide)
        {
            effects = Split((ship, step) =>
                freeSpeedsMps[ship][step]
                    - (ship.Direction.Sign() * tide.ForwardMps((ship.TimesS[step] + ship.TimesS[step + 1]) / 2)));
        }

        (Count, HasCurrent) = (ships.Sum(oneWay => oneWay.Length), ships.All(oneWay => oneWay.Length >= FewestEachWay));
        var busier = effects.MaxBy(oneWay => oneWay.OfRow.Length)!.OfColumn;
        var (forward, reverse) = HasCurrent ? (effects[0].OfColumn, effects[1].OfColumn) : (busier, busier);
        var mixMps = HasCurrent ? OfUnequalMix(Rows(effects)) : 0;
        ForwardCurrentMps = [.. forward.Zip(reverse, (with, against) => ((with - against) / 2) + mixMps)];
        double[] waterMps = [.. forward.Zip(reverse, (with, against) => (with + against) / 2)];
        var meanMps = waterMps.Average();
        FactorBySlice = Array.ConvertAll(waterMps, speedMps => speedMps / meanMps);

        SpeedMps = Rows(effects)
            .ToDictionary(each => each.Ship, each => meanMps + each.Deviation - (each.Ship.Direction.Sign() * mixMps));
        var usualMps = SpeedMps.GroupBy(each => each.Key.Kind, each => each.Value)
            .ToDictionary(kind => kind.Key, kind => kind.Average());
        (SeenTransit Ship, double Deviation)[] deviations =
            [.. SpeedMps.Select(each => (each.Key, each.Value - usualMps[each.Key.Kind])).OrderBy(each => each.Key.MiddleS)];
        var variance = deviations.Select(each => each.Deviation).PopulationVariance();
        Variation = HasCurrent ? VariationOf(deviations, variance) : null;

        // What the current adds to the spread of speeds must not be counted in the ships' own as well.
        var ownShare = Variation is { } found ? Math.Sqrt(1 - (found.SdMps * found.SdMps / variance)) : 1;
        OwnSpeedMps = deviations.ToDictionary(each => each.Ship, each => usualMps[each.Ship.Kind] + (ownShare * each.Deviation));
    }

    /// <summary>The ships that were timed.</summary>
    public int Count { get; }

    /// <summary>False where too few ships sailed one of the ways to show it.</summary>
    public bool HasCurrent { get; }

    /// <summary>By slice.</summary>
    public double[] ForwardCurrentMps { get; }

    public double[] FactorBySlice { get; }

    /// <summary>Of the current, averaged along the waterway. Null where none shows.</summary>
    public (double SdMps, double MemoryS)? Variation { get; }

    /// <summary>Null where none shows.</summary>
    public TideFit? Tide { get; }

    /// <summary>Without the tide and the mean current.</summary>
    public Dictionary<SeenTransit, double> SpeedMps { get; }

    /// <summary>Through the water.</summary>
    public Dictionary<SeenTransit, double> OwnSpeedMps { get; }

    // More slow tows one way than the other would look like a current, so the directions are compared within each kind.
    private static double OfUnequalMix(IEnumerable<(SeenTransit Ship, double Deviation)> ships)
    {
        var kinds = (from each in ships
                     group each by each.Ship.Kind into kind
                     let sides = kind.ToLookup(each => each.Ship.Direction, each => each.Deviation)
                     where sides.Count == 2
                     select (Half: (sides[Direction.Forward].Average() - sides[Direction.Reverse].Average()) / 2,
                         Weight: 1 / sides.Sum(side => 1.0 / side.Count()))).ToList();
        return kinds.Count == 0 ? 0 : kinds.Sum(kind => kind.Half * kind.Weight) / kinds.Sum(kind => kind.Weight);
    }

    // A change of current speeds one direction and slows the other, so it shows in the covariance of opposing ships near in time.
    // Ships of one direction are alike for other reasons too, such as convoys, and are not used.
    private static (double SdMps, double MemoryS)? VariationOf((SeenTransit Ship, double Deviation)[] ships, double variance)
    {
        var (sums, counts) = (new double[LagHours], new double[LagHours]);
        for (var i = 0; i < ships.Length; i++)
        {
            for (var j = i + 1; j < ships.Length && LagOf(i, j) < LagHours; j++)
            {
                if (ships[i].Ship.Direction != ships[j].Ship.Direction)
                {
                    sums[LagOf(i, j)] -= ships[i].Deviation * ships[j].Deviation;
                    counts[LagOf(i, j)]++;
                }
            }
        }

        int LagOf(int i, int j) => (int)((ships[j].Ship.MiddleS - ships[i].Ship.MiddleS) / Units.SecondsPerHour);
        var (memoryH, covariance, evidence) = ((double[])[1, 2, 3, 4, 6, 9, 12, 18, 24, 48]).Select(hours =>
        {
            double Kept(int lag) => Math.Exp(-(lag + 0.5) / hours);
            var (fitted, weight) =
                (sums.Select((sum, lag) => sum * Kept(lag)).Sum(), counts.Select((n, lag) => n * Kept(lag) * Kept(lag)).Sum());
            return (hours, fitted / weight, Evidence: fitted / Math.Sqrt(weight) / variance);
        }).MaxBy(fit => fit.Evidence);
        return evidence > 3 ? (Math.Sqrt(Math.Min(covariance, 0.9 * variance)), memoryH * Units.SecondsPerHour) : null;
    }
}
