using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>Kinds of value that several sections of a scenario use.</summary>
internal static class CommonFields
{
    public const double Knot = Units.MetresPerSecondPerKnot;

    private static readonly double[] MonthDays = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

    public static Field<double> Duration { get; } = Fields.Measure(Quantity.Duration, 0, 30 * Units.SecondsPerDay);

    public static Field<double> Length { get; } = Fields.Measure(Quantity.Length, 0, 200_000);

    public static Field<double> Speed { get; } = Fields.Measure(Quantity.Speed, 0, 100 * Knot);

    public static Field<double> Headway { get; } = Fields.Measure(Quantity.Speed, 0.5 * Knot, 100 * Knot);

    public static Field<double> Factor { get; } = Fields.Measure(Quantity.Share, 0, 100);

    public static Field<double[]?> HourProfile { get; } = Profile([.. Enumerable.Repeat(1.0, 24)]);

    public static Field<double[]?> MonthProfile { get; } = Profile(MonthDays);

    /// <summary>Also takes the word <c>none</c>.</summary>
    public static Field<T?> OrNull<T>(this Field<T> field)
        where T : struct => field.Select(T? (value) => value).OrNone(null);

    public static string? ProblemWithShares(IEnumerable<double> shares) =>
        Math.Abs(shares.Sum() - 1) <= 1e-3 ? null : $"the shares sum to {Quantity.Number.Show(shares.Sum())}, and must sum to 1";

    public static RateProfile ReadProfile(Section section) => new(
        section.Optional("by_month", MonthProfile.Seen(SeenBy.Both), null, "Twelve relative rates, from January."),
        section.Optional("by_hour", HourProfile.Seen(SeenBy.Both), null, "Twenty-four relative rates, from local midnight."));

    /// <summary>
    /// <c>all</c>, <c>none</c>, a class's name, a set of conditions, or a list of names and sets of which any may match.
    /// </summary>
    public static Field<ShipSelector> Ships(Names names, bool byClass = true)
    {
        var conditions = Section.Of(section => new ShipCondition(
            byClass ? section.Optional("classes", names.ClassList, null!, "Any of these classes.") : null,
            section.Optional("types", Fields.OneOrMore(Fields.Choice<VesselType>()), null!, "Any of these types."),
            section.Optional("dangerous", Fields.Flag.Select(flag => (bool?)flag), null, "With, or without, dangerous cargo."),
            section.Optional("longer_than", Length, 0, "A length that the ship exceeds."),
            section.Optional("up_to", Length, double.PositiveInfinity, "A length that it does not exceed."),
            section.Optional("slower_than", Speed, double.PositiveInfinity, "A speed through the water that it does not reach."),
            section.Optional("deeper_than", Length, double.NegativeInfinity, "A draught that it exceeds."),
            section.Optional("wider_than", Length, double.NegativeInfinity, "A beam that it exceeds."),
            section.Optional("streams", Fields.OneOrMore(names.Stream), null!, "Any of these streams.")))
            .Where(condition =>
                condition.LongerThanM >= condition.UpToM ? "no ship is both 'longer_than' and 'up_to' these lengths" : null);
        var item = byClass
            ? conditions.Or(node => node is YamlScalar, names.Class.Select(index => new ShipCondition([index])))
            : conditions;
        return Fields.OneOrMore(item).Select(items => new ShipSelector([.. items]))
            .Or(
                node => node is YamlScalar word && (!byClass || word.Text is "all" or "none"),
                Fields.Choice(("all", ShipSelector.All), ("none", ShipSelector.None)));
    }

    /// <summary>
    /// Checks the length of a list that has a value for each slice, gate or zone, and fills one that was left out.
    /// </summary>
    public static IReadOnlyList<double> OnePer(
        IReadOnlyList<double>? values, int count, string what, Reading reading, string path)
    {
        if (values is { Count: > 1 } && values.Count != count)
        {
            reading.Report(
                (reading.Node.At(path) ?? reading.Node).Place,
                $"{path}: expected one value for each of the {count} {what}, found {values.Count}");
        }

        return values?.Count == count ? values : [.. Enumerable.Repeat(values is [var only] ? only : 1, count)];
    }

    private static Field<double[]?> Profile(double[] spans) =>
        Fields.List(Fields.Measure(Quantity.Share, 0, 1e9), spans.Length, spans.Length)
        .Where(rates => rates.Sum() > 0 ? null : "at least one rate must be above zero")
        .Select(
            double[]? (rates) =>
                [.. rates.Select(rate => rate * spans.Sum() / rates.Zip(spans, (each, span) => each * span).Sum())])
        .OrNone(null);
}
