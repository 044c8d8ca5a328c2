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

    public static List<(int Line, string[] Cells)> Split(string text, char separator, int width, int linesAbove, string source)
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
            .FromText(Prepare(text, separator, width, linesAbove, source));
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

    /// <summary>Quickly, and with the quotes left on, for looking for the header.</summary>
    public static string[] SplitLine(string line, char separator)
    {
        List<string> cells = [];
        for (var (start, at) = (0, 0); at <= line.Length; at++)
        {
            if (at == line.Length || line[at] == separator)
            {
                cells.Add(line[start..at]);
                start = at + 1;
            }
            else if (at == start && line[at] == '"' && ClosingQuote(line, at, separator) is { } close)
            {
                at = close;
            }
        }

        return [.. cells];
    }

    // Spreadsheets keep a value as text by writing ="1/3".
    private static string Unwrap(string cell) => cell is ['=', '"', .. var inside, '"'] ? inside : cell;

    /// <summary>
    /// Checks the limits before anything is held, and hides each stray quote, as in 41°07'30"N or a name cut short. Sep would
    /// open a quotation there, and swallow the rows up to the next.
    /// </summary>
    private static string Prepare(string text, char separator, int width, int linesAbove, string source)
    {
        InputException Problem(int at, string cause) => new(source, linesAbove + text.AsSpan(0, at).Count('\n') + 1, cause);
        StringBuilder? hidden = null;
        var (isAtStart, cells, columns) = (true, 0, 0);
        for (var at = 0; at < text.Length; at++)
        {
            var sign = text[at];
            if (sign == '"' && isAtStart && ClosingQuote(text, at, separator) is { } close
                && !SpansRows(text.AsSpan(at..close), separator, width - columns, width))
            {
                at = close;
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

    // Null where the quote is stray: it never closes, or the next one opens another cell.
    private static int? ClosingQuote(string text, int open, char separator)
    {
        var at = text.IndexOf('"', open + 1);
        while (at >= 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        var isOfAnotherCell = at >= 0 && text.AsSpan(at + 1).TrimStart(' ') is [not '\n' and var next, ..] && next != separator
            && text.AsSpan(open, at - open).ContainsAny('\n', separator);
        return at < 0 || isOfAnotherCell ? null : at;
    }

    // A cell may hold line breaks. But where it would take in the rest of a whole row, or in the last column a whole row's
    // separators, two stray quotes have met.
    private static bool SpansRows(ReadOnlySpan<char> quoted, char separator, int cellsLeft, int width) =>
        width > 1 && quoted.IndexOf('\n') is >= 0 and var lineEnd
        && quoted[..lineEnd].Count(separator) >= cellsLeft - 1
        && (quoted.Count(separator) >= width - 1 || (cellsLeft > 1 && quoted[..lineEnd].Count(separator) == cellsLeft - 1));
}
