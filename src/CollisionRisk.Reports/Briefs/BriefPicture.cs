using System.Text;
using CollisionRisk.Models.Losses;
using static System.FormattableString;
using static CollisionRisk.Reports.HtmlReport;

namespace CollisionRisk.Reports.Briefs;

/// <summary>Three bars for each row of a brief, on one scale of money. It is SVG so that it prints sharply.</summary>
/// <param name="Title">With the unit.</param>
/// <param name="Caption">How to read it.</param>
/// <param name="Series">The names of the three bars.</param>
/// <param name="Unit">The sum that is written as 1.</param>
internal sealed record BriefPicture(string Title, string Caption, string[] Series, double Unit)
{
    private const double WidthPx = 700;
    private const double LeftPx = 250;
    private const double AxisPx = 18;
    private const double HeadingPx = 19;
    private const int LongestLabel = 40;

    /// <summary>A few rows have every bar named and valued. Many share a key.</summary>
    public string ToSvg(IReadOnlyList<BriefRow> rows, Language words, bool isCrowded)
    {
        var (barPx, rightPx) = isCrowded ? (rows.Count > 8 ? 3.8 : 8, WidthPx - 24) : (rows.Count > 1 ? 16 : 40, WidthPx - 165);
        var ticks = TicksFor([.. rows.SelectMany(row => row.Bars ?? []).OfType<Ranged>()]);
        double X(double sum) => double.Lerp(LeftPx, rightPx, ((sum / Unit) - ticks[0]) / (ticks[^1] - ticks[0]));
        var svg = new StringBuilder();
        void Text(double x, double y, string text, string style) =>
            svg.Append(Invariant($"<text x=\"{x:F1}\" y=\"{y:F1}\" class=\"{style}\">{Escape(text)}</text>"));
        void Box(double from, double to, double y, double height, string style) => svg
            .Append(Invariant($"<rect x=\"{Math.Min(from, to):F1}\" y=\"{y:F1}\" width=\"{Math.Max(1, Math.Abs(to - from)):F1}\" "))
            .Append(Invariant($"height=\"{height:F1}\" class=\"{style}\"/>"));

        var topPx = isCrowded ? HeadingPx : 2;
        foreach (var (series, name) in (isCrowded ? Series : []).Index())
        {
            var x = (WidthPx - 10) * Series.Take(series).Sum(each => each.Length + 5) / Series.Sum(each => each.Length + 5);
            Box(x, x + 14, 3, 8, $"s{series}");
            Text(x + 19, 7, name, "");
        }

        var y = topPx;
        foreach (var row in rows)
        {
            if (isCrowded)
            {
                Text(0, y + (1.5 * barPx), Brief.Shorten(row.Name, LongestLabel), "");
            }
            else if (rows.Count > 1)
            {
                Text(0, y + (HeadingPx / 2), row.Name, "name");
                y += HeadingPx;
            }

            if (row.Remark is { } remark)
            {
                Text(isCrowded ? LeftPx + 4 : 0, y + (1.5 * barPx), remark, "remark");
            }

            foreach (var (series, drawn) in (row.Bars ?? []).Index())
            {
                var middle = y + ((series + 0.5) * barPx);
                if (drawn is { } bar)
                {
                    Box(X(0), X(bar.Value), middle - (0.42 * barPx), 0.84 * barPx, $"s{series}");
                    Box(X(bar.Low), X(bar.High), middle - 0.5, bar.Low < bar.High ? 1 : 0, "range");
                }

                if (!isCrowded)
                {
                    Text(0, middle, Series[series], "");
                    Text(rightPx + 46, middle, drawn is { } known ? Figure(known.Value, words) : Show.Missing, "value");
                    Text(rightPx + 52, middle, drawn is { } wide ? RangeOf(wide, words) : "", "faint");
                }
            }

            y += (3 * barPx) + 4;
        }

        var bars = svg.ToString();
        svg.Clear();
        foreach (var tick in rows.Any(row => row.Bars is not null) ? ticks : [])
        {
            Box(X(tick * Unit) - 0.5, X(tick * Unit) + 0.5, topPx, y - topPx, tick == 0 ? "zero" : "grid");
            Text(X(tick * Unit), y + (AxisPx / 2), words.Number(tick, 3), "tick");
        }

        return Invariant(
            $"<svg viewBox=\"0 0 {WidthPx} {y + AxisPx:F0}\" role=\"img\" aria-label=\"{Escape(Title)}\">{svg}{bars}</svg>");
    }

    private string Figure(double sum, Language words) => words.Number(Math.Round(sum / Unit, 3));

    private string RangeOf(Ranged sum, Language words)
    {
        var (low, value, high) = (Figure(sum.Low, words), Figure(sum.Value, words), Figure(sum.High, words));
        return low == high ? "" : $"({(low == value ? words["up_to", high] : words["to", low, high])})";
    }

    // Round steps that take in zero and every bar.
    private double[] TicksFor(Ranged[] bars)
    {
        const int MostSteps = 6;
        var least = bars.Select(bar => bar.Low / Unit).Append(0).Min();
        var most = bars.Select(bar => bar.High / Unit).Append(0).Max();
        most = most > least ? most : 1;
        var decade = Math.Pow(10, Math.Floor(Math.Log10((most - least) / MostSteps)));
        var step = decade * ((double[])[1, 2, 5, 10]).First(multiple => decade * multiple * MostSteps * 1.001 >= most - least);
        var (first, last) = ((int)Math.Floor(least / step), (int)Math.Ceiling(most / step));
        return [.. Enumerable.Range(first, last - first + 1).Select(index => index * step)];
    }
}
