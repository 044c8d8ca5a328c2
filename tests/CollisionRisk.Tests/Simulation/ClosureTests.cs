using CollisionRisk.Domain;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Vts;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class ClosureTests : IDisposable
{
    // Each end gets 48 ships a day, and admits 144.
    private const string Steady = """
        traffic: {streams: {ships: {per_year: 35064, spacing: regular}}}
        vts:
          gap: 10 min

        """;

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    // A fluid queue with arrivals a and service s, closed for D: a D ships, cleared in a D / (s - a), over half their product.
    [Theory]
    [InlineData("{from: 2025-03-02 00:00, for: 2 days}", 1, 2, 96)]
    [InlineData("{from: 2025-03-05 00:00, for: 6 days, direction: north}", 1, 6, 48)]
    [InlineData("{from: 2025-03-01 06:00, for: 1 day, every: 2 days}", 3, 1, 96)]
    public void The_backlog_and_its_recovery_are_those_of_a_fluid_queue(
        string closure, int times, double days, double shipsPerDay)
    {
        Tool.Succeeds("run", Canal.With(_folder, $"{Steady}  closures: [{closure}]"), "--format", "csv", "--no-report", "--out",
            Out);
        var row = Assert.Single(Tool.Table(Out, "closures", "closure"));

        var (peak, recoveryDays) = (shipsPerDay * days, days * 48 / (144 - 48));
        Assert.Equal(times, row.Number("times"));
        Assert.Equal(peak, row.Number("peak_backlog"), 1.0);
        Assert.Equal(recoveryDays, row.Number("recovery_days"), 0.03);
        Assert.Equal(1, row.Number("ship_hours_lost") / (peak * 24 * (days + recoveryDays) / 2), 0.02);
    }

    [Fact]
    public void Capacity_gives_how_recovery_lengthens_with_traffic()
    {
        var path = Canal.With(_folder, """
            simulation: {days: 12, warm_up: 0}
            traffic: {streams: {ships: {per_year: 5844, spacing: regular}}}
            vts: {gap: 1 h, closures: [{from: 2025-03-03 00:00, for: 4 days}]}
            """);
        var said = Tool.Succeeds("capacity", path, "--replications", "1", "--format", "csv", "--out", Out).Out;
        var levels = Tool.Table(Out, "recovery", "arrival_factor").Where(row => row.Number("arrival_factor") <= 2.5).ToList();

        Assert.InRange(levels.Count, 4, 10);
        Assert.All(levels, row => Assert.Equal(1, row.Number("recovery_days") / 4 * ((3 / row.Number("arrival_factor")) - 1), 0.2));
        Assert.Contains("Recovery from closure 1 takes", said, StringComparison.Ordinal);
    }

    // Random closures overlap, so the time closed is that of an M/G/infinity queue being busy: 1 - exp(-rate x mean length).
    [Fact]
    public void Random_closures_have_their_rate_and_daily_ones_keep_their_hour_in_summer_time()
    {
        var settings = Scenario.Load(Canal.With(_folder, """
            simulation: {days: 3650}
            waterway: {time_zone: Europe/Paris}
            vts:
              closures:
                - {per_year: 365.25, for: {distribution: exponential, mean: 6 h}}
                - {from: 2025-01-01 22:00, for: 3 h, every: 1 day, until: 2026-01-01}
            """)).Settings;
        var (periods, clock) = (ClosureTimes.Of(settings, 0), new WallClock(settings.Waterway.TimeZone));

        Assert.Equal(1 - Math.Exp(-0.25), periods[0].Sum(period => period.DurationS) / settings.Run.Horizon.DurationS, 0.015);
        Assert.Equal([22], periods[1].Select(period => clock.Hour(period.StartS)).Distinct());
        Assert.Equal(308, periods[1].Count);
    }

    [Fact]
    public void A_closure_that_the_run_misses_is_warned_of() => Assert.Contains(
        Simulator.Run(Scenario.Load(Canal.With(_folder, "vts: {closures: [{name: the works, from: 2026-01-05, for: 6 days}]}")))
            .Warnings,
        warning => warning.Contains("leaves out the works", StringComparison.Ordinal));
}
