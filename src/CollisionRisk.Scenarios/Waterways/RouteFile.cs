using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Yaml;
using NetTopologySuite.Simplify;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>A local route's points from a map file or a table, given as the YAML that would say the same.</summary>
internal static class RouteFile
{
    public const int MaxPoints = 200;

    // About a metre.
    private const double FinestDeg = 1e-5;

    /// <summary>Writes out the points of each route that names a file.</summary>
    public static YamlMap Inline(YamlMap scenario) =>
        scenario["local_traffic"] is YamlMap local && local["routes"] is YamlMap routes
            ? scenario.With("local_traffic", local.With("routes", routes with { Entries = [.. routes.Entries.Select(Inline)] }))
            : scenario;

    private static YamlEntry Inline(YamlEntry entry) => entry.Value is YamlMap route && route["points"] is YamlScalar file
        ? entry with
        {
            Value = route.With("points", new YamlList(file.Place, [
                .. Points(Fields.File.ReadOrThrow(file, $"local_traffic.routes.{entry.Key}.points"), entry.Key)
                    .Select(point => GateFile.ToNode(file.Place, point))])),
        }
        : entry;

    // The file's only line, or the one that has the route's name. A line with too many points is thinned.
    private static IEnumerable<GeoPoint> Points(string source, string name)
    {
        var lines = MapFile.Read(source).SelectMany(feature => feature.Lines.Select(line => (feature.Name, Line: line))).ToList();
        var named = lines.Count == 1 ? lines : lines.FindAll(each => Spelling.Key(each.Name) == Spelling.Key(name));
        if (named is not [var (_, line)])
        {
            throw new InputException(source, lines.Count == 0 ? "a route needs a line, and this file has none"
                : named.Count > 1 ? $"{named.Count} lines are called '{Spelling.Shorten(name)}'; join them, or rename all but one"
                : $"none of its {lines.Count} lines is called '{Spelling.Shorten(name)}', as the route is; "
                    + Spelling.Suggest(name, lines.Select(each => each.Name).Where(each => each.Length > 0)));
        }

        var points = line.Coordinates;
        for (var toleranceDeg = FinestDeg; points.Length > MaxPoints; toleranceDeg *= 2)
        {
            points = DouglasPeuckerLineSimplifier.Simplify(points, toleranceDeg);
        }

        // A double click in a drawing program leaves a point twice.
        return points.Where((point, i) => i == 0 || LocalPlane.Displacement(points[i - 1].ToGeo(), point.ToGeo()).Length >= 1)
            .Select(point => point.ToGeo());
    }
}
