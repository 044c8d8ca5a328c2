using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Comparisons;

/// <summary>What a scenario does to lives, oil, waiting and money, in plain words.</summary>
internal static class CostVerdicts
{
    private const double TellingChangeOfSpeed = 0.02;

    public static IEnumerable<string> Of(Comparison comparison, RunResult result)
    {
        var both = comparison.CostEffectivenessOf(result);
        string ByModel(Func<CostEffectiveness, string> say) =>
            string.Join("; ", both.Where(each => double.IsFinite(each.NetCost.Value))
            .Select(each => $"{say(each)} by the {LossStory.NameOf(each.Model, result)}"));
        var money = comparison.Base.Settings.Losses.Money;
        if (both.Any(each => each.ChangeIn(Contrast.AccidentCost).Paired is { IsIdentical: false, PValue: not null }))
        {
            static string Harm(CostEffectiveness each) =>
                $"{Change(each, LossMeasure.Deaths, "deaths", "")} and {Change(each, LossMeasure.OilT, "oil", " t")}";
            yield return $"In a year: {ByModel(Harm)}.";
        }

        yield return Waiting(comparison, both[0]);
        yield return both[0].IsSettled
            ? $"Net cost a year: {ByModel(each => LossStory.Sum(each.NetCost, money) + Chance(each))}."
            : "No net cost is given, since such waiting has no steady cost.";
        if (comparison.ChangesTraffic(result))
        {
            yield return "The traffic itself differs, and what it is worth is not counted.";
        }

        if (ChangesSpeed(comparison, result))
        {
            yield return "The harm of each accident is assumed to go as speed to the power "
                + $"{Show.Rounded(result.Settings.Losses.Speed.Exponent)}, which nothing calibrates.";
        }
    }

    public static bool ChangesSpeed(Comparison comparison, RunResult result) =>
        Math.Abs((result.MeanSpeedMps / comparison.Base.MeanSpeedMps) - 1) > TellingChangeOfSpeed;

    private static string Chance(CostEffectiveness measure) =>
        measure.ChanceWorthIt is { } chance && !measure.ChangeIn(LossMeasure.Cost).Paired.IsIdentical
            ? $", with a chance of {Language.English.Chance(chance)} that it is worth it,"
            : "";

    private static string Change(CostEffectiveness measure, LossMeasure loss, string name, string unit) =>
        measure.ChangeIn(loss) switch
        {
            { Paired.IsIdentical: true } => $"no change in {name}",
            { IsDetected: false } => $"no detectable change in {name}",
            { Paired: var paired } =>
                $"{name} {(paired.Difference.Mean > 0 ? "+" : "")}{Show.Rounded(paired.Difference.Mean)}{unit}"
                + (double.IsFinite(paired.Change.Mean) ? $" ({Verdicts.Change(paired.Change)})" : ""),
        };

    private static string Waiting(Comparison comparison, CostEffectiveness measure)
    {
        var total = measure.ChangeIn(LossMeasure.WaitingH);
        var (before, after) = (Show.Minutes(comparison.Base.MeanWaitMin().Mean), Show.Minutes(measure.Result.MeanWaitMin().Mean));
        var hours =
            $"{(total.Paired.Difference.Mean > 0 ? "+" : "")}{Show.Rounded(total.Paired.Difference.Mean)} ship-hours a year";
        return total.Paired.IsIdentical ? "All waits are identical."
            : $"Total waiting {hours}{(total.IsDetected ? "" : ", which may be chance")}: the mean wait "
                + (before == after ? $"stays at {after}" : $"goes from {before} to {after}")
                + (total.IsMeaningful ? "." : " in a run of this length.");
    }
}
