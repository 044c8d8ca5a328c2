namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship joins part-way only where there is room in its lane, and no ship inside would have to slow for it.</summary>
internal sealed class JoiningRule(VtsView state) : IVtsRule
{
    public string Cause => "joining";

    public bool AppliesTo(Ship ship) => ship.Route.JoinsPartWay;

    public double HoldsUntilS(Ship ship, IVtsView view) => view.NowS + (state.PlanOnceAdmitted(ship)?.DelayToJoinS ?? 0);
}
