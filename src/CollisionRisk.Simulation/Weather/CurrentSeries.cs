using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Weather;

/// <summary>
/// The current, steady within each hour. It is drawn as far ahead as passage plans ask, and old hours are forgotten.
/// </summary>
internal sealed class CurrentSeries
{
    private const int HoursKept = 1 << 13;

    private readonly double[] _forwardMps = new double[HoursKept];
    private readonly double[] _bySlice;
    private readonly double _strongestFactor;
    private readonly IEnumerator<double> _hours;
    private readonly double _beginS;
    private int _hoursDrawn;
    private Period _latestHour;
    private double _latestMps;

    public CurrentSeries(WeatherSettings weather, double beginS, RandomStream random)
    {
        _beginS = Math.Floor(beginS / Units.SecondsPerHour) * Units.SecondsPerHour;
        _bySlice = [.. weather.Current.BySlice];
        _strongestFactor = _bySlice.Max(Math.Abs);
        _hours = (weather.RecordedCurrent is { Count: > 0 } recorded ? Recorded(recorded) : Drawn(weather.Current, random))
            .GetEnumerator();
    }

    /// <summary>Positive where it helps a ship that sails in <paramref name="direction"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FollowingMps(Direction direction, int slice, double timeS) =>
        ForwardMps(timeS) * FollowingFactor(direction, slice);

    /// <summary>Turns <see cref="ForwardMps"/> into <see cref="FollowingMps"/>.</summary>
    public double FollowingFactor(Direction direction, int slice) => _bySlice[slice] * (1 - (2 * (int)direction));

    public double StrongestMps(double timeS) => Math.Abs(ForwardMps(timeS)) * _strongestFactor;

    public double NextChangeS(double timeS)
    {
        TurnTo(timeS);
        return _latestHour.EndS;
    }

    private static IEnumerable<double> Drawn(CurrentSettings current, RandomStream random)
    {
        var kept = Math.Exp(-Units.SecondsPerHour / current.MemoryS);
        var fresh = Math.Sqrt(1 - (kept * kept));
        for (var deviation = random.NextNormal(); ; deviation = (kept * deviation) + (fresh * random.NextNormal()))
        {
            yield return current.MeanForwardMps + (current.SdMps * deviation);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ForwardMps(double timeS)
    {
        if (!_latestHour.Contains(timeS))
        {
            TurnTo(timeS);
        }

        return _latestMps;
    }

    private void TurnTo(double timeS)
    {
        var hour = (int)((timeS - _beginS) / Units.SecondsPerHour);
        while (_hoursDrawn <= hour && _hours.MoveNext())
        {
            _forwardMps[_hoursDrawn++ & (HoursKept - 1)] = _hours.Current;
        }

        var startS = _beginS + (hour * Units.SecondsPerHour);
        (_latestHour, _latestMps) = (new Period(startS, startS + Units.SecondsPerHour), _forwardMps[hour & (HoursKept - 1)]);
    }

    private IEnumerable<double> Recorded(IReadOnlyList<(double TimeS, double ForwardMps)> readings)
    {
        var latest = 0;
        for (var midHourS = _beginS + (Units.SecondsPerHour / 2); ; midHourS += Units.SecondsPerHour)
        {
            while (latest + 1 < readings.Count && readings[latest + 1].TimeS <= midHourS)
            {
                latest++;
            }

            yield return readings[latest].ForwardMps;
        }
    }
}
