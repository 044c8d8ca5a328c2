using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Simulation.Settings;

internal sealed record TransitSettings
{
    /// <summary>Through the water.</summary>
    public required double SpeedLimitMps { get; init; }

    /// <summary>Over the ground: a ship adds power sooner than be stopped by the current.</summary>
    public required double LeastSpeedMps { get; init; }

    /// <summary>A factor on own speed, by slice.</summary>
    public required ByDirection<IReadOnlyList<double>> SpeedBySlice { get; init; }

    public required double FollowingDistanceM { get; init; }

    public required bool Overtaking { get; init; }

    public required IReadOnlyList<int> NoOvertakingZones { get; init; }

    /// <summary>The least advantage in speed at which a ship pulls out.</summary>
    public required double OvertakingAdvantageMps { get; init; }

    /// <summary>Of the ships whose stream has none of its own.</summary>
    public required ShipLanes Lanes { get; init; }

    /// <summary>How far to port the overtaking lane lies, as a share of half the gate.</summary>
    public required double OvertakingShift { get; init; }

    public required Wander Wander { get; init; }
}

/// <summary>How a ship strays from its own line: by a share of half the gate, drawn afresh every so many metres.</summary>
internal readonly record struct Wander(double Sd, double EveryM)
{
    /// <summary>A factor for each gate, on tracks. Null is the same everywhere.</summary>
    public IReadOnlyList<double>? ByGate { get; init; }

    public double SdAt(int gate) => Sd * (ByGate?[gate] ?? 1);
}
