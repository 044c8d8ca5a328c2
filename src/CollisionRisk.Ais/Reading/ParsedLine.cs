using CollisionRisk.Ais.Accounts;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Reading;

/// <summary>
/// All that one line says by itself, in any format. What depends on other lines is left to <see cref="LineSink"/>.
/// </summary>
internal struct ParsedLine
{
    /// <summary>Provisional for a position, which has yet to be cleaned.</summary>
    public Outcome Outcome;

    /// <summary>The AIS message type, or 0 where the line does not say.</summary>
    public byte MessageType;

    public LineDoubts Doubts;

    /// <summary>Whether the vessel's id is known to be an MMSI, whose first digits tell what kind of station it is.</summary>
    public bool IsMmsi;

    public Motion Motion;
    public Stamp Stamp;
    public long VesselId;

    /// <summary>The time by a base station's own clock, in Unix milliseconds, or 0.</summary>
    public long StationTimeMs;

    /// <summary>
    /// A <see cref="StaticReport"/>, a <see cref="Nmea.Fragment"/>, a <see cref="Nmea.GpsClock"/>, a changed
    /// <see cref="Tables.ColumnMap"/> or nothing.
    /// </summary>
    public object? Detail;
}
