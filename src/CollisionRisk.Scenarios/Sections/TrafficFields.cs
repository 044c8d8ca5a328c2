using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using static CollisionRisk.Scenarios.Sections.CommonFields;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>traffic</c>, <c>classes</c> and <c>local_traffic</c> sections.</summary>
internal static class TrafficFields
{
    public const int MaxClasses = 40;
    public const double MaxShipsPerYear = 2_000_000;

    public static Field<TrafficDraft> Traffic(Names names) => Section.Of(section => new TrafficDraft(
            section.Optional("streams", Fields.Named(Stream(names).OrNone(null!), 200), [], "Random arrivals, by kind of ship."),
            section.Optional("recorded", Fields.File.OrNone(null!).Seen(SeenBy.Both), null!, "A CSV file of known arrivals."),
            section.Optional("arrival_factor", Factor.Seen(SeenBy.Both), 1, "Scales every stream."),
            section.Optional("size_factor", Fields.Measure(Quantity.Share, 0.1, 5).Seen(SeenBy.Both), 1,
                "Scales every ship's length, beam and draught.")))
        .Where(traffic =>
            traffic.Streams.All(stream => stream.Value is null) && traffic.RecordedFile is null
                ? "give 'streams' or 'recorded'"
                : null);

    public static Field<IReadOnlyList<VesselClass>> Classes(Names names) => Fields
        .Named(
            Section.Of(section => new VesselClass(
                "",
                section.Required(
                    "ships", Ships(names, byClass: false), "Who belongs. A ship takes the first class that matches."),
                section.Optional("priority", Fields.Integer(1, 1000), 1, "The lowest number goes first."),
                section.Optional(
                    "gap", names.PerDirection(Duration), Names.Both(0.0), "The least time between two entries from one end."),
                section.Optional(
                    "gap_shared_with", names.ClassList, [],
                    "Classes whose ships keep this gap too, from these and from each other."),
                section.Optional("arrival_factor", Factor, 1, "Scales this class's arrivals."),
                section.Optional(
                    "shared_gap_at_most", Duration, double.PositiveInfinity,
                    "The most that its ships keep behind another for a gap that is another class's."))),
            MaxClasses)
        .Where(classes => classes.Count == 0 ? "give at least one class"
            : classes.Any(named => named.Name is "all" or "none") ? "'all' and 'none' cannot name a class" : null)
        .Select(IReadOnlyList<VesselClass> (classes) => [.. classes.Select(named => named.Value with { Name = named.Name })]);

    public static Field<LocalTrafficSettings> LocalTraffic { get; } = Section.Of(section => (
            Factor: section.Optional("factor", Factor.Seen(SeenBy.Both), 1, "Scales every route."),
            ByHour: section.Optional(
                "by_hour", HourProfile.Seen(SeenBy.Both), null,
                "Twenty-four relative rates from local midnight, for routes with none."),
            Routes: section.Optional(
                "routes", Fields.Named(Route.OrNone(null!), 200).OrNone([]), [], "Ferry lines and the runs of small craft.")))
        .Select(local => new LocalTrafficSettings(local.Factor, [.. local.Routes.Where(route => route.Value is not null)
            .Select(route => route.Value with { Name = route.Name, ByHour = route.Value.ByHour ?? local.ByHour })]));

    private static Field<LocalRoute> Route => Section.Of(section => new LocalRoute(
            "",
            section.Required(
                "points",
                Fields.List(Waterways.WaterwayFields.Point, 2, Waterways.RouteFile.MaxPoints).OrInlinedFile().Seen(SeenBy.Both),
                "The route, as [latitude, longitude] points, or a map file or table that holds its line."),
            section.Optional(
                "kind", Fields.Choice(("ferry", true), ("craft", false)).Seen(SeenBy.Both), true, "Ferries carry passengers."),
            section.Required("trips_per_day", Fields.Number(0, 20_000).Seen(SeenBy.Both), "Both ways together."),
            section.Optional("speed", Headway.Seen(SeenBy.Both), 10 * Knot, "Over the ground; 10 kn if unset."),
            section.Optional(
                "length", Fields.Measure(Quantity.Length, 1, 500).Seen(SeenBy.Physical), 40, "Of a boat; 40 m if unset."),
            section.Optional("by_hour", HourProfile.Seen(SeenBy.Both), null, "Twenty-four relative rates, from local midnight."))
    {
        StatedBeamM = section.Optional(
            "beam", Fields.Measure(Quantity.Length, 0.5, 100).Select(double? (beamM) => beamM).Seen(SeenBy.Physical), null,
            "Of a boat; its length over 4.5 if unset."),
        KeepRightM = section.Optional(
            "keep_right", Fields.Measure(Quantity.Length, -2000, 2000).Seen(SeenBy.Physical), 60,
            "The mean offset to starboard; 60 m if unset."),
        ScatterM = section.Optional(
            "scatter", Fields.Measure(Quantity.Length, 0, 2000).Seen(SeenBy.Physical), 40,
            "Its standard deviation; 40 m if unset."),
    })
        .Where(route =>
            route.Points.Zip(route.Points.Skip(1), Domain.Geometry.LocalPlane.Displacement)
                .Any(leg => leg.Length is < 1 or > 200_000)
            ? "each point must lie between 1 m and 200 km from the one before"
            : null);

    private static Field<StreamDraft> Stream(Names names)
    {
        var share = names.PerDirection(Fields.Share);
        var directionShares = share.Where(shares => ProblemWithShares([shares.Forward, shares.Reverse]));
        var flags = Section.Of(section => Array.ConvertAll(Enum.GetValues<FlagRisk>(), flag =>
            section.Optional(Fields.NameOf(flag), Fields.Share, 0, "The share of flags of this risk."))).Where(ProblemWithShares);
        var ratio = VariateFields.Of(Quantity.Number, 1, 200);
        return Section.Of(section =>
        {
            var type = section.Required("type", Fields.Choice<VesselType>().Seen(SeenBy.Both), "The kind of ship.");
            var isDangerous = type is VesselType.Tanker or VesselType.GasCarrier;
            var stream = new ArrivalStream
            {
                Type = type,
                PerYear = section.Required(
                    "per_year", Fields.Number(0, MaxShipsPerYear).Seen(SeenBy.Both), "Arrivals in both directions together."),
                DirectionShares = section.Optional(
                    "directions", directionShares.Seen(SeenBy.Both), Names.Both(0.5), "Each direction's share; half if unset."),
                Spacing = section.Optional(
                    "spacing", VariateFields.Spacing.Seen(SeenBy.Both), Variate.Exponential(1),
                    "How arrivals are spread; exponential if unset."),
                Profile = ReadProfile(section),
                LengthM = section.Required(
                    "length", VariateFields.Of(Quantity.Length, 1, 600).Seen(SeenBy.Both), "Overall, such as 120 m."),
                LengthToBeam = section.Optional(
                    "length_to_beam", ratio.Seen(SeenBy.Beam), Variate.Constant(6.5), "Gives the beam; 6.5 if unset."),
                LengthToDraught = section.Optional(
                    "length_to_draught", ratio.Seen(SeenBy.Draught), Variate.Constant(19), "Gives the draught; 19 if unset."),
                UnladenDraughtShare = section.Optional(
                    "unladen_draught", Fields.Measure(Quantity.Share, 0.05, 1).Seen(SeenBy.Draught), 1,
                    "The share of that draught when unladen; all if unset."),
                BetweenGates = section.Optional(
                    "between_gates", names.Gates.Seen(SeenBy.Both), null,
                    "Such as [3, 9]: its ships use only that stretch, in either direction."),
                SpeedMps = section.Required(
                    "speed", names.PerDirection(VariateFields.Of(Quantity.Speed, 0.5 * Knot, 60 * Knot)).Seen(SeenBy.Speed),
                    "Through the water, such as 10 kn."),
                LadenSpeedShare = section.Optional(
                    "laden_speed",
                    VariateFields.Of(Quantity.Share, 0.1, 1).Select(Variate? (share) => share).Seen(SeenBy.Speed), null,
                    "The share of that speed that a laden ship makes; all if unset."),
                LengthSpeedCorrelation = section.Optional(
                    "length_speed_correlation", Fields.Number(-1, 1).Seen(SeenBy.Speed), 0, "Above zero, longer ships are faster."),
                LengthSlendernessCorrelation = section.Optional(
                    "length_slenderness_correlation", Fields.Number(-1, 1).Seen(SeenBy.Beam), 0,
                    "Above zero, longer ships have more length_to_beam."),
                AgeS = section.Optional(
                    "age", VariateFields.Of(Quantity.Duration, 0, 150 * Units.SecondsPerYear).Seen(SeenBy.Reliability),
                    Variate.Uniform(0, 30 * Units.SecondsPerYear), "0 to 30 years if unset."),
                FlagShares = section.Optional(
                    "flags", flags.Seen(SeenBy.Reliability), [0.4, 0.3, 0.3],
                    "Shares of low, medium and high risk; 40, 30 and 30% if unset."),
                DangerousShare = section.Optional(
                    "dangerous", share.Seen(SeenBy.Both), Names.Both(isDangerous ? 1.0 : 0),
                    "The share with dangerous cargo; if unset, all tankers and gas carriers."),
                LoadedShare = section.Optional(
                    "loaded", share.Seen(SeenBy.Both), Names.Both(0.5), "The share that is laden; half if unset."),
                PilotShare = section.Optional(
                    "pilot_requests", share.Seen(SeenBy.Both), default(ByDirection<double>), "The share that asks for a pilot."),
                TugShare = section.Optional(
                    "tug_requests", share.Seen(SeenBy.Both), default(ByDirection<double>), "The share that asks for a tug."),
            };
            return new StreamDraft(
                stream,
                section.Optional("lane_by_gate", SailingFields.LaneByGate(names).OrNull().Seen(SeenBy.Physical), null,
                    "As in transit, for this stream."),
                section.Optional("lateral", SailingFields.Lateral(names).OrNull().Seen(SeenBy.Physical), null,
                    "As in transit, for this stream."));
        });
    }
}
