using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts;
using CollisionRisk.Simulation.Weather;
using SimSharp;

namespace CollisionRisk.Simulation;

/// <summary>
/// A replication with no VTS, whose ships keep to known passages. Its weather is that of a <see cref="Replication"/>.
/// </summary>
internal static class SailedReplication
{
    /// <param name="scenario">Gives the classes, the weather and the risk model.</param>
    /// <param name="index">From 0.</param>
    /// <param name="ships">In order of entry.</param>
    /// <param name="observer">Optional.</param>
    public static ReplicationTally Run(
        PreparedScenario scenario, int index, IEnumerable<(Vessel Vessel, Passage Passage, bool IsMeasured)> ships,
        IObserver? observer)
    {
        var settings = scenario.Settings;
        var random = RandomStream.For(settings.Run.Seed, index);
        var (clock, conditions) = (new Clock(settings.Run.BeginS), new Conditions(settings, random.Branch("weather")));
        var voyages = new Voyages(scenario, index, clock, conditions, random, observer);
        var waits = new WaitTally(settings, [RuleBook.PriorityCause]);

        IEnumerable<Event> Enter()
        {
            var alarm = new Clock.Alarm(clock, Turn.Dispatch);
            foreach (var (number, (vessel, passage, isMeasured)) in ships.Index())
            {
                yield return alarm.At(passage.EntryS);
                var ship = ShipOf(number + 1, vessel, passage, settings);
                observer?.OnEntry(ship, isMeasured);
                if (isMeasured)
                {
                    waits.AddArrival(ship);
                    waits.Add(ship, [0]);
                }

                voyages.Start(ship, isMeasured);
            }
        }

        clock.Process(conditions.ChangeVisibility(clock, () => { }));
        clock.Process(Enter());
        clock.RunUntil(settings.Run.Measured.EndS);
        return new ReplicationTally(waits, new QueueLog(settings), voyages.Finish(), voyages.Physical);
    }

    private static Ship ShipOf(long number, Vessel vessel, Passage passage, ScenarioSettings settings)
    {
        var ship = new Ship(number, vessel, ArrivalSequence.Classify(vessel, settings), settings) { Passage = passage };
        ship.TakesPilot = Dispatcher.Takes(settings.Vts.Pilots, ship, vessel.RequestsPilot);
        ship.TakesTug = Dispatcher.Takes(settings.Vts.Tugs, ship, vessel.RequestsTug);
        return ship;
    }
}
