using System.Globalization;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using NodaTime;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>
/// The names that a scenario defines in one section and uses in others. They are null for the schema, which takes any.
/// </summary>
internal sealed record Names(string[]? DirectionNames, string[]? Classes, string[]? Zones)
{
    public static Names Unknown { get; } = new(null, null, null);

    public string[]? Streams { get; init; }

    public int GateCount { get; init; } = WaterwayFields.MaxGates;

    public DateTimeZone TimeZone { get; init; } = DateTimeZone.Utc;

    /// <summary>As written; null for the schema.</summary>
    private YamlMap? Root { get; init; }

    public Field<int> Class => IndexIn(Classes).Hinting(TypeHint);

    public Field<int> Zone => IndexIn(Zones);

    public Field<Direction> Direction => IndexIn(DirectionNames).Select(index => (Direction)index);

    /// <summary>Null for both.</summary>
    public Field<Direction?> DirectionOrBoth => Direction.Select(one => (Direction?)one)
        .Or(node => node is YamlScalar { Text: "both" }, Fields.Choice<Direction?>(("both", null)));

    public Field<string> Stream => Streams is null ? Fields.Text : Fields.Choice(Streams, name => name);

    /// <summary>Two gates' numbers, in either order. Null for <c>all</c>.</summary>
    public Field<GateSpan?> Gates => Fields.List(Fields.Integer(1, GateCount), 2, 2)
        .Where(gates => gates[0] == gates[1] ? "expected two different gates" : null)
        .Select(GateSpan? (gates) => new GateSpan(gates.Min() - 1, gates.Max() - 1))
        .Or(node => node is YamlScalar { Text: "all" }, Fields.Choice<GateSpan?>(("all", null)));

    /// <summary>In Unix seconds. It is on the waterway's clock, unless it ends in Z or an offset.</summary>
    public Field<double> Instant => Fields.Text.Select((text, reading) =>
        text is [_, _, _, _, '-', ..]
            && DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var time)
            && time.Year is >= 1900 and <= 2500
            ? LocalDateTime.FromDateTime(time).InZoneLeniently(time.Kind == DateTimeKind.Utc ? DateTimeZone.Utc : TimeZone)
                .ToInstant().ToUnixTimeSeconds()
            : reading.Fail<double>($"expected a time such as 2026-01-05 06:30, found '{Spelling.Shorten(text)}'"));

    /// <summary>Takes the names as written, so that every section can be checked even where another is faulty.</summary>
    public static Names In(YamlMap root) => new(
        root.At("waterway.directions") is YamlList { Items: [YamlScalar first, YamlScalar second] }
            ? [first.Text, second.Text]
            : ["forward", "reverse"],
        (root["classes"] as YamlMap)?.Entries.Select(entry => entry.Key).ToArray(),
        (root.At("waterway.zones") as YamlMap)?.Entries.Select(entry => entry.Key).ToArray() ?? [])
    {
        Root = root,
        Streams = (root.At("traffic.streams") as YamlMap)?.Entries.Select(entry => entry.Key).ToArray() ?? [],
        GateCount = (root.At("waterway.gates") as YamlList)?.Items.Count ?? WaterwayFields.MaxGates,
        TimeZone = DateTimeZoneProviders.Tzdb.GetZoneOrNull((root.At("waterway.time_zone") as YamlScalar)?.Text ?? "UTC")
            ?? DateTimeZone.Utc,
    };

    public static ByDirection<T> Both<T>(T value) => new(value, value);

    /// <summary>One value for both directions, or one under each direction's name.</summary>
    public Field<ByDirection<T>> PerDirection<T>(Field<T> field)
    {
        var each = DirectionNames is null
            ? Fields.Named(field).Select(_ => default(ByDirection<T>))
            : Section.Of(section => new ByDirection<T>(
                section.Required(DirectionNames[0], field, "The value for that direction."),
                section.Required(DirectionNames[1], field, "The value for that direction.")));
        return field.Select(Both).Or(node => node is YamlMap map && map["distribution"] is null, each);
    }

    public bool IsPerDirection(YamlNode node) => node is YamlMap map && map.Entries.Any(entry => DirectionNames?.Contains(entry.Key) == true);

    /// <summary>Factors by place, as one for each slice. The key ends in <c>by_place</c>, and has a twin in <c>by_slice</c>.</summary>
    public Field<IReadOnlyList<double>> ByPlace(Field<double> factor) => PlaceFactors.BySlice(factor, () => WaterwayFields.LayoutOf(Root!))
        .Select((factors, reading) => Root!.At(reading.Path.Split("by_place")[0] + "by_slice") is null
            ? factors
            : reading.Fail<double[]>("give the factors by place or by slice, not both"));

    /// <summary>A list of class names, or <c>all</c> or <c>none</c>.</summary>
    public Field<IReadOnlyList<int>> ClassList => Fields.OneOrMore(Class).OrNone([])
        .Or(
            node => node is YamlScalar { Text: "all" },
            Fields.Choice<IReadOnlyList<int>>(("all", AllClasses)));

    public IReadOnlyList<int> AllClasses => [.. Enumerable.Range(0, Classes?.Length ?? 0)];

    private static string? TypeHint(string typed) =>
        Spelling.Nearest(typed, Enum.GetValues<VesselType>().Select(type => Fields.NameOf(type))) is { } type
            ? $"a class is needed here; where ships are chosen, {{types: {type}}} chooses by type"
            : null;

    private static Field<int> IndexIn(string[]? names) =>
        names is null ? Fields.Text.Select(_ => 0) : Fields.IndexAmong(names);
}
