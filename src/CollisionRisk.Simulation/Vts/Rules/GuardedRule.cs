namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A library user's rule. An answer that is no number would wipe out the other rules' holds, so it stops the run.</summary>
internal sealed class GuardedRule(IVtsRule rule) : IVtsRule
{
    public string Cause => rule.Cause;

    public bool AppliesTo(Ship ship) => rule.AppliesTo(ship);

    public double HoldsUntilS(Ship ship, IVtsView view) => rule.HoldsUntilS(ship, view) is var untilS and not double.NaN
        ? untilS
        : throw new InvalidOperationException($"The rule '{Cause}' gave NaN as the time until which ship {ship.Number} is held.");

    public void OnEntry(Ship ship, IVtsView view) => rule.OnEntry(ship, view);
}
