using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Losses;

namespace CollisionRisk.Simulation.Settings;

internal sealed record LocalTrafficSettings(double Factor, IReadOnlyList<LocalRoute> Routes)
{
    /// <summary>Over all trips, for the study's model, which knows a boat's kind and not its route.</summary>
    public Party MeanBoat(bool isFerry)
    {
        var routes = Routes.Where(route => route.IsFerry == isFerry && route.TripsPerDay > 0).ToList();
        return Party.OfBoat(
            isFerry, routes.Count == 0
                ? 0 : routes.Sum(route => route.TripsPerDay * route.LengthM) / routes.Sum(route => route.TripsPerDay));
    }
}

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
