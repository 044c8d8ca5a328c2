using System.Text;
using System.Text.Unicode;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>
/// A small table as people save it: text in any usual encoding and separator or a workbook, title lines above the header, headers
/// in English or Turkish, empty rows, and either decimal mark. A column is asked for as "name", or as "name|alias|alias", and its
/// numbers come in the unit of that first name. Those never asked for are named through <see cref="InputLog"/>.
/// </summary>
internal sealed class CsvTable
{
    public const long MaxBytes = 32 * TextFile.Megabyte;

    private const int MaxTitleLines = 30;
    private const int LongestHeader = 1 << 16;

    private readonly Dictionary<int, DecimalMark> _marks = [];
    private readonly TableHeader _header;
    private readonly char _separator;
    private DecimalMark? _markOfAll;

    private CsvTable(string source, char separator, List<(int Line, string[] Cells)> lines, ColumnsFile said)
    {
        (Source, _separator, Said) = (source, separator, said);
        var headers = lines[0].Cells[..(Array.FindLastIndex(lines[0].Cells, cell => cell.Length > 0) + 1)];
        (Headers, HeaderLine, _header) = (headers, lines[0].Line, new TableHeader(source, lines[0].Line, headers, said));
        List<CsvRow> rows = [];
        foreach (var (line, cells) in lines.Skip(1))
        {
            if (cells.Skip(Headers.Count).Any(cell => cell.Length > 0))
            {
                throw new InputException(source, line, $"this row has {cells.Length} cells and the header has {Headers.Count}; "
                    + $"put quotes round any value that holds '{separator}'");
            }

            if (rows.Count == 0 && ColumnUnits.IsRowOfUnits(cells))
            {
                _header.UnitRow = cells;
            }
            else if (!cells.Take(Headers.Count).SequenceEqual(Headers) && !IsComment(cells))
            {
                rows.Add(new CsvRow(this, line, cells));
            }
        }

        Rows = rows;
        _header.Ignore((header, index) => header.Length == 0 && rows.TrueForAll(row => row.Cell(index).Length == 0));
        InputLog.Add(source, _header);
    }

    public string Source { get; }

    public ColumnsFile Said { get; }

    public IReadOnlyList<string> Headers { get; }

    public int HeaderLine { get; }

    public IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>
    /// The header is the first line that holds all the <paramref name="required"/> columns, of which give at least one.
    /// </summary>
    public static CsvTable Read(string path, params string[] required) =>
        Parse(TextFile.ReadBytes(path, MaxBytes), path, required);

    /// <summary>Text, or the one sheet of a workbook that has the <paramref name="required"/> columns.</summary>
    public static CsvTable Parse(byte[] bytes, string source, params string[] required)
    {
        var said = ColumnsFile.Beside(source);
        using var file = new MemoryStream(bytes);
        return Parse(Workbook.Is(file) ? SheetIn(file, source, required, said) : Decode(bytes, source, said), source, required,
            said);
    }

    public static CsvTable Parse(string text, string source, params string[] required) =>
        Parse(text, source, required, ColumnsFile.Beside(source));

    public bool Has(string column) => IndexOf(column) >= 0;

    /// <summary>The column's place among <see cref="Headers"/>, or -1.</summary>
    public int IndexOf(string column) => Find(column).Index;

    public FoundColumn Find(string column) => _header.Find(column);

    /// <inheritdoc cref="TableHeader.Optional"/>
    public void Optional(params string[] columns) =>
        _header.Optional(columns, index => Rows.Count(row => Numbers.IsMissing(row.Cell(index))));

    /// <summary>Columns that are known to bear on nothing, such as those that we wrote for the reader. With none, all.</summary>
    public CsvTable Ignoring(params string[] names)
    {
        _header.Ignore((header, _) => names.Length == 0 || names.Any(name => Glossary.Translate(header) == Spelling.Key(name)));
        return this;
    }

    internal DecimalMark MarkOf(int index)
    {
        if (!_marks.TryGetValue(index, out var mark))
        {
            var cells = Rows.Select(row => ColumnUnits.Split(row.Cell(index)).Number);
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

    private static CsvTable Parse(string text, string source, string[] required, ColumnsFile said)
    {
        var best = FindHeader(text, required, said);
        if (best.Missing.Length > 0)
        {
            var names = Array.ConvertAll(best.Missing, TableHeader.NameOf);
            throw string.IsNullOrWhiteSpace(text)
                ? new InputException(source, $"the file is empty; it needs the columns {TableHeader.Listed(names)}")
                : new InputException(source, best.Index + 1, $"the header lacks {TableHeader.Listed(names)}; it has "
                    + $"{TableHeader.Listed([.. best.Cells.Select(cell => cell.Trim('"', ' '))])}. To say what a column holds, "
                    + $"write a line such as '{names[0]}: HEADER' in {said.Path}");
        }

        var lines = CsvLines.Split(text[best.Offset..], best.Separator, best.Cells.Length, best.Index, source);
        if (lines is [var first, _, .., var last] && !text.EndsWith('\n') && last.Cells.Length < first.Cells.Length
            && !IsComment(last.Cells) && lines.SkipLast(1).All(line => line.Cells.Length == first.Cells.Length))
        {
            throw new InputException(source, last.Line, "the file ends in the middle of this row, so it may have been cut off; "
                + "if it is whole, end it with a line break");
        }

        return new CsvTable(source, best.Separator, lines, said);
    }

    private static (int Index, int Offset, char Separator, string[] Cells, string[] Missing) FindHeader(
        string text, string[] required, ColumnsFile said)
    {
        var top = text[..Math.Min(text.Length, LongestHeader)].Split('\n', MaxTitleLines + 1).Take(MaxTitleLines).ToArray();
        var tries =
            from line in top.Index()
            from header in HeadersFrom(top, line.Index)
            from separator in CsvLines.Separators.OrderByDescending(sign => header.AsSpan().Count(sign))
            let cells = CsvLines.SplitLine(header, separator)
            let finder = new TableHeader("", 0, cells, said)
            select (
                line.Index, Offset: top.Take(line.Index).Sum(above => above.Length + 1), separator, Cells: cells,
                Missing: Array.FindAll(required, column => !finder.CouldHold(column)));

        // Where no line has any of the columns, the widest is the likeliest to be the header.
        return tries.FirstOrDefault(each => each.Missing.Length == 0) is { Cells: not null } found
            ? found
            : tries.MinBy(each => (each.Missing.Length, -each.Cells.Count(cell => cell.Any(char.IsLetter)), each.Index));
    }

    private static string Decode(byte[] bytes, string source, ColumnsFile said)
    {
        var utf8 = said.Encoding is { } stated ? Encoding.Convert(stated, Encoding.UTF8, bytes) : bytes;
        try
        {
            return TextFile.Decode(utf8, source);
        }
        catch (InputException error) when (!Utf8.IsValid(utf8) && error.Problems is [{ Line: not null } problem])
        {
            throw new InputException(source, problem.Line, $"{problem.Cause}, or write 'encoding: NAME' in {said.Path}");
        }
    }

    private static string SheetIn(Stream file, string source, string[] required, ColumnsFile said)
    {
        var all = Workbook.Sheets(file, source, 8 * MaxBytes).Select(sheet => (sheet.Name, Text: TextOf(sheet, source))).ToList();
        var sheets = all.Where(sheet => said.Sheet is null || Spelling.Key(sheet.Name) == Spelling.Key(said.Sheet))
            .Select(sheet => (sheet.Name, sheet.Text, Lacks: FindHeader(sheet.Text, required, said).Missing.Length))
            .OrderBy(sheet => sheet.Lacks).ToList();
        return sheets switch
        {
            [] when said.Sheet is { } name => throw new InputException(
                said.Path, $"{source} shows no sheet '{name}'; {Spelling.Suggest(name, all.Select(sheet => sheet.Name))}"),
            [{ Lacks: 0 } first, { Lacks: 0 } second, ..] => throw new InputException(
                source, $"sheets '{first.Name}' and '{second.Name}' both have the columns; write 'sheet: NAME' in {said.Path}"),
            _ => sheets.FirstOrDefault().Text ?? "",
        };
    }

    private static string TextOf(Sheet sheet, string source)
    {
        var text = new StringBuilder();
        foreach (var row in sheet.Rows)
        {
            if (text.Append(Workbook.ToCsvLine(row).TrimEnd(',')).Append('\n').Length > MaxBytes)
            {
                throw new InputException(
                    source, $"sheet '{sheet.Name}' is larger than the limit of {MaxBytes / TextFile.Megabyte} MB");
            }
        }

        return text.ToString();
    }

    private static bool IsComment(string[] cells) =>
        cells[0] is ['#', ..] or ['`', '`', '`', ..] && cells.Skip(1).All(cell => cell.Length == 0);

    // A header may go on over several lines, where a cell was wrapped by hand.
    private static IEnumerable<string> HeadersFrom(string[] lines, int first)
    {
        var header = lines[first];
        for (var next = first + 1; next < lines.Length && header.AsSpan().Count('"') % 2 == 1; next++)
        {
            header += " " + lines[next];
        }

        // A title's stray quote must not join it to the header.
        return header.Length > lines[first].Length && header.AsSpan().Count('"') % 2 == 0 && OpensCell(lines[first])
            ? [header, lines[first]]
            : [lines[first]];

        static bool OpensCell(string line) => line.LastIndexOf('"') is var at
            && (at == 0 || CsvLines.Separators.Contains(line[at - 1], StringComparison.Ordinal));
    }

    private DecimalMark MarkOfAllNumbers() => _markOfAll ??= Numbers.MarkOf(
        Rows.SelectMany(row => Headers.Select((_, column) => row.Cell(column)))
            .Where(cell => Numbers.TryParse(cell, DecimalMark.Point, out _) is null),
        _separator);
}
