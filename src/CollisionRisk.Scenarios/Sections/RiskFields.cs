using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>risk</c> section, and the keys that it shares with regression and calibration files.</summary>
internal static class RiskFields
{
    public static Harm[] AllHarms { get; } =
        Pairs(Enum.GetValues<Consequence>(), Enum.GetValues<Accident>(),
            (consequence, accident) => new Harm(consequence, accident));

    public static Field<Cause> CauseKey { get; } = Fields.Choice(
        Pairs(Tiers.First, Enum.GetValues<Instigator>(), (accident, instigator) => new Cause(accident, instigator)), NameOf);

    public static Field<Harm> HarmKey { get; } = Fields.Choice(AllHarms, NameOf);

    /// <summary>Each of the first with each of the second.</summary>
    public static T[] Pairs<TFirst, TSecond, T>(TFirst[] firsts, TSecond[] seconds, Func<TFirst, TSecond, T> join)
    {
        var pairs = new T[firsts.Length * seconds.Length];
        for (var index = 0; index < pairs.Length; index++)
        {
            pairs[index] = join(firsts[index / seconds.Length], seconds[index % seconds.Length]);
        }

        return pairs;
    }

    public static string NameOf(Cause cause) => $"{Fields.NameOf(cause.Accident)}/{Fields.NameOf(cause.Instigator)}";

    public static string NameOf(Harm harm) => $"{Fields.NameOf(harm.Consequence)}/{Fields.NameOf(harm.Accident)}";

    /// <summary>The names of a factor's levels, for those that have the same ones on every waterway.</summary>
    public static string[] LevelNames(Factor factor) => factor switch
    {
        Factor.OwnClass or Factor.OtherClass => Levels.ClassNames,
        Factor.Proximity =>
        [
            "clear", "meeting", "overtaking_by_4kn", "overtaking_by_3kn", "overtaking_by_2kn", "overtaking_by_1kn",
            "meeting_in_overtaking_lane", "within_8_cables", "within_4_cables",
        ],
        Factor.Visibility => Levels.VisibilityNames,
        Factor.Current => Levels.CurrentNames,
        Factor.LocalTraffic => Levels.LocalTrafficNames,
        Factor.Reliability => Levels.ReliabilityNames,
        Factor.OwnType or Factor.OtherType => [.. Enum.GetValues<Hazard>().Select(hazard => Fields.NameOf(hazard))],
        _ => ["no", "yes"],
    };

    /// <summary>Its scales by zone hold what was written, and are filled out against the waterway later.</summary>
    public static Field<RiskDraft> Risk(Names names)
    {
        var secondTierKey = Fields.Choice(
            Array.FindAll(Pairs(Tiers.First, Tiers.Second, (first, second) => (first, second)), pair => pair.first != pair.second),
            pair => $"{Fields.NameOf(pair.first)}/{Fields.NameOf(pair.second)}");
        var shares = Fields.List(Fields.Share, Tiers.SeverityCount, Tiers.SeverityCount).Where(CommonFields.ProblemWithShares);
        var range = Fields.List(Fields.Number(0, 1e12), 2, 2)
            .Where(pair => pair[0] > pair[1] ? "the low end is above the high end" : null)
            .Select(pair => (pair[0], pair[1]));
        return Section.Of(section => new RiskDraft(
            section.Optional(
                "regressions", Fields.OneOrMore(RegressionsFile.Regressions.OrInlinedFile()).Seen(SeenBy.Study), [],
                "Files whose regressions replace the published ones."),
            section.Required("scales", Scales(names).Seen(SeenBy.Study), "The value from 0 (best) to 1 (worst) of each level."),
            section.Required(
                "accident_rates", Table(CauseKey, Fields.Number(0, 1)).Seen(SeenBy.Study),
                "Historical accidents per transit, by accident/instigator."),
            section.Optional(
                "rates_length", Fields.Measure(Quantity.Length, 100, 1e6).OrNull().Seen(SeenBy.Study), null,
                "The length of the transit that those rates are for, to apply them by the mile; Istanbul's is 16.4 nm."),
            section.Required(
                "second_tier", Table(secondTierKey, Fields.Share).Seen(SeenBy.Study),
                "The chance that one accident brings on another, by first/second."),
            section.Required(
                "severity_shares", Table(HarmKey, shares).Seen(SeenBy.Study),
                "Historical [low, medium, high] shares, by consequence/accident."),
            section.Required(
                "impacts", ForEach<Severity, (double, double)>(range, "The [low, high] ends of its impact.").Seen(SeenBy.Study),
                "The impact of each severity."),
            section.Required("physical", PhysicalFields.Physical.Seen(SeenBy.Physical), "The figures of the physical model.")));
    }

    public static Field<IReadOnlyDictionary<TKey, T>> Table<TKey, T>(Field<TKey> key, Field<T> value)
        where TKey : notnull => Fields.Keyed(key, value).Select(IReadOnlyDictionary<TKey, T> (entries, reading) =>
    {
        var table = new Dictionary<TKey, T>();
        for (var index = 0; index < entries.Count; index++)
        {
            table[entries[index].Key] = entries[index].Value;
        }

        return table.Count == entries.Count ? table : reading.Fail<Dictionary<TKey, T>>("one entry is given under two spellings");
    });

    private static Field<T[]> ForEach<TEnum, T>(Field<T> value, string about)
        where TEnum : struct, Enum =>
        Section.Of(section =>
            Array.ConvertAll(Enum.GetValues<TEnum>(), member => section.Required(Fields.NameOf(member), value, about)));

    private static Field<double[]> ScaleOf(Factor factor) =>
        Section.Of(section =>
            Array.ConvertAll(LevelNames(factor), level => section.Required(level, Fields.Share, "From 0 to 1.")));

    private static Field<ScalesDraft> Scales(Names names) => Section.Of(section => new ScalesDraft(
        section.Required("vessel_class", ScaleOf(Factor.OwnClass), "For both own_class and other_class."),
        section.Required("proximity", ScaleOf(Factor.Proximity), "Of the nearest transit ship."),
        section.Required("visibility", ScaleOf(Factor.Visibility), "By visibility."),
        section.Required("current", ScaleOf(Factor.Current), "By the current's speed, and whether it sets with the ship."),
        section.Required("local_traffic", ScaleOf(Factor.LocalTraffic), "By the local vessels in the slice."),
        section.Required("zone", names.PerDirection(Fields.OneOrMore(Fields.Share)), "One value for each zone, or one for all."),
        section.Required("reliability", ScaleOf(Factor.Reliability), "By age and flag. No published regression uses it."),
        section.Required(
            "vessel_type", ForEach<Consequence, double[]>(ScaleOf(Factor.OwnType), "By type."),
            "For own_type and other_type, by consequence."),
        section.Required(
            "consequence_zone", Fields.OneOrMore(Fields.Share), "The zone's value in the consequence regressions.")));
}
