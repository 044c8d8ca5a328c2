using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Maps;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>Turns the features and grids of map files into a chart.</summary>
internal sealed class ChartFile
{
    private const double UsualWidthM = 10;
    private const double BeyondAnyDepthM = 12_000;

    private static readonly string[] DepthNames = ["depth_m", "DRVAL1"];

    // In capitals are the object classes of S-57, the format of electronic charts.
    private static readonly HashSet<string> LandWords = new(["land", "island", "LNDARE"], StringComparer.OrdinalIgnoreCase);
    private static readonly HashSet<string> SpanWords = new(["span", "BRIDGE"], StringComparer.OrdinalIgnoreCase);
    private static readonly HashSet<string> StructureWords = new(
        ["structure", "pier", "pylon", "jetty", "quay", "breakwater", "platform", "PYLONS",
            "SLCONS", "OFSPLF", "MORFAC", "PILPNT"],
        StringComparer.OrdinalIgnoreCase);

    private readonly List<ChartArea> _areas = [];
    private readonly List<DepthGrid> _grids = [];
    private readonly List<string> _notes = [];

    public static SeaChart Read(IReadOnlyList<ChartLayer> layers) =>
        MapCache.Get(layers.Select(layer => layer.Source), string.Join('\n', layers), () =>
        {
            var chart = new ChartFile();
            foreach (var layer in layers)
            {
                chart.Add(layer);
            }

            return new SeaChart(chart._areas, chart._grids) { Notes = [.. chart._notes.CountBy(note => note).Select(Counted)] };
        });

    public static bool HasDepth(MapFeature feature) => feature.Text(DepthNames) is not null;

    private static string Counted(KeyValuePair<string, int> note) => $"{note.Key}: {note.Value:N0}.";

    private void Add(ChartLayer layer)
    {
        var (areasBefore, gridsBefore) = (_areas.Count, _grids.Count);
        foreach (var file in MapFile.Open(layer.Source))
        {
            if (file.IsGrid)
            {
                _grids.Add(layer.IsDownPositive is { } isDown
                    ? AsciiGrid.Read(file, isDown ? layer.MetresPerUnit : -layer.MetresPerUnit)
                    : throw new InputException(
                        file.Source, "a grid does not tell whether its values are depths or heights; write "
                        + $"'chart: {{file: {Path.GetFileName(layer.Source)}, positive: down}}' for depths, or 'positive: up'"));
                continue;
            }

            foreach (var feature in file.Features())
            {
                Add(feature, layer);
                MapFile.RefuseIfTooMany(_areas.Count, file.Source);
            }
        }

        var water = _areas.Skip(areasBefore).Where(area => area.Kind == AreaKind.Water).ToList();
        var cause = _areas.Count == areasBefore && _grids.Count == gridsBefore
                ? "a chart needs polygons with depths, land or structures, and this file has none"
            : layer.IsDownPositive is null && water.Exists(area => area.DepthM < 0)
                && water.TrueForAll(area => (area.DeepLimitM ?? area.DepthM) <= 0)
                ? "no depth in it is above 0; if they are heights, add 'positive: up', and if it all dries, 'positive: down'"
            : _grids.Skip(gridsBefore).Any(grid => !Array.Exists(grid.DepthsM, depthM => depthM > 0))
                ? "no cell of the grid lies under water; is 'positive' the wrong way round?"
            : null;
        if (cause is not null)
        {
            throw new InputException(layer.Source, cause);
        }
    }

    private void Add(MapFeature feature, ChartLayer layer)
    {
        var clearanceM = Metres(
            feature, layer, layer.ClearanceAttribute is { } own ? [own] : ["clearance_m", "clearance", "VERCLR"]);
        var depthM = layer.Kind is null ? Metres(feature, layer, layer.DepthAttribute is { } name ? [name] : DepthNames) : null;

        // A file's or folder's name speaks only for a feature that has no depth.
        string[] words = [.. ((string[])["kind", "layer", "type", "class"]).Select(key => feature.Text(key) ?? ""),
            depthM is null ? feature.Layer : ""];
        var kind = layer.Kind
            ?? (clearanceM is not null || words.Any(word => StructureWords.Contains(word) || SpanWords.Contains(word))
                ? AreaKind.Structure
                : words.Any(LandWords.Contains) || feature.Text("land")?.ToUpperInvariant() is "TRUE" or "YES" or "1"
                    ? AreaKind.Land
                : AreaKind.Water);
        if (layer.Kind is null && clearanceM is null && words.Any(SpanWords.Contains))
        {
            Note(feature, "bridges left out, since they have no clearance_m");
        }
        else if (kind != AreaKind.Water)
        {
            _areas.AddRange(Outlines(feature, layer).Select(outline => new ChartArea(kind, outline) { ClearanceM = clearanceM }));
        }
        else if (feature.Shape.Dimension != Dimension.Surface)
        {
            Note(feature, "points and lines left out, such as soundings, wrecks and contours");
        }
        else if (words.Contains("UNSARE", StringComparer.OrdinalIgnoreCase))
        {
            Note(feature, "unsurveyed areas, whose depth is unknown");
        }
        else
        {
            AddWater(feature, layer, depthM ?? throw NoDepth(feature, layer));
        }
    }

    private static InputException NoDepth(MapFeature feature, ChartLayer layer)
    {
        var attributes = feature.Attributes.Take(20).Select(each => each.Name).DefaultIfEmpty("none");
        return feature.Problem(
            $"has no depth in {layer.DepthAttribute ?? "depth_m or DRVAL1"}, and is not marked as land or a structure; its "
            + $"attributes are: {string.Join(", ", attributes)}. Write 'chart: {{file: {Path.GetFileName(layer.Source)}, "
            + "depth: NAME}', or 'kind: land' or 'kind: structure'");
    }

    private void AddWater(MapFeature feature, ChartLayer layer, double valueM)
    {
        var sign = layer.IsDownPositive == false ? -1 : 1;
        var deepLimitM = sign * Metres(feature, layer, ["DRVAL2"]);
        _areas.AddRange(feature.Polygons.Select(outline =>
            new ChartArea(AreaKind.Water, outline) { DepthM = sign * valueM, DeepLimitM = deepLimitM }));
    }

    // A pier that is drawn as a point, or a span as a line, is given a width.
    private IEnumerable<Polygon> Outlines(MapFeature feature, ChartLayer layer)
    {
        if (feature.Shape.Dimension == Dimension.Surface)
        {
            return feature.Polygons;
        }

        var widthM = Metres(feature, layer, ["width_m"]);
        if (widthM is not > 0)
        {
            Note(feature, $"points and lines of land or structures with no width_m, taken as {UsualWidthM} m wide");
        }

        var at = feature.Shape.Coordinate;
        var perDeg = new LocalPlane(new GeoPoint(at.Y, 0)).ToPlane(new GeoPoint(at.Y + 1, 1));
        var toMetres = AffineTransformation.ScaleInstance(perDeg.East, perDeg.North);
        var grown = toMetres.Transform(feature.Shape).Buffer((widthM > 0 ? widthM.Value : UsualWidthM) / 2, quadrantSegments: 4);
        return (feature with { Shape = toMetres.GetInverse().Transform(grown) }).Polygons;
    }

    private void Note(MapFeature feature, string what) => _notes.Add($"In {Path.GetFileName(feature.Source)}, {what}");

    private static double? Metres(MapFeature feature, ChartLayer layer, string[] names)
    {
        if (Array.Find(names, name => feature.Text(name) is not null) is not { } found)
        {
            return null;
        }

        var cause = Numbers.TryParse(feature.Text(found)!, DecimalMark.Unknown, out var value);
        var metres = value * (found.EndsWith("_m", StringComparison.OrdinalIgnoreCase) ? 1 : layer.MetresPerUnit);
        return cause is null && Math.Abs(metres) < BeyondAnyDepthM && value != -9999
            ? metres
            : throw feature.Problem($"has a bad {found}: {cause ?? $"'{feature.Text(found)}' is beyond any on Earth"}");
    }
}
