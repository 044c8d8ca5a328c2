using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// Keeps a ship outside while a waiting place that it would stop in is full. Nor is it let in to wait there for an opposing ship
/// that has yet to set off: that one's convoy can grow meanwhile, where the two would otherwise take turns ship by ship.
/// </summary>
internal sealed class WaitingPlaceRule(ScenarioSettings scenario, ReachRule[] reachRules, VtsView state) : IVtsRule
{
    /// <summary>The time stopped in one is booked to this too.</summary>
    public const string Name = "waiting_place";

    private const double LeastRetryS = 10;

    private readonly Waterway _waterway = scenario.Waterway;

    public string Cause => Name;

    public bool AppliesTo(Ship ship) => ship.Route.Legs.Length > 1;

    public double HoldsUntilS(Ship ship, IVtsView view)
    {
        var untilS = Hold.None;
        foreach (var leg in ship.Route.Legs.Skip(1))
        {
            if (state.PlanOnceAdmitted(ship) is { } plan && plan.StopAt(leg.First) is { DurationS: > 0 } stop
                && Math.Max(FullUntilS(ship, leg, stop), OpposingSetOffS(ship, leg, stop)) is var fromS && fromS > stop.StartS)
            {
                untilS = Math.Max(untilS, view.NowS + Math.Max(LeastRetryS, fromS - stop.StartS));
            }
        }

        return untilS;
    }

    private double FullUntilS(Ship ship, Leg leg, Period stop)
    {
        var zone = _waterway.ZoneOf(ship.Route.Course.Steps[leg.First - 2].Slice);
        var room = scenario.Vts.WaitingPlaces.First(place => place.Zone == zone).Room;
        return state.StopsAt(ship.Direction, leg.First).Where(other => other.OverlapS(stop) > 0).Select(other => other.EndS)
            .OrderDescending().Skip(room - 1).FirstOrDefault(Hold.None);
    }

    private double OpposingSetOffS(Ship ship, Leg leg, Period stop)
    {
        var marksM = ship.Route.Course.MarksM;
        return (
            from other in state.ShipsInside
            where other.Passage!.StoppedS > 0 && Array.Exists(reachRules, rule => rule.Separates(ship, other))
            from theirs in other.Passage!.Stops()
            let placeM = _waterway.LengthM - theirs.SailedM
            where placeM > marksM[leg.First] && placeM < marksM[leg.End] && theirs.Time.EndS < stop.EndS
            select theirs.Time.EndS).DefaultIfEmpty(Hold.None).Max();
    }
}
