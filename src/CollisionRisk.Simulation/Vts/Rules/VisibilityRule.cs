using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>Holds some ships while visibility is below a limit.</summary>
internal sealed class VisibilityRule(VisibilityLimit limit, VtsView state) : IStandingRule
{
    public string Cause => "visibility";

    public bool AppliesTo(Ship ship) => limit.Holds.Matches(ship);

    public Hold HoldOn(Ship ship) => state.VisibilityM < limit.BelowM ? Hold.Closed : Hold.Open;
}

/// <summary>Makes the waterway one-way while visibility is below a limit.</summary>
internal sealed class OneWayInFogRule(VisibilityLimit limit, VtsView state) : IStandingRule
{
    public string Cause => "visibility";

    public bool AppliesTo(Ship ship) => true;

    public Hold HoldOn(Ship ship) => state.VisibilityM < limit.BelowM ? state.ClearOfOpposing(ship) : Hold.Open;
}
