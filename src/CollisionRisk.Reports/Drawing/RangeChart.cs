using ScottPlot;

namespace CollisionRisk.Reports.Drawing;

/// <summary>One labelled interval, with a point on it and fainter points around it where there are any.</summary>
internal sealed record RangeRow(
    string Label, double Low, double High, double? Point = null, IReadOnlyList<double>? Others = null);

/// <summary>Intervals listed from top to bottom.</summary>
internal static class RangeChart
{
    public const int MostRows = 40;

    /// <param name="references">Values at which to draw a dashed line.</param>
    public static HtmlReport Ranges(
        this HtmlReport report, IEnumerable<RangeRow> all, string xLabel, string caption, double[] references,
        bool isLogarithmic = false)
    {
        var rows = all.Take(MostRows + 1).ToList();
        caption += rows.Count > MostRows ? $" Only the first {MostRows} are drawn." : "";
        rows = [.. rows.Take(MostRows).Reverse()];
        if (rows.Count == 0)
        {
            return report;
        }

        double X(double value) => isLogarithmic ? Math.Log10(Math.Clamp(value, 1e-14, 1e14)) : value;
        var plot = new Chart(xLabel, "");
        Array.ForEach(references, value => plot.Add.VerticalLine(X(value), 1, Look.Ink, LinePattern.Dashed));
        foreach (var (y, row) in rows.Index())
        {
            foreach (var other in row.Others ?? [])
            {
                plot.Add.Marker(X(other), y, MarkerShape.OpenCircle, 7, Look.Colour(1));
            }

            var bar = plot.Add.Line(X(row.Low), y, X(row.High), y);
            (bar.LineWidth, bar.LineColor) = (row.Point is null ? 7 : 2.5f, Look.Colour(0));
            if (row.Point is not null || row.Low == row.High)
            {
                plot.Add.Marker(X(row.Point ?? row.Low), y, MarkerShape.FilledCircle, 9, Look.Colour(0));
            }
        }

        double[] xs = [.. rows.SelectMany(row => (row.Others ?? []).Concat([row.Low, row.High])).Concat(references).Select(X)];
        var margin = xs.Max() > xs.Min() ? 0.05 * (xs.Max() - xs.Min()) : 0.05;
        plot.Axes.SetLimits(xs.Min() - margin, xs.Max() + margin, -0.6, rows.Count - 0.4);
        plot.Rows = rows.ConvertAll(row => row.Label);
        plot.XTicks = isLogarithmic ? Ticks.Logarithmic : Ticks.Linear;
        return report.Figure(plot, caption);
    }
}
