using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using NodaTime;

namespace CollisionRisk.Scenarios;

/// <summary>Reading a first scenario is mostly loading code. This loads the parts that nearly every scenario needs.</summary>
internal static class ScenarioWarmUp
{
    public static void Run()
    {
        var risk = YamlReader.Read(ScenarioTree.RiskDefaults)["risk"]!;
        _ = DateTimeZoneProviders.Tzdb.GetZoneOrNull("Europe/Istanbul");
        ShorelineFile.Read("bundled:istanbul/shoreline.geojson");
        RiskFields.Risk(Names.Unknown).ReadOrThrow(risk);
        _ = RegressionsFile.Published;
        CalibrationFile.Fingerprint(risk);
    }
}
