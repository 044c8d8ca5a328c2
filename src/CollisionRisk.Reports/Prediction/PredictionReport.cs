using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Studies.Prediction;

namespace CollisionRisk.Reports.Prediction;

/// <summary>The table and report of <c>predict</c>.</summary>
internal static class PredictionReport
{
    private const int MostRowsShown = 200;

    public static TableSchema<AreaPrediction> Table { get; } = new TableSchema<AreaPrediction>("predictions")
        .Text("area", row => row.Area)
        .Text("period", row => row.Period)
        .Text("model", row => row.Model.Name)
        .Number("probability_serious", row => row.Probability)
        .Flag("in_range", row => row.Outside.Count == 0)
        .Text("outside_range", row => row.Outside.Count == 0 ? null : string.Join("; ", row.Outside));

    public static string Answer(AreaPredictions predictions)
    {
        var worst = predictions.Rows.MaxBy(row => row.Probability)!;
        var outside = predictions.Rows.Count(row => row.Outside.Count > 0);
        return $"The highest chance that an encounter is a serious conflict is {Show.Number(worst.Probability)}, "
            + $"in {worst.Area} by {worst.Period}."
            + (outside > 0 ? $" {outside} of {predictions.Rows.Count} predictions lie outside the range of their model." : "");
    }

    public static HtmlReport Build(AreaPredictions predictions)
    {
        var ranked = predictions.Rows.OrderByDescending(row => row.Probability).ToList();
        var report = new HtmlReport("Predicted serious conflicts", $"From {predictions.Source}")
            .Answer(Answer(predictions))
            .Warnings(predictions.Warnings.Take(20))
            .Note(
                "A model describes the waterway that it was fitted on, which for Debnath's is Singapore. Elsewhere, "
                + "read it as a ranking.")
            .Ranges(
                ranked.GroupBy(row => row.Area).Select(area => new RangeRow(
                    area.Key,
                    area.Min(row => row.Probability),
                    area.Max(row => row.Probability),
                    area.FirstOrDefault(row => row.Period == AreaColumns.Day)?.Probability,
                    [.. area.Where(row => row.Period == AreaColumns.Night).Select(row => row.Probability)])),
                "Probability that an encounter is a serious conflict (0 to 1)",
                "The areas with the highest risk, by day (dot) and by night (ring).",
                [],
                isLogarithmic: true)
            .Table(
                ["Area", "Period", "Probability", "Model", "Outside its range"],
                ranked.Take(MostRowsShown).Select(IReadOnlyList<string> (row) =>
                    [row.Area, row.Period, Show.Number(row.Probability), row.Model.Name, string.Join("; ", row.Outside)]));
        foreach (var model in predictions.Rows.Select(row => row.Model).Distinct())
        {
            report.Heading(model.Name).Table(
                ["Term", "Coefficient", "Odds ratio", "Range"],
                model.Terms
                    .Select(IReadOnlyList<string> (term) =>
                        [term.Name, Show.Number(term.Coefficient, 4), Show.Number(Math.Exp(term.Coefficient), 4),
                            $"{Show.Number(term.Low)} to {Show.Number(term.High)}"])
                    .Prepend(["intercept", Show.Number(model.Intercept, 4), "", ""]));
        }

        return report;
    }
}
