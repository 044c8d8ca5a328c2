using System.Globalization;
using CollisionRisk.Ais.Accounts;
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
    private readonly List<InputProblem> _passedOver = [];

    /// <summary>The headers of the columns that were not read.</summary>
    public List<string> UnreadColumns { get; } = [];

    public static VesselRegister Load(ImportOptions options, List<string> warnings, CancellationToken cancellation)
    {
        var register = new VesselRegister();
        if (options.VesselsFile is { } path)
        {
            using var file = TextFile.Open(path);
            new Unpacker(options, warnings, source => register.Read(source, options, warnings), cancellation)
                .Unpack(path, file, isNamed: true);
            if (register._entries.Count == 0 && register._passedOver.Count > 0)
            {
                throw new InputException(register._passedOver);
            }

            warnings.AddRange(register._passedOver.Select(problem => $"Skipped {problem}."));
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

    /// <summary>Null for what is no table of vessels, as a sheet of a workbook may be.</summary>
    private TableLayout? LayoutOf(string source, ReadOnlySpan<byte> block, ColumnChoices choices)
    {
        var lines = LineBlocks.Lines(block, TextFormat.SampleLines);
        var layout = TableLayout.Find(lines, choices, IsEnough).Sampled(lines);
        if (IsEnough(layout.Columns))
        {
            return layout;
        }

        _passedOver.AddRange(new InputException(
            source,
            (block is [(byte)'{', ..] or [(byte)'[', (byte)'{' or <= (byte)' ', ..]
                ? "--vessels takes a table; give JSON with the other inputs"
                : block is [(byte)'[', ..] ? null : TextFormat.WhyNotText(block))
            ?? "--vessels needs a column of MMSI and one of name, ship_type, length, beam or draught; name them with "
            + $"--columns mmsi=HEADER,length=HEADER. The headers are {TextFormat.ListHeaders(layout.Columns)}").Problems);
        return null;
    }

    /// <summary>Each row below the header, with its line number.</summary>
    private static IEnumerable<(int Line, byte[] Row)> Rows(string source, Stream text, TableLayout layout)
    {
        using var joined = new JoinedRows(text, layout);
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
        var (fields, stamps) = (new RowFields(layout), new StampParser(DateOrder.Unknown, takesAnyYear: true));
        foreach (var (_, row) in Rows(source, text, layout))
        {
            fields.Read(row);
            stamps.ParseAll(fields.Record.Value(row, Column.ValidFrom));
        }

        return DateOrderScan.Decide(source, stamps);
    }

    private void Read(TextSource source, ImportOptions options, List<string> warnings)
    {
        using var text = new RewindableStream(source.Text);
        if (LayoutOf(source.Name, new LineBlocks(text).Read(new byte[LineBlocks.BlockBytes]), options.Columns) is not { } layout)
        {
            return;
        }

        text.Rewind(forTheLastTime: false);
        var order = options.DateOrder == DateOrder.Unknown ? OrderOf(source.Name, text, layout) : options.DateOrder;
        text.Rewind(forTheLastTime: true);

        var (fields, stamps) = (new RowFields(layout), new StampParser(order, takesAnyYear: true));
        var (reader, tally, skipped) = (new RecordReader(layout.Conventions, order), new DoubtTally(), new List<int>());
        foreach (var (line, row) in Rows(source.Name, text, layout))
        {
            if (!fields.Read(row) || reader.VesselId(row, fields.Record) is not { } id)
            {
                skipped.AddRange(fields.Splitter.HasValueFrom(row, 0) ? [line] : []);
                continue;
            }

            var date = fields.Record.Value(row, Column.ValidFrom);
            var from = Cells.SaysMissing(date) ? default : stamps.ParseTyped(Cells.Text(date));
            var doubts = !from.IsTime && from.Kind != StampKind.None ? LineDoubts.UnreadableValue : LineDoubts.None;
            var report = reader.Particulars(row, fields.Record, ref doubts) ?? StaticReport.Empty;
            tally.Add(doubts, line);
            _entries.TryAdd(id, new List<Entry>(1));
            _entries[id].Add(new Entry(from.TimeMs, line, report));
        }

        foreach (var entries in _entries.Values)
        {
            entries.Sort((a, b) => (a.FromMs, a.Row).CompareTo((b.FromMs, b.Row)));
        }

        var columns = layout.Account(column => column is Column.Mmsi or >= Column.Name);
        UnreadColumns.AddRange(columns.Unread);
        string?[] sentences =
        [
            columns.UnreadDoubt(),
            .. tally.Sentences(),
            skipped.Count == 0 ? null : string.Create(CultureInfo.InvariantCulture,
                $"{skipped.Count:N0} rows with no readable MMSI or too many fields were skipped, first on line {skipped[0]}."),
            _entries.Count == 0 ? "it lists no vessel." : null,
        ];
        warnings.AddRange(sentences.OfType<string>().Select(sentence => $"{source.Name}: {sentence}"));
    }

    private readonly record struct Entry(long FromMs, int Row, StaticReport Report);
}
