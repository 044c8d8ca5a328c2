using CollisionRisk.Files;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>Reads lines from a table or workbook with a point in each row. A new name starts a new line.</summary>
internal static class TableFeatures
{
    private const string Lat = "lat|latitude|enlem";
    private const string Lon = "lon|longitude|boylam";
    private const string Name = "name|route|line|id|ad|hat";

    public static IEnumerable<MapFeature> Read(MapFile file)
    {
        List<(string Name, List<Coordinate> Points)> lines = [];
        foreach (var row in CsvTable.Parse(file.Bytes, file.Source, Lat, Lon).Rows)
        {
            if (row.Text(Name) is var name && (lines.Count == 0 || (name.Length > 0 && name != lines[^1].Name)))
            {
                lines.Add((name, []));
            }

            lines[^1].Points.Add(new Coordinate(row.Degrees(Lon), row.Degrees(Lat)));
        }

        return lines.Select((line, index) => CoordinateSystem.Wgs84.InDegrees(new MapFeature(
            file.Source,
            index + 1,
            line.Points is [var only]
                ? MapFeature.Factory.CreatePoint(only)
                : MapFeature.Factory.CreateLineString([.. line.Points]),
            [("name", line.Name)])));
    }
}
