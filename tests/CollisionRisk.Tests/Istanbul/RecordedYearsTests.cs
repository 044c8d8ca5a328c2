using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Tests.Simulation;
using Xunit.Abstractions;

namespace CollisionRisk.Tests.Istanbul;

public sealed class RecordedYearsTests(ITestOutputHelper output)
{
    // The Turkish Ministry of Transport's counts, as reported in the press.
    [Fact]
    public void The_ships_of_2025_have_the_official_counts_by_type_length_and_pilotage()
    {
        var ships = YearOf("traffic-2025");
        int Of(VesselType type) => ships.Count(ship => ship.Vessel.Type == type);
        int Between(int fromM, int toM) => ships.Count(ship => ship.Vessel.LengthM > fromM && ship.Vessel.LengthM <= toM);

        AssertCounts(
            (40_172, ships.Count), (24_608, ships.Count(ship => ship.TakesPilot)),
            (6314 + 2504, Of(VesselType.Tanker)), (736, Of(VesselType.GasCarrier)), (751, Of(VesselType.Passenger)),
            (10_771, Between(0, 100)), (14_587, Between(100, 150)), (10_500, Between(150, 200)), (2350, Between(200, 250)),
            (1836, Between(250, 300)), (128, Between(300, 500)));
    }

    // Altan (2017), Table 6.1 and section 6.1.5: most ships make 8 to 9 kn northbound, and about 11 southbound.
    [Fact]
    public void The_ships_of_2014_have_the_counts_and_speeds_that_Altan_recorded()
    {
        var ships = YearOf("altan-2014").ToLookup(ship => ship.Direction);
        var settings = Scenario.Load("bundled:istanbul/altan-2014.yaml").Settings;
        double MeanKn(Direction direction) => ships[direction].Average(ship =>
            settings.Waterway.LengthM / (ship.Passage!.ExitS - ship.Passage.EntryS)) / Units.MetresPerSecondPerKnot;
        var (north, south) = (Direction.Forward, Direction.Forward.Opposite());

        output.WriteLine($"{MeanKn(north):F2} kn, {MeanKn(south):F2} kn");
        AssertCounts((18_463, ships[north].Count()), (19_417, ships[south].Count()));
        Assert.InRange(MeanKn(north), 7.5, 9);
        Assert.InRange(MeanKn(south), 10.5, 12);
        Assert.Equal(271_439, settings.LocalTraffic.Routes.Sum(route => route.TripsPerDay) * Units.DaysPerYear, tolerance: 300);
    }

    private static List<Ship> YearOf(string name) => Entered.In(Scenario.Load($"bundled:istanbul/{name}.yaml").Settings);

    // Four Poisson deviations, since big ships come in bunches.
    private void AssertCounts(params (int Official, int Ours)[] counts)
    {
        output.WriteLine(string.Join(' ', counts));
        Assert.All(counts, count => Assert.Equal(count.Official, count.Ours, tolerance: 4 * Math.Sqrt(count.Official)));
    }
}
