using System.Globalization;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>
/// Zones and factors may be given by place or by slice, and a base need not use the form that its changes do. Slice numbers
/// also mean nothing on other slices, nor distances on other gates. This restates what is inherited so that it keeps its meaning.
/// </summary>
internal static class InheritedPlaces
{
    private const string Zones = "waterway.zones";
    private const string Gates = "waterway.gates";
    private const string Slices = "waterway.slices";

    private static readonly (string BySlice, string ByPlace)[] Factors =
    [
        .. ((string[])["weather.current.", "weather.tide.stream.", "transit.speed_"])
        .Select(stem => (stem + "by_slice", stem + "by_place")),
    ];

    public static YamlMap Apply(YamlMap basis, Func<YamlMap, YamlMap> change)
    {
        var changed = WithoutDroppedZones(change(basis));
        bool IsChanged(string path) => !ReferenceEquals(basis.At(path), changed.At(path));
        if (!Factors.SelectMany(paths => (string[])[paths.BySlice, paths.ByPlace]).Concat([Zones, Gates, Slices]).Any(IsChanged)
            || WaterwayFields.LayoutOf(basis) is not { } before)
        {
            return changed;
        }

        var after = IsChanged(Gates) && changed.At(Gates) is { } gates
            ? WaterwayFields.LayoutOf(YamlMerge.Set(new YamlMap(gates.Place, []), Gates, gates)) ?? before
            : before;
        var isRecut = IsChanged(Slices) || (changed.At(Slices) is null && after.Gates.Count != before.Gates.Count);
        var restated = basis;
        if (IsChanged(Zones) && (changed.At(Zones) as YamlMap)?.Entries.Any(zone => HasSliceNumber(zone.Value)) == true)
        {
            restated = ZonesAsSlices(restated, before);
        }
        else if (isRecut && !IsChanged(Zones))
        {
            restated = ZonesAsPlaces(restated, before);
        }

        foreach (var (bySlice, byPlace) in Factors)
        {
            restated = IsChanged(bySlice) ? FactorsAsSlices(restated, before, bySlice, byPlace)
                : isRecut || IsChanged(byPlace) ? FactorsAsPlaces(restated, before, bySlice, byPlace)
                : restated;
        }

        if (after != before)
        {
            restated = WithPlaces(InheritedLists.OnGates(restated, before, after), place =>
                Landmark.Parse(place) is { Gate: null, DistanceM: > 0 and < double.PositiveInfinity and var distanceM }
                    ? Metres(distanceM * after.LengthM / before.LengthM)
                    : place);
        }

        return InheritedLists.OnZones(restated, WithoutDroppedZones(change(restated)), before);
    }

    /// <summary>Rewrites each end of every zone and stretch.</summary>
    public static YamlMap WithPlaces(YamlMap root, Func<string, string> rewrite) =>
        Factors.Select(paths => paths.ByPlace).Append(Zones).Aggregate(root, (tree, path) =>
            tree.At(path) is { } node ? Replace(tree, path, Rewritten(node, rewrite)) : tree);

    /// <summary>The same scenario in slice numbers, so that the two forms of it compare equal.</summary>
    public static YamlMap AsSlices(YamlMap root) => WaterwayFields.LayoutOf(root) is { } waterway
        ? Factors.Aggregate(
            ZonesAsSlices(root, waterway), (tree, paths) => FactorsAsSlices(tree, waterway, paths.BySlice, paths.ByPlace))
        : root;

    private static bool HasSliceNumber(YamlNode zone) =>
        zone.Leaves().Any(end => Quantity.Number.TryParse(end.Value.Text, out _) is null);

    private static YamlMap ZonesAsSlices(YamlMap root, Waterway waterway) => WithZones(root, waterway, (zone, written) =>
        written is not null && ZoneFields.IsBySlices(written) ? null : [$"{zone.FirstSlice}", $"{zone.LastSlice}"]);

    private static YamlMap ZonesAsPlaces(YamlMap root, Waterway waterway) => WithZones(root, waterway, (zone, written) =>
        written is not null && ZoneFields.IsBySlices(written)
            ? [Edge(waterway, zone.FirstSlice - 1), Edge(waterway, zone.LastSlice)]
            : null);

    private static YamlMap WithZones(YamlMap root, Waterway waterway, Func<Zone, YamlNode?, string[]?> endsOf) =>
        root.At(Zones) is YamlMap { Entries.Count: > 0 } written
            ? Replace(root, Zones, waterway.Zones.Aggregate(written, (zones, zone) =>
                endsOf(zone, written[zone.Name]) is { } ends
                    ? zones.With(zone.Name, ListOf(ends, written[zone.Name] ?? written))
                    : zones))
            : root;

    private static YamlMap FactorsAsSlices(YamlMap root, Waterway waterway, string bySlice, string byPlace) =>
        Restate(root, byPlace, bySlice, node => new Reading(node, "", []) is var reading
            && PlaceFactors.BySlice(Fields.Number(), () => waterway).Read(reading) is { } values && reading.Problems.Count == 0
                ? ListOf(values.Select(value => value.ToString("R", CultureInfo.InvariantCulture)), node)
                : null);

    private static YamlMap FactorsAsPlaces(YamlMap root, Waterway waterway, string bySlice, string byPlace) =>
        Restate(root, bySlice, byPlace, node => node switch
        {
            YamlList { Items: var values } when values.Count == waterway.SliceCount => new YamlMap(node.Place, [
                .. values.Select((value, slice) =>
                    new YamlEntry(value.Place, $"{Edge(waterway, slice)} to {Edge(waterway, slice + 1)}", value))]),
            YamlScalar or YamlList { Items.Count: 1 } =>
                new YamlMap(node.Place, []).With("start to end", node.Leaves().First().Value),
            _ => null,
        });

    // Moves a value to its other key, in each direction where it has two.
    private static YamlMap Restate(YamlMap root, string from, string to, Func<YamlNode, YamlNode?> convert)
    {
        var restated = root.At(from) switch
        {
            null => null,
            YamlMap both when Names.In(root).IsPerDirection(both) =>
                new YamlMap(both.Place, [.. both.Entries.Select(way => way with { Value = convert(way.Value) ?? way.Value })]),
            var node => convert(node),
        };
        return restated is null ? root : Replace(Replace(root, from, null), to, restated);
    }

    private static YamlNode Rewritten(YamlNode node, Func<string, string> rewrite) => node switch
    {
        YamlMap map => map with
        {
            Entries = [.. map.Entries.Select(entry => entry.Value is YamlScalar
                ? entry with { Key = RewrittenPair(entry.Key, rewrite) }
                : entry with { Value = Rewritten(entry.Value, rewrite) })],
        },
        YamlList ends => ListOf(ends.Leaves().Select(end => rewrite(end.Value.Text)), ends),
        _ => node,
    };

    private static string RewrittenPair(string key, Func<string, string> rewrite) =>
        PlacePair.Parse(key) is null ? key : string.Join(" to ", PlacePair.Places(key).Select(rewrite));

    private static YamlMap WithoutDroppedZones(YamlMap root) =>
        root.At(Zones) is YamlMap zones
            && zones.Entries.ToLookup(zone => zone.Value is YamlScalar { Text: "none" }) is var isDropped
            && isDropped.Contains(true)
            ? Replace(root, Zones, zones with { Entries = [.. isDropped[false]] })
            : root;

    // Where so many slices end.
    private static string Edge(Waterway waterway, int slices) =>
        (waterway.SliceOrder == Direction.Forward ? slices : waterway.SliceCount - slices) switch
        {
            0 => "start",
            var all when all == waterway.SliceCount => "end",
            var some => Metres(some * waterway.SliceLengthM),
        };

    private static string Metres(double distanceM) => FormattableString.Invariant($"{distanceM:0} m");

    // It keeps the comment of what it stands for.
    private static YamlList ListOf(IEnumerable<string> items, YamlNode original) => new(
        original.Place,
        [.. items.Select(item => new YamlScalar(original.Leaves().FirstOrDefault().Value?.Place ?? original.Place, item))]);

    private static YamlMap Replace(YamlMap root, string path, YamlNode? value) => path.Split('.', 2) switch
    {
        [var key, var rest] => root[key] is YamlMap inner ? root.With(key, Replace(inner, rest, value)) : root,
        _ => value is null ? root.Without(path) : root.With(path, value),
    };
}
