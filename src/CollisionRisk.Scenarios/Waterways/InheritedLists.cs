using System.Globalization;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>Keeps what a base says of each gate or zone with its place, when gates or zones are added or taken away.</summary>
internal static class InheritedLists
{
    private static readonly string[] ByGate = ["lane_by_gate", "depth", "lag"];
    private static readonly string[] ByZone = ["risk.scales.zone", "risk.scales.consequence_zone"];

    /// <summary>
    /// Each new gate takes the values of the nearest old one, and gates' numbers follow. Gates that have only moved keep their
    /// own, and another waterway takes nothing over.
    /// </summary>
    public static YamlMap OnGates(YamlMap basis, Waterway before, Waterway after)
    {
        var (oldOf, newOf) = (Nearest(after, before), Nearest(before, after));
        var isRenumbered = after.Gates.Count != before.Gates.Count
            || after.Gates.Where((gate, index) => gate == before.Gates[oldOf[index]] && index != oldOf[index]).Any();
        if (!isRenumbered || oldOf[0] >= oldOf[^1] || !GeoBox.Around(before.GateEnds).Meets(GeoBox.Around(after.GateEnds)))
        {
            return basis;
        }

        int Renumbered(int gate) => gate >= 1 && gate <= newOf.Length ? newOf[gate - 1] + 1 : gate;
        var listed = (YamlMap)Rewrite(basis, "", (key, list) =>
            key == "between_gates" ? list with
            {
                Items = [.. list.Items.Select(
                    item => item is YamlScalar gate && int.TryParse(gate.Text, CultureInfo.InvariantCulture, out var number)
                    ? gate with { Text = $"{Renumbered(number)}" }
                    : item)],
            }
            : ByGate.Contains(key) ? Picked(list, before.Gates.Count, oldOf)
            : list);
        return InheritedPlaces.WithPlaces(
            listed, place => Landmark.Parse(place)?.Gate is { } gate ? $"gate {Renumbered(gate)}" : place);
    }

    /// <summary>Each zone takes the values of its namesake, or else of the old zone that held its middle.</summary>
    public static YamlMap OnZones(YamlMap basis, YamlMap changed, Waterway before)
    {
        if (WaterwayFields.LayoutOf(changed) is not { } after
            || !GeoBox.Around(before.GateEnds).Meets(GeoBox.Around(after.GateEnds)))
        {
            return changed;
        }

        int[] oldOf =
            [.. after.Zones.Select(zone => before.Zones.Select(old => old.Name).ToList().IndexOf(zone.Name) is >= 0 and var same
            ? same
            : before.ZoneOf(
                (int)((zone.FirstSlice - 1 + zone.LastSlice) / 2.0 / after.SliceCount * before.SliceCount) % before.SliceCount))];
        return ByZone.Where(path => changed.At(path) is not null && ReferenceEquals(basis.At(path), changed.At(path)))
            .Aggregate(changed, (root, path) =>
                YamlMerge.Set(root, path, Rewrite(root.At(path)!, "", (_, list) => Picked(list, before.Zones.Count, oldOf))));
    }

    private static int[] Nearest(Waterway from, Waterway to) => [.. from.Centreline.GateMidpoints
        .Select(middle => to.Centreline.Plane.ToPlane(from.Centreline.Plane.ToGeo(middle)))
        .Select(middle => to.Centreline.GateMidpoints.Index().MinBy(other => (other.Item - middle).Length).Index)];

    private static YamlList Picked(YamlList list, int count, int[] indices) =>
        list.Items.Count == count ? list with { Items = [.. indices.Select(index => list.Items[index])] } : list;

    // A list is known by its key, also where a direction's name stands between them.
    private static YamlNode Rewrite(YamlNode node, string key, Func<string, YamlList, YamlList> rewrite) => node switch
    {
        YamlMap map => map with
        {
            Entries = [.. map.Entries.Select(entry =>
                entry with { Value = Rewrite(entry.Value, key == "lane_by_gate" ? key : entry.Key, rewrite) })],
        },
        YamlList list => rewrite(key, list),
        _ => node,
    };
}
