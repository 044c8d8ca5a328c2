using ScottPlot;
using SkiaSharp;

namespace CollisionRisk.Reports.Drawing;

/// <summary>Text in plots. It is always in the bundled font, so it is the same on a machine with no fonts.</summary>
internal sealed class Lettering(float sizePx = Lettering.SizePx) : IDisposable
{
    public const float SizePx = 13;
    public const float LinePx = 16;

    private readonly SKFont _font = new(Typeface, sizePx) { LinearMetrics = true, Hinting = SKFontHinting.None };
    private readonly SKPaint _paint = new() { Color = Look.Ink.ToSKColor(), IsAntialias = true };

    public static SKTypeface Typeface { get; } = SKTypeface.FromData(SKData.CreateCopy(Assets.Bytes("DejaVuSans.ttf")));

    /// <summary>Answers ScottPlot for every font name.</summary>
    public static IFontResolver Resolver { get; } = new BundledFont();

    public float WidthOf(string text) => _font.MeasureText(text);

    /// <summary>
    /// Breaks the text into lines. Too long a text loses the start of its last line, since names differ at the end.
    /// </summary>
    public string[] Wrap(string text, float widthPx, int mostLines)
    {
        List<string> lines = [];
        var rest = text.ReplaceLineEndings(" ").Trim();
        while (lines.Count < mostLines - 1 && WidthOf(rest) > widthPx)
        {
            var fits = Math.Max(1, _font.BreakText(rest, widthPx));
            var end = rest.AsSpan(0, fits).LastIndexOfAny(" ._-/") is var gap && gap >= fits / 3 ? gap + 1 : fits;
            end = fits < rest.Length && rest[fits] == ' ' ? fits : end;
            end = rest.LastIndexOf(" (", StringComparison.Ordinal) is var unit && unit > end / 2 && unit < end ? unit : end;
            lines.Add(rest[..end].TrimEnd());
            rest = rest[end..].TrimStart();
        }

        var cut = 0;
        string Last() => cut == 0 ? rest : "…" + rest[cut..];
        while (cut < rest.Length && (WidthOf(Last()) > widthPx || char.IsLowSurrogate(rest[cut])))
        {
            cut++;
        }

        return rest.Length == 0 ? [.. lines] : [.. lines, Last()];
    }

    public void Draw(SKCanvas canvas, IEnumerable<string> lines, float x, float topPx, SKTextAlign align = SKTextAlign.Left)
    {
        foreach (var (index, line) in lines.Index())
        {
            canvas.DrawText(line, x, topPx + (LinePx * (index + 0.5f)) + (0.35f * sizePx), align, _font, _paint);
        }
    }

    public void Dispose()
    {
        _font.Dispose();
        _paint.Dispose();
    }

    private sealed class BundledFont : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Typeface;

        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) => Typeface;
    }
}
