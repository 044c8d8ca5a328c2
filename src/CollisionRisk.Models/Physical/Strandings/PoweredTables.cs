using System.Collections.Concurrent;
using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>What ships of one size can strike under power, all along a lane.</summary>
internal sealed record Powered(OnCourse OnCourse, MissedTurn[] Turns);

/// <summary>One lane's tables for each size of ship, each made when first asked for. Threads and runs can share them.</summary>
internal sealed class PoweredTables(LaneLine lane)
{
    /// <summary>Tables are for multiples of this beam, and ships lie between two of them.</summary>
    public const double BeamStepM = 5;

    private readonly List<Bend> _bends = Bend.Along(lane.Centreline);
    private readonly ConcurrentDictionary<(HazardsFor Hazards, int BeamSteps), Lazy<Powered>> _made = new();

    public Powered For(HazardsFor hazards, int beamSteps) =>
        _made.GetOrAdd((hazards, beamSteps), static (key, self) => self.Later(key.Hazards, key.BeamSteps * BeamStepM), this).Value;

    private Lazy<Powered> Later(HazardsFor hazards, double beamM) => new(() => new Powered(
        new OnCourse(lane, _bends, hazards, beamM),
        [
            .. from bend in _bends
               from turn in bend.Turns
               where turn.Gate > lane.FirstGate && turn.Gate < lane.LastGate
               select new MissedTurn(lane, turn.Gate, turn.StarboardDeg / bend.StarboardDeg, hazards, beamM),
        ]));
}
