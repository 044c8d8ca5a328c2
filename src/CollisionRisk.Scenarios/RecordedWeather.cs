using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Simulation.Settings;
using static System.FormattableString;

namespace CollisionRisk.Scenarios;

/// <summary>Readings of visibility, current or both, from a CSV file. Each holds until the next.</summary>
/// <param name="Source">The file.</param>
/// <param name="Visibility">Null where it has none.</param>
/// <param name="Current">
/// Null where it has none. Positive in the waterway's first direction, where the slice's factor is 1.
/// </param>
internal sealed record RecordedWeather(
    string Source, IReadOnlyList<(double TimeS, double VisibilityM)>? Visibility,
    IReadOnlyList<(double TimeS, double ForwardMps)>? Current)
{
    private const string Time = "time|timestamp|datetime|time_utc|timestamp_utc|datetime_utc|date";
    private const double StaleS = Units.SecondsPerDay;

    public static RecordedWeather Read(string source, Waterway waterway)
    {
        var table = SourceTable.Read(source, Time);
        var timesS = CsvTimes.Read(table, Time, waterway.TimeZone);
        List<(double, double)>? Series(double least, double most, params (string Column, double Unit)[] columns)
        {
            var given = Array.FindAll(columns, each => table.Has(each.Column));
            if (given.Length > 1)
            {
                throw new InputException(
                    source, table.HeaderLine, $"give either '{given[0].Column}' or '{given[1].Column}', not both");
            }

            List<(double, double)> readings =
            [
                .. from each in given
                   from row in table.Rows.Index()
                   let value = row.Item.OptionalNumber(each.Column) * each.Unit
                   where value is not null
                   orderby timesS[row.Index]
                   select value >= least && value <= most
                       ? (timesS[row.Index], value.Value)
                       : throw row.Item.Problem(
                           each.Column, Invariant($"expected a number from {least / each.Unit:0.#} to {most / each.Unit:0.#}")),
            ];
            return readings.Count > 0 ? readings : null;
        }

        const double Knot = Units.MetresPerSecondPerKnot;
        var weather = new RecordedWeather(
            source,
            Series(0, 500_000, ("visibility_m", 1), ("visibility_km", 1000), ("visibility_nm", Units.MetresPerNauticalMile)),
            Series(-15 * Knot, 15 * Knot, ("current_kn", Knot), ("current_mps", 1)));
        string? HeaderLike(string start) =>
            table.Headers.FirstOrDefault(header => Spelling.Key(header).StartsWith(start, StringComparison.Ordinal));
        var unread = (weather.Visibility is null ? HeaderLike("vis") : null)
            ?? (weather.Current is null ? HeaderLike("current") : null);
        return unread is null && weather is not { Visibility: null, Current: null } ? weather : throw new InputException(
            source,
            table.HeaderLine,
            (unread is null ? "" : $"column '{Spelling.Shorten(unread)}' is empty, or names no unit; ")
                + "expected readings under visibility_m, visibility_km or visibility_nm, or under current_kn or current_mps");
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
