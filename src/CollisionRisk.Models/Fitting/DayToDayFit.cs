using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Fitting;

/// <summary>How much whole days differ beyond the chance of their own ships, as standard deviations.</summary>
/// <param name="FittedDays">The time observed that a scenario rests on.</param>
/// <param name="TrafficShare">Of the day's rate of ships.</param>
/// <param name="SpeedShare">Of the day's speeds through the water.</param>
/// <param name="CurrentMps">Of the day's current.</param>
internal sealed record DayToDay(double FittedDays, double TrafficShare, double SpeedShare, double CurrentMps)
{
    /// <summary>For a recording too short to show its own.</summary>
    public static DayToDay Assumed(double fittedDays, double meanCurrentMps) =>
        new(fittedDays, 0.15, 0.04, (0.1 * Units.MetresPerSecondPerKnot) + (0.2 * Math.Abs(meanCurrentMps)));
}

/// <summary>Measures <see cref="DayToDay"/>. A few days tell little, so they are pooled with the assumed figures.</summary>
internal static class DayToDayFit
{
    /// <summary>The assumed figures weigh as this many days of evidence.</summary>
    public const int AssumedDays = 3;

    /// <returns>With the number of days that were observed for long enough to count.</returns>
    public static (DayToDay Variation, int Days) Of(Recording recording, IEnumerable<Period> calendarDays, SpeedField speeds)
    {
        var days = (from day in calendarDays
                    let observedS = recording.Observed.Sum(day.OverlapS)
                    where observedS > 0.75 * Units.SecondsPerDay
                    select (ObservedS: observedS, Ships: recording.Counted.Where(ship => day.Contains(ship.MiddleS)).ToArray()))
                        .ToList();
        var assumed = DayToDay.Assumed(recording.ObservedDays, speeds.ForwardCurrentMps.Average());
        var perS = days.Sum(day => day.Ships.Length) / days.Sum(day => day.ObservedS);
        var traffic = days.ConvertAll(day => (day.Ships.Length / (perS * day.ObservedS), 1 / (perS * day.ObservedS)));

        // A current speeds one direction and slows the other; all else moves both alike.
        var usualMps = speeds.SpeedMps.GroupBy(each => (each.Key.Kind, each.Key.Direction), each => each.Value)
            .ToDictionary(alike => alike.Key, alike => alike.Average());
        double Faster(SeenTransit ship) => speeds.SpeedMps[ship] - usualMps[(ship.Kind, ship.Direction)];
        var (variance, meanMps) = (speeds.SpeedMps.Keys.Select(Faster).Variance(), speeds.SpeedMps.Values.Average());
        var sides = days.Select(day => Array.ConvertAll(Directions.Both, direction =>
                day.Ships.Where(ship => ship.Direction == direction && speeds.SpeedMps.ContainsKey(ship)).Select(Faster)
                    .ToArray()))
            .Where(day => day.All(side => side.Length > 0))
            .Select(day => (Forward: day[0].Mean(), Reverse: day[1].Mean(), Noise: day.Sum(side => variance / side.Length) / 4))
            .ToList();
        var modelled = speeds.Variation is var (sdMps, memoryS)
            ? sdMps * sdMps * Math.Min(1, 2 * memoryS / Units.SecondsPerDay)
            : 0;
        return (
            new DayToDay(
                recording.ObservedDays,
                Pooled(assumed.TrafficShare, traffic),
                Pooled(assumed.SpeedShare,
                    sides.ConvertAll(day => ((day.Forward + day.Reverse) / 2 / meanMps, day.Noise / meanMps / meanMps))),
                Pooled(assumed.CurrentMps, sides.ConvertAll(day => ((day.Forward - day.Reverse) / 2, day.Noise + modelled)))),
            days.Count);
    }

    private static double Pooled(double assumedSd, List<(double Value, double Noise)> days) =>
        days.Count < 2 ? assumedSd : Math.Sqrt(double.Lerp(
            assumedSd * assumedSd,
            Math.Max(0, days.Select(day => day.Value).Variance() - days.Average(day => day.Noise)),
            (days.Count - 1.0) / (AssumedDays + days.Count - 1)));
}
