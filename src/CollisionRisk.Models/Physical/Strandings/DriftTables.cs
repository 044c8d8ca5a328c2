using System.Collections.Concurrent;
using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>
/// One lane's tables for each size of ship, current and wind, each made when first asked for. Threads and runs can share them.
/// </summary>
/// <param name="lane">Where the ships sail.</param>
/// <param name="model">Only its repair, anchoring and standby tugs are used.</param>
/// <param name="currentFactorAt">The current at a chainage, over the current that a table is asked for.</param>
internal sealed class DriftTables(LaneLine lane, PhysicalModel model, Func<double, double> currentFactorAt)
{
    /// <summary>Tables are for multiples of this current, and each hour's lies between two of them.</summary>
    public const double CurrentStepMps = 0.25;

    // A drifting ship covers hundreds of metres, so its size need only be roughly right, unless there are piers to miss.
    private const double BeamBandM = 30;
    private const double BeamBandAmongStructuresM = 10;
    private const double NarrowestM = 4;
    private const double AnchoringRatio = 1.3;

    private readonly ConcurrentDictionary<(DriftingHull Hull, Leeway Leeway, int CurrentSteps), Lazy<Drift>> _made = new();

    public DriftingHull HullOf(HazardsFor hazards, double lengthM, double beamM, double draughtM)
    {
        static double Roughly(double metres) => Math.Pow(AnchoringRatio, Math.Round(Math.Log(Math.Max(metres, 1), AnchoringRatio)));
        var (map, anchoring) = (hazards.Map, model.Drifting.Anchoring);
        var bandM = map.HasStructures ? BeamBandAmongStructuresM : BeamBandM;
        return new DriftingHull(
            hazards,
            beamM < NarrowestM ? 0 : bandM * (Math.Floor(beamM / bandM) + 0.5),
            map.HasDepths ? map.Bands.StandingFor(Roughly(anchoring.DepthInDraughts * draughtM)) : 0,
            map.HasDepths || anchoring.IsPossibleWithoutDepths ? Roughly(anchoring.RunInLengths * lengthM) : 1);
    }

    public Drift For(DriftingHull hull, Leeway leeway, int currentSteps) => _made.GetOrAdd(
        (hull, leeway, currentSteps), static (key, self) => self.Later(key.Hull, key.Leeway, key.CurrentSteps * CurrentStepMps),
        this).Value;

    private Lazy<Drift> Later(DriftingHull hull, Leeway leeway, double currentMps) =>
        new(() => new Drift(lane, model, hull, leeway, chainageM => currentMps * currentFactorAt(chainageM)));
}
