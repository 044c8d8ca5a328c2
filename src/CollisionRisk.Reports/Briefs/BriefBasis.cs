using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Briefs;

/// <summary>What every brief says that its answer rests on.</summary>
internal static class BriefBasis
{
    /// <summary>A scenario's description, in the user's own words.</summary>
    public static string Context(Language words, Scenario basis, string key) =>
        words[key, basis.Description.Length > 0 ? Brief.Shorten(basis.Description, 110) : words["context.unnamed"]];

    /// <param name="words">The language.</param>
    /// <param name="basis">With its calibration.</param>
    /// <param name="replications">Of each scenario.</param>
    /// <param name="notAssessed">By the physical model.</param>
    /// <param name="cautions">The keys of what else the reader must know.</param>
    public static IEnumerable<string> Of(
        Language words, Scenario basis, int replications, IEnumerable<Accident> notAssessed, IEnumerable<string> cautions)
    {
        var (settings, losses) = (basis.Settings, basis.Settings.Losses);
        yield return string.Join(' ', cautions.Distinct().Prepend("basis.left_out").Select(key => words[key]));
        yield return words["basis.simulated", Language.Whole(replications), words.Number(settings.Run.Days, 3)]
            + (Season.Of(settings) is null ? "" : " " + words["basis.season"]);
        yield return words[
            "basis.methods", words[BorrowedRates.Of(basis).Length > 0 ? "basis.borrowed" : "basis.own_records"],
            words[basis.Calibration!.PhysicalFactors.Count > 0 ? "basis.scaled" : "basis.unscaled"],
            words.Series(notAssessed.Reverse().Select(accident => words[$"accident.{Fields.NameOf(accident)}"]))];
        yield return words[
            "basis.prices", words.Sum(losses.Appraisal.PerDeathUsd * losses.Money.PerUsd, losses.Money),
            Language.Whole(losses.Money.PriceYear)];
    }
}
