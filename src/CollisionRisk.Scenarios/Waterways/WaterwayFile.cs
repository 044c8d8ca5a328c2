using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>Reads a waterway from a waterway file, from a scenario, or from bare gates in a table or a map.</summary>
internal static class WaterwayFile
{
    internal const string Kind = "waterway";
    internal const string UsualName = "waterway.yaml";

    public static Waterway Load(string path) => WaterwayFields.Waterway.ReadOrThrow(ReadTree(SourceFile.FromArgument(path)));

    /// <summary>The waterway's keys with its gates written out, ready to stand under <c>waterway:</c> in a scenario.</summary>
    internal static YamlMap ReadTree(string source)
    {
        var place = new Place(source, null);
        if (!IsYaml(source))
        {
            return new YamlMap(place, []).With("name", new YamlScalar(place, SourceFile.Stem(source)))
                .With("gates", GateFile.Read(source));
        }

        var root = YamlReader.Read(source);
        if (!IsWaterway(root))
        {
            return ScenarioTree.Read(source).Root["waterway"] as YamlMap
                ?? throw root.Place.Error("the file has no 'gates', and no 'waterway' that holds them");
        }

        var tree = InlineGates(FileFormat.Expect(root, Kind).Without("format"));
        return tree["name"] is null ? tree.With("name", new YamlScalar(place, SourceFile.Stem(source))) : tree;
    }

    /// <summary>Writes a waterway's keys as a file of results, with copies of the files that they name.</summary>
    internal static void WriteTo(OutputFolder output, YamlMap keys)
    {
        var carried = (YamlMap)NamedFiles.Carry(output, new YamlMap(keys.Place, []).With(Kind, keys), UsualName)[Kind]!;
        output.WriteText(UsualName, $"format: {Kind}/1\n{YamlWriter.ToText(carried)}");
    }

    internal static bool IsWaterway(YamlMap root) =>
        FileFormat.KindOf(root) is { } kind ? kind == Kind : root["gates"] is not null;

    internal static bool IsYaml(string source) => Path.GetExtension(source).ToUpperInvariant() is ".YAML" or ".YML";

    internal static YamlMap InlineGates(YamlMap waterway) =>
        waterway["gates"] is YamlScalar file
            ? waterway.With("gates", GateFile.Read(Fields.File.ReadOrThrow(file, "gates"), file.Place.Comment))
            : waterway;
}
