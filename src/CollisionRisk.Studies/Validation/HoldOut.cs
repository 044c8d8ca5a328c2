using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Studies.Fitting;
using static System.FormattableString;

namespace CollisionRisk.Studies.Validation;

/// <summary>A recording's days, split into those to fit on and those to judge on.</summary>
internal sealed record HoldOut(IReadOnlyList<RecordedDay> Fitted, IReadOnlyList<RecordedDay> Judged)
{
    private const string Option = "--hold-out";

    /// <param name="choice">
    /// Dates with commas between them, or a number of last days. Null is the last third of the time observed.
    /// </param>
    /// <param name="whole">The recording.</param>
    public static HoldOut Of(string? choice, RecordedTraffic whole)
    {
        var (source, days) = (whole.Source, whole.Days.ToList());
        double ObservedS(IEnumerable<RecordedDay> some) => some.Sum(day => source.ObservedPeriods.Sum(day.Period.OverlapS));
        var lastDays = choice is null
            ? Enumerable.Range(1, Math.Max(1, days.Count - 1))
                .MinBy(count => Math.Abs(ObservedS(days.TakeLast(count)) - (ObservedS(days) / 3)))
            : int.TryParse(choice, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : (int?)null;
        List<RecordedDay> judged =
            [.. lastDays is { } last ? days.TakeLast(last) : choice!.Split(',').Select(text => Find(text.Trim(), days))];
        return judged.Count > 0 && days.Except(judged).Any()
            ? new HoldOut([.. days.Except(judged)], [.. days.Intersect(judged)])
            : throw new InputException(
                Option, $"it takes at least one day to fit on and one to judge on, and {source.Name} covers {Describe(days)}");
    }

    /// <summary>Days in a row are one period, so that no track is cut at their midnights.</summary>
    public static ITrackSource PartOf(ITrackSource source, IReadOnlyList<RecordedDay> days) =>
        new PartOfSource(source, Period.Union(days.Select(day => day.Period))) { Name = $"{source.Name} ({Describe(days)})" };

    public static string Describe(IReadOnlyList<RecordedDay> days) => days.Count switch
    {
        0 => "no day",
        <= 3 => string.Join(", ", days.Select(day => Invariant($"{day.Date:yyyy-MM-dd}"))),
        _ => Invariant($"{days.Count} days from {days[0].Date:yyyy-MM-dd} to {days[^1].Date:yyyy-MM-dd}"),
    };

    private static RecordedDay Find(string text, List<RecordedDay> days) =>
        !DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? throw new InputException(
                Option, $"expected a number of days, or dates such as 2025-10-01, found '{Spelling.Shorten(text)}'")
            : days.Find(day => day.Date == date)
                ?? throw new InputException(Option, $"nothing was recorded on {text}; there is {Describe(days)}");
}
