using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>One file of a chart, and how to read it.</summary>
internal sealed record ChartLayer(string Source)
{
    public string? DepthAttribute { get; init; }

    public string? ClearanceAttribute { get; init; }

    public bool? IsDownPositive { get; init; }

    public double MetresPerUnit { get; init; } = 1;

    /// <summary>What all its shapes are, where their attributes do not say.</summary>
    public AreaKind? Kind { get; init; }
}

/// <summary>The keys of a waterway's chart.</summary>
internal static class ChartFields
{
    public static Field<SeaChart?> Chart { get; } = Fields.OneOrMore(Layer)
        .Select(layers => layers.Count == 0 ? null : ChartFile.Read(layers)).OrNone(null);

    private static Field<ChartLayer> Layer => Fields.File.Select(source => new ChartLayer(source)).Or(
        node => node is YamlMap,
        Section.Of(layer => new ChartLayer(
            layer.Required("file", Fields.File, "GeoJSON, a shapefile, KML, KMZ or an Esri ASCII grid; it may be zipped."))
        {
            DepthAttribute = layer.Optional<string?>(
                "depth", Fields.Text!, null, "The attribute that holds a polygon's least depth; depth_m or DRVAL1 if unset."),
            ClearanceAttribute = layer.Optional<string?>(
                "clearance", Fields.Text!, null, "The attribute that holds a span's height; clearance_m or VERCLR if unset."),
            IsDownPositive = layer.Optional(
                "positive", Fields.Choice<bool?>(("down", true), ("up", false)), null,
                "Whether the values are depths (down) or heights (up). A grid must say."),
            MetresPerUnit = layer.Optional(
                "unit", Fields.Choice(("m", 1.0), ("ft", 0.3048), ("fathoms", 1.8288)), 1, "Of depths and clearances."),
            Kind = layer.Optional(
                "kind", Fields.Choice<AreaKind?>(("land", AreaKind.Land), ("structure", AreaKind.Structure)), null,
                "What every shape in the file is."),
        }));
}
