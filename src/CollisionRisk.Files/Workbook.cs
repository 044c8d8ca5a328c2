using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using CollisionRisk.Domain;
using ExcelDataReader;

namespace CollisionRisk.Files;

/// <param name="Rows">From the first row, empty ones too. Read them before asking for the next sheet.</param>
internal sealed record Sheet(string Name, IEnumerable<string[]> Rows);

/// <summary>
/// Streams the cells of an Excel workbook (.xlsx, .xlsb or .xls) as text that reads one way only, whatever their display format:
/// 2025-03-18 09:30:00, 12.3, true. A cell that holds an error, such as #N/A, is empty.
/// </summary>
internal static class Workbook
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(CsvLines.Separators + "\"\r\n");

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Judges by content. The stream must be able to seek, and is left at its start.</summary>
    public static bool Is(Stream file) => UnpackedBytes(file) is not null;

    /// <summary>The sheets that are not hidden. The stream must be able to seek, and is left open.</summary>
    public static IEnumerable<Sheet> Sheets(Stream file, string source, long maxUnpackedBytes = long.MaxValue)
    {
        if (UnpackedBytes(file) > maxUnpackedBytes)
        {
            throw new InputException(
                source, $"the workbook unpacks to more than the limit of {maxUnpackedBytes / TextFile.Megabyte} MB");
        }

        using var reader = Guarded(source, () => ExcelReaderFactory.CreateReader(Verified(file), new() { LeaveOpen = true }));
        for (var hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = Guarded(source, reader.NextResult))
        {
            if (reader.VisibleState is null or "visible")
            {
                yield return new Sheet(reader.Name, RowsOf(reader, source));
            }
        }
    }

    /// <summary>A row as exactly one line of comma-separated text, without its line break.</summary>
    public static string ToCsvLine(string[] cells) => string.Join(',', cells.Select(cell => cell.AsSpan().ContainsAny(NeedQuotes)
        ? $"\"{cell.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : cell));

    private static IEnumerable<string[]> RowsOf(IExcelDataReader reader, string source)
    {
        // A cell merged down over several rows speaks for each of them.
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var carried = new (int ToRow, string? Text)[reader.FieldCount];
        string[]? Next() => reader.Read() ? [.. Enumerable.Range(0, reader.FieldCount).Select(at => TextOf(reader, at))] : null;
        for (var row = 0; Guarded(source, Next) is { } cells; row++)
        {
            foreach (var range in merged[row].Where(range => range.FromColumn < cells.Length))
            {
                carried[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
            }

            for (var at = 0; at < cells.Length; at++)
            {
                cells[at] = carried[at] is (var toRow, { } text) && row <= toRow ? text : cells[at];
            }

            yield return cells;
        }
    }

    private static string TextOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        bool flag => flag ? "true" : "false",
        DateTime time => TextOf(time, reader.GetNumberFormatString(column)),
        TimeSpan span => FormattableString.Invariant($"{(long)span.TotalHours:00}:{span:mm\\:ss}"),

        // As text, 1.234 could be a thousand and more.
        double number when number.ToString("R", CultureInfo.InvariantCulture) is var text =>
            Numbers.ReadsTwoWays(text) ? text + "0" : text,
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    // A time of day alone is stored as one on the calendar's first day.
    private static string TextOf(DateTime time, string? format)
    {
        var isDayOnly = time.TimeOfDay == TimeSpan.Zero && format?.Contains('h', StringComparison.OrdinalIgnoreCase) != true;
        var hasDay = time.Date > new DateTime(1904, 1, 2);
        return time.ToString(
            !hasDay ? "HH:mm:ss.FFF" : isDayOnly ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture);
    }

    private static byte[] StartOf(Stream file)
    {
        var start = new byte[4];
        file.Position = 0;
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return start;
    }

    // Neither .NET nor the library looks at an archive's checksums.
    private static Stream Verified(Stream file)
    {
        using var zip = StartOf(file)[0] == 'P' ? new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true) : null;
        foreach (var entry in zip?.Entries.AsEnumerable() ?? [])
        {
            using var content = entry.Open();
            var checksum = new Crc32();
            checksum.Append(content);
            if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            {
                throw new InvalidDataException($"{entry.FullName} fails its checksum");
            }
        }

        file.Position = 0;
        return file;
    }

    private static long? UnpackedBytes(Stream file)
    {
        try
        {
            var start = StartOf(file);
            if (start is not [(byte)'P', (byte)'K', 3, 4])
            {
                return start is [0xD0, 0xCF, 0x11, 0xE0] ? file.Length : null;
            }

            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            return zip.Entries.Any(entry => entry.FullName.StartsWith("xl/workbook", StringComparison.OrdinalIgnoreCase))
                ? zip.Entries.Sum(entry => Math.Clamp(entry.Length, 0, 1L << 40))
                : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
        finally
        {
            file.Position = 0;
        }
    }

    // The library reports a damaged file by whatever exception its decoder happens to meet.
    private static T Guarded<T>(string source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException or OperationCanceledException))
        {
            throw new InputException(source, "this is not a workbook that can be read: it is damaged, has a password, or is "
                + $"another kind of document ({error.Message}); save it again as .xlsx or CSV");
        }
    }
}
