using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Models.Traffic;

/// <summary>A ship with a length and a beam, which are estimated where its reports lack them.</summary>
internal sealed record SizedShip(
    VesselParticulars Particulars, ShipCategory Category, double LengthM, double BeamM, bool IsSizeEstimated)
{
    public long Mmsi => Particulars.Mmsi;

    /// <summary>Tugs and pilot boats come alongside other ships on purpose.</summary>
    public bool IsServiceCraft => Category is ShipCategory.Tug or ShipCategory.Pilot;

    public static SizedShip Of(VesselParticulars vessel)
    {
        var category = CategoryOf(vessel.ShipType);
        var (typicalLengthM, typicalBeamM) = TypicalSize(category);
        var slenderness = typicalLengthM / typicalBeamM;
        var (lengthM, beamM) = (vessel.LengthM, vessel.BeamM) switch
        {
            ( > 0 and var length, > 0 and var beam) => (length, beam),
            ( > 0 and var length, _) => (length, length / slenderness),
            (_, > 0 and var beam) => (beam * slenderness, beam),
            _ => (typicalLengthM, typicalBeamM),
        };
        return new SizedShip(vessel, category, lengthM, beamM, vessel is not { LengthM: > 0, BeamM: > 0 });
    }

    private static ShipCategory CategoryOf(int? shipType) => shipType switch
    {
        null or <= 0 => ShipCategory.Unknown,
        30 => ShipCategory.Fishing,
        31 or 32 or 52 => ShipCategory.Tug,
        36 or 37 => ShipCategory.Pleasure,
        >= 40 and <= 49 => ShipCategory.HighSpeed,
        50 => ShipCategory.Pilot,
        >= 60 and <= 69 => ShipCategory.Passenger,
        >= 70 and <= 79 => ShipCategory.Cargo,
        >= 80 and <= 89 => ShipCategory.Tanker,
        _ => ShipCategory.Other,
    };

    // Assumed: round figures for coastal traffic.
    private static (double LengthM, double BeamM) TypicalSize(ShipCategory category) => category switch
    {
        ShipCategory.Cargo => (120, 18),
        ShipCategory.Tanker => (150, 24),
        ShipCategory.Passenger => (60, 12),
        ShipCategory.HighSpeed => (40, 10),
        ShipCategory.Tug => (30, 10),
        ShipCategory.Pilot => (16, 5),
        ShipCategory.Fishing => (20, 6),
        ShipCategory.Pleasure => (12, 4),
        _ => (50, 10),
    };
}
