using System.Text.RegularExpressions;
using Parquet;
using Parquet.Schema;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace CollisionRisk.Files;

/// <summary>Writes a workbook a sheet at a time, in flat memory. Text is only ever written as text, never as a formula.</summary>
internal sealed partial class WorkbookWriter : IDisposable
{
    /// <summary>Under the header. The limit is the format's.</summary>
    public const int MaxRows = 1_048_575;

    private const int LongestText = 32_767;
    private const int LongestName = 31;

    private readonly Spreadsheet _book;
    private readonly StyleId _bold;
    private readonly StyleId _wrapped;

    public WorkbookWriter(Stream file)
    {
        var options = new SpreadCheetahOptions { DefaultDateTimeFormat = NumberFormat.Custom("yyyy-mm-dd hh:mm:ss") };
        _book = Spreadsheet.CreateNewAsync(file, options).AsTask().GetAwaiter().GetResult();
        _bold = _book.AddStyle(new Style { Font = { Bold = true }, Alignment = { Vertical = VerticalAlignment.Top } });
        _wrapped = _book.AddStyle(new Style { Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } });
    }

    public static string SheetNameOf(string table) => table.Length <= LongestName ? table : table[..LongestName];

    public static long RowsIn(string parquetPath)
    {
        using var file = File.OpenRead(parquetPath);
        return ParquetReader.CreateAsync(file).GetAwaiter().GetResult().Metadata!.NumRows;
    }

    /// <summary>A sheet to be read as a page: a label in bold, and its words.</summary>
    public void AddNotes(string name, IEnumerable<(string Label, string Words)> rows)
    {
        const int WordsWidth = 110, LinePoints = 15, TallestRowPoints = 409;
        var options = new WorksheetOptions();
        (options.Column(1).Width, options.Column(2).Width) = (26, WordsWidth);
        Wait(_book.StartWorksheetAsync(name, options));
        foreach (var (label, words) in rows)
        {
            StyledCell[] cells = [new(Inert(label), _bold), new(Inert(words), _wrapped)];

            // Not every spreadsheet fits a row to its wrapped text.
            var lines = 1 + (words.Length / WordsWidth);
            Wait(_book.AddRowAsync(cells, new RowOptions { Height = Math.Min(LinePoints * lines, TallestRowPoints) }));
        }
    }

    /// <summary>Copies a table of ours. Its columns' types are those that its <see cref="TableSchema{TRow}"/> gave it.</summary>
    public void AddTable(string name, string parquetPath, Func<string, string> headerOf)
    {
        using var file = File.OpenRead(parquetPath);
        var table = ParquetReader.CreateAsync(file).GetAwaiter().GetResult();
        var fields = table.Schema.DataFields;
        var headers = Array.ConvertAll(
            fields, field => field.ClrType == typeof(DateTime) ? $"{field.Name} (UTC)" : headerOf(field.Name));
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = new AutoFilterOptions(
                $"A1:{SpreadsheetUtility.GetColumnName(fields.Length)}{table.Metadata!.NumRows + 1}"),
        };
        foreach (var (index, field) in fields.Index())
        {
            var least = field.ClrType == typeof(double) || field.ClrType == typeof(long) ? 12 : 20;
            options.Column(index + 1).Width = Math.Clamp(headers[index].Length + 5, least, 60);
        }

        Wait(_book.StartWorksheetAsync(SheetNameOf(name), options));
        Wait(_book.AddRowAsync(Array.ConvertAll(headers, header => new StyledCell(Inert(header), _bold))));
        var cells = new DataCell[fields.Length];
        for (var index = 0; index < table.RowGroupCount; index++)
        {
            using var group = table.OpenRowGroupReader(index);
            var columns = Array.ConvertAll(fields, field => CellsOf(group, field));
            for (var row = 0; row < group.RowCount; row++)
            {
                for (var column = 0; column < cells.Length; column++)
                {
                    cells[column] = columns[column][row];
                }

                Wait(_book.AddRowAsync(cells));
            }
        }
    }

    public void Finish() => Wait(_book.FinishAsync());

    public void Dispose() => _book.Dispose();

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static DataCell[] CellsOf(ParquetRowGroupReader group, DataField field)
    {
        DataCell[] Read<T>(Func<T, DataCell> toCell)
            where T : struct
        {
            if (!field.IsNullable)
            {
                var all = new T[group.RowCount];
                Wait(group.ReadAsync<T>(field, all.AsMemory()));
                return [.. all.Select(toCell)];
            }

            var values = new T?[group.RowCount];
            Wait(group.ReadAsync<T>(field, values.AsMemory()));
            return Array.ConvertAll(values, value => value is { } present ? toCell(present) : default);
        }

        DataCell[] ReadText()
        {
            var values = new string?[group.RowCount];
            Wait(group.ReadAsync(field, values.AsMemory()));
            return Array.ConvertAll(values, value => value is null ? default : new DataCell(Inert(value)));
        }

        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Double => Read<double>(number => new DataCell(number)),
            TypeCode.Int64 => Read<long>(whole => new DataCell(whole)),
            TypeCode.Boolean => Read<bool>(flag => new DataCell(flag)),
            TypeCode.DateTime => Read<DateTime>(time => new DataCell(time)),
            _ => ReadText(),
        };
    }

    // The format spells a sign that XML cannot hold as _x0001_, so text that looks like that is spelt so too.
    private static string Inert(string text) => NeedsEscape().Replace(
        text.Length <= LongestText ? text : text[..LongestText], sign =>
            FormattableString.Invariant($"_x{(int)sign.Value[0]:X4}_"));

    [GeneratedRegex(@"_(?=x[0-9A-Fa-f]{4}_)|[\u0000-\u0008\u000B\u000C\u000E-\u001F\uFFFE\uFFFF]")]
    private static partial Regex NeedsEscape();
}
