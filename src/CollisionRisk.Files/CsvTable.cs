using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>
/// A small table as people save it: any usual encoding and separator, title lines above the header, headers in any letter case,
/// empty rows, and either decimal mark. A column is asked for as "name", or as "name|alias|alias".
/// </summary>
internal sealed class CsvTable
{
    public const long MaxBytes = 32 * TextFile.Megabyte;

    private const int MaxTitleLines = 30;
    private const int LongestHeader = 1 << 16;

    private readonly Dictionary<string, int> _indexes = [];
    private readonly Dictionary<int, DecimalMark> _marks = [];
    private readonly char _separator;
    private DecimalMark? _markOfAll;

    private CsvTable(string source, char separator, IEnumerable<(int Line, string[] Cells)> lines)
    {
        Source = source;
        _separator = separator;
        List<CsvRow> rows = [];
        foreach (var (line, cells) in lines)
        {
            if (Headers.Count == 0)
            {
                (Headers, HeaderLine) = (cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)], line);
            }
            else if (cells.Skip(Headers.Count).Any(cell => cell.Length > 0))
            {
                throw new InputException(source, line, $"this row has {cells.Length} cells and the header has {Headers.Count}; "
                    + $"put quotes round any value that holds '{separator}'");
            }
            else if (!cells.SequenceEqual(Headers) && !IsComment(cells)
                && !(rows.Count == 0 && ColumnUnits.IsRowOfUnits(cells, Headers)))
            {
                rows.Add(new CsvRow(this, line, cells));
            }
        }

        Rows = rows;
    }

    public string Source { get; }

    public IReadOnlyList<string> Headers { get; } = [];

    public int HeaderLine { get; }

    public IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>
    /// The header is the first line that holds all the <paramref name="required"/> columns, of which give at least one.
    /// </summary>
    public static CsvTable Read(string path, params string[] required) => Parse(TextFile.ReadBytes(path, MaxBytes), path, required);

    /// <summary>Text, or the one sheet of a workbook that has the <paramref name="required"/> columns.</summary>
    public static CsvTable Parse(byte[] bytes, string source, params string[] required)
    {
        using var file = new MemoryStream(bytes);
        if (!Workbook.Is(file))
        {
            return Parse(TextFile.Decode(bytes, source), source, required);
        }

        var sheets = Workbook.Sheets(file, source, 8 * MaxBytes).Select(sheet => (sheet.Name, Text: TextOf(sheet, source)))
            .Select(sheet => (sheet.Name, sheet.Text, Lacks: FindHeader(sheet.Text, required).Missing.Length))
            .OrderBy(sheet => sheet.Lacks).ToList();
        return sheets is [{ Lacks: 0 } first, { Lacks: 0 } second, ..]
            ? throw new InputException(source, $"sheets '{first.Name}' and '{second.Name}' both have the columns; hide all but one")
            : Parse(sheets.FirstOrDefault().Text ?? "", source, required);
    }

    public static CsvTable Parse(string text, string source, params string[] required)
    {
        var best = FindHeader(text, required);
        if (best.Missing.Length > 0)
        {
            var names = string.Join(", ", best.Missing.Select(column => $"'{column.Split('|')[0]}'"));
            throw string.IsNullOrWhiteSpace(text)
                ? new InputException(source, $"the file is empty; it needs the columns {names}")
                : new InputException(source, best.Index + 1, $"the header lacks {names}");
        }

        var body = text[best.Offset..];
        var lines = CsvLines.Split(body, best.Separator, best.Index, source);
        if (lines is [var first, _, .., var last] && !text.EndsWith('\n') && last.Cells.Length < first.Cells.Length
            && !IsComment(last.Cells) && lines.SkipLast(1).All(line => line.Cells.Length == first.Cells.Length))
        {
            throw new InputException(source, last.Line, "the file ends in the middle of this row, so it may have been cut off; "
                + "if it is whole, end it with a line break");
        }

        return new CsvTable(source, best.Separator, lines);
    }

    public bool Has(string column) => IndexOf(column) >= 0;

    /// <summary>The column's place among <see cref="Headers"/>, or -1.</summary>
    public int IndexOf(string column)
    {
        if (!_indexes.TryGetValue(column, out var index))
        {
            var found = Matches(column, Spelling.Key) ?? Matches(column, ShortKey) ?? [];
            _indexes[column] = index = found.Length switch
            {
                0 => -1,
                1 => found[0].Index,
                _ => throw new InputException(Source, HeaderLine, $"two columns are named '{found[0].Item}'"),
            };
        }

        return index;
    }

    /// <summary>
    /// Other columns are passed over, so a slip or another unit in an optional one's header would silently give its default.
    /// </summary>
    public void RefuseNearMisses(params string[] optional)
    {
        foreach (var column in optional.Where(column => !Has(column)))
        {
            if (Headers.FirstOrDefault(header => column.Split('|').Any(name => Spelling.IsNearMiss(header, name))) is { } near)
            {
                throw new InputException(Source, HeaderLine, $"column '{Spelling.Shorten(near)}' would not be read; head it "
                    + $"'{column.Split('|')[0]}' if that is what it holds, or else remove it");
            }
        }
    }

    internal DecimalMark MarkOf(int index)
    {
        if (!_marks.TryGetValue(index, out var mark))
        {
            var cells = Rows.Select(row => ColumnUnits.WithoutUnit(row.Cell(index), index < 0 ? "" : Headers[index]));
            mark = cells.Any(Numbers.ReadsTwoWays) ? Numbers.MarkOf(cells, _separator) : DecimalMark.Point;

            // The other columns' numbers may settle it. Without semicolons, their commas only cast doubt on this one's points.
            _marks[index] = mark = mark is DecimalMark.Point or DecimalMark.Comma ? mark : MarkOfAllNumbers() switch
            {
                DecimalMark.Unknown => mark,
                DecimalMark.Comma when _separator != ';' => DecimalMark.Doubtful,
                var shown => shown,
            };
        }

        return mark;
    }

    private static (int Index, int Offset, char Separator, string[] Missing) FindHeader(string text, string[] required)
    {
        var top = text[..Math.Min(text.Length, LongestHeader)].Split('\n', MaxTitleLines + 1).Take(MaxTitleLines).ToArray();
        return (
            from line in top.Index()
            from header in HeadersFrom(top, line.Index)
            from separator in CsvLines.Separators
            let cells = header.Split(separator)
            let keys = cells.Select(Spelling.Key).Concat(cells.Select(ShortKey)).ToHashSet()
            let missing = required.Where(column => !KeysOf(column).Any(keys.Contains)).ToArray()
            orderby missing.Length, line.Index, cells.Length descending
            select (line.Index, top.Take(line.Index).Sum(above => above.Length + 1), separator, missing)).First();
    }

    private static string TextOf(Sheet sheet, string source)
    {
        var text = new System.Text.StringBuilder();
        foreach (var row in sheet.Rows)
        {
            if (text.Append(Workbook.ToCsvLine(row).TrimEnd(',')).Append('\n').Length > MaxBytes)
            {
                throw new InputException(source, $"sheet '{sheet.Name}' is larger than the limit of {MaxBytes / TextFile.Megabyte} MB");
            }
        }

        return text.ToString();
    }

    private static IEnumerable<string> KeysOf(string column) => column.Split('|').Select(Spelling.Key);

    private static string ShortKey(string header) => Spelling.Key(ColumnUnits.Abbreviate(header));

    private static bool IsComment(string[] cells) =>
        cells[0] is ['#', ..] or ['`', '`', '`', ..] && cells.Skip(1).All(cell => cell.Length == 0);

    // A header may go on over several lines, where a cell was wrapped by hand.
    private static IEnumerable<string> HeadersFrom(string[] lines, int first)
    {
        var header = lines[first];
        yield return header;
        for (var next = first + 1; next < lines.Length && header.AsSpan().Count('"') % 2 == 1; next++)
        {
            header += lines[next];
            if (header.AsSpan().Count('"') % 2 == 0)
            {
                yield return header;
            }
        }
    }

    private (int Index, string Item)[]? Matches(string column, Func<string, string> keyOf) => KeysOf(column)
        .Select(key => Headers.Index().Where(header => keyOf(header.Item) == key).ToArray())
        .FirstOrDefault(matches => matches.Length > 0);

    private DecimalMark MarkOfAllNumbers() => _markOfAll ??= Numbers.MarkOf(
        Rows.SelectMany(row => Headers.Select((_, column) => row.Cell(column)))
            .Where(cell => Numbers.TryParse(cell, DecimalMark.Point, out _) is null),
        _separator);
}
