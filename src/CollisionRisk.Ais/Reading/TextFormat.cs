using CollisionRisk.Ais.JsonLines;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Sources;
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

    /// <summary>For a table or JSON.</summary>
    public ColumnAccount? Columns { get; private init; }

    /// <summary>Whether it is JSON whose lines must be taken apart, as each may hold several positions.</summary>
    public bool ListsPositions { get; private init; }

    /// <summary>What the first lines give reason to warn of.</summary>
    public IReadOnlyList<string> Doubts { get; private init; } = [];

    /// <exception cref="InputException">It is not AIS, or needs an option.</exception>
    public static TextFormat Recognise(string source, ReadOnlySpan<byte> block, List<byte[]> lines, ImportOptions options)
    {
        if (SqliteAdvice.For(block) is { } advice)
        {
            throw new InputException(source, advice);
        }

        if (JsonRecords.AreOnePerLine(lines))
        {
            return Json(source, lines, options);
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
        var name = (layout.Conventions.IsNoaa ? "NOAA" : layout.IsDanish ? "Danish" : layout.Columns.Choices.Feed) + " table";
        return WhyUnusable(layout, options) is { } problem
            ? throw new InputException(source, layout.HeaderLines, problem)
            : new TextFormat(name.Trim(), order => new RowParser(layout, order), layout)
            {
                Columns = layout.Account(column => column != Column.ValidFrom),
            };
    }

    /// <summary>The first headers, for a message.</summary>
    public static string ListHeaders(ColumnMap columns) => string.Join(", ", columns.Headers.Take(30).Select(Spelling.Shorten));

    private static TextFormat Nmea(List<byte[]> lines)
    {
        var checksTags = !NmeaLineParser.HasWrongTagChecksums(lines);
        return new TextFormat("NMEA", order => new NmeaLineParser(order, checksTags))
        {
            Doubts = checksTags ? [] : ["most tag blocks have a wrong checksum, so none was checked."],
        };
    }

    private static TextFormat Json(string source, List<byte[]> lines, ImportOptions options)
    {
        var layout = new JsonLayout(lines, options.Columns);
        var columns = layout.Account();
        return layout.Conventions.LacksClock
            ? throw new InputException(source, LacksClock(columns.HeaderOf(Column.Time)))
            : new TextFormat($"{layout.Choices.Feed} JSON lines".Trim(), order => new JsonLineParser(layout, order))
            {
                Columns = columns,
                ListsPositions = layout.ListsPositions,
                Doubts = [.. layout.UnmetChoices.Where(column => IsForPositions(column, options))
                    .Select(column => options.Columns.WhyUnmet(column) + ", at least in the first records.")],
            };
    }

    /// <summary>A choice of a vessel's particulars may be meant for the --vessels file.</summary>
    private static bool IsForPositions(Column column, ImportOptions options) =>
        options.VesselsFile is null || column < Column.Name;

    private static string LacksClock(string header) =>
        $"'{header}' holds dates with no time of day; name the times with --columns date=HEADER,time=HEADER";

    public static string? WhyNotText(ReadOnlySpan<byte> block) => block.TrimStart(" \t\r\n\uFEFF"u8) switch
    {
        [] => "the file is empty",
        _ when TextFile.KindOfDocument(block) is { } kind => kind,
        [(byte)'[' or (byte)'{', ..] => "JSON must hold one object for each report, with keys such as mmsi, time, lat and lon",
        _ when block.Contains((byte)0) => "this is not text, nor gzip, zstd, zip, tar, Parquet or a workbook",
        _ => null,
    };

    private static string? WhyUnusable(TableLayout layout, ImportOptions options)
    {
        var columns = layout.Columns;
        foreach (var column in columns.UnmetChoices.Where(column => IsForPositions(column, options)))
        {
            return $"{options.Columns.WhyUnmet(column)}; the headers are {ListHeaders(columns)}{EncodingHint(columns)}";
        }

        if (columns.Missing is [_, ..] missing)
        {
            var names = missing.Select(ColumnNames.OptionName).ToList();
            var otherFormats = missing.Length == 4 ? ", and no line is NMEA or JSON" : "";
            return $"no column is recognised as {string.Join(" or ", names)}{otherFormats}. Name the headers or column numbers "
                + $"with --columns {string.Join(',', names.Select(name => name + "=HEADER"))}. "
                + $"The headers are {ListHeaders(columns)}{EncodingHint(columns)}";
        }

        if (columns.Doubled() is { } doubled)
        {
            return $"two columns are headed '{columns.HeaderOf(doubled)}'; choose one with "
                + $"--columns {doubled.OptionName()}=NUMBER";
        }

        return layout.Conventions.LacksClock ? LacksClock(columns.HeaderOf(Column.Time))
            : layout.Conventions.TimeNumbers == TimeNumbers.SecondsOfMinute
                ? $"'{columns.HeaderOf(Column.Time)}' holds only the second of the minute, as AIS itself does; name the time of "
                    + "reception with --columns time=HEADER"
                : null;
    }

    private static string EncodingHint(ColumnMap columns) =>
        columns.Headers.All(header => System.Text.Ascii.IsValid(header)) ? "" : ". If they are garbled, add --encoding";
}
