using ScottPlot;
using SkiaSharp;

namespace CollisionRisk.Reports.Drawing;

/// <summary>
/// The colour scale and legend under a chart. ScottPlot's own take their room from the data and cut long names off; this grows
/// downwards.
/// </summary>
internal sealed class ChartKey
{
    private const float SwatchPx = 26;
    private const float GapPx = 6;
    private const float BarPx = 12;
    private const float LinePx = Lettering.LinePx;

    private readonly Lettering _lettering;
    private readonly ColourScale? _scale;
    private readonly string[] _scaleTitle;
    private readonly float _widthPx;
    private readonly List<(LegendItem Item, string[] Lines, float X, float Y)> _entries = [];

    /// <param name="chart">Whose key it is.</param>
    /// <param name="lettering">Measures and draws the words.</param>
    /// <param name="widthPx">Of the whole picture.</param>
    public ChartKey(Chart chart, Lettering lettering, float widthPx)
    {
        (_lettering, _scale, _widthPx) = (lettering, chart.Scale, widthPx);
        _scaleTitle = lettering.Wrap(_scale?.Title ?? "", widthPx - (2 * GapPx), 3);
        HeightPx = _scale is null ? 0 : (2 * GapPx) + BarPx + (LinePx * (1 + _scaleTitle.Length));
        var entries = chart.Legend.GetItems().Where(item => item.LabelText.Length > 0)
            .Select(item => (Item: item, Lines: lettering.Wrap(item.LabelText, widthPx - SwatchPx - (4 * GapPx), 2))).ToList();
        if (entries.Count == 0)
        {
            return;
        }

        // One centred row where all fit, and else rows that keep to a grid.
        float[] widthsPx = [.. entries.Select(entry => SwatchPx + (3 * GapPx) + entry.Lines.Select(lettering.WidthOf).Max())];
        var isOneRow = widthsPx.Sum() <= widthPx;
        var gridPx = isOneRow ? 1 : widthPx / Math.Max(1, (int)(widthPx / Math.Min(widthsPx.Max(), 1.6f * widthsPx.Average())));
        var (x, y) = (isOneRow ? (widthPx - widthsPx.Sum()) / 2 : 0, HeightPx + GapPx);
        foreach (var ((item, lines), neededPx) in entries.Zip(widthsPx))
        {
            (x, y) = x > 0 && !isOneRow && x + neededPx > widthPx + 0.5f ? (0, HeightPx) : (x, y);
            _entries.Add((item, lines, x + GapPx, y));
            HeightPx = Math.Max(HeightPx, y + (LinePx * lines.Length) + 3);
            x += isOneRow ? neededPx : gridPx * MathF.Ceiling((neededPx / gridPx) - 1e-3f);
        }
    }

    public float HeightPx { get; }

    public void Draw(SKCanvas canvas, float topPx)
    {
        if (_scale is not null)
        {
            DrawScale(canvas, _scale, topPx + (1.5f * GapPx));
        }

        using var paint = Paint.NewDisposablePaint();
        foreach (var (item, lines, x, y) in _entries)
        {
            var middle = topPx + y + (LinePx / 2);
            item.FillStyle.Render(canvas, new PixelRect(x + 6, x + SwatchPx, middle + 6, middle - 6), paint);
            item.LineStyle.Render(canvas, new PixelLine(x, middle, x + SwatchPx, middle), paint);
            item.MarkerStyle.Render(canvas, new Pixel(x + (SwatchPx / 2), middle), paint);
            _lettering.Draw(canvas, lines, x + SwatchPx + GapPx, topPx + y);
        }
    }

    private void DrawScale(SKCanvas canvas, ColourScale scale, float topPx)
    {
        const int Shades = 64;
        var lengthPx = Math.Min(380, _widthPx - 80);
        var leftPx = (_widthPx - lengthPx) / 2;
        using var paint = new SKPaint();
        foreach (var shade in Enumerable.Range(0, Shades))
        {
            paint.Color = scale.At((shade + 0.5) / Shades).ToSKColor();
            canvas.DrawRect(leftPx + (lengthPx * shade / Shades), topPx, lengthPx / Shades, BarPx, paint);
        }

        paint.Color = Look.Ink.ToSKColor();
        var ticks = scale.IsLogarithmic ? Ticks.Logarithmic : scale.IsForCounts ? Ticks.Whole : Ticks.Linear;
        foreach (var tick in ticks.For(scale.Range, lengthPx, label => _lettering.WidthOf(label) + 18))
        {
            var x = leftPx + (float)(lengthPx * (tick.Position - scale.Range.Min) / scale.Range.Span);
            canvas.DrawRect(x - 0.5f, topPx + BarPx, 1, 3, paint);
            _lettering.Draw(canvas, [tick.Label], x, topPx + BarPx + 3, SKTextAlign.Center);
        }

        _lettering.Draw(canvas, _scaleTitle, _widthPx / 2, topPx + BarPx + 3 + LinePx, SKTextAlign.Center);
    }
}
