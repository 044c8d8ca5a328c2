using System.Globalization;
using System.Text.RegularExpressions;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>
/// Lays changes over a base: keys merge, lists are replaced, and <c>+10%</c> or <c>-20%</c> scales what was there.
/// </summary>
internal static partial class YamlMerge
{
    // These choose what the keys beside them mean, so changing one starts its section afresh.
    private static readonly string[] KindKeys = ["distribution", "policy"];

    public static YamlNode Overlay(YamlNode? under, YamlNode over)
    {
        if (under is not null && over is YamlScalar change && RelativeChange().Match(change.Text) is { Success: true } match)
        {
            return Scale(under, 1 + (double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) / 100), change);
        }

        if (under is not YamlMap merged || over is not YamlMap changes || changes.Entries.Count == 0
            || KindKeys.Any(key => changes.TextOf(key) is { } kind && merged.TextOf(key) is { } was && kind != was))
        {
            return over;
        }

        // A key written twice stays twice, so that reading it reports the slip.
        var byKey = changes.Entries.ToLookup(entry => entry.Key);
        return new YamlMap(over.Place, [
            .. merged.Entries.Select(entry => byKey[entry.Key].FirstOrDefault() is { } changed
                ? changed with { Value = Overlay(entry.Value, changed.Value) }
                : entry),
            .. changes.Entries.ExceptBy(merged.Entries.Select(entry => entry.Key), entry => entry.Key),
            .. byKey.SelectMany(same => same.Skip(1))]);
    }

    /// <summary>Applies <c>path=value</c>, as given to <c>--set</c>.</summary>
    public static YamlMap Set(YamlMap root, string assignment)
    {
        var place = new Place($"--set {assignment}", null);
        return assignment.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } path, var value]
            ? Set(root, path, YamlReader.ParseValue(value, place))
            : throw place.Error("expected path=value, such as classes.C.gap=25min");
    }

    public static YamlMap Set(YamlMap root, string path, YamlNode value) =>
        path.Split('.') is { Length: <= YamlReader.MaxDepth } steps
            ? (YamlMap)Set(root, steps, value)
            : throw value.Place.Error("the path is too long");

    public static bool IsRelative(string text) => RelativeChange().IsMatch(text);

    private static YamlNode Set(YamlNode? node, string[] steps, YamlNode value)
    {
        if (steps.Length == 0)
        {
            return Overlay(node, value);
        }

        if (node is YamlList list)
        {
            return int.TryParse(steps[0], CultureInfo.InvariantCulture, out var number) && number >= 1
                && number <= list.Items.Count
                ? list with
                {
                    Items = [.. list.Items.Select((item, index) => index == number - 1 ? Set(item, steps[1..], value) : item)],
                }
                : throw value.Place.Error($"expected an item's number from 1 to {list.Items.Count}, found '{steps[0]}'");
        }

        var map = node as YamlMap ?? new YamlMap(value.Place, []);
        return steps.Length == 1
            ? Overlay(map, new YamlMap(map.Place, [new YamlEntry(value.Place, steps[0], value)]))
            : map.With(steps[0], Set(map[steps[0]], steps[1..], value));
    }

    private static YamlNode Scale(YamlNode node, double factor, YamlScalar change) => node switch
    {
        YamlScalar scalar when Quantity.TrySplit(scalar.Text, out var number, out var unit) =>
            new YamlScalar(change.Place, string.Create(CultureInfo.InvariantCulture, $"{number * factor:G12} {unit}").TrimEnd()),
        YamlMap map when map.Entries.Count > 0 => map with
        {
            Entries =
            [
                .. map.Entries.Select(entry =>
                    KindKeys.Contains(entry.Key) ? entry : entry with { Value = Scale(entry.Value, factor, change) }),
            ],
        },
        YamlList list => list with { Items = [.. list.Items.Select(item => Scale(item, factor, change))] },
        _ => throw change.Place.Error($"'{change.Text}' changes a number, and what it would change is not one"),
    };

    [GeneratedRegex(@"^([+-][0-9]+(\.[0-9]+)?) ?%$")]
    private static partial Regex RelativeChange();
}
