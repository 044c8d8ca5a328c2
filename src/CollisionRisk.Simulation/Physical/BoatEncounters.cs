using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Collisions;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Where one route of local boats cuts a lane, and where it runs beside it.</summary>
internal sealed record RouteContacts(LocalRoute Route, (Mark At, RouteCut Cut)[] Cuts, (Mark At, SharedWater Water)[] Shared)
{
    public MovingHull Boat { get; } = new(Route.LengthM, Route.BeamM, 1 / Route.SpeedMps);
}

/// <summary>Ship against local boat. Boats are rates, so each passage takes the expectation at that hour.</summary>
internal sealed class BoatEncounters(ScenarioSettings scenario, Cells cells, LightAndFog light, PhysicalTally tally)
{
    private readonly WallClock _clock = new(scenario.Waterway.TimeZone);
    private readonly PhysicalModel _model = scenario.Physical;
    private readonly double _eachWayPerTrip = scenario.LocalTraffic.Factor / 2 / Units.SecondsPerDay;
    private (double FromS, double ToS, int Hour) _latestHour;

    public void Add(Sailing ship)
    {
        Add(ship, areFerries: true);
        Add(ship, areFerries: false);
    }

    private void Add(Sailing ship, bool areFerries)
    {
        var multiplier = Math.Sqrt(ship.Multiplier * _model.Multipliers.OfBoat(areFerries));
        Total Begin(Mechanism mechanism) =>
            new(mechanism, multiplier * _model.Causation.Of(new Peril(Accident.Collision, mechanism)));
        var (crossing, headOn, overtaking) = (Begin(Mechanism.Crossing), Begin(Mechanism.HeadOn), Begin(Mechanism.Overtaking));
        foreach (var contacts in ship.Lane.Boats)
        {
            if (contacts.Route.IsFerry == areFerries)
            {
                Cross(ship, contacts, ref crossing);
                RunBeside(ship, contacts, ref headOn, ref overtaking);
            }
        }

        foreach (ref readonly var total in (ReadOnlySpan<Total>)[crossing, headOn, overtaking])
        {
            if (total.Accidents > 0)
            {
                tally.Involve(new Casualty(
                    new Peril(Accident.Collision, total.Mechanism), total.Accidents, total.Accidents / total.ByPace, ship.Ship,
                    Boat: Party.OfBoat(areFerries, total.ByBoatLength / total.Accidents)));
            }
        }
    }

    private void Cross(Sailing ship, RouteContacts contacts, ref Total crossing)
    {
        foreach (ref readonly var each in contacts.Cuts.AsSpan())
        {
            if (ship.Passes(each.At))
            {
                var (hull, timeS, angle) = (ship.HullIn(each.At.Cell), ship.TimeAtS(each.At), each.Cut.Angle);
                var windowsS = angle.WindowS(hull, contacts.Boat) + angle.Reversed.WindowS(hull, contacts.Boat);
                var candidates = each.Cut.Share * EachWayPerS(contacts.Route, timeS) * windowsS;
                Book(ref crossing, each.At, candidates, light.MultiplierAt(timeS), hull.PaceSPerM, contacts.Boat.LengthM);
            }
        }
    }

    private void RunBeside(Sailing ship, RouteContacts contacts, ref Total headOn, ref Total overtaking)
    {
        foreach (ref readonly var each in contacts.Shared.AsSpan())
        {
            if (ship.Passes(each.At))
            {
                var (hull, boat, timeS) = (ship.HullIn(each.At.Cell), contacts.Boat, ship.TimeAtS(each.At));
                var (perS, sight) = (EachWayPerS(contacts.Route, timeS), light.MultiplierAt(timeS));
                var (withM, againstM) = each.Water.OverlapsM(hull.BeamM + boat.BeamM);
                Book(ref headOn, each.At, perS * (hull.PaceSPerM + boat.PaceSPerM) * againstM, sight, hull.PaceSPerM, boat.LengthM);
                Book(ref overtaking, each.At, perS * Math.Abs(hull.PaceSPerM - boat.PaceSPerM) * withM, sight, hull.PaceSPerM,
                    boat.LengthM);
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

    private void Book(ref Total total, in Mark at, double candidates, double sight, double paceSPerM, double boatLengthM)
    {
        var accidents = candidates * total.Causation * sight;
        tally.AddAt(total.Mechanism, cells.Slices[at.Cell], at.ChainageM, candidates, accidents);
        total.Accidents += accidents;
        total.ByPace += accidents * paceSPerM;
        total.ByBoatLength += accidents * boatLengthM;
    }

    // One ship's collisions with one kind of boat by one mechanism.
    private record struct Total(
        Mechanism Mechanism, double Causation, double Accidents = 0, double ByPace = 0, double ByBoatLength = 0);
}
