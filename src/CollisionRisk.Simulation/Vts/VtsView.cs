using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts.Rules;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Vts;

/// <summary>The state of the waterway as the rules see it.</summary>
internal sealed class VtsView(Waterway waterway, Clock clock, Conditions conditions, PassagePlanner planner) : IVtsView
{
    private readonly List<Ship> _entered = [];
    private readonly Clearance _clearance = new(planner.Routes, waterway);
    private Func<Plan, Leg, double>? _delayAtStopS;
    private double _droppedAtS = double.NegativeInfinity;

    public double NowS => clock.NowS;

    public bool IsDay => Sun.IsDay(NowS);

    public double VisibilityM => conditions.VisibilityM;

    public double CurrentMps => conditions.Current.StrongestMps(NowS);

    public double WindMps => conditions.Wind?.At(NowS).SpeedMps ?? 0;

    public Routes Routes => planner.Routes;

    public FreeSailing Free => planner.Free;

    /// <summary>Set once, by the dispatcher.</summary>
    public StopPlanner Stops { private get; set; } = null!;

    /// <summary>Rises by one with each entry, and past <see cref="LastChangeBeforeNotice"/> with each notice.</summary>
    public long Changes { get; private set; }

    public long LastChangeBeforeNotice => Changes | uint.MaxValue;

    public Sun Sun => conditions.Sun;

    public IReadOnlyList<Ship> ShipsInside
    {
        get
        {
            DropLeavers();
            return _entered;
        }
    }

    public double NextExitOrChangeOfLightS =>
        ShipsInside.Aggregate(Sun.NextChangeS(NowS), (soonestS, ship) => Math.Min(soonestS, ship.Passage!.ExitS));

    /// <summary>Planning a passage is costly, so a ship is judged on an estimate until nothing else holds it.</summary>
    public bool PlansInFull { get; set; }

    public bool HasEstimated { get; set; }

    public double ExitS(Ship ship)
    {
        if (ship.Passage is not null || PlansInFull)
        {
            return PassageOf(ship).ExitS;
        }

        if (NowS - ship.Estimate.AsOfS > Units.SecondsPerHour)
        {
            ship.Estimate = (Free.ExitS(ship.Vessel.SpeedMps, ship.Route, NowS) - NowS, NowS);
        }

        HasEstimated = true;
        return NowS + ship.Estimate.PassageS;
    }

    public Passage PassageOf(Ship ship) => ship.Passage ?? PlanOf(ship).Passage;

    /// <summary>For a waiting ship, if it entered now. The plan that the rules judge is the one that is sailed.</summary>
    public Plan PlanOf(Ship ship)
    {
        if (ship.Plan?.EntryS != NowS || ship.PlannedAtChange != Changes)
        {
            (ship.Plan, ship.PlannedAtChange) = (planner.Plan(ship, NowS, _delayAtStopS ??= Stops.DelayS), Changes);
        }

        return ship.Plan;
    }

    /// <summary>Null until every rule admits the ship without it; the rules are then asked again.</summary>
    public Plan? PlanOnceAdmitted(Ship ship)
    {
        HasEstimated |= !PlansInFull;
        return PlansInFull ? PlanOf(ship) : null;
    }

    /// <summary>
    /// A ship that is refused need not leave room for others, unless its convoy already does. Two ships could otherwise each be
    /// refused for a stop that it makes for the other. False where that changes nothing.
    /// </summary>
    public bool ReplanWithoutLeavingRoom(Ship ship)
    {
        if (ship.Plan is not { LeavesRoom: true } || !PlanOf(ship).LeavesRoom
            || ShipsInside.Any(other => other.Direction == ship.Direction && other.Passage!.StoppedS > 0
                && other.Passage.Stops().Any(stop => stop.Time.EndS > NowS)))
        {
            return false;
        }

        ship.Plan = planner.Plan(ship, NowS, Stops.DelayForShipsInsideS);
        return true;
    }

    /// <summary>The stops that the ships inside make before a mark of their course.</summary>
    public IEnumerable<Period> StopsAt(Direction direction, int mark) =>
        StoppingAt(direction, mark).Select(ship => ship.Plan!.StopAt(mark));

    public IEnumerable<Ship> StoppingAt(Direction direction, int mark) =>
        ShipsInside.Where(ship => ship.Direction == direction && ship.Plan!.StopAt(mark).DurationS > 0);

    /// <summary>Until the last ship that sails against this one has left its stretch.</summary>
    public Hold ClearOfOpposing(Ship ship) => _clearance.For(ship);

    /// <summary>Makes every queue fetch its standing holds anew. Call it when the weather, light or plan changes.</summary>
    public void GiveNotice() => Changes = LastChangeBeforeNotice + 1;

    public void Enter(Ship ship)
    {
        var plan = PlanOf(ship);
        planner.Commit(plan);
        ship.Passage = plan.Passage;
        _clearance.Add(ship);
        Changes++;

        // Few rules ask who is inside, so the list is otherwise only tidied before it would have to grow.
        if (_entered.Count == _entered.Capacity)
        {
            DropLeavers();
            _entered.EnsureCapacity(2 * _entered.Count);
        }

        _entered.Add(ship);
    }

    private void DropLeavers()
    {
        if (NowS > _droppedAtS)
        {
            _droppedAtS = NowS;
            _entered.RemoveAll(ship => ship.Passage!.ExitS <= NowS);
        }
    }
}
