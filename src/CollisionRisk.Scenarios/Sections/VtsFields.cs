using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using static CollisionRisk.Scenarios.Sections.CommonFields;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>vts</c> section.</summary>
internal static class VtsFields
{
    private const int MaxLimits = 10;

    public static Field<VtsSettings> Vts(Names names) => Section.Of(section => new VtsSettings
    {
        Direction = section.Optional(
            "direction", Policy(names), new TwoWayPolicy(), "When each direction may go; two_way if unset."),
        GapS = section.Optional(
            "gap", names.PerDirection(Duration), Names.Both(0.0), "The least time behind any ship from the same end."),
        GapSlackS = section.Optional(
            "gap_slack",
            names.PerDirection(VariateFields.Of(Quantity.Duration, 0, Units.SecondsPerDay)).Select(ByDirection<Variate>? (slack) => slack),
            null,
            "Time or distribution: what ships lose beyond the gap before the next follows."),
        DayOnly = section.Optional("day_only", Ships(names), ShipSelector.None, "Ships that pass only in daylight."),
        DaylightOverrunS = section.Optional(
            "daylight_overrun", Duration, 0, "How long after sunset such a ship may still be inside."),
        NightOnly = section.Optional("night_only", Ships(names), ShipSelector.None, "Ships that enter only at night."),
        MeetingBans = section.Optional(
            "meeting_bans", Fields.List(Ban(names), 0, 20).OrNone([]), [], "Ships that may not meet."),
        LongestTurnS = section.Optional(
            "longest_turn", Duration, 4 * Units.SecondsPerHour,
            "How long a class waits before opposing ships that it may not meet are held for it; 4 h if unset."),
        VisibilityLimits = section.Optional(
            "visibility_limits", Fields.List(Visibility(names), 0, MaxLimits).OrNone([]), [], "What poor visibility stops."),
        CurrentLimits = section.Optional(
            "current_limits", Fields.List(Current(names), 0, MaxLimits).OrNone([]), [], "What a strong current stops."),
        WindLimits = section.Optional(
            "wind_limits", Fields.List(Wind(names), 0, MaxLimits).OrNone([]), [], "What a strong wind stops."),
        UnderKeelClearance = section.Optional(
            "under_keel_clearance", UnderKeel, null,
            "A ship enters only if it will have this all the way: 1 m, or 10% of its draught."),
        LeastHeadwayMps = section.Optional(
            "least_headway", Speed.OrNull(), null, "A ship enters only if it can make this over the ground against the current."),
        Closures = section.Optional(
            "closures", Fields.List(ClosureFields.Closure(names), 0, ClosureFields.MaxClosures).OrNone([]), [],
            "Dated, repeating or random times when ships may not enter."),
        Convoys = section.Optional(
            "convoys", Fields.List(Convoy(names), 0, 24).OrNone([]), [],
            "Daily times on the local clock; their ships enter only then."),
        WaitingPlaces = section.Optional(
            "waiting_places", WaitingPlaces(names).OrNone([]), [],
            "Zones where a ship may stop until opposing ships have passed."),
        Pilots = section.Defaulted("pilots", Escort(names), "Who takes a pilot, and how many there are."),
        Tugs = section.Defaulted("tugs", Escort(names), "Who takes a tug, and how many there are."),
    });

    /// <summary>Reports each rule that needs something which the scenario does not give.</summary>
    public static void CheckNeeds(ScenarioSettings settings, Reading scenario)
    {
        void Refuse(bool isUnmet, string path, string cause)
        {
            if (isUnmet)
            {
                scenario.Child(path, scenario.Node.At(path)!).Report(cause);
            }
        }

        var (vts, waterway) = (settings.Vts, settings.Waterway);
        Refuse(
            vts.UnderKeelClearance is not null && waterway.DepthByGateM is null, "vts.under_keel_clearance",
            "give waterway.depth, the fairway's charted depth");
        Refuse(vts.WindLimits.Count > 0 && settings.Weather.Wind is null, "vts.wind_limits", "give weather.wind, a rose");
    }

    private static Field<DirectionPolicy> Policy(Names names)
    {
        static void Named(Section section, string name) =>
            section.Required("policy", Fields.Choice((name, 0)), "One of day_night, windows and two_way.");
        static Func<YamlNode, bool> Is(string name) => node => (node as YamlMap)?.TextOf("policy") == name;
        var twoWay = Section.Of(DirectionPolicy (section) =>
        {
            section.Required(
                "policy", Fields.Choice(("two_way", 0), ("day_night", 0), ("windows", 0)),
                "One of day_night, windows and two_way.");
            return new TwoWayPolicy();
        }).Select((policy, reading) =>
            Is("two_way")(reading.Node) ? policy : reading.Fail<DirectionPolicy>("write the policy in snake_case"));
        var windows = Section.Of(DirectionPolicy (section) =>
        {
            Named(section, "windows");
            return new WindowsPolicy(
                section.Required("windows", Windows(names), "Daily windows on the local clock; outside them, ships wait."),
                section.Optional("applies_to", Ships(names), ShipSelector.All, "The ships that keep to them; all if unset."));
        });
        var dayNight = Section.Of(DirectionPolicy (section) =>
        {
            Named(section, "day_night");
            return new DayNightPolicy(
                section.Required(
                    "big", names.ClassList, "Classes whose queues set the directions, and that go one way at a time by night."),
                section.Optional(
                    "convoy", names.ClassList, [], "Big classes that by night go only in their direction's first turn."),
                section.Optional(
                    "reversal", Fields.Measure(Quantity.Duration, 0, 6 * Units.SecondsPerHour), 2 * Units.SecondsPerHour,
                    "The time that plans allow for clearing the waterway; 2 h if unset."),
                section.Optional(
                    "least_share", Fields.Measure(Quantity.Share, 0, 0.5), 0.2,
                    "The least of a day or night planned for either direction; 20% if unset."));
        });
        return twoWay.Or(Is("windows"), windows).Or(Is("day_night"), dayNight)
            .Or(node => node is YamlScalar, Fields.Choice<DirectionPolicy>(("two_way", new TwoWayPolicy())));
    }

    private static Field<IReadOnlyList<DirectionWindow>> Windows(Names names)
    {
        static bool Holds(DirectionWindow window, double clockS) => window.SinceOpeningS(clockS) < window.DurationS;
        return Fields.List(Section.Of(section => ReadWindow(section, names)), 1, 48)
            .Where(windows =>
                windows.Any(window => windows.Count(other => Holds(other, window.FromS)) > 1) ? "the windows overlap" : null);
    }

    private static Field<double> ClockTime => Fields.Text.Select((text, reading) =>
        text.Split(':') is [var hours, { Length: 2 } minutes] && byte.TryParse(hours, out var hour)
            && byte.TryParse(minutes, out var minute)
        && minute < 60 && (60 * hour) + minute <= 24 * 60
            ? ((60 * hour) + minute) * Units.SecondsPerMinute % Units.SecondsPerDay
            : reading.Fail<double>($"expected a time of day such as 06:30, found '{text}'"));

    private static DirectionWindow ReadWindow(Section section, Names names) => new(
        section.Required("from", ClockTime, "Such as 06:00."),
        section.Required("to", ClockTime, "The time of the last entry."),
        section.Required("direction", names.DirectionOrBoth, "A direction's name, or both."));

    private static Field<Convoy> Convoy(Names names) => Section.Of(section => new Convoy(
        ReadWindow(section, names),
        section.Optional("ships", Ships(names), ShipSelector.All, "The ships that go with it; all if unset."),
        section.Optional("at_most", Fields.Integer(1, 100_000), int.MaxValue, "The most that it takes.")));

    private static Field<IReadOnlyList<WaitingPlace>> WaitingPlaces(Names names) => Fields
        .OneOrMore(Section.Of(section => new WaitingPlace(
                section.Required("zone", names.Zone, "Where it is."),
                section.Optional("room", Fields.Integer(1, 100_000), int.MaxValue,
                    "For this many ships each way; any number if unset.")))
            .Or(node => node is YamlScalar, names.Zone.Select(zone => new WaitingPlace(zone, int.MaxValue))))
        .Where(places => places.DistinctBy(place => place.Zone).Count() < places.Count ? "a zone is named twice" : null);

    private static Field<MeetingBan> Ban(Names names) => Section.Of(section => new MeetingBan(
            section.Optional("classes", names.ClassList, null!, "Ships of these classes..."),
            section.Optional("meet_no", names.ClassList, null!, "...meet no ship of these."),
            section.Optional("zones", Fields.OneOrMore(names.Zone), [],
                "Where; if unset, all but waiting places and open water."))
    {
        CombinedBeamOverM = section.Optional(
            "combined_beam_over", Length.OrNull(), null,
            "Only ships whose beams add up to more; of any class, if none is named."),
        CombinedDraughtOverM = section.Optional("combined_draught_over", Length.OrNull(), null, "Or whose draughts do."),
    })
        .Where(ban => !ban.IsBySize && (ban.Classes is null || ban.Others is null)
            ? $"'{(ban.Classes is null ? "classes" : "meet_no")}' {Section.IsMissing} "
                + "(ships of 'classes' meet no ship of 'meet_no')"
            : null)
        .Select(ban => ban with { Classes = ban.Classes ?? names.AllClasses, Others = ban.Others ?? names.AllClasses });

    private static Field<UnderKeelClearance?> UnderKeel => Fields.Measure(Quantity.Length, 0, 50)
        .Select(UnderKeelClearance? (fixedM) => new(fixedM, 0))
        .Or(node => node is YamlScalar { Text: [.., '%'] }, Fields.Share.Select(UnderKeelClearance? (share) => new(0, share)))
        .OrNone(null);

    private static Field<WindLimit> Wind(Names names) => Section.Of(section => new WindLimit(
        section.Required("above", Speed, "The wind speed over which the limit holds."),
        section.Optional("hold", Ships(names), ShipSelector.All, "The ships that wait; all if unset.")));

    private static Field<VisibilityLimit> Visibility(Names names) => Section.Of(section => new VisibilityLimit(
        section.Required("below", Length, "The visibility under which the limit holds."),
        section.Optional("hold", Ships(names), ShipSelector.None, "The ships that wait."),
        section.Optional("one_way", Fields.Flag, false, "Whether the rest go one way at a time.")));

    private static Field<CurrentLimit> Current(Names names) => Section.Of(section => new CurrentLimit(
        section.Required("above", Speed, "The current, where it is strongest, over which the limit holds."),
        section.Required("hold", Ships(names), "The ships that wait.")));

    private static Field<EscortSettings> Escort(Names names) => Section.Of(section => new EscortSettings(
        section.Optional(
            "count",
            Fields.Integer(0, 1000).Select(count => (int?)count)
                .Or(node => node is YamlScalar { Text: "unlimited" }, Fields.Choice<int?>(("unlimited", null))),
            null, "On duty; unlimited if unset."),
        section.Optional("compulsory", Ships(names), ShipSelector.None, "Ships that must take one."),
        section.Optional("on_request", Fields.Flag, true, "Whether ships that ask for one get one; true if unset."),
        section.Optional(
            "transfer", Duration, Units.SecondsPerHour, "The time for an idle one to reach the other end; 1 h if unset.")));
}
