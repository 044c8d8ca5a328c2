using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;
using NetTopologySuite.Geometries;
using NodaTime;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>The keys of a waterway.</summary>
internal static class WaterwayFields
{
    public const int MaxGates = 500;
    public const int MaxSlices = 200;

    private const double ChartReachDeg = 0.2;

    /// <summary>[latitude, longitude] in degrees.</summary>
    public static Field<GeoPoint> Point { get; } = Fields.List(Fields.Number(-180, 180), 2, 2)
        .Where(pair => Math.Abs(pair[0]) > 89 ? $"latitude {pair[0]} is impossible; are latitude and longitude swapped?" : null)
        .Select(pair => new GeoPoint(pair[0], pair[1]));

    public static Field<Waterway> Waterway { get; } = Section.Of(section => new Draft(
            section.Optional("name", Fields.Text.Seen(SeenBy.Nothing), "Waterway", "Shown in reports."),
            section.Required(
                "gates", Gates.Seen(SeenBy.Gates), "Lines across the waterway in order, or a table or map file of them."),
            section.Optional(
                "directions", Directions.Seen(SeenBy.Nothing), ["forward", "reverse"],
                "Names for sailing from the first gate, and towards it."),
            section.Optional(
                "time_zone", TimeZone.Seen(SeenBy.Both), DateTimeZone.Utc,
                "The zone of clock times, such as Europe/Istanbul; UTC if unset."),
            section.Optional(
                "slices", Fields.Integer(1, MaxSlices).Seen(SeenBy.Nothing), 0,
                "Equal lengths at which risk is evaluated; one a sector if unset."),
            section.Optional(
                "slice_one_at", SliceOrder.Seen(SeenBy.Nothing), Direction.Forward, "The end from which slices are numbered."),
            section.Optional("zones", ZoneFields.Zones.Seen(SeenBy.Both), [],
                "Each name's two ends, as [gate 2, 12.5 km], or its [first, last] slice."),
            section.Optional(
                "shoreline", Fields.File.Select(ShorelineFile.Read).OrNone([]).Seen(SeenBy.Physical), [], "A map file of land."),
            section.Optional("chart", ChartFields.Chart.Seen(SeenBy.Physical), null,
                "Depths, land and structures: a map file, or a list of them."),
            section.Optional(
                "banks", Fields.Choice<Banks>().Select(banks => (Banks?)banks).Seen(SeenBy.Physical), null,
                "What ships ground on where there is no chart; the shoreline if unset."),
            section.Optional(
                "depth", Fields.OneOrMore(Fields.Measure(Quantity.Length, -20, 12_000)).OrNone([]).Seen(SeenBy.Rules), [],
                "The fairway's charted depth: one value, or one for each gate."),
            section.Optional("open_water", Fields.OneOrMore(Fields.Text).OrNone([]).Seen(SeenBy.Both),
                [], "Zones where ships pass abreast freely, or all."),
            section.Optional(
                "places", Fields.Named(Point, MaxGates).OrNone([]).Seen(SeenBy.Nothing),
                [], "Names for maps, each at [latitude, longitude].")))
        .Select(Build);

    /// <summary>The gates, slices and zones of a scenario that has yet to be checked. Null where they are faulty.</summary>
    public static Waterway? LayoutOf(YamlMap scenario)
    {
        var keys = scenario["waterway"] as YamlMap ?? new YamlMap(scenario.Place, []);
        var reading = new Reading(
            keys with
            {
                Entries =
                [.. keys.Entries.Where(entry => entry.Key is "gates" or "slices" or "slice_one_at" or "zones")]
            }, "", []);
        var waterway = Waterway.Read(reading);
        return reading.Problems.Count == 0 ? waterway : null;
    }

    private static Field<IReadOnlyList<Gate>> Gates => Fields
        .List(Section.Of(gate => new Gate(
            gate.Required("from", Point, "One end, as [latitude, longitude]."),
            gate.Required("to", Point, "The other end."))), 2, MaxGates)
        .Select((gates, reading) =>
        {
            foreach (var (index, cause) in GateChecks.Problems(gates))
            {
                reading.Report(((YamlList)reading.Node).Items[index].Place, cause);
            }

            return gates;
        })
        .OrInlinedFile();

    private static Field<IReadOnlyList<string>> Directions => Fields.List(Fields.Text, 2, 2).Where(names =>
        Spelling.Key(names[0]) == Spelling.Key(names[1]) || names.Contains("all")
            ? "expected two different names, neither 'all'"
            : null);

    private static Field<Direction> SliceOrder =>
        Fields.Choice(("first_gate", Direction.Forward), ("last_gate", Direction.Reverse));

    private static Field<DateTimeZone> TimeZone => Fields.Text.Select((id, reading) =>
        DateTimeZoneProviders.Tzdb.GetZoneOrNull(id)
        ?? reading.Fail<DateTimeZone>(
            $"unknown time zone '{Spelling.Shorten(id)}'; {Spelling.Suggest(id, DateTimeZoneProviders.Tzdb.Ids)}"));

    private static Waterway Build(Draft draft, Reading reading)
    {
        var sliceCount = draft.SliceCount > 0 ? draft.SliceCount : Math.Min(draft.Gates.Count - 1, MaxSlices);
        (sliceCount, var zones) = draft.Zones.Count == 0
            ? (sliceCount, [new Zone(draft.Name, 1, sliceCount)])
            : ZoneFields.Resolve(
                draft.Zones, new Centreline(draft.Gates), draft.SliceCount > 0 ? sliceCount : null, draft.SliceOrder,
                reading.Child("zones", reading.Node.At("zones")!));
        CheckGround(draft, reading);
        return new Waterway
        {
            Name = draft.Name,
            Gates = draft.Gates,
            DirectionNames = new(draft.Directions[0], draft.Directions[1]),
            TimeZone = draft.TimeZone,
            SliceCount = sliceCount,
            SliceOrder = draft.SliceOrder,
            Zones = zones,
            Places = draft.Places,
            Shoreline = draft.Shoreline,
            Chart = draft.Chart,
            Banks = draft.Banks ?? (draft.Shoreline.Count > 0 ? Banks.Shoreline : Banks.None),
            DepthByGateM = draft.DepthsM.Count == 0
                ? null
                : Sections.CommonFields.OnePer(draft.DepthsM, draft.Gates.Count, "gates", reading, "depth"),
            OpenZones = draft.OpenWater.Count == 0
                ? []
                : ZonesAmong(zones).Read(reading.Child("open_water", reading.Node.At("open_water")!)),
        };
    }

    private static Field<IReadOnlyList<int>> ZonesAmong(Zone[] zones) =>
        Fields.OneOrMore(Fields.IndexAmong(Array.ConvertAll(zones, zone => zone.Name))).Or(
            node => node is YamlScalar { Text: "all" or "true" or "false" },
            Fields.Text.Select(IReadOnlyList<int> (word) => word == "false" ? [] : [.. Enumerable.Range(0, zones.Length)]));

    private static void CheckGround(Draft draft, Reading reading)
    {
        if (draft is { Banks: Banks.Shoreline, Shoreline.Count: 0 })
        {
            reading.Child("banks", reading.Node.At("banks")!).Report("there is no 'shoreline'; name its file, or write 'gates'");
        }

        var gates = GeoBox.Around([.. draft.Gates.SelectMany(gate => (GeoPoint[])[gate.From, gate.To])]);
        gates.ExpandBy(ChartReachDeg);
        if (draft.Chart is { } chart && !chart.Extents.Any(gates.Meets))
        {
            var (there, here) = (chart.Extents.First().Centre, gates.Centre);
            reading.Child("chart", reading.Node.At("chart")!).Report(
                FormattableString.Invariant($"it lies near latitude {there.Y:F2}, longitude {there.X:F2}, and the gates near ")
                + FormattableString.Invariant($"{here.Y:F2}, {here.X:F2}; are its coordinates swapped, or not in degrees?"));
        }
    }

    private sealed record Draft(
        string Name,
        IReadOnlyList<Gate> Gates,
        IReadOnlyList<string> Directions,
        DateTimeZone TimeZone,
        int SliceCount,
        Direction SliceOrder,
        IReadOnlyList<(string Name, ZoneExtent Extent)> Zones,
        IReadOnlyList<Polygon> Shoreline,
        SeaChart? Chart,
        Banks? Banks,
        IReadOnlyList<double> DepthsM,
        IReadOnlyList<string> OpenWater,
        IReadOnlyList<(string Name, GeoPoint Point)> Places);
}
