using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;

namespace CollisionRisk.Studies.Runs;

/// <summary>The few kilobytes that are kept of each replication, from which all intervals come.</summary>
internal sealed class ReplicationFigures(PreparedScenario scenario, ReplicationTally tally)
{
    public RiskFigures Risk { get; } = new(scenario, tally.Risk!);

    public PhysicalFigures Physical { get; } = new(scenario, tally.Physical!);

    public IReadOnlyDictionary<ShipGroup, WaitFigures> Waits { get; } = ShipGroup.Every(scenario.Settings.Classes.Count)
        .ToDictionary(group => group, group => new WaitFigures(tally, group, scenario.Settings.Run.Years));

    public WaitFigures AllShips => Waits[ShipGroup.All];
}
