using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>Groups of columns that several tables of the track analyses share.</summary>
internal static class TrackColumns
{
    /// <summary>The figure, and its 95% interval as <c>_low</c> and <c>_high</c>.</summary>
    public static TableSchema<TRow> WithInterval<TRow>(
        this TableSchema<TRow> table, string column, Func<TRow, Bounded?> figure) => table
        .Number(column, row => figure(row)?.Value)
        .Number(column + "_low", row => figure(row)?.Low)
        .Number(column + "_high", row => figure(row)?.High);

    public static TableSchema<TRow> MeanAndSd<TRow>(this TableSchema<TRow> table, string column, Func<TRow, Spread> spread) =>
        table.Number("mean_" + column, row => spread(row).Mean).Number("sd_" + column, row => spread(row).Sd);

    public static TableSchema<TRow> PairColumns<TRow>(this TableSchema<TRow> table, Func<TRow, Encounter> encounter) => table
        .Integer("mmsi_a", row => encounter(row).A.Mmsi)
        .Integer("mmsi_b", row => encounter(row).B.Mmsi)
        .Time("start", row => encounter(row).StartS)
        .Time("end", row => encounter(row).EndS)
        .Text("type", row => encounter(row).Type.Label())
        .Number("min_distance_m", row => encounter(row).MinDistanceM)
        .Flag("closest_in_silence", row => encounter(row).IsClosestInSilence);

    /// <summary>The same columns for GeoJSON.</summary>
    public static Dictionary<string, object?> PairProperties(Encounter encounter) => new()
    {
        ["mmsi_a"] = encounter.A.Mmsi,
        ["mmsi_b"] = encounter.B.Mmsi,
        ["start"] = Units.ToUtc(encounter.StartS),
        ["end"] = Units.ToUtc(encounter.EndS),
        ["type"] = encounter.Type.Label(),
        ["min_distance_m"] = Math.Round(encounter.MinDistanceM, 1),
        ["closest_in_silence"] = encounter.IsClosestInSilence,
    };
}
