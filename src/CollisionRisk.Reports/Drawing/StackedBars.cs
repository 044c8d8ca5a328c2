using ScottPlot;

namespace CollisionRisk.Reports.Drawing;

internal static class StackedBars
{
    /// <summary>One horizontal bar for each category, from the top down, made of one part from each series.</summary>
    public static Chart Of(string axisTitle, string[] categories, IEnumerable<(string Name, double[] Values)> series)
    {
        var plot =
            new Chart(axisTitle, "") { Rows = [.. Enumerable.Reverse(categories)], HeightPx = categories.Length > 6 ? 22 : 32 };
        var longest = Add(plot, Orientation.Horizontal, row => categories.Length - 1 - row, series);
        plot.Grid.YAxisStyle.IsVisible = false;
        plot.Axes.SetLimits(0, Math.Max(longest, 1e-9) * 1.03, -0.6, categories.Length - 0.4);
        return plot;
    }

    /// <summary>The parts follow the legend's order, with white between them. Gives the length of the longest bar.</summary>
    public static double Add(
        Chart plot, Orientation orientation, Func<int, double> position, IEnumerable<(string Name, double[] Values)> series)
    {
        double[]? ends = null;
        foreach (var (index, (name, values)) in series.Index())
        {
            ends ??= new double[values.Length];
            var fill = new FillStyle { Color = Look.Colour(index), Hatch = Look.Hatch(index), HatchColor = Colors.White };
            plot.Add.Bars(values.Select((value, bar) => new Bar
            {
                Position = position(bar),
                ValueBase = ends[bar],
                Value = ends[bar] += double.IsFinite(value) ? value : 0,
                FillStyle = fill,
                LineStyle = new LineStyle(values.Length > 60 ? 0 : 0.7f, Colors.White),
                Size = 0.75,
                Orientation = orientation,
            }).ToList());
            plot.Legend.ManualItems.Add(new LegendItem { LabelText = name, FillStyle = fill });
        }

        return ends?.DefaultIfEmpty().Max() ?? 0;
    }
}
