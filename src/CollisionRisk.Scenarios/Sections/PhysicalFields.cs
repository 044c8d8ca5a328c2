using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using static CollisionRisk.Scenarios.Sections.CommonFields;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>risk.physical</c> section. Its defaults are in the bundled <c>risk/physical.yaml</c>.</summary>
internal static class PhysicalFields
{
    public const string Path = "risk.physical";

    public static Field<PhysicalModel> Physical => Section.Of(section =>
    {
        DoubtRanges.Ask(section);
        return new PhysicalModel(
            section.Required("causation", Causation, "The chance that a ship on course for an accident fails to avoid it."),
            section.Required("multipliers", Multipliers, "On that chance."),
            section.Required("missed_turn_share", Fields.Share, "Of ships at a bend, those that hold on across the other lane."),
            section.Required(
                "check_interval", Fields.Measure(Quantity.Duration, 1, Units.SecondsPerHour).Seen(SeenBy.Strandings),
                "The mean time between checks of a ship's position."),
            section.Required("clearance", Clearance, "The water and the air that a ship needs."),
            section.Required("drifting", Drifting.Seen(SeenBy.Strandings), "Blackouts, and what follows them."),
            section.Required("standby_tugs", StandbyTugs.Seen(SeenBy.Strandings), "Tugs that go out to a drifting ship."));
    });

    private static Field<CausationFactors> Causation => Section.Of(section => new CausationFactors(
        section.Required("head_on", Fields.Share, "For each candidate."),
        section.Required("overtaking", Fields.Share, "For each candidate."),
        section.Required("crossing", Fields.Share, "For each candidate."),
        section.Required("bend", Fields.Share, "For each candidate."),
        section.Required("grounding", Fields.Share, "For each reach and each bend."),
        section.Required("ramming", Fields.Share, "The same, against structures."),
        section.Required("factor", Factor, "Scales them all.")));

    private static Field<Multipliers> Multipliers => Section.Of(section => new Multipliers
    {
        Pilot = section.Required("pilot", Factor, "For a ship with a pilot."),
        PassengerShip = section.Required("passenger_ship", Factor, "For a passenger ship."),
        Ferry = section.Required("ferry", Factor, "For a local ferry."),
        Craft = section.Required("craft", Factor, "For other local boats."),
        Day = section.Required("day", Factor, "By day."),
        Night = section.Required("night", Factor, "By night."),
        FogBelowM = section.Required("fog_below", Length, "Below this visibility, the day's multiplier grows inversely with it."),
        FogAtMost = section.Required("fog_at_most", Factor, "The most times by which it grows."),
        Vts = section.Required("vts", Factor, "For every vessel, for the advice of a VTS."),
        Escort = section.Required("escort", Factor, "For a ship with a tug, against ground and structures."),
    });

    private static Field<Clearance> Clearance => Section.Of(section => new Clearance(
        section.Required("margin", Fields.Measure(Quantity.Length, 0, 20).Seen(SeenBy.Draught), "Water needed beyond the draught."),
        section.Required(
            "squat", Fields.Number(0, 2).Seen(SeenBy.Draught), "The block coefficient in Barrass's rule, or 0 for no squat."),
        section.Required("height", Fields.Measure(Quantity.Length, 0, 200), "A ship's height above the water is this..."),
        section.Required("height_per_length", Fields.Share, "...and this share of its length.")));

    private static Field<DriftModel> Drifting => Section.Of(section => new DriftModel
    {
        BlackoutsPerYear = section.Required("blackouts_per_year", Fields.Number(0, 100), "In a year under way."),
        PassengerBlackoutsPerYear = section.Required(
            "passenger_blackouts_per_year", Fields.Number(0, 100), "The same for passenger ships."),
        ByAge = section.Required(
            "by_age", Factors("new", "middle_aged", "old"), "On that rate, for ships under 10 years, under 20, and older."),
        ByFlag = section.Required(
            "by_flag", Factors(Array.ConvertAll(Enum.GetValues<FlagRisk>(), flag => Fields.NameOf(flag))), "The same by flag."),
        LeewayMps = section.Required(
            "leeway", Fields.Measure(Quantity.Speed, 0, 10 * Knot), "Any of eight ways, where weather.wind is not given."),
        LeewayShareOfWind = section.Required("leeway_share_of_wind", Fields.Measure(Quantity.Share, 0, 0.3), "Where it is."),
        Escort = section.Required("escort", Fields.Share, "On the chance that a ship with a tug strikes."),
        Repair = section.Required("repair_time", Repair, "Lognormal."),
        Anchoring = section.Required("anchoring", Anchoring, "When a drifting ship can anchor."),
    });

    private static Field<Repair> Repair => Section.Of(section => new Repair(
        section.Required("mean", Fields.Measure(Quantity.Duration, 1, Units.SecondsPerDay), "Such as 1 h."),
        section.Required("sd", Fields.Measure(Quantity.Duration, 0, Units.SecondsPerDay), "Its standard deviation.")));

    private static Field<Anchoring> Anchoring => Section.Of(section => new Anchoring(
        section.Required("chance", Fields.Share, "That the anchor holds."),
        section.Required("depth_in_draughts", Fields.Number(1, 100), "The water must be shallower than this."),
        section.Required("run_in_lengths", Fields.Number(0.1, 100), "The ship must drift through this much of it."),
        section.Required("without_depths", Fields.Flag, "Whether it can anchor where no depth is known.")));

    private static Field<StandbyTugs> StandbyTugs => Section.Of(section => new StandbyTugs(
        section.Required("stations", Fields.List(WaterwayFields.Point, 0, 50).OrNone([]), "Each as [latitude, longitude]."),
        section.Required("call_out", Duration, "Until a tug is under way."),
        section.Required("speed", Headway, "In a straight line to the ship."),
        section.Required("making_fast", Duration, "Once it is there."),
        section.Required("success", Fields.Share, "That a tug which is fast in time saves the ship.")));

    /// <summary>
    /// The model with each figure drawn from its range. A figure has the same rank in every scenario, so draws pair.
    /// </summary>
    /// <param name="scenario">Its YAML.</param>
    /// <param name="random">Of this draw.</param>
    /// <param name="keptPaths">Figures that a study sets itself.</param>
    public static PhysicalModel Draw(YamlMap scenario, RandomStream random, string[] keptPaths) => Physical.ReadOrThrow(
        DoubtRanges.With(
            (YamlMap)scenario.At(Path)!,
            DoubtRanges.In(scenario, Path).Where(range => !keptPaths.Contains($"{Path}.{range.Path}"))
                .Select(range => (range, range.Quantile(random.Branch(range.Path).Next())))),
        Path);

    private static Field<double[]> Factors(params string[] names) =>
        Section.Of(section => Array.ConvertAll(names, name => section.Required(name, Factor, "A factor.")));
}
