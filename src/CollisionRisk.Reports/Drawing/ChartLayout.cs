using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace CollisionRisk.Reports.Drawing;

/// <summary>
/// A chart at one width. Words keep their size at any width: they wrap, ticks thin out, and the picture grows taller. ScottPlot
/// draws the data in the room that they leave.
/// </summary>
internal sealed class ChartLayout : IDisposable
{
    /// <summary>A picture up to this wide is legible on a phone as it is.</summary>
    public const int NarrowPx = 400;

    private const float LinePx = Lettering.LinePx;
    private const float MarginPx = 3;
    private const float TickPx = 7;
    private const float RightPx = 16;

    private readonly Lettering _lettering = new();
    private readonly string[] _yTitle;
    private readonly string[] _xTitle;
    private readonly Mark[] _yMarks;
    private readonly Mark[] _xMarks;
    private readonly PixelRect _data;
    private readonly float _xTitleTopPx;
    private readonly ChartKey _key;
    private readonly AxisLimits _limits;

    public ChartLayout(Chart chart, int widthPx)
    {
        (Chart, WidthPx, _limits) = (chart, widthPx, LimitsOf(chart));
        (_yTitle, _xTitle) = (Wrapped(chart.YTitle), Wrapped(chart.XTitle));
        var rows =
            chart.Rows?.Select((name, y) => new Mark(y, _lettering.Wrap(name, 0.44f * widthPx, IsNarrow ? 3 : 2))).ToArray();
        float DataHeightPx(float leftPx) => rows is not null
            ? (float)_limits.VerticalSpan
                * Math.Max(chart.HeightPx ?? 22, (LinePx * rows.Select(row => row.Lines.Length).DefaultIfEmpty().Max()) + 5)
            : (float?)chart.Aspect * (widthPx - leftPx - RightPx) ?? chart.HeightPx ?? (IsNarrow ? 210 : 260);

        // A map's height depends on the width of its labels, so the labels are chosen for the least height that it may have.
        _yMarks = rows ?? Marks(chart.YTicks.For(_limits.YRange, DataHeightPx(80), _ => 1.8f * LinePx));
        var leftPx = MarginPx + TickPx + _yMarks.Select(WidthOf).Append(12).Max();
        var topPx = MarginPx + (LinePx * _yTitle.Length) + 10;
        _data = new PixelRect(leftPx, widthPx - RightPx, topPx + DataHeightPx(leftPx), topPx);
        _xMarks = chart.Columns is { } names
            ? ColumnMarks(names)
            : Marks(chart.XTicks.For(
                _limits.XRange, _data.Width, label => _lettering.WidthOf(label) + (IsNarrow || label.Length < 3 ? 16 : 30)));
        _xTitleTopPx = _data.Bottom + TickPx + (LinePx * _xMarks.Select(mark => mark.Lines.Length).Append(1).Max()) + 2;
        _key = new ChartKey(chart, _lettering, widthPx);
    }

    /// <summary>Raised for each picture that is made, so that tests can examine it while the chart still exists.</summary>
    public static event Action<ChartLayout>? Drawn;

    public Chart Chart { get; }

    public int WidthPx { get; }

    public int HeightPx => (int)Math.Ceiling(KeyTopPx + _key.HeightPx + MarginPx);

    private bool IsNarrow => WidthPx <= NarrowPx;

    private float KeyTopPx => _xTitleTopPx + (LinePx * _xTitle.Length);

    /// <summary>Draws the chart and disposes of it.</summary>
    public static byte[] ToPng(Chart chart, int widthPx)
    {
        using (chart)
        {
            using var layout = new ChartLayout(chart, widthPx);
            return layout.ToPng();
        }
    }

    public byte[] ToPng()
    {
        var density = IsNarrow ? 2 : 1.5f;
        using var bitmap = new SKBitmap((int)(WidthPx * density), (int)(HeightPx * density), isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        canvas.Scale(density);
        Draw(canvas);
        Drawn?.Invoke(this);

        // Plots are mostly flat colour, which packs better and much faster without the filters that suit photographs.
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 4))!;
        return png.ToArray();
    }

    public void Draw(SKCanvas canvas)
    {
        foreach (var (axis, marks) in (ReadOnlySpan<(IAxis, Mark[])>)[(Chart.Axes.Left, _yMarks), (Chart.Axes.Bottom, _xMarks)])
        {
            axis.TickGenerator = new NumericManual([.. marks.Select(mark => new Tick(mark.Position, ""))]);
        }

        Chart.Axes.SetLimits(_limits);
        Chart.Layout.Fixed(new PixelPadding(_data.Left, RightPx, HeightPx - _data.Bottom, _data.Top));
        Chart.Render(canvas, WidthPx, HeightPx);

        _lettering.Draw(canvas, _yTitle, MarginPx, MarginPx);
        foreach (var (y, lines) in _yMarks)
        {
            _lettering.Draw(canvas, lines, _data.Left - TickPx, YPx(y) - (LinePx * lines.Length / 2), SKTextAlign.Right);
        }

        foreach (var mark in _xMarks)
        {
            DrawCentred(canvas, mark.Lines, XPx(mark.Position), _data.Bottom + TickPx);
        }

        DrawCentred(canvas, _xTitle, _data.HorizontalCenter, _xTitleTopPx);
        DrawLabels(canvas);
        _key.Draw(canvas, KeyTopPx);
    }

    public void Dispose() => _lettering.Dispose();

    private static AxisLimits LimitsOf(Chart chart)
    {
        if (!chart.Axes.Bottom.Range.HasBeenSet || !chart.Axes.Left.Range.HasBeenSet)
        {
            chart.Axes.AutoScale();
        }

        // Values that are all the same give a range too short to label.
        static (double, double) Opened(double low, double high) =>
            !double.IsFinite(high - low) ? (0, 1)
            : high - low > 1e-6 * Math.Abs(high) ? (low, high)
            : (low - Math.Max(0.05 * Math.Abs(low), 1e-9), high + Math.Max(0.05 * Math.Abs(high), 1e-9));
        var limits = chart.Axes.GetLimits();
        var ((left, right), (bottom, top)) = (Opened(limits.Left, limits.Right), Opened(limits.Bottom, limits.Top));
        return new AxisLimits(left, right, bottom, top);
    }

    private static Mark[] Marks(Tick[] ticks) => Array.ConvertAll(ticks, tick => new Mark(tick.Position, [tick.Label]));

    private Mark[] ColumnMarks(IReadOnlyList<string> names)
    {
        var eachPx = _data.Width / (float)_limits.HorizontalSpan;
        var every = (int)Math.Ceiling((Math.Min(52, names.Max(_lettering.WidthOf)) + 8) / eachPx);
        var roomPx = Math.Min(every * eachPx, eachPx + (2 * RightPx)) - 8;
        return [.. names.Select((name, x) => new Mark(x, _lettering.Wrap(name, roomPx, 3))).Where((_, x) => x % every == 0)];
    }

    private string[] Wrapped(string title) => _lettering.Wrap(title, WidthPx - (2 * MarginPx), 3);

    private float WidthOf(Mark mark) => mark.Lines.Select(_lettering.WidthOf).DefaultIfEmpty().Max();

    private float XPx(double x) => _data.Left + (float)(_data.Width * (x - _limits.Left) / _limits.HorizontalSpan);

    private float YPx(double y) => _data.Bottom - (float)(_data.Height * (y - _limits.Bottom) / _limits.VerticalSpan);

    // What would cross an edge of the picture is moved inside it.
    private void DrawCentred(SKCanvas canvas, string[] lines, float x, float topPx)
    {
        var halfPx = (WidthOf(new Mark(x, lines)) / 2) + 1;
        _lettering.Draw(canvas, lines, Math.Max(halfPx, Math.Min(x, WidthPx - halfPx)), topPx, SKTextAlign.Center);
    }

    private void DrawLabels(SKCanvas canvas)
    {
        const float MostNamePx = 125, LabelRoomPx = 26;
        List<SKRect> taken = [];
        foreach (var (left, right, text, prefersLeft) in Chart.Names)
        {
            var lines = _lettering.Wrap(text, MostNamePx, 2);
            var (widthPx, heightPx) = (WidthOf(new Mark(0, lines)) + 2, lines.Length * LinePx);
            SKRect[] sides =
            [
                SKRect.Create(XPx(right.X) + (left == right ? 6 : LabelRoomPx), YPx(right.Y) - (heightPx / 2), widthPx, heightPx),
                SKRect.Create(XPx(left.X) - 6 - widthPx, YPx(left.Y) - (heightPx / 2), widthPx, heightPx),
            ];
            Array.Reverse(sides, 0, prefersLeft ? sides.Length : 0);
            foreach (var box in sides.Where(box => _data.ToSKRect().Contains(box) && !taken.Exists(box.IntersectsWith)).Take(1)
                .ToList())
            {
                taken.Add(box);
                _lettering.Draw(canvas, lines, box.Left, box.Top);
            }
        }

        foreach (var (place, text) in Chart.Labels)
        {
            var box = SKRect.Create(XPx(place.X) + 6, YPx(place.Y) - 7, _lettering.WidthOf(text) + 5, 14);
            if (_data.ToSKRect().Contains(box) && !taken.Exists(box.IntersectsWith))
            {
                taken.Add(box);
                _lettering.Draw(canvas, [text], box.Left, box.MidY - (LinePx / 2));
            }
        }
    }

    private sealed record Mark(double Position, string[] Lines);
}
