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
        var isBunched = medianS < MostMedianToMean * recording.ObservedS / ships.Count;
        if (!isBunched || headwaysS.Quantile(0.25) <= LeastQuartileToMedian * medianS)
        {
            return null;
        }

        var (breakS, clock) = (Math.Max(Units.SecondsPerHour, 6 * medianS), new WallClock(recording.Waterway.TimeZone));
        var convoys = Split(ships.Select(ship => ship.EntryS), timeS => timeS, breakS).FindAll(convoy => convoy.Count > 1);
        var entries = convoys.SelectMany(convoy => convoy).Select(timeS => new Entry(timeS, clock.SecondOfDay(timeS)))
            .OrderBy(entry => entry.ClockS).ToList();

        // The day is cut open at its longest lull, so that no convoy runs over the cut.
        var (lullS, originS) = entries.Zip(entries.Skip(1).Concat(entries.Take(1)))
            .Select(pair => ((pair.Second.ClockS - pair.First.ClockS + DayS) % DayS, pair.Second.ClockS)).DefaultIfEmpty().Max();
        var unrolled = entries.Select(entry => entry.ClockS < originS ? entry with { ClockS = entry.ClockS + DayS } : entry);
        List<(EntryWindow Window, int Ships)> windows =
        [
            .. from alike in Split(unrolled.OrderBy(entry => entry.ClockS), entry => entry.ClockS, breakS)
               let days = alike.GroupBy(entry => entry.DaysAfter(alike[0]), entry => entry.ClockS).ToList()
               where days.Count >= Math.Max(2, recording.ObservedDays / 3)
               select (WindowOf(days, medianS, direction), alike.Count),
        ];
        var openS = windows.Sum(each => (each.Window.ToS - each.Window.FromS + DayS) % DayS);
        return lullS > breakS && openS < MostOfDay * DayS && windows.Sum(each => each.Ships) >= LeastShareInConvoys * ships.Count
            ? new ConvoyFit([.. windows.OrderBy(each => each.Window.FromS)], [.. convoys.SelectMany(FirstHeadwaysS)])
            : null;
    }

    // It sets off when it does on most days, and stays open for the longest and the latest that were seen.
    private static EntryWindow WindowOf(List<IGrouping<double, double>> days, double headwayS, Direction direction)
    {
        var fromS = days.Select(day => day.Min()).Median();
        var toS = days.Max(day => Math.Max(day.Max(), fromS + day.Max() - day.Min())) + headwayS;
        return new EntryWindow(ToClockS(fromS), ToClockS(toS), direction);
    }

    private static IEnumerable<double> FirstHeadwaysS(List<double> convoy) =>
        convoy.Zip(convoy.Skip(1), (one, next) => next - one).Take(convoy.Count / 2);

    private static double ToClockS(double seconds) =>
        Math.Round(seconds / Units.SecondsPerMinute) * Units.SecondsPerMinute % DayS;

    private static List<List<T>> Split<T>(IEnumerable<T> inOrder, Func<T, double> timeS, double breakS)
    {
        List<List<T>> runs = [];
        foreach (var item in inOrder)
        {
            runs.AddRange(runs.Count == 0 || timeS(item) - timeS(runs[^1][^1]) > breakS ? [[]] : []);
            runs[^1].Add(item);
        }

        return runs;
    }

    private readonly record struct Entry(double TimeS, double ClockS)
    {
        public double DaysAfter(Entry other) => Math.Round((TimeS - ClockS - (other.TimeS - other.ClockS)) / DayS);
    }
}
