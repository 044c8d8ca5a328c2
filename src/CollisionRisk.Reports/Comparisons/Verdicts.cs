using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Comparisons;

/// <summary>What each scenario changes, in plain words.</summary>
internal static class Verdicts
{
    private const int MostClassesNamed = 3;
    private const double LeastShownMin = 0.05;

    public static IEnumerable<string> Of(Comparison comparison) =>
        comparison.Others.Select(result => $"{result.Scenario.Name}: {For(comparison, result)}")
            .Concat(CountUncertainty.OfAll(comparison.Base) is { } level
                ? [$"The base has {Show.Number(level.Value)} accidents a year. "
                    + CalibrationReport.Uncertainty(comparison.Base.Scenario, level)
                    + " Every scenario shares those counts, so the changes are far surer than the level."]
                : [])
            .Concat(Season.Note(comparison.Base.Settings));

    /// <summary>
    /// A growing queue or any other fault comes first, then any disagreement, then what people decide on: accidents, deaths, oil,
    /// waiting and net cost.
    /// </summary>
    public static string For(Comparison comparison, RunResult result)
    {
        static string Caveat(RunResult of, string where) =>
            WarningDisplay.Fault(of.Findings.Where(warning => warning.Kind != RunWarnings.Unstable)) is { } fault
                ? $"{Words.Capital(fault)}{where}, so these figures mislead."
                : "";
        var isJudged = comparison.Find(result, Contrast.Accidents)!.Paired.PValue is not null && !IsIdentical(comparison, result);
        string[] sentences =
        [
            GrowingQueues(comparison, result), Caveat(result, ""), Caveat(comparison.Base, " in the base"),
            .. ModelVerdicts.Disagreements(comparison, result), .. isJudged ? ModelVerdicts.ByKind(comparison, result) : [],
            .. BlindSpots.OfLoosenedRules(comparison, result),
            .. IsIdentical(comparison, result) ? [] : CostVerdicts.Of(comparison, result),
            Words.Capital(Changes(comparison, result)) + ".", .. BlindSpots.Of(comparison, result),
        ];
        return string.Join(" ", sentences.Where(sentence => sentence.Length > 0));
    }

    /// <summary>"+22%, 19 to 25".</summary>
    public static string Range(Estimate change) => change is { Low: { } low, High: { } high } && double.IsFinite(low)
        ? $"{Change(change)}, {Show.Fixed(100 * Math.Max(-1, low), Decimals(change))} to "
            + Show.Fixed(100 * high, Decimals(change))
        : Change(change);

    public static bool IsIdentical(Comparison comparison, RunResult result) =>
        comparison.Find(result, Contrast.SliceRisk)!.Paired.IsIdentical && comparison.Contrasts.All(contrast =>
            contrast.Result != result || contrast.Paired.IsIdentical || double.IsNaN(contrast.Paired.BaseMean));

    private static string Changes(Comparison comparison, RunResult result)
    {
        var own = comparison.Contrasts.Where(contrast => contrast.Result == result).ToList();
        var risk = comparison.Find(result, Contrast.SliceRisk)!;
        if (IsIdentical(comparison, result))
        {
            return "no detectable difference; every result is identical";
        }

        if (risk.Paired.PValue is null)
        {
            return double.IsNaN(risk.Paired.BaseMean)
                ? "no ship sailed in one of the two, so their risks cannot be compared"
                : $"slice risk {Change(risk.Paired.Change)}, but one replication cannot tell that from chance";
        }

        string[] parts =
        [
            risk.IsDetected ? $"slice risk {Range(risk.Paired.Change)}"
                : risk.Paired.PValue < Contrast.FalseDiscoveryRate
                    ? $"slice risk {Range(risk.Paired.Change)}, which among this many tests may still be chance"
                : $"no detectable difference in slice risk ({Range(risk.Paired.Change)})",
            .. Waits(result, own.FindAll(contrast => contrast is { Measure: Contrast.Wait, Of: not Contrast.All })),
        ];
        return string.Join("; ", parts);
    }

    public static string Change(Estimate change) => Show.Change(change.Mean, Decimals(change));

    private static int Decimals(Estimate change) =>
        (Math.Abs(change.Mean) + (change.HalfWidth ?? 0)) switch
        {
            < 0.005 => 2,
            < 0.1 => 1,
            _ => change.HalfWidth < 0.01 ? 1 : 0,
        };

    private static List<string> GrowingClasses(RunResult result) =>
        [.. result.BusyClasses.Select(index => new ShipGroup(index)).Where(group => !result.IsStable(group))
            .Select(result.ClassNameOf)];

    private static string GrowingQueues(Comparison comparison, RunResult result)
    {
        var growing = GrowingClasses(result);
        var asInBase = growing.Except(GrowingClasses(comparison.Base)).Any() ? "" : ", as in the base";
        return growing switch
        {
            [] => "",
            [var only] => $"Waiting grows without end: class {only}'s queue keeps growing{asInBase}.",
            _ => $"Waiting grows without end: the queues of classes {Show.Series(growing)} keep growing{asInBase}.",
        };
    }

    private static List<string> Waits(RunResult result, List<Contrast> byClass)
    {
        var growing = GrowingClasses(result);
        var changed = byClass
            .Where(wait =>
                wait is { IsDetected: true, IsMeaningful: true, Paired.Difference.Mean: >= LeastShownMin or <= -LeastShownMin })
            .OrderByDescending(wait => Math.Abs(wait.Paired.Change.Mean));
        static string MoreOrLess(double minutes) => $"{Show.Minutes(Math.Abs(minutes))} {(minutes < 0 ? "less" : "more")}";
        return
        [
            .. byClass.Where(wait => !wait.IsMeaningful && !growing.Contains(wait.Of))
            .Select(wait => $"class {wait.Of}'s queue stops growing"),
            .. changed.Take(MostClassesNamed).Select(wait => $"class {wait.Of} waits {MoreOrLess(wait.Paired.Difference.Mean)}"),
        ];
    }
}
