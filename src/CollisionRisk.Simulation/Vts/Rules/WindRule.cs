using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

internal sealed class WindRule(WindLimit limit, VtsView state) : IStandingRule
{
    public string Cause => "wind";

    public bool AppliesTo(Ship ship) => limit.Holds.Matches(ship);

    public Hold HoldOn(Ship ship) => state.WindMps > limit.AboveMps ? Hold.Closed : Hold.Open;
}
