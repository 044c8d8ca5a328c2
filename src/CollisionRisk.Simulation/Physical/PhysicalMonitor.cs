using System.Runtime.InteropServices;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Physical;

/// <summary>A short part of a passage, within one slice, that is sailed steadily.</summary>
internal readonly record struct Stride(double LowM, double HighM, double MiddleS, double SpeedMps, int Slice)
{
    public double MiddleM => (LowM + HighM) / 2;
}

/// <summary>The physical model in one replication. A passage is fixed when its ship enters, so it is judged whole then.</summary>
internal sealed class PhysicalMonitor
{
    // Light, tide and current are taken as steady over this distance.
    private const double LongestStrideM = 2000;

    private readonly ScenarioSettings _scenario;
    private readonly PhysicalGeometry _geometry;
    private readonly Meetings _meetings;
    private readonly BoatEncounters _boats;
    private readonly PoweredStrikes _powered;
    private readonly DriftingStrikes _drifting;
    private readonly List<Stride> _strides = [];

    /// <param name="prepared">What to judge.</param>
    /// <param name="conditions">Of this replication.</param>
    /// <param name="logsPlaces">Whether to note where accidents happen, for a map.</param>
    public PhysicalMonitor(PreparedScenario prepared, Conditions conditions, bool logsPlaces)
    {
        (_scenario, _geometry) = (prepared.Settings, prepared.Geometry);
        var light = new LightAndFog(
            _scenario.Physical.Multipliers, new Sun(_scenario.Waterway.Centre, _scenario.Run.BeginS), conditions.VisibilityChanges(),
            _scenario.Run.BeginS);
        Tally = new PhysicalTally(_scenario, logsPlaces);
        _meetings = new Meetings(_scenario, _geometry, light, Tally);
        _boats = new BoatEncounters(_scenario, light, Tally);
        _powered = new PoweredStrikes(_scenario, _geometry.Map, conditions, light, Tally);
        _drifting = new DriftingStrikes(_scenario, _geometry, conditions, Tally);
    }

    public PhysicalTally Tally { get; }

    /// <summary>Call for each ship in order of entry.</summary>
    public void OnEntry(Ship ship, bool isMeasured)
    {
        var sailing = new Sailing(
            ship, _geometry.LaneOf(ship.Lanes, ship.Direction, ship.Vessel.BetweenGates),
            _scenario.Physical.Multipliers.OfShip(ship.Vessel.Type, ship.TakesPilot), isMeasured);
        _meetings.Add(sailing);
        if (!isMeasured)
        {
            return;
        }

        _boats.Add(sailing);
        if (_geometry.Map is { HasGround: true } or { HasStructures: true })
        {
            var strides = StridesOf(sailing);
            _powered.Add(sailing, strides);
            _drifting.Add(sailing, strides);
        }
    }

    private ReadOnlySpan<Stride> StridesOf(Sailing ship)
    {
        _strides.Clear();
        var timesS = ship.Passage.TimesS;
        for (var piece = 0; piece < timesS.Length - 1; piece++)
        {
            var (fromM, toM) = (ship.ChainageAtKnotM(piece), ship.ChainageAtKnotM(piece + 1));
            var count = (int)Math.Ceiling(Math.Abs(toM - fromM) * (1 / LongestStrideM));
            var (slice, speedMps, stepM) = (_scenario.Waterway.SliceAt((fromM + toM) / 2), ship.SpeedMps(piece), (toM - fromM) / count);
            for (var stride = 0; stride < count; stride++)
            {
                var (startM, endM) = (fromM + (stride * stepM), fromM + ((stride + 1) * stepM));
                var middleS = double.Lerp(timesS[piece], timesS[piece + 1], (stride + 0.5) / count);
                _strides.Add(stepM > 0 ? new(startM, endM, middleS, speedMps, slice) : new(endM, startM, middleS, speedMps, slice));
            }
        }

        return CollectionsMarshal.AsSpan(_strides);
    }
}
