using System.Runtime.CompilerServices;
using NodaTime;

namespace CollisionRisk.Files.Times;

/// <summary>Turns local stamps, given in the order of the file, into UTC.</summary>
internal sealed class LocalClock(DateTimeZone zone)
{
    /// <summary>Lines may be this much out of order without being taken for the clock going back.</summary>
    private const long DisorderMs = 15 * 60_000;

    private long _plainFromMs;
    private long _plainUntilMs;
    private long _offsetMs;
    private long _previousUtcMs;

    /// <summary>Stamps in the hour that occurs twice in autumn.</summary>
    public long RepeatedStamps { get; private set; }

    /// <summary>False for a time that the spring change skipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryToUtc(long localMs, out long utcMs)
    {
        if (localMs >= _plainFromMs && localMs < _plainUntilMs)
        {
            _previousUtcMs = utcMs = localMs - _offsetMs;
            return true;
        }

        return TryMap(localMs, out utcMs);
    }

    private bool TryMap(long localMs, out long utcMs)
    {
        var mapping = zone.MapLocal(Instant.FromUnixTimeMilliseconds(localMs).InUtc().LocalDateTime);
        var interval = mapping.EarlyInterval;
        utcMs = localMs - interval.WallOffset.Milliseconds;
        if (mapping.Count == 0)
        {
            return false;
        }

        if (mapping.Count == 2)
        {
            // The first pass, unless that would step back in time and the second would not.
            var secondPassMs = localMs - mapping.LateInterval.WallOffset.Milliseconds;
            utcMs = utcMs < _previousUtcMs - DisorderMs && secondPassMs >= _previousUtcMs - DisorderMs ? secondPassMs : utcMs;
            RepeatedStamps++;
        }
        else
        {
            // A day clear of any change, the offset is certain.
            _offsetMs = interval.WallOffset.Milliseconds;
            _plainFromMs = interval.HasStart ? interval.Start.ToUnixTimeMilliseconds() + Calendar.MsPerDay : long.MinValue;
            _plainUntilMs = interval.HasEnd ? interval.End.ToUnixTimeMilliseconds() - Calendar.MsPerDay : long.MaxValue;
        }

        _previousUtcMs = utcMs;
        return true;
    }
}
