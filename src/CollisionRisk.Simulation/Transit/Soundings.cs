using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Transit;

/// <summary>The water in the fairway: its charted depth, which changes evenly between gates, and the tide on top.</summary>
internal sealed class Soundings(ScenarioSettings scenario, IReadOnlyList<double> depthByGateM)
{
    // Between two such soundings, a tide of 10 m range dips by about a millimetre.
    private const double EveryS = 5 * Units.SecondsPerMinute;

    private readonly Waterway _waterway = scenario.Waterway;

    /// <summary>Null where the waterway's depth is not given.</summary>
    public static Soundings? Of(ScenarioSettings scenario) =>
        scenario.Waterway.DepthByGateM is { } depthsM ? new(scenario, depthsM) : null;

    /// <summary>At the shallowest place on a vessel's way, at the lowest tide and at the highest.</summary>
    public (double LowM, double HighM) LeastWaterM(Vessel vessel)
    {
        var depthM = GatesOf(vessel).Min(gate => depthByGateM[gate]);
        return (depthM + scenario.Weather.LowestWaterM, depthM + scenario.Weather.HighestWaterM);
    }

    /// <summary>Whether the vessel has this much water all the way, and in every stop.</summary>
    public bool HasWater(Vessel vessel, Passage passage, double neededM)
    {
        bool FloatsAt(double timeS)
        {
            var chainageM = _waterway.ChainageM(vessel.Direction, passage.SailedAtM(timeS));
            var shortM = neededM - _waterway.AtChainage(depthByGateM, chainageM);
            return shortM <= scenario.Weather.LowestWaterM || shortM <= scenario.WaterLevelM(timeS, chainageM);
        }

        var soundings = (int)Math.Ceiling((passage.ExitS - passage.EntryS) / EveryS);
        return GatesOf(vessel).All(gate =>
                FloatsAt(passage.ReachesS(_waterway.ChainageM(vessel.Direction, _waterway.Centreline.GateChainageM[gate]))))
            && (passage.StoppedS == 0 || Array.TrueForAll(passage.TimesS, FloatsAt))
            && Enumerable.Range(1, soundings - 1).All(sounding => FloatsAt(passage.EntryS + (sounding * EveryS)));
    }

    private IEnumerable<int> GatesOf(Vessel vessel) => vessel.BetweenGates is var (first, last)
        ? Enumerable.Range(first, last - first + 1)
        : Enumerable.Range(0, depthByGateM.Count);
}
