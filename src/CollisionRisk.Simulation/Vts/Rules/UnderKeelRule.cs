using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship enters only if it will have the clearance under its keel all the way, and in every stop.</summary>
internal sealed class UnderKeelRule(UnderKeelClearance clearance, ScenarioSettings scenario, VtsView state) : OwnWindowRule(state)
{
    // Between two such soundings, a tide of 10 m range dips by about a millimetre.
    private const double SoundingEveryS = 5 * Units.SecondsPerMinute;
    private const double DraughtBandM = 0.05;

    private readonly Waterway _waterway = scenario.Waterway;
    private readonly IReadOnlyList<double> _depthByGateM = scenario.Waterway.DepthByGateM!;

    public override string Cause => "tide";

    public override bool AppliesTo(Ship ship) => NeededM(ship) > LeastDepthM(ship) + scenario.Weather.LowestWaterM;

    public override int BandOf(Ship ship) => CanEverPass(ship) ? (100 * (int)(ship.Vessel.DraughtM / DraughtBandM)) + SpeedBandOf(ship) : -1;

    protected override bool CanEverPass(Ship ship) => NeededM(ship) <= LeastDepthM(ship) + scenario.Weather.HighestWaterM;

    protected override bool Allows(Plan plan)
    {
        var (ship, passage, neededM) = (plan.Ship, plan.Passage, NeededM(plan.Ship));
        bool FloatsAt(double timeS)
        {
            var chainageM = _waterway.ChainageM(ship.Direction, passage.SailedAtM(timeS));
            var shortM = neededM - _waterway.AtChainage(_depthByGateM, chainageM);
            return shortM <= scenario.Weather.LowestWaterM || shortM <= scenario.WaterLevelM(timeS, chainageM);
        }

        var soundings = (int)Math.Ceiling((passage.ExitS - passage.EntryS) / SoundingEveryS);
        return GatesOf(ship).All(gate =>
                FloatsAt(passage.ReachesS(_waterway.ChainageM(ship.Direction, _waterway.Centreline.GateChainageM[gate]))))
            && (passage.StoppedS == 0 || Array.TrueForAll(passage.TimesS, FloatsAt))
            && Enumerable.Range(1, soundings - 1).All(sounding => FloatsAt(passage.EntryS + (sounding * SoundingEveryS)));
    }

    private double NeededM(Ship ship) => (ship.Vessel.DraughtM * (1 + clearance.ShareOfDraught)) + clearance.FixedM;

    private double LeastDepthM(Ship ship) => GatesOf(ship).Min(gate => _depthByGateM[gate]);

    private IEnumerable<int> GatesOf(Ship ship) => ship.Vessel.BetweenGates is var (first, last)
        ? Enumerable.Range(first, last - first + 1)
        : Enumerable.Range(0, _depthByGateM.Count);
}
