using CollisionRisk.Domain;
using CollisionRisk.Files;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Implementation;
using NetTopologySuite.Geometries.Utilities;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>One thing on a map, whatever the format that it came in.</summary>
/// <param name="Source">The file that holds it.</param>
/// <param name="Number">Its place in that file, from 1.</param>
/// <param name="Shape">X is the longitude and Y the latitude, once <see cref="MapFile"/> has passed it on.</param>
/// <param name="Attributes">Names and values, as written.</param>
internal sealed record MapFeature(
    string Source, int Number, Geometry Shape, IReadOnlyList<(string Name, string Value)> Attributes)
{
    /// <summary>Packed coordinates take under half the memory.</summary>
    public static GeometryFactory Factory { get; } = new(PackedCoordinateSequenceFactory.DoubleFactory);

    /// <summary>Its folder in KML, and otherwise its file's name.</summary>
    public string Layer { get; init; } = SourceFile.Stem(Source);

    public string Name => Text("name") ?? "";

    /// <summary>Those that cross themselves are mended.</summary>
    public IEnumerable<Polygon> Polygons => PolygonExtracter.GetPolygons(Shape)
        .SelectMany(polygon => polygon.IsValid ? [polygon] : PolygonExtracter.GetPolygons(GeometryFixer.Fix(polygon)))
        .Where(polygon => !polygon.IsEmpty).Cast<Polygon>();

    public IEnumerable<LineString> Lines => LineStringExtracter.GetLines(Shape).Where(line => !line.IsEmpty).Cast<LineString>();

    /// <summary>The first of these attributes that has a value, in any letter case.</summary>
    public string? Text(params ReadOnlySpan<string> names)
    {
        foreach (var wanted in names)
        {
            foreach (var (name, value) in Attributes)
            {
                if (name.AsSpan().Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase) && !Numbers.IsMissing(value.Trim()))
                {
                    return value.Trim();
                }
            }
        }

        return null;
    }

    public InputException Problem(string cause) =>
        new(Source, $"feature {Number}{(Name.Length > 0 ? $" ('{Spelling.Shorten(Name)}')" : "")} {cause}");
}
