using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class PartWayTests : IDisposable
{
    // The canal drawn out to 12 nm. Gates 2 and 4 lie within slices, and gate 3 ends the canal as it was.
    private const string Longer = """
        waterway:
          slices: 12
          gates:
            - {from: [41, 0], to: [41, 0.01]}
            - {from: [41.025, 0], to: [41.025, 0.01]}
            - {from: [41.0667, 0], to: [41.0667, 0.01]}
            - {from: [41.125, 0], to: [41.125, 0.01]}
            - {from: [41.2001, 0], to: [41.2001, 0.01]}

        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Accidents_on_a_stretch_do_not_depend_on_how_far_the_waterway_is_drawn_out()
    {
        const string ByTheMile = "risk: {rates_length: 31 km}\n";
        var (canal, longer) = (Run(ByTheMile), Run(ByTheMile + Longer + "traffic: {streams: {ships: {between_gates: [1, 3]}}}"));

        Assert.Equal(1, canal.AccidentsPerYear.Mean / canal.VesselsPerYear.Mean / (8.73136e-4 * 7.407 / 31), 0.03);
        Assert.Equal(1, longer.AccidentsPerYear.Mean / canal.AccidentsPerYear.Mean, 0.01);
        Assert.Equal(1, longer.PhysicalOf(Models.Accidents.Accident.Collision)
            .Mean / canal.PhysicalOf(Models.Accidents.Accident.Collision).Mean, 0.01);
    }

    [Fact]
    public void A_slice_counts_for_the_part_that_is_sailed_and_rates_hold_for_the_mean_transit()
    {
        var result = Run(Longer + "traffic: {streams: {ships: {between_gates: [2, 4]}}}");
        var bySlice = result.Replications[0].Risk.BySlice.Select(slice => slice.AccidentsPerYear).ToArray();

        Assert.All(bySlice.Zip([0, 0.5, 1, 1, 1, 1, 1, 0.5, 0, 0, 0, 0]), pair =>
            Assert.Equal(pair.Second, pair.First / bySlice[4], 0.1));
        Assert.Equal(1, result.AccidentsPerYear.Mean / result.VesselsPerYear.Mean / 8.73136e-4, 0.03);
    }

    [Fact]
    public void A_stream_keeps_to_its_own_lane_and_stretch_on_its_tracks()
    {
        var settings = Load(
            Longer + "traffic: {streams: {ships: {between_gates: [2, 4], lane_by_gate: [0.2, 0.5, 0.9], lateral: 0}}}").Settings;
        var (ship, tracks) = (Entered.In(settings).First(each => each.Direction == Direction.Forward), new ShipTracks(settings));
        var (plane, points) = (settings.Waterway.Centreline.Plane, tracks.Of(ship).Points);

        Assert.Equal(0.006, plane.ToGeo(tracks.PositionAt(ship, ship.Passage!.EntryS)).LonDeg, 1e-5);
        Assert.Equal(0.0095, plane.ToGeo(tracks.PositionAt(ship, ship.Passage.ExitS)).LonDeg, 1e-5);
        Assert.InRange(points[0].Position.LatDeg, 41.02, 41.025);
        Assert.InRange(points[^1].Position.LatDeg, 41.125, 41.131);
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData("  open_water: all\n", "", false)]
    [InlineData("", ", lane_by_gate: 0.9", false)]
    [InlineData("", ", lane_by_gate: 0.42", true)]
    public void Ships_pass_tows_freely_in_open_water_or_from_a_lane_well_apart(string waterway, string tows, bool areHeld)
    {
        var ships = Entered.In(Load(
            Longer + waterway + "traffic: {streams: {tows: {type: cargo, per_year: 30000, length: 90 m, speed: 5 kn" + tows
                + "}, "
            + "ships: {spacing: regular}}}\ntransit: {following_distance: 200 m}").Settings)
                .FindAll(ship => ship.Vessel.Stream == "ships");

        Assert.Equal(areHeld, ships.Exists(ship => ship.Passage!.HeldS > 0));
        Assert.Equal(areHeld, ships.Exists(ship => ship.Passage!.OvertakingPieces is not null));
    }

    // The one pilot lands half way along, and needs half of the transfer to get back: a ship every 36 + 30 minutes.
    [Fact]
    public void A_pilot_comes_back_from_where_the_ship_left()
    {
        var entriesS = Entered.In(Load(Longer + """
            traffic: {streams: {ships: {between_gates: [2, 4], directions: {north: 1, south: 0}}}}
            vts: {pilots: {count: 1, compulsory: all, transfer: 1 h}}
            """).Settings).ConvertAll(ship => ship.Passage!.EntryS);

        Assert.Equal(66, (entriesS[^1] - entriesS[0]) / (entriesS.Count - 1) / Units.SecondsPerMinute, 0.1);
    }

    [Fact]
    public void A_slow_ship_joins_a_lane_with_no_overtaking_only_where_nobody_must_slow_for_it()
    {
        var ships = Entered.In(Load(Longer + """
            traffic: {streams: {tows: {type: cargo, per_year: 9000, length: 90 m, speed: 5 kn, between_gates: [2, 4]}}}
            transit: {overtaking: false, following_distance: 500 m}
            """).Settings);
        static double ApartM(Ship a, Ship b, double timeS) => Math.Abs(a.Passage!.SailedAtM(timeS) - b.Passage!.SailedAtM(timeS));
        double[] apartM =
        [
            .. from tow in ships where tow.Vessel.Stream == "tows"
               from ship in ships where ship.Direction == tow.Direction && ship.Passage!.EntryS < tow.Passage!.EntryS
               from timeS in tow.Passage!.TimesS where timeS < ship.Passage!.ExitS && ship.Vessel.Stream == "ships"
               select ApartM(tow, ship, timeS),
        ];

        Assert.InRange(apartM.Min(), 499, 1200);
        Assert.Contains(ships, ship => ship.Passage!.EntryS > ship.Vessel.ArrivalS);
    }

    private Scenario Load(string changes) => Scenario.Load(Canal.With(_folder, changes));

    private RunResult Run(string changes) => Simulator.Run(Load(changes + "\nsimulation: {days: 60}"));
}
