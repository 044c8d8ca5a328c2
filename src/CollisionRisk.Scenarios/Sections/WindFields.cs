using CollisionRisk.Domain;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using static CollisionRisk.Scenarios.Sections.CommonFields;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>weather.wind</c> section.</summary>
internal static class WindFields
{
    private const double MemoryS = 12 * Units.SecondsPerHour;

    private static readonly string[] Points = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    /// <summary>The rose may stand alone.</summary>
    public static Field<WindRose> Wind => Section.Of(section => new WindRose(
            section.Required("rose", Rose, "Where the wind comes from, how often and how fast."),
            section.Optional(
                "memory", Fields.Measure(Quantity.Duration, 60, Units.SecondsPerYear), MemoryS,
                "The time over which its correlation falls to 0.37; 12 h if unset.")))
        .Or(node => node is YamlList, Rose.Select(sectors => new WindRose(sectors, MemoryS)));

    private static Field<IReadOnlyList<WindSector>> Rose => Fields
        .List(
            Section.Of(section => new WindSector(
                section.Required("from", Bearing, "A point of the compass such as SW, or degrees."),
                section.Required("share", Fields.Share, "Of the time."),
                section.Required("speed", VariateFields.Of(Quantity.Speed, 0, 150 * Knot), "Such as 15 kn, or a distribution."))),
            1,
            200)
        .Where(sectors => ProblemWithShares(sectors.Select(sector => sector.Share)));

    private static Field<double> Bearing => Fields.Number(0, 360).Or(
        node => node is YamlScalar { Text: [var first, ..] } && char.IsLetter(first),
        Fields.IndexAmong(Points).Select(point => 360.0 * point / Points.Length));
}
