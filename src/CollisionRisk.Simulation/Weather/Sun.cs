using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Simulation.Weather;

/// <summary>Daylight at one place, for times that never go back.</summary>
internal sealed class Sun(GeoPoint place, double beginS)
{
    private int _solarDay = Daylight.SolarDay(place, beginS) - 2;
    private Period _daylight = new(double.NegativeInfinity, double.NegativeInfinity);
    private double _sunsetS = double.NegativeInfinity;

    public bool IsDay(double timeS) => timeS >= (timeS < _daylight.EndS ? _daylight : DaylightFrom(timeS)).StartS;

    /// <summary>The next sunrise or sunset, or midnight while the sun does not set.</summary>
    public double NextChangeS(double timeS) => IsDay(timeS) ? _daylight.EndS : _daylight.StartS;

    /// <summary>Under the midnight sun it is many days away.</summary>
    public double NextSunsetS(double timeS)
    {
        if (timeS >= _sunsetS)
        {
            _sunsetS = DaylightFrom(timeS).EndS;
            for (var day = _solarDay + 1; Daylight.OnDay(place, day) is var next && next.StartS <= _sunsetS; day++)
            {
                _sunsetS = next.EndS;
            }
        }

        return _sunsetS;
    }

    /// <summary>The daylight that is under way, or else the next. In polar night it is an empty span at noon.</summary>
    public Period DaylightFrom(double timeS)
    {
        while (timeS >= _daylight.EndS)
        {
            _daylight = Daylight.OnDay(place, ++_solarDay);
        }

        return _daylight;
    }
}
