using NetTopologySuite.Geometries;

namespace CollisionRisk.Domain.Geometry;

/// <summary>Boxes with X the longitude and Y the latitude. Longitudes run on past 180 across the antimeridian.</summary>
internal static class GeoBox
{
    public static GeoPoint ToGeo(this Coordinate point) => new(point.Y, point.X);

    public static Envelope Around(IReadOnlyCollection<GeoPoint> points)
    {
        var firstDeg = points.First().LonDeg;
        return new Envelope(
            points.Select(point => new Coordinate(firstDeg + LocalPlane.WrapLonDeg(point.LonDeg - firstDeg), point.LatDeg)));
    }

    public static bool Meets(this Envelope one, Envelope other) => one.MaxY >= other.MinY && one.MinY <= other.MaxY
        && Math.Abs(LocalPlane.WrapLonDeg(one.Centre.X - other.Centre.X)) <= (one.Width + other.Width) / 2;
}
