using CollisionRisk.Files.Times;
using NodaTime;

namespace CollisionRisk.Files;

/// <summary>A column of instants in any usual spelling. Whether dates are day-first is settled from the whole column.</summary>
internal static class CsvTimes
{
    private const string Date = "date";

    /// <summary>
    /// Gives Unix seconds. A time with no zone of its own is on the clock of <paramref name="zone"/>, unless its header says UTC.
    /// </summary>
    public static double[] Read(CsvTable table, string column, DateTimeZone zone)
    {
        var hasDates = table.Has(Date) && table.IndexOf(Date) != table.IndexOf(column);
        string TextOf(CsvRow row) =>
            (hasDates && row.Text(column) is [_, ':', ..] or [_, _, ':', ..] ? row.Text(Date) + " " : "") + row.Text(column);

        var survey = new StampParser(DateOrder.Unknown, takesAnyYear: true);
        foreach (var row in table.Rows)
        {
            survey.ParseTyped(TextOf(row));
        }

        var stamps = new StampParser(survey.ShownOrder, takesAnyYear: true);
        var isUtc = Spelling.Key(table.Headers[table.IndexOf(column)]).Contains("utc", StringComparison.Ordinal);
        var clock = new LocalClock(isUtc ? DateTimeZone.Utc : zone);
        return [.. table.Rows.Select(row => ToUnixTimeMs(row, TextOf(row)) / 1000.0)];

        long ToUnixTimeMs(CsvRow row, string text) => stamps.ParseTyped(text) switch
        {
            { Kind: StampKind.Utc } utc => utc.TimeMs,
            { Kind: StampKind.Local } local => clock.TryToUtc(local.TimeMs, out var utcMs) ? utcMs : throw row.Problem(
                column, $"the clocks of {zone.Id} skipped '{text}'; if the times are UTC, head the column 'time_utc'"),
            { Kind: StampKind.OtherDateOrder } => throw row.Problem(
                column,
                $"'{Spelling.Shorten(text)}' is ambiguous: "
                + (survey.ShownOrder == DateOrder.Unknown
                    ? "the day or the month could come first"
                    : "some dates put the day first and some the month")
                + "; write dates like 2025-10-01"),
            _ => throw row.Problem(column, $"expected a time such as 2025-10-01 06:30, found '{Spelling.Shorten(text)}'"),
        };
    }
}
