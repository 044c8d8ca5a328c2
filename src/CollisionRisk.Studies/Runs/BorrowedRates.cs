using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Studies.Runs;

/// <summary>The kinds of accident whose level, in some other waterway, is still that of Istanbul's history.</summary>
internal static class BorrowedRates
{
    private const double SameWaterwayM = 10_000;

    private static readonly LocalPlane Istanbul = new(WaterwayFile.Load("bundled:istanbul/waterway.yaml").Centre);

    private static readonly IReadOnlyDictionary<Cause, double> Published = RiskFields
        .Table(RiskFields.CauseKey, Fields.Number(0, 1))
        .ReadOrThrow(YamlReader.Read(ScenarioTree.RiskDefaults).At("risk.accident_rates")!);

    public static Accident[] Of(Scenario scenario)
    {
        var (rates, calibration) = (scenario.Settings.Risk.RatePerTransit, scenario.Calibration);
        bool IsBorrowed(Accident accident) => calibration?.Counted.ContainsKey(accident) != true
            && !(accident == Accident.Collision && calibration is { HasGeometricCollisions: true })
            && Published.All(pair => pair.Key.Accident != accident || rates.GetValueOrDefault(pair.Key) == pair.Value);

        // By its place, since a name is inherited with the rest of a base, and other waterways are called after the city.
        var isIstanbul = Istanbul.ToPlane(scenario.Settings.Waterway.Centre).Length < SameWaterwayM;
        return isIstanbul ? [] : [.. Tiers.First.Where(IsBorrowed)];
    }
}
