using System.Globalization;
using System.Text.Unicode;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Ais.Sources;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>The user's table of names, types and sizes. A vessel may have several rows, each valid from a date.</summary>
internal sealed class VesselRegister
{
    private const int MaxRows = 1_000_000;

    private readonly Dictionary<long, List<Entry>> _entries = [];

    public static VesselRegister Load(ImportOptions options, List<string> warnings, CancellationToken cancellation)
    {
        var register = new VesselRegister();
        if (options.VesselsFile is { } path)
        {
            using var file = TextFile.Open(path);
            new Unpacker(options, warnings, source => register.Read(source, options, warnings), cancellation)
                .Unpack(path, file, isNamed: true);
        }

        return register;
    }

    public bool Lists(long id) => _entries.ContainsKey(id);

    /// <summary>The last row that is valid by then, filled in from the rows before it and then from those after.</summary>
    public StaticReport At(long id, long timeMs)
    {
        var report = StaticReport.Empty;
        foreach (var entry in _entries.GetValueOrDefault(id) ?? [])
        {
            report = entry.FromMs <= timeMs ? entry.Report.Or(report) : report.Or(entry.Report);
        }

        return report;
    }

    private static bool IsEnough(ColumnMap columns) =>
        columns.Has(Column.Mmsi)
            && Enum.GetValues<Column>().Any(column => column is >= Column.Name and <= Column.ToBow && columns.Has(column));

    private static TableLayout LayoutOf(string source, ReadOnlySpan<byte> block, ColumnChoices choices)
    {
        var lines = LineBlocks.Lines(block, TextFormat.SampleLines);
        var layout = TableLayout.Find(lines, choices, IsEnough).Sampled(lines);
        return IsEnough(layout.Columns) ? layout : throw new InputException(
            source,
            (block is [(byte)'[' or (byte)'{', ..] ? null : TextFormat.WhyNotText(block))
            ?? "--vessels needs a column of MMSI and one of name, ship_type, length, beam or draught; name them with "
            + $"--columns mmsi=HEADER,length=HEADER. The headers are {TextFormat.ListHeaders(layout.Columns)}");
    }

    /// <summary>Each row below the header, with its line number.</summary>
    private static IEnumerable<(int Line, byte[] Row)> Rows(string source, Stream text, TableLayout layout)
    {
        using var joined = new JoinedRows(text, layout.Separator);
        var (blocks, buffer, line) = (new LineBlocks(joined), new byte[LineBlocks.BlockBytes], 0);
        while (LineBlocks.Lines(blocks.Read(buffer), int.MaxValue) is { Count: > 0 } rows)
        {
            foreach (var row in rows)
            {
                if (++line > MaxRows + layout.HeaderLines)
                {
                    throw new InputException(source, "--vessels: the table is larger than the limit of 1,000,000 rows");
                }

                if (line > layout.HeaderLines)
                {
                    yield return (line, row);
                }
            }
        }
    }

    private static DateOrder OrderOf(string source, Stream text, TableLayout layout)
    {
        var (fields, stamps) = (new RowSplitter(layout.Separator), new StampParser(DateOrder.Unknown, takesAnyYear: true));
        foreach (var (_, row) in Rows(source, text, layout))
        {
            fields.Split(row);
            stamps.ParseAll(fields.Field(row, layout.Columns[Column.ValidFrom]));
        }

        return DateOrderScan.Decide(source, stamps);
    }

    private void Read(TextSource source, ImportOptions options, List<string> warnings)
    {
        using var text = new RewindableStream(source.Text);
        var layout = LayoutOf(source.Name, new LineBlocks(text).Read(new byte[LineBlocks.BlockBytes]), options.Columns);
        text.Rewind(forTheLastTime: false);
        var order = options.DateOrder == DateOrder.Unknown ? OrderOf(source.Name, text, layout) : options.DateOrder;
        text.Rewind(forTheLastTime: true);

        var (fields, stamps) = (new RowSplitter(layout.Separator), new StampParser(order, takesAnyYear: true));
        List<int> skipped = [], unreadable = [];
        var isLegacy = false;
        foreach (var (line, row) in Rows(source.Name, text, layout))
        {
            fields.Split(row);
            isLegacy |= !Utf8.IsValid(row);
            var idCell = fields.Field(row, layout.Columns[Column.Mmsi]);
            var id = layout.HasTextIds ? Cells.IdOfText(idCell) : Cells.Id(idCell);
            if (id < 0 || fields.HasValueFrom(row, layout.Columns.Headers.Length))
            {
                skipped.AddRange(fields.HasValueFrom(row, 0) ? [line] : []);
                continue;
            }

            var date = fields.Field(row, layout.Columns[Column.ValidFrom]);
            var from = Cells.SaysMissing(date) ? default : stamps.ParseTyped(Cells.Text(date));
            var isUnreadable = !from.IsTime && from.Kind != StampKind.None;
            var report = RowParser.ReadParticulars(row, fields, layout.Columns, ref isUnreadable);
            unreadable.AddRange(isUnreadable ? [line] : []);
            _entries.TryAdd(id, new List<Entry>(1));
            _entries[id].Add(new Entry(from.TimeMs, line, report));
        }

        foreach (var entries in _entries.Values)
        {
            entries.Sort((a, b) => (a.FromMs, a.Row).CompareTo((b.FromMs, b.Row)));
        }

        static string? Tell(List<int> lines, string what) => lines.Count == 0
            ? null
            : string.Create(CultureInfo.InvariantCulture, $"{lines.Count:N0} rows {what}, first on line {lines[0]}.");
        string?[] doubts =
        [
            isLegacy ? Cells.LegacyTextDoubt : null,
            Tell(skipped, "with no readable MMSI or too many fields were skipped"),
            Tell(unreadable, "have a size or date that cannot be read and was left empty"),
            _entries.Count == 0 ? "it lists no vessel." : null,
        ];
        warnings.AddRange(doubts.OfType<string>().Select(doubt => $"{source.Name}: {doubt}"));
    }

    private readonly record struct Entry(long FromMs, int Row, StaticReport Report);
}
