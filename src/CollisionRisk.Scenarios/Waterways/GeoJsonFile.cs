using System.Text.Json;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Converters;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>Reads land and gates from GeoJSON.</summary>
internal static class GeoJsonFile
{
    public const long MaxBytes = 32 * TextFile.Megabyte;

    private static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new GeoJsonConverterFactory() },
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
    };

    public static IReadOnlyList<IReadOnlyList<GeoPoint>> ReadLand(string source)
    {
        var polygons = Geometries(SourceFile.ReadText(source, MaxBytes), source).SelectMany(PolygonExtracter.GetPolygons)
            .Cast<Polygon>();
        IReadOnlyList<GeoPoint>[] land = [.. polygons.Select(polygon => Array.ConvertAll(polygon.Shell.Coordinates, ToGeo))];
        return land.Length > 0
            ? land
            : throw new InputException(source, "a shoreline needs polygons of land, and this file has none");
    }

    /// <summary>Each line's first and last point, in the file's order.</summary>
    public static IEnumerable<Gate> ReadLines(string text, string source) =>
        Geometries(text, source).SelectMany(LineStringExtracter.GetLines).Where(line => !line.IsEmpty)
            .Select(line => new Gate(ToGeo(line.Coordinates[0]), ToGeo(line.Coordinates[^1])));

    private static GeoPoint ToGeo(Coordinate point) => new(point.Y, point.X);

    private static List<Geometry> Geometries(string text, string source)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException(source, "the file is empty");
        }

        List<Geometry> geometries;
        try
        {
            using var document = JsonDocument.Parse(
                text, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            IEnumerable<Geometry?> found = document.RootElement.GetProperty("type").GetString() switch
            {
                "FeatureCollection" => document.Deserialize<FeatureCollection>(Options)!.Select(feature => feature.Geometry),
                "Feature" => [document.Deserialize<IFeature>(Options)!.Geometry],
                _ => [document.Deserialize<Geometry>(Options)!],
            };
            geometries = [.. found.OfType<Geometry>()];
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                source, (error as JsonException)?.LineNumber + 1, $"this is not valid GeoJSON: {error.Message}");
        }

        return geometries.TrueForAll(geometry =>
            geometry.IsEmpty || new Envelope(-180, 180, -90, 90).Covers(geometry.EnvelopeInternal))
            ? geometries
            : throw new InputException(
                source, "coordinates must be [longitude, latitude] in degrees; save the layer as EPSG:4326");
    }
}
