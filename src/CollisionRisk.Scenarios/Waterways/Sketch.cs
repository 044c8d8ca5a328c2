using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Yaml;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>
/// What there is of a waterway before it is drawn: perhaps a whole scenario, perhaps only a shoreline, or nothing.
/// </summary>
internal sealed class Sketch
{
    private const string Template = "bundled:templates/waterway.yaml";

    /// <param name="source">A scenario, a waterway or bare gates; or null.</param>
    /// <param name="defaults">Keys of a waterway that hold where there is no source.</param>
    /// <param name="ground">A shoreline and a chart, which replace the source's.</param>
    public Sketch(string? source, YamlMap defaults, YamlMap ground)
    {
        var isScenario = source is not null && WaterwayFile.IsYaml(source) && !WaterwayFile.IsWaterway(YamlReader.Read(source));
        (Source, Scenario) = (source, isScenario ? Scenario.Load(source!) : null);
        var own = source is null ? defaults : WaterwayFile.ReadTree(source);
        Keys = NamedFiles.Anchored(ground.Entries.Aggregate(own, (keys, entry) => keys.With(entry.Key, entry.Value)));
        AddedKeys = [.. ground.Entries.Select(entry => entry.Key)];
        Waterway = source is null ? null : WaterwayFields.Waterway.ReadOrThrow(Keys);
        Shoreline = Waterway?.Shoreline
            ?? (Keys["shoreline"] is { } land ? ShorelineFile.Read(Fields.File.ReadOrThrow(land)) : []);
        Chart = Keys["chart"] is { } chart ? ChartFields.Chart.ReadOrThrow(chart) : null;
    }

    public string? Source { get; }

    public Scenario? Scenario { get; }

    /// <summary>Null until there are gates.</summary>
    public Waterway? Waterway { get; }

    /// <summary>The waterway's, with files named so that they are found from any folder.</summary>
    public YamlMap Keys { get; }

    /// <summary>Those of them that the source does not have.</summary>
    public IReadOnlyList<string> AddedKeys { get; }

    public IReadOnlyList<Polygon> Shoreline { get; }

    public SeaChart? Chart { get; }

    /// <summary>The least that makes a waterway a scenario.</summary>
    public static string StarterTraffic => YamlWriter.ToText(new YamlMap(
        new Place(Template, null), [.. YamlReader.Read(Template).Entries.Where(entry => entry.Key is "classes" or "traffic")]));

    /// <summary>
    /// The key of a waterway that a file would fill: gates, shoreline or chart. Null for anything else, such as AIS.
    /// </summary>
    public static string? KeyFor(string source)
    {
        if (!SourceFile.Exists(source) || WaterwayFile.IsYaml(source))
        {
            return WaterwayFile.IsYaml(source) ? "gates" : null;
        }

        try
        {
            if (!MapFile.HasMapExtension(source))
            {
                return GateFile.Read(source).Items.Count > 0 ? "gates" : null;
            }

            var files = MapFile.Open(source).ToList();
            var features = files.Where(file => !file.IsGrid).SelectMany(file => file.Features())
                .Take(2 * WaterwayFields.MaxGates).ToList();
            return files.Exists(file => file.IsGrid) || features.Exists(ChartFile.HasDepth) ? "chart"
                : features.Exists(feature => feature.Shape.Dimension == Dimension.Surface) ? "shoreline"
                : features.Exists(feature => feature.Lines.Any()) ? "gates"
                : null;
        }
        catch (Domain.InputException) when (Path.GetExtension(source)
            .ToUpperInvariant() is not (".KML" or ".KMZ" or ".SHP" or ".ASC" or ".GEOJSON"))
        {
            // Recordings come as tables, JSON and archives too.
            return null;
        }
    }

    /// <summary>A key that names the zone, or null.</summary>
    public string? UserOf(string zone) => (Scenario?.Tree.Root ?? new YamlMap(Keys.Place, []).With("waterway", Keys)).Leaves()
        .FirstOrDefault(leaf => leaf.Path.EndsWith("." + zone, StringComparison.Ordinal)
            ? leaf.Path.Contains("by_place", StringComparison.Ordinal)
            : leaf.Value.Text == zone && leaf.Path is not ("waterway.name" or "description")).Path;
}
