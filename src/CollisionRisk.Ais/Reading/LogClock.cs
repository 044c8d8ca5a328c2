using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Reading;

/// <summary>
/// Makes one time of the GPS clocks in a log. One clock leads. Another that disagrees with it serves only as a stopwatch.
/// </summary>
internal sealed class LogClock
{
    /// <summary>GPS counts weeks in ten bits, so an old receiver's date falls back by this much.</summary>
    private const long RolloverMs = 1024 * 7 * Calendar.MsPerDay;

    private const long AgreementMs = 120_000;
    private const long MaxPauseMs = 366 * Calendar.MsPerDay;
    private const int MaxClocks = 100;

    // A receiver with no fix counts from 1970, 1980, August 1999 or 2000. Two digits make the first two 2070 and 2080.
    private static readonly long FirstTrueMs = Calendar.DayMs(2001, 1, 1)!.Value;
    private static readonly long LastTrueMs = Calendar.DayMs(2070, 1, 1)!.Value;

    private readonly Dictionary<GpsClock, (long OwnMs, long? NowMs)> _last = [];
    private readonly long? _startMs;
    private string? _leader;
    private bool _hasFix;
    private long? _nowMs;

    /// <param name="firstLines">
    /// They choose the leader: a clock with a fix, then one that base stations bear out, and then the latest, since a clock that
    /// is wrong has nearly always fallen back.
    /// </param>
    public LogClock(ParsedLine[] firstLines)
    {
        var stations = firstLines.Select(line => line.StationTimeMs).Where(timeMs => timeMs != 0).Order().ToList();
        long? stationMs = stations.Count == 0 ? null : stations[stations.Count / 2];
        var clocks = (
            from line in firstLines
            where line is { Outcome: Outcome.TimeLine, Detail: GpsClock }
            let clock = (GpsClock)line.Detail!
            let timeMs = stationMs is { } trueMs ? RolledForward(line.Stamp.TimeMs, trueMs) : line.Stamp.TimeMs
            where !IsDefault(clock, timeMs)
            select (Clock: clock, TimeMs: timeMs)).DistinctBy(each => each.Clock).ToList();

        // RMC says whether it has a fix, and ZDA is sometimes set to local time.
        var ranked =
            from each in clocks
            let isFarFromStations = Math.Abs(each.TimeMs - stationMs ?? 0) > Calendar.MsPerHour / 2
            let isBehind = clocks.Exists(other => !other.Clock.IsVoid && other.TimeMs - each.TimeMs > 2 * Calendar.MsPerDay)
            orderby each.Clock.IsVoid, isFarFromStations, isBehind, each.Clock.IsZda
            select each;
        if (ranked.FirstOrDefault() is ({ } leader, var startMs))
        {
            (_leader, _startMs, _hasFix) = (leader.Name, startMs, !leader.IsVoid);
        }
    }

    /// <summary>The time of the lines after this one, which is none until a clock can be believed.</summary>
    public Stamp Take(GpsClock clock, long saidMs, out LineDoubts doubts)
    {
        var timeMs = Mended(saidMs);
        doubts = timeMs == saidMs ? LineDoubts.None : LineDoubts.MendedClock;
        if (IsBelieved(clock, timeMs))
        {
            _nowMs = timeMs;
            _leader = _leader is null || (!_hasFix && !clock.IsVoid) ? clock.Name : _leader;
            _hasFix |= !clock.IsVoid;
        }
        else
        {
            if (_last.TryGetValue(clock, out var last) && timeMs - last.OwnMs is >= 0 and < MaxPauseMs and var elapsedMs
                && last.NowMs + elapsedMs > _nowMs)
            {
                _nowMs = last.NowMs + elapsedMs;
            }

            doubts = Math.Abs(timeMs - _nowMs ?? long.MaxValue) <= AgreementMs ? doubts : LineDoubts.StrayClock;
        }

        if (_last.Count < MaxClocks || _last.ContainsKey(clock))
        {
            _last[clock] = (timeMs, _nowMs);
        }

        return _nowMs is { } nowMs ? new Stamp(StampKind.Utc, nowMs) : default;
    }

    private static bool IsDefault(GpsClock clock, long timeMs) =>
        (timeMs < FirstTrueMs || timeMs >= LastTrueMs) && (clock.IsVoid || clock.IsZda);

    private static long RolledForward(long timeMs, long trueMs) =>
        (long)Math.Round((double)(trueMs - timeMs) / RolloverMs) * RolloverMs is > 0 and var behindMs
            && Math.Abs(timeMs + behindMs - trueMs) < 30 * Calendar.MsPerDay
            ? timeMs + behindMs
            : timeMs;

    /// <summary>Some receivers also change the date a little after midnight, or just before it.</summary>
    private long Mended(long saidMs)
    {
        var timeMs = (_nowMs ?? _startMs) is { } nearMs ? RolledForward(saidMs, nearMs) : saidMs;
        var (ofDayMs, stepMs) = (timeMs % Calendar.MsPerDay, timeMs - _nowMs ?? 0);
        var isDateLate = ofDayMs < Calendar.MsPerHour && Math.Abs(stepMs + Calendar.MsPerDay) < Calendar.MsPerHour;
        var isDateEarly = ofDayMs > Calendar.MsPerDay - AgreementMs && Math.Abs(stepMs - Calendar.MsPerDay) < AgreementMs;
        return timeMs + (isDateLate ? Calendar.MsPerDay : isDateEarly ? -Calendar.MsPerDay : 0);
    }

    private bool IsBelieved(GpsClock clock, long timeMs)
    {
        var stepMs = timeMs - (_nowMs ?? _startMs);
        if (IsDefault(clock, timeMs) || stepMs is null || Math.Abs(stepMs.Value) <= AgreementMs)
        {
            return !IsDefault(clock, timeMs);
        }

        // With no fix, the leader may still go on after a pause, or have started some time before its first fix.
        return !_hasFix || (clock.Name == _leader
            && (!clock.IsVoid || (stepMs < MaxPauseMs && stepMs > (_nowMs is null ? -2 * Calendar.MsPerDay : 0))));
    }
}
