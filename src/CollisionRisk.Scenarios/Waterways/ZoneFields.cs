using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>A zone as written: by places, or else by its first and last slice.</summary>
internal sealed record ZoneExtent(PlacePair? Stretch, int FirstSlice = 0, int LastSlice = 0);

/// <summary>Reads a waterway's zones, and gives each slice to the one that holds its middle.</summary>
internal static class ZoneFields
{
    public static Field<IReadOnlyList<(string Name, ZoneExtent Extent)>> Zones { get; } = Fields.Named(
        Fields.List(Landmark.Field, 2, 2).Select(ends => new ZoneExtent(new PlacePair(ends[0], ends[1]))).Or(
            IsBySlices,
            Fields.List(Fields.Integer(1, WaterwayFields.MaxSlices), 2, 2)
                .Select(ends => new ZoneExtent(null, ends[0], ends[1]))),
        WaterwayFields.MaxSlices);

    public static bool IsBySlices(YamlNode zone) =>
        zone is YamlList { Items: [_, ..] ends }
            && ends.All(end => end is YamlScalar { Text: var text } && Quantity.Number.TryParse(text, out _) is null);

    /// <param name="written">At least one.</param>
    /// <param name="line">The waterway's.</param>
    /// <param name="statedSlices">Null to take one a sector, or as many more as the shortest zone needs.</param>
    /// <param name="order">Of the slices.</param>
    /// <param name="reading">Of the zones.</param>
    public static (int SliceCount, Zone[] Zones) Resolve(
        IReadOnlyList<(string Name, ZoneExtent Extent)> written, Centreline line,
        int? statedSlices, Direction order, Reading reading)
    {
        var (problemsBefore, isByPlace) = (reading.Problems.Count, written.All(zone => zone.Extent.Stretch is not null));
        Zone[] Cut(int count) => [.. written.Select(zone =>
            zone.Extent.Stretch?.InSlices(
                line, count, order, reading.Child(zone.Name, ((YamlMap)reading.Node)[zone.Name]!)) is var (from, to)
                ? new Zone(zone.Name, (int)Math.Floor(from + 0.5) + 1, (int)Math.Floor(to + 0.5))
                : new Zone(zone.Name, zone.Extent.FirstSlice, zone.Extent.LastSlice))];
        static bool IsEmpty(Zone zone) => zone.LastSlice < zone.FirstSlice;

        var sliceCount = statedSlices ?? Math.Min(line.GateChainageM.Count - 1, WaterwayFields.MaxSlices);
        var zones = Cut(sliceCount);
        if (isByPlace && reading.Problems.Count == problemsBefore && Array.Find(zones, IsEmpty) is { } lost)
        {
            var enough = Enumerable.Range(sliceCount, WaterwayFields.MaxSlices - sliceCount + 1)
                .FirstOrDefault(count => !Cut(count).Any(IsEmpty));
            if (statedSlices is not null || enough == 0)
            {
                reading.Report($"'{lost.Name}' is too short to hold any of the {sliceCount} slices; "
                    + (enough == 0 ? "make it longer" : $"{enough} slices would do"));
                return (sliceCount, zones);
            }

            (sliceCount, zones) = (enough, Cut(enough));
        }

        zones = isByPlace ? [.. zones, .. Between(zones, sliceCount, order)] : zones;
        if (reading.Problems.Count == problemsBefore && ProblemWith(zones, sliceCount, isByPlace) is { } cause)
        {
            reading.Report(cause);
        }

        return (sliceCount, zones);
    }

    // Whatever no zone holds is named after its neighbour, as a ship from the first gate meets them.
    private static IEnumerable<Zone> Between(Zone[] zones, int sliceCount, Direction order)
    {
        var (before, after) = order == Direction.Forward ? ("before", "after") : ("after", "before");
        var sorted = zones.OrderBy(zone => zone.FirstSlice).ToArray();
        return sorted.Select(
            (zone, i) => new Zone($"{before} {zone.Name}", i == 0 ? 1 : sorted[i - 1].LastSlice + 1, zone.FirstSlice - 1))
            .Append(new Zone($"{after} {sorted[^1].Name}", sorted[^1].LastSlice + 1, sliceCount))
            .Where(zone => zone.FirstSlice <= zone.LastSlice);
    }

    private static string? ProblemWith(Zone[] zones, int sliceCount, bool isByPlace)
    {
        for (var slice = 1; slice <= Math.Max(sliceCount, zones.Max(zone => zone.LastSlice)); slice++)
        {
            var holders = Array.FindAll(zones, zone => slice >= zone.FirstSlice && slice <= zone.LastSlice);
            if (holders.Length != (slice <= sliceCount ? 1 : 0))
            {
                return isByPlace ? $"'{holders[0].Name}' and '{holders[1].Name}' overlap"
                    : slice <= sliceCount
                        ? $"zones must hold each of the {sliceCount} slices once, and slice {slice} is in {holders.Length}"
                    : $"a zone reaches slice {slice}, and the last is {sliceCount}; restate the zones, or write 'zones: {{}}'";
            }
        }

        return null;
    }
}
