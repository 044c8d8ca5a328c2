using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>A kind of accident that one model sees rise and the other fall, with what drives each.</summary>
/// <param name="Accident">The kind.</param>
/// <param name="Study">Its change by the study's model.</param>
/// <param name="Term">The factors of the regression term that drives that, or none for the number of transits.</param>
/// <param name="Physical">Its change by the physical model.</param>
/// <param name="Mechanism">The one that drives that.</param>
internal sealed record Disagreement(
    Accident Accident, Contrast Study, IReadOnlyList<Factor> Term, Contrast Physical, Mechanism Mechanism)
{
    public static IEnumerable<Disagreement> In(Comparison comparison, RunResult result) =>
        from accident in Peril.Accidents
        let study = comparison.Find(result, Contrast.Accidents, Fields.NameOf(accident))!
        let physical = comparison.Find(result, Contrast.PhysicalAccidents, Fields.NameOf(accident))!
        where study.IsDetected && physical.IsDetected && study.Paired.Difference.Mean * physical.Paired.Difference.Mean < 0
        let driver = Peril.All.Where(peril => peril.Accident == accident).MaxBy(peril =>
            physical.Paired.Difference.Mean
                * comparison.Find(result, Contrast.PhysicalAccidents, Contrast.NameOf(peril))!.Paired.Difference.Mean)
        select new Disagreement(accident, study, TermDriver.Of(accident, comparison.Base, result), physical, driver.Mechanism);
}
