using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Simulation.Settings;
using static System.FormattableString;

namespace CollisionRisk.Scenarios;

/// <summary>Readings of visibility, current or both, from a table. Each holds until the next.</summary>
/// <param name="Source">The file.</param>
/// <param name="Visibility">Null where it has none.</param>
/// <param name="Current">
/// Null where it has none. Positive in the waterway's first direction, where the slice's factor is 1.
/// </param>
internal sealed record RecordedWeather(
    string Source, IReadOnlyList<(double TimeS, double VisibilityM)>? Visibility,
    IReadOnlyList<(double TimeS, double ForwardMps)>? Current)
{
    private const string Time = "time|timestamp|datetime|time_utc|timestamp_utc|datetime_utc|date_time|date";
    private const double StaleS = Units.SecondsPerDay;

    public static RecordedWeather Read(string source, Waterway waterway)
    {
        var table = SourceTable.Read(source, Time);
        var timesS = CsvTimes.Read(table, Time, waterway.TimeZone);
        List<(double, double)>? Series(string column, double least, double most, double unit)
        {
            List<(double, double)> readings =
            [
                .. from row in table.Rows.Index()
                   let value = row.Item.OptionalNumber(column)
                   where value is not null
                   orderby timesS[row.Index]
                   select value >= least && value <= most
                       ? (timesS[row.Index], value.Value * unit)
                       : throw row.Item.Problem(
                           column, Invariant($"expected a number from {least} to {most} {table.Find(column).Wanted!.Name}")),
            ];
            return readings.Count > 0 ? readings : null;
        }

        var weather = new RecordedWeather(
            source,
            Series("visibility_m", 0, 500_000, 1),
            Series("current_kn|current_speed_kn", -15, 15, Units.MetresPerSecondPerKnot));
        string? HeaderLike(string start) =>
            table.Headers.FirstOrDefault(header => Spelling.Key(header).StartsWith(start, StringComparison.Ordinal)
                && !table.Said.Ignored.Contains(Glossary.Fold(header)));
        var unread = (weather.Visibility is null ? HeaderLike("vis") : null)
            ?? (weather.Current is null ? HeaderLike("current") : null);
        return unread is null && weather is not { Visibility: null, Current: null } ? weather : throw new InputException(
            source,
            table.HeaderLine,
            (unread is null ? "" : $"column '{Spelling.Shorten(unread)}' is empty, or names no unit; ")
                + $"expected readings under visibility_m or current_kn, or in another unit; it has "
                + $"{TableHeader.Listed(table.Headers)}. "
                + $"To say what a column holds, write a line such as 'visibility_m: HEADER' in {table.Said.Path}");
    }

    public WeatherSettings Over(WeatherSettings weather) =>
        weather with { RecordedVisibility = Visibility, RecordedCurrent = Current };

    /// <summary>Throws if the readings are of another time altogether, and says so if they cover only a part.</summary>
    public List<string> WarningsFor(IReadOnlyList<Period> observed)
    {
        double[] timesS = [.. (Visibility ?? []).Concat(Current ?? []).Select(reading => reading.Item1)];
        var (read, wanted) = (new Period(timesS.Min(), timesS.Max() + StaleS), new Period(observed[0].StartS, observed[^1].EndS));
        static string Show(double fromS, double toS) =>
            Invariant($"from {Units.ToUtc(fromS):yyyy-MM-dd HH:mm} to {Units.ToUtc(toS):yyyy-MM-dd HH:mm} UTC");
        var spans = $"readings run {Show(timesS.Min(), timesS.Max())}, and the recording {Show(wanted.StartS, wanted.EndS)}";
        return read.OverlapS(wanted) == 0
            ? throw new InputException(Source, $"the {spans}; give the weather of the recorded days")
            : read.StartS > wanted.StartS + Units.SecondsPerHour || read.EndS < wanted.EndS
                ? [$"The weather {spans}. Before the first, visibility is clear and the current is as first read; the last holds "
                    + "to the end."]
                : [];
    }
}
