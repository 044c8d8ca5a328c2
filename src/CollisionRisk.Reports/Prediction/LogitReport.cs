using CollisionRisk.Files;
using CollisionRisk.Models.Regression;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Prediction;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Reports.Prediction;

/// <summary>The tables and report of <c>predict fit</c>, laid out after Debnath's Table 5.4.</summary>
internal static class LogitReport
{
    public const string ModelName = "logit.yaml";

    public static void WriteTables(LogitStudy study, OutputFolder output)
    {
        output.WriteTable(
            new TableSchema<Coefficient>("coefficients")
                .Coefficients(row => row, "z")
                .Number("odds_ratio", row => Math.Exp(row.Value))
                .Number("odds_ratio_low", row => Math.Exp(row.Low95))
                .Number("odds_ratio_high", row => Math.Exp(row.High95)),
            study.Fit.Coefficients);
        output.WriteTable(
            new TableSchema<SelectionStep>("selection").Text("dropped", row => row.Dropped).Number("aic", row => row.Aic),
            study.Fit.Steps);
        output.WriteTable(
            new TableSchema<LogitObservation>("fitted")
                .Text("area", row => row.Area)
                .Text("period", row => row.Period)
                .Number("encounters", row => row.Encounters)
                .Number("serious_conflicts", row => row.Serious)
                .Number("probability_measured", row => row.Measured)
                .Number("probability_fitted", row => row.Predicted),
            study.Observations);
    }

    public static object Headline(LogitFit fit) => new
    {
        Rows = fit.Fitted.Length,
        Areas = fit.Clusters,
        fit.LogLikelihood,
        fit.NullLogLikelihood,
        fit.LikelihoodRatio,
        fit.LikelihoodRatioPValue,
        fit.AdjustedRatioIndex,
        fit.Aic,
        fit.Dispersion,
    };

    public static string[] Answer(LogitFit fit, string modelPath = ModelName) =>
    [
        (fit.Coefficients.Count > 1
            ? $"Odds ratios for one unit: {Show.Series(fit.Coefficients.Skip(1).Select(OddsText))}."
            : "No term explains the serious conflicts better than their mean does.")
        + (fit.Steps.Count > 1 ? $" Dropped by AIC: {Show.Series(fit.Steps.Skip(1).Select(step => step.Dropped!))}." : ""),
        $"To apply the model: collision-risk predict FEATURES --model {modelPath}",
    ];

    public static HtmlReport Build(LogitStudy study, string source)
    {
        var fit = study.Fit;
        var report = new HtmlReport(
            "Logit model of serious conflicts", $"{fit.Fitted.Length} rows in {fit.Clusters} areas, from {source}")
            .Answer(Answer(fit))
            .Warnings(study.Warnings)
            .Heading("Estimates")
            .Table(
                ["Term", "Coefficient", "Robust std error", "Odds ratio", "95% interval", "z", "p"],
                fit.Coefficients.Select(IReadOnlyList<string> (term) =>
                [
                    term.Term, Show.Number(term.Value, 4), Show.Number(term.StdError), Show.Number(Math.Exp(term.Value), 4),
                    $"{Show.Number(Math.Exp(term.Low95), 4)} to {Show.Number(Math.Exp(term.High95), 4)}",
                    Show.Fixed(term.Statistic, 2),
                    RegressionDisplay.PValue(term.PValue),
                ]))
            .Note(
                "Errors are clustered by area. They take no account of the selection, "
                + "so the terms that were kept look surer than they are.")
            .Ranges(
                fit.Predictors.Columns.Zip(fit.Coefficients.Skip(1), OddsRow),
                "Odds of a serious conflict (ratio)",
                "Odds ratios with 95% intervals: for yes against no, or for one standard deviation of the feature.",
                [1],
                isLogarithmic: true)
            .Heading("Fit")
            .Tiles(
                (Show.Fixed(fit.LogLikelihood, 1), $"log-likelihood (null {Show.Fixed(fit.NullLogLikelihood, 1)})"),
                (Show.Fixed(fit.LikelihoodRatio, 1),
                    $"likelihood ratio, {RegressionDisplay.PStatement(fit.LikelihoodRatioPValue)}"),
                (Show.Fixed(fit.AdjustedRatioIndex, 3), "adjusted ratio index"),
                (Show.Fixed(fit.Aic, 1), "AIC"),
                (Show.Fixed(fit.Dispersion, 2), "dispersion"));
        var plot = new Chart("Fitted probability (0 to 1)", "Measured probability (0 to 1)");
        plot.Diagonal([.. study.Observations.SelectMany(row => new[] { row.Measured, row.Predicted })]);
        foreach (var (series, period) in study.Observations.GroupBy(row => row.Period)
            .OrderBy(period => period.Key, StringComparer.Ordinal).Index())
        {
            plot.Points(period.Select(row => (row.Predicted, row.Measured)), series, period.Key);
        }

        return report.Figure(plot,
            "Each point is an area by day or night. These are the rows that were fitted, so this is no validation.")
            .Heading("Selection")
            .Table(
                ["Step", "AIC"],
                fit.Steps.Select(IReadOnlyList<string> (step) =>
                    [step.Dropped is null ? "All terms" : $"Drop {step.Dropped}", Show.Fixed(step.Aic, 2)]));
    }

    private static string OddsText(Coefficient term) => $"{term.Term} {Show.Number(Math.Exp(term.Value), 4)}";

    private static RangeRow OddsRow(Predictor column, Coefficient term)
    {
        var isFlag = column.Values.All(value => value is 0 or 1);
        var step = isFlag ? 1 : column.Values.StandardDeviation();
        var label = isFlag ? term.Term : $"{term.Term} +{Show.Number(step, 2)}";
        return new RangeRow(label, Math.Exp(step * term.Low95), Math.Exp(step * term.High95), Math.Exp(step * term.Value));
    }
}
