using System.Globalization;
using System.Net;
using System.Text;
using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;

namespace CollisionRisk.Reports;

/// <summary>One self-contained page. Every string given to it is shown as text, except by <see cref="Markup"/>.</summary>
internal sealed class HtmlReport(string title, string subtitle)
{
    private const int PhonePx = 340;

    private readonly StringBuilder _body = new();
    private readonly List<string> _headings = [];
    private int _contentsAt;

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>The answer in plain words, which opens the report.</summary>
    public HtmlReport Answer(params IEnumerable<string> paragraphs) =>
        Markup($"<div class=\"answer\">{string.Concat(paragraphs.Select(text => $"<p>{Escape(text)}</p>"))}</div>");

    public HtmlReport Tiles(params IEnumerable<(string Value, string Label)> tiles)
    {
        var boxes = tiles.Select(tile => $"<div><b>{Escape(tile.Value)}</b>{Escape(tile.Label)}</div>");
        return Markup($"<div class=\"tiles\">{string.Concat(boxes)}</div>");
    }

    public HtmlReport Heading(string text)
    {
        _contentsAt = _headings.Count == 0 ? _body.Length : _contentsAt;
        _headings.Add(text);
        return Markup($"<h2 id=\"part-{_headings.Count}\">{Escape(text)}</h2>");
    }

    public HtmlReport Subheading(string text) => Markup($"<h3>{Escape(text)}</h3>");

    public HtmlReport Paragraph(string text) => Markup($"<p>{Escape(text)}</p>");

    public HtmlReport Note(string text) => Markup($"<p class=\"note\">{Escape(text)}</p>");

    public HtmlReport Warnings(params IEnumerable<string> warnings) => Markup(WarningsOf(warnings));

    /// <summary>Adds warnings to a finished report, above its first heading.</summary>
    public HtmlReport WithWarnings(IEnumerable<string> warnings)
    {
        var html = WarningsOf(warnings);
        _body.Insert(_headings.Count == 0 ? _body.Length : _contentsAt, html);
        _contentsAt += html.Length;
        return this;
    }

    public HtmlReport List(IEnumerable<string> items) =>
        Markup($"<ul>{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>");

    public HtmlReport Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows) =>
        Markup(HtmlTable.Of(headers, [.. rows]));

    /// <summary>
    /// Draws the plot and disposes of it. A wide one is drawn again for phones. The caption says what to see in it, and is its
    /// alternative text.
    /// </summary>
    public HtmlReport Figure(Chart plot, string caption, int widthPx = Chart.WidePx)
    {
        string Picture(int px, string attribute)
        {
            using var layout = new ChartLayout(plot, px);
            return string.Create(CultureInfo.InvariantCulture,
                $"width=\"{px}\" height=\"{layout.HeightPx}\" "
                + $"{attribute}=\"data:image/png;base64,{Convert.ToBase64String(layout.ToPng())}\"");
        }

        using (plot)
        {
            var isWide = widthPx > ChartLayout.NarrowPx;
            var forPhones = isWide ? $"<source media=\"screen and (max-width: 44rem)\" {Picture(PhonePx, "srcset")}>" : "";
            return Markup(string.Create(CultureInfo.InvariantCulture,
                $"<figure><picture>{forPhones}"
                + $"<img style=\"--width:{(isWide ? widthPx : 1.15 * widthPx):F0}px\" alt=\"{Escape(caption)}\" "
                + $"{Picture(widthPx, "src")}></picture><figcaption>{Escape(caption)}</figcaption></figure>"));
        }
    }

    /// <summary>Adds HTML as it is. Any text of the user's in it must have been through <see cref="Escape"/>.</summary>
    public HtmlReport Markup(string html)
    {
        _body.Append(html).Append('\n');
        return this;
    }

    public void WriteTo(OutputFolder output) => output.WriteText(OutputFolder.ReportName, ToString());

    public override string ToString()
    {
        var links = _headings.Select((text, index) => $"<a href=\"#part-{index + 1}\">{Escape(text)}</a>");
        var contents = _headings.Count > 3 ? $"<nav>{string.Concat(links)}</nav>\n" : "";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>{Assets.Text("report.css")}</style>
            </head>
            <body><main>
            <h1>{Escape(title)}</h1>
            <p class="subtitle">{Escape(subtitle)}</p>
            {_body.ToString().Insert(_contentsAt, contents)}<footer>CollisionRisk {OutputFolder.ToolVersion}</footer>
            </main></body>
            </html>

            """;
    }

    private static string WarningsOf(IEnumerable<string> warnings) =>
        string.Concat(warnings.Select(text => $"<p class=\"warning\">{Escape(text)}</p>"));
}
