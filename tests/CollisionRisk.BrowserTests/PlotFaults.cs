using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CollisionRisk.Reports.Drawing;
using ScottPlot;
using SkiaSharp;

namespace CollisionRisk.BrowserTests;

/// <summary>
/// What is wrong with a picture. Its words are found by drawing it again as SVG, so the check sees where Skia put each letter,
/// whoever asked for it, and not where the layout meant to put it.
/// </summary>
internal static partial class PlotFaults
{
    public static List<string> Of(ChartLayout layout)
    {
        var (chart, words) = (layout.Chart, WordsOf(layout));
        var picture = SKRect.Create(layout.WidthPx, layout.HeightPx);
        return
        [
            .. words.Where(word => !picture.Contains(word.Box) || !word.Clip.Contains(word.Box))
                .Select(word => $"clipped: {word}"),
            .. Pairs(words).Where(pair => pair.One.Box.IntersectsWith(pair.Other.Box)).Select(pair => $"overlap: {pair}"),
            .. words.Where(word => word.SizePx < Lettering.SizePx).Select(word => $"small: {word}"),
            .. QuantitativeTitles(chart).Where(title => !Unit().IsMatch(title) || !IsWritten(title, words))
                .Select(title => $"unit: none on the axis '{title}'"),
            .. TickFaults(chart, words),
            .. LegendFaults(chart),
            .. chart.Scale is { } scale ? ScaleFaults(scale.At, scale.IsForSpecks ? Look.Water : null) : [],
        ];
    }

    /// <summary>A scale must get darker all the way for every reader, and specks must stand out in lightness.</summary>
    public static IEnumerable<string> ScaleFaults(Func<double, Color> colourAt, Color? background)
    {
        foreach (var vision in ColourVision.All)
        {
            double[] lightness = [.. Enumerable.Range(0, 9).Select(step => vision.Lab(colourAt(step / 8.0))[0])];
            if (lightness.Zip(lightness.Skip(1)).Any(pair => pair.First - pair.Second < 2.3))
            {
                yield return $"colour: the scale does not keep getting darker with {vision.Name}";
            }

            if (background is { } behind && vision.Lab(behind)[0] - lightness[0] < ColourVision.LeastDifference)
            {
                yield return $"colour: the least amount is faint with {vision.Name}";
            }
        }
    }

    private static IEnumerable<(T One, T Other)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((one, index) => items.Skip(index + 1).Select(other => (one, other)));

    private static IEnumerable<string> QuantitativeTitles(Chart chart) =>
        ((string?[])[chart.Columns is null ? chart.XTitle : null, chart.Rows is null ? chart.YTitle : null, chart.Scale?.Title])
        .OfType<string>();

    private static bool IsWritten(string title, List<Word> words) =>
        string.Concat(words.Select(word => word.Text)).Replace(" ", "").Contains(Unit().Match(title).Value.Replace(" ", ""));

    // An axis needs two different labels to give a scale, unless it counts one thing, and rows need different names.
    private static IEnumerable<string> TickFaults(Chart chart, List<Word> words)
    {
        var data = chart.LastRender.DataRect;
        var left =
            words.FindAll(word => word.Box.Right < data.Left && word.Box.MidY > data.Top - 3 && word.Box.MidY < data.Bottom + 3);
        var bottom = words.FindAll(word => word.Box.MidY > data.Bottom + 5 && word.Box.MidY < data.Bottom + 22);
        (List<Word> Labels, bool IsNamed, Ticks Ticks)[] axes =
            [(left, chart.Rows is not null, chart.YTicks), (bottom, chart.Columns is not null, chart.XTicks)];
        return axes.Where(axis => !axis.IsNamed && (axis.Labels.Count < (axis.Ticks == Ticks.Whole ? 1 : 2)
                || axis.Labels.DistinctBy(label => label.Text).Count() < axis.Labels.Count))
            .Select(axis => $"ticks: [{string.Join("; ", axis.Labels.Select(label => label.Text))}] give no scale");
    }

    private static IEnumerable<string> LegendFaults(Chart chart)
    {
        static (string Form, Color Colour) LookOf(LegendItem item)
        {
            var (line, marker, fill) = (item.LineStyle, item.MarkerStyle, item.FillStyle);
            var (hasLine, hasMarker) =
                (line.CanBeRendered, marker is { IsVisible: true, Shape: not MarkerShape.None, Size: > 0 });
            return (
                $"{(hasLine ? line.Pattern.Name : "")}/{(hasMarker ? marker.Shape : "")}/{fill.CanBeRendered}/{fill.Hatch}",
                hasLine ? line.Color : hasMarker ? marker.FillColor : fill.Color);
        }

        return
            from pair in Pairs([.. chart.Legend.GetItems().Where(item => item.LabelText.Length > 0)])
            let looks = (One: LookOf(pair.One), Other: LookOf(pair.Other))
            where looks.One.Form == looks.Other.Form
            from vision in ColourVision.Confusing(looks.One.Colour, looks.Other.Colour)
            select $"colour: '{pair.One.LabelText}' and '{pair.Other.LabelText}' look alike with {vision}";
    }

    private static List<Word> WordsOf(ChartLayout layout)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(layout.WidthPx, layout.HeightPx), stream))
        {
            layout.Draw(canvas);
        }

        var svg = XDocument.Load(new MemoryStream(stream.ToArray()));
        var clips = svg.Descendants().Where(element => element.Name.LocalName == "clipPath").ToDictionary(
            clip => $"url(#{clip.Attribute("id")!.Value})",
            clip => clip.Elements().Select(area => SKRect.Create(
                Number(area, "x"), Number(area, "y"), Number(area, "width"), Number(area, "height"))).Single());
        return [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(text =>
        {
            var (xs, y, sizePx) = (Numbers(text, "x"), Number(text, "y"), Number(text, "font-size"));
            var letters = text.Value.Trim();
            using var font = new SKFont(Lettering.Typeface, sizePx);
            var box = new SKRect(xs[0], y - (0.76f * sizePx), xs[^1] + font.MeasureText(letters[^1..]), y + (0.2f * sizePx));
            var matrix = Numbers(text, "transform") switch
            {
                [var a, var b, var c, var d, var e, var f] => new SKMatrix(a, c, e, b, d, f, 0, 0, 1),
                [var east, var south] => SKMatrix.CreateTranslation(east, south),
                _ => SKMatrix.Identity,
            };
            var clip = text.Ancestors().Select(group => group.Attribute("clip-path")?.Value).OfType<string>().FirstOrDefault();
            return new Word(letters, sizePx, matrix.MapRect(box), clip is null ? new(-1e9f, -1e9f, 1e9f, 1e9f) : clips[clip]);
        })];
    }

    private static float Number(XElement element, string attribute) => Numbers(element, attribute).FirstOrDefault();

    private static float[] Numbers(XElement element, string attribute) =>
    [
        .. Numeral().Matches(element.Attribute(attribute)?.Value ?? "")
            .Select(match => float.Parse(match.Value, CultureInfo.InvariantCulture)),
    ];

    [GeneratedRegex(@"-?\d+(\.\d+)?(e[-+]?\d+)?")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"\((h|min|days|UTC|m|km|nm|kn|°|%|change, %|index|number|count|ratio|ships|0 to 1|1 to 5|log of the ratio"
        + @"|× the scenario's (traffic|ships)|place in the simulated 95% range|study's units|[\w' ]*per (year|hour|nm²))\)$")]
    private static partial Regex Unit();

    private sealed record Word(string Text, float SizePx, SKRect Box, SKRect Clip)
    {
        public override string ToString() =>
            string.Create(CultureInfo.InvariantCulture, $"'{Text}' at {Box.Left:F0}, {Box.Top:F0}");
    }
}
