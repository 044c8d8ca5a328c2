using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts.Rules;

namespace CollisionRisk.Simulation.Vts;

/// <summary>
/// How long a ship stays in a waiting place. Its passage is fixed when it enters, so besides the opposing ships inside it leaves
/// room for those at the far end that would get to the next reach first. Without that, two convoys could never pass.
/// </summary>
internal sealed class StopPlanner(ScenarioSettings scenario, RuleBook rules, Anchorage anchorage, VtsView state)
{
    // A ship sets off this long after the last opposing one has passed it.
    private const double MarginS = 10;

    // Sums of gaps that should be equal differ by rounding.
    private const double ToleranceS = 1e-3;

    // The slowest of a long queue is found among this many.
    private const int ShipsLookedAt = 100;

    // When the head of each queue is expected to sail each leg, for as long as nothing changes.
    private readonly Dictionary<(ShipQueue Queue, double DueS, ReachRule Rule), Passage[]> _expected = [];
    private (double NowS, long Changes) _expectedAsOf;

    /// <summary>How much later the leg must begin, to meet none of the ships inside and to keep its gap in the convoy.</summary>
    public double DelayForShipsInsideS(Plan plan, Leg leg)
    {
        var (own, delayS) = (plan.Over(leg), 0.0);
        foreach (var rule in rules.Reaches)
        {
            delayS = Math.Max(delayS, rule.DelayS(plan.Ship, own, MarginS));
        }

        return Array.Exists(rules.Reaches, rule => rule.AppliesTo(plan.Ship))
            ? delayS + DelayForGapsS(plan.Ship, leg, own.EntryS + delayS) : 0;
    }

    /// <summary>The same, and to leave room for the ships that are about to come.</summary>
    public double DelayS(Plan plan, Leg leg)
    {
        var forRoomS = plan.StopAt(leg.First).DurationS > 0 ? 0 : DelayToLeaveRoomS(plan, leg);
        plan.LeavesRoom |= forRoomS > 0;
        return Math.Max(forRoomS, DelayForShipsInsideS(plan, leg));
    }

    private double DelayForGapsS(Ship ship, Leg leg, double earliestS)
    {
        var startS = earliestS;
        foreach (var other in state.StoppingAt(ship.Direction, leg.First).OrderBy(other => other.Plan!.TimesS[leg.First]))
        {
            var (theirS, gapS) =
                (other.Plan!.TimesS[leg.First], rules.Gaps.GapS(ship.Direction, other.ClassIndex, ship.ClassIndex));
            startS = Math.Abs(startS - theirS) < gapS - ToleranceS ? theirS + gapS : startS;
        }

        return startS - earliestS;
    }

    private double DelayToLeaveRoomS(Plan plan, Leg leg)
    {
        var (ship, own) = (plan.Ship, plan.Over(leg));
        var coming = anchorage.Occupied.Where(queue => queue.Direction != ship.Direction && queue.DueS < own.ExitS)
            .Select(queue => (Queue: queue, DelayS: DelayForHeadS(ship, own, queue)))
            .Where(each => each.DelayS > Hold.None).ToList();
        if (coming.Count == 0)
        {
            return 0;
        }

        // The first ship to stop has settled how long the opposing convoy can be.
        var settledS = state.StopsAt(ship.Direction, leg.First).Where(stop => stop.EndS > own.EntryS)
            .Select(stop => stop.EndS - own.EntryS).DefaultIfEmpty(double.PositiveInfinity).Min();
        return Math.Min(settledS, coming.Max(each => each.DelayS) + EnteringS(coming.ConvertAll(each => each.Queue)));
    }

    // The delay that lets the head of a queue through at the pace of the slowest behind it, if it would get to a reach first.
    private double DelayForHeadS(Ship ship, Passage own, ShipQueue queue)
    {
        var (rival, delayS) = (queue.Head, Hold.None);
        foreach (var rule in rules.Reaches.Where(rule => rule.Separates(ship, rival)))
        {
            foreach (var theirs in Expected(queue, rule))
            {
                foreach (var reach in rule.Reaches)
                {
                    if (rule.TimesIn(reach, ship, own, theirs) is var (mine, its) && its.StartS < mine.StartS)
                    {
                        var clearS = its.EndS + LagOfSlowestS(queue, reach) + MarginS;
                        delayS = Math.Max(delayS, clearS - mine.StartS);
                    }
                }
            }
        }

        return delayS;
    }

    // How much longer than its head the slowest ship of a queue takes to get through a reach.
    private double LagOfSlowestS(ShipQueue queue, Stretch reach)
    {
        var (head, route) = (queue.Head, queue.Head.Route);
        var sailedM = reach.Along(head.Direction, scenario.Waterway).ToM - route.Course.MarksM[route.Whole.First];
        return (sailedM / queue.Ships.Take(ShipsLookedAt).Min(each => each.Vessel.SpeedMps)) - (sailedM / head.Vessel.SpeedMps);
    }

    private Passage[] Expected(ShipQueue queue, ReachRule rule)
    {
        if (_expectedAsOf != (state.NowS, state.Changes))
        {
            _expectedAsOf = (state.NowS, state.Changes);
            _expected.Clear();
        }

        if (!_expected.TryGetValue((queue, queue.DueS, rule), out var legs))
        {
            var alone = state.Free.PlanOf(queue.Head, Math.Max(state.NowS, queue.DueS));
            _expected[(queue, queue.DueS, rule)] = legs =
                Array.ConvertAll(queue.Head.Route.Legs, leg => AfterShipsInside(rule, queue.Head, alone.Over(leg)));
        }

        return legs;
    }

    private static Passage AfterShipsInside(ReachRule rule, Ship ship, Passage passage)
    {
        while (rule.DelayS(ship, passage, 0) is > 0 and var delayS)
        {
            passage = passage.Later(delayS);
        }

        return passage;
    }

    // From the first of their ships to the last that can go in one convoy, or else in one turn.
    private double EnteringS(List<ShipQueue> queues)
    {
        double HeadwayS(ShipQueue queue) => Math.Max(
            rules.Gaps.GapS(queue.Direction, queue.ClassIndex, queue.ClassIndex),
            scenario.Transit.FollowingDistanceM / queue.Head.Vessel.SpeedMps);
        var ships = queues.Sum(queue => queue.Count);
        var (longestS, mostShips) = rules.Convoys?.RoomFor(queues[0].Head, Math.Max(state.NowS, queues[0].DueS))
            ?? (scenario.Vts.LongestTurnS, ships);
        return Math.Min(longestS, (Math.Min(ships, mostShips) - 1) * queues.Sum(queue => queue.Count * HeadwayS(queue)) / ships);
    }
}
