using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Physical;

/// <summary>The physical model in one replication. A passage is fixed when its ship enters, so it is judged whole then.</summary>
internal sealed class PhysicalMonitor
{
    private readonly ScenarioSettings _scenario;
    private readonly PhysicalGeometry _geometry;
    private readonly Meetings _meetings;
    private readonly BoatEncounters _boats;
    private readonly PoweredStrikes _powered;
    private readonly DriftingStrikes _drifting;

    /// <param name="prepared">What to judge.</param>
    /// <param name="conditions">Of this replication.</param>
    /// <param name="logsPlaces">Whether to note where accidents happen, for a map.</param>
    public PhysicalMonitor(PreparedScenario prepared, Conditions conditions, bool logsPlaces)
    {
        (_scenario, _geometry) = (prepared.Settings, prepared.Geometry);
        var light = new LightAndFog(
            _scenario.Physical.Multipliers, new Sun(_scenario.Waterway.Centre, _scenario.Run.BeginS),
            conditions.VisibilityChanges(),
            _scenario.Run.BeginS);
        Tally = new PhysicalTally(_scenario, logsPlaces);
        _meetings = new Meetings(_scenario, _geometry, light, Tally);
        _boats = new BoatEncounters(_scenario, _geometry.Cells, light, Tally);
        _powered = new PoweredStrikes(_scenario, _geometry, light, Tally);
        _drifting = new DriftingStrikes(_scenario, _geometry, conditions, Tally);
    }

    public PhysicalTally Tally { get; }

    /// <summary>Call for each ship in order of entry.</summary>
    public void OnEntry(Ship ship, bool isMeasured)
    {
        var sailing = new Sailing(
            ship, _geometry.Cells, _geometry.LaneOf(ship.Lanes, ship.Direction, ship.Vessel.BetweenGates),
            _scenario.Physical.Multipliers.OfShip(ship.Vessel.Type, ship.TakesPilot), isMeasured, _meetings.SpareRoom());
        _meetings.Add(sailing);
        if (!isMeasured)
        {
            return;
        }

        _boats.Add(sailing);
        if (_geometry.Map.HasGround || _geometry.Map.HasStructures)
        {
            _powered.Add(sailing);
            _drifting.Add(sailing);
        }
    }
}
