using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Tests.Simulation;

public sealed class FairwayTests
{
    private static readonly ScenarioSettings Istanbul = Scenario.Load(Scenario.Istanbul).Settings;
    private static readonly Waterway Strait = Istanbul.Waterway;

    // The most crowded has over 128 ships in it at once, and so fills several words of each slice's bits.
    [Theory]
    [InlineData(40, 3000)]
    [InlineData(60, 400)]
    [InlineData(200, 15)]
    public void Order_neighbours_and_nearest_equal_brute_force(int shipCount, double meanGapS)
    {
        var ships = RandomShips(shipCount, meanGapS);
        var fairway = new Fairway(Strait);
        List<double> timesS = [];
        void MoveBefore(double endS)
        {
            while (fairway.NextToMove(endS) is { } ship)
            {
                timesS.Add(ship.NextBoundaryS);
                if (fairway.MoveOn(ship))
                {
                    Check(fairway, ship, ships, timesS[^1]);
                }
            }
        }

        foreach (var ship in ships)
        {
            MoveBefore(ship.Passage!.EntryS);
            fairway.Add(ship, ship.Passage);
        }

        MoveBefore(double.PositiveInfinity);
        Assert.Equal(ships.SelectMany(ship => ship.Passage!.TimesS).Order(), timesS);
    }

    private static void Check(Fairway fairway, ShipUnderWay entering, Ship[] ships, double nowS)
    {
        var others = ships.Where(ship => ship != entering.Ship && ship.Passage!.EntryS <= nowS && nowS < ship.Passage.ExitS)
            .ToList();
        var nearest = others.MinBy(ship => Math.Abs(ChainageM(ship, nowS) - ChainageM(entering.Ship, nowS)));
        Assert.Same(nearest, fairway.Nearest(entering, nowS, out var distanceM)?.Ship);
        if (nearest is not null)
        {
            Assert.Equal(Math.Abs(ChainageM(nearest, nowS) - ChainageM(entering.Ship, nowS)), distanceM, tolerance: 1e-3);
        }

        List<long> beside = [];
        for (var ship = fairway.NextBeside(entering, 0); ship is not null; ship = fairway.NextBeside(entering, ship.Index + 1))
        {
            beside.Add(ship.Ship.Number);
        }

        Assert.Equal(
            others.Where(ship => Strait.SliceAtStep(ship.Direction, StepOf(ship, nowS)) == entering.Slice)
                .Select(ship => ship.Number),
            beside.Order());
    }

    private static int StepOf(Ship ship, double nowS) => Array.FindLastIndex(ship.Passage!.TimesS, timeS => timeS <= nowS);

    private static double ChainageM(Ship ship, double nowS)
    {
        var (timesS, step) = (ship.Passage!.TimesS, StepOf(ship, nowS));
        var sailedM = (step + ((nowS - timesS[step]) / (timesS[step + 1] - timesS[step]))) * Strait.SliceLengthM;
        return ship.Direction == Direction.Forward ? sailedM : Strait.LengthM - sailedM;
    }

    private static Ship[] RandomShips(int count, double meanGapS)
    {
        var random = new Random(count);
        var entryS = 1e9;
        return
        [
            .. Enumerable.Range(0, count).Select(number =>
            {
                var timeS = entryS += 2 * meanGapS * random.NextDouble();
                double[] timesS =
                    [timeS, .. Enumerable.Range(0, Strait.SliceCount).Select(_ => timeS += 200 + (200 * random.NextDouble()))];
                var vessel = new Vessel { ArrivalS = entryS, Direction = (Direction)random.Next(2), LengthM = 100, SpeedMps = 5 };
                return new Ship(number, vessel, 0, Istanbul) { Passage = Passage.Through(Strait, timesS) };
            }),
        ];
    }
}
