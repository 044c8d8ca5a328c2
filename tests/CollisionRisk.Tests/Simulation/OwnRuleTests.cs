using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Vts;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Simulation;

public sealed class OwnRuleTests : IDisposable
{
    private const double Unknown = double.PositiveInfinity;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_rule_holds_ships_and_takes_the_blame_and_the_change_is_paired()
    {
        var gapped = Scenario.Load(Canal.With(_folder, "vts: {gap: 20 min}"), "simulation.replications=6");

        var (before, after) = (Simulator.Run(gapped), Run(gapped, (ship, _) => ship.Vessel.ArrivalS + 900));

        // Delaying every ship alike shifts the whole schedule, however long the queues of a replication are.
        var change = after.ChangeFrom(before, result => result.MeanWaitMin());
        Assert.Equal(15, change.Mean, 0.5);
        Assert.True(change.HalfWidth < after.MeanWaitMin().HalfWidth / 3);
        Assert.Equal(15, Run(CanalWith(""), (ship, _) => ship.Vessel.ArrivalS + 900).MeanWaitByCauseMin()["own"].Mean, 4);
        Assert.Contains("calibrated on itself", Assert.Single(after.Warnings), StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => after.ChangeFrom(Simulator.Run(CanalWith("")), result => result.MeanWaitMin()));
    }

    [Fact]
    public void A_hold_of_unknown_length_ends_as_soon_as_a_ship_leaves()
    {
        var canal = CanalWith("traffic: {streams: {ships: {per_year: 10000}}}");

        var told = Run(canal, (_, view) => view.ShipsInside.Select(view.ExitS).DefaultIfEmpty(view.NowS).Max());
        var untold = Run(canal, (_, view) => view.ShipsInside.Count > 0 ? Unknown : view.NowS);

        Assert.True(told.MeanWaitMin().Mean > 5);
        Assert.Equal(told.MeanWaitMin().Mean, untold.MeanWaitMin().Mean, 6);
    }

    [Fact]
    public void A_hold_of_unknown_length_ends_at_sunset() => Assert.Equal(
        Simulator.Run(CanalWith("vts: {night_only: all}")).MeanWaitMin().Mean,
        Run(CanalWith(""), (_, view) => view.IsDay ? Unknown : view.NowS).MeanWaitMin().Mean, 6);

    [Fact]
    public void An_answer_that_is_no_number_stops_the_run() => Assert.Contains(
        "'own' gave NaN", Assert.ThrowsAny<Exception>(() => Run(CanalWith(""), (_, _) => double.NaN)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void Changing_a_scenario_does_not_call_its_rule() =>
        Assert.Equal("", CanalWith("").WithRule(() => throw new InvalidOperationException()).With("vts.gap=1min").Description);

    private static RunResult Run(Scenario scenario, Func<Ship, IVtsView, double> holdsUntilS) =>
        Simulator.Run(scenario.WithRule(() => new Rule(holdsUntilS)));

    private Scenario CanalWith(string changes) => Scenario.Load(Canal.With(_folder, changes));

    private sealed class Rule(Func<Ship, IVtsView, double> holdsUntilS) : IVtsRule
    {
        public string Cause => "own";

        public bool AppliesTo(Ship ship) => true;

        public double HoldsUntilS(Ship ship, IVtsView view) => holdsUntilS(ship, view);
    }
}
