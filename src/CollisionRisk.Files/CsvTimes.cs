using System.Globalization;
using CollisionRisk.Files.Times;
using NodaTime;

namespace CollisionRisk.Files;

/// <summary>A column of instants in any usual spelling. Whether dates are day-first is settled from the whole column.</summary>
internal static class CsvTimes
{
    private const string Date = "date|arrival_date";

    /// <summary>
    /// Gives Unix seconds. A time with no zone of its own is on the clock of <paramref name="zone"/>, unless the table gives one.
    /// </summary>
    public static double[] Read(CsvTable table, string column, DateTimeZone zone)
    {
        static bool IsTimeOfDay(string text) => text is [_, ':', ..] or [_, _, ':', ..];
        var hasDates = table.Rows.Any(row => IsTimeOfDay(row.Text(column))) && table.Has(Date)
            && table.IndexOf(Date) != table.IndexOf(column);
        string TextOf(CsvRow row) =>
            (hasDates && IsTimeOfDay(row.Text(column)) ? row.Text(Date) + " " : "") + row.Text(column);

        var survey = new StampParser(DateOrder.Unknown, takesAnyYear: true);
        foreach (var row in table.Rows)
        {
            survey.ParseTyped(TextOf(row));
        }

        var order = table.Said.DateOrder == DateOrder.Unknown ? survey.ShownOrder : table.Said.DateOrder;
        var stamps = new StampParser(order, takesAnyYear: true);
        zone = table.Said.TimeZone ?? ZoneIn(table.Headers[table.IndexOf(column)]) ?? zone;
        var clock = new LocalClock(zone);
        return [.. table.Rows.Select(row => ToUnixTimeMs(row, TextOf(row)) / 1000.0)];

        long ToUnixTimeMs(CsvRow row, string text) => stamps.ParseTyped(text) switch
        {
            { Kind: StampKind.Utc } utc => utc.TimeMs,
            { Kind: StampKind.Local } local => clock.TryToUtc(local.TimeMs, out var utcMs) ? utcMs : throw row.Problem(
                column, $"the clocks of {zone.Id} skipped '{text}'; if the times are UTC, head the column 'time_utc'"),
            { Kind: StampKind.OtherDateOrder } => throw row.Problem(
                column,
                $"'{Spelling.Shorten(text)}' is ambiguous: "
                + (order == DateOrder.Unknown
                    ? "the day or the month could come first"
                    : "some dates put the day first and some the month")
                + $"; write dates like 2025-10-01, or 'dates: day_first' or 'dates: month_first' in {table.Said.Path}"),
            _ => throw row.Problem(column, $"expected a time such as 2025-10-01 06:30, found '{Spelling.Shorten(text)}'"),
        };
    }

    private static DateTimeZone? ZoneIn(string header)
    {
        if (TableHeader.Zone().Match(header) is not { Success: true, Groups: var parts })
        {
            return Spelling.Key(header).Contains("utc", StringComparison.Ordinal) ? DateTimeZone.Utc : null;
        }

        int Part(string name) => parts[name].Success ? int.Parse(parts[name].Value, CultureInfo.InvariantCulture) : 0;
        var minutes = (60 * Part("hours")) + (parts["hours"].Value.StartsWith('-') ? -Part("minutes") : Part("minutes"));
        return DateTimeZone.ForOffset(Offset.FromSeconds(60 * minutes));
    }
}
