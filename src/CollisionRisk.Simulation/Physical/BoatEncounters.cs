using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Collisions;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Where one route of local boats cuts a lane, and where it runs beside it.</summary>
internal sealed record RouteContacts(LocalRoute Route, (Mark At, RouteCut Cut)[] Cuts, (Mark At, SharedWater Water)[] Shared);

/// <summary>Ship against local boat. Boats are rates, so each passage takes the expectation at that hour.</summary>
internal sealed class BoatEncounters(ScenarioSettings scenario, Cells cells, LightAndFog light, PhysicalTally tally)
{
    private readonly WallClock _clock = new(scenario.Waterway.TimeZone);
    private readonly PhysicalModel _model = scenario.Physical;
    private readonly double _eachWayPerTrip = scenario.LocalTraffic.Factor / 2 / Units.SecondsPerDay;
    private (double FromS, double ToS, int Hour) _latestHour;

    public void Add(Sailing ship)
    {
        foreach (var (route, cuts, shared) in ship.Lane.Boats)
        {
            var boat = new MovingHull(route.LengthM, route.BeamM, 1 / route.SpeedMps);
            var multiplier = Math.Sqrt(ship.Multiplier * _model.Multipliers.OfBoat(route.IsFerry));
            var (crossing, headOn, overtaking) = (Begin(Mechanism.Crossing), Begin(Mechanism.HeadOn), Begin(Mechanism.Overtaking));
            Total Begin(Mechanism mechanism) => new(mechanism, multiplier * _model.Causation.Of(new Peril(Accident.Collision, mechanism)));
            foreach (ref readonly var each in cuts.AsSpan())
            {
                if (ship.Passes(each.At))
                {
                    var (hull, timeS, angle) = (ship.HullIn(each.At.Cell), ship.TimeAtS(each.At), each.Cut.Angle);
                    var windowsS = angle.WindowS(hull, boat) + angle.Reversed.WindowS(hull, boat);
                    Book(ref crossing, each.At, each.Cut.Share * EachWayPerS(route, timeS) * windowsS, light.MultiplierAt(timeS), hull.PaceSPerM);
                }
            }

            foreach (ref readonly var each in shared.AsSpan())
            {
                if (ship.Passes(each.At))
                {
                    var (hull, timeS) = (ship.HullIn(each.At.Cell), ship.TimeAtS(each.At));
                    var (perS, sight, beamsM) = (EachWayPerS(route, timeS), light.MultiplierAt(timeS), hull.BeamM + boat.BeamM);
                    var against = (hull.PaceSPerM + boat.PaceSPerM) * SharedWater.At(each.Water.AgainstM, beamsM);
                    var with = Math.Abs(hull.PaceSPerM - boat.PaceSPerM) * SharedWater.At(each.Water.WithM, beamsM);
                    Book(ref headOn, each.At, perS * against, sight, hull.PaceSPerM);
                    Book(ref overtaking, each.At, perS * with, sight, hull.PaceSPerM);
                }
            }

            foreach (var total in (ReadOnlySpan<Total>)[crossing, headOn, overtaking])
            {
                if (total.Accidents > 0)
                {
                    tally.Involve(new Casualty(
                        new Peril(Accident.Collision, total.Mechanism), total.Accidents, total.Accidents / total.ByPace, ship.Ship, Boat: route));
                }
            }
        }
    }

    private double EachWayPerS(LocalRoute route, double timeS)
    {
        if (timeS < _latestHour.FromS || timeS >= _latestHour.ToS)
        {
            var toS = _clock.NextHourS(timeS);
            _latestHour = (toS - Units.SecondsPerHour, toS, _clock.Hour(timeS));
        }

        return _eachWayPerTrip * route.TripsPerDay * (route.ByHour?[_latestHour.Hour] ?? 1);
    }

    private void Book(ref Total total, in Mark at, double candidates, double sight, double paceSPerM)
    {
        var accidents = candidates * total.Causation * sight;
        tally.AddAt(total.Mechanism, cells.Slices[at.Cell], at.ChainageM, candidates, accidents);
        (total.Accidents, total.ByPace) = (total.Accidents + accidents, total.ByPace + (accidents * paceSPerM));
    }

    // One ship's collisions with one route by one mechanism.
    private record struct Total(Mechanism Mechanism, double Causation, double Accidents = 0, double ByPace = 0);
}
