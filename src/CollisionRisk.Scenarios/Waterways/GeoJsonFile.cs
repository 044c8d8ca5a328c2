using System.Text.Json;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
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

        using var document = Parse(text, source);
        var root = document.RootElement;
        List<Geometry> geometries =
        [
            .. (root.ValueKind == JsonValueKind.Object && root.TryGetProperty("features", out var features)
                && features.ValueKind == JsonValueKind.Array
                    ? features.EnumerateArray().Select((feature, i) => GeometryOf(feature, source, $"feature {i + 1}"))
                    : [GeometryOf(root, source, "this")]).OfType<Geometry>(),
        ];
        return geometries.TrueForAll(geometry =>
            geometry.IsEmpty || new Envelope(-180, 180, -90, 90).Covers(geometry.EnvelopeInternal))
            ? geometries
            : throw new InputException(
                source, "coordinates must be [longitude, latitude] in degrees; save the layer as EPSG:4326");
    }

    private static JsonDocument Parse(string text, string source)
    {
        try
        {
            return JsonDocument.Parse(
                text, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        }
        catch (JsonException error)
        {
            throw new InputException(source, error.LineNumber + 1, $"this is not valid JSON: {WithoutPlace(error)}");
        }
    }

    // The converters count lines from the start of the element, so a feature is named by its number instead.
    private static Geometry? GeometryOf(JsonElement element, string source, string what)
    {
        try
        {
            return element.TryGetProperty("geometry", out var geometry)
                ? geometry.Deserialize<Geometry>(Options)
                : element.Deserialize<Geometry>(Options);
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(source, $"{what} is not valid GeoJSON: {WithoutPlace(error)}");
        }
    }

    private static string WithoutPlace(Exception error) =>
        error.Message.Split([" Path: ", " LineNumber: "], StringSplitOptions.None)[0];
}
