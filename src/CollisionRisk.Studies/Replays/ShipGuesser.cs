using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Studies.Replays;

/// <summary>
/// Fills in what AIS does not show of a ship (pilot, tug, cargo, gas, age and flag) from the scenario's ships most like it.
/// </summary>
internal sealed class ShipGuesser(ScenarioSettings scenario)
{
    private const int Samples = 200;
    private const double SimilarShare = 0.03;

    private readonly IReadOnlyList<ArrivalStream> _streams = scenario.Traffic.Streams;

    private readonly double[][] _lengthsM = [.. scenario.Traffic.Streams.Select(stream =>
        Enumerable.Range(0, Samples).Select(i => stream.LengthM.Quantile((i + 0.5) / Samples)).ToArray())];

    /// <summary>Gives a function that draws such a ship. Only its unseen attributes mean anything.</summary>
    public Func<RandomStream, Vessel> Like(SeenTransit ship)
    {
        var shares = SharesOf(ship.Type, ship.Direction, ship.Ship.LengthM);
        return random => shares is null
            ? new Vessel { ArrivalS = 0, Direction = ship.Direction, LengthM = 1, SpeedMps = 1, IsLoaded = random.Next() < 0.5 }
            : VesselDraw.From(_streams[random.Pick(shares)], ship.Direction, 0, Variate.Constant(0), random);
    }

    // Each stream weighs as its rate of ships of about this length; failing any, the nearest in length takes all.
    private double[]? SharesOf(VesselType type, Direction direction, double lengthM)
    {
        bool LooksAlike(ArrivalStream stream) => (stream.Type == VesselType.GasCarrier ? VesselType.Tanker : stream.Type) == type;
        var hasType = _streams.Any(stream => LooksAlike(stream) && stream.PerYear > 0);
        int[] open = [.. Enumerable.Range(0, _streams.Count).Where(i => !hasType || LooksAlike(_streams[i]))];
        if (open.Length == 0)
        {
            return null;
        }

        var weights = new double[_streams.Count];
        foreach (var i in open.Where(i => lengthM >= _lengthsM[i][0] - 1 && lengthM <= _lengthsM[i][^1] + 1))
        {
            weights[i] = _streams[i].PerYear * _streams[i].DirectionShares[direction]
                * _lengthsM[i].Count(otherM => Math.Abs(otherM - lengthM) <= SimilarShare * lengthM);
        }

        if (weights.Sum() == 0)
        {
            weights[open.MinBy(i => _lengthsM[i].Min(otherM => Math.Abs(otherM - lengthM)))] = 1;
        }

        return Array.ConvertAll(weights, weight => weight / weights.Sum());
    }
}
