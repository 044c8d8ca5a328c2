using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Fitting;

/// <summary>Ships that enter from one end close behind each other, at about the same hours of each day.</summary>
/// <param name="Windows">Each with the ships that entered in it.</param>
/// <param name="HeadwaysS">In the first half of each convoy, when more ships were surely waiting.</param>
internal sealed record ConvoyFit(IReadOnlyList<(EntryWindow Window, int Ships)> Windows, double[] HeadwaysS)
{
    private const double DayS = Units.SecondsPerDay;

    // All assumed. For ships that come at random, the first two ratios are 0.69 and 0.42.
    private const double MostMedianToMean = 0.35;
    private const double LeastQuartileToMedian = 0.55;
    private const double LeastShareInConvoys = 0.85;
    private const double MostOfDay = 2.0 / 3;

    /// <summary>Null unless nearly all ships of the direction go in convoys that recur.</summary>
    public static ConvoyFit? Of(Recording recording, Direction direction)
    {
        var ships = recording.Entering(direction);
        double[] headwaysS = [.. recording.Headways(ships).Select(headway => headway.DurationS)];
        var medianS = headwaysS.Median();
        if (!(medianS < MostMedianToMean * recording.ObservedS / ships.Count && headwaysS.Quantile(0.25) > LeastQuartileToMedian * medianS))
        {
            return null;
        }

        var (breakS, clock) = (Math.Max(Units.SecondsPerHour, 6 * medianS), new WallClock(recording.Waterway.TimeZone));
        var convoys = Split([.. ships.Select(ship => ship.EntryS)], breakS).FindAll(convoy => convoy.Count > 1);
        var clocksS = convoys.SelectMany(convoy => convoy).Distinct().ToDictionary(timeS => timeS, clock.SecondOfDay);
        if (clocksS.Count == 0)
        {
            return null;
        }

        // The day is cut open at its longest lull, so that no convoy runs over the cut.
        double[] sortedS = [.. clocksS.Values.Order()];
        var originS = sortedS.Index().MaxBy(each => (each.Item - sortedS[(each.Index + sortedS.Length - 1) % sortedS.Length] + DayS) % DayS).Item;
        double SinceOriginS(double timeS) => (clocksS[timeS] - originS + DayS) % DayS;
        List<(EntryWindow Window, int Ships)> windows = [];
        foreach (var hours in Split([.. clocksS.Keys.Select(SinceOriginS).Order()], breakS))
        {
            var days = clocksS.Keys.Where(timeS => SinceOriginS(timeS) >= hours[0] && SinceOriginS(timeS) <= hours[^1])
                .GroupBy(timeS => Math.Round((timeS - SinceOriginS(timeS) - ships[0].EntryS + SinceOfFirst()) / DayS), SinceOriginS).ToList();
            if (days.Count >= Math.Max(2, recording.ObservedDays / 3))
            {
                // It sets off when it does on most days, and stays open for the longest and the latest that were seen.
                var fromS = days.Select(day => day.Min()).Median();
                var toS = Math.Max(hours[^1], fromS + days.Max(day => day.Max() - day.Min())) + medianS;
                windows.Add((new EntryWindow(ToClockS(originS + fromS), ToClockS(originS + toS), direction), hours.Count));
            }
        }

        double SinceOfFirst() => (clock.SecondOfDay(ships[0].EntryS) - originS + DayS) % DayS;
        return windows.Sum(each => each.Ships) >= LeastShareInConvoys * ships.Count
            && windows.Sum(each => (each.Window.ToS - each.Window.FromS + DayS) % DayS) < MostOfDay * DayS
            && sortedS.Length > 1 && clocksS.Keys.Max(SinceOriginS) < DayS - breakS
                ? new ConvoyFit(
                    [.. windows.OrderBy(each => each.Window.FromS)],
                    [.. convoys.SelectMany(convoy => convoy.Zip(convoy.Skip(1), (one, next) => next - one).Take(convoy.Count / 2))])
                : null;
    }

    private static double ToClockS(double seconds) => Math.Round(seconds / Units.SecondsPerMinute) * Units.SecondsPerMinute % DayS;

    private static List<List<double>> Split(double[] inOrderS, double breakS)
    {
        List<List<double>> runs = [];
        foreach (var timeS in inOrderS)
        {
            runs.AddRange(runs.Count == 0 || timeS - runs[^1][^1] > breakS ? [[]] : []);
            runs[^1].Add(timeS);
        }

        return runs;
    }
}
