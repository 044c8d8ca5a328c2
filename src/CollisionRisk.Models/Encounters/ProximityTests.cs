using CollisionRisk.Domain;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>
/// Weng and Xue (2015): one ship's centre lies within a radius of the other's that depends on size, type and angle.
/// </summary>
internal sealed class DomainOverlap : IProximityTest
{
    // The radius is greatest for ships of different types just past a right angle: 4.53 mean lengths.
    private const double ReachInLengths = 2.27;

    /// <summary>Published: eq. 13 and 14.</summary>
    public static double RadiusM(double meanLengthM, double courseDifferenceDeg, bool isSameType) =>
        meanLengthM * (isSameType, courseDifferenceDeg) switch
        {
            (true, <= 90) => 0.55 * Math.Exp(0.0214 * courseDifferenceDeg),
            (true, _) => 26.54 * Math.Exp(-0.0217 * courseDifferenceDeg),
            (false, <= 90) => 0.47 * Math.Exp(0.0234 * courseDifferenceDeg),
            (false, _) => 34.01 * Math.Exp(-0.0224 * courseDifferenceDeg),
        };

    public double ReachM(SizedShip ship, double speedMps) => ReachInLengths * ship.LengthM;

    public Period? MetDuring(PairSteps step) => step.TimeWithin(RadiusM(
        (step.ShipA.LengthM + step.ShipB.LengthM) / 2,
        EncounterTypes.CourseDifferenceDeg(step.LegA.Course, step.LegB.Course),
        step.ShipA.Category == step.ShipB.Category && step.ShipA.Category != ShipCategory.Unknown));
}

/// <summary>DCPA is under a radius, and TCPA is between zero and a limit.</summary>
internal sealed class CpaThresholds(double radiusM, double tcpaLimitS) : IProximityTest
{
    public double ReachM(SizedShip ship, double speedMps) => (radiusM / 2) + (speedMps * tcpaLimitS);

    public Period? MetDuring(PairSteps step)
    {
        var (dcpaM, tcpaS) = ClosestApproach.Of(step.Offset, step.RelativeVelocity);
        var met = new Period(Math.Max(0, tcpaS - tcpaLimitS), Math.Min(step.DurationS, tcpaS));
        return dcpaM < radiusM && met.DurationS >= 0 ? met : null;
    }
}

/// <summary>
/// Holding course and speed, the ships are within a radius at some time before the next scan. For instants only.
/// </summary>
internal sealed class ProjectedDomain(double radiusM, double scanS) : IProximityTest
{
    public double ReachM(SizedShip ship, double speedMps) => (radiusM / 2) + (speedMps * scanS);

    public Period? MetDuring(PairSteps step) =>
        ClosestApproach.Within(step.Offset, step.RelativeVelocity, 0, scanS).DistanceM < radiusM ? new Period(0, 0) : null;
}
