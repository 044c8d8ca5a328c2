using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>
/// Gates from a table or a map, given as the YAML that would say the same, so that one set of checks serves all.
/// </summary>
internal static class GateFile
{
    private const string FromLat = "from_lat|left_lat|west_lat|lat1|lat_a|start_lat|port_lat|north_lat";
    private const string ToLat = "to_lat|right_lat|east_lat|lat2|lat_b|end_lat|starboard_lat|south_lat";
    private const string GateNumber = "gate|line|number|no|order";

    public static YamlList Read(string source, string? comment = null)
    {
        var gates = MapFile.IsMap(source)
            ? FromMap(source).Select(gate => ToNode(new Place(source, null) { Comment = comment }, gate))
            : FromTable(SourceFile.ReadBytes(source, YamlReader.MaxBytes), source, comment);
        return new YamlList(new Place(source, null), [.. gates]);
    }

    public static YamlMap ToNode(Place place, Gate gate) =>
        new YamlMap(place, []).With("from", ToNode(place, gate.From)).With("to", ToNode(place, gate.To));

    public static YamlList ToNode(Place place, GeoPoint point) => new(place, [
        .. ((double[])[point.LatDeg, point.LonDeg])
        .Select(degrees => new YamlScalar(place, degrees.ToString("R", CultureInfo.InvariantCulture)))]);

    // Each line's two ends. A layer or folder called "gates" sets them apart from other lines.
    private static Gate[] FromMap(string source)
    {
        var lines = MapFile.Read(source).SelectMany(feature => feature.Lines.Select(line => (Feature: feature, Line: line)))
            .ToList();
        var apart = lines.FindAll(each => Spelling.Key(each.Feature.Layer) is "gates" or "gate");
        lines = apart.Count > 0 ? apart : lines;
        Gate[] gates =
            [.. lines.Select(each => new Gate(each.Line.StartPoint.Coordinate.ToGeo(), each.Line.EndPoint.Coordinate.ToGeo()))];
        var numbers = lines.ConvertAll(each => NumberOf(each.Feature));

        // People add a forgotten gate last, and number it where it belongs.
        return gates.Length is > 2 and <= WaterwayFields.MaxGates && numbers.OfType<double>().Distinct().Count() == gates.Length
            && GateChecks.Problems(gates).Count > 0
            ? [.. gates.Zip(numbers).OrderBy(each => each.Second).Select(each => each.First)]
            : gates;
    }

    private static double? NumberOf(MapFeature feature) => double.TryParse(
        string.Concat(feature.Text([.. GateNumber.Split('|'), "name"])?.SkipWhile(sign => !char.IsAsciiDigit(sign)) ?? []),
        CultureInfo.InvariantCulture, out var number) ? number : null;

    private static IEnumerable<YamlNode> FromTable(byte[] bytes, string source, string? comment)
    {
        var (fromLon, toLon) = (LongitudeOf(FromLat), LongitudeOf(ToLat));
        var table = CsvTable.Parse(bytes, source, FromLat, fromLon, ToLat, toLon).Ignoring("name");
        var numbers = table.Rows.Select(row => int.TryParse(row.Text(GateNumber), out var number) ? number : (int?)null)
            .ToArray();
        for (var i = 1; i < numbers.Length; i++)
        {
            if (numbers[i] <= numbers[i - 1])
            {
                throw new InputException(
                    source, table.Rows[i].Line, $"the gates are out of order: {numbers[i]} follows {numbers[i - 1]}");
            }
        }

        return table.Rows.Select(row => ToNode(
            new Place(source, row.Line) { Comment = comment },
            new Gate(new(row.Degrees(FromLat), row.Degrees(fromLon)), new(row.Degrees(ToLat), row.Degrees(toLon)))));
    }

    private static string LongitudeOf(string latitudeColumn) => latitudeColumn.Replace("lat", "lon", StringComparison.Ordinal);
}
