using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Simulation.Weather;

/// <summary>A value for each hour. They are drawn as far ahead as is asked, and old hours are forgotten.</summary>
internal sealed class HourlySeries<T>(double beginS, IEnumerable<T> values)
    where T : struct
{
    private const int HoursKept = 1 << 13;

    private readonly T[] _kept = new T[HoursKept];
    private readonly IEnumerator<T> _values = values.GetEnumerator();
    private readonly double _beginS = HourlySeries.StartOfHourS(beginS);
    private int _hoursDrawn;
    private Period _latestHour;
    private T _latest;

    public T At(double timeS)
    {
        if (!_latestHour.Contains(timeS))
        {
            TurnTo(timeS);
        }

        return _latest;
    }

    private void TurnTo(double timeS)
    {
        var hour = (int)((timeS - _beginS) / Units.SecondsPerHour);
        while (_hoursDrawn <= hour && _values.MoveNext())
        {
            _kept[_hoursDrawn++ & (HoursKept - 1)] = _values.Current;
        }

        var startS = _beginS + (hour * Units.SecondsPerHour);
        (_latestHour, _latest) = (new Period(startS, startS + Units.SecondsPerHour), _kept[hour & (HoursKept - 1)]);
    }
}

internal static class HourlySeries
{
    public static double StartOfHourS(double timeS) => Math.Floor(timeS / Units.SecondsPerHour) * Units.SecondsPerHour;

    /// <summary>A standard normal number for each hour, with exponential memory.</summary>
    public static IEnumerable<double> Deviations(double memoryS, RandomStream random)
    {
        var kept = Math.Exp(-Units.SecondsPerHour / memoryS);
        var fresh = Math.Sqrt(1 - (kept * kept));
        for (var deviation = random.NextNormal(); ; deviation = (kept * deviation) + (fresh * random.NextNormal()))
        {
            yield return deviation;
        }
    }
}
