using CollisionRisk.Files;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>
/// A scenario's YAML with everything that it extends merged in, and the YAML and gate files that it names written out.
/// </summary>
/// <param name="Root">Not yet validated.</param>
/// <param name="Sources">The scenario files read, from the scenario itself to its furthest base.</param>
internal sealed record ScenarioTree(YamlMap Root, IReadOnlyList<string> Sources)
{
    public const string RiskDefaults = "bundled:risk/defaults.yaml";
    public const string Kind = "scenario";

    private const int MaxBases = 32;

    private static readonly string[] DefaultSources = [RiskDefaults, "bundled:risk/physical.yaml", "bundled:risk/losses.yaml"];

    private static readonly Lazy<YamlMap> Defaults = new(() => DefaultSources
        .Select(source => YamlReader.Read(source).Without("format"))
        .Aggregate((all, more) => (YamlMap)YamlMerge.Overlay(all, more)));

    /// <summary>
    /// The file that names the calibration in force, as it now stands: what the constants should have been fitted to.
    /// </summary>
    public (string Source, YamlMap Root)? CalibrationBase { get; init; }

    public static ScenarioTree Read(string source) => Read(source, []);

    /// <summary>Applies each <c>path=value</c> in turn.</summary>
    public ScenarioTree With(IEnumerable<string> assignments) =>
        this with { Root = Inheritance.Apply(Root, root => Inline(assignments.Aggregate(root, YamlMerge.Set))) };

    private static ScenarioTree Read(string source, IReadOnlyList<string> extenders)
    {
        var written = FileFormat.Expect(YamlReader.Read(source), Kind);
        var (own, declared) = (Inline(written), written["calibration"]);
        string[] chain = [.. extenders, source];
        if (own["extends"] is not { } reference)
        {
            var filled = Defaults.Value.Entries.Aggregate(
                own, (root, entry) =>
                    root.With(entry.Key, root[entry.Key] is { } given ? YamlMerge.Overlay(entry.Value, given) : entry.Value));
            return new ScenarioTree(filled, chain).WithCalibrationOf(source, declared);
        }

        if (own.Entries.Where(entry => entry.Key == "extends").ElementAtOrDefault(1) is { } second)
        {
            throw second.Place.Error("'extends' is given twice; a scenario has one base");
        }

        var baseSource = Fields.File.ReadOrThrow(reference, "extends");
        if (chain.Length > MaxBases)
        {
            throw reference.Place.Error($"extends: the chain is longer than the limit of {MaxBases} bases");
        }

        if (chain.Select(SourceFile.Identity).Contains(SourceFile.Identity(baseSource)))
        {
            throw reference.Place.Error($"extends: the files form a cycle: {string.Join(" -> ", chain.Take(8))} -> {baseSource}");
        }

        // A name and a description speak of their own file only.
        var inherited = Read(baseSource, chain);
        var under = inherited.Root.Without("name").Without("description");
        var changes = own.Without("extends");
        under = changes["calibration"] is null ? under : under.Without("calibration");
        var merged = changes.Entries.Count == 0
            ? under
            : Inheritance.Apply(under, root => (YamlMap)YamlMerge.Overlay(root, changes));
        return (inherited with { Root = merged }).WithCalibrationOf(source, declared);
    }

    // A calibration written out in the scenario itself is frozen on purpose, so it has no base to fall behind.
    private ScenarioTree WithCalibrationOf(string source, YamlNode? declared) =>
        declared is null ? this : this with { CalibrationBase = declared is YamlScalar ? (source, Root) : null };

    private static YamlMap Inline(YamlMap root)
    {
        root = root["waterway"] switch
        {
            YamlScalar file => root.With("waterway", ReadWaterway(Fields.File.ReadOrThrow(file, "waterway"), file.Place)),
            YamlMap waterway => root.With("waterway", WaterwayFile.InlineGates(waterway)),
            _ => root,
        };
        root = RouteFile.Inline(root);
        if (root["risk"] is YamlMap risk && risk["regressions"] is { } models)
        {
            var items = (models as YamlList)?.Items ?? [models];
            root = root.With(
                "risk",
                risk.With("regressions", new YamlList(
                    models.Place, [.. items.Select(item => Open(item, "risk.regressions", RegressionsFile.Kind))])));
        }

        // `calibrate` must be able to read a scenario whose calibration it has yet to write.
        return root["calibration"] is YamlScalar { Text: not ("none" or "") } stored
            && SourceFile.Exists(SourceFile.Resolve(stored.Text, stored.Place.Line is null ? "" : stored.Place.Source))
            ? root.With("calibration", Open(stored, "calibration", CalibrationFile.Kind))
            : root;
    }

    private static YamlMap ReadWaterway(string source, Place place) =>
        !WaterwayFile.IsYaml(source) || WaterwayFile.IsWaterway(YamlReader.Read(source))
            ? WaterwayFile.ReadTree(source)
            : throw place.Error(
                $"waterway: '{Spelling.Shorten(source)}' is not a waterway file; to build on a scenario, use 'extends'");

    private static YamlNode Open(YamlNode node, string path, string kind) =>
        node is YamlScalar ? FileFormat.Expect(YamlReader.Read(Fields.File.ReadOrThrow(node, path)), kind) : node;
}
