using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Arrivals;

/// <summary>
/// All the ships of one replication, in order of arrival. They depend on no rule, so every policy sees the same ones.
/// </summary>
internal static class ArrivalSequence
{
    public static IEnumerable<Ship> Of(ScenarioSettings scenario, RandomStream random)
    {
        var period = scenario.Run.Horizon;
        var largestFactor = scenario.Traffic.ArrivalFactor * scenario.Classes.Max(vesselClass => vesselClass.ArrivalFactor);
        IEnumerable<(Vessel Vessel, int Class)>[] sources =
        [
            scenario.Traffic.Recorded.Where(vessel => period.Contains(vessel.ArrivalS))
                .Select(scenario.Traffic.Sized).Select(vessel => (vessel, Classify(vessel, scenario))),
            .. from stream in scenario.Traffic.Streams
               from direction in Directions.Both
               from layer in Enumerable.Range(0, (int)Math.Ceiling(largestFactor))
               select Layer(
                   scenario, stream, direction, period, layer, largestFactor,
                   random.Branch(stream.Name).Branch((int)direction).Branch(layer)),
        ];

        var onlyLanes = scenario.AllLanes.Count() == 1 ? scenario.Transit.Lanes : null;
        var heads = Array.ConvertAll(sources, source => source.GetEnumerator());
        var byArrival = new PriorityQueue<int, double>(
            Enumerable.Range(0, heads.Length).Where(source => heads[source].MoveNext())
                .Select(source => (source, heads[source].Current.Vessel.ArrivalS)));
        for (long number = 1; byArrival.TryPeek(out var source, out _); number++)
        {
            var (vessel, classIndex) = heads[source].Current;
            yield return new Ship(number, vessel, classIndex, scenario, onlyLanes);
            if (heads[source].MoveNext())
            {
                byArrival.DequeueEnqueue(source, heads[source].Current.Vessel.ArrivalS);
            }
            else
            {
                byArrival.Dequeue();
            }
        }
    }

    public static Vessel Draw(ScenarioSettings scenario, ArrivalStream stream, Direction direction, double arrivalS,
        RandomStream random) =>
        scenario.Traffic.Sized(
            VesselDraw.From(stream, direction, arrivalS, (stream.Lanes ?? scenario.Transit.Lanes).Lateral[direction], random));

    public static int Classify(Vessel vessel, ScenarioSettings scenario) =>
        VesselDraw.ClassOf(vessel, scenario.Classes) is >= 0 and var index
        ? index
        : throw new InputException("classes", string.Create(CultureInfo.InvariantCulture,
            $"no class takes a {(vessel.IsDangerous ? "dangerous " : "")}{vessel.Type.ToString().ToLowerInvariant()} ship of "
                + $"{vessel.LengthM:0} m; let the last class take all ships"));

    // A factor of 1.1 keeps all of layer 0 and a tenth of layer 1, so more traffic is the same ships and some more.
    private static IEnumerable<(Vessel, int)> Layer(
        ScenarioSettings scenario, ArrivalStream stream, Direction direction, Period period, int layer, double largestFactor,
        RandomStream random)
    {
        var perS = stream.PerYear * stream.DirectionShares[direction] / Units.SecondsPerYear;
        var vessels = random.Branch("vessels");
        long count = 0;
        var clock = new WallClock(scenario.Waterway.TimeZone);
        foreach (var arrivalS in RenewalTimes.In(period, perS, stream.Spacing, stream.Profile, clock, random))
        {
            var own = vessels.Branch(count++);
            var factorNeeded = layer + own.Next();
            if (factorNeeded < largestFactor)
            {
                var vessel = Draw(scenario, stream, direction, arrivalS, own);
                var classIndex = Classify(vessel, scenario);
                if (factorNeeded < scenario.Traffic.ArrivalFactor * scenario.Classes[classIndex].ArrivalFactor)
                {
                    yield return (vessel, classIndex);
                }
            }
        }
    }
}
