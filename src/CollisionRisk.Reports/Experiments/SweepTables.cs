using CollisionRisk.Files;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Studies.Sweeps;

namespace CollisionRisk.Reports.Experiments;

internal static class SweepTables
{
    public static void Write(OutputFolder output, SweepResult result)
    {
        var study = result.Plan.Study;
        output.WriteTable(Runs(result), Enumerable.Range(0, result.Plan.RunCount));
        output.WriteTable(
            new TableSchema<SweepPoint>("points").Integer("point", row => row.Number).Inputs(study, row => row.Values)
                .Means(study.Base, row => row.Runs).Text("failure", row => row.Runs.Failure),
            result.Points);
        if (result.Sensitivities.Length > 0)
        {
            output.WriteTable(
                new TableSchema<Sensitivity>("sobol").Text("output", row => row.Output.Name).Text("input", row => row.Input.Path)
                    .Spread("first_order", row => row.Index.First).Spread("total", row => row.Index.Total),
                result.Sensitivities);
        }

        if (result.UncertainFigures.Length > 0)
        {
            output.WriteTable(
                Figures("uncertainty", study).Spread("mean", row => row.Level.ByBoth)
                    .Number("chance_sd", row => row.Level.ChanceSd).Number("ignorance_sd", row => row.Level.IgnoranceSd)
                    .Warnings(row => row.Point.Runs.Warnings, _ => study.Base.Settings),
                result.UncertainFigures);
            output.WriteTable(
                Figures("benefits", study).Number("change_pct", row => 100 * row.Change!.ByBoth.Value)
                    .Number("change_low_pct", row => 100 * row.Change!.ByBoth.Low)
                    .Number("change_high_pct", row => 100 * row.Change!.ByBoth.High)
                    .Number("chance_low_pct", row => 100 * row.Change!.ByChance.Low)
                    .Number("chance_high_pct", row => 100 * row.Change!.ByChance.High)
                    .Number("ignorance_low_pct", row => 100 * row.Change!.ByIgnorance.Low)
                    .Number("ignorance_high_pct", row => 100 * row.Change!.ByIgnorance.High)
                    .Number("share_of_draws_lower", row => row.Change!.ShareOfDrawsBelowZero)
                    .Number("share_of_draws_same_sign", row => row.Change!.ShareOfDrawsAgreeing)
                    .Text("verdict", row => Fields.NameOf(row.Verdict!.Value))
                    .Warnings(row => row.Point.Runs.Warnings, _ => study.Base.Settings),
                result.UncertainFigures.Where(row => row.Change is not null));
        }
    }

    public static object Headline(SweepResult result) => new
    {
        Study = result.Plan.Study.Name,
        Points = result.Plan.PointCount,
        Runs = result.Plan.RunCount,
        FailedPoints = result.Failed.Length,
        UnstablePoints = result.Unstable.Length,
        JammedPoints = result.Points.Count(point => point.Runs.IsJammed),
        Season = Season.Of(result.Plan.Study.Base.Settings),
        StrongestInput = result.Sensitivities.GroupBy(each => each.Output.Name)
            .ToDictionary(group => group.Key, group => group.MaxBy(each => each.Index.Total.Value)!.Input.Path),
    };

    public static TableSchema<T> Spread<T>(this TableSchema<T> schema, string name, Func<T, Spread> of) =>
        schema.Number(name, row => of(row).Value).Number(name + "_low", row => of(row).Low)
            .Number(name + "_high", row => of(row).High);

    private static TableSchema<UncertainFigure> Figures(string name, Study study) => new TableSchema<UncertainFigure>(name)
        .Integer("point", row => row.Point.Number).Inputs(study, row => row.Point.Values).Text("output", row => row.Output.Name);

    private static TableSchema<int> Runs(SweepResult result)
    {
        var plan = result.Plan;
        var schema = new TableSchema<int>("runs")
            .Integer("point", run => plan.Locate(run).Point).Integer("replication", run => plan.Locate(run).Replication + 1);
        schema = plan.File.Ignorance is null ? schema : schema.Integer("draw", run => plan.Locate(run).Draw + 1);
        schema.Inputs(plan.Study, run => result.Points[plan.Locate(run).Point - plan.FirstPoint].Values);
        foreach (var output in result.Outputs)
        {
            schema.Number(
                output.Name, run => result.OutcomeOf(run) is { Failure: null } outcome ? outcome.Values[output.Index] : null);
        }

        RunSigns? SignsOf(int run) =>
            result.OutcomeOf(run) is { Failure: null } outcome ? PointRuns.SignsOf(plan.Study.Base, [outcome]) : null;
        return schema
            .Flag("queue_stable", run => SignsOf(run) is { } signs ? signs.WorstInstability <= 1 : null)
            .Flag("jammed", run => SignsOf(run) is { } signs ? Jam.Of(signs) is not null : null)
            .Warnings(run => result.Points[plan.Locate(run).Point - plan.FirstPoint].Runs.Warnings, _ => plan.Study.Base.Settings)
            .Text("failure", run => result.OutcomeOf(run).Failure);
    }
}
