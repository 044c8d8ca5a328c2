using System.Text.Json.Nodes;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>
/// A set of known keys. The function that reads one also yields its JSON Schema, by being run with no file, so it must ask for
/// every key whatever it gets back, and not look inside the values: that belongs in <see cref="Field{T}.Where"/>.
/// </summary>
internal sealed class Section
{
    // Studies look for these in a problem, to tell a mistyped path from a bad value.
    public const string UnknownKey = "unknown key";
    public const string IsMissing = "is missing";

    private readonly Reading? _reading;
    private readonly List<(string Key, string About, Func<JsonObject> Describe)> _asked = [];
    private ILookup<string, string>? _innerKeys;

    private Section(Reading? reading) => _reading = reading;

    public static Field<T> Of<T>(Func<Section, T> build) => new(reading => Read(reading, build), () => Describe(build));

    public T Required<T>(string key, Field<T> field, string about)
    {
        if (_reading is { Node: YamlMap map } reading && map[key] is null)
        {
            reading.Report($"'{key}' {IsMissing} ({char.ToLowerInvariant(about[0])}{about[1..].TrimEnd('.')})");
        }

        return Optional(key, field, default!, about);
    }

    public T Optional<T>(string key, Field<T> field, T fallback, string about)
    {
        _asked.Add((key, about, field.Describe));
        return _reading is { Node: YamlMap map } reading && map[key] is { } node
            ? field.Read(reading.Child(key, node))
            : fallback;
    }

    /// <summary>A section all of whose keys are optional, which reads as empty where it is absent.</summary>
    public T Defaulted<T>(string key, Field<T> field, string about) =>
        _reading is { Node: YamlMap map } reading && map[key] is null
            ? Optional(key, field, field.Read(reading.Child(key, new YamlMap(map.Place, []))), about)
            : Optional(key, field, default!, about);

    /// <summary>Reads the optional <c>format: KIND/VERSION</c> line. A file without one is version 1.</summary>
    public void Format(string kind, int version = 1) =>
        Optional(
            "format", Fields.Text.Where(text => FileFormat.ProblemWith(text, kind, version)).Seen(SeenBy.Nothing), "",
            $"Always {kind}/{version}.");

    internal static void ReportDuplicates(YamlMap map, Reading reading)
    {
        foreach (var entries in map.Entries.GroupBy(entry => entry.Key).Where(entries => entries.Count() > 1))
        {
            reading.Report(
                entries.Last().Place, $"'{entries.Key}' is given twice; the first is on line {entries.First().Place.Line}");
        }
    }

    private static T Read<T>(Reading reading, Func<Section, T> build)
    {
        if (reading.Node is not YamlMap map)
        {
            return reading.Fail<T>(
                $"expected keys such as {string.Join(", ", Ask(build).Take(4).Select(asked => $"'{asked.Key}:'"))}");
        }

        var section = new Section(reading);
        var value = build(section);
        var keys = section._asked.ConvertAll(asked => asked.Key);
        foreach (var entry in map.Entries.ExceptBy(keys, entry => entry.Key).Take(50))
        {
            var hint = section.HomeOf(entry.Key) is { } home ? $"it belongs under '{home}:'" : Spelling.Suggest(entry.Key, keys);
            reading.Report(entry.Place, $"{UnknownKey} '{Spelling.Shorten(entry.Key)}'; {hint}");
        }

        ReportDuplicates(map, reading);
        return value;
    }

    // A key that lost its indentation lands one level too high.
    private string? HomeOf(string key)
    {
        _innerKeys ??= _asked
            .SelectMany(asked => asked.Describe()["properties"]?.AsObject() ?? [], (asked, inner) => (asked, inner))
            .ToLookup(pair => pair.inner.Key, pair => pair.asked.Key);
        return _innerKeys[key].ToArray() is [var only] ? only : null;
    }

    // No key is required in the schema, since a file may inherit any of them.
    private static JsonObject Describe<T>(Func<Section, T> build)
    {
        var properties = new JsonObject();
        foreach (var (key, about, describe) in Ask(build))
        {
            var schema = describe();
            schema.Insert(0, "description", about);
            properties[key] = schema;
        }

        return new JsonObject { ["type"] = "object", ["additionalProperties"] = false, ["properties"] = properties };
    }

    private static List<(string Key, string About, Func<JsonObject> Describe)> Ask<T>(Func<Section, T> build)
    {
        var section = new Section(null);
        build(section);
        return section._asked;
    }
}
