using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Traffic;

/// <summary>A ship passing through a gate.</summary>
/// <param name="Ship">The ship.</param>
/// <param name="Gate">Numbered from 1.</param>
/// <param name="TimeS">In Unix seconds.</param>
/// <param name="Direction">The way it passed.</param>
/// <param name="OffsetM">
/// Along the gate from its middle, positive to starboard of a forward ship, whichever way this one sails.
/// </param>
/// <param name="SpeedKn">Over ground.</param>
/// <param name="CourseDeg">Over ground.</param>
internal sealed record GateCrossing(
    SizedShip Ship, int Gate, double TimeS, Direction Direction, double OffsetM, double SpeedKn, double CourseDeg)
{
    /// <summary>Every crossing of a source, in order of time.</summary>
    public static List<GateCrossing> FindAll(
        ITrackSource source, Waterway waterway, double minSpeedKn = LegStream.DefaultMinSpeedKn) =>
        InOrder(LegStream.Read(source, minSpeedKn).SelectMany(batch => In(batch, waterway.Centreline)));

    public static List<GateCrossing> InOrder(IEnumerable<GateCrossing> crossings) =>
        [.. crossings.OrderBy(crossing => (crossing.TimeS, crossing.Ship.Mmsi, crossing.Gate))];

    public static List<GateCrossing> In(LegBatch batch, Centreline line)
    {
        var crossings = new List<GateCrossing>();
        var gates = line.GateMidpoints.Zip(line.StarboardHalves).ToArray();
        foreach (var (_, ship, legs) in batch.Ships)
        {
            foreach (ref readonly var leg in legs.AsSpan())
            {
                var (from, to) = (line.Plane.ToPlane(leg.Start), line.Plane.ToPlane(leg.End));
                for (var gate = 0; gate < gates.Length; gate++)
                {
                    // Positive beyond the gate. A report right on it counts as before it, so that no crossing counts twice.
                    var (middle, half) = gates[gate];
                    var (before, after) = (half.Cross(from - middle), half.Cross(to - middle));
                    if (before > 0 == after > 0)
                    {
                        continue;
                    }

                    var share = before / (before - after);
                    var offsetM = (from + ((to - from) * share) - middle).Dot(half) / half.Length;
                    if (Math.Abs(offsetM) <= half.Length)
                    {
                        crossings.Add(new GateCrossing(
                            ship, gate + 1, leg.StartS + (share * leg.DurationS),
                            after > 0 ? Direction.Forward : Direction.Reverse,
                            offsetM, leg.SpeedMps / Units.MetresPerSecondPerKnot, leg.CourseDeg));
                    }
                }
            }
        }

        return crossings;
    }
}
