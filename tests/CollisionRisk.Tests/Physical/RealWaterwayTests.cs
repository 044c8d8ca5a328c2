using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;
using static CollisionRisk.Tests.Physical.Fairwater;

namespace CollisionRisk.Tests.Physical;

/// <summary>Part-way streams, waiting places, tide and wind in the physical model.</summary>
public sealed class RealWaterwayTests : IDisposable
{
    private const string Regular = ", spacing: regular";
    private const string Tide = "weather: {tide: {range: 4 m, period: 12 h, high_water: 2025-03-01 00:00";

    private static readonly string ThreeGates = $"[{Gate(0, 0, 1000)}, {Gate(3700, 0, 1000)}, {Gate(10_000, 0, 1000)}]";

    private readonly TempFolder _folder = new();
    private readonly Fairwater _water;

    public RealWaterwayTests() => _water = new Fairwater(_folder);

    public void Dispose() => _folder.Dispose();

    // Meetings are L Q1 Q2 (1/V1 + 1/V2). Lanes 100 m and 20 m to starboard lie 120 m apart, with a spread of 80 m each.
    [Fact]
    public void A_part_way_stream_meets_ships_on_its_stretch_and_from_its_lane()
    {
        var tows = Stream(31_700, 3, 100, 20, upShare: 0, Regular + ", between_gates: [1, 2], lane_by_gate: 0.02");
        var outcome = Run(Scenario.Load(_water.Write(
            ThreeGates, $"{{streams: {{ships: {Stream(50_000, 5, 200, 30, more: Regular)}, tows: {tows}}}}}", 100, 80,
            ", slices: 4")));

        var apart = new MathNet.Numerics.Distributions.Normal(120, 80 * Math.Sqrt(2));
        var meetings = 3700 * 50_000.0 * 31_700 * ((1 / 5.0) + (1 / 3.0)) / 31_557_600;
        Assert.Equal(1, outcome.Candidates(
            Mechanism.HeadOn) / meetings / (apart.CumulativeDistribution(25) - apart.CumulativeDistribution(-25)), 0.02);
    }

    // The shoal is 8 m deep, so a ship of 11 m touches it unless the level is above 3 m: two thirds of the time.
    [Fact]
    public void The_tide_covers_a_shoal_for_its_share_of_the_time_and_a_tidal_window_always()
    {
        var chart = _water.Chart(Box(2000, 2200, 150, 400, "\"depth_m\": 8"));
        var traffic = $"{{streams: {{ships: {Stream(50_000, 5, 220, 30, more: Regular + ", length_to_draught: 20")}}}}}";
        double OnCourse(string more) =>
            Run(Scenario.Load(_water.Write(Straight(5000), traffic, 100, 80, $", chart: {chart}, depth: 9 m", more)))
            .PerPassage(Mechanism.OnCourse);

        Assert.Equal(2 / 3.0, OnCourse(Tide + "}}") / OnCourse(""), 0.02);
        Assert.Equal(0, OnCourse(Tide + "}}\nvts: {under_keel_clearance: 1.2 m}"));
    }

    // The one shoal lies to the east. Wind from the west sets every drifting ship towards it, and wind from the east none.
    [Fact]
    public void Ships_drift_downwind_and_with_the_tidal_stream()
    {
        var traffic = $"{{streams: {{ships: {Stream(20_000, 5, 200, 30, more: Regular)}}}}}";
        double Drifting(string chart, string weather) =>
            Run(Scenario.Load(_water.Write(Straight(5000), traffic, 0, 10, $", chart: {chart}", weather)))
                .PerPassage(Mechanism.Drifting);
        var (abeam, beyond) = (
            _water.Chart(Box(0, 5000, 400, 900, "\"depth_m\": 1")), _water.Chart(Box(5500, 6000, -900, 900, "\"depth_m\": 1")));
        const string Calm = "wind: [{from: W, share: 1, speed: 0.5 kn}]";

        Assert.InRange(Drifting(abeam, "weather: {wind: [{from: W, share: 1, speed: 30 kn}]}"), 1e-5, 1e-4);
        Assert.Equal(0, Drifting(abeam, "weather: {wind: [{from: E, share: 1, speed: 30 kn}]}"));
        Assert.Equal(0, Drifting(beyond, $"{Tide}}}, {Calm}}}"));
        Assert.InRange(Drifting(beyond, $"{Tide}, stream: {{flood: forward, rate: 3 kn}}}}, {Calm}}}"), 1e-6, 1e-4);
    }

    // One ship lies in the basin while the other passes. Both sail as far, and so are as likely to drift aground, as without a
    // ban.
    [Fact]
    public void A_ship_in_a_waiting_place_meets_nobody_and_cannot_drift()
    {
        _folder.Write(
            "two.csv", "arrival,direction,length_m,speed_kn\n2025-03-01 01:00,reverse,200,5\n2025-03-01 01:01,forward,200,10");
        var path = _water.Write(
            Straight(10_000), "{recorded: two.csv}", 100, 80, ", slices: 5, banks: gates, zones: {basin: [1, 2], reach: [3, 5]}");
        var free = Scenario.Load(path).With("waterway.open_water=none");
        var stopping = free.With("vts.meeting_bans=[{classes: all, meet_no: all}]", "vts.waiting_places=basin");
        var (before, after) = (Run(free), Run(stopping));

        Assert.InRange(Simulation.Entered.In(stopping.Settings)[1].Passage!.StoppedS, 60, 3600);
        Assert.True(before.Candidates(Mechanism.HeadOn) > 0);
        Assert.Equal(0, after.Candidates(Mechanism.HeadOn));
        Assert.Equal(1, after.PerYear(Mechanism.Drifting) / before.PerYear(Mechanism.Drifting), 1e-6);
    }
}
