using System.Text;
using CollisionRisk.Domain;
using nietras.SeparatedValues;

namespace CollisionRisk.Files;

/// <summary>Splits a table's text into rows of cells, and leaves out the empty rows.</summary>
internal static class CsvLines
{
    public const string Separators = ",;\t|";
    public const int MaxCells = 4_000_000;
    public const int MaxColumns = 16_384;

    // Decoded text never holds this.
    private const char HiddenQuote = '\0';

    public static List<(int Line, string[] Cells)> Split(string text, char separator, int linesAbove, string source)
    {
        using var reader = Sep.New(separator)
            .Reader(options => options with
            {
                HasHeader = false,
                Unescape = true,
                Trim = SepTrim.All,
                DisableColCountCheck = true,
                CreateToString = SepToString.OnePool(),
            })
            .FromText(Prepare(text, separator, linesAbove, source));
        List<(int, string[])> lines = [];
        try
        {
            foreach (var row in reader)
            {
                var cells = new string[row.ColCount];
                for (var i = 0; i < cells.Length; i++)
                {
                    cells[i] = Unwrap(Spelling.Tidy(row[i].ToString().Replace(HiddenQuote, '"')).Trim());
                }

                if (cells.Any(cell => cell.Length > 0))
                {
                    // Sep numbers a first row wrongly when it is told that there is no header.
                    lines.Add(((row.RowIndex == 0 ? 1 : row.LineNumberFrom) + linesAbove, cells));
                }
            }
        }
        catch (NotSupportedException)
        {
            throw new InputException(source, "a row is too long to be a table's; look for a quote that never closes");
        }

        return lines;
    }

    // Spreadsheets keep a value as text by writing ="1/3".
    private static string Unwrap(string cell) => cell is ['=', '"', .. var inside, '"'] ? inside : cell;

    /// <summary>
    /// Checks the limits before anything is held, and hides each quote that does not start its cell, as in 41°07'30"N. Sep would
    /// open a quotation there, and swallow the rows up to the next.
    /// </summary>
    private static string Prepare(string text, char separator, int linesAbove, string source)
    {
        InputException Problem(int at, string cause) => new(source, linesAbove + text.AsSpan(0, at).Count('\n') + 1, cause);
        StringBuilder? hidden = null;
        var (isAtStart, cells, columns) = (true, 0, 0);
        for (var at = 0; at < text.Length; at++)
        {
            var sign = text[at];
            if (sign == '"' && isAtStart)
            {
                at = ClosingQuote(text, at) ?? throw Problem(at, "a quote opens here and never closes");
            }
            else if (sign == '"')
            {
                (hidden ??= new StringBuilder(text))[at] = HiddenQuote;
            }

            var endsCell = sign == separator || sign == '\n';
            isAtStart = endsCell || (isAtStart && sign == ' ');
            (cells, columns) = (cells + (endsCell ? 1 : 0), sign == '\n' ? 0 : columns + (endsCell ? 1 : 0));
            if (cells > MaxCells || columns >= MaxColumns)
            {
                throw Problem(at, FormattableString.Invariant(
                    $"the table is larger than the limit of {MaxCells:N0} cells or {MaxColumns:N0} columns"));
            }
        }

        return hidden?.ToString() ?? text;
    }

    private static int? ClosingQuote(string text, int open)
    {
        var at = text.IndexOf('"', open + 1);
        while (at >= 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        // Where text follows it on a later line, this quote opens another row's cell.
        var isOfAnotherCell = at >= 0 && text.AsSpan(open, at - open).Contains('\n')
            && text.AsSpan(at + 1).TrimStart(' ') is [not '\n' and var next, ..]
            && !Separators.Contains(next, StringComparison.Ordinal);
        return at < 0 || isOfAnotherCell ? null : at;
    }
}
