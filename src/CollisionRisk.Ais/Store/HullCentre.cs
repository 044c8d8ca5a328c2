using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Ais.Store;

/// <summary>Where the centre of a hull lies from its antenna, whose position AIS reports.</summary>
internal sealed record HullCentre(double AheadM, double StarboardM)
{
    /// <summary>A slower ship's course says little of where its bow points.</summary>
    public const double MinSteeringSpeedKn = 2;

    public GeoPoint From(GeoPoint antenna, double headingDeg)
    {
        var ahead = PlaneVector.FromBearing(headingDeg, 1);
        return new LocalPlane(antenna).ToGeo((ahead * AheadM) + (ahead.Starboard * StarboardM));
    }
}
