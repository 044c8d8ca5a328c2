using System.Globalization;
using CollisionRisk.Files;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;

namespace CollisionRisk.Reports.Experiments;

/// <summary>The words, columns and figures that sweeps, capacity and searches have in common.</summary>
internal static class StudyDisplay
{
    private const double Million = 1e6;

    public static string Value(StudyOutput output, double value) =>
        output.IsWait ? Show.Minutes(value) : output.IsMoney ? Show.Number(value / Million) + " million" : Show.Number(value);

    public static string Value(StudyOutput output, Estimate estimate) =>
        output.IsMoney && double.IsFinite(estimate.Mean)
            ? Show.Interval(new Estimate(estimate.Mean / Million, estimate.HalfWidth / Million)) + " million"
        : !output.IsWait || !double.IsFinite(estimate.Mean) ? Show.Interval(estimate)
        : estimate.Mean < Show.MostMinutes ? Show.Interval(estimate) + " min"
        : Show.Interval(new Estimate(estimate.Mean / 60, estimate.HalfWidth / 60)) + " h";

    /// <summary>As it was written, or rounded where it was drawn from a distribution.</summary>
    public static string Setting(VariedInput input, InputValue? value) =>
        input.Distribution is not null && value?.Number is { } drawn
            ? value.Label.Replace(
                drawn.ToString("G8", CultureInfo.InvariantCulture), Show.Number(drawn), StringComparison.Ordinal)
            : Spelling.Shorten(value?.Label ?? "base");

    /// <summary>Waits are drawn in hours, and money in millions.</summary>
    public static double Plotted(StudyOutput output, double value) =>
        output.IsWait ? value / 60 : output.IsMoney ? value / Million : value;

    public static string Axis(StudyOutput output) => output switch
    {
        _ when output == StudyOutput.Accidents => "Accidents (per year)",
        { IsMoney: true } => Words.Capital(output.Label.Replace(" a year", " (millions per year)", StringComparison.Ordinal)),
        _ when output.Label.EndsWith(" a year", StringComparison.Ordinal) =>
            Words.Capital(output.Label.Replace(" a year", " (per year)", StringComparison.Ordinal)),
        _ when output == StudyOutput.Impact => "Impact (study's units per year)",
        _ when output == StudyOutput.Vessels => "Transits (per year)",
        _ when output == StudyOutput.StillQueued => "Waiting at the end (ships)",
        _ => $"{Words.Capital(output.Label)} ({(output.IsWait ? "h" : output == StudyOutput.Passage ? "min" : "index")})",
    };

    public static string Change(Estimate change) =>
        Show.Change(change.Mean, 1) + (change.HalfWidth is { } half ? $" ± {Show.Percent(half, 1)}" : "");

    /// <summary>A wide range is cut at the least that is possible: 0 for an amount, and -1 for a change.</summary>
    public static string Range(Spread spread, Func<double, string> show, double least = 0) =>
        double.IsNaN(spread.Low) ? Show.Missing : $"{show(Math.Max(least, spread.Low))} to {show(spread.High)}";

    /// <summary>"classes.C.gap = 25 min, vts.pilots.count = 20".</summary>
    public static string Settings(Study study, IEnumerable<InputValue?> values) => string.Join(
        ", ", study.Inputs.Zip(values, (input, value) => $"{input.Path} = {Spelling.Shorten(value?.Label ?? "as in the base")}"));

    public static string Runs(Scenario scenario) => scenario.Settings.Run is var run
        ? $"{Show.Count(run.Replications)} × {Show.Number(run.Days, 1)} days, seed {run.Seed}"
        : "";

    public static string Caveat =>
        "Accidents, impact and slice risk are the study's model's, calibrated to history. The physical model's figures are untuned "
            + "predictions, with no groundings unless there is a chart or a bank. Some inputs are assumed; the last section lists them.";

    public static string Standing(PointRuns runs) => runs.Failure is null ? WarningDisplay.Standing(runs.Warnings) : "failed";

    /// <summary>Figures two abreast, or one under another on a narrow screen.</summary>
    public static HtmlReport Panels(this HtmlReport report, IEnumerable<(Chart Plot, string Caption)> panels)
    {
        report.Markup("<div class=\"panels\">");
        foreach (var (plot, caption) in panels)
        {
            report.Figure(plot, caption, ChartLayout.NarrowPx);
        }

        return report.Markup("</div>");
    }

    public static TableSchema<T> Inputs<T>(
        this TableSchema<T> schema, Study study, Func<T, IReadOnlyList<InputValue?>> valuesOf) =>
        study.Inputs.Index().Aggregate(schema, (table, each) => each.Item.Unit is null
            ? table.Text(each.Item.Column, row => valuesOf(row)[each.Index]?.Label)
            : table.Number(each.Item.Column, row => valuesOf(row)[each.Index]?.Number));

    /// <summary>Each output's mean and half-width, and what the point was warned of.</summary>
    public static TableSchema<T> Means<T>(this TableSchema<T> schema, Scenario basis, Func<T, PointRuns> runsOf) =>
        StudyOutput.For(basis)
        .Aggregate(schema, (table, output) => table
            .Number(output.Name, row => runsOf(row).MeanOf(output))
            .Number(output.Name + "_half_width", row => runsOf(row).Of(output).HalfWidth))
        .Flag("queue_stable", row => runsOf(row).Failure is null ? runsOf(row).IsStable : null)
        .Flag("jammed", row => runsOf(row).Failure is null ? runsOf(row).IsJammed : null)
        .Warnings(row => runsOf(row).Warnings, _ => basis.Settings);
}
