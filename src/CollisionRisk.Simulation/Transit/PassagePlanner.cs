using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Transit;

/// <summary>
/// Works out a ship's passage step by step: behind or past the ships that entered before it, and stopping in waiting places until
/// the way is clear. No ship gives way to a later one, so the times that the VTS predicts are the times sailed, and no ship
/// inside ever waits for something that may not happen.
/// </summary>
internal sealed class PassagePlanner
{
    private readonly double _overtakingAdvantageMps;
    private readonly Lane[] _lanes;
    private readonly OvertakingLane _overtakingLane;

    // Whether ships can change their order other than by overtaking.
    private readonly bool _doShipsMerge;

    public PassagePlanner(ScenarioSettings scenario, CurrentSeries current)
    {
        (Routes, Free) = (new Routes(scenario), new FreeSailing(scenario.Transit, current));
        _overtakingAdvantageMps = scenario.Transit.OvertakingAdvantageMps;
        _lanes = Array.ConvertAll(Routes.Courses, course => new Lane(scenario, course));
        _overtakingLane = new OvertakingLane(scenario.Waterway.SliceCount);
        _doShipsMerge = !Routes.AreAllThrough || scenario.Vts.WaitingPlaces.Count > 0 || scenario.Waterway.OpenZones.Count > 0
            || scenario.AllLanes.Skip(1).Any();
    }

    public Routes Routes { get; }

    public FreeSailing Free { get; }

    /// <summary>The passage that the ship would make if it entered now.</summary>
    /// <param name="ship">A waiting ship.</param>
    /// <param name="nowS">The time.</param>
    /// <param name="delayAtStopS">Given the leg after a waiting place, how much later the rules want it to begin.</param>
    public Plan Plan(Ship ship, double nowS, Func<Plan, Leg, double> delayAtStopS)
    {
        var (plan, legs) = (new Plan(ship, nowS), ship.Route.Legs);
        var delayS = Sail(plan, legs[0]);
        plan.DelayToJoinS = ship.Route.JoinsPartWay ? delayS : 0;
        foreach (var leg in legs.AsSpan(1))
        {
            var (heldS, wasCarried) = (plan.HeldS, plan.WasCarried);
            plan.TimesS[leg.First] = plan.TimesS[leg.First - 1];
            while ((delayS = Math.Max(Sail(plan, leg), delayAtStopS(plan, leg))) > 0)
            {
                plan.TimesS[leg.First] += delayS;
                Undo(plan, leg, heldS, wasCarried);
            }
        }

        return plan;
    }

    /// <summary>Fixes the plan, which later ships must respect.</summary>
    public void Commit(Plan plan)
    {
        _lanes[(int)plan.Ship.Direction].Add(plan);
        _overtakingLane.Book(plan);
    }

    private static void Undo(Plan plan, Leg leg, double heldS, bool wasCarried)
    {
        (plan.HeldS, plan.WasCarried) = (heldS, wasCarried);
        plan.Overtaking?.AsSpan(leg.First).Clear();
        plan.Overtaking = plan.Overtaking?.Contains(true) == true ? plan.Overtaking : null;
    }

    // Passes others where it can, or else keeps in file. Gives how much later it must start to be in nobody's way.
    private double Sail(Plan plan, Leg leg)
    {
        var (lane, heldS, wasCarried) = (_lanes[(int)plan.Ship.Direction], plan.HeldS, plan.WasCarried);
        if (!TrySail(plan, lane, leg, mayPass: true) || (_doShipsMerge && lane.DelayToLetPassS(plan, leg) > 0))
        {
            Undo(plan, leg, heldS, wasCarried);
            TrySail(plan, lane, leg, mayPass: false);
        }

        return leg.First == 0 ? 0 : Math.Max(lane.DelayToLetPassS(plan, leg), lane.DelayToMergeS(plan, leg));
    }

    // False where an overtaken ship would come past again, because this one is later held up.
    private bool TrySail(Plan plan, Lane lane, Leg leg, bool mayPass)
    {
        var (timesS, steps, hasOvertaken) = (plan.TimesS, plan.Ship.Route.Course.Steps, false);
        var (speedMps, direction) = (plan.Ship.Vessel.SpeedMps, plan.Ship.Direction);
        for (var step = leg.First; step < leg.End; step++)
        {
            var freeS = timesS[step + 1] = Free.ExitS(speedMps, direction, steps[step], timesS[step], out var headwayMps);
            if (headwayMps <= 0)
            {
                plan.WasCarried = true;
            }

            if (freeS >= lane.LatestClearS(step))
            {
                continue;
            }

            var (leader, heldUntilS) = lane.Leader(plan, step, mayPass);
            if (heldUntilS > freeS && mayPass && Overtake(plan, lane, leader!, leg with { First = step }) is { } lastStep)
            {
                plan.Overtaking ??= new bool[steps.Length];
                plan.Overtaking.AsSpan(step..(lastStep + 1)).Fill(true);
                (step, hasOvertaken) = (lastStep, true);
                continue;
            }

            timesS[step + 1] = Math.Max(freeS, heldUntilS);
            plan.HeldS += timesS[step + 1] - freeS;
            if (hasOvertaken && lane.HasShipThatPasses(plan, step))
            {
                return false;
            }
        }

        return true;
    }

    // Fills in the times and gives the step in which the ship draws ahead, or null where it cannot do so safely.
    private int? Overtake(Plan plan, Lane lane, Plan leader, Leg room)
    {
        var (ship, timesS, last) = (plan.Ship, plan.TimesS, room.First);
        for (; last == room.First || timesS[last] >= leader.TimesS[last]; last++)
        {
            if (last == room.End || last == leader.Ship.Route.Whole.End
                || ship.Route.Course.Steps[last] is not { MayOvertake: true } step)
            {
                return null;
            }

            timesS[last + 1] = Free.ExitS(ship.Vessel.SpeedMps, ship.Direction, step, timesS[last], out _);
            var (ownS, theirS) = (timesS[last + 1] - timesS[last], leader.TimesS[last + 1] - leader.TimesS[last]);
            if (step.LengthM * (theirS - ownS) < _overtakingAdvantageMps * ownS * theirS)
            {
                return null;
            }
        }

        for (var step = room.First; step < last; step++)
        {
            if (!_overtakingLane.IsFree(plan, step) || lane.HasShipThatPasses(plan, step)
                || lane.Leader(plan, step, mayPass: true, except: leader).HeldUntilS > timesS[step + 1])
            {
                return null;
            }
        }

        return last - 1;
    }
}
