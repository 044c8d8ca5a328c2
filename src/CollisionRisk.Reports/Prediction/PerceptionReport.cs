using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Prediction;
using MathNet.Numerics;

namespace CollisionRisk.Reports.Prediction;

/// <summary>The tables and report of <c>predict correlate</c>, after Debnath's Figures 4.5 to 4.7.</summary>
internal static class PerceptionReport
{
    public static void WriteTables(PerceptionStudy study, OutputFolder output)
    {
        output.WriteTable(
            new TableSchema<PeriodCorrelation>("correlations")
                .Text("period", row => row.Period)
                .Integer("areas", row => row.Correlation.Pairs)
                .Number("r", row => row.Correlation.R)
                .Number("r_low", row => row.Correlation.Low95)
                .Number("r_high", row => row.Correlation.High95)
                .Number("p_value", row => row.Correlation.PValue),
            study.Correlations);
        output.WriteTable(
            new TableSchema<PerceivedArea>("perceived-areas")
                .Text("area", row => row.Area)
                .Text("period", row => row.Period)
                .Number("probability_serious", row => row.Measured)
                .Number("perceived_risk", row => row.Perceived)
                .Integer("ratings", row => row.Ratings),
            study.Areas);
    }

    public static IEnumerable<string> Answer(PerceptionStudy study) => study.Correlations.Select(row =>
        $"{(row.Period == "all" ? "At all hours" : $"By {row.Period}")}, "
        + $"measured and perceived risk correlate at r = {Show.Fixed(row.Correlation.R, 2)} "
        + $"over {row.Correlation.Pairs} areas ({RegressionDisplay.PStatement(row.Correlation.PValue)}"
        + (row.Correlation is { Low95: { } low, High95: { } high }
            ? $"; 95% interval {Show.Fixed(low, 2)} to {Show.Fixed(high, 2)})."
            : ")."));

    public static HtmlReport Build(PerceptionStudy study, IEnumerable<string> sources)
    {
        var plot =
            new Chart("Measured probability of a serious conflict (0 to 1)", "Perceived risk, from safe to very high (1 to 5)");
        foreach (var (series, row) in study.Correlations.Index())
        {
            var areas = study.Areas.Where(area => area.Period == row.Period).ToList();
            double[] measured = [.. areas.Select(area => area.Measured)];
            var trend = Fit.LineFunc(measured, [.. areas.Select(area => area.Perceived)]);
            plot.Points(areas.Select(area => (area.Measured, area.Perceived)), series, row.Period);
            plot.Add.Line(measured.Min(), trend(measured.Min()), measured.Max(), trend(measured.Max()))
                .LineColor = Look.Colour(series);
        }

        return new HtmlReport("Measured and perceived risk", $"From {Show.Series(sources)}")
            .Answer(Answer(study))
            .Warnings(study.Warnings)
            .Figure(plot,
                "Each point is an area, and each line a least-squares fit. Debnath found r from 0.68 to 0.85 in Singapore.")
            .Table(
                ["Area", "Period", "Measured", "Perceived", "Ratings"],
                study.Areas.OrderByDescending(area => area.Measured).Select(IReadOnlyList<string> (area) =>
                    [area.Area, area.Period, Show.Number(area.Measured), Show.Fixed(area.Perceived, 2),
                        Show.Count(area.Ratings)]));
    }
}
