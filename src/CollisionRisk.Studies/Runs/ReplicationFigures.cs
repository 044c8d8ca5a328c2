using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Losses;

namespace CollisionRisk.Studies.Runs;

/// <summary>The few kilobytes that are kept of each replication, from which all intervals come.</summary>
internal sealed class ReplicationFigures
{
    public ReplicationFigures(RunResult result, ReplicationTally tally)
    {
        var settings = result.Settings;
        (Risk, Physical) = (new RiskFigures(result.Prepared, tally.Risk!), new PhysicalFigures(result.Prepared, tally.Physical!));
        Losses = new LossBasis(settings).Add(tally, Risk).Price(result.Assumptions);
        Waits = ShipGroup.Every(settings.Classes.Count)
            .ToDictionary(group => group, group => new WaitFigures(tally, group, settings.Run.Years));
    }

    public RiskFigures Risk { get; }

    public PhysicalFigures Physical { get; }

    /// <summary>By <see cref="AccidentModel"/>.</summary>
    public Loss[] Losses { get; }

    public IReadOnlyDictionary<ShipGroup, WaitFigures> Waits { get; }

    public WaitFigures AllShips => Waits[ShipGroup.All];
}
