using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship enters only if it will have the clearance under its keel all the way.</summary>
internal sealed class UnderKeelRule(UnderKeelClearance clearance, Soundings soundings, VtsView state) : OwnWindowRule(state)
{
    private const double DraughtBandM = 0.05;
    private const int SpeedBands = 100;

    public override string Cause => "tide";

    public override bool AppliesTo(Ship ship) => NeededM(ship) > soundings.LeastWaterM(ship.Vessel).LowM;

    public override int BandOf(Ship ship) =>
        CanEverPass(ship) ? (SpeedBands * (int)(ship.Vessel.DraughtM / DraughtBandM)) + SpeedBandOf(ship) : -1;

    protected override bool CanEverPass(Ship ship) => NeededM(ship) <= soundings.LeastWaterM(ship.Vessel).HighM;

    protected override bool Allows(Plan plan) => soundings.HasWater(plan.Ship.Vessel, plan.Passage, NeededM(plan.Ship));

    private double NeededM(Ship ship) => (ship.Vessel.DraughtM * (1 + clearance.ShareOfDraught)) + clearance.FixedM;
}
