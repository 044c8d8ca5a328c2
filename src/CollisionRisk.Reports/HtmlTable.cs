using System.Text.RegularExpressions;
using static CollisionRisk.Reports.HtmlReport;

namespace CollisionRisk.Reports;

/// <summary>
/// A table that fits paper and phones. Numbers are set to the right, and more columns than fit on paper go on in a second table.
/// On a phone, a table of figures scrolls sideways, and one with sentences in it becomes a list of cards.
/// </summary>
internal static partial class HtmlTable
{
    private const int MostColumns = 10;
    private const int MostLettersAcross = 90;

    // A figure keeps to one line on a screen, so more than this would hide columns even on a desktop.
    private const int MostLettersOfFigures = 105;
    private const int ColumnsInPart = 7;
    private const int LongestWord = 18;
    private const int LongestPhrase = 44;

    public static string Of(IReadOnlyList<string> headers, List<IReadOnlyList<string>> rows)
    {
        int Letters(int column) => 2 + rows.Append(headers).Max(row => Math.Min(LongestWord, row[column].Length));
        var isNumeric = headers.Select((_, column) => rows.TrueForAll(row => Numeric().IsMatch(row[column]))).ToArray();
        var figureLetters = Enumerable.Range(0, headers.Count).Where(column => isNumeric[column])
            .Sum(column => 2 + rows.Select(row => row[column].Length).DefaultIfEmpty().Max());
        if ((headers.Count > MostColumns && Enumerable.Range(0, headers.Count).Sum(Letters) > MostLettersAcross)
            || (headers.Count > 3 && figureLetters > MostLettersOfFigures))
        {
            var parts = Math.Max(2, Math.Ceiling((headers.Count - 1.0) / ColumnsInPart));
            var inPart = (int)Math.Ceiling((headers.Count - 1) / parts);
            return string.Concat(Enumerable.Range(1, headers.Count - 1).Chunk(inPart).Select(columns =>
            {
                IReadOnlyList<string> Part(IReadOnlyList<string> cells) => [cells[0], .. columns.Select(column => cells[column])];
                return Of(Part(headers), rows.ConvertAll(Part));
            }));
        }

        var isCards = headers.Count > 2 && rows.Exists(row => row.Skip(1).Any(cell => cell.Length > LongestPhrase));
        string Cell(string tag, string text, int column)
        {
            var classes = $"{(isNumeric[column] ? "number" : "")} {(text.Split(' ', '.', '_').Any(IsLong) ? "long" : "")}".Trim();
            return $"<{tag}{(classes.Length > 0 ? $" class=\"{classes}\"" : "")}"
                + (isCards && tag == "td" && headers[column].Length > 0 ? $" data-label=\"{Escape(headers[column])}\"" : "")
                + $">{string.Join(' ', text.Split(' ').Select(Breakable))}</{tag}>";
        }

        string Row(string tag, IReadOnlyList<string> cells) =>
            $"<tr>{string.Concat(cells.Select((text, column) => Cell(tag, text, column)))}</tr>\n";
        return $"<div class=\"scroll{(isCards ? " cards" : "")}\"><table><thead>{Row("th", headers)}</thead>"
            + $"<tbody>{string.Concat(rows.Select(row => Row("td", row)))}</tbody></table></div>";
    }

    // A long key or name may break after its dots and underscores.
    private static string Breakable(string word) => IsLong(word) ? Joint().Replace(Escape(word), "$0<wbr>") : Escape(word);

    private static bool IsLong(string word) => word.Length > LongestWord;

    [GeneratedRegex(@"_|\.(?!\d)")]
    private static partial Regex Joint();

    [GeneratedRegex(
        @"^(\[?[-+−<>]? ?\d[\d.,e%±+\-−\[\] ]*( to [-+−\d.,e%]+| ?\([\d.,e\- to]+\))?( ?(h|min|s|m|kn|million))?|–|growing|)$")]
    private static partial Regex Numeric();
}
