using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Store;

/// <summary>A row of the <c>tracks</c> table.</summary>
/// <param name="Id">The <c>track</c> of its rows in <c>positions</c>.</param>
/// <param name="Vessel">The particulars at the time of this track.</param>
/// <param name="IsStop">Whether the ship lay still, or null where that was not looked for.</param>
/// <param name="Centre">Null where the antenna's place is unknown, or the positions are the centre's already.</param>
internal sealed record TrackRow(
    long Id, VesselParticulars Vessel, long StartMs, long EndMs, long Positions, bool? IsStop, HullCentre? Centre = null);
