using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>A value that two scenarios write differently. Null is a value left out.</summary>
internal sealed record InputDifference(string Path, string? Before, string? After)
{
    private static readonly string[] Ignored = ["format", "description", "simulation", "calibration"];

    public static IEnumerable<InputDifference> Between(Scenario basis, Scenario other) =>
        Between("", basis.Tree.Root, other.Tree.Root);

    private static IEnumerable<InputDifference> Between(string path, YamlNode? before, YamlNode? after)
    {
        if (Ignored.Contains(path))
        {
            return [];
        }

        // A section that is left out has all its defaults, so its keys are still named one by one.
        YamlNode? OrEmpty(YamlNode? node, YamlNode? other) =>
            node ?? (other is YamlMap && !path.Contains('.', StringComparison.Ordinal) ? new YamlMap(other.Place, []) : null);
        if (OrEmpty(before, after) is YamlMap a && OrEmpty(after, before) is YamlMap b && a.TextOf("policy") == b.TextOf("policy"))
        {
            return a.Entries.Concat(b.Entries).Select(entry => entry.Key).Distinct()
                .SelectMany(key => Between(YamlNode.Join(path, key), a[key], b[key]));
        }

        var (was, now) = (before is null ? null : YamlWriter.ToFlow(before), after is null ? null : YamlWriter.ToFlow(after));

        // A file is known by its content, since a results folder keeps it under another name.
        string? ContentOf(YamlNode? node) =>
            node?.Leaves(path).Any(leaf => NamedFiles.DigestOf(leaf.Path, leaf.Value) is not null) == true
            ? string.Join(' ', node.Leaves(path).Select(leaf => NamedFiles.DigestOf(leaf.Path, leaf.Value) ?? leaf.Value.Text))
            : null;
        return (ContentOf(before) ?? was) == (ContentOf(after) ?? now) ? [] : [new InputDifference(path, was, now)];
    }
}
