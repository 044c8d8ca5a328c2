using CollisionRisk.Models.Traffic;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Validation;

namespace CollisionRisk.Reports.Recordings;

/// <summary>A validation in plain words, with what disagrees first.</summary>
internal static class ValidationStory
{
    private const int MostLines = 12;
    private const double Unlikely = 0.05;

    public static IEnumerable<string> Answer(ValidationOutcome outcome)
    {
        var (study, all) = (outcome.Study, outcome.Collisions[^1]);
        if (!study.CarriesItsTraffic)
        {
            yield return "The scenario fails: its rules cannot carry its traffic, so ships that never get in are missing from "
                + "the measures below.";
        }

        yield return study.Misses.Count == 0
            ? $"Nothing disagrees: all {study.Compared} measures lie in their simulated 95% ranges."
            : $"Outside their simulated 95% ranges: {study.Misses.Count} of {study.Compared} measures, among them "
                + $"{Show.Series(study.Misses.Select(miss => Title(miss.Measure.Kind)).Distinct().Take(4))}. "
                + Chance(study);
        yield return $"The median range spans a factor of {Show.Number(study.MedianWidthFactor, 2)}. The mean interval score of "
            + $"the logarithms is {Show.Number(study.MeanLogIntervalScore, 3)}: it rises with both width and misses, so of two "
            + "scenarios judged on the same days, the lower is better.";
        yield return (outcome.HoldOut is { } split
            ? $"The scenario was fitted on {HoldOut.Describe(split.Fitted)} and judged on {HoldOut.Describe(split.Judged)}"
            : $"The scenario {study.Scenario.Name} was judged on {HoldOut.Describe(study.Input.Days)}")
            + $" ({Show.Count(study.Input.Recording.Counted.Count)} transits), against {study.Periods} simulated periods of that "
            + "length. " + (study.DayToDay is { } days
                ? $"The ranges allow for a fit on {Show.Number(days.FittedDays, 2)} days, and for days that differ by "
                    + $"{Show.Percent(days.TrafficShare)} in traffic and {Show.Percent(days.SpeedShare)} in speed."
                : "The ranges allow for chance alone, since it has no day_to_day.");
        if (all.IsInPublishedRange is { } isInRange)
        {
            yield return $"The accident model's {Show.Number(all.AccidentModel)} collisions a year, over "
                + $"{Show.Number(all.Candidates)} recorded candidates, imply a causation probability of "
                + $"{Show.Number(all.ImpliedCausation, 2)}: "
                + $"{(isInRange ? "within" : all.ImpliedCausation > CollisionCheck.GreatestPublished ? "above" : "below")} the "
                + $"published {Show.Number(CollisionCheck.LeastPublished, 2)} to "
                + $"{Show.Number(CollisionCheck.GreatestPublished, 2)}.";
        }
    }

    public static IEnumerable<string> Warnings(ValidationOutcome outcome)
    {
        var study = outcome.Study;
        if (study.FittedDays.Count > 0)
        {
            yield return (study.FittedDays.Count >= study.Input.Days.Count
                ? "This is the recording that the scenario was fitted on"
                : $"The scenario was fitted on part of this recording ({HoldOut.Describe(study.FittedDays)})")
                + ", so agreement is no validation. Judge it on other days, or use --hold-out.";
        }

        if (study.IsTooShort)
        {
            yield return "The recording is too short to tell much: for "
                + $"{study.Judged.Count(each => each.Verdict == Verdict.TooShortToTell)} measures, half or twice the simulated "
                + "figure would also be in range. About 30 transits each way show a factor of two in traffic, and 400 show 10%.";
        }

        if (study.Periods < JudgedMeasure.FewestForRanks)
        {
            yield return $"Ranges from {study.Periods} periods assume normal distributions; --replications "
                + $"{JudgedMeasure.FewestForRanks} needs no such assumption.";
        }

        foreach (var warning in study.Input.Warnings)
        {
            yield return warning;
        }
    }

    /// <summary>The table of misses that the terminal shows.</summary>
    public static IEnumerable<string> MissLines(ValidationStudy study) => study.Misses.Take(MostLines)
        .Select(miss => $"  {miss.Measure.Name,-42} recorded {Figure(miss.Recorded)}, simulated {Range(miss)}")
        .Concat(study.Misses.Count > MostLines ? [$"  and {study.Misses.Count - MostLines} more"] : []);

    public static string Range(JudgedMeasure row) =>
        double.IsNaN(row.Low) ? Show.Missing : $"{Figure(row.Low)} to {Figure(row.High)}";

    public static string Figure(double value) =>
        Math.Abs(value - Math.Round(value)) < 1e-9 ? Show.Count(value) : Show.Number(value);

    public static string Label(Measure measure) => string.Join(", ", ((string?[])
    [
        Words.Capital(Title(measure.Kind)) + Unit(measure.Kind),
        measure.Direction,
        measure.Sector is null ? null : Labels.Area(measure.Sector),
        measure.Type?.Label().Replace('_', '-'),
    ]).OfType<string>());

    public static string Title(string kind) => kind switch
    {
        Measures.PartWayTransits => "part-way transits",
        Measures.ShortHeadway => "short headways",
        Measures.Headway => "median headway",
        Measures.TransitTime => "transit time",
        Measures.Speed => "mean speed",
        Measures.SpeedSpread => "spread of speeds",
        Measures.Lateral => "offset to starboard",
        Measures.LateralSpread => "lateral spread",
        Measures.LocalDistance => "local traffic",
        Measures.Candidates => "candidates",
        _ => kind,
    };

    private static string Chance(ValidationStudy study) => 1.0 / (study.Periods + 1) > Unlikely
        ? "So few periods cannot say whether chance explains that."
        : (study.ChanceOfAsManyMisses <= Unlikely ? "That is more than chance explains" : "Chance could explain that many")
            + $": about {Show.Percent(study.ChanceOfAsManyMisses)} of the scenario's own periods miss as often.";

    private static string Unit(string kind) => kind.Split('_') switch
    {
        [.., "transits"] => "",
        [.., "year"] => " a year",
        [_, .., var unit] => $" ({unit})",
        _ => "",
    };
}
