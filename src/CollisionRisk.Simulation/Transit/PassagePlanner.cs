using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Transit;

/// <summary>
/// Works out a ship's passage slice by slice, behind or past the ships that entered before it. No ship gives way to a later one,
/// so the times that the VTS predicts are the times sailed.
/// </summary>
internal sealed class PassagePlanner
{
    private readonly TransitSettings _transit;
    private readonly CurrentSeries _current;
    private readonly double _sliceM;
    private readonly int _stepCount;
    private readonly Lane[] _lanes;
    private readonly OvertakingLane _overtakingLane = new();
    private Ship? _planned;
    private Passage _plan = new([]);

    public PassagePlanner(ScenarioSettings scenario, CurrentSeries current)
    {
        (_transit, _current) = (scenario.Transit, current);
        (_sliceM, _stepCount) = (scenario.Waterway.SliceLengthM, scenario.Waterway.SliceCount);
        _lanes = Array.ConvertAll(Directions.Both, direction => new Lane(scenario, direction, current));
    }

    /// <summary>How long the ship would take with the waterway to itself, if it entered now.</summary>
    public double FreePassageS(Ship ship, double nowS)
    {
        var (timeS, speedMps) = (nowS, ship.Vessel.SpeedMps);
        foreach (ref readonly var step in _lanes[(int)ship.Direction].Steps.AsSpan())
        {
            timeS = FreeExitS(speedMps, step, timeS);
        }

        return timeS - nowS;
    }

    /// <summary>The passage that the ship would make if it entered now.</summary>
    public Passage Plan(Ship ship, double nowS)
    {
        if (_planned != ship || _plan.EntryS != nowS)
        {
            (_planned, _plan) = (ship, TryPlan(ship, nowS, _transit.Overtaking) ?? TryPlan(ship, nowS, mayOvertake: false)!);
        }

        return _plan;
    }

    /// <summary>Fixes the ship's plan, which later ships must respect.</summary>
    public Passage Commit(Ship ship, double nowS)
    {
        var passage = Plan(ship, nowS);
        _lanes[(int)ship.Direction].Add(passage);
        _overtakingLane.Book(ship.Direction, passage);
        _planned = null;
        return passage;
    }

    // Null where an overtaken ship would come past again, because this one is later held up.
    private Passage? TryPlan(Ship ship, double nowS, bool mayOvertake)
    {
        var lane = _lanes[(int)ship.Direction];
        var timesS = new double[_stepCount + 1];
        timesS[0] = nowS;
        bool[]? overtaking = null;
        var (heldS, speedMps, steps) = (0.0, ship.Vessel.SpeedMps, lane.Steps);
        for (var step = 0; step < steps.Length; step++)
        {
            var freeS = timesS[step + 1] = FreeExitS(speedMps, steps[step], timesS[step]);
            if (freeS >= lane.LatestClearS(step))
            {
                continue;
            }

            var (leader, heldUntilS) = lane.Leader(step, timesS[step]);
            if (heldUntilS > freeS && mayOvertake && Overtake(ship, lane, leader!, step, timesS) is { } lastStep)
            {
                overtaking ??= new bool[_stepCount];
                overtaking.AsSpan(step..(lastStep + 1)).Fill(true);
                step = lastStep;
                continue;
            }

            timesS[step + 1] = Math.Max(freeS, heldUntilS);
            heldS += timesS[step + 1] - freeS;
            if (overtaking is not null && lane.HasShipThatPasses(step, timesS))
            {
                return null;
            }
        }

        return new Passage(timesS, overtaking) { HeldS = heldS };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double FreeExitS(double speedMps, in Lane.Step step, double entryS)
    {
        var ownMps = double.MinNative(speedMps * step.SpeedFactor, _transit.SpeedLimitMps);
        var groundMps = ownMps + (_current.ForwardMps(entryS) * step.CurrentFactor);
        return entryS + (_sliceM / double.MaxNative(groundMps, double.MinNative(ownMps, _transit.LeastSpeedMps)));
    }

    // Fills in the times and gives the step in which the ship draws ahead, or null where it cannot do so safely.
    private int? Overtake(Ship ship, Lane lane, Passage leader, int firstStep, double[] timesS)
    {
        var last = firstStep;
        for (; last == firstStep || timesS[last] >= leader.TimesS[last]; last++)
        {
            if (last == _stepCount || !lane.Steps[last].MayOvertake)
            {
                return null;
            }

            timesS[last + 1] = FreeExitS(ship.Vessel.SpeedMps, lane.Steps[last], timesS[last]);
            var (ownS, theirS) = (timesS[last + 1] - timesS[last], leader.TimesS[last + 1] - leader.TimesS[last]);
            if (_sliceM * (theirS - ownS) < _transit.OvertakingAdvantageMps * ownS * theirS)
            {
                return null;
            }
        }

        if (!_overtakingLane.IsFree(ship.Direction, firstStep, last, timesS))
        {
            return null;
        }

        for (var step = firstStep; step < last; step++)
        {
            if (lane.Leader(step, timesS[step], except: leader).HeldUntilS > timesS[step + 1]
                || lane.HasShipThatPasses(step, timesS))
            {
                return null;
            }
        }

        return last - 1;
    }
}
