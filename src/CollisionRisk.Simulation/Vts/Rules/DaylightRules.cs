using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship enters by day, and only if it will be out by sunset or within the allowed overrun.</summary>
internal sealed class DayOnlyRule(ShipSelector ships, double overrunS, VtsView state) : IStandingRule
{
    public string Cause => "daylight";

    public bool AppliesTo(Ship ship) => ships.Matches(ship);

    public Hold? HoldOn(Ship ship) => state.IsDay ? null : new Hold(state.Sun.NextChangeS(state.NowS));

    public double HoldsUntilS(Ship ship, IVtsView view) =>
        state.ExitS(ship) > state.Sun.NextSunsetS(state.NowS) + overrunS ? Hold.UntilFurtherNotice : Hold.None;
}

/// <summary>A ship enters between sunset and sunrise.</summary>
internal sealed class NightOnlyRule(ShipSelector ships, VtsView state) : IStandingRule
{
    public string Cause => "night_only";

    public bool AppliesTo(Ship ship) => ships.Matches(ship);

    public Hold HoldOn(Ship ship) => state.IsDay ? new Hold(state.Sun.NextChangeS(state.NowS)) : Hold.Open;
}
