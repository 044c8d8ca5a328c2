using ScottPlot;
using SkiaSharp;

namespace CollisionRisk.Reports.Drawing;

/// <summary>Thousands of coloured rectangles, which as plottables of their own would be slow. Later ones lie on top.</summary>
/// <param name="leastPx">A smaller one is drawn this large, so that it can be seen.</param>
internal sealed class Patches(float leastPx = 0) : IPlottable
{
    private readonly List<(CoordinateRect Area, SKColor Colour)> _patches = [];

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public void Add(CoordinateRect area, Color colour) => _patches.Add((area, colour.ToSKColor()));

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var paint = new SKPaint();
        foreach (var (area, colour) in _patches)
        {
            var box = new SKRect(
                Axes.GetPixelX(area.Left), Axes.GetPixelY(area.Top), Axes.GetPixelX(area.Right), Axes.GetPixelY(area.Bottom));
            box.Inflate(Math.Max(0, leastPx - box.Width) / 2, Math.Max(0, leastPx - box.Height) / 2);
            paint.Color = colour;
            rp.Canvas.DrawRect(box, paint);
        }
    }
}
