using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Runs;

/// <summary>The two models side by side, and where the physical model's accidents happen.</summary>
internal static class PhysicalSections
{
    private const string NotAssessed = "not assessed";
    private const float LargestDotPx = 26;
    private const float LeastDotPx = 2.5f;
    private const int MapPx = 440;

    public static void Add(HtmlReport report, RunResult result)
    {
        report.Heading("Accidents by two models").Paragraph(
            "The study's model rests on Istanbul's experts and is calibrated to history. The physical model counts the meetings, "
                + "bends and hazards of the simulated passages, and predicts accidents with no tuning. Neither is the truth, and they "
                + "are never added.");
        AddByKind(report, result);
        AddMaps(report, result);
        report.Table(
                ["Accident", "Mechanism", "Candidates a year", "Predicted a year"],
                result.PhysicalAccidents.Select(row => (string[])
                [
                    Words.Capital(row.Accident), Words.Capital(Words.Of(row.Mechanism)), Show.Number(row.CandidatesPerYear.Mean),
                    Show.Interval(row.PerYear),
                ]))
            .Note("Candidates are the accidents that would happen if ships sailed blind, missed every turn and mended nothing."
                + (result.Of(figures => figures.Physical.CollisionsWithBoats).Mean is > 0 and var withBoats
                    ? $" Local boats are in {Show.Percent(withBoats / result.PhysicalOf(Accident.Collision).Mean)} of the collisions."
                    : ""))
            .Subheading("What the physical model cannot see")
            .List([.. PhysicalStory.Basis(result), .. PhysicalStory.Limits(result)]);
    }

    private static void AddByKind(HtmlReport report, RunResult result)
    {
        var borrowed = BorrowedRates.Of(result.Scenario);
        string History(Accident accident) => HistoryPerYear(result, accident) is { } perYear && !borrowed.Contains(accident)
            ? Show.Number(perYear)
            : Show.Missing;
        report.Table(
                ["A year", "History", "Study's model", "Physical: predicted", "Physical: calibrated"],
                Tiers.First.Select(accident => (string[])
                [
                    Words.Capital(PhysicalStory.Plural(accident)), History(accident),
                    Show.Interval(result.Of(figures => figures.Risk.FirstTierPerYear(accident))),
                    result.Prepared.Geometry.Assesses(accident) ? Show.Interval(result.PhysicalOf(accident)) : NotAssessed,
                    result.PhysicalFactorOf(accident) is { } factor && result.Prepared.Geometry.Assesses(accident)
                        ? $"{Show.Number(factor * result.PhysicalOf(accident).Mean)} (× {Show.Number(factor, 2)})"
                        : Show.Missing,
                ]))
            .Note("History is the scenario's rate per transit at this traffic. The calibrated figure is the prediction times the "
                + "factor that calibrate froze, so only the prediction is a test of the model.");
    }

    // Counts or geometry given to calibrate replace the scenario's rates.
    private static double? HistoryPerYear(RunResult result, Accident accident) =>
        result.Scenario.Calibration is { } calibration
            && (calibration.Counted.ContainsKey(accident) || (accident == Accident.Collision && calibration.HasGeometricCollisions))
            ? null
            : result.VesselsPerYear.Mean * result.Settings.Risk.RatePerTransit.Where(rate => rate.Key.Accident == accident)
                .Sum(rate => rate.Value)
                * result.Settings.Risk.PerMeanTransit(
                    accident, result.Of(figures => figures.Risk.WholeTransitsPerYear).Mean / result.VesselsPerYear.Mean);

    private static void AddMaps(HtmlReport report, RunResult result)
    {
        var byMap = result.PhysicalPlaces.ToLookup(place => place.Peril.Accident == Accident.Collision);
        report.Markup("<div class=\"panels\">");
        foreach (var places in byMap.OrderByDescending(group => group.Key))
        {
            var (map, most) = (new MapChart(result.Settings.Waterway), places.Max(place => place.PerYear));
            foreach (var (series, peril) in places.GroupBy(place => place.Peril).OrderByDescending(peril => peril.Sum(place => place.PerYear)).Index())
            {
                var (colour, shape) = (Look.Colour(series == 0 ? 1 : series == 1 ? 0 : series), Look.Shape(series));
                foreach (var place in peril.OrderByDescending(place => place.PerYear))
                {
                    if (LargestDotPx * (float)Math.Sqrt(place.PerYear / most) is >= LeastDotPx and var sizePx)
                    {
                        map.Plot.Dots([map.At(place.Place)], colour.WithAlpha(0.7), sizePx, "", shape);
                    }
                }

                map.Plot.Legend.ManualItems.Add(new LegendItem
                {
                    LabelText = Words.Capital(Words.Of(peril.Key.Mechanism)) + (peril.Key.Accident == Accident.Ramming ? ", ramming" : ""),
                    MarkerStyle = new MarkerStyle(shape, 10, colour),
                });
            }

            map.AddTo(
                report,
                (places.Key ? "Predicted collisions, along the centreline." : "Where ships are predicted to strike.")
                    + $" A mark's area is its accidents: the largest is {Show.Number(most, 2)} a year.",
                MapPx);
        }

        report.Markup("</div>");
    }
}
