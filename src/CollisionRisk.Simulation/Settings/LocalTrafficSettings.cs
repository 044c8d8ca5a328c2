using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Simulation.Settings;

internal sealed record LocalTrafficSettings(double Factor, IReadOnlyList<LocalRoute> Routes);

/// <summary>Boats that ply a line of points, half of them each way. <c>ByHour</c> averages 1 over the local day.</summary>
internal sealed record LocalRoute(
    string Name, IReadOnlyList<GeoPoint> Points, bool IsFerry, double TripsPerDay, double SpeedMps, double LengthM,
    double[]? ByHour)
{
    // Assumed.
    private const double UsualLengthToBeam = 4.5;

    public double? StatedBeamM { get; init; }

    public double BeamM => StatedBeamM ?? LengthM / UsualLengthToBeam;

    /// <summary>How far to starboard of the line boats sail, on average.</summary>
    public double KeepRightM { get; init; }

    /// <summary>The standard deviation of that.</summary>
    public double ScatterM { get; init; }
}
