using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Losses;

namespace CollisionRisk.Reports.Comparisons;

/// <summary>Each scenario's cost against what it averts, as a table and as a part of the report.</summary>
internal static class CostSections
{
    public const string TableName = "cost-effectiveness";

    public static void WriteTable(OutputFolder output, Comparison comparison) => output.WriteTable(
        new TableSchema<CostEffectiveness>(TableName)
            .Text("scenario", row => row.Result.Scenario.Name)
            .Text("model", row => Fields.NameOf(row.Model))
            .Ranged("cost", row => row.Cost)
            .Ranged("benefit", row => row.Benefit)
            .Ranged("deaths_averted", row => row.Averted(LossMeasure.Deaths))
            .Ranged("oil_t_averted", row => row.Averted(LossMeasure.OilT))
            .Number("gcaf", row => row.Gcaf)
            .Number("ncaf", row => row.Ncaf)
            .Number("caf_criterion", row => row.DeathCriterion)
            .Number("cost_per_tonne", row => row.CostPerTonne)
            .Number("tonne_criterion", row => row.TonneCriterion)
            .Ranged("net_cost", row => row.NetCost)
            .Number("net_cost_half_width", row => row.ChangeIn(LossMeasure.Cost).Paired.Difference.HalfWidth)
            .Number("chance_worth_it", row => row.ChanceWorthIt)
            .Text("decided_by", row => string.Join(' ', row.Deciders.Select(each => each.Path)))
            .Flag("settled", row => row.IsSettled)
            .Text("unit", row => LossTables.UnitOf(LossMeasure.Cost, row.Result.Settings.Losses.Money))
            .Text("not_assessed", row => LossTables.NotAssessed(row.Result, row.Model)),
        comparison.Others.SelectMany(comparison.CostEffectivenessOf));

    public static void Add(HtmlReport report, Comparison comparison)
    {
        var (all, money) =
            (comparison.Others.SelectMany(comparison.CostEffectivenessOf).ToList(), comparison.Base.Settings.Losses.Money);
        var (unit, unitName) = LossStory.UnitFor(
            all.Where(each => each.IsSettled).SelectMany(each => (double[])[each.Cost.Value, each.HarmAverted.Value]), money);
        string Settled(CostEffectiveness measure, Ranged sum) => measure.IsSettled ? LossStory.Range(sum, unit) : "growing";
        static string Ratio(double? cost, double size) =>
            cost is not { } known ? Show.Missing : known < 0 ? "saves money" : Show.Rounded(known / size);
        var (perDeath, perDeathName) = LossStory.UnitFor([all[0].DeathCriterion], money);
        foreach (var measures in all.GroupBy(each => each.Model))
        {
            report.Subheading($"By the {LossStory.NameOf(measures.Key, comparison.Base)}")
                .Table(
                    ["Scenario", $"Cost ({unitName})", "Benefit", "Lives saved, valued", "Net cost",
                        "Chance that it is worth it"],
                    measures.Select(each => (string[])
                    [
                        each.Result.Scenario.Name, Settled(each, each.Cost), LossStory.Range(each.Benefit, unit),
                        Show.Rounded(-each.ChangeIn(CostPart.Lives) / unit), Settled(each, each.NetCost),
                        each.ChanceWorthIt is { } chance ? Language.English.Chance(chance) : Show.Missing,
                    ]))
                .Table(
                    ["Scenario", $"GCAF ({perDeathName})", "NCAF", $"Cost a tonne ({money.Currency})",
                        "The inputs that most decide it"],
                    measures.Select(each => (string[])
                    [
                        each.Result.Scenario.Name, Ratio(each.Gcaf, perDeath), Ratio(each.Ncaf, perDeath),
                        Ratio(each.CostPerTonne, 1),
                        each.IsSettled ? string.Join(", ", each.Deciders.Select(input => input.Path)) : "",
                    ]).Prepend(
                    [
                        "Criterion", Ratio(all[0].DeathCriterion, perDeath), Ratio(all[0].DeathCriterion, perDeath),
                        Ratio(all[0].TonneCriterion, 1), "",
                    ]));
        }

        CostPart[] parts = [.. Enum.GetValues<CostPart>().Where(part => part >= CostPart.Waiting)];
        report.Note(
                "All are changes a year against the base. The benefit is the repairs, spills and closures averted. GCAF is the "
                    + "cost of averting a death, and NCAF the same net of the benefit; a measure passes below the criterion. A "
                    + $"dash means that no saving was detected, or that a queue keeps growing. {LossStory.Ranges}")
            .Subheading($"What the cost is made of ({unitName} a year)")
            .Table(
                ["Scenario", .. parts.Select(LossStory.NameOf)],
                all.Where(each => each.Model == AccidentModel.Study).Select(each => (string[])
                [
                    each.Result.Scenario.Name,
                    .. parts.Select(part => part == CostPart.Waiting && !each.IsSettled
                        ? "growing" : Show.Rounded(each.ChangeIn(part) / unit)),
                ]));
    }

    private static TableSchema<T> Ranged<T>(this TableSchema<T> table, string name, Func<T, Ranged> figure) => table
        .Number(name + "_per_year", row => figure(row).Value)
        .Number(name + "_low", row => figure(row).Low)
        .Number(name + "_high", row => figure(row).High);
}
