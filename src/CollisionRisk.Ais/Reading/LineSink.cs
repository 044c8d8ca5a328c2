using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Cleaning;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Files.Times;
using NodaTime;

namespace CollisionRisk.Ais.Reading;

/// <summary>
/// Takes parsed lines in order: joins parts, settles each time, spools the reports, and books every other line.
/// </summary>
internal sealed class LineSink(ImportOptions options, Ledger ledger, Fleet fleet, FixSpool spool)
{
    private readonly MessageAssembler _assembler = new(ledger);
    private readonly LocalClock _localClock = new(options.Zone ?? DateTimeZone.Utc);
    private readonly BoundingBox? _box = options.Box;
    private SourceAccount _source = new("", "", null, 0);
    private int _headerLines;
    private Stamp _clock;
    private Stamp _lastStamp;
    private LogClock? _gpsClocks;

    public Coverage Coverage { get; } = new();

    /// <summary>Of the present source.</summary>
    public ClockCheck ClockCheck { get; private set; } = new();

    /// <summary>Whole messages by their type, whatever became of them. Type 0 counts lines that name none.</summary>
    public long[] MessagesByType { get; } = new long[64];

    public long RepeatedHourStamps => _localClock.RepeatedStamps;

    public GeoPoint? FirstOutsideBox { get; private set; }

    public long Lines => _source.LinesBefore + _source.Lines;

    public void Begin(SourceAccount source, int headerLines, LogClock? gpsClocks)
    {
        (_source, _headerLines, _gpsClocks) = (source, headerLines, gpsClocks);
        (_clock, ClockCheck) = (default, new ClockCheck());
    }

    public void Finish() => _assembler.Finish();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(Span<ParsedLine> lines)
    {
        foreach (ref var line in lines)
        {
            var number = _source.LinesBefore + ++_source.Lines;
            if (_source.Lines <= _headerLines)
            {
                ledger.Count(Outcome.Header, number);
            }
            else if (line.Outcome == Outcome.MessagePart)
            {
                TakePart(ref line, number);
            }
            else if (Settle(ref line, number) is not Outcome.Position and var outcome)
            {
                ledger.Count(outcome, number);
            }
        }
    }

    private void TakePart(ref ParsedLine line, long number)
    {
        if (_assembler.Add((Fragment)line.Detail!, number, ref line) is not { } numbers)
        {
            return;
        }

        // A position's first line is booked by cleaning.
        var outcome = Settle(ref line, numbers[0]);
        for (var part = outcome == Outcome.Position ? 1 : 0; part < numbers.Count; part++)
        {
            ledger.Count(outcome == Outcome.Position ? Outcome.MessagePart : outcome, numbers[part]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome Settle(ref ParsedLine line, long number)
    {
        var outcome = line.Outcome;
        if (outcome is >= Outcome.TimeLine and <= Outcome.ShortPayload or Outcome.BadTime)
        {
            return NotAReport(in line);
        }

        MessagesByType[line.MessageType]++;
        if (line.StationTimeMs != 0 && options.UsesStationTime)
        {
            _clock = new Stamp(StampKind.Utc, line.StationTimeMs);
        }

        var stamp = line.Stamp.Kind == StampKind.None || (line.Stamp.Kind == StampKind.Unreadable && options.UsesStationTime)
            ? _clock
            : line.Stamp;

        // Particulars are worth having without a time of their own.
        _lastStamp = stamp = stamp.Kind == StampKind.None && outcome == Outcome.StaticData ? _lastStamp : stamp;
        var timeMs = stamp.TimeMs;
        if (!stamp.IsTime || (stamp.Kind == StampKind.Local && !_localClock.TryToUtc(stamp.TimeMs, out timeMs)))
        {
            return Untimed(outcome, stamp.Kind);
        }

        _source.TimedLines++;
        _source.HasSeconds = _source.HasSeconds || timeMs % 60_000 != 0;
        _source.LocalStamps += stamp.Kind == StampKind.Local ? 1 : 0;

        // A list of vessels dates each by its last change, which says nothing of when the receiver worked.
        if (outcome != Outcome.StaticData || line.MessageType != 0)
        {
            Coverage.Add(timeMs);
        }

        if (line.StationTimeMs != 0 && stamp.Kind == StampKind.Local)
        {
            ClockCheck.Add(timeMs, line.StationTimeMs);
        }

        if (line.Doubts != LineDoubts.None)
        {
            _source.Doubts.Add(line.Doubts, _source.Lines);
        }

        outcome = outcome == Outcome.Position ? Place(in line.Motion) : outcome;
        if (outcome == Outcome.Position || (line.Detail is not null && outcome != Outcome.OutsideBox))
        {
            Spool(in line, outcome == Outcome.Position, timeMs, number);
        }

        return outcome;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome NotAReport(in ParsedLine line)
    {
        if (line.Outcome == Outcome.TimeLine)
        {
            var doubts = LineDoubts.None;
            _clock = line.Detail is GpsClock gps
                ? (_gpsClocks ??= new LogClock([])).Take(gps, line.Stamp.TimeMs, out doubts)
                : line.Stamp;
            if (doubts != LineDoubts.None)
            {
                _source.Doubts.Add(doubts, _source.Lines);
            }
        }

        return line.Detail is ColumnMap
            ? throw new InputException(
                _source.Name, _source.Lines, "a second header gives other columns; import the parts as separate files")
            : line.Outcome;
    }

    private Outcome Untimed(Outcome outcome, StampKind kind)
    {
        _source.FirstUntimedLine = _source.UntimedLines++ == 0 ? _source.Lines : _source.FirstUntimedLine;
        _source.OtherOrderDates += kind == StampKind.OtherDateOrder ? 1 : 0;
        return !outcome.IsKept() ? outcome
            : kind == StampKind.None ? Outcome.NoTime
            : kind == StampKind.Local ? Outcome.SkippedTime
            : Outcome.BadTime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Outcome Place(in Motion motion)
    {
        if (motion.Lat == 0 && motion.Lon == 0)
        {
            return Outcome.ZeroPosition;
        }

        if (_box is null || _box.Contains(motion.Position))
        {
            return Outcome.Position;
        }

        FirstOutsideBox ??= motion.Position;
        return Outcome.OutsideBox;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spool(in ParsedLine line, bool isPosition, long timeMs, long number)
    {
        var vessel = fleet.Find(line.VesselId, line.IsMmsi);
        if (isPosition)
        {
            spool.Add(
                new Fix(timeMs, vessel.Index, line.Motion, line.MessageType == 27 ? FixKind.Coarse : FixKind.Precise, number));
        }

        if (line.Detail is StaticReport report && fleet.Note(vessel, report, timeMs) is { } index)
        {
            spool.Add(new Fix(timeMs, vessel.Index, new Motion { Lat = index }, FixKind.Static, number));
        }
    }
}
