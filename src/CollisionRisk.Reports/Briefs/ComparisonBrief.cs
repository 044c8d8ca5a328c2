using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Comparisons;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Briefs;

/// <summary>The brief of <c>compare</c>. Scenarios go by their descriptions.</summary>
internal static class ComparisonBrief
{
    private const int DecidersNamed = 3;

    public static Brief Build(Comparison comparison, Language words, bool hasWarnings)
    {
        var basis = comparison.Base;
        List<Proposal> options =
            [.. comparison.Others.Select((result, index) => ProposalOf(comparison, result, NameOf(result, index, words)))];
        var levels = Array.ConvertAll(LossTables.Models, model => new Level(
            basis.Of(figures => figures.Losses[(int)model].Accidents).Mean, basis.LossPerYear(model, LossMeasure.Deaths).Mean,
            basis.LossPerYear(model, LossMeasure.OilT).Mean));
        string?[] cautions =
        [
            comparison.Others.Any(result => UnseenInputs.Between(basis, result).Any(IsBlindSpot)) ? "caution.blind" : null,
            comparison.Others.Any(result => CostVerdicts.ChangesSpeed(comparison, result)) ? "caution.speed" : null,
            comparison.Others.Any(result => BlindSpots.LetsMoreShipsMeet(comparison, result)) ? "caution.meetings" : null,
            hasWarnings ? "caution.warnings" : null,
        ];
        return new OptionsBrief(words, basis.Scenario, basis.MeanWaitMin().Mean, levels, options).Build(
            BriefBasis.Of(words, basis.Scenario, comparison.Replications, basis.NotAssessedBy(AccidentModel.Physical),
                cautions.OfType<string>()));
    }

    private static bool IsBlindSpot(UnseenInputs inputs) =>
        inputs.Kind is not (SeenBy.Nothing or SeenBy.Losses) && !(inputs.StudySees && inputs.PhysicalSees);

    private static string NameOf(RunResult result, int index, Language words) =>
        Brief.Shorten(result.Scenario.Description) is { Length: > 0 } description
            ? description : words["option.unnamed", Language.Whole(index + 1)];

    private static Proposal ProposalOf(Comparison comparison, RunResult result, string name)
    {
        var both = comparison.CostEffectivenessOf(result);
        var cost = both[0].Cost;
        return new Proposal(name, result.MeanWaitMin().Mean, cost, Array.ConvertAll(both, OutcomeOf))
        {
            Obstacle = !both[0].IsSettled ? Proposal.ObstacleIn(result.Findings, comparison.Base.Findings)
                : comparison.ChangesTraffic(result) ? Finding.OtherTraffic
                : null,
            ChiefCost = Enum.GetValues<CostPart>()
                .Where(part => part >= CostPart.Waiting && both[0].ChangeIn(part) / cost.Value > 0.5)
                .OrderByDescending(part => both[0].ChangeIn(part) / cost.Value).Cast<CostPart?>().FirstOrDefault(),
            Deciders =
            [
                .. both.SelectMany(each => each.Deciders).OrderByDescending(input => input.Swing).Select(input => input.Path)
                    .Distinct().Take(DecidersNamed),
            ],
        };
    }

    private static Outcome OutcomeOf(CostEffectiveness measure)
    {
        static Change Of(Contrast contrast) => new(contrast.Paired.Difference.Mean, contrast.IsDetected);
        return new Outcome(
            Of(measure.ChangeIn(Contrast.PricedAccidents)), Of(measure.ChangeIn(LossMeasure.Deaths)),
            Of(measure.ChangeIn(LossMeasure.OilT)),
            measure.HarmAverted, measure.ChangeIn(Contrast.AccidentCost).IsDetected, measure.ChanceWorthIt);
    }
}
