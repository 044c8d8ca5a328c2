using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship enters only if it can stem the current all the way, with some speed over the ground to spare.</summary>
internal sealed class HeadwayRule(double leastMps, VtsView state) : OwnWindowRule(state)
{
    private readonly FreeSailing _free = state.Free;

    public override string Cause => "headway";

    public override bool AppliesTo(Ship ship) => true;

    public override int BandOf(Ship ship) => SpeedBandOf(ship);

    protected override bool Allows(Plan plan) => _free.LeastHeadwayMps(plan) >= leastMps;
}
