using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts.Rules;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Vts;

/// <summary>The state of the waterway as the rules see it.</summary>
internal sealed class VtsView(Clock clock, Conditions conditions, PassagePlanner planner) : IVtsView
{
    private readonly List<Ship> _entered = [];
    private readonly Hold[] _clear = Hold.Many(2);

    public double NowS => clock.NowS;

    public bool IsDay => Sun.IsDay(NowS);

    public double VisibilityM => conditions.VisibilityM;

    public double CurrentMps => conditions.Current.StrongestMps(NowS);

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
            ship.Estimate = (planner.FreePassageS(ship, NowS), NowS);
        }

        HasEstimated = true;
        return NowS + ship.Estimate.PassageS;
    }

    public Passage PassageOf(Ship ship) => ship.Passage ?? planner.Plan(ship, NowS);

    /// <summary>Until the last ship that sails against this one has left.</summary>
    public Hold ClearOfOpposing(Ship ship) => _clear[(int)ship.Direction.Opposite()];

    /// <summary>Makes every queue fetch its standing holds anew. Call it when the weather, light or plan changes.</summary>
    public void GiveNotice() => Changes = LastChangeBeforeNotice + 1;

    public void Enter(Ship ship)
    {
        ship.Passage = planner.Commit(ship, NowS);
        _clear[(int)ship.Direction].ExtendTo(ship.Passage.ExitS);
        Changes++;

        // Few rules ask who is inside, so the list is otherwise only tidied before it would have to grow.
        if (_entered.Count == _entered.Capacity)
        {
            DropLeavers();
            _entered.EnsureCapacity(2 * _entered.Count);
        }

        _entered.Add(ship);
    }

    private void DropLeavers() => _entered.RemoveAll(ship => ship.Passage!.ExitS <= NowS);
}
