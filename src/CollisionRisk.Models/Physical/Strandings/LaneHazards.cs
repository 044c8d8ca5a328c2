using System.Collections.Concurrent;
using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>What ships of one size can strike under power, all along a lane.</summary>
internal sealed record Powered(OnCourse OnCourse, MissedTurn[] Turns);

/// <summary>
/// One lane's tables for each size of ship, current and wind, each made when first asked for. No table depends on which came
/// before it, so they can be shared between threads and runs.
/// </summary>
/// <param name="lane">Where the ships sail.</param>
/// <param name="map">What they can strike.</param>
/// <param name="model">Only its repair, anchoring and standby tugs are used.</param>
/// <param name="currentFactorAt">The current at a chainage, over the current that tables are asked for.</param>
internal sealed class LaneHazards(LaneLine lane, HazardMap map, PhysicalModel model, Func<double, double> currentFactorAt)
{
    /// <summary>Tables are for multiples of this beam, and ships lie between two of them.</summary>
    public const double BeamStepM = 5;

    /// <summary>The same for the current.</summary>
    public const double CurrentStepMps = 0.25;

    // A drifting ship covers hundreds of metres, so its size need only be roughly right.
    private const double DriftBeamStepM = 20;
    private const double AnchoringRatio = 1.3;

    private readonly List<Bend> _bends = Bend.Along(lane.Centreline);
    private readonly ConcurrentDictionary<(HazardsFor, int), Lazy<Powered>> _powered = new();
    private readonly ConcurrentDictionary<(DriftingHull, Leeway, int), Lazy<Drift>> _drifts = new();

    public HazardMap Map => map;

    public Powered PoweredFor(HazardsFor hazards, int beamSteps) => _powered.GetOrAdd(
        (hazards, beamSteps), static (key, self) => new(() => self.MakePowered(key.Item1, key.Item2 * BeamStepM)), this).Value;

    public DriftingHull HullOf(HazardsFor hazards, double lengthM, double beamM, double draughtM)
    {
        static double Roughly(double metres) => Math.Pow(AnchoringRatio, Math.Round(Math.Log(Math.Max(metres, 1), AnchoringRatio)));
        var anchoring = model.Drifting.Anchoring;
        return new DriftingHull(
            hazards,
            DriftBeamStepM * Math.Round(beamM / DriftBeamStepM),
            map.HasDepths ? map.Bands.StandingFor(Roughly(anchoring.DepthInDraughts * draughtM)) : 0,
            map.HasDepths || anchoring.IsPossibleWithoutDepths ? Roughly(anchoring.RunInLengths * lengthM) : 1);
    }

    public Drift DriftOf(DriftingHull hull, Leeway leeway, int currentSteps) => _drifts.GetOrAdd(
        (hull, leeway, currentSteps), static (key, self) => new(() => self.MakeDrift(key.Item1, key.Item2, key.Item3)), this).Value;

    private Drift MakeDrift(DriftingHull hull, Leeway leeway, int currentSteps) =>
        new(lane, model, hull, leeway, chainageM => currentSteps * CurrentStepMps * currentFactorAt(chainageM));

    private Powered MakePowered(HazardsFor hazards, double beamM) => new(
        new OnCourse(lane, _bends, hazards, beamM),
        [
            .. from bend in _bends
               from turn in bend.Turns
               where turn.Gate > lane.FirstGate && turn.Gate < lane.LastGate
               select new MissedTurn(lane, turn.Gate, turn.StarboardDeg / bend.StarboardDeg, hazards, beamM),
        ]);
}
