using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;
using static CollisionRisk.Tests.Physical.Fairwater;

namespace CollisionRisk.Tests.Physical;

/// <summary>
/// The eight check cases of docs/physical-model.md, each from YAML through a run. Their values were worked independently.
/// </summary>
public sealed class CheckCaseTests : IDisposable
{
    private const string Land = "\"kind\": \"land\"";

    private readonly TempFolder _folder = new();
    private readonly Fairwater _water;

    public CheckCaseTests() => _water = new Fairwater(_folder);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Head_on_candidates_on_a_straight_leg_are_those_of_the_closed_form()
    {
        var streams = $"{{streams: {{up: {Stream(10_000, 5, 200, 30)}, down: {Stream(10_000, 6, 120, 20, upShare: 0)}}}}}";
        var found = Run(Scenario.Load(_water.Write(Straight(10_000), streams, 100, 80), "simulation.days=2200"));

        Near(11_618.97 * 0.0375911, found.Candidates(Mechanism.HeadOn), 0.03);
        Near(0.0218385, found.PerYear(Mechanism.HeadOn), 0.03);
        Assert.Equal(0, found.Candidates(Mechanism.Overtaking));
    }

    [Fact]
    public void One_meeting_with_one_pilot_has_the_root_of_the_pilots_multiplier()
    {
        _folder.Write("two.csv", """
            arrival,direction,length_m,beam_m,speed_kn,pilot
            2025-03-01 06:00,forward,200,30,9.7,yes
            2025-03-01 06:10,reverse,120,20,11.7,no
            """);
        var found = Run(Scenario.Load(_water.Write(Straight(10_000), "{recorded: two.csv}", 100, 80)));

        Near(0.0375911, found.Candidates(Mechanism.HeadOn) * 2 / Units.DaysPerYear, 1e-3);
        Near(1.08516e-6, found.PerYear(Mechanism.HeadOn) * 2 / Units.DaysPerYear, 1e-3);
    }

    [Fact]
    public void Overtaking_candidates_on_a_straight_leg_are_those_of_the_closed_form()
    {
        // Eight times the case's ships give 64 times its overtakings, and a count that chance moves little.
        var streams = $"{{streams: {{fast: {Stream(32_000, 7, 200, 30)}, slow: {Stream(48_000, 5, 120, 20)}}}}}";
        var found = Run(Scenario.Load(_water.Write(Straight(10_000), streams, 0, 80), "simulation.days=300"));

        Near(434.579 * 0.174885, found.Candidates(Mechanism.Overtaking) / 64, 0.03);
        Near(0.00836015, found.PerYear(Mechanism.Overtaking) / 64, 0.03);
    }

    [Fact]
    public void A_ferry_route_gives_the_windows_of_both_its_directions()
    {
        var (sin, cos) = double.SinCosPi(70.0 / 180);
        var route = $"local_traffic: {{routes: {{ferry: {{points: [{Point(5000 - (2000 * cos), -2000 * sin)}, "
            + $"{Point(5000 + (2000 * cos), 2000 * sin)}], trips_per_day: 300, speed: 6 m/s, length: 40 m, beam: 10 m}}}}}}";
        var found = Run(Scenario.Load(_water.Write(Straight(10_000), Ships(5, 30), 100, 80, more: route)));

        Assert.Equal(51.3255, new CrossingAngle(70).WindowS(new(200, 30, 1 / 5.0), new(40, 10, 1 / 6.0)), 1e-4);
        Assert.Equal(56.9063, new CrossingAngle(70).Reversed.WindowS(new(200, 30, 1 / 5.0), new(40, 10, 1 / 6.0)), 1e-4);
        Near(0.187902, found.Candidates(Mechanism.Crossing) / found.TransitsPerYear, 1e-4);
        Near(5.46212e-6, found.PerPassage(Mechanism.Crossing), 1e-4);
    }

    [Theory]
    [InlineData(10, 0.143963, 0.186870, 5.29333e-5)]
    [InlineData(6, 0, 0.327275, 5.23640e-5)]
    public void On_course_the_first_shoal_shadows_the_second_for_deep_ships_only(
        double draughtM, double first, double second, double each)
    {
        var chart = _water.Chart(Box(2000, 2200, 200, 400, "\"depth_m\": 8"), Box(3000, 3200, 150, 300, "\"depth_m\": 5"));
        var found = Run(Scenario.Load(
            _water.Write(Straight(5000), Ships(5, 30, draughtM), 100, 80, $", slices: 2, chart: {chart}")));

        Assert.Equal(first, found.Figures.In(0, Mechanism.OnCourse).Candidates / found.TransitsPerYear, 3e-4);
        Assert.Equal(second, found.Figures.In(1, Mechanism.OnCourse).Candidates / found.TransitsPerYear, 3e-4);
        Near(each, found.PerPassage(Mechanism.OnCourse), 1e-3);
    }

    [Theory]
    [InlineData(5, 160, 9.81755e-5)]
    [InlineData(4, 160, 8.73619e-5)]
    [InlineData(5, -160, 4.84177e-5)]
    public void A_missed_turn_runs_into_the_outer_bank(double mps, double laneM, double each)
    {
        // The turn is to port, so the outer bank lies to starboard. Banks 400 m off are gates 800 m wide.
        var (sin, cos) = double.SinCosPi(30.0 / 180);
        var gates = $"[{Gate(-5000, 0, 400)}, {Gate(0, 0, 400 / double.CosPi(15.0 / 180), -15)}, {Gate(5000 * cos, -5000 * sin, 400, -30)}]";
        var found = Run(Scenario.Load(_water.Write(gates, Ships(mps, 30), laneM * 2.5, 80 * 2.5, ", banks: gates")));

        Near(each, found.PerPassage(Mechanism.MissedTurn), 3e-3);
    }

    [Fact]
    public void After_a_missed_turn_an_islet_shadows_the_shore()
    {
        var gates = $"[{Gate(-5000, 0, 1000)}, {Gate(0, 0, 1000)}, {Gate(400, -4000, 1000, -84)}]";
        var chart = _water.Chart(Box(300, 400, 50, 200, Land), Box(900, 2000, -9000, 9000, Land));
        var found = Run(Scenario.Load(_water.Write(gates, Ships(5, 0.01), 0, 80, $", chart: {chart}")));

        Near(1.6e-4 * (0.186138 + 0.272313), found.PerPassage(Mechanism.MissedTurn), 2e-3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.9)]
    public void A_ship_drifts_onto_endless_banks_whatever_the_current_along_them(double currentMps)
    {
        var chart = _water.Chart(Box(-39_000, 49_000, 300, 2000, Land), Box(-39_000, 49_000, -2000, -700, Land));
        var weather = FormattableString.Invariant($"weather: {{current: {{helps: forward, mean: {currentMps} m/s}}}}");
        var found =
            Run(Scenario.Load(_water.Write(Straight(10_000), Ships(5 - currentMps, 0.01), 0, 0, $", chart: {chart}", weather)));

        Near(3.78089e-5, found.PerPassage(Mechanism.Drifting), 2e-3);
    }

    [Theory]
    [InlineData(1, "anchoring.chance=0", 1.01911e-5)]
    [InlineData(0, "anchoring.chance=0", 5.50820e-6)]
    [InlineData(1, "anchoring={chance: 0.7, without_depths: true}", 3.05732e-6)]
    [InlineData(1, "tug", 8.48154e-6)]
    public void The_current_sets_a_drifting_ship_onto_a_shoal(double currentMps, string change, double each)
    {
        var chart = _water.Chart(Box(6000, 7000, 500, 1000, Land));
        var weather = FormattableString.Invariant(
            $"weather: {{current: {{helps: forward, mean: {currentMps} m/s}}, wind: [{{from: W, share: 1, speed: 12.5 m/s}}]}}");

        // The tug's run of a kilometre or so adds 25 s at most.
        var found = Run(Scenario.Load(
            _water.Write(Straight(10_000), Ships(5 - currentMps, 0.01), 0, 0, $", chart: {chart}", weather),
            change == "tug"
                ? $"risk.physical.standby_tugs={{stations: [{Point(4900, 0)}], call_out: 1493 s, making_fast: 0 s, speed: 100 kn}}"
                : $"risk.physical.drifting.{change}"));

        Near(each, found.PerPassage(Mechanism.Drifting), 0.015);
    }

    [Fact]
    public void Ships_that_meet_at_a_bend_give_a_hundredth_of_the_crossing_formula()
    {
        var (sin, cos) = double.SinCosPi(40.0 / 180);
        var gates = $"[{Gate(-4000, 0, 1000)}, {Gate(0, 0, 1064, 20)}, {Gate(4000 * cos, 4000 * sin, 1000, 40)}]";
        var streams = $"{{streams: {{up: {Stream(60_000, 5, 200, 30)}, down: {Stream(60_000, 6, 120, 20, upShare: 0)}}}}}";
        var found = Run(Scenario.Load(_water.Write(gates, streams, 200, 80), "simulation.days=300"));

        // W = L1/V1 + L2/V2 + (B1 |V1 - V2 cos t| + B2 |V2 - V1 cos t|) / (V1 V2 sin t), at t = 140 degrees.
        Near(0.01 * 60_000 * 60_000 * 85.124 / Units.SecondsPerYear, found.Candidates(Mechanism.Bend), 0.04);
    }

    [Fact]
    public void A_route_along_the_lane_is_a_parallel_flow()
    {
        var route =
            $"local_traffic: {{routes: {{bus: {{kind: craft, points: [{Point(1000, 0)}, {Point(7000, 0)}], trips_per_day: 200, "
            + "speed: 8 m/s, length: 40 m, beam: 10 m, keep_right: 50 m, scatter: 60 m}}}";
        var found = Run(Scenario.Load(_water.Write(Straight(10_000), Ships(5, 30), 100, 80, more: route)));
        var ships = new TrafficFlow(found.TransitsPerYear, 5, 200, 30, 100, 80);

        Near(StraightLeg.HeadOn(ships, new(36_525, 8, 40, 10, -50, 60), 6000), found.Candidates(Mechanism.HeadOn), 0.02);
        Near(StraightLeg.Overtaking(ships, new(36_525, 8, 40, 10, 50, 60), 6000), found.Candidates(Mechanism.Overtaking), 0.02);
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(100, false)]
    public void A_pier_is_rammed_by_all_and_a_span_only_by_a_taller_ship(double lengthM, bool isTaller)
    {
        var chart =
            _water.Chart(Box(2000, 2020, 200, 220, "\"kind\": \"pier\""), Box(3000, 3020, -900, 900, "\"clearance_m\": 35"));
        var streams = $"{{streams: {{ships: {Stream(5000, 5, lengthM, 30)}}}}}";
        var found = Run(Scenario.Load(_water.Write(Straight(5000), streams, 100, 80, $", chart: {chart}")));

        // The pier, grown by half the beam, lies 85 to 135 m from the lane: the normal table gives 0.0983 between those.
        Near(1.9e-4 * (isTaller ? 1 : 0.09825),
            found.Figures.Of(new Peril(Accident.Ramming, Mechanism.OnCourse)) / found.TransitsPerYear, 2e-3);
        Assert.True(double.IsNaN(found.Figures.Of(Accident.Grounding)));
    }

    private static string Ships(double mps, double beamM, double draughtM = 10) => beamM < 1
        ? $"{{streams: {{points: {Stream(5000, mps, 1, beamM)}}}}}"
        : $"{{streams: {{ships: {Stream(5000, mps, 200, beamM, more: FormattableString.Invariant($", length_to_draught: {200 / draughtM}"))}}}}}";

    private static void Near(double expected, double actual, double share) => Assert.Equal(1, actual / expected, share);
}
