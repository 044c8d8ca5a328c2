using System.Globalization;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Accounts;

/// <summary>What a user should be told about an import as a whole.</summary>
internal static class ImportDoubts
{
    private static readonly Outcome[] Faults =
    [
        Outcome.TooLong, Outcome.Malformed, Outcome.BadChecksum, Outcome.ShortPayload, Outcome.NoVesselId, Outcome.NoTime,
        Outcome.BadTime, Outcome.SkippedTime, Outcome.ImpossibleJump,
    ];

    public static InputException NothingUsable(ImportResult result, GeoPoint? firstOutsideBox)
    {
        var dropped = result.Entries().Where(entry => !entry.Outcome.IsKept()).OrderByDescending(entry => entry.Lines).Take(3)
            .ToList();
        var reasons = dropped.Count == 0 ? "" : $" ({string.Join("; ", dropped.Select(Summary))})";
        var cure = firstOutsideBox is { } place
            ? "Check --bbox WEST,SOUTH,EAST,NORTH: the first position is at "
                + Text($"longitude {place.LonDeg:0.###}, latitude {place.LatDeg:0.###}")
            : result.Ledger[Outcome.NoTime] > 0 && result.Sources.TrueForAll(source => source.Columns.Length == 0)
                ? "The position reports have no time; --time-from-base-stations takes it from base-station reports"
            : result.Sources.Find(source => source.Columns.Length > 0) is { } table
                ? $"The columns were read as {table.Columns}; change that with --columns. Positions must be in degrees, "
                    + "or have their unit stated, as in --columns lat=:0.0001min,lon=:0.0001min"
                : "The file needs position reports (types 1-3, 18, 19 or 27), or to be a table whose headers --columns names";
        var unread = result.UnreadColumns.Count == 0
            ? ""
            : $". These were not read, and --columns can give them a meaning: {ColumnAccount.List(result.UnreadColumns)}";
        return new InputException(NameOf(result.Options.Inputs), $"no usable position{reasons}. {cure}{unread}");
    }

    public static IEnumerable<string> Warnings(ImportResult result, long repeatedHourStamps)
    {
        var cleaning = result.Cleaning;
        foreach (var entry in result.Entries())
        {
            if (Faults.Contains(entry.Outcome) && entry.Lines * 20 > result.Lines)
            {
                yield return $"Many lines were dropped: {Summary(entry)}.";
            }
        }

        if (cleaning.Gaps * 4 > result.Positions)
        {
            yield return Text(
                $"The reports are sparse: {100.0 * cleaning.Gaps / result.Positions:0}% of steps are longer than --max-gap, ")
                + "and no ship is followed across those. Raise --max-gap if straight lines between them will do.";
        }

        if (cleaning.SpeedsRepaired * 5 > result.Positions)
        {
            yield return Text(
                $"{100.0 * cleaning.SpeedsRepaired / result.Positions:0}% of speeds disagreed with the positions and were ")
                + "replaced. Check that speeds are in knots and times are right.";
        }
        else if (cleaning.StepsUnderWay >= 10 && cleaning.StepsAtReportedSpeed * 3 < cleaning.StepsUnderWay)
        {
            yield return "Most speeds of ships under way disagree with their positions. Check the times, and state the unit if "
                + "it is not knots, as in --columns sog=:m/s.";
        }

        if (cleaning.PositionsSpread > 0)
        {
            yield return Text($"The stamps have no seconds, so {cleaning.PositionsSpread:N0} positions that share a minute with ")
                + "another of their ship were spread evenly over it. Times, and so distances between ships, are approximate.";
        }

        if (cleaning.PositionsAtOneTime * 20 > result.Positions)
        {
            yield return Text($"{cleaning.PositionsAtOneTime:N0} positions were dropped as duplicates though they differ from ")
                + "their ship's other position at that time. The stamps may be too coarse, or a clock may have stood still.";
        }

        if (cleaning.SharedMmsis.Count > 0)
        {
            yield return $"Several ships share the MMSI {string.Join(", ", cleaning.SharedMmsis.Take(5))}"
                + $"{(cleaning.SharedMmsis.Count > 5 ? " and others" : "")}. "
                + "Each has its own tracks, but they share names and sizes.";
        }

        if (repeatedHourStamps > 0)
        {
            yield return Text($"{repeatedHourStamps:N0} stamps fall in the hour that the clock change repeats, ")
                + "and were placed by their order.";
        }
    }

    private static string NameOf(IReadOnlyList<string> inputs) =>
        inputs is ["-"] ? "standard input" : inputs.Count == 1 ? inputs[0] : $"{inputs[0]} and the other inputs";

    private static string Summary(LedgerEntry entry) =>
        Text($"{entry.Lines:N0} as {entry.Outcome.Describe().Name}, first {entry.Examples[0]}");

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
