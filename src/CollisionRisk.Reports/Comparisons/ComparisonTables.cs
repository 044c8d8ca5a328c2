using CollisionRisk.Files;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;

namespace CollisionRisk.Reports.Comparisons;

internal static class ComparisonTables
{
    public const string Differences = "differences";

    public static void WriteDifferences(OutputFolder output, Comparison comparison) => output.WriteTable(
        new TableSchema<Contrast>(Differences)
            .Text("scenario", row => row.Result.Scenario.Name)
            .Text("measure", row => row.Measure)
            .Text("of", row => row.Of)
            .Number("base_mean", row => row.Paired.BaseMean)
            .Number("mean", row => row.Paired.BaseMean + row.Paired.Difference.Mean)
            .Number("difference", row => row.Paired.Difference.Mean)
            .Number("half_width", row => row.Paired.Difference.HalfWidth)
            .Number("change_pct", row => 100 * row.Paired.Change.Mean)
            .Number("change_half_width_pct", row => 100 * row.Paired.Change.HalfWidth)
            .Number("unpaired_half_width", row => row.Paired.UnpairedHalfWidth)
            .Number("p_value", row => row.Paired.PValue)
            .Number("q_value", row => row.QValue)
            .Flag("detected", row => row.IsDetected)
            .Flag("queue_stable", row => row.Measure == Contrast.Wait ? row.IsMeaningful : null)
            .Warnings(row => row.Result.Findings, row => row.Result.Settings),
        comparison.Contrasts);

    public static object Headline(Comparison comparison) => new
    {
        comparison.Replications,
        comparison.Precision,
        Base = RunTables.Headline(comparison.Base),
        Others = comparison.Others.Select(result => new
        {
            Scenario = result.Scenario.Name,
            Verdict = Verdicts.For(comparison, result),
            RiskChange = comparison.Find(result, Contrast.SliceRisk)!.Paired.Change,
            AccidentsChange = comparison.Find(result, Contrast.Accidents)!.Paired.Change,
            PhysicalAccidentsChange = comparison.Find(result, Contrast.PhysicalAccidents)!.Paired.Change,
            ModelsDisagreeOn = comparison.DisagreementsOf(result).Select(each => Fields.NameOf(each.Accident)),
            WaitDifferenceMin = comparison.Find(result, Contrast.Wait)!.Paired.Difference,
            NetCostPerYear = comparison.CostEffectivenessOf(result).ToDictionary(
                each => Fields.NameOf(each.Model), each => each.IsSettled ? each.NetCost : (Ranged?)null),
            QueueStable = result.QueuesAreStable,
            Warnings = result.Findings.Select(warning => warning.Kind),
        }),
    };
}
