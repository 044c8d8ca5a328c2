using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Comparisons;

/// <summary>What each accident model says of a change, and where they part.</summary>
internal static class ModelVerdicts
{
    // Paired runs detect changes that would print as 0.00%.
    private const double Trifle = 5e-5;

    /// <summary>A sentence for each kind of accident that one model sees rise and the other fall.</summary>
    public static IEnumerable<string> Disagreements(Comparison comparison, RunResult result) =>
        comparison.DisagreementsOf(result).Select(each =>
            $"The models disagree on {PhysicalStory.Plural(each.Accident)}: the study's gives {Verdicts.Change(each.Study.Paired.Change)}, "
            + "driven by "
            + (each.Term.Count == 0 ? "the number of transits" : $"its term for {string.Join(" × ", each.Term.Select(NameOf))}")
            + $", and the physical model {Change(each.Physical)}, driven by {PhysicalStory.Of(each.Mechanism)}.");

    /// <summary>A sentence for each model, with its change in each kind of accident.</summary>
    public static IEnumerable<string> ByKind(Comparison comparison, RunResult result)
    {
        string Sentence(string model, string measure, Accident[] accidents)
        {
            var all = accidents.Select(
                accident => (Kind: accident, Contrast: comparison.Find(result, measure, Fields.NameOf(accident))!))
                .Where(each => double.IsFinite(each.Contrast.Paired.BaseMean)).ToList();
            var moved =
                all.FindAll(each => each.Contrast is { IsDetected: true, Paired.Change.Mean: not (> -Trifle and < Trifle) });
            var still = all.Except(moved).ToList();
            var rest = still.TrueForAll(each => each.Contrast.Paired.IsIdentical) ? "no change" : "no detectable change";
            string[] parts =
            [
                .. moved.Select(each => $"{PhysicalStory.Plural(each.Kind)} {Change(each.Contrast)}"),
                .. still.Count > 0 ? [$"{rest} in {Show.Series(still.Select(each => PhysicalStory.Plural(each.Kind)))}"]
                    : (string[])[],
            ];
            return $"{model}: {string.Join(", ", parts)}.";
        }

        return [Sentence("Study's model", Contrast.Accidents, Tiers.First),
            Sentence("Physical model", Contrast.PhysicalAccidents, Peril.Accidents)];
    }

    // A rise from next to nothing is no percentage that anyone can read.
    private static string Change(Contrast contrast) => contrast.Paired is { Change.Mean: > 9 or double.NaN } paired
        ? $"up from {Show.Number(paired.BaseMean, 2)} to {Show.Number(paired.BaseMean + paired.Difference.Mean, 2)} a year"
        : Verdicts.Change(contrast.Paired.Change);

    private static string NameOf(Factor factor) => factor switch
    {
        Factor.OwnClass => "the ship's class",
        Factor.OtherClass => "the nearest vessel's class",
        Factor.NoTug => "tugs",
        Factor.NoPilot => "pilots",
        Factor.Proximity => "nearness to other ships",
        _ => Words.Of(factor),
    };
}
