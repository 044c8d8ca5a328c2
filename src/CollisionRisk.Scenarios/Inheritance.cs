using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>What merging key by key would get wrong when a scenario changes its base: the order of classes, and names.</summary>
internal static class Inheritance
{
    // Tables under names of the user's own, each with a key that no entry can do without.
    private static readonly (string Path, string Needs)[] NamedTables =
        [("classes", "ships"), ("traffic.streams", "type"), ("local_traffic.routes", "points")];

    public static YamlMap Apply(YamlMap basis, Func<YamlMap, YamlMap> change)
    {
        var changed = InheritedPlaces.Apply(basis, change);
        if (RenamedDirections(basis, changed) is { } newNames)
        {
            changed = InheritedPlaces.Apply((YamlMap)Rename(basis, "", newNames), change);
        }

        InputProblem[] slips = [.. NamedTables.SelectMany(table => Slips(basis, changed, table.Path, table.Needs))];
        return slips.Length == 0 ? ArrangeClasses(basis, changed) : throw new InputException(slips);
    }

    // On other gates, or with a name that moves to the other direction, nothing says which of the base's values is whose.
    private static Dictionary<string, string>? RenamedDirections(YamlMap basis, YamlMap changed)
    {
        var (before, after) = (Names.In(basis).DirectionNames!, Names.In(changed).DirectionNames!);
        var isRenaming = !before.SequenceEqual(after) && before[0] != before[1] && before[0] != after[1] && before[1] != after[0]
            && ReferenceEquals(basis.At("waterway.gates"), changed.At("waterway.gates"));
        return isRenaming ? before.Zip(after).ToDictionary() : null;
    }

    private static YamlNode Rename(YamlNode node, string path, Dictionary<string, string> newNames)
    {
        var keepsKeys = path == "waterway.zones" || NamedTables.Any(table => table.Path == path);
        YamlEntry Renamed(YamlEntry entry) => new(
            entry.Place,
            keepsKeys ? entry.Key : newNames.GetValueOrDefault(entry.Key, entry.Key),
            entry is { Key: "helps" or "direction", Value: YamlScalar name }
                ? name with { Text = newNames.GetValueOrDefault(name.Text, name.Text) }
                : Rename(entry.Value, YamlNode.Join(path, entry.Key), newNames));
        return node switch
        {
            YamlMap map => map with { Entries = [.. map.Entries.Select(Renamed)] },
            YamlList list => list with { Items = [.. list.Items.Select(item => Rename(item, path, newNames))] },
            _ => node,
        };
    }

    // A misspelt name would otherwise be taken for a new entry, and the message would ask for all its other keys.
    private static IEnumerable<InputProblem> Slips(YamlMap basis, YamlMap changed, string path, string needs) =>
        basis.At(path) is YamlMap { Entries.Count: > 0 } before && changed.At(path) is YamlMap after
            ? after.Entries.DistinctBy(entry => entry.Key)
                .Where(entry => before[entry.Key] is null && entry.Value is YamlMap added && added[needs] is null)
                .Select(entry => entry.Place.Problem(
                    $"{path}: there is no '{Spelling.Shorten(entry.Key)}' to change, and a new one needs '{needs}'; "
                    + Spelling.Suggest(entry.Key, before.Entries.Select(known => known.Key))))
            : [];

    // A ship takes the first class that matches, so a class added behind one that takes all ships would never get any.
    private static YamlMap ArrangeClasses(YamlMap basis, YamlMap changed)
    {
        if (basis["classes"] is not YamlMap before || changed["classes"] is not YamlMap after)
        {
            return changed;
        }

        bool IsInherited(YamlEntry entry) => before[entry.Key] is not null;
        var kept = after.Entries.Where(entry => !(IsInherited(entry) && entry.Value is YamlScalar { Text: "none" })).ToList();
        var isClosed = kept.Exists(entry => IsInherited(entry) && TakesAll(entry));
        return changed.With("classes", after with { Entries = isClosed ? [.. kept.OrderBy(IsInherited)] : kept });
    }

    public static bool TakesAll(YamlEntry vesselClass) =>
        vesselClass.Value.At("ships") is YamlScalar ships && Spelling.Key(ships.Text) == "all";
}
