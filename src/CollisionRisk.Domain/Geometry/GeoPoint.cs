namespace CollisionRisk.Domain.Geometry;

/// <summary>A position on the Earth, in WGS 84 degrees.</summary>
internal readonly record struct GeoPoint(double LatDeg, double LonDeg);
