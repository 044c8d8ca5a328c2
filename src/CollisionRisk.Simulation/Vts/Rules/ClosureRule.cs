using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>Holds some ships while the waterway is closed, and beforehand if it must be empty by then.</summary>
/// <param name="closure">Whom it holds.</param>
/// <param name="periods">When, in order of time.</param>
/// <param name="waterway">Where.</param>
internal sealed class ClosureRule(Closure closure, IReadOnlyList<Period> periods, Waterway waterway) : ITimetableRule
{
    private int _next;

    public string Cause => "closure";

    public bool AppliesTo(Ship ship) => (closure.Direction ?? ship.Direction) == ship.Direction && closure.Holds.Matches(ship)
        && closure.BetweenGates?.ChainageOn(waterway).SharedWith(ship.Route.BetweenGates) is not { IsEmpty: true };

    public double HoldsUntilS(Ship ship, IVtsView view)
    {
        while (_next < periods.Count && periods[_next].EndS <= view.NowS)
        {
            _next++;
        }

        return _next < periods.Count && periods[_next].StartS <= (closure.IsClearedFirst ? view.ExitS(ship) : view.NowS)
            ? periods[_next].EndS
            : Hold.None;
    }
}
