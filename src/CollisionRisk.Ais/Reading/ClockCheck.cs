namespace CollisionRisk.Ais.Reading;

/// <summary>Compares stamps that name no zone with the UTC that base stations broadcast.</summary>
internal sealed class ClockCheck
{
    private const int MaxOffsetMin = 15 * 60;
    private const int MinReports = 3;

    private readonly int[] _reportsByMinute = new int[(2 * MaxOffsetMin) + 1];

    /// <summary>A difference that no zone explains comes from a station with a wrong date, and is ignored.</summary>
    public void Add(long stampMs, long stationMs)
    {
        var offsetMin = Math.Round((stampMs - stationMs) / 60_000.0);
        if (Math.Abs(offsetMin) <= MaxOffsetMin)
        {
            _reportsByMinute[(int)offsetMin + MaxOffsetMin]++;
        }
    }

    /// <summary>The median of the minutes by which the stamps are ahead, or null with too few reports to say.</summary>
    public int? AheadMin()
    {
        var total = _reportsByMinute.Sum(count => (long)count);
        var seen = 0L;
        return total < MinReports ? null : Array.FindIndex(_reportsByMinute, count => (seen += count) * 2 > total) - MaxOffsetMin;
    }
}
