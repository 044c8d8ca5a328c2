using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class QueueTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // Pollaczek and Khinchine: the mean wait is rho D / (2 (1 - rho)).
    [Theory]
    [InlineData(0.3)]
    [InlineData(0.8)]
    public void Poisson_arrivals_and_a_fixed_gap_give_the_MD1_wait(double load)
    {
        var result = Run(load, "simulation: {days: 60, replications: 16}");

        var (wait, expectedMin) = (result.MeanWaitMin(), load * 10 / (2 * (1 - load)));
        Assert.InRange(expectedMin, wait.Low!.Value, wait.High!.Value);
        Assert.InRange(wait.HalfWidth!.Value / expectedMin, 0, 0.06);
        Assert.True(result.QueuesAreStable);
        Assert.Equal(wait.Mean, result.MeanWaitByCauseMin()["gap"].Mean, 6);
    }

    [Fact]
    public void An_overloaded_queue_is_flagged_and_its_ships_are_not_forgotten()
    {
        var result = Run(load: 2, "simulation: {days: 20, warm_up: 0}");

        // Each end admits 144 ships a day, and as many again are left behind.
        Assert.False(result.QueuesAreStable);
        Assert.Equal(1, result.VesselsPerYear.Mean / (2 * 144 * 365.25), tolerance: 0.002);
        Assert.Equal(1, result.WaitOf(ShipGroup.All, waits => waits.StillQueued).Mean / (2 * 144 * 20), tolerance: 0.05);
        Assert.Contains("unstable", Assert.Single(result.Findings).Text, StringComparison.Ordinal);
    }

    // Ships 8 cables apart at 10 kn pass 12.5 an hour, and 20 an hour enter.
    [Fact]
    public void A_jam_inside_the_waterway_is_warned_of()
    {
        var result = Simulator.Run(Scenario.Load(Canal.With(_folder, """
            simulation: {days: 1, warm_up: 0, replications: 1}
            traffic: {streams: {ships: {per_year: 350000}}}
            """)));

        Assert.Contains("jam inside", Assert.Single(result.Findings).Text, StringComparison.Ordinal);
    }

    // Closed for c of every 24 hours, with no gap, a ship waits c^2 / 48 hours on average.
    [Fact]
    public void A_daily_closure_gives_the_wait_of_its_closed_form()
    {
        var result = Simulator.Run(Scenario.Load(Canal.With(_folder, """
            simulation: {days: 100, replications: 4}
            vts: {direction: {policy: windows, windows: [{from: "22:00", to: "10:00", direction: both}]}}
            """)));

        Assert.Equal(180, result.MeanWaitMin().Mean, tolerance: 4);
        Assert.Equal(1, result.Pooled.WaitQuantileS(ShipGroup.All, 0.95) / (10.8 * 3600), tolerance: 0.02);
    }

    [Fact]
    public void A_small_ship_does_not_take_a_slot_that_would_delay_a_big_one()
    {
        _folder.Write("arrivals.csv", """
            arrival,direction,length_m,speed_kn
            2025-03-01 00:00,north,250,10
            2025-03-01 00:01,north,250,10
            2025-03-01 00:02,north,100,10
            2025-03-01 00:03,north,100,10
            """);
        Tool.Succeeds("run", Canal.With(_folder, """
            traffic: {recorded: arrivals.csv, streams: {ships: none}}
            classes: {X: {ships: {up_to: 150 m}, priority: 2}, Big: {ships: all, gap: 25 min}}
            vts: {gap: 10 min}
            """), "--trace", "--replications", "1", "--no-report", "--out", _folder.PathOf("out"));

        Assert.Equal(
            ["1 00:00", "3 00:10", "2 00:25", "4 00:35"],
            Tool.Table(_folder.PathOf("out"), "transits", "vessel")
                .Select(row => $"{row.Text("vessel")} {row.Text("entry")[11..16]}"));
    }

    [Fact]
    public void Day_only_ships_never_wait_under_the_midnight_sun()
    {
        var result = Simulator.Run(Scenario.Load(Canal.With(_folder, """
            simulation: {start: 2025-06-11, days: 14}
            waterway: {gates: [{from: [70, 19.00], to: [70, 19.02]}, {from: [70.2, 19.00], to: [70.2, 19.02]}]}
            vts: {day_only: all}
            """)));

        Assert.Equal(0, result.MeanWaitMin().Mean);
    }

    private RunResult Run(double load, string simulation) =>
        Simulator.Run(Scenario.Load(Canal.With(_folder, FormattableString.Invariant($$$"""
            {{{simulation}}}
            classes: {X: {gap: 10 min}}
            traffic: {streams: {ships: {per_year: {{{load * 2 * 6 * 24 * 365.25}}} }} }
            """))));
}
