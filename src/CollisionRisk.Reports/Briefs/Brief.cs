using CollisionRisk.Files;
using CollisionRisk.Models.Losses;
using static CollisionRisk.Reports.HtmlReport;

namespace CollisionRisk.Reports.Briefs;

/// <summary>One row of a brief's table, and its bars in the picture.</summary>
/// <param name="Name">What the reader calls it.</param>
/// <param name="Cells">Those that do not depend on the accident model.</param>
/// <param name="CellsByModel">The rest, for each model.</param>
/// <param name="Bars">The cost, and then a sum for each model. Null where the row is not drawn.</param>
/// <param name="Remark">Stands in place of the bars and the models' cells where there is nothing to give.</param>
internal sealed record BriefRow(
    string Name, string[] Cells, string[][] CellsByModel, Ranged?[]? Bars = null, string? Remark = null)
{
    /// <summary>The answer for this row in a word or two, which follows its name in the table.</summary>
    public string Verdict { get; init; } = "";
}

/// <summary>One A4 page for whoever decides. Every string given to it is shown as text.</summary>
internal sealed record Brief
{
    public const string FileName = "brief.html";

    /// <summary>Beside the base's. No more fit on the page.</summary>
    public const int MostRows = 12;

    private const int MostRoomyRows = 3;
    private const int LongestName = 76;

    public required Language Words { get; init; }

    public required string Place { get; init; }

    public required string Question { get; init; }

    public required string Context { get; init; }

    /// <summary>What to do, what it would change, and how sure that is.</summary>
    public required (string Verdict, string Effect, string Sureness) Answer { get; init; }

    public required BriefPicture Picture { get; init; }

    public required string TableTitle { get; init; }

    /// <summary>The name's, then those of <see cref="BriefRow.Cells"/>, the model's, and the rest.</summary>
    public required IReadOnlyList<string> Headers { get; init; }

    public required IReadOnlyList<BriefRow> Rows { get; init; }

    public required IReadOnlyList<string> RestsOn { get; init; }

    /// <summary>More rows than this are set in smaller type.</summary>
    public int MostRowsInLargerType { get; init; } = MostRoomyRows;

    /// <summary>Cuts a user's text, at a space where it can, so that the page keeps its size.</summary>
    public static string Shorten(string text, int longest = LongestName)
    {
        text = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimEnd('.');
        return text.Length <= longest
            ? text
            : text[..(text.LastIndexOf(' ', longest) is var space && space > longest / 2 ? space : longest)].TrimEnd(',', ';')
                + "…";
    }

    public override string ToString()
    {
        var drawn = Rows.Where(row => (row.Bars ?? (object?)row.Remark) is not null).ToList();
        return $"""
            <!DOCTYPE html>
            <html lang="{Words.Code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(Question)}</title>
            <style>{Assets.Text("brief.css")}</style>
            </head>
            <body><main class="{(drawn.Count > MostRowsInLargerType ? "crowded" : drawn.Count > 1 ? "several" : "single")}">
            <header><p class="place">{Escape(Shorten(Place))}</p>
            <h1>{Escape(Question)}</h1>
            <p class="context">{Escape(Context)}</p></header>
            <div class="answer"><p><strong>{Escape(Answer.Verdict)}</strong></p>
            <p>{Escape(Answer.Effect)}</p>
            <p>{Escape(Answer.Sureness)}</p></div>
            <h2>{Escape(Picture.Title)}</h2>
            <figure>{Picture.ToSvg(drawn, Words, isCrowded: drawn.Count > MostRoomyRows)}
            <figcaption>{Escape(Picture.Caption)}</figcaption></figure>
            <h2>{Escape(TableTitle)}</h2>
            <div class="scroll"><table>
            <thead><tr>{string.Concat(Headers.Select(header => $"<th>{Escape(header)}</th>"))}</tr></thead>
            {string.Concat(Rows.Select(Body))}</table></div>
            <h2>{Escape(Words["rests_on"])}</h2>
            <ul>{string.Concat(RestsOn.Select(item => $"<li>{Escape(item)}</li>"))}</ul>
            <footer>{Escape(Words["footer", OutputFolder.ToolVersion])}</footer>
            </main></body>
            </html>

            """;
    }

    private string Body(BriefRow row)
    {
        static string Cells(string[] cells, string span = "") =>
            string.Concat(cells.Select(cell => $"<td{span}>{Escape(cell)}</td>"));
        string OfModel(int model) =>
            $"<td class=\"model m{model}\">{Escape(Words[$"model.{model}"])}</td>{Cells(row.CellsByModel[model])}";
        var verdict = row.Verdict.Length > 0 ? $" <b>– {Escape(row.Verdict)}</b>" : "";
        var name = $"<th rowspan=\"2\">{Escape(row.Name)}{verdict}</th>";
        return row.Remark is null
            ? $"<tbody><tr>{name}{Cells(row.Cells, " rowspan=\"2\"")}{OfModel(0)}</tr><tr>{OfModel(1)}</tr></tbody>\n"
            : $"<tbody><tr><th>{Escape(row.Name)}</th>"
                + $"<td class=\"remark\" colspan=\"{Headers.Count - 1}\">{Escape(row.Remark)}</td></tr></tbody>\n";
    }
}
