using CollisionRisk.Domain;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Results;

/// <summary>Everything that happened on the first measured day, to be drawn.</summary>
internal sealed class DayLog(ScenarioSettings scenario) : IObserver
{
    // A day of a hopelessly overloaded scenario would not be legible anyway.
    private const int MostShips = 5000;

    private readonly HashSet<Ship> _queuedAtEnd = [];

    public Period Day { get; } = new(
        scenario.Run.StartS, Math.Min(scenario.Run.StartS + Units.SecondsPerDay, scenario.Run.Measured.EndS));

    /// <summary>Those that waited or sailed that day. One that never entered has no passage.</summary>
    public List<Ship> Ships { get; } = [];

    public List<(double TimeS, int Slice, double Risk)> SliceRisks { get; } = [];

    public List<WeatherChange> Weather { get; } = [];

    public double SliceEntriesUntilS => Day.EndS;

    public void OnWeather(WeatherChange change)
    {
        if (change.TimeS < Day.EndS)
        {
            Weather.Add(change);
        }
    }

    public void OnEntry(Ship ship, bool isMeasured)
    {
        if (ship.Vessel.ArrivalS < Day.EndS && ship.Passage!.ExitS > Day.StartS && Ships.Count < MostShips
            && !_queuedAtEnd.Contains(ship))
        {
            Ships.Add(ship);
        }
    }

    public void OnSliceEntry(in SliceEntry entry)
    {
        if (entry.TimeS < Day.EndS && SliceRisks.Count < 40 * MostShips)
        {
            SliceRisks.Add((entry.TimeS, entry.Slice, entry.SliceRisk));
        }
    }

    public void OnStillQueued(Ship ship)
    {
        if (ship.Vessel.ArrivalS < Day.EndS && Ships.Count < MostShips && _queuedAtEnd.Add(ship))
        {
            Ships.Add(ship);
        }
    }
}
