using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Studies.Runs;

/// <summary>
/// The 95% interval that a run's accidents a year inherit from the counts that it was calibrated on. Each kind of accident is
/// proportional to its count, so a sum of kinds is a weighted Poisson count. Null where no count bears on the figure.
/// </summary>
internal static class CountUncertainty
{
    /// <summary>Of all first-tier accidents.</summary>
    public static Bounded? OfAll(RunResult result) => Of(result, _ => 1);

    public static Bounded? Of(RunResult result, Accident accident, int tier) => Of(result, first => tier == 1
        ? first == accident ? 1 : 0
        : result.Settings.Risk.SecondTier.GetValueOrDefault((first, accident)));

    /// <param name="counts">The accidents that were counted.</param>
    /// <param name="perYear">What each kind of first-tier accident adds to the figure.</param>
    public static Bounded? Of(IReadOnlyDictionary<Accident, int> counts, Func<Accident, double> perYear)
    {
        var counted = counts.Where(pair => perYear(pair.Key) > 0)
            .Select(pair => (pair.Key, Count: pair.Value, Each: perYear(pair.Key) / AccidentCounts.Effective(pair.Value)))
            .ToList();
        if (counted.Count == 0)
        {
            return null;
        }

        var interval = ExactIntervals.OfSum(
            counted.Sum(kind => kind.Count * kind.Each), counted.Sum(kind => kind.Count * kind.Each * kind.Each),
            counted.Max(kind => kind.Each));
        var others = Tiers.First.Except(counted.Select(kind => kind.Key)).Sum(perYear);
        return new Bounded(Tiers.First.Sum(perYear), others + interval.Low, others + interval.High);
    }

    private static Bounded? Of(RunResult result, Func<Accident, double> weight) => Of(
        result.Scenario.Calibration!.Counted,
        first => weight(first) * result.Of(figures => figures.Risk.FirstTierPerYear(first)).Mean);
}
