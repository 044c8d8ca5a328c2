using CollisionRisk.Ais.Reading;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>One ship that uses an MMSI, and the track it is on. Nearly every MMSI has one.</summary>
internal sealed class TrackedShip
{
    /// <summary>Its last accepted fix.</summary>
    public Fix Last;

    /// <summary>The middle of its stop, while it is stopped.</summary>
    public Fix Anchor;

    /// <summary>The fixes accepted, over all its tracks.</summary>
    public long Fixes { get; set; }

    public bool IsStopped { get; set; }

    public long TrackId { get; set; }

    public long TrackStartMs { get; set; }

    public long TrackPositions { get; set; }

    /// <summary>What its MMSI had said of itself by its last fix.</summary>
    public StaticReport Particulars { get; set; } = StaticReport.Empty;
}
