using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>Reads the placemarks of KML, in any of its namespaces. KML is always in WGS 84. Links are never followed.</summary>
internal static partial class KmlFeatures
{
    public static IEnumerable<MapFeature> Read(MapFile file)
    {
        // Google Earth has written these prefixes without declaring them.
        var prefixes = new XmlNamespaceManager(new NameTable());
        Array.ForEach(["gx", "xsi", "atom"], prefix => prefixes.AddNamespace(prefix, prefix));
        using var reader = XmlReader.Create(
            new StringReader(Encoding.UTF8.GetString(file.Utf8().Span).TrimStart()),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore },
            new XmlParserContext(null, prefixes, null, XmlSpace.None));
        Stack<(int Depth, string Name)> folders = new([(-1, SourceFile.Stem(file.Source))]);
        for (var number = 1; NextPlacemark(reader, folders, file.Source) is var (placemark, line); number++)
        {
            MapFile.RefuseIfTooMany(number, file.Source);
            Geometry[] shapes;
            try
            {
                shapes = [.. placemark.Descendants().Select(ShapeOf).OfType<Geometry>()];
            }
            catch (Exception error) when (error is FormatException or ArgumentException)
            {
                throw new InputException(file.Source, line, $"this placemark cannot be read: {error.Message}");
            }

            if (shapes.Length > 0)
            {
                yield return CoordinateSystem.Wgs84.InDegrees(
                    new MapFeature(file.Source, number, MapFeature.Factory.BuildGeometry(shapes), [.. Attributes(placemark)])
                    {
                        Layer = folders.Peek().Name,
                    });
            }
        }
    }

    private static (XElement Placemark, int Line)? NextPlacemark(
        XmlReader reader, Stack<(int Depth, string Name)> folders, string source)
    {
        try
        {
            while (!reader.EOF)
            {
                switch (reader.NodeType, reader.LocalName)
                {
                    case (XmlNodeType.Element, "Placemark"):
                        var line = ((IXmlLineInfo)reader).LineNumber;
                        return ((XElement)XNode.ReadFrom(reader), line);
                    case (XmlNodeType.Element, var root) when reader.Depth == 0 && root is not ("kml" or "Document" or "Folder"):
                        throw new InputException(
                            source, $"expected KML, and found XML that starts with <{Spelling.Shorten(root)}>");
                    case (XmlNodeType.Element, "name") when reader.Depth == folders.Peek().Depth + 1:
                        folders.Push((folders.Pop().Depth, reader.ReadElementContentAsString().Trim()));
                        continue;
                    case (XmlNodeType.Element, "Folder") when !reader.IsEmptyElement:
                        folders.Push((reader.Depth, folders.Peek().Name));
                        break;
                    case (XmlNodeType.EndElement, "Folder") when folders.Count > 1:
                        folders.Pop();
                        break;
                    default:
                        break;
                }

                reader.Read();
            }

            return null;
        }
        catch (XmlException error)
        {
            throw new InputException(source, error.LineNumber, $"this is not valid KML: {error.Message.Split(" Line ")[0]}");
        }
    }

    private static IEnumerable<(string, string)> Attributes(XElement placemark) =>
        placemark.Elements().Where(element => element.Name.LocalName == "name").Select(name => ("name", name.Value))
            .Concat(Named(placemark, "Data", "SimpleData").Select(data =>
                (data.Attribute("name")?.Value ?? "", (Named(data, "value").FirstOrDefault() ?? data).Value)));

    private static Geometry? ShapeOf(XElement element) => element.Name.LocalName switch
    {
        "Point" => MapFeature.Factory.CreateMultiPointFromCoords(Points(element)),
        "LineString" => MapFeature.Factory.CreateLineString(Points(element)),
        "LinearRing" when element.Parent?.Parent?.Name.LocalName != "Polygon" => MapFeature.Factory.CreatePolygon(Ring(element)),
        "Polygon" => MapFeature.Factory.CreatePolygon(
            Ring(Named(element, "outerBoundaryIs").FirstOrDefault() ?? throw new FormatException("its polygon has no outline")),
            [.. Named(element, "innerBoundaryIs").SelectMany(holes => Named(holes, "LinearRing")).Select(Ring)]),
        _ => null,
    };

    private static LinearRing Ring(XElement element) => MapFeature.Factory.CreateLinearRing(
        Points(element) is [var first, .., var last] points && !first.Equals2D(last) ? [.. points, first] : Points(element));

    private static Coordinate[] Points(XElement element) => Array.ConvertAll(
        SpacedComma().Replace(Named(element, "coordinates").FirstOrDefault()?.Value ?? "", ",")
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        point => point.Split(',') is [var lon, var lat, ..] and { Length: <= 3 }
            && double.TryParse(lon, CultureInfo.InvariantCulture, out var lonDeg)
            && double.TryParse(lat, CultureInfo.InvariantCulture, out var latDeg)
                ? new Coordinate(lonDeg, latDeg)
                : throw new FormatException($"expected longitude,latitude and found '{Spelling.Shorten(point)}'"));

    private static IEnumerable<XElement> Named(XElement parent, params string[] names) =>
        parent.Descendants().Where(element => names.Contains(element.Name.LocalName));

    [GeneratedRegex(@"\s+,\s*|,\s+", RegexOptions.NonBacktracking)]
    private static partial Regex SpacedComma();
}
