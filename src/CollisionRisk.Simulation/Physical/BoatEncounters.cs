using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Collisions;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against local boat. Boats are rates, so each passage takes the expectation at that hour.</summary>
internal sealed class BoatEncounters(ScenarioSettings scenario, LightAndFog light, PhysicalTally tally)
{
    private readonly WallClock _clock = new(scenario.Waterway.TimeZone);

    public void Add(Sailing ship)
    {
        foreach (var (route, geometry) in ship.Lane.Boats)
        {
            var boat = new MovingHull(route.LengthM, route.BeamM, route.SpeedMps);
            var multiplier = Math.Sqrt(ship.Multiplier * scenario.Physical.Multipliers.OfBoat(route.IsFerry));
            foreach (var cut in geometry.Cuts)
            {
                if (ship.At(cut.ChainageM) is var (timeS, hull))
                {
                    var windowsS = cut.Angle.WindowS(hull, boat) + cut.Angle.Reversed.WindowS(hull, boat);
                    var encounter = new Encounter(ship, route, cut.ChainageM, hull.SpeedMps, multiplier * light.MultiplierAt(timeS));
                    Book(encounter, Mechanism.Crossing, cut.Share * EachWayPerS(route, timeS) * windowsS);
                }
            }

            foreach (var water in geometry.Shared)
            {
                if (ship.At(water.ChainageM) is var (timeS, hull))
                {
                    var (perS, beamsM) = (EachWayPerS(route, timeS), hull.BeamM + boat.BeamM);
                    var (ownPace, theirPace) = (1 / hull.SpeedMps, 1 / boat.SpeedMps);
                    var encounter = new Encounter(ship, route, water.ChainageM, hull.SpeedMps, multiplier * light.MultiplierAt(timeS));
                    Book(encounter, Mechanism.HeadOn, perS * (ownPace + theirPace) * SharedWater.At(water.AgainstM, beamsM));
                    Book(encounter, Mechanism.Overtaking, perS * Math.Abs(ownPace - theirPace) * SharedWater.At(water.WithM, beamsM));
                }
            }
        }
    }

    private double EachWayPerS(LocalRoute route, double timeS) =>
        scenario.LocalTraffic.Factor * route.TripsPerDay * (0.5 / Units.SecondsPerDay) * (route.ByHour?[_clock.Hour(timeS)] ?? 1);

    private void Book(in Encounter encounter, Mechanism mechanism, double candidates)
    {
        var peril = new Peril(Accident.Collision, mechanism);
        var accidents = candidates * scenario.Physical.Causation.Of(peril) * encounter.Multiplier;
        tally.AddAt(peril, encounter.ChainageM, candidates, accidents);
        tally.Involve(new Casualty(peril, accidents, encounter.SpeedMps, encounter.Ship.Ship, Boat: encounter.Route));
    }

    private readonly record struct Encounter(Sailing Ship, LocalRoute Route, double ChainageM, double SpeedMps, double Multiplier);
}
