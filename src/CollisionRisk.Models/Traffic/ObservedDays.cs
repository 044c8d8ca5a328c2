using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Models.Traffic;

/// <summary>
/// The time really observed, cut into days of 24 hours from the first observation. It scales counts to a year, and gives
/// intervals by resampling whole days, since events within a day are not independent.
/// </summary>
internal sealed class ObservedDays
{
    private const int Resamples = 1000;

    // The scrap of a day at the end of a recording is no sample of a day, and joins the day before.
    private const double ShortestDayS = 6 * Units.SecondsPerHour;

    private readonly List<double> _startsS = [];
    private readonly List<double> _observedS = [];
    private readonly int[][] _draws;
    private readonly double[] _drawnObservedS;

    public ObservedDays(IReadOnlyList<Period> observed)
    {
        Periods = observed;
        var originS = observed.Count == 0 ? 0 : Math.Floor(observed[0].StartS / Units.SecondsPerHour) * Units.SecondsPerHour;
        var days =
            from period in observed
            let first = (int)((period.StartS - originS) / Units.SecondsPerDay)
            from day in Enumerable.Range(first, (int)((period.EndS - originS) / Units.SecondsPerDay) - first + 1)
            let startS = originS + (day * Units.SecondsPerDay)
            group period.OverlapS(new Period(startS, startS + Units.SecondsPerDay)) by startS into parts
            select (StartS: parts.Key, ObservedS: parts.Sum());
        foreach (var (startS, observedS) in days)
        {
            if (_observedS.Count > 0 && Math.Min(observedS, _observedS[^1]) < ShortestDayS)
            {
                _observedS[^1] += observedS;
                continue;
            }

            _startsS.Add(startS);
            _observedS.Add(observedS);
        }

        ObservedS = _observedS.Sum();
        var random = RandomStream.For(seed: 1, replication: 0).Branch("days");
        int[] Resample() => [.. _observedS.Select(_ => (int)(random.Next() * Count))];
        _draws = [.. Enumerable.Range(0, Count < 2 ? 0 : Resamples).Select(_ => Resample())];
        _drawnObservedS = [.. _draws.Select(draw => draw.Sum(day => _observedS[day]))];
    }

    public IReadOnlyList<Period> Periods { get; }

    public int Count => _observedS.Count;

    public double ObservedS { get; }

    public IEnumerable<(double StartS, double ObservedS)> Each => _startsS.Zip(_observedS);

    /// <summary>What a total over the recording is multiplied by to give a figure per year.</summary>
    public double ToYear => Units.SecondsPerYear / ObservedS;

    public int DayOf(double timeS)
    {
        var found = _startsS.BinarySearch(timeS);
        return Math.Max(0, found >= 0 ? found : ~found - 1);
    }

    public double[] Tally(IEnumerable<(double TimeS, double Weight)> events)
    {
        var byDay = new double[Count];
        foreach (var (timeS, weight) in events)
        {
            byDay[DayOf(timeS)] += weight;
        }

        return byDay;
    }

    public Bounded CountPerYear(IEnumerable<double> timesS) => SumPerYear([.. timesS.Select(timeS => (timeS, 1.0))], 1);

    /// <summary>
    /// The sum of some events' weights, a year. <paramref name="greatestWeight"/> is the most that one could have.
    /// </summary>
    public Bounded SumPerYear(IReadOnlyCollection<(double TimeS, double Weight)> events, double greatestWeight)
    {
        var byDay = Tally(events);
        var independent = ExactIntervals.OfSum(byDay.Sum(), events.Sum(one => one.Weight * one.Weight), greatestWeight);
        return NoNarrowerThan(independent * ToYear, Around(byDay.Sum() * ToYear, byDay, power: 1));
    }

    /// <summary>The interval of a figure that varies as the given power of a daily rate.</summary>
    public Bounded Around(double value, double[] byDay, int power)
    {
        var rate = byDay.Sum() / ObservedS;
        return rate <= 0
            ? new Bounded(value, null, null)
            : Interval(
                value, _draws.Select((draw, i) => value * Math.Pow(SumOf(byDay, draw) / _drawnObservedS[i] / rate, power)));
    }

    /// <summary>The share of some events among others.</summary>
    public Bounded Share(double[] partByDay, double[] wholeByDay)
    {
        var independent = ExactIntervals.OfShare(partByDay.Sum(), wholeByDay.Sum());
        var resampled = Interval(independent.Value, _draws.Select(draw => SumOf(partByDay, draw) / SumOf(wholeByDay, draw)));
        return NoNarrowerThan(independent, resampled with { High = resampled.High > 1 ? 1 : resampled.High });
    }

    // A few days can be alike by chance, and seeing no event does not show that there are none.
    private static Bounded NoNarrowerThan(Bounded independent, Bounded resampled) => resampled is { Low: { } low, High: { } high }
        ? resampled with { Low = Math.Min(low, independent.Low ?? low), High = Math.Max(high, independent.High ?? high) }
        : independent.Value == 0 ? independent : resampled;

    private static double SumOf(double[] byDay, int[] draw)
    {
        var sum = 0.0;
        foreach (var day in draw)
        {
            sum += byDay[day];
        }

        return sum;
    }

    // Percentiles of the resamples are far too narrow for the few days of a typical recording; Student's t is not.
    private Bounded Interval(double value, IEnumerable<double> resampled)
    {
        double[] values = [.. resampled.Where(double.IsFinite)];
        if (values.Length == 0)
        {
            return new Bounded(value, null, null);
        }

        var mean = values.Average();
        var variance = values.Average(x => (x - mean) * (x - mean)) * Count / (Count - 1);
        var halfWidth = StudentT.InvCDF(0, 1, Count - 1, 0.975) * Math.Sqrt(variance);
        return new Bounded(value, Math.Max(0, value - halfWidth), value + halfWidth);
    }
}
