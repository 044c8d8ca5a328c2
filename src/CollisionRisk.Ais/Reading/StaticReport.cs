using CollisionRisk.Ais.Store;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Reading;

/// <summary>What a message or a row says of the vessel itself. Null is "not said".</summary>
internal sealed record StaticReport(string? Name, int? ShipType, double? LengthM, double? BeamM, double? DraughtM)
{
    public const double MaxDraughtM = 40;

    private const int MaxNameLength = 100;
    private const double MaxLengthM = 510;
    private const double MaxBeamM = 125;

    public static StaticReport Empty { get; } = new(null, null, null, null, null);

    public HullCentre? Centre { get; init; }

    /// <summary>The sizes of an inland vessel's own message. They stand in for those that its other messages lack.</summary>
    public StaticReport? Inland { get; init; }

    /// <summary>
    /// AIS sends 0 for an unknown type or size, tables also use -99 and NaN, and no ship is larger than these bounds.
    /// </summary>
    public static StaticReport FromRaw(string? name, double shipType, Extent length, Extent beam, double draughtM) =>
        new(
            name?.Trim(' ', '@') is { Length: > 0 } trimmed ? trimmed[..Math.Min(trimmed.Length, MaxNameLength)] : null,
            shipType is >= 1 and <= 255 ? (int)shipType : null,
            length.WholeM is > 0 and <= MaxLengthM ? length.WholeM : null,
            beam.WholeM is > 0 and <= MaxBeamM ? beam.WholeM : null,
            draughtM is > 0 and <= MaxDraughtM ? draughtM : null)
        {
            Centre = length.ToMiddleM is { } aheadM && Math.Abs(aheadM) * 2 < length.WholeM && length.WholeM <= MaxLengthM
                ? new HullCentre(aheadM, beam.ToMiddleM is { } toPortM && Math.Abs(toPortM) * 2 < MaxBeamM ? 0 - toPortM : 0)
                : null,
        };

    /// <summary>This report, with what it does not say taken from the other.</summary>
    public StaticReport Or(StaticReport other) =>
        new(
            Name ?? other.Name,
            ShipType ?? other.ShipType,
            LengthM ?? other.LengthM,
            BeamM ?? other.BeamM,
            DraughtM ?? other.DraughtM)
        {
            Centre = Centre ?? other.Centre,
            Inland = Inland ?? other.Inland,
        };

    public VesselParticulars Of(long mmsi) =>
        new(mmsi, Name, ShipType, LengthM ?? Inland?.LengthM, BeamM ?? Inland?.BeamM, DraughtM ?? Inland?.DraughtM);
}
