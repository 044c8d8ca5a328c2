using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Domain.Vessels;

public enum VesselType
{
    Cargo,
    Tanker,
    GasCarrier,
    Passenger,
    Other,
}

/// <summary>The port-state record of a ship's flag.</summary>
public enum FlagRisk
{
    Low,
    Medium,
    High,
}

/// <summary>A ship that arrives to pass the waterway. Times are Unix seconds.</summary>
public sealed record Vessel
{
    public required double ArrivalS { get; init; }

    public required Direction Direction { get; init; }

    public required double LengthM { get; init; }

    /// <summary>Through the water, before any limit.</summary>
    public required double SpeedMps { get; init; }

    public VesselType Type { get; init; }

    public double BeamM { get; init; }

    public double DraughtM { get; init; }

    /// <summary>Carries dangerous cargo, or its vapours.</summary>
    public bool IsDangerous { get; init; }

    public bool IsLoaded { get; init; }

    public double AgeYears { get; init; }

    public FlagRisk Flag { get; init; }

    public bool RequestsPilot { get; init; }

    public bool RequestsTug { get; init; }

    /// <summary>Its offset to starboard of its lane, as a share of half the waterway's width.</summary>
    public double LateralShare { get; init; }

    /// <summary>Known only for a recorded ship.</summary>
    public long? Mmsi { get; init; }

    /// <summary>The name of the stream that it came in, if any.</summary>
    internal string? Stream { get; init; }

    /// <summary>Null where it sails from end to end.</summary>
    internal GateSpan? BetweenGates { get; init; }
}
