using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

internal sealed class CurrentRule(CurrentLimit limit, VtsView state) : IStandingRule
{
    public string Cause => "current";

    public bool AppliesTo(Ship ship) => limit.Holds.Matches(ship);

    public Hold HoldOn(Ship ship) => state.CurrentMps > limit.AboveMps ? Hold.Closed : Hold.Open;
}
