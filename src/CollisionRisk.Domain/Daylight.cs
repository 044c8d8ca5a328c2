using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Domain;

/// <summary>Sunrise and sunset, from the Astronomical Almanac's low-precision solar position (good to about a minute).</summary>
internal static class Daylight
{
    private const double J2000UnixDays = 10_957.5;

    // The sun's upper edge touches the horizon at this altitude of its centre, refraction included.
    private const double HorizonDeg = -0.833;

    public static bool IsDay(GeoPoint place, double unixTimeS) => OnDay(place, SolarDay(place, unixTimeS)).Contains(unixTimeS);

    /// <summary>The day, counted from 1970-01-01, that runs from one local solar midnight to the next.</summary>
    public static int SolarDay(GeoPoint place, double unixTimeS) =>
        (int)Math.Floor((unixTimeS / Units.SecondsPerDay) + (place.LonDeg / 360));

    /// <summary>Sunrise to sunset in Unix seconds: empty in polar night, and the whole day under the midnight sun.</summary>
    public static Period OnDay(GeoPoint place, int solarDay)
    {
        var meanNoonDays = solarDay + 0.5 - (place.LonDeg / 360);
        var days = meanNoonDays - J2000UnixDays;
        var meanLongitude = double.DegreesToRadians(280.460 + (0.9856474 * days));
        var anomaly = double.DegreesToRadians(357.528 + (0.9856003 * days));
        var longitude = meanLongitude + double.DegreesToRadians((1.915 * Math.Sin(anomaly)) + (0.020 * Math.Sin(2 * anomaly)));
        var obliquity = double.DegreesToRadians(23.439 - (4e-7 * days));
        var declination = Math.Asin(Math.Sin(obliquity) * Math.Sin(longitude));
        var rightAscension = Math.Atan2(Math.Cos(obliquity) * Math.Sin(longitude), Math.Cos(longitude));
        var noonDays = meanNoonDays - (Math.IEEERemainder(meanLongitude - rightAscension, Math.Tau) / Math.Tau);

        var latitude = double.DegreesToRadians(place.LatDeg);
        var cosHourAngle = (Math.Sin(double.DegreesToRadians(HorizonDeg)) - (Math.Sin(latitude) * Math.Sin(declination)))
            / (Math.Cos(latitude) * Math.Cos(declination));
        if (cosHourAngle <= -1)
        {
            // Each such day ends at the very instant at which the next begins.
            double MidnightS(int day) => (day - (place.LonDeg / 360)) * Units.SecondsPerDay;
            return new Period(MidnightS(solarDay), MidnightS(solarDay + 1));
        }

        var halfDays = Math.Acos(Math.Min(cosHourAngle, 1)) / Math.Tau;
        return new Period((noonDays - halfDays) * Units.SecondsPerDay, (noonDays + halfDays) * Units.SecondsPerDay);
    }
}
