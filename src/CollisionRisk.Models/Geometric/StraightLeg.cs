using CollisionRisk.Domain;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Models.Geometric;

/// <summary>
/// Ships of one size and speed that arrive at random. Both flows on a leg measure their offsets on the same axis.
/// </summary>
internal sealed record TrafficFlow(
    double ShipsPerYear, double SpeedMps, double LengthM, double BeamM, double OffsetM = 0, double OffsetSdM = 0)
{
    public double ShipsPerMetre => ShipsPerYear / Units.SecondsPerYear / SpeedMps;

    public MovingHull Hull => new(LengthM, BeamM, 1 / SpeedMps);
}

/// <summary>Pedersen's closed forms: collision candidates a year between two flows on straight legs.</summary>
internal static class StraightLeg
{
    public static double HeadOn(TrafficFlow one, TrafficFlow other, double legM) =>
        Parallel(one, other, legM, one.SpeedMps + other.SpeedMps);

    public static double Overtaking(TrafficFlow one, TrafficFlow other, double legM) =>
        Parallel(one, other, legM, Math.Abs(one.SpeedMps - other.SpeedMps));

    /// <summary>
    /// Where the lanes lie does not matter, since every ship of one flow crosses the path of every ship of the other.
    /// </summary>
    public static double Crossing(TrafficFlow one, TrafficFlow other, double angleDeg) =>
        one.ShipsPerYear * other.ShipsPerYear / Units.SecondsPerYear * new CrossingAngle(angleDeg).WindowS(one.Hull, other.Hull);

    public static double CrossingDiameterM(TrafficFlow one, TrafficFlow other, double angleDeg) =>
        new CrossingAngle(angleDeg).DiameterM(one.Hull, other.Hull);

    private static double Parallel(TrafficFlow one, TrafficFlow other, double legM, double closingMps)
    {
        var (gapM, touchM) = (Math.Abs(one.OffsetM - other.OffsetM), (one.BeamM + other.BeamM) / 2);
        var sdM = double.Hypot(one.OffsetSdM, other.OffsetSdM);
        var touching = sdM > 0 ? Normal.CDF(gapM, sdM, touchM) - Normal.CDF(gapM, sdM, -touchM) : gapM < touchM ? 1 : 0;
        return one.ShipsPerMetre * other.ShipsPerMetre * legM * closingMps * Units.SecondsPerYear * touching;
    }
}
