using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Optimization;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Experiments;

/// <summary>The report of <c>optimize</c>.</summary>
internal static class OptimizationReport
{
    // Shown beside the objectives, since a search would otherwise exploit the study's blind spots unseen.
    private static readonly StudyOutput[] SecondOpinion = [StudyOutput.PhysicalAccidents, StudyOutput.PhysicalCollisions];

    public static IEnumerable<string> Paragraphs(OptimizationResult result)
    {
        var (file, feasible) = (result.File, result.Tried.Count(each => each.Score.IsFeasible));
        var isWhole = result.Tried.Count == result.SpaceSize;
        var aim = file.MinimizesCost ? "total cost" : "both delay and risk";
        string Describe(RuleSet rules) => $"{rules.Name}: " + Show.Series(file.Objectives.Union(SecondOpinion).Select(each =>
                $"{each.Label} {StudyDisplay.Change(rules.Runs.ChangeFrom(result.Confirmation.Base, each))}"))
            + $". It has {StudyDisplay.Settings(file.Study, rules.Values)}.";
        if (result.Winners is [var best, ..])
        {
            yield return $"On a fresh seed, {result.Winners.Count} of the {result.Confirmed.Count} rule sets run again "
                + $"{(result.Winners.Count == 1 ? "beats" : "beat")} the base on {aim}.";
            yield return $"The {(file.Objectives.Length > 1 ? "most even" : "greatest")} gain is that of {Describe(best)}";
        }
        else
        {
            yield return feasible == 0
                ? "No rule set that was tried is feasible, so none beats the base. Widen the ranges, or ease the constraints."
                : $"No rule set was shown to beat the base on {aim}."
                    + (isWhole ? "" : " The search did not try them all, so one may still exist.");
            if (result.ConfirmedFront.MinBy(result.Confirmation.WorstChange) is { } nearest)
            {
                yield return $"The nearest is {Describe(nearest)}";
            }
        }

        var tried = isWhole ? "all" : Show.Count(result.Tried.Count) + " of";
        yield return $"The search tried {tried} {Show.Number(result.SpaceSize, 1)} rule sets. Feasible: {Show.Count(feasible)}. "
            + $"On the front, where no other is better in every respect: {Show.Count(result.Front.Count)}. Run again on a fresh "
            + $"seed: {result.Confirmed.Count}, of which {result.ConfirmedFront.Count} stayed feasible and on the front.";
        foreach (var note in Season.Note(result.FreshBase.Settings).Concat(Season.Note(file.Study.Base.Settings)).Take(1))
        {
            yield return note;
        }
    }

    public static IEnumerable<string> Warnings(OptimizationResult result)
    {
        string Name(RuleSet rules) => $"point {rules.Number} ({StudyDisplay.Settings(result.File.Study, rules.Values)})";
        string[] ofRuns =
        [
            .. result.Confirmation.Base.Warnings.UnionBy(result.Search.Base.Warnings, warning => warning.Kind)
                .Select(warning => $"In the base itself: {warning.Text}"),
            .. WarningDisplay.Digest(result.Tried, "rule sets tried", rules => rules.Runs.Warnings, Name),
            .. WarningDisplay.Digest(result.Confirmed, "rule sets run again", rules => rules.Runs.Warnings, Name),
        ];
        foreach (var warning in ofRuns)
        {
            yield return warning;
        }

        if (result.Tried.Where(each => each.Runs.Failure is not null).ToList() is [var first, ..] failed)
        {
            yield return $"{Show.Count(failed.Count)} of the rule sets failed, and count as infeasible. The first is point "
                + $"{first.Number} ({StudyDisplay.Settings(result.File.Study, first.Values)}): {first.Runs.Failure}";
        }
    }

    public static HtmlReport Build(OptimizationResult result, IEnumerable<string> warnings)
    {
        var (file, study) = (result.File, result.File.Study);
        var report = new HtmlReport(
                $"Rule search: {study.Name}",
                $"{study.Description}{(study.Description.Length > 0 ? ". " : "")}Searched on {study.Base.Name} with "
                + $"{StudyDisplay.Runs(study.Base)}; confirmed with {StudyDisplay.Runs(result.FreshBase)}.")
            .Answer(Paragraphs(result)).Warnings(warnings)
            .ExplainClasses(study.Base.Settings)
            .Note((file.MinimizesCost ? "" : "Pilots and tugs cost nothing in this search. ")
                + "Intervals show only chance; to test a gain against ignorance of the risk "
                + "model, list its scenario under 'policies' in a sweep with "
                + "'uncertainty'. " + StudyDisplay.Caveat);
        if (result.Confirmed.Count > 0)
        {
            AddConfirmed(report, result);
        }

        report.Heading("The search")
            .Paragraph("Feasible rule sets on the search's own seed, which flatters those that were picked for doing well on it. "
                + "Below and to the left of the base is better on both counts.")
            .Panels(file.Objectives.Where(each => !each.IsWait)
                .Select(risk => (Scatter(result, risk), $"{Words.Capital(risk.Label)} against {DelayOf(file).Label}")))
            .Table(
                ["Outcome", "Rule sets"],
                result.Tried.CountBy(each => each.Fault ?? "feasible").OrderByDescending(each => each.Value)
                    .Select(each => (string[])[Words.Capital(each.Key), Show.Count(each.Value)]))
            .Note("Ships that never enter add no risk. So a rule set is infeasible if any queue keeps growing, if ships jam "
                + $"inside, or if it lets in less than {Show.Percent(Judge.LeastShareOfTransits)} of the base's share of "
                + "ships.");
        return InputsSection.Add(report, study.Base);
    }

    private static void AddConfirmed(HtmlReport report, OptimizationResult result)
    {
        var (objectives, basis) = (result.File.Objectives, result.Confirmation.Base);
        string Standing(RuleSet rules) => rules.Fault is { } fault ? $"infeasible: {fault}"
            : (result.Winners.Contains(rules), result.ConfirmedFront.Contains(rules)) switch
            {
                (true, true) => "beats the base",
                (true, false) => "beats the base; off the front",
                (false, true) => "on the front",
                _ => "off the front",
            };
        static string Remarks(RuleSet rules) =>
            string.Concat(rules.Runs.Warnings.Where(each => each.Label != rules.Fault).Select(each => $"; {each.Label}"));
        report.Heading("The front on a fresh seed")
            .Table(
                ["Scenario", .. objectives.Select(each => Words.Capital(each.Label)), "Standing"],
                [
                    ["base", .. objectives.Select(each => StudyDisplay.Value(each, basis.Of(each))), ""],
                    .. result.Confirmed.Select(rules => (string[])
                        [rules.Name, .. objectives.Select(each => StudyDisplay.Change(rules.Runs.ChangeFrom(basis, each))),
                            Standing(rules) + Remarks(rules)]),
                ])
            .Note("Changes are paired with the base on the same ships, with 95% intervals. To beat the base, every interval must "
                + "lie below zero.")
            .Table(
                ["Scenario", .. SecondOpinion.Select(each => Words.Capital(each.Label))],
                result.Confirmed.Select(rules => (string[])
                        [rules.Name, .. SecondOpinion.Select(each => StudyDisplay.Change(rules.Runs.ChangeFrom(basis, each)))])
                    .Prepend(["base", .. SecondOpinion.Select(each => StudyDisplay.Value(each, basis.Of(each)))]))
            .Table(
                ["Input at point", "base", .. result.Confirmed.Select(rules => $"{rules.Number}")],
                result.File.Study.Inputs.Select((input, index) => (string[])
                [
                    input.Path,
                    (result.FreshBase.Tree.Root.At(input.Path) as YamlScalar)?.Text ?? Show.Missing,
                    .. result.Confirmed.Select(rules => Spelling.Shorten(rules.Values[index].Label)),
                ]))
            .Paragraph("Each is a scenario in the folder points. To see one class by class, run this in the results folder: "
                + $"collision-risk compare scenario.yaml "
                + $"{OptimizationTables.FileOf(result.Winners.FirstOrDefault() ?? result.Confirmed[0])}");
    }

    private static StudyOutput DelayOf(OptimizationFile file) => file.MinimizesCost ? StudyOutput.MeanWait : file.Objectives[0];

    private static Chart Scatter(OptimizationResult result, StudyOutput risk)
    {
        var delay = DelayOf(result.File);
        Coordinates Of(PointRuns runs) =>
            new(StudyDisplay.Plotted(delay, runs.MeanOf(delay)), StudyDisplay.Plotted(risk, runs.MeanOf(risk)));
        var plot = new Chart(StudyDisplay.Axis(delay), StudyDisplay.Axis(risk));
        var (basis, chosen) = (Of(result.Search.Base), result.Confirmed.Select(each => result.Tried[each.Number - 1]));
        var feasible = result.Tried.Where(each => each.Score.IsFeasible);
        plot.Dots(feasible.Select(each => Of(each.Runs)), Look.Grey, 5, "Feasible");
        plot.Dots(result.Front.Select(each => Of(each.Runs)), Look.Colour(0), 7, "The front", MarkerShape.FilledSquare);
        plot.Dots(chosen.Select(each => Of(each.Runs)), Look.Colour(2), 15, "Run again", MarkerShape.OpenCircle);
        plot.Dots([basis], Look.Colour(1), 13, "Base", MarkerShape.FilledDiamond);
        if (double.IsFinite(basis.X + basis.Y))
        {
            plot.Add.VerticalLine(basis.X, 1, Look.Colour(1), LinePattern.Dotted);
            plot.Add.HorizontalLine(basis.Y, 1, Look.Colour(1), LinePattern.Dotted);
        }

        return plot;
    }
}
