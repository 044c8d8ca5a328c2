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

    public static IEnumerable<string> Of(Comparison comparison) =>
        comparison.Others.Select(result => $"{result.Scenario.Name}: {For(comparison, result)}")
            .Concat(CountUncertainty.OfAll(comparison.Base) is { } level
                ? [$"The base has {Show.Number(level.Value)} accidents a year. "
                    + CalibrationReport.Uncertainty(comparison.Base.Scenario, level)
                    + " Every scenario shares those counts, so the changes are far surer than the level."]
                : [])
            .Concat(Season.Note(comparison.Base.Settings));

    /// <summary>Growing queues are told class by class, among the waits. Any other fault comes first, then any disagreement.</summary>
    public static string For(Comparison comparison, RunResult result)
    {
        static string Caveat(RunResult of, string where) =>
            WarningDisplay.Fault(of.Findings.Where(warning => warning.Kind != RunWarnings.Unstable)) is { } fault
                ? $"{Words.Capital(fault)}{where}, so these figures mislead."
                : "";
        var isJudged = comparison.Find(result, Contrast.Accidents)!.Paired.PValue is not null && !IsIdentical(comparison, result);
        string[] sentences =
        [
            Caveat(result, ""), Caveat(comparison.Base, " in the base"), .. ModelVerdicts.Disagreements(comparison, result),
            .. isJudged ? ModelVerdicts.ByKind(comparison, result) : [], Words.Capital(Changes(comparison, result)) + ".",
            .. BlindSpots.Of(comparison, result),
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
            .. Waits(comparison, result, own.FindAll(contrast => contrast is { Measure: Contrast.Wait, Of: not Contrast.All })),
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

    private static List<string> Waits(Comparison comparison, RunResult result, List<Contrast> byClass)
    {
        var growing = result.BusyClasses.Select(index => new ShipGroup(index)).Where(group => !result.IsStable(group))
            .Select(result.ClassNameOf).ToList();
        var settled = byClass.Where(wait => !wait.IsMeaningful && !growing.Contains(wait.Of));
        var changed = byClass.Where(wait => wait is { IsDetected: true, IsMeaningful: true })
            .OrderByDescending(wait => Math.Abs(wait.Paired.Change.Mean));
        static string MoreOrLess(double minutes) => $"{Show.Minutes(Math.Abs(minutes))} {(minutes < 0 ? "less" : "more")}";
        var asInBase = growing.TrueForAll(name => comparison.Base.GroupOf(name) is { } group && !comparison.Base.IsStable(group))
            ? ", as in the base"
            : "";
        List<string> parts = growing switch
        {
            [] => [],
            [var only] => [$"class {only}'s queue keeps growing{asInBase}"],
            _ => [$"the queues of classes {Show.Series(growing)} keep growing{asInBase}"],
        };
        parts.AddRange(settled.Select(wait => $"class {wait.Of}'s queue stops growing"));
        parts.AddRange(
            changed.Take(MostClassesNamed).Select(wait => $"class {wait.Of} waits {MoreOrLess(wait.Paired.Difference.Mean)}"));
        return parts.Count > 0
            ? parts
            : [byClass.TrueForAll(wait => wait.Paired.IsIdentical) ? "waits are identical" : "no detectable difference in waits"];
    }
}
