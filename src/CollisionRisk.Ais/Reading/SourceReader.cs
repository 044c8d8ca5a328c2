using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.JsonLines;
using CollisionRisk.Ais.Sources;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Reading;

/// <summary>Reads one source after another into a <see cref="LineSink"/>, and says what is doubtful about each.</summary>
internal sealed class SourceReader(
    ImportOptions options, LineSink sink, List<string> warnings, Action advanced, CancellationToken cancellation)
{
    /// <summary>Clocks drift by a minute or two unnoticed. More than this is worth a word.</summary>
    private const int MinOffsetMin = 5;

    private readonly BlockPipeline _pipeline = new(options.Threads, cancellation);
    private readonly byte[] _buffer = new byte[LineBlocks.BlockBytes];
    private readonly HashSet<string> _columnDoubts = [];

    public List<SourceAccount> Sources { get; } = [];

    /// <summary>Why sources that the user did not name one by one gave nothing.</summary>
    public List<InputProblem> PassedOver { get; } = [];

    public void Read(TextSource source)
    {
        using var text = new RewindableStream(source.Text);
        var block = new LineBlocks(text).Read(_buffer);
        var sample = LineBlocks.Lines(block, TextFormat.SampleLines);
        if (source.Text is not JsonRecords && JsonRecords.IsDocument(sample))
        {
            ReadDocument(source, text);
            return;
        }

        TextFormat format;
        try
        {
            format = TextFormat.Recognise(source.Name, block, sample, options);
        }
        catch (InputException notAis) when (!source.IsNamed || block.IsEmpty)
        {
            // Many workbooks have sheets that were never used.
            PassedOver.AddRange(block.IsEmpty && source.Text is SheetText ? [] : notAis.Problems);
            return;
        }

        if (format.ListsPositions && source.Text is not JsonRecords)
        {
            ReadDocument(source, text);
            return;
        }

        var gpsClocks = block.IndexOf("RMC,"u8) >= 0 || block.IndexOf("ZDA,"u8) >= 0 ? SurveyClocks(block, format) : null;
        text.Rewind(forTheLastTime: false);
        var order = options.DateOrder != DateOrder.Unknown ? options.DateOrder
            : format.Table is { IsDanish: true } && !MayBeMonthFirst(block, format) ? DateOrder.DayFirst
            : DateOrderScan.Settle(
                source.Name, new LineBlocks(text), _buffer, format.CreateParser(DateOrder.Unknown), cancellation);
        text.Rewind(forTheLastTime: true);

        var name = source.Packaging.Length == 0
            ? format.Name
            : $"{format.Name} ({source.Packaging.Replace(" ", ", ", StringComparison.Ordinal)})";
        var account = new SourceAccount(source.Name, name, format.Columns, sink.Lines);
        Sources.Add(account);
        sink.Begin(account, format.Table?.HeaderLines ?? 0, gpsClocks);
        using var rows = format.Table is { } table ? new JoinedRows(text, table) : null;
        _pipeline.Run((Stream?)rows ?? text, () => format.CreateParser(order), lines =>
        {
            sink.Take(lines);
            advanced();
        });
        CheckTimes(account, format, source.IsNamed);
        warnings.AddRange(Doubts(account, format).Select(doubt => $"{source.Name}: {doubt}"));
    }

    private static LogClock SurveyClocks(ReadOnlySpan<byte> block, TextFormat format)
    {
        ParsedLine[] lines = [];
        var count = BlockPipeline.Parse(block, format.CreateParser(DateOrder.Unknown), ref lines);
        return new LogClock(lines[..count]);
    }

    /// <summary>The Danish Maritime Authority writes the day first, but a spreadsheet may have saved its file again.</summary>
    private static bool MayBeMonthFirst(ReadOnlySpan<byte> block, TextFormat format)
    {
        var row = LineBlocks.Lines(block, format.Table!.HeaderLines + 1)[^1];
        var fields = new RowSplitter(format.Table.Separator);
        fields.Split(row);
        var time = fields.Field(row, format.Table.Columns[Column.Time]);
        return time.Length != "dd/MM/yyyy HH:mm:ss".Length || !new StampParser(DateOrder.DayFirst).ParseAll(time).IsTime;
    }

    private static string Offset(int minutes) =>
        minutes % 60 == 0 ? FormattableString.Invariant($"{minutes / 60} h") : FormattableString.Invariant($"{minutes} min");

    private void ReadDocument(TextSource source, RewindableStream text)
    {
        text.Rewind(forTheLastTime: true);
        using var records = new JsonRecords(text, options.Columns);
        Read(source with { Text = records, Packaging = $"{source.Packaging} document".Trim() });
    }

    private void CheckTimes(SourceAccount account, TextFormat format, bool isNamed)
    {
        // A damaged line or two may look like the other order.
        if (account.OtherOrderDates > 2 && account.OtherOrderDates * 100 > account.TimedLines)
        {
            throw new InputException(account.Name, account.FirstUntimedLine, options.DateOrder == DateOrder.Unknown
                ? "the dates are ambiguous: some put the day first and some the month; "
                    + "mend them, or import the parts with --date-order"
                : "the dates do not have day and month in the order that --date-order gives");
        }

        if (account.TimedLines > 0 || account.UntimedLines == 0)
        {
            return;
        }

        var problem = new InputProblem(account.Name, account.FirstUntimedLine, format.Table is { } table
            ? $"no time in '{table.Columns.HeaderOf(Column.Time)}' can be read; "
                + "name the right column with --columns time=HEADER, or write times as 2021-03-20 14:05:00"
            : "the messages have no time: no readable stamp, tag block, $PGHP, RMC or ZDA line. "
                + "If the recording holds base-station reports, --time-from-base-stations uses their clocks"
                + (format.Columns is { } keys ? $"; --columns time=PATH names one of {ColumnAccount.List(keys.Unread)}" : ""));
        PassedOver.Add(isNamed ? throw new InputException([problem]) : problem);
    }

    private IEnumerable<string> Doubts(SourceAccount account, TextFormat format)
    {
        // A year of daily files has one layout, which is worth one word.
        string?[] ofColumns = [format.Columns?.UnreadDoubt(), .. format.Columns?.Doubts() ?? []];
        foreach (var doubt in ofColumns.OfType<string>().Where(_columnDoubts.Add).Concat(format.Doubts)
            .Concat(account.Doubts.Sentences()))
        {
            yield return doubt;
        }

        if (sink.ClockCheck.AheadMin() is { } aheadMin && Math.Abs(aheadMin) >= MinOffsetMin)
        {
            var offset = $"{Offset(Math.Abs(aheadMin))} {(aheadMin > 0 ? "ahead of" : "behind")} UTC";
            yield return options.Zone is { } zone
                ? $"read as {zone.Id}, its stamps are {offset} by the base stations' clocks; check --timezone."
                : "its stamps name no zone and were read as UTC, "
                    + $"but base-station reports show them to be {offset}; add --timezone.";
        }
    }
}
