using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Comparisons;

internal static class ComparisonCharts
{
    /// <summary>No risk can fall by more than all of it, however wide its interval.</summary>
    private const double LeastPercent = -100;

    /// <summary>Each scenario's change of risk with its interval, one to a row.</summary>
    public static Chart Ranking(Comparison comparison)
    {
        var rows = comparison.Others.Reverse().ToArray();
        var plot = new Chart("Change of mean slice risk against the base (%)", "")
        {
            Rows = Array.ConvertAll(rows, result => result.Scenario.Name + (result.IsSound ? "" : " *")),
            HeightPx = 26,
        };
        plot.Add.VerticalLine(0, 1, Colors.Gray);
        (string Name, Color Colour, MarkerShape Shape)[] kinds =
        [
            ("Less risk", Look.Colour(0), MarkerShape.FilledCircle),
            ("More risk", Look.Colour(1), MarkerShape.FilledSquare),
            ("No detectable difference", Colors.Gray, MarkerShape.OpenCircle),
        ];
        foreach (var kind in rows.Select((result, row) => (Risk: comparison.Find(result, Contrast.SliceRisk)!, Row: row))
            .GroupBy(each => !each.Risk.IsDetected ? 2 : each.Risk.Paired.Change.Mean > 0 ? 1 : 0).OrderBy(kind => kind.Key))
        {
            var (name, colour, shape) = kinds[kind.Key];
            var points = kind.Select(each => (X: PercentOf(each.Risk), Y: new Bar(each.Row, each.Row, each.Row))).ToList();
            AddPoints(plot, points, colour, shape, name);
        }

        if (rows.Any(result => !result.IsSound))
        {
            plot.Legend.ManualItems.Add(new LegendItem { LabelText = "* Queues keep growing, or ships jam" });
        }

        plot.Axes.AutoScale();
        plot.Axes.SetLimitsY(-0.7, rows.Length - 0.3);
        return plot;
    }

    public static Chart RiskAgainstDelay(Comparison comparison)
    {
        var plot = new Chart("Mean wait of all ships (h)", "Change of mean slice risk (%)") { HeightPx = 300 };
        double Hours(RunResult result) => result.MeanWaitMin().Mean / 60;

        // One growing queue would otherwise squeeze all the other scenarios against the axis.
        var least = comparison.Results.Min(Hours);
        var isLogarithmic = least > 0 && comparison.Results.Max(Hours) > 8 * least;
        double X(double hours) => isLogarithmic ? Math.Log10(Math.Max(hours, least / 2)) : Math.Max(hours, 0);
        plot.Add.HorizontalLine(0, 1, Colors.Gray);
        var (baseX, baseName) = (X(Hours(comparison.Base)), comparison.Base.Scenario.Name);
        plot.Dots([new Coordinates(baseX, 0)], Look.Ink, 15, baseName, MarkerShape.Asterisk);
        foreach (var (index, result) in comparison.Others.Index())
        {
            var (hours, half) = (Hours(result), comparison.Find(result, Contrast.Wait)!.Paired.Difference.HalfWidth / 60 ?? 0);
            AddPoints(
                plot,
                [(new Bar(X(hours - half), X(hours), X(hours + half)), PercentOf(comparison.Find(result, Contrast.SliceRisk)!))],
                Look.Colour(index), Look.Shape(index, result.IsSound), result.Scenario.Name);
        }

        plot.Axes.Margins(0.1, 0.15);
        plot.XTicks = isLogarithmic ? Ticks.Logarithmic : Ticks.Linear;
        if (!isLogarithmic && plot.Axes.GetLimits() is { Left: < 0, Right: var right })
        {
            plot.Axes.SetLimitsX(-0.015 * right, right);
        }

        return plot;
    }

    public static Chart AlongTheWaterway(Comparison comparison, RunResult[] results)
    {
        var sliceCount = comparison.Base.Settings.Waterway.SliceCount;
        var plot = new Chart("Slice (number)", "Change of slice risk (%)") { HeightPx = 220 };
        plot.Add.HorizontalLine(0, 1, Colors.Gray);
        foreach (var (index, result) in results.Index())
        {
            IEnumerable<Estimate> changes = Enumerable.Range(1, sliceCount)
                .Select(slice => comparison.Find(result, Contrast.SliceRisk, $"{slice}")!.Paired.Change);
            RiskSections.AddBand(
                plot, [.. changes], 1, share => Math.Max(LeastPercent, 100 * share), index, result.Scenario.Name);
        }

        plot.Axes.AutoScale();
        return plot.Numbered(sliceCount);
    }

    private static Bar PercentOf(Contrast contrast)
    {
        var change = contrast.Paired.Change;
        return new(
            Math.Max(LeastPercent, 100 * (change.Low ?? change.Mean)), 100 * change.Mean, 100 * (change.High ?? change.Mean));
    }

    private static void AddPoints(Chart plot, List<(Bar X, Bar Y)> points, Color colour, MarkerShape shape, string name)
    {
        points.RemoveAll(point => !double.IsFinite(point.X.Low + point.X.High + point.Y.Low + point.Y.High));
        foreach (var (x, y) in points)
        {
            plot.Add.Line(x.Low, y.Middle, x.High, y.Middle).LineStyle = new LineStyle(1.5f, colour);
            plot.Add.Line(x.Middle, y.Low, x.Middle, y.High).LineStyle = new LineStyle(1.5f, colour);
        }

        plot.Dots(points.Select(point => new Coordinates(point.X.Middle, point.Y.Middle)), colour, 10, name, shape);
    }

    private readonly record struct Bar(double Low, double Middle, double High);
}
