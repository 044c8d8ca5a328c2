using System.Numerics;
using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

/// <summary>
/// The traffic in one cell that has about the same course and speed, with its means over time. There are millions, so the means
/// have single precision. The course and the axes are unit vectors, east and north.
/// </summary>
internal readonly record struct CourseGroup(
    long Key, double Seconds, Vector2 Course, Vector2 PortAxis, Vector2 StarboardAxis, float SpeedMps, float LengthM, float BeamM)
{
    // Ships in one group never overtake each other, so wider groups would lose candidates.
    private const double CourseStepDeg = 2.5;

    // Dropping these bits of a float leaves sixteen steps in each doubling, of 3% to 6%, and needs no logarithm.
    private const int FineSpeedBits = 19;

    /// <summary>Groups with the same owner, other than 0, are one ship and cannot meet.</summary>
    public int Owner => (int)(Key >> 32);

    public PlaneVector Direction => Widen(Course);

    public PlaneVector Velocity => Direction * SpeedMps;

    public static long KeyOf(in Leg leg) =>
        ((long)(BitConverter.SingleToInt32Bits(Math.Abs((float)leg.SpeedMps)) >> FineSpeedBits) << 8)
        + (long)(leg.CourseDeg / CourseStepDeg);

    public static long Owned(long key, int owner) => ((long)owner << 32) + key;

    public static PlaneVector Widen(Vector2 vector) => new(vector.X, vector.Y);

    public static Vector2 Narrow(PlaneVector vector) => new((float)vector.East, (float)vector.North);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PedersenSweep(PlaneVector relativeVelocity) =>
        CollisionDiameter.Sweep(LengthM, BeamM, Direction, relativeVelocity);

    /// <summary>
    /// Hulls that yaw about a mean heading are wider than one that holds it, so two axes stand for their spread.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeadingSweep(PlaneVector relativeVelocity) =>
        (CollisionDiameter.Sweep(LengthM, BeamM, Widen(PortAxis), relativeVelocity)
            + CollisionDiameter.Sweep(LengthM, BeamM, Widen(StarboardAxis), relativeVelocity)) / 2;
}

/// <summary>
/// The running means from which a <see cref="CourseGroup"/> is made. Unlike sums, they stay exact while nothing varies.
/// </summary>
internal struct CourseGroupMeans
{
    // The mean absolute deviation of a normal distribution, in standard deviations.
    private const double MeanDeviation = 0.7979;

    private double _seconds;
    private Vector3 _speedLengthBeam;
    private Vector2 _course;

    // The sine and cosine of twice the drift angle, since a hull is the same turned end for end.
    private Vector2 _doubledDrift;

    public void Add(SizedShip ship, in Leg leg, double seconds)
    {
        var (sin, cos) = leg.HeadingDeg is { } headingDeg ? float.SinCosPi((headingDeg - leg.CourseDeg) / 90) : (0, 1);
        _seconds += seconds;
        var weight = (float)(seconds / _seconds);
        _speedLengthBeam +=
            (new Vector3((float)leg.SpeedMps, (float)ship.LengthM, (float)ship.BeamM) - _speedLengthBeam) * weight;
        _course += (CourseGroup.Narrow(leg.Course) - _course) * weight;
        _doubledDrift += (new Vector2(sin, cos) - _doubledDrift) * weight;
    }

    public readonly CourseGroup ToGroup(long key)
    {
        var (course, drift) = (Vector2.Normalize(_course), CourseGroup.Widen(_doubledDrift));
        var axisDeg = CourseGroup.Widen(course).BearingDeg + (drift.BearingDeg / 2);
        var driftSd = Math.Sqrt(-2 * Math.Log(Math.Min(1, drift.Length))) / 2;
        var spreadDeg = Math.Min(45, double.RadiansToDegrees(MeanDeviation * driftSd));
        return new CourseGroup(
            key,
            _seconds,
            course,
            CourseGroup.Narrow(PlaneVector.FromBearing(axisDeg - spreadDeg, 1)),
            CourseGroup.Narrow(PlaneVector.FromBearing(axisDeg + spreadDeg, 1)),
            _speedLengthBeam.X,
            _speedLengthBeam.Y,
            _speedLengthBeam.Z);
    }
}
