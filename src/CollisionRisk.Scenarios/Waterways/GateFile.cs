using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>
/// Gates from CSV or GeoJSON, given as the YAML that would say the same, so that one set of checks serves all three.
/// </summary>
internal static class GateFile
{
    private const string FromLat = "from_lat|left_lat|west_lat|lat1|lat_a|start_lat|port_lat|north_lat";
    private const string ToLat = "to_lat|right_lat|east_lat|lat2|lat_b|end_lat|starboard_lat|south_lat";
    private const string GateNumber = "gate|line|number|no|order";

    public static YamlList Read(string source, string? comment = null)
    {
        var bytes = SourceFile.ReadBytes(source, YamlReader.MaxBytes);
        var text = Workbook.Is(new MemoryStream(bytes)) ? "" : TextFile.Decode(bytes, source);
        var gates = text.TrimStart().StartsWith('{') || source.EndsWith("json", StringComparison.OrdinalIgnoreCase)
            ? GeoJsonFile.ReadLines(text, source)
                .Select(line => ToNode(new Place(source, null) { Comment = comment }, line.From, line.To))
            : FromTable(bytes, source, comment);
        return new YamlList(new Place(source, null), [.. gates]);
    }

    private static IEnumerable<YamlNode> FromTable(byte[] bytes, string source, string? comment)
    {
        var (fromLon, toLon) = (LongitudeOf(FromLat), LongitudeOf(ToLat));
        var table = CsvTable.Parse(bytes, source, FromLat, fromLon, ToLat, toLon);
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
            new GeoPoint(row.Degrees(FromLat), row.Degrees(fromLon)),
            new GeoPoint(row.Degrees(ToLat), row.Degrees(toLon))));
    }

    private static string LongitudeOf(string latitudeColumn) => latitudeColumn.Replace("lat", "lon", StringComparison.Ordinal);

    private static YamlMap ToNode(Place place, GeoPoint from, GeoPoint to)
    {
        YamlScalar Degrees(double value) => new(place, value.ToString("R", CultureInfo.InvariantCulture));
        YamlList Pair(GeoPoint point) => new(place, [Degrees(point.LatDeg), Degrees(point.LonDeg)]);
        return new YamlMap(place, []).With("from", Pair(from)).With("to", Pair(to));
    }
}
