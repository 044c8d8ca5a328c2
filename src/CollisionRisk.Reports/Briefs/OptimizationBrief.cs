using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Optimization;

namespace CollisionRisk.Reports.Briefs;

/// <summary>
/// The brief of <c>optimize</c>: the feasible rule sets that were run again. Saved runs keep no tallies to reweight, so its
/// chances are the simulation's alone, and it says so.
/// </summary>
internal static class OptimizationBrief
{
    public static Brief Build(OptimizationResult result, Language words, bool hasWarnings)
    {
        var (scenario, basis) = (result.FreshBase, result.Confirmation.Base);
        var figures = new StudyFigures(scenario, basis);
        List<Proposal> options =
            [.. result.Confirmed.Where(rules => rules.Score.IsFeasible).Select(rules => ProposalOf(result, rules, words))];
        var brief = new OptionsBrief(
            words, scenario, basis.MeanOf(StudyOutput.MeanWait), [figures.LevelBy(0), figures.LevelBy(1)], options)
        {
            Question = words["question.search"],
        };
        return brief.Build(
            BriefBasis.Of(
                words, scenario, scenario.Settings.Run.Replications, figures.NotAssessed, hasWarnings ? ["caution.warnings"] : [])
                .Append(words["basis.search", words.Number(result.Tried.Count, 6), words.Number(result.SpaceSize, 3)]));
    }

    // The rules that differ from the base's. The language files have words for the usual ones, under their paths.
    private static string NameOf(OptimizationResult result, RuleSet rules, Language words)
    {
        var study = result.File.Study;
        var changes = InputDifference.Between(study.Base, study.At([.. rules.Values])).Select(input =>
                words.Phrases.ContainsKey(input.Path) && input.After is { } value ? (Order: 0, Text: words[input.Path, value])
                : input.Path.Split('.') is ["classes", _, "gap", ..] ? (Order: 1, Text: words["rules.gaps"])
                : (Order: 2, Text: words["rules.other"]))
            .OrderBy(change => change.Order).Select(change => change.Text).Distinct().DefaultIfEmpty(words["rules.same"]);
        return Brief.Shorten(words["option.rules", Language.Whole(rules.Number), string.Join(", ", changes)]);
    }

    private static Proposal ProposalOf(OptimizationResult result, RuleSet rules, Language words)
    {
        var basis = result.Confirmation.Base;
        var (before, after) = (new StudyFigures(result.FreshBase, basis), new StudyFigures(result.FreshBase, rules.Runs));
        PairedDifference Paired(StudyOutput output) => PairedDifference.Of(basis.ValuesOf(output), rules.Runs.ValuesOf(output));
        static Change Of(PairedDifference paired) => new(paired.Difference.Mean, paired.PValue <= Contrast.FalseDiscoveryRate);
        Outcome OutcomeOf(LossOutputs outputs, int model)
        {
            var (harm, total) = (Of(Paired(outputs.AccidentCost)), Paired(outputs.Cost));
            return new Outcome(
                Of(PairedDifference.Of(before.Accidents(model), after.Accidents(model))), Of(Paired(outputs.Deaths)),
                Of(Paired(outputs.Oil)),
                Ranged.Exactly(-harm.Value), harm.IsClear, total.Difference.Mean < 0 ? 1 - (total.PValue / 2) : total.PValue / 2);
        }

        const double TellingChangeOfTraffic = 0.02;
        return new Proposal(
            NameOf(result, rules, words), rules.Runs.MeanOf(StudyOutput.MeanWait),
            Ranged.Exactly(PairedDifference.Of(before.RunningCost, after.RunningCost).Difference.Mean),
            [.. StudyOutput.Losses.Select(OutcomeOf)])
        {
            Obstacle = Proposal.ObstacleIn(rules.Runs.Warnings, basis.Warnings)
                ?? (Math.Abs(Paired(StudyOutput.Vessels).Change.Mean) > TellingChangeOfTraffic ? Finding.OtherTraffic : null),
        };
    }
}
