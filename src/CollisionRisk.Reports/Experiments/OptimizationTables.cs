using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Optimization;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Experiments;

internal static class OptimizationTables
{
    public static string FileOf(RuleSet rules) => $"points/{rules.Name}.yaml";

    /// <summary>Also writes each confirmed point as a scenario.</summary>
    public static void Write(OutputFolder output, OptimizationResult result)
    {
        var (study, objectives) = (result.File.Study, result.File.Objectives);
        TableSchema<RuleSet> Schema(string name, Scenario basis, Judge judge, HashSet<RuleSet> front) => objectives.Aggregate(
            new TableSchema<RuleSet>(name).Integer("point", row => row.Number).Inputs(study, row => row.Values)
                .Means(basis, row => row.Runs)
                .Flag("feasible", row => row.Score.IsFeasible).Text("infeasible_because", row => row.Fault)
                .Text("failure", row => row.Runs.Failure).Flag("on_front", row => front.Contains(row)),
            (table, each) => table.Number(each.Name + "_change_pct", row => 100 * row.Runs.ChangeFrom(judge.Base, each).Mean)
                .Number(each.Name + "_change_half_width_pct", row => 100 * row.Runs.ChangeFrom(judge.Base, each).HalfWidth));
        output.WriteTable(Schema("search", study.Base, result.Search, [.. result.Front]), result.Tried);
        output.WriteTable(
            Schema("front", result.FreshBase, result.Confirmation, [.. result.ConfirmedFront])
                .Flag("beats_base", row => result.Winners.Contains(row)).Text("scenario", row => row.Name),
            result.Confirmed);
        foreach (var rules in result.Confirmed)
        {
            output.WriteText(FileOf(rules), ResolvedStudy.ScenarioText(
                study, rules.Values, "../" + ResolvedScenario.FileName, $"Point {rules.Number} of the search {study.Name}"));
        }
    }

    public static object Headline(OptimizationResult result) => new
    {
        Study = result.File.Study.Name,
        Tried = result.Tried.Count,
        Feasible = result.Tried.Count(each => each.Score.IsFeasible),
        OnFront = result.Front.Count,
        Confirmed = result.ConfirmedFront.Select(each => each.Name),
        BeatsBase = result.Winners.Select(each => each.Name),
        Season = Season.Of(result.FreshBase.Settings),
        ConfirmationSeed = result.FreshBase.Settings.Run.Seed,
    };
}
