using CollisionRisk.Files;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Sweeps;
using ScottPlot;

namespace CollisionRisk.Reports.Experiments;

/// <summary>The report of <c>sweep</c>.</summary>
internal static class SweepReport
{
    private const int MostInputsDrawn = 6;
    private const int MostRows = 60;

    public static string Describe(SweepPlan plan) =>
        plan.File.Design switch { SobolDesign => "A Sobol design", LatinHypercube => "A Latin hypercube", _ => "A grid" }
        + $" of {Show.Count(plan.PointCount)} {(plan.PointCount == 1 ? "point" : "points")} on {plan.Study.Base.Name}"
        + (plan.File.Ignorance is null ? "" : $", under {Show.Count(plan.File.Draws)} draws of the risk model")
        + $", each {StudyDisplay.Runs(plan.Study.Base)}: {Show.Count(plan.RunCount)} runs.";

    public static HtmlReport Build(SweepResult result, IEnumerable<string> warnings)
    {
        var study = result.Plan.Study;
        var report = new HtmlReport(
            $"Sweep: {study.Name}", $"{study.Description}{(study.Description.Length > 0 ? ". " : "")}{Describe(result.Plan)}")
            .Answer(SweepStory.Paragraphs(result)).Warnings(warnings).Note(StudyDisplay.Caveat)
            .ExplainClasses(study.Base.Settings);
        if (result.Plan.File.Ignorance is { } ignorance)
        {
            AddUncertainty(report, result, ignorance);
        }

        if (study.Inputs.Count > 1)
        {
            AddIndices(report, result);
        }

        if (study.Inputs.Count > 0)
        {
            AddResponses(report, result);
        }

        report.Heading("Points").Table(
            ["Point", .. study.Inputs.Select(input => input.Path),
                .. StudyOutput.Main.Select(each => Words.Capital(each.Label)), "Standing"],
            result.Points.Take(MostRows).Select(point => (string[])
            [
                $"{point.Number}",
                .. study.Inputs.Zip(point.Values, StudyDisplay.Setting),
                .. StudyOutput.Main.Select(output => StudyDisplay.Value(output, point.Runs.Of(output))),
                StudyDisplay.Standing(point.Runs),
            ]))
            .Note((result.Points.Length > MostRows ? $"These are the first {MostRows}; the table 'points' has all. " : "")
                + "Intervals are 95% over replications.");
        return InputsSection.Add(report, study.Base);
    }

    private static void AddIndices(HtmlReport report, SweepResult result)
    {
        report.Heading("Which inputs matter");
        if (result.Sensitivities.Length == 0)
        {
            report.Paragraph(result.Plan.File.Design is LatinHypercube
                ? "A Latin hypercube gives no Sobol indices. For those, choose 'design: sobol' or a grid."
                : "There are no Sobol indices, because points lack figures or no output varies.");
            return;
        }

        report.Paragraph(
            "A first-order Sobol index is the share of an output's variance that an input causes alone. The total index adds its "
                + "interactions with the others. Both depend on the ranges chosen. " + (result.Plan.File.Design is SobolDesign
                    ? "The 95% intervals resample the design; more samples narrow them."
                    : "They are exact for this grid, and the 95% intervals resample the replications, so "
                        + "with fewer than about 10 they are too narrow."))
            .Panels(result.Sensitivities.GroupBy(each => each.Output).Select(group =>
                (IndexPlot([.. group.OrderByDescending(each => each.Index.Total.Value).Take(10).Reverse()]),
                    $"Sobol indices for {group.Key.Label}")));
    }

    private static Chart IndexPlot(Sensitivity[] rows)
    {
        var plot = new Chart($"Share of the variance of {rows[0].Output.Label} (0 to 1)", "")
        {
            Rows = Array.ConvertAll(rows, row => row.Input.Path),
            HeightPx = 34,
        };
        (string Name, double Offset, Func<SobolIndex, Spread> Of)[] kinds =
            [("first-order", 0.14, each => each.First), ("total", -0.14, each => each.Total)];
        foreach (var (colour, (name, offset, of)) in kinds.Index())
        {
            foreach (var (y, spread) in rows.Select(row => of(row.Index)).Index().Where(row => double.IsFinite(row.Item.Low)))
            {
                var bar = plot.Add.Line(spread.Low, y + offset, spread.High, y + offset);
                (bar.LineWidth, bar.LineColor) = (2, Look.Colour(colour));
            }

            plot.Points(rows.Select((row, y) => (of(row.Index).Value, y + offset)), colour, name);
        }

        plot.Axes.AutoScale();
        plot.Axes.SetLimits(
            Math.Min(-0.03, plot.Axes.GetLimits().Left), Math.Max(1.03, plot.Axes.GetLimits().Right), -0.6, rows.Length - 0.4);
        return plot;
    }

    private static void AddResponses(HtmlReport report, SweepResult result)
    {
        var inputs = result.Plan.Study.Inputs;
        report.Heading("Responses").Paragraph(
            "Each dot is a point, and each orange cross one whose queues keep growing or whose ships jam. Blue is the mean "
            + "over the other inputs. Its band is the 95% interval of its shape, without the luck that a replication brings "
            + "to every point."
            + (inputs.Count > MostInputsDrawn ? $" Only {MostInputsDrawn} inputs are drawn: the strongest, where that is "
                + "known." : ""));
        foreach (var (index, input) in inputs.Index()
            .OrderByDescending(
                each => result.Sensitivities.Where(found => found.Input == each.Item).Sum(found => found.Index.Total.Value))
            .Take(MostInputsDrawn))
        {
            report.Subheading(input.Path).Panels(StudyOutput.Main.Select(output =>
                (ResponsePlot.Of(result, index, output), $"{Words.Capital(output.Label)} against {input.Path}")));
        }
    }

    private static void AddUncertainty(HtmlReport report, SweepResult result, RiskIgnorance ignorance)
    {
        string?[] drawn =
        [
            ignorance.Coefficients
                ? "Each regression coefficient, from its published standard error. Their covariances are unpublished, so they "
                    + "are drawn independently, which may make the ranges too wide or too narrow."
                : null,
            ignorance.ScaleRange > 0
                ? $"Each scale value, within an assumed {Show.Percent(ignorance.ScaleRange)} of itself, with the levels kept in "
                    + "order."
                : null,
            ignorance.HistoryTransits > 0
                ? $"The historical rates and shares, from their counts in {Show.Count(ignorance.HistoryTransits)} transits."
                : null,
            ignorance.DrawsPhysical ? "the physical model's figures, from risk.physical.ranges; it is not calibrated" : null,
        ];
        report.Heading("Chance and ignorance")
            .Paragraph(
                "Chance is the luck of arrivals and weather, which more replications average out. Ignorance is what is not "
                + $"known of the risk model. Each of {Show.Count(result.Plan.File.Draws)} draws was calibrated anew on the base, "
                + "and drew:")
            .List(drawn.OfType<string>())
            .Table(
                ["The base's", "Mean", "95% by chance", "95% by ignorance", "SD between replications", "SD between draws"],
                result.UncertainFigures.Where(each => each.Change is null).Select(each =>
                {
                    string Value(double value) => StudyDisplay.Value(each.Output, value);
                    return (string[])[
                        each.Output.Label, Value(each.Level.Mean), StudyDisplay.Range(each.Level.ByChance, Value),
                        StudyDisplay.Range(each.Level.ByIgnorance, Value), Value(each.Level.ChanceSd),
                        each.Output.IsWait ? "0" : Value(each.Level.IgnoranceSd)];
                }))
            .Note("Ignorance of the traffic, the rules and the form of the model is not in these ranges.");
        var changes = result.UncertainFigures.Where(each => each.Change is not null).ToList();
        if (changes.Count == 0)
        {
            return;
        }

        string Name(SweepPoint point) => string.Join(", ", point.Values.Select(value => Spelling.Shorten(value!.Label)));
        static string Range(Spread spread) => StudyDisplay.Range(spread, share => Show.Change(share, 1), least: -1);
        report.Heading("Does the benefit survive?")
            .Ranges(
                changes.Where(each => each.Output == StudyOutput.Accidents && each.Point.Runs.IsSound)
                    .Select(each => (each.Point, Both: each.Change!.ByBoth)).Where(each => double.IsFinite(each.Both.Low))
                    .Select(each => new RangeRow(
                        Name(each.Point), 100 * Math.Max(-1, each.Both.Low), 100 * each.Both.High, 100 * each.Both.Value)),
                "Change in accidents a year (%)",
                "The change from the base at each stable point, with its 95% range through chance and ignorance together. "
                    + $"Rows give {Show.Series(result.Plan.Study.Inputs.Select(input => input.Path))}.",
                [0])
            .Table(
                [string.Join(", ", result.Plan.Study.Inputs.Select(input => input.Path)), "Figure", "Change", "By chance",
                    "By both", "Draws of that sign", "Verdict"],
                changes.Take(MostRows).Select(each => (string[])[
                    Name(each.Point), each.Output.Label, Show.Change(each.Change!.Mean, 1), Range(each.Change.ByChance),
                    Range(each.Change.ByBoth), Show.Percent(each.Change.ShareOfDrawsAgreeing), SweepStory.VerdictOf(each)]))
            .Note("Each point is paired with the base under the same draw, ships and weather. The table 'benefits' has every "
                + "point.");
    }
}
