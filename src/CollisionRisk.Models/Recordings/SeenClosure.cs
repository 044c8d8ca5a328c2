using CollisionRisk.Domain;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Recordings;

/// <summary>A spell in which the receiver worked and no ship got through, though many do at those hours of other days.</summary>
/// <param name="Closed">From when the last ship passed the middle, to the next or to the end of what was heard.</param>
/// <param name="MissingShips">How many the other days would have brought.</param>
/// <param name="RecoveredS">When the ships that had waited were through; the closure's end where no backlog shows.</param>
internal sealed record SeenClosure(Period Closed, double MissingShips, double RecoveredS)
{
    // Assumed. Chance leaves out this many ships a few times in a million.
    private const double FewestMissing = 12;

    // Convoys shift by hours from day to day, so a closure must also outlast a usual day's longest lull by this factor.
    private const double LongerThanUsual = 1.5;
    private const double LeastLogLikelihood = 6;
    private const int Hours = 24;

    /// <summary>
    /// How long before it the last ship to get through had entered. Those behind that one were stopped on their way.
    /// </summary>
    public double LeadInS { get; init; }

    /// <summary>With those ships and its backlog, which are no more usual traffic than it is.</summary>
    public Period Disturbed => new(Closed.StartS - LeadInS, RecoveredS);

    /// <summary>In order.</summary>
    public static List<SeenClosure> In(Recording recording)
    {
        double[] passedS = [.. recording.Counted.Where(ship => ship.IsThrough).Select(ship => ship.MiddleS).Order()];
        Period[] lulls = [.. from period in recording.Observed
                             let marksS = passedS.Where(period.Contains).Select(timeS => timeS + 1).Prepend(period.StartS)
                             from lull in marksS.Zip(marksS.Skip(1).Select(timeS => timeS - 2).Append(period.EndS))
                             select new Period(lull.First, lull.Second)];
        Period[] daysLongest = [.. lulls.GroupBy(lull => Math.Floor(lull.StartS / Units.SecondsPerDay))
            .Select(day => day.MaxBy(lull => lull.DurationS))];

        // The longest first, each judged by the time that is left without the others.
        List<SeenClosure> found = [];
        foreach (var lull in lulls.OrderByDescending(lull => lull.DurationS))
        {
            var usualS = daysLongest.Where(other => other != lull).Select(other => other.DurationS).Median();
            if (!(lull.DurationS > LongerThanUsual * usualS))
            {
                break;
            }

            var open = Period.Except(recording.Observed, [lull, .. found.Select(closure => closure.Disturbed)]);
            if (Expecting(passedS, open)(lull) is >= FewestMissing and var missing)
            {
                var last = recording.Counted.LastOrDefault(ship => ship.IsThrough && Math.Abs(ship.MiddleS - lull.StartS) < 2);
                found.Add(new SeenClosure(lull, missing, RecoveryEndS(lull, passedS, open))
                {
                    LeadInS = (last?.MiddleS - last?.EntryS) ?? 0,
                });
            }
        }

        return [.. found.OrderBy(closure => closure.Closed.StartS)];
    }

    // The backlog is through where a raised rate since the opening is likeliest to have ended, if chance cannot explain it.
    private static double RecoveryEndS(Period closed, double[] passedS, List<Period> open)
    {
        var horizon = new Period(closed.EndS, closed.EndS + (3 * closed.DurationS));
        var expected = Expecting(passedS, Period.Except(open, [horizon]));
        var (endS, most) = (closed.EndS, LeastLogLikelihood);
        foreach (var (index, timeS) in passedS.Where(horizon.Contains).Index())
        {
            var (ships, usual) = (index + 1, 1 + expected(horizon with { EndS = timeS }));
            if (ships > usual && (ships * Math.Log(ships / usual)) - ships + usual is var evidence && evidence > most)
            {
                (endS, most) = (timeS + 1, evidence);
            }
        }

        return endS;
    }

    // The ships that a period would bring, by the hours of the day in the open time.
    private static Func<Period, double> Expecting(double[] passedS, List<Period> open)
    {
        var (counts, openS) = (new double[Hours], new double[Hours]);
        foreach (var timeS in passedS.Where(timeS => open.Exists(period => period.Contains(timeS))))
        {
            counts[HourOf(timeS)]++;
        }

        foreach (var part in open.SelectMany(InHours))
        {
            openS[HourOf(part.StartS)] += part.DurationS;
        }

        return period => InHours(period).Sum(part =>
            part.DurationS * counts[HourOf(part.StartS)] / Math.Max(openS[HourOf(part.StartS)], Units.SecondsPerHour));
    }

    private static int HourOf(double timeS) => (int)(((Math.Floor(timeS / Units.SecondsPerHour) % Hours) + Hours) % Hours);

    private static IEnumerable<Period> InHours(Period period)
    {
        for (var startS = period.StartS; startS < period.EndS;)
        {
            var endS = Math.Min(period.EndS, (Math.Floor(startS / Units.SecondsPerHour) + 1) * Units.SecondsPerHour);
            yield return new Period(startS, endS);
            startS = endS;
        }
    }
}
