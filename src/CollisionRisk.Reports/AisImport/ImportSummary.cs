using System.Text.Json.Nodes;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Reports.AisImport;

/// <summary>An import in a few lines, as a table, and as the headline of <c>summary.json</c>.</summary>
internal static class ImportSummary
{
    public static string Answer(ImportResult result) =>
        $"{Show.Count(result.Lines)} lines gave {Show.Count(result.Positions)} positions "
        + $"of {Show.Count(result.Vessels.Count)} vessels in {Show.Count(result.Tracks)} tracks, "
        + $"from {Show.Time(result.ObservedPeriods[0].StartS)} to {Show.Time(result.ObservedPeriods[^1].EndS - 1)} UTC.";

    public static string Cleaning(ImportResult result) =>
        $"Before cleaning there were {Show.Count(result.Cleaning.PositionsSeen)} positions "
        + $"of {Show.Count(result.Cleaning.VesselsBefore)} vessels. Cleaning removed {Show.Percent(RemovedShare(result), 1)} "
        + $"and repaired {Show.Count(result.Cleaning.SpeedsRepaired)} speeds.";

    public static IEnumerable<string> Lines(ImportResult result)
    {
        yield return Answer(result);
        yield return Cleaning(result);
        foreach (var entry in result.Entries().Where(entry => !entry.Outcome.IsKept()))
        {
            yield return $"{Show.Count(entry.Lines),12} dropped as {entry.Outcome.Describe().Name}, first {entry.Examples[0]}";
        }

        foreach (var line in Unread(result))
        {
            yield return line;
        }
    }

    /// <summary>One line, or none where every column was read.</summary>
    public static string[] Unread(ImportResult result) =>
        result.UnreadColumns.Count == 0 ? [] : [$"Columns not read: {ColumnAccount.List(result.UnreadColumns)}."];

    public static void WriteLedger(ImportResult result, OutputFolder output) => output.WriteTable(
        new TableSchema<LedgerEntry>("ledger")
            .Text("outcome", entry => entry.Outcome.Describe().Name)
            .Flag("kept", entry => entry.Outcome.IsKept())
            .Integer("lines", entry => entry.Lines)
            .Text("examples", entry => string.Join(' ', entry.Examples)),
        result.Entries());

    public static JsonObject Headline(ImportResult result)
    {
        var ledger = new JsonObject();
        result.Entries().ForEach(entry => ledger[entry.Outcome.Describe().Name] = entry.Lines);
        return new JsonObject
        {
            ["lines"] = result.Lines,
            ["positions_before_cleaning"] = result.Cleaning.PositionsBefore,
            ["vessels_before_cleaning"] = (long)result.Cleaning.VesselsBefore,
            ["positions"] = result.Positions,
            ["vessels"] = (long)result.Vessels.Count,
            ["tracks"] = result.Tracks,
            ["speeds_repaired"] = result.Cleaning.SpeedsRepaired,
            ["speeds_derived"] = result.Cleaning.SpeedsDerived,
            ["positions_spread"] = result.Cleaning.PositionsSpread,
            ["columns_not_read"] = new JsonArray([.. result.UnreadColumns.Select(header => (JsonNode)header)]),
            ["shared_mmsis"] = (long)result.Cleaning.SharedMmsis.Count,
            ["observed_h"] = result.ObservedS / Units.SecondsPerHour,
            ["outages"] = result.ObservedPeriods.Count - 1L,
            ["ledger"] = ledger,
            ["warnings"] = new JsonArray([.. result.Warnings.Select(warning => (JsonNode)warning)]),
        };
    }

    private static double RemovedShare(ImportResult result) =>
        Math.Max(0, 1 - ((double)result.Positions / result.Cleaning.PositionsSeen));
}
