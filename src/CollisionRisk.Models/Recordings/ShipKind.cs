using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>
/// The kinds of ship that get streams of their own. A scenario has no type for tows, but they sail unlike the rest.
/// </summary>
internal readonly record struct ShipKind(VesselType Type, bool IsTow)
{
    /// <summary>AIS has no code for gas carriers, and a hazard category says nothing of gas.</summary>
    public static ShipKind Of(SizedShip ship) => new(
        ship.Category switch
        {
            ShipCategory.Cargo => VesselType.Cargo,
            ShipCategory.Tanker => VesselType.Tanker,
            ShipCategory.Passenger or ShipCategory.HighSpeed => VesselType.Passenger,
            _ => VesselType.Other,
        },
        ship.Category == ShipCategory.Tug);
}
