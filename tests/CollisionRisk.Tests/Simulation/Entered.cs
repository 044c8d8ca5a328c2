using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Tests.Simulation;

/// <summary>Keeps each ship that enters.</summary>
internal sealed class Entered : IObserver
{
    public List<Ship> Ships { get; } = [];

    /// <summary>The measured ships of the first replication.</summary>
    public static List<Ship> In(ScenarioSettings settings)
    {
        var entered = new Entered();
        Replication.OfTrafficOnly(settings, 0, entered).Run();
        return entered.Ships.FindAll(ship => settings.Run.Measured.Contains(ship.Passage!.EntryS));
    }

    public void OnEntry(Ship ship, bool isMeasured) => Ships.Add(ship);
}
