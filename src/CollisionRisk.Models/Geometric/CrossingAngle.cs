namespace CollisionRisk.Models.Geometric;

/// <summary>A hull that moves along its own axis, taking so many seconds for each metre.</summary>
internal readonly record struct MovingHull(double LengthM, double BeamM, double PaceSPerM);

/// <summary>The angle between two courses, with what Pedersen (1995) derives from it.</summary>
internal readonly struct CrossingAngle
{
    private readonly double _cos;
    private readonly double _cosecant;

    public CrossingAngle(double angleDeg)
        : this(double.CosPi(angleDeg / 180), 1 / Math.Abs(double.SinPi(angleDeg / 180)))
    {
    }

    private CrossingAngle(double cos, double cosecant) => (_cos, _cosecant) = (cos, cosecant);

    /// <summary>The same with the second ship going the other way.</summary>
    public CrossingAngle Reversed => new(-_cos, _cosecant);

    /// <summary>The two touch if they reach the crossing point within half of this of each other.</summary>
    public double WindowS(in MovingHull one, in MovingHull other) =>
        (one.LengthM * one.PaceSPerM) + (other.LengthM * other.PaceSPerM)
        + (_cosecant * ((one.BeamM * Math.Abs(other.PaceSPerM - (one.PaceSPerM * _cos)))
            + (other.BeamM * Math.Abs(one.PaceSPerM - (other.PaceSPerM * _cos)))));

    /// <summary>The width that the two present across their relative velocity.</summary>
    public double DiameterM(MovingHull one, MovingHull other) => WindowS(one, other) / _cosecant
        / Math.Sqrt(
            (one.PaceSPerM * one.PaceSPerM) + (other.PaceSPerM * other.PaceSPerM) - (2 * one.PaceSPerM * other.PaceSPerM * _cos));
}
