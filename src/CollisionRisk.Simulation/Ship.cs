using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Losses;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation;

/// <summary>A vessel as the VTS knows it.</summary>
public sealed class Ship
{
    internal static readonly (double Risk, int Slice) NoRiskYet = (-1, 0);

    internal Ship(long number, Vessel vessel, int classIndex, ScenarioSettings scenario, ShipLanes? lanes = null)
    {
        (Number, Vessel, Direction, Party) = (number, vessel, vessel.Direction, Party.Of(vessel));
        (ClassIndex, Class, Lanes) = (classIndex, scenario.Classes[classIndex].Name, lanes ?? scenario.LanesOf(vessel));
    }

    /// <summary>Counts arrivals from 1, the warm-up's included.</summary>
    public long Number { get; }

    public Vessel Vessel { get; }

    public Direction Direction { get; }

    public string Class { get; }

    public bool TakesPilot { get; internal set; }

    public bool TakesTug { get; internal set; }

    internal int ClassIndex { get; }

    internal Party Party { get; }

    /// <summary>Its stream's, or else those of all ships.</summary>
    internal ShipLanes Lanes { get; }

    /// <summary>Set when the VTS receives it. A ship that keeps to a recorded passage has none.</summary>
    internal Route Route { get; set; } = null!;

    /// <summary>The latest that was made for it.</summary>
    internal Plan? Plan { get; set; }

    /// <summary>The state of the waterway for which that was made.</summary>
    internal long PlannedAtChange { get; set; }

    /// <summary>How long it would take with the waterway to itself, and when that was worked out.</summary>
    internal (double PassageS, double AsOfS) Estimate { get; set; } = (0, double.NegativeInfinity);

    /// <summary>The highest slice risk that it has found so far, and the first slice in which it did.</summary>
    internal (double Risk, int Slice) Worst { get; set; } = NoRiskYet;

    /// <summary>Null until it enters.</summary>
    internal Passage? Passage { get; set; }
}
