using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Store;

/// <summary>The tables of a track store. Users' scripts rely on these names.</summary>
internal static class StoreTables
{
    public const string PositionsFile = "positions.parquet";
    public const string TracksFile = "tracks.parquet";
    public const string VesselsFile = "vessels.parquet";

    public static TableSchema<PositionRow> Positions() => new TableSchema<PositionRow>("positions")
        .Integer("mmsi", row => row.Mmsi)
        .Time("time", row => row.TimeMs / 1000.0)
        .Number("lat", row => row.Lat)
        .Number("lon", row => row.Lon)
        .Number("sog_kn", row => row.SogKn)
        .Number("cog_deg", row => row.CogDeg)
        .Number("heading_deg", row => row.HeadingDeg)
        .Integer("track", row => row.Track);

    public static TableSchema<TrackRow> Tracks() =>
        WithParticulars(new TableSchema<TrackRow>("tracks").Integer("track", row => row.Id), row => row.Vessel)
            .Time("start", row => row.StartMs / 1000.0)
            .Time("end", row => row.EndMs / 1000.0)
            .Integer("positions", row => row.Positions)
            .Flag("stopped", row => row.IsStop)
            .Number("centre_ahead_m", row => row.Centre?.AheadM)
            .Number("centre_starboard_m", row => row.Centre?.StarboardM);

    public static TableSchema<VesselParticulars> Vessels() =>
        WithParticulars(new TableSchema<VesselParticulars>("vessels"), vessel => vessel);

    private static TableSchema<TRow> WithParticulars<TRow>(
        TableSchema<TRow> schema, Func<TRow, VesselParticulars> vessel) => schema
        .Integer("mmsi", row => vessel(row).Mmsi)
        .Text("name", row => vessel(row).Name)
        .Integer("ship_type", row => vessel(row).ShipType)
        .Number("length_m", row => vessel(row).LengthM)
        .Number("beam_m", row => vessel(row).BeamM)
        .Number("draught_m", row => vessel(row).DraughtM);
}
