using CollisionRisk.Files;
using CollisionRisk.Models.Regression;
using CollisionRisk.Reports.Drawing;
using ScottPlot;

namespace CollisionRisk.Reports;

/// <summary>What the reports and tables of all regressions share.</summary>
internal static class RegressionDisplay
{
    public static string PValue(double? value) => value < 0.001 ? "<0.001" : Show.Fixed(value ?? double.NaN, 3);

    /// <summary>"p &lt; 0.001" or "p = 0.046".</summary>
    public static string PStatement(double? value) => value < 0.001 ? "p < 0.001" : $"p = {PValue(value)}";

    /// <param name="statistic">The name of the column for t or z.</param>
    public static TableSchema<TRow> Coefficients<TRow>(
        this TableSchema<TRow> schema, Func<TRow, Coefficient> of, string statistic) => schema
        .Text("term", row => of(row).Term)
        .Number("coefficient", row => of(row).Value)
        .Number("std_error", row => of(row).StdError)
        .Number("coefficient_low", row => of(row).Low95)
        .Number("coefficient_high", row => of(row).High95)
        .Number(statistic, row => of(row).Statistic)
        .Number("p_value", row => of(row).PValue);

    public static void Points(this Chart plot, IEnumerable<(double X, double Y)> points, int series, string label = "") =>
        plot.Dots(points.Select(point => new Coordinates(point.X, point.Y)), Look.Colour(series), 7, label, Look.Shape(series));

    /// <summary>The line on which the two axes agree, across these values.</summary>
    public static void Diagonal(this Chart plot, IReadOnlyCollection<double> values)
    {
        var line = plot.Add.Line(values.Min(), values.Min(), values.Max(), values.Max());
        (line.LineColor, line.LinePattern) = (Look.Ink, LinePattern.Dashed);
    }
}
