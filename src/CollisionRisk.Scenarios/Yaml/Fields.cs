using System.Text.Json;
using System.Text.Json.Nodes;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>The kinds of value from which our YAML files are built. For a set of known keys, see <see cref="Section"/>.</summary>
/// <remarks>Values pass through no LINQ here: it would be compiled anew for each type of value, at every start.</remarks>
internal static class Fields
{
    public static Field<string> Text { get; } = new(
        reading => reading.Node is YamlScalar scalar ? scalar.Text : reading.Fail<string>("expected a single value"),
        () => new JsonObject { ["type"] = new JsonArray("string", "number", "boolean") });

    public static Field<bool> Flag { get; } = new(
        Choice(("true", true), ("false", false), ("yes", true), ("no", false), ("on", true), ("off", false)).Read,
        () => new JsonObject { ["enum"] = new JsonArray(true, false, "yes", "no", "on", "off") });

    public static Field<double> Share { get; } = Measure(Quantity.Share, 0, 1);

    /// <summary>Any node, unread.</summary>
    public static Field<YamlNode> Raw { get; } = new(reading => reading.Node, () => []);

    /// <summary>An existing file, named relative to the one that mentions it. Open it with <see cref="SourceFile"/>.</summary>
    public static Field<string> File { get; } = Text.Select((reference, reading) =>
        SourceFile.Resolve(reference, reading.Node.Place.Line is null ? "" : reading.Node.Place.Source) is var source
            && SourceFile.Exists(source) ? source
        : SourceFile.FromArgument(reference) is var bundled && SourceFile.IsBundled(bundled) && SourceFile.Exists(bundled)
            ? bundled
        : reading.Fail<string>($"{TextFile.WhyNoFile(source)}: {source}{SourceFile.Suggest(source)}"));

    public static Field<double> Number(double min = double.MinValue, double max = double.MaxValue) =>
        Measure(Quantity.Number, min, max);

    public static Field<int> Integer(int min, int max) => Number(min, max)
        .Select((number, reading) => double.IsInteger(number)
            ? (int)number
            : reading.Fail<int>(FormattableString.Invariant($"found {number}, and expected a whole number")));

    /// <summary>A number with a unit. The limits are in metres, seconds and metres per second, as the result is.</summary>
    public static Field<double> Measure(Quantity quantity, double min, double max) => Text.Select((text, reading) =>
        quantity.TryParse(text, out var value) is { } cause ? reading.Fail<double>(cause)
        : value < min ? reading.Fail<double>($"'{text}' is impossible; the least is {quantity.Show(min)}")
        : value > max ? reading.Fail<double>($"'{text}' is too large; the most is {quantity.Show(max)}")
        : value);

    /// <summary>One of some words, in any letter case.</summary>
    public static Field<T> Choice<T>(params (string Name, T Value)[] options) =>
        IndexAmong(Array.ConvertAll(options, option => option.Name)).Select(index => options[index].Value);

    /// <summary>A member of an enum, spelt in snake_case.</summary>
    public static Field<T> Choice<T>()
        where T : struct, Enum => Choice(Enum.GetValues<T>(), value => NameOf(value));

    public static Field<T> Choice<T>(T[] values, Converter<T, string> nameOf) =>
        IndexAmong(Array.ConvertAll(values, nameOf)).Select(index => values[index]);

    /// <summary>The place of one of some words, in any letter case.</summary>
    public static Field<int> IndexAmong(string[] names) => new(
        Text.Select((text, reading) => Array.IndexOf(names, text) is >= 0 and var exact ? exact
            : Array.FindIndex(names, name => Spelling.Key(name) == Spelling.Key(text)) is >= 0 and var alike ? alike
            : reading.Fail<int>($"unknown value '{Spelling.Shorten(text)}'; {Spelling.Suggest(text, names)}")).Read,
        () => new JsonObject { ["enum"] = new JsonArray([.. names.Select(name => (JsonNode)name)]) });

    public static string NameOf(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    public static Field<IReadOnlyList<T>> List<T>(Field<T> item, int minCount = 0, int maxCount = int.MaxValue) => new(
        reading => reading.Node switch
        {
            YamlList { Items.Count: var count } when count < minCount || count > maxCount => reading.Fail<T[]>(
                $"expected {(minCount == maxCount ? "" : count < minCount ? "at least " : "at most ")}"
                + $"{Math.Clamp(count, minCount, maxCount)} items, found {count}"),
            YamlList list => Array.ConvertAll(
                [.. list.Items.Select((node, index) => new YamlEntry(node.Place, $"{index + 1}", node))],
                entry => item.Read(reading.Child(entry.Key, entry.Value))),
            _ => reading.Fail<T[]>("expected a list, such as [a, b]"),
        },
        () => new JsonObject { ["type"] = "array", ["items"] = item.Describe() });

    /// <summary>A list, or its one item without brackets.</summary>
    public static Field<IReadOnlyList<T>> OneOrMore<T>(Field<T> item) =>
        List(item).Or(node => node is not YamlList, item.Select(IReadOnlyList<T> (value) => [value]));

    /// <summary>Values under names of the user's choosing, in the order written.</summary>
    public static Field<IReadOnlyList<(string Name, T Value)>> Named<T>(Field<T> value, int maxCount = int.MaxValue) =>
        Keyed(Text, value, maxCount);

    /// <summary>Values under keys that are themselves read as a field, in the order written.</summary>
    public static Field<IReadOnlyList<(TKey Key, T Value)>> Keyed<TKey, T>(
        Field<TKey> key, Field<T> value, int maxCount = int.MaxValue) =>
        new(
            reading =>
            {
                if (reading.Node is not YamlMap map || map.Entries.Count > maxCount)
                {
                    return reading.Fail<(TKey, T)[]>(
                        reading.Node is YamlMap
                            ? $"the most entries allowed is {maxCount}"
                            : "expected lines of the form 'name: value'");
                }

                Section.ReportDuplicates(map, reading);
                return Array.ConvertAll([.. map.Entries.DistinctBy(entry => entry.Key)], entry => (
                    key.Read(reading with { Node = new YamlScalar(entry.Place, entry.Key) }),
                    value.Read(reading.Child(entry.Key, entry.Value))));
            },
            () => new JsonObject { ["type"] = "object", ["additionalProperties"] = value.Describe() });
}
