using ScottPlot;
using ScottPlot.Plottables;

namespace CollisionRisk.Reports.Drawing;

/// <summary>
/// A plot that does not yet know its width. <see cref="ChartLayout"/> fits its words to each width that is drawn.
/// </summary>
internal sealed class Chart : Plot
{
    public const int WidePx = 900;

    private const int MostMarkers = 24;
    private const int SparseMarkers = 9;

    static Chart()
    {
        Fonts.FontResolvers.Insert(0, Lettering.Resolver);
        Fonts.Default = "CollisionRisk Sans";
    }

    /// <summary>Give each title its unit, in brackets. An axis of names needs no title.</summary>
    public Chart(string xTitle, string yTitle)
    {
        (XTitle, YTitle) = (xTitle, yTitle);
        Grid.MajorLineColor = Color.FromHex("#E8ECF0");
        Legend.IsVisible = false;
        Axes.Top.FrameLineStyle.Width = Axes.Right.FrameLineStyle.Width = 0;
    }

    public string XTitle { get; }

    public string YTitle { get; }

    public Ticks XTicks { get; set; } = Ticks.Linear;

    public Ticks YTicks { get; set; } = Ticks.Linear;

    /// <summary>Names for the heights 0, 1, 2..., in place of ticks. They set the chart's height.</summary>
    public IReadOnlyList<string>? Rows { get; set; }

    /// <summary>Names for the positions 0, 1, 2... along the bottom, in place of ticks.</summary>
    public IReadOnlyList<string>? Columns { get; set; }

    /// <summary>The height of the data, or the least height of each row.</summary>
    public int? HeightPx { get; set; }

    /// <summary>The data's height over its width, where that must be kept.</summary>
    public double? Aspect { get; set; }

    public ColourScale? Scale { get; set; }

    /// <summary>Words to the right of places. One that would cover an earlier one, or leave the plot, is left out.</summary>
    public List<(Coordinates Place, string Text)> Labels { get; } = [];

    /// <summary>
    /// Names that go before the labels, each beside whichever of its two places has room, and clear of the labels there.
    /// </summary>
    public List<(Coordinates Left, Coordinates Right, string Text, bool PrefersLeft)> Names { get; } = [];

    /// <summary>Starts the vertical axis at zero. Call it after adding the data.</summary>
    public Chart FromZero()
    {
        Axes.AutoScale();
        Axes.SetLimitsY(0, Math.Max(Axes.GetLimits().Top, 1e-12));
        return this;
    }

    /// <summary>Makes the horizontal axis count slices or sectors from 1.</summary>
    public Chart Numbered(int count)
    {
        XTicks = Ticks.Whole;
        Axes.SetLimitsX(0.5, count + 0.5);
        return this;
    }

    public Chart OverHours(double hours = 24)
    {
        XTicks = Ticks.Hours;
        Axes.SetLimitsX(0, hours);
        return this;
    }

    /// <summary>A line in its series' colour, marked with its series' shape.</summary>
    public Scatter Series(int series, IEnumerable<Coordinates> points, string label = "", float widthPx = 2)
    {
        Coordinates[] all = [.. points];
        var line = Add.ScatterLine(all, Look.Colour(series));
        line.LineWidth = widthPx;
        var every = all.Length <= MostMarkers ? 1 : all.Length / SparseMarkers;
        var marks = Dots(
            all.Where((_, index) => (index + (series * (1 + (every / 5)))) % every == 0), line.Color, 7, "", Look.Shape(series));
        if (marks is not null && label.Length > 0)
        {
            Legend.ManualItems.Add(new() { LabelText = label, LineStyle = line.LineStyle, MarkerStyle = marks.MarkerStyle });
        }

        return line;
    }

    /// <summary>A line with its interval as a band.</summary>
    public void Band(int series, double[] xs, double[] means, double[] lows, double[] highs, string label = "")
    {
        var band = Add.FillY(xs, lows, highs);
        (band.FillColor, band.LineWidth, band.MarkerSize) = (Look.Colour(series).WithAlpha(0.22), 0, 0);
        Series(series, xs.Zip(means, (x, y) => new Coordinates(x, y)), label);
    }

    /// <summary>Null if no point is finite.</summary>
    public Scatter? Dots(
        IEnumerable<Coordinates> points, Color colour, float sizePx, string label = "",
        MarkerShape shape = MarkerShape.FilledCircle)
    {
        if (points.Where(point => double.IsFinite(point.X + point.Y)).ToArray() is not [_, ..] known)
        {
            return null;
        }

        var dots = Add.ScatterPoints(known, colour);
        (dots.MarkerSize, dots.MarkerShape, dots.LegendText) = (sizePx, shape, label);
        dots.MarkerLineWidth = Look.IsFilled(shape) ? 0 : 1.7f;
        return dots;
    }
}
