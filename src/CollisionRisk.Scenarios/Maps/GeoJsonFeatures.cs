using System.Text.Json;
using CollisionRisk.Domain;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>Reads GeoJSON a feature at a time, since a large chart's whole document would take several times its size.</summary>
internal static class GeoJsonFeatures
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new GeoJsonConverterFactory(MapFeature.Factory) },
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
    };

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static IEnumerable<MapFeature> Read(MapFile file)
    {
        var text = file.Utf8();
        var (features, system) = Survey(text.Span, file.Source);
        return (features ?? [Range.All])
            .Select((range, index) => FeatureOf(text[range], system, file.Source, index + 1, isWholeFile: features is null))
            .OfType<MapFeature>();
    }

    // Where each feature lies in the text, and the collection's coordinate system, which may come after them.
    private static (List<Range>? Features, CoordinateSystem System) Survey(ReadOnlySpan<byte> text, string source)
    {
        var reader = new Utf8JsonReader(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var (features, system) = ((List<Range>?)null, CoordinateSystem.Wgs84);
        try
        {
            while (reader.Read())
            {
                if (reader is not { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
                {
                    continue;
                }

                if (reader.ValueTextEquals("crs"u8))
                {
                    system = SystemNamedBy(JsonElement.ParseValue(ref reader), source) ?? system;
                }
                else if (reader.ValueTextEquals("features"u8) && reader.Read() && reader.TokenType == JsonTokenType.StartArray)
                {
                    for (features ??= []; reader.Read() && reader.TokenType != JsonTokenType.EndArray;)
                    {
                        var start = (int)reader.TokenStartIndex;
                        reader.Skip();
                        features.Add(start..(int)reader.BytesConsumed);
                        MapFile.RefuseIfTooMany(features.Count, source);
                    }
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException(
                source, (error as JsonException)?.LineNumber + 1, $"this is not valid JSON: {WithoutPlace(error)}");
        }

        return (features, system);
    }

    // The converters count lines from the start of the element, so a feature is named by its number instead.
    private static MapFeature? FeatureOf(
        ReadOnlyMemory<byte> text, CoordinateSystem system, string source, int number, bool isWholeFile)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            var feature = document.RootElement;
            var geometry = feature.TryGetProperty("geometry", out var inner) ? inner : feature;
            if (geometry.Deserialize<Geometry>(Options) is not { IsEmpty: false } shape)
            {
                return null;
            }

            (string, string)[] attributes = Member(feature, "properties") is { ValueKind: JsonValueKind.Object } properties
                ? [.. properties.EnumerateObject().Select(property => (property.Name, property.Value.ToString()))]
                : [];
            return (SystemNamedBy(Member(geometry, "crs"), source) ?? SystemNamedBy(Member(feature, "crs"), source) ?? system)
                .InDegrees(new MapFeature(source, number, shape, attributes));
        }
        catch (Exception error) when (error is not InputException)
        {
            // The converters answer bad input with exceptions of many kinds.
            throw new InputException(
                source, $"{(isWholeFile ? "this" : $"feature {number}")} is not valid GeoJSON: {WithoutPlace(error)}");
        }
    }

    private static CoordinateSystem? SystemNamedBy(JsonElement? crs, string source)
    {
        var properties = Member(crs, "properties");
        return crs is null or { ValueKind: JsonValueKind.Null } ? null : CoordinateSystem.FromName(
            Member(properties, "code") is { } code
                ? $"EPSG:{code}"
                : (Member(properties, "name") ?? Member(properties, "href") ?? crs.Value).ToString(),
            source);
    }

    private static JsonElement? Member(JsonElement? element, string name) =>
        element is { ValueKind: JsonValueKind.Object } map && map.TryGetProperty(name, out var member) ? member : null;

    private static string WithoutPlace(Exception error) =>
        error.Message.Split([" Path: ", " LineNumber: "], StringSplitOptions.None)[0];
}
