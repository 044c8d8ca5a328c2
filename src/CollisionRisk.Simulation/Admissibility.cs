using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation;

/// <summary>Finds ships that the rules can never let in, by giving one of each kind the waterway to itself for a year.</summary>
internal static class Admissibility
{
    private const int SamplesPerStream = 150;
    private const double TrialDays = 370;

    /// <summary>Each class that has such ships, with the rules that held one.</summary>
    public static IEnumerable<(int ClassIndex, Direction Direction, string[] Causes)> NeverAdmitted(ScenarioSettings scenario)
    {
        var empty = scenario with
        {
            Traffic = new TrafficSettings([], [], 1),
            Vts = scenario.Vts with { OwnRules = [] },
            Run = scenario.Run with { WarmUpS = 0, Days = TrialDays },
            Weather = scenario.Weather with { RecordedVisibility = null, RecordedCurrent = null },
        };
        var samples = Samples(scenario).OrderByDescending(vessel => vessel.SpeedMps)
            .Select((vessel, number) =>
                new Ship(number, vessel with { ArrivalS = scenario.Run.StartS }, ArrivalSequence.Classify(vessel, scenario),
                    scenario))
            .Where(ship => scenario.Classes[ship.ClassIndex].ArrivalFactor > 0).ToList();
        var sorter = Replication.OfTrafficOnly(empty with { Traffic = scenario.Traffic }, 0).Vts;
        samples.ForEach(sorter.Receive);
        return sorter.Anchorage.Occupied.GroupBy(queue => queue.ClassIndex).OrderBy(queues => queues.Key)
            .SelectMany(queues => queues.Select(queue => (queue.ClassIndex, queue.Direction, Causes: Trial(empty, queue.Head)))
                .Where(trial => trial.Causes.Length > 0).Take(1));
    }

    private static IEnumerable<Vessel> Samples(ScenarioSettings scenario) =>
        scenario.Traffic.Recorded.Select(scenario.Traffic.Sized).Concat(
        from stream in scenario.Traffic.Streams
        from direction in Directions.Both
        where stream.PerYear * stream.DirectionShares[direction] > 0
        from sample in Enumerable.Range(0, SamplesPerStream)
        select ArrivalSequence.Draw(scenario, stream, direction, 0, RandomStream.For(0, sample)));

    private static string[] Trial(ScenarioSettings empty, Ship ship)
    {
        var trial = Replication.OfTrafficOnly(empty with { Traffic = empty.Traffic with { Recorded = [ship.Vessel] } }, 0);
        for (var day = 1; day <= TrialDays; day++)
        {
            trial.RunUntil(empty.Run.StartS + (day * Units.SecondsPerDay));
            if (trial.Vts.Anchorage.Occupied.Count == 0)
            {
                return [];
            }
        }

        var (_, waitByCauseS) = trial.Vts.Anchorage.Occupied[0].Take(empty.Run.Measured.EndS);
        return [.. trial.Vts.Rules.Causes.Where((_, cause) => waitByCauseS[cause] > 0.05 * waitByCauseS.Sum())];
    }
}
