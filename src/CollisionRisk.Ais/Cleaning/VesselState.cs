using CollisionRisk.Ais.Reading;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>What cleaning remembers of an MMSI from one batch to the next.</summary>
internal sealed class VesselState(Sender vessel)
{
    /// <summary>The last fix dropped as a jump.</summary>
    public Fix LastJump;

    public Sender Sender => vessel;

    public List<TrackedShip> Ships { get; } = new(1);

    /// <summary>The latest that it has said of each of its particulars.</summary>
    public StaticReport Particulars { get; set; } = StaticReport.Empty;

    /// <summary>The time of the last fix seen, kept or not.</summary>
    public long LastSeenMs { get; set; } = long.MinValue;

    /// <summary>How many dropped fixes, up to <see cref="LastJump"/>, agree with each other.</summary>
    public int JumpsInAgreement { get; set; }

    /// <summary>How often consecutive fixes went to different ships.</summary>
    public int Alternations { get; set; }

    public TrackedShip? LastShip { get; set; }
}
