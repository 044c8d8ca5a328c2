using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Transit;

/// <summary>How fast a ship goes with the waterway to itself.</summary>
internal sealed class FreeSailing(TransitSettings transit, CurrentSeries current)
{
    private readonly double _speedLimitMps = transit.SpeedLimitMps;
    private readonly double _leastSpeedMps = transit.LeastSpeedMps;

    /// <summary>When a ship of this speed leaves a step that it enters at the given time.</summary>
    /// <param name="speedMps">Its own, through the water.</param>
    /// <param name="direction">Its direction.</param>
    /// <param name="step">The step.</param>
    /// <param name="entryS">When it enters.</param>
    /// <param name="headwayMps">What it would make over the ground but for the least speed.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExitS(double speedMps, Direction direction, in Course.Step step, double entryS, out double headwayMps)
    {
        var ownMps = double.MinNative(speedMps * step.SpeedFactor, _speedLimitMps);
        headwayMps = ownMps + (current.ForwardMps(entryS) * step.CurrentFactor);
        if (current.HasTidalStream)
        {
            headwayMps += direction.Sign() * current.TidalMps(step.Slice, entryS + (step.LengthM / ownMps / 2));
        }

        return entryS + (step.LengthM / double.MaxNative(headwayMps, double.MinNative(ownMps, _leastSpeedMps)));
    }

    /// <summary>When a ship of this speed, entering a route at the given time, has sailed it.</summary>
    public double ExitS(double speedMps, Route route, double entryS)
    {
        var (timeS, direction) = (entryS, route.Direction);
        foreach (ref readonly var step in route.Course.Steps.AsSpan(route.Whole.First..route.Whole.End))
        {
            timeS = ExitS(speedMps, direction, step, timeS, out _);
        }

        return timeS;
    }

    public Plan PlanOf(Ship ship, double entryS)
    {
        var (plan, route) = (new Plan(ship, entryS), ship.Route);
        for (var step = route.Whole.First; step < route.Whole.End; step++)
        {
            plan.TimesS[step + 1] =
                ExitS(ship.Vessel.SpeedMps, ship.Direction, route.Course.Steps[step], plan.TimesS[step], out _);
        }

        return plan;
    }

    /// <summary>The least that the ship could make over the ground on its own power, at the plan's times.</summary>
    public double LeastHeadwayMps(Plan plan)
    {
        var (ship, leastMps) = (plan.Ship, double.PositiveInfinity);
        foreach (var (first, end) in ship.Route.Legs)
        {
            for (var step = first; step < end; step++)
            {
                ExitS(ship.Vessel.SpeedMps, ship.Direction, ship.Route.Course.Steps[step], plan.TimesS[step], out var headwayMps);
                leastMps = Math.Min(leastMps, headwayMps);
            }
        }

        return leastMps;
    }
}
