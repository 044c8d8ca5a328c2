using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>The constants that <c>calibrate</c> found, and how firmly.</summary>
internal static class CalibrationReport
{
    public static object Headline(CalibrationTargets targets, CalibrationResult result) => new
    {
        result.FittedOn,
        LargestRelativeHalfWidth = Looseness(result),
        PhysicalFactors = Peril.Accidents.ToDictionary(
            accident => Fields.NameOf(accident), accident => targets.PhysicalFactorOf(accident, result)),
        Geometric = targets.Geometric is not { } rate ? null : new
        {
            Causation = rate.Causation.Name,
            CandidatesPerYear = rate.Candidates,
            LocalCandidatesPerYear = rate.LocalCandidates,
            CollisionsPerYear = rate.Collisions,
            CollisionsPerTransit = rate.PerTransit,
        },
    };

    public static IEnumerable<string> Answer(CalibrationTargets targets, CalibrationResult result)
    {
        yield return $"The constants were fitted on {result.FittedOn}. " + (Looseness(result) is { } share
            ? $"Chance in the simulation leaves the least certain of them within {Show.Percent(share, 1)} (95%)."
            : "One replication cannot say how certain they are.");
        if (targets.Geometric is { } rate)
        {
            yield return $"In {Show.Number(rate.Days, 1)} days of simulated tracks, transit ships are in "
                + $"{Show.Number(rate.Candidates)} collision candidates a year. With {rate.Causation.Name} causation that is "
                + $"{Show.Number(rate.Collisions)} collisions a year, or {Show.Number(rate.PerTransit)} per transit."
                + (rate.LocalCandidates > 0
                    ? $" Another {Show.Number(rate.LocalCandidates)} between local boats are left out."
                    : "");
        }

        foreach (var (accident, count) in targets.Own?.Counts.OrderBy(pair => pair.Key).ToArray() ?? [])
        {
            var own = targets.Own!.RateOf(accident);
            yield return $"{Words.Capital(Words.Of(accident))}: {Show.Count(count)} in {Show.Count(targets.Own.Transits)} "
                + $"transits{(count == 0 ? ", taken as half of one," : "")} is {Show.Number(own.Value)} per transit "
                + $"(95%: {Show.Number(own.Low)} to {Show.Number(own.High)}).";
        }

        yield return "The physical model keeps its prediction, and gets a factor beside it: " + string.Join("; ", Peril.Accidents
            .Select(accident => $"{PhysicalStory.Plural(accident)} " + (targets.PhysicalFactorOf(accident, result) is { } factor
                ? $"× {Show.Number(factor)}"
                : result.PredictedPerTransit.ContainsKey(accident) ? "none, as it predicts next to none" : "none, as they are not assessed")))
            + ".";

        string[] kept =
            [.. Tiers.First.Where(accident => targets.BasisOf(accident) == "scenario").Select(accident => Words.Of(accident))];
        if (kept.Length is > 0 and < Tiers.FirstCount)
        {
            yield return $"Rates of {Show.Series(kept)} stay as the scenario has them, which is Istanbul's unless you set them.";
        }
    }

    /// <summary>For a run's story. Null unless the run was calibrated on counts.</summary>
    public static string? Uncertainty(RunResult result) => CountUncertainty.OfAll(result) is not { } all ? null
        : "That interval is only the simulation's chance. " + Uncertainty(result.Scenario, all);

    public static string Uncertainty(Scenario calibrated, Bounded level) => "The accidents counted for the calibration ("
        + Show.Series(calibrated.Calibration!.Counted.Select(pair => $"{Words.Of(pair.Key)} {Show.Count(pair.Value)}"))
        + $") leave the level between {Show.Number(level.Low)} and {Show.Number(level.High)} a year (95%).";

    /// <summary>For any story that gives accidents a year. Empty where no rate is borrowed.</summary>
    public static IEnumerable<string> Borrowed(Scenario scenario) => BorrowedRates.Of(scenario) is [_, ..] kinds
        ? [$"The rates per transit of {Show.Series(kinds.Select(accident => Words.Of(accident)))} are borrowed from Istanbul, "
            + (scenario.Settings.Risk.RelativeLength.Count > 0 ? "mile for mile, "
                : "whatever the length (see risk.rates_length), ")
            + "and may be far from this waterway's. Give your own history to calibrate --accidents."]
        : [];

    public static void WriteTable(OutputFolder output, CalibrationTargets targets, CalibrationResult result) => output.WriteTable(
        new TableSchema<Cause>("constants")
            .Text("accident", cause => Fields.NameOf(cause.Accident))
            .Text("instigator", cause => Fields.NameOf(cause.Instigator))
            .Number("rate_per_transit", cause => targets.Rates[cause])
            .Number("mean_factor", cause => result.MeanFactors[cause].Mean)
            .Number("half_width", cause => result.MeanFactors[cause].HalfWidth)
            .Number("constant", cause => result.Constants.Accidents[cause])
            .Text("basis", cause => targets.BasisOf(cause.Accident)),
        result.MeanFactors.Keys);

    public static HtmlReport Build(CalibrationTargets targets, CalibrationResult result) =>
        new HtmlReport($"Calibration of {targets.Scenario.Name}", targets.Scenario.Settings.Waterway.Name)
            .Answer(Answer(targets, result))
            .Paragraph("Each constant is the target rate over the mean of its regression's factor. Scenarios that extend this "
                + "one keep them unchanged.")
            .Table(
                ["Accident", "Instigator", "Rate per transit", "From", "Mean factor", "Constant"],
                result.MeanFactors.Select(pair => (string[])
                [
                    Words.Capital(Words.Of(pair.Key.Accident)),
                    Words.Capital(Words.Of(pair.Key.Instigator)),
                    Show.Number(targets.Rates[pair.Key]),
                    targets.BasisOf(pair.Key.Accident),
                    Show.Interval(pair.Value),
                    Show.Number(result.Constants.Accidents[pair.Key]),
                ]))
            .Heading("The physical model")
            .Table(
                ["Accident", "Target per transit", "Predicted per transit", "Factor"],
                result.PredictedPerTransit.Select(pair => (string[])
                [
                    Words.Capital(Words.Of(pair.Key)), Show.Number(targets.RateOf(pair.Key)), Show.Number(pair.Value),
                    Show.Number(targets.PhysicalFactorOf(pair.Key, result)),
                ]));

    private static double? Looseness(CalibrationResult result) =>
        result.MeanFactors.Values.Max(factor => factor.HalfWidth / factor.Mean);
}
