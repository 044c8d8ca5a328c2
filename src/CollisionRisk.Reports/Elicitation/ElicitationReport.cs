using CollisionRisk.Models.Elicitation;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Elicitation;

namespace CollisionRisk.Reports.Elicitation;

/// <summary>The report of <c>elicit fit</c>: Ulusçu's Appendix B for each regression, and where the panel disagrees.</summary>
internal static class ElicitationReport
{
    public const string ModelName = "regressions.yaml";

    private const int MostDisputedShown = 10;

    public static IEnumerable<string> Answer(ElicitationStudy study, string modelPath = ModelName) => study.Regressions
        .Select(regression =>
        {
            var fit = regression.Panel.Fit;
            return $"{(regression.Key is null ? "The fit" : regression.Name)}: "
                + $"{fit.RegressionDf} terms explain {Show.Percent(fit.RSquared)} of the "
                + $"variation in {fit.Fitted.Length} questions; {fit.Coefficients.Skip(1).Count(term => term.PValue < 0.05)} "
                + "are significant at 5%.";
        })
        .Append(study.ModelFile is null
            ? "No model file is written, because the answers do not say which regression they are for. Add --for to name it."
            : $"To use the result, add to a scenario: risk: {{ regressions: [{modelPath}] }}, and calibrate it again.");

    public static HtmlReport Build(ElicitationStudy study, IEnumerable<string> sources)
    {
        var report = new HtmlReport("Regressions from paired comparisons",
            $"Panel of {study.ExpertCount}, {study.BlankAnswers} blank answers. From {Show.Series(sources)}")
            .Answer(Answer(study))
            .Warnings(study.Warnings);
        foreach (var regression in study.Regressions)
        {
            report.Heading(regression.Key?.Name ?? "Regression");
            AddEstimates(report, regression.Panel);
            AddFit(report, regression.Panel);
            AddDisagreement(report, regression.Panel);
        }

        return report;
    }

    private static void AddEstimates(HtmlReport report, PanelFit panel)
    {
        var fit = panel.Fit;
        var own = panel.Experts.Where(expert => panel.Experts.Count > 1 && expert.OwnFit is not null)
            .Select(expert => expert.OwnFit!).ToList();
        report
            .Tiles(
                (Show.Fixed(fit.RSquared, 3), "R²"),
                (Show.Fixed(Math.Sqrt(Math.Max(0, fit.RSquared)), 3), "R"),
                (Show.Fixed(fit.AdjustedRSquared, 3), "adjusted R²"),
                (Show.Fixed(fit.StdErrorOfEstimate, 3), "standard error of estimate"))
            .Ranges(
                fit.Coefficients.Select(
                    (term, i) => new RangeRow(
                        term.Term, term.Low95, term.High95, term.Value, own.ConvertAll(one => one.Coefficients[i].Value))),
                "Coefficient, from scale value 0 to 1 (log of the ratio)",
                "The panel's coefficients with 95% intervals. Each ring is the coefficient from one expert's answers alone.",
                [0])
            .Table(
                ["Term", "Coefficient", "Std error", "Std beta", "95% low", "95% high", "t", "p", "Variance inflation"],
                fit.Coefficients.Select(IReadOnlyList<string> (term, i) =>
                [
                    term.Term, Show.Fixed(term.Value, 3), Show.Fixed(term.StdError, 3),
                    i == 0 ? "" : Show.Fixed(fit.StandardisedBetas[i - 1], 3),
                    Show.Fixed(term.Low95, 3), Show.Fixed(term.High95, 3), Show.Number(term.Statistic),
                    RegressionDisplay.PValue(term.PValue),
                    i == 0 ? "" : Show.Fixed(panel.VarianceInflation[i - 1], 1),
                ]))
            .Note("The intercept measures a leaning towards situation 1, whatever the question. It should be near 0.");
    }

    private static void AddFit(HtmlReport report, PanelFit panel)
    {
        var fit = panel.Fit;
        static string[] Squares(string name, double sum, int df) =>
            [name, Show.Fixed(sum, 3), Show.Count(df), Show.Fixed(sum / df, 3)];
        var points = fit.Fitted.Zip(
            panel.Questions, (fitted, question) => (X: fitted / Math.Log(10), Y: question.LogMean / Math.Log(10))).ToList();
        double[] all = [.. points.SelectMany(point => new[] { point.X, point.Y })];
        var plot = new Chart("Fitted answer (ratio)", "Geometric mean of the panel's answers (ratio)");
        plot.Diagonal(all);
        plot.Points(points, 0);
        plot.XTicks = Ticks.Logarithmic;
        plot.YTicks = Ticks.Logarithmic;
        report.Subheading("Analysis of variance")
            .Table(
                ["Source", "Sum of squares", "Degrees of freedom", "Mean square", "F", "p"],
                [
                    [.. Squares("Regression", fit.RegressionSquares, fit.RegressionDf), Show.Number(fit.F),
                        RegressionDisplay.PValue(fit.FPValue)],
                    [.. Squares("Residual", fit.ResidualSquares, fit.ResidualDf), "", ""],
                    [.. Squares("Total", fit.TotalSquares, fit.Fitted.Length - 1)[..3], "", "", ""],
                ])
            .Figure(
                plot, "Each point is a question. One far from the line points to a wrong scale value or a missing interaction.");
    }

    private static void AddDisagreement(HtmlReport report, PanelFit panel)
    {
        var disputed = panel.Questions.Where(question => question.Spread is not null)
            .OrderByDescending(question => question.Spread).Take(MostDisputedShown);
        if (!disputed.Any())
        {
            return;
        }

        report.Subheading("Where the experts disagree")
            .Ranges(
                disputed.Select(question => new RangeRow(
                    $"Question {question.Name}", question.Ratios.Values.Min(), question.Ratios.Values.Max(),
                    Math.Exp(question.LogMean), [.. question.Ratios.Values])),
                "Situation 1 over situation 2 (ratio)",
                "The questions with the widest spread: each expert's answer (rings) and the geometric mean. "
                + "Where a line crosses 1, the experts differ on which situation is worse.",
                [1],
                isLogarithmic: true)
            .Table(
                ["Expert", "Answers", "Typical factor from the others", "Correlation with the others"],
                panel.Experts.OrderByDescending(expert => expert.Distance).Select(IReadOnlyList<string> (expert) =>
                    [expert.Expert, Show.Count(expert.Answers), Show.Number(expert.Distance),
                        Show.Fixed(expert.Correlation ?? double.NaN, 2)]));
    }
}
