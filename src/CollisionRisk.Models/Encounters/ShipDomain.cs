using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>Four quarter ellipses around a ship, with their semi-axes in metres.</summary>
internal readonly record struct ShipDomain(double ForeM, double AftM, double StarboardM, double PortM)
{
    // Published: Chen's fuzzy factor. Wang's crisp domain is the contour of 0.5 of a bell whose exponent is 2.
    private static readonly double FuzzyScale = Math.Sqrt(Math.Log(0.2) / Math.Log(0.5));

    public double ReachM => Math.Max(ForeM, StarboardM);

    /// <summary>Published: Fujii's semi-axes, as Chen gives them.</summary>
    public static ShipDomain Fujii(double lengthM) => new(4 * lengthM, 4 * lengthM, 1.6 * lengthM, 1.6 * lengthM);

    /// <summary>Reported: Wang's (2010) quaternion domain, from the advance and tactical diameter at a speed.</summary>
    public static ShipDomain Fuzzy(double lengthM, double speedMps)
    {
        var speedKn = speedMps / Units.MetresPerSecondPerKnot;
        var advance = 1.24509 * Math.Pow(speedKn, 0.3591);
        var tacticalDiameter = 0.83272 * Math.Pow(speedKn, 0.5441);
        var turn = double.Hypot(advance, tacticalDiameter / 2);
        var unitM = FuzzyScale * lengthM;
        return new ShipDomain(
            (1 + (1.34 * turn)) * unitM,
            (1 + (0.67 * turn)) * unitM,
            (0.2 + tacticalDiameter) * unitM,
            (0.2 + (0.75 * tacticalDiameter)) * unitM);
    }

    /// <summary>
    /// The part of the next <paramref name="durationS"/> seconds that a point in straight motion spends inside.
    /// </summary>
    public Period? TimeInside(PlaneVector course, PlaneVector offset, PlaneVector rate, double durationS)
    {
        if (ClosestApproach.Within(offset, rate, 0, durationS).DistanceM >= ReachM)
        {
            return null;
        }

        // The domain is convex, so the times in its four quarters make one interval.
        var (fromS, untilS) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var quarter = 0; quarter < 4; quarter++)
        {
            var along = course / (quarter < 2 ? ForeM : -AftM);
            var across = course.Starboard / (quarter % 2 == 0 ? StarboardM : -PortM);
            var start = new PlaneVector(offset.Dot(across), offset.Dot(along));
            var change = new PlaneVector(rate.Dot(across), rate.Dot(along));
            if (ClosestApproach.TimeInside(start, change, 1, durationS) is { } inEllipse
                && WhilePositive(start.East, change.East, WhilePositive(start.North, change.North, inEllipse))
                    is { DurationS: >= 0 } inQuarter)
            {
                (fromS, untilS) = (Math.Min(fromS, inQuarter.StartS), Math.Max(untilS, inQuarter.EndS));
            }
        }

        return fromS <= untilS ? new Period(fromS, untilS) : null;
    }

    private static Period WhilePositive(double start, double rate, Period within) => rate switch
    {
        > 0 => within with { StartS = Math.Max(within.StartS, -start / rate) },
        < 0 => within with { EndS = Math.Min(within.EndS, -start / rate) },
        _ => start >= 0 ? within : within with { EndS = double.NegativeInfinity },
    };
}

/// <summary>Either ship's centre lies in the other's domain, which is a function of length and speed.</summary>
internal sealed class DomainIntrusion(Func<double, double, ShipDomain> domainOf) : IProximityTest
{
    public double ReachM(SizedShip ship, double speedMps) => domainOf(ship.LengthM, speedMps).ReachM;

    public Period? MetDuring(PairSteps step)
    {
        var inA = domainOf(step.ShipA.LengthM, step.LegA.SpeedMps)
            .TimeInside(step.LegA.Course, step.Offset, step.OffsetRate, step.DurationS);
        var inB = domainOf(step.ShipB.LengthM, step.LegB.SpeedMps)
            .TimeInside(step.LegB.Course, step.Offset * -1, step.OffsetRate * -1, step.DurationS);
        return Encounter.Span(inA, inB);
    }
}
