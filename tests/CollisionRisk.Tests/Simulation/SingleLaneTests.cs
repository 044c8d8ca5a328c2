using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class SingleLaneTests : IDisposable
{
    // At 10 kn, a ship takes an hour for each reach, and 20 min for the lake between them.
    private const string Lake = """
        waterway:
          gates: [{from: [41, 0], to: [41, 0.01]}, {from: [41.3891, 0], to: [41.3891, 0.01]}]
          slices: 7
          zones: {lower: [1, 3], lake: [4, 4], upper: [5, 7]}
        transit: {following_distance: 5 cables}
        vts:
          gap: 10 min
          meeting_bans: [{classes: all, meet_no: all}]

        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // A convoy of n at gaps g holds a single lane for (n - 1) g + T, and each direction has it in turn. A waiting place halves
    // the lane: two convoys sail at once, so T is that of one reach.
    [Theory]
    [InlineData("none", 140)]
    [InlineData("lake", 60)]
    public void A_single_lane_has_the_capacity_of_its_convoys(string waitingPlace, double laneMin)
    {
        var ships = Run($$$"""
            {{{Lake}}}
              waiting_places: {{{waitingPlace}}}
              longest_turn: 5 h
            simulation: {days: 3, warm_up: 1 day}
            traffic: {streams: {ships: {per_year: 120000} } }
            """);
        double[] northS = [.. ships.Where(ship => ship.Direction == Direction.Forward).Select(ship => ship.Passage!.EntryS)];
        int[] leaders = [.. Enumerable.Range(1, northS.Length - 1).Where(ship => northS[ship] - northS[ship - 1] > 3600)];
        var perConvoy = (leaders[^1] - leaders[0]) / (leaders.Length - 1.0);
        var cycleMin = (northS[leaders[^1]] - northS[leaders[0]]) / (leaders.Length - 1) / 60;

        Assert.InRange(perConvoy, 15, 32);
        Assert.Equal(1, cycleMin / (2 * ((10 * (perConvoy - 1)) + laneMin)), 0.02);
    }

    // Twelve ships from each end set off at 06:00. The last leaves its first reach 170 min later, when the first opposing ship
    // has waited in the lake since minute 80. That one is out an hour after.
    [Fact]
    public void Two_convoys_pass_in_the_lake()
    {
        _folder.Write("arrivals.csv", "arrival,direction,length_m,speed_kn\n"
            + string.Concat(Enumerable.Repeat("2025-03-01 01:00,north,100,10\n2025-03-01 01:00,south,100,10\n", 12)));
        var settings = Scenario.Load(Canal.With(_folder, $$$"""
            {{{Lake}}}
              waiting_places: lake
              convoys: [{direction: both, from: '06:00', to: '09:00'}]
            traffic: {recorded: arrivals.csv, streams: {ships: none}}
            """)).Settings;
        var ships = Entered.In(settings);
        double Minute(double timeS) => ((timeS - settings.Run.StartS) / 60) - 360;

        Assert.All(ships.GroupBy(ship => ship.Direction), convoy =>
        {
            Assert.Equal(Enumerable.Range(0, 12)
                .Select(place => 10.0 * place), convoy.Select(ship => Minute(ship.Passage!.EntryS)));
            Assert.Equal(230, Minute(convoy.First().Passage!.ExitS), 1.0);
        });

        // On its track a ship lies still, and off its lane.
        var (stop, track) = (ships[0].Passage!.Stops().Single().Time, new ShipTracks(settings).Of(ships[0]));
        var still = track.Points.Where(point => point.TimeS > stop.StartS && point.TimeS < stop.EndS - 1).ToList();
        Assert.InRange(still.Count, 170, 190);
        Assert.All(still, point => Assert.Equal((0, 0.00975), (point.SogKn!.Value, Math.Round(point.Position.LonDeg, 5))));
    }

    [Fact]
    public void Only_ships_too_wide_together_are_kept_apart()
    {
        var ships = Run("""
            traffic: {size_factor: 2, streams: {ships: {length: {distribution: uniform, min: 30 m, max: 150 m}, length_to_beam: 6}}}
            vts: {meeting_bans: [{combined_beam_over: 70 m}]}
            """);
        double[] beamsMetM =
        [
            .. from a in ships from b in ships
               where a.Direction != b.Direction && new Period(a.Passage!.EntryS, a.Passage.ExitS).Contains(b.Passage!.EntryS)
               select a.Vessel.BeamM + b.Vessel.BeamM,
        ];

        Assert.InRange(beamsMetM.Max(), 67, 70);
        Assert.InRange(ships.Max(ship => ship.Vessel.BeamM), 48, 50);
    }

    private List<Ship> Run(string changes) => Entered.In(Scenario.Load(Canal.With(_folder, changes)).Settings);
}
