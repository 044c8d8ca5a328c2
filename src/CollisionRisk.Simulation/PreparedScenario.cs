using CollisionRisk.Models.Accidents;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Physical;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation;

/// <summary>A scenario with the tables that all its replications share, on any thread.</summary>
internal sealed class PreparedScenario(ScenarioSettings settings, Calibration calibration)
{
    private readonly Lazy<PhysicalGeometry> _geometry = new(() => new PhysicalGeometry(settings));

    public ScenarioSettings Settings => settings;

    public Calibration Calibration => calibration;

    /// <summary>False where only the study's model is wanted.</summary>
    public bool HasPhysical { get; init; } = true;

    /// <summary>Whether the first replications also keep what maps and explanations need.</summary>
    public bool KeepsDetail { get; init; }

    public PhysicalGeometry Geometry => _geometry.Value;

    public AccidentTables Accidents { get; } = new(settings.Risk, calibration);

    public ConsequenceTables Consequences { get; } = new(settings.Risk, calibration);

    public LocalDensity LocalDensity { get; } = new(settings.LocalTraffic, settings.Waterway);

    public int[] ZoneOfSlice { get; } = [.. Enumerable.Range(0, settings.Waterway.SliceCount).Select(settings.Waterway.ZoneOf)];

    public Exposure NewExposure() => new(Accidents.Instigators, Consequences.SettingCount);
}
