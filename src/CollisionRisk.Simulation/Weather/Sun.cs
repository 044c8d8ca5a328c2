using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Simulation.Weather;

/// <summary>Daylight at one place, for times that never go back.</summary>
internal sealed class Sun(GeoPoint place, double beginS)
{
    private int _solarDay = Daylight.SolarDay(place, beginS) - 2;
    private Period _daylight = new(double.NegativeInfinity, double.NegativeInfinity);

    public bool IsDay(double timeS) => timeS >= (timeS < _daylight.EndS ? _daylight : DaylightFrom(timeS)).StartS;

    /// <summary>The next sunrise or sunset.</summary>
    public double NextChangeS(double timeS) => IsDay(timeS) ? _daylight.EndS : _daylight.StartS;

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
