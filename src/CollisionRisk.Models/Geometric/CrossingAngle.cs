using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Models.Geometric;

/// <summary>A hull that moves along its own axis.</summary>
internal readonly record struct MovingHull(double LengthM, double BeamM, double SpeedMps);

/// <summary>The angle between two courses, with what Pedersen (1995) derives from it.</summary>
internal readonly struct CrossingAngle
{
    private static readonly PlaneVector OwnCourse = new(0, 1);

    private readonly PlaneVector _otherCourse;

    public CrossingAngle(double angleDeg) => _otherCourse = PlaneVector.FromBearing(angleDeg, 1);

    private CrossingAngle(PlaneVector otherCourse) => _otherCourse = otherCourse;

    /// <summary>The same with the second ship going the other way.</summary>
    public CrossingAngle Reversed => new(_otherCourse * -1);

    /// <summary>The two touch if they reach the crossing point within half of this of each other.</summary>
    public double WindowS(MovingHull one, MovingHull other) =>
        Sweep(one, other) / (one.SpeedMps * other.SpeedMps * Math.Abs(_otherCourse.East));

    public double DiameterM(MovingHull one, MovingHull other) => Sweep(one, other) / RelativeVelocity(one, other).Length;

    private PlaneVector RelativeVelocity(MovingHull one, MovingHull other) =>
        (_otherCourse * other.SpeedMps) - (OwnCourse * one.SpeedMps);

    private double Sweep(MovingHull one, MovingHull other)
    {
        var relative = RelativeVelocity(one, other);
        return CollisionDiameter.Sweep(one.LengthM, one.BeamM, OwnCourse, relative)
            + CollisionDiameter.Sweep(other.LengthM, other.BeamM, _otherCourse, relative);
    }
}
