using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Physical;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Simulation.Weather;
using SimSharp;

namespace CollisionRisk.Simulation.Transit;

/// <summary>
/// Sails ships through the waterway, whether their passages were planned or recorded. Risk never acts back on the schedule, so
/// one SimSharp process takes all the slice entries since it last woke, in order of time. An event for each would cost more
/// than the risk model does.
/// </summary>
internal sealed class Voyages
{
    private const int DetailedReplications = 3;

    private readonly Fairway _fairway;
    private readonly Lookout _lookout;
    private readonly RiskMonitor _risk;
    private readonly PhysicalMonitor? _physical;

    // A ship that stops is out of the fairway until it sets off again. The runs to come are in order of time.
    private readonly List<(double StartS, Ship Ship, Passage Run, bool IsMeasured)> _runs = [];

    public Voyages(
        PreparedScenario scenario, int replication, Clock clock, Conditions conditions, RandomStream random, IObserver? observer)
    {
        _fairway = new Fairway(scenario.Settings.Waterway);
        _lookout = new Lookout(_fairway, new Surroundings(scenario, conditions));
        _risk = new RiskMonitor(
            scenario, random, observer, keepsSituations: scenario.KeepsDetail && replication < DetailedReplications);
        _physical = scenario.HasPhysical ? new PhysicalMonitor(scenario, conditions, scenario.KeepsDetail && replication == 0)
            : null;
        conditions.BeforeVisibilityChanges += SailUntil;
        clock.Process(SailEachHour(clock));
    }

    public PhysicalTally? Physical => _physical?.Tally;

    /// <summary>Brings every ship to its exit, and gives what was counted. Call it after the last measured exit.</summary>
    public RiskTally Finish()
    {
        SailUntil(double.PositiveInfinity);
        return _risk.Finish();
    }

    /// <summary>Call at the ship's entry. One that is not measured is only traffic to those that are.</summary>
    public void Start(Ship ship, bool isMeasured)
    {
        _physical?.OnEntry(ship, isMeasured);
        if (ship.Passage!.StoppedS == 0)
        {
            Add(ship, ship.Passage, isMeasured);
            return;
        }

        foreach (var run in ship.Passage.Runs())
        {
            Add(ship, run, isMeasured);
        }
    }

    private void Add(Ship ship, Passage run, bool isMeasured)
    {
        var place = _runs.Count;
        while (place > 0 && _runs[place - 1].StartS > run.EntryS)
        {
            place--;
        }

        _runs.Insert(place, (run.EntryS, ship, run, isMeasured));
    }

    private IEnumerable<Event> SailEachHour(Clock clock)
    {
        var alarm = new Clock.Alarm(clock, Turn.Sailing);
        while (true)
        {
            yield return alarm.At(clock.NowS + Units.SecondsPerHour);
            SailUntil(clock.NowS);
        }
    }

    private void SailUntil(double endS)
    {
        var started = 0;
        for (; started < _runs.Count && _runs[started] is var next && next.StartS < endS; started++)
        {
            // Ships that reach a boundary at the instant of an entry move first.
            MoveShipsBefore(Math.BitIncrement(next.StartS));
            _fairway.Add(next.Ship, next.Run).IsMeasured = next.IsMeasured;
        }

        _runs.RemoveRange(0, started);
        MoveShipsBefore(endS);
        _risk.Assess(_lookout);
        _lookout.Clear();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveShipsBefore(double endS)
    {
        while (_fairway.NextToMove(endS) is { } ship)
        {
            var timeS = ship.NextBoundaryS;
            if (_fairway.MoveOn(ship) && ship.IsMeasured)
            {
                _lookout.OnSliceEntry(ship, timeS);
            }
        }
    }
}
