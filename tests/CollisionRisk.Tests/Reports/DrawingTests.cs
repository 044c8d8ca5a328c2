using System.Globalization;
using CollisionRisk.Reports.Drawing;
using ScottPlot;
using SkiaSharp;

namespace CollisionRisk.Tests.Reports;

public sealed class DrawingTests
{
    private const string Turkish = "çÇğĞıİöÖşŞüÜ";

    [Fact]
    public void Ticks_say_where_they_are_and_have_room_on_any_range()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 2000; trial++)
        {
            var isLogarithmic = trial % 2 == 0;
            var size = Math.Pow(10, random.Next(-7, 10));
            var low = isLogarithmic ? random.Next(-900, 500) / 100.0 : size * random.Next(-100, 100);
            var range =
                new CoordinateRange(low, low + ((isLogarithmic ? 1 : size) * Math.Pow(10, (3 * random.NextDouble()) - 2)));
            var ticks = (isLogarithmic ? Ticks.Logarithmic : Ticks.Linear).For(range, 260, _ => 30);

            Assert.True(ticks.Length >= 2, $"{range} has {ticks.Length} ticks");
            Assert.All(ticks.Zip(ticks.Skip(1)), pair =>
                Assert.True(pair.Second.Position - pair.First.Position > range.Span / 8.7));
            Assert.All(ticks, tick =>
            {
                var value = double.Parse(tick.Label, NumberStyles.Any, CultureInfo.InvariantCulture);
                Assert.Equal(tick.Position, isLogarithmic ? Math.Log10(value) : value, range.Span / 260);
            });
        }
    }

    [Fact]
    public void Wrapped_text_fits_and_keeps_its_end()
    {
        var random = new Random(2);
        using var lettering = new Lettering();
        for (var trial = 0; trial < 500; trial++)
        {
            var text = "a" + random.GetString("iiWWş_. (", random.Next(80)) + "z";
            var (widthPx, mostLines) = (random.Next(40, 300), random.Next(1, 4));
            var lines = lettering.Wrap(text, widthPx, mostLines);

            Assert.InRange(lines.Length, 1, mostLines);
            Assert.All(lines, line => Assert.True(lettering.WidthOf(line) <= widthPx + 0.5, $"{line} in {widthPx}"));
            Assert.EndsWith("z", lines[^1], StringComparison.Ordinal);
            Assert.True(lines[^1][0] == '…' || string.Concat(lines).Replace(" ", "") == text.Replace(" ", ""));
        }
    }

    [Fact]
    public void The_bundled_font_has_a_glyph_of_its_own_for_each_Turkish_letter()
    {
        using var font = new SKFont(Lettering.Typeface);
        var glyphs = font.GetGlyphs(Turkish + "cCgGiIoOsSuU");
        Assert.DoesNotContain((ushort)0, glyphs);
        Assert.Equal(24, glyphs.Distinct().Count());
    }

    // The last two stand for a letter that is not drawn, and for one drawn as a box.
    [Fact]
    public void Each_Turkish_letter_leaves_its_own_ink_in_the_bundled_font()
    {
        var pictures = (Turkish + "cgis 海").Select(letter =>
        {
            var chart = new Chart("", $"a{letter}z");
            Assert.Same(Lettering.Typeface, Fonts.GetTypeface(chart.Axes.Left.TickLabelStyle.FontName, false, false));
            return Convert.ToBase64String(ChartLayout.ToPng(chart, 200));
        }).ToList();
        Assert.Distinct(pictures);
    }
}
