using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Simulation.Settings;

/// <summary>Where some ships keep across the waterway. All that have the same lanes share one object.</summary>
internal sealed class ShipLanes(ByDirection<IReadOnlyList<double>> byGate, ByDirection<Variate> lateral)
{
    /// <summary>At every gate of the waterway, the lane's offset to the ship's starboard, as a share of half the gate.</summary>
    public ByDirection<IReadOnlyList<double>> ByGate => byGate;

    /// <summary>A ship's own offset from its lane, in the same measure.</summary>
    public ByDirection<Variate> Lateral => lateral;
}
