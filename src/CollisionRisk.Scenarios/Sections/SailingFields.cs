using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using static CollisionRisk.Scenarios.Sections.CommonFields;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>
/// The <c>weather</c> and <c>transit</c> sections. Their lists by slice and by gate are filled out against the waterway
/// later.
/// </summary>
internal static class SailingFields
{
    private static readonly CurrentSettings StillWater = new(0, 0, Units.SecondsPerDay, [1]);

    public static Field<WeatherSettings> Weather(Names names) => Section.Of(section => new WeatherSettings(
        section.Optional("fog", Fog.OrNone(null!).Seen(SeenBy.Both), null!, "Spells of poor visibility."),
        section.Optional(
            "current", Current(names).OrNone(StillWater).Seen(SeenBy.Both), StillWater, "The current along the waterway."))
    {
        Tide = section.Optional(
            "tide", TideFields.Tide(names).OrNone(null!).Seen(SeenBy.Both), null!, "The water's level, and the tidal stream."),
        Wind = section.Optional(
            "wind", WindFields.Wind.OrNone(null!).Seen(SeenBy.Wind), null!, "A rose, for drifting and for vts.wind_limits."),
    });

    public static Field<TransitSettings> Transit(Names names) => Section.Of(section => new TransitSettings
    {
        SpeedLimitMps = section.Optional(
            "speed_limit", Headway.OrNone(double.PositiveInfinity).Seen(SeenBy.Speed), double.PositiveInfinity,
            "Through the water."),
        LeastSpeedMps = section.Optional(
            "least_speed", Headway.Seen(SeenBy.Speed), 3 * Knot, "Over the ground, against any current; 3 kn if unset."),
        SpeedBySlice = section.Optional(
            "speed_by_place",
            names.ByPlace(SpeedFactor).Select(Names.Both)
                .Or(names.IsPerDirection, names.PerDirection(names.ByPlace(SpeedFactor))).Seen(SeenBy.Speed),
            section.Optional(
                "speed_by_slice", names.PerDirection(Fields.OneOrMore(SpeedFactor)).Seen(SeenBy.Speed),
                Names.Both<IReadOnlyList<double>>([1]),
                "A factor on own speed in each slice."),
            "Or factors by zone or stretch, such as {gate 2 to gate 4: 0.8}; 1 elsewhere."),
        FollowingDistanceM = section.Optional(
            "following_distance", Fields.Measure(Quantity.Length, 0, 20_000).Seen(SeenBy.Both), 8 * Units.MetresPerCable,
            "Kept behind a slower ship; 8 cables if unset."),
        Overtaking =
            section.Optional("overtaking", Fields.Flag.Seen(SeenBy.Both), true, "Whether ships overtake at all; true if unset."),
        NoOvertakingZones = section.Optional(
            "no_overtaking_in", Fields.OneOrMore(names.Zone).OrNone([]).Seen(SeenBy.Both), [], "Zones where they do not."),
        OvertakingAdvantageMps = section.Optional(
            "overtaking_advantage", Speed.Seen(SeenBy.Both), 0.5 * Knot,
            "The least speed to spare for overtaking; 0.5 kn if unset."),
        Lanes = new ShipLanes(
            section.Optional(
                "lane_by_gate", LaneByGate(names).Seen(SeenBy.Physical), Names.Both<IReadOnlyList<double>>([0.4]),
                "The lane's offset to starboard at each gate, as a share of half the gate; 0.4 if unset."),
            section.Optional(
                "lateral", Lateral(names).Seen(SeenBy.Physical), Names.Both(Variate.Gaussian(0, 0.2)),
                "A ship's own offset from the lane, in the same measure; normal with sd 0.2 if unset.")),
        OvertakingShift = section.Optional(
            "overtaking_shift", Fields.Measure(Quantity.Share, -2, 2).Seen(SeenBy.Physical), 0.4,
            "How far to port a ship overtakes; 0.4 if unset."),
        Wander = section.Optional(
            "wander", Wander.OrNone(default).Seen(SeenBy.Physical), default, "How a ship strays from its own line."),
    });

    public static Field<ByDirection<IReadOnlyList<double>>> LaneByGate(Names names) =>
        names.PerDirection(Fields.OneOrMore(Fields.Measure(Quantity.Share, -1, 1)));

    public static Field<ByDirection<Variate>> Lateral(Names names) => names.PerDirection(VariateFields.Of(Quantity.Share, -2, 2));

    public static IReadOnlyList<double> ReadCurrentFactors(Section section, Names names) => section.Optional(
        "by_place",
        names.ByPlace(Fields.Number(-10, 10)),
        section.Optional("by_slice", Fields.OneOrMore(Fields.Number(-10, 10)), [1], "A factor for each slice."),
        "Or factors by zone or stretch, such as {gate 2 to gate 4: 1.6}; 1 elsewhere.");

    private static Field<double> SpeedFactor => Fields.Number(0.05, 5);

    private static Field<Wander> Wander => Section.Of(section => new Wander(
        section.Required("sd", Fields.Share, "The standard deviation, as a share of half the gate."),
        section.Required("every", Fields.Measure(Quantity.Length, 50, 200_000), "The distance after which it is drawn afresh."))
    {
        ByGate = section.Optional<IReadOnlyList<double>?>(
            "by_gate", Fields.OneOrMore(Fields.Number(0, 100)).Select(IReadOnlyList<double>? (factors) => factors), null,
            "A factor on sd at each gate, for tracks alone."),
    });

    private static Field<FogSettings> Fog => Section.Of(section => new FogSettings(
        section.Required("spells_per_year", Fields.Number(0, 3000), "How often a spell starts."),
        ReadProfile(section),
        section.Required("duration", VariateFields.Of(Quantity.Duration, 0, 30 * Units.SecondsPerDay), "How long one lasts."),
        section.Required("visibility", VariateFields.Of(Quantity.Length, 0, 100_000), "How far one can see during it.")));

    private static Field<CurrentSettings> Current(Names names) => Section.Of(section => new CurrentSettings(
        (section.Required("helps", names.Direction, "The direction in which it usually sets.") == Direction.Forward ? 1 : -1)
            * section.Required(
                "mean", Fields.Measure(Quantity.Speed, 0, 15 * Knot), "Its mean speed, where the slice's factor is 1."),
        section.Optional("sd", Fields.Measure(Quantity.Speed, 0, 15 * Knot), 0, "Its standard deviation."),
        section.Optional(
            "memory", Fields.Measure(Quantity.Duration, 60, Units.SecondsPerYear), Units.SecondsPerDay,
            "The time over which its correlation falls to 0.37; 1 day if unset."),
        ReadCurrentFactors(section, names)));
}
