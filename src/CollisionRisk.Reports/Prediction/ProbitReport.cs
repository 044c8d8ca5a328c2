using CollisionRisk.Files;
using CollisionRisk.Models.Regression;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Prediction;
using ScottPlot;

namespace CollisionRisk.Reports.Prediction;

/// <summary>The tables and report of <c>predict probit</c>, after Debnath's Table 4.2.</summary>
internal static class ProbitReport
{
    public const string ModelName = "probit.csv";

    private static readonly double[] ShownDcpaCables = [1, 5, 10];

    public static void WriteTables(ProbitStudy study, OutputFolder output)
    {
        if (study.IsUsable)
        {
            output.WriteText(ModelName, study.ToCsv());
        }

        output.WriteTable(
            new TableSchema<(SurveyedGroup Group, Coefficient Item)>("coefficients")
                .Integer("size_class", row => row.Group.SizeClass)
                .Text("period", row => row.Group.Period)
                .Coefficients(row => row.Item, "z"),
            study.Groups.SelectMany(group => group.Fit.Slopes.Concat(group.Fit.Thresholds).Select(item => (group, item))));
    }

    public static object Headline(ProbitStudy study) => new
    {
        Groups = study.Groups.Select(group => new
        {
            group.SizeClass,
            group.Period,
            Answers = group.Fit.Observations,
            group.Fit.LogLikelihood,
            group.Fit.NullLogLikelihood,
            MckelveyZavoinaRSquared = group.Fit.McKelveyZavoinaRSquared,
        }),
    };

    public static string[] Answer(ProbitStudy study, string modelPath = ModelName) =>
    [
        $"Fitted {Show.Series(study.Groups.Select(group => group.Name))} to "
        + $"{Show.Count(study.Groups.Sum(group => group.Fit.Observations))} answers.",
        study.IsUsable
            ? $"To use the result: collision-risk ais conflicts TRACKS --probit {modelPath}. Other classes keep Debnath's values."
            : $"No {ModelName} is written, because no fit gives risk scores.",
    ];

    public static HtmlReport Build(ProbitStudy study, string source)
    {
        IReadOnlyList<string> Row(string name, Func<ProbitFit, string> cell) =>
            [name, .. study.Groups.Select(group => cell(group.Fit))];
        static string Estimate(Coefficient term) => $"{Show.Fixed(term.Value, 4)} ± {Show.Fixed(term.StdError, 4)}";
        var report = new HtmlReport("Pilots' perception of collision risk", $"From {source}")
            .Answer(Answer(study))
            .Warnings(study.Warnings)
            .Table(
                ["Estimate ± standard error", .. study.Groups.Select(group => $"Class {group.SizeClass}, {group.Period}")],
                [
                    Row("DCPA (cables)", fit => Estimate(fit.Slopes[0])),
                    Row("TCPA (minutes)", fit => Estimate(fit.Slopes[1])),
                    .. study.Groups[0]
                    .Fit.Thresholds.Select((_, i) => Row($"Threshold {i + 1}", fit => Estimate(fit.Thresholds[i]))),
                    [
                        "Serious above a severity of",
                        .. study.Groups.Select(group => Show.Number(group.IsUsable ? group.Probit.SeriousSeverity : null)),
                    ],
                    Row("Answers", fit => Show.Count(fit.Observations)),
                    Row("Log-likelihood, null", fit => Show.Fixed(fit.NullLogLikelihood, 1)),
                    Row("Log-likelihood", fit => Show.Fixed(fit.LogLikelihood, 1)),
                    Row("Likelihood ratio", fit => Show.Fixed(fit.LikelihoodRatio, 1)),
                    Row("p of the ratio", fit => RegressionDisplay.PValue(fit.LikelihoodRatioPValue)),
                    Row("McKelvey and Zavoina's R²", fit => Show.Fixed(fit.McKelveyZavoinaRSquared, 3)),
                ])
            .Note("As in the thesis, answers count as independent, though each pilot gives many.");
        foreach (var group in study.Groups.Where(group => group.IsUsable))
        {
            report.Figure(
                RiskCurves(group),
                $"Risk for {group.Name}: this survey (solid) and Debnath's Singapore pilots (dashed).");
        }

        return report;
    }

    private static Chart RiskCurves(SurveyedGroup group)
    {
        var plot = new Chart("TCPA (min)", "Collision risk C (0 to 1)");
        double[] minutes = [.. Enumerable.Range(0, 81).Select(step => step / 4.0)];
        foreach (var (series, cables) in ShownDcpaCables.Index())
        {
            plot.Series(
                series, minutes.Select(tcpa => new Coordinates(tcpa, group.Probit.Risk(cables, tcpa))),
                $"DCPA {Show.Count(cables)} {(cables == 1 ? "cable" : "cables")}");
            plot.Add.ScatterLine(
                minutes, Array.ConvertAll(minutes, tcpa => group.Published.Risk(cables, tcpa)), Look.Colour(series))
                .LinePattern = LinePattern.Dashed;
        }

        return plot.FromZero();
    }
}
