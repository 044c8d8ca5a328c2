using CollisionRisk.Domain;
using CollisionRisk.Scenarios.Maps;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>Reads land from a map file: its polygons with their holes or, where it has none, its closed lines.</summary>
internal static class ShorelineFile
{
    public static IReadOnlyList<Polygon> Read(string source) => MapCache.Get([source], "shoreline", () =>
    {
        var features = MapFile.Read(source).ToList();
        Polygon[] land = [.. features.SelectMany(feature => feature.Polygons)];
        land = land.Length > 0 ? land : [.. features.SelectMany(Enclosed)];
        return land.Length > 0
            ? land
            : throw new InputException(source, "a shoreline needs polygons of land, and this file has none");
    });

    private static IEnumerable<Polygon> Enclosed(MapFeature feature) => feature.Lines.SelectMany(line =>
        line is { IsClosed: true, NumPoints: > 3 }
            ? (feature with { Shape = MapFeature.Factory.CreatePolygon(line.CoordinateSequence) }).Polygons
            : throw feature.Problem(
                "is an open line, which does not tell on which side the land lies; a shoreline needs polygons of land"));
}
