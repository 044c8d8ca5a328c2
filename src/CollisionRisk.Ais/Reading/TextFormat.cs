using CollisionRisk.Ais.JsonLines;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Reading;

/// <summary>How to read one file, as its first lines show.</summary>
/// <param name="Table">Where it is a table.</param>
internal sealed record TextFormat(string Name, Func<DateOrder, ILineParser> CreateParser, TableLayout? Table = null)
{
    public const int SampleLines = 1000;

    public bool IgnoresTagChecksums { get; private init; }

    /// <exception cref="InputException">It is not AIS, or needs an option.</exception>
    public static TextFormat Recognise(string source, ReadOnlySpan<byte> block, List<byte[]> lines, ImportOptions options)
    {
        if (JsonRecords.AreOnePerLine(lines))
        {
            return new TextFormat("JSON lines", order => new JsonLineParser(order, options.Columns));
        }

        if (lines.Count(line => NmeaLineParser.HoldsAis(line)) * 2 > lines.Count && block.IndexOf("\"nmea\""u8) < 0)
        {
            return Nmea(lines);
        }

        var layout = TableLayout.Find(lines, options.Columns, columns => columns.Missing is []);
        if (layout.Columns.Missing is not [] && block.IndexOf("\"nmea\""u8) < 0
            && (NmeaLineParser.HoldsAis(block) || block.IndexOf("$GPRMC,"u8) >= 0))
        {
            return Nmea(lines);
        }

        if ((layout.Columns.Missing is [] ? null : WhyNotText(block)) is { } cause)
        {
            throw new InputException(source, cause);
        }

        layout = layout.Sampled(lines);
        var name = layout.IsNoaa ? "NOAA table" : layout.IsDanish ? "Danish table" : "table";
        return WhyUnusable(layout, options) is { } problem
            ? throw new InputException(source, layout.HeaderLines, problem)
            : new TextFormat(name, order => new RowParser(layout, order), layout);
    }

    /// <summary>The first headers, for a message.</summary>
    public static string ListHeaders(ColumnMap columns) => string.Join(", ", columns.Headers.Take(30).Select(Spelling.Shorten));

    private static TextFormat Nmea(List<byte[]> lines)
    {
        var checksTags = !NmeaLineParser.HasWrongTagChecksums(lines);
        return new TextFormat("NMEA", order => new NmeaLineParser(order, checksTags)) { IgnoresTagChecksums = !checksTags };
    }

    public static string? WhyNotText(ReadOnlySpan<byte> block) => block.TrimStart(" \t\r\n\uFEFF"u8) switch
    {
        [] => "the file is empty",
        _ when TextFile.KindOfDocument(block) is { } kind => kind,
        [(byte)'[' or (byte)'{', ..] => "JSON must hold one object for each report, with keys such as mmsi, time, lat and lon",
        _ when block.Contains((byte)0) => "this is not text, nor gzip, zstd, zip, tar or Parquet",
        _ => null,
    };

    private static string? WhyUnusable(TableLayout layout, ImportOptions options)
    {
        var columns = layout.Columns;

        // A choice of a vessel's particulars may be meant for the --vessels file.
        foreach (var column in columns.UnmetChoices.Where(column => options.VesselsFile is null || column < Column.Name))
        {
            var wanted = options.Columns.Headers[column];
            return $"--columns names '{Spelling.Shorten(wanted)}', which is not a header here; the headers "
                + $"are {ListHeaders(columns)}";
        }

        if (columns.Missing is [_, ..] missing)
        {
            var names = missing.Select(ColumnNames.OptionName).ToList();
            var otherFormats = missing.Length == 4 ? ", and no line is NMEA or JSON" : "";
            return $"no column is recognised as {string.Join(" or ", names)}{otherFormats}. Name the headers or column numbers "
                + $"with --columns {string.Join(',', names.Select(name => name + "=HEADER"))}. "
                + $"The headers are {ListHeaders(columns)}";
        }

        if (columns.Doubled() is { } doubled)
        {
            return $"two columns are headed '{columns.HeaderOf(doubled)}'; choose one with "
                + $"--columns {doubled.OptionName()}=NUMBER";
        }

        return layout.LacksClock
            ? $"'{columns.HeaderOf(Column.Time)}' holds dates with no time of day; "
                + "name the times with --columns date=HEADER,time=HEADER"
            : null;
    }
}
