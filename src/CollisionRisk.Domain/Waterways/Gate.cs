using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Domain.Waterways;

/// <summary>A line across the waterway. Its two ends may be given in either order.</summary>
internal sealed record Gate(GeoPoint From, GeoPoint To);
