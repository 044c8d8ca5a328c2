using System.CommandLine;
using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.TrackRisk;

/// <summary>Settles when the receiver worked, for every command that gives a rate: as the user states, or by evidence.</summary>
internal sealed class CoveredOption
{
    private const double DayS = Units.SecondsPerDay;
    private const double LongestS = 100 * Units.SecondsPerYear;

    private static readonly string[] Stamps = ["yyyy-M-d'T'H:mmK", "yyyy-M-d'T'H:mm:ssK", "yyyy-M-d H:mmK", "yyyy-M-d H:mm:ssK"];

    public Option<string> Option { get; } = new("--covered")
    {
        Description = "When the receiver worked, in UTC: all, heard, 120h, 06:00-22:00 daily, or FROM/TO,... "
            + "Default: a silence is an outage only on evidence.",
        HelpName = "TIMES",
    };

    /// <summary>Reads the tracks once if they have silences to judge, and prints what was decided.</summary>
    public CoveredSource Apply(CommandContext context, ITrackSource tracks)
    {
        var covered = context.Get(Option) is { } text && tracks.ObservedPeriods.Count > 0
            ? CoveredSource.Stated(tracks, Parse(text.Trim(), tracks.ObservedPeriods))
            : CoveredSource.Judged(new WatchedSource(tracks, 1, _ => { }, context.Interruption));
        context.Say(covered.Account is { } account ? [account] : []);
        return covered;
    }

    private List<Period> Parse(string text, IReadOnlyList<Period> heard)
    {
        List<Period> covered = Spelling.Key(text) switch
        {
            "all" => CoveredSource.Without(heard, []),
            "heard" => [.. heard],
            _ when Quantity.Duration.TryParse(text, out var totalS) is null => Lasting(totalS, heard),
            _ => Period.Union(text.Split(',', StringSplitOptions.TrimEntries).SelectMany(part => Periods(part, heard))),
        };
        return covered.Exists(period => heard.Any(each => each.OverlapS(period) > 0)) ? covered : throw Refusal(
            $"nothing was heard then; the recording runs from {Utc(heard[0].StartS)} to {Utc(heard[^1].EndS)} UTC");
    }

    // What is short of the recording's span comes out of its longest silences, and what is over follows its end.
    private List<Period> Lasting(double totalS, IReadOnlyList<Period> heard)
    {
        var (heardS, spareS) = (heard.Sum(period => period.DurationS), heard[^1].EndS - heard[0].StartS - totalS);
        if (totalS < heardS - Units.SecondsPerMinute || totalS > LongestS)
        {
            throw Refusal(FormattableString.Invariant(
                $"expected from the {heardS / Units.SecondsPerHour:0.##} h in which messages were heard up to 100 years"));
        }

        List<Period> outages = [];
        foreach (var silence in Silences.Between(heard).OrderByDescending(each => each.DurationS).TakeWhile(_ => spareS > 0))
        {
            outages.Add(silence with { EndS = Math.Min(silence.EndS, silence.StartS + spareS) });
            spareS -= outages[^1].DurationS;
        }

        var covered = CoveredSource.Without(heard, [.. outages.OrderBy(outage => outage.StartS)]);
        covered[^1] = covered[^1] with { EndS = covered[^1].EndS - Math.Min(0, spareS) };
        return covered;
    }

    private IEnumerable<Period> Periods(string text, IReadOnlyList<Period> heard)
    {
        if (text.Split('-') is [var opens, var closes] && ClockS(opens) is { } opensS && ClockS(closes) is { } closesS)
        {
            var firstDay = (int)Math.Floor(heard[0].StartS / DayS) - 1;
            return Enumerable.Range(firstDay, (int)(heard[^1].EndS / DayS) - firstDay + 1)
                .Select(day => new Period((day * DayS) + opensS, (day * DayS) + closesS + (closesS <= opensS ? DayS : 0)))
                .Where(period => period.EndS > heard[0].StartS + 1 && period.StartS < heard[^1].EndS - 1);
        }

        var ends = text.Split('/', StringSplitOptions.TrimEntries);
        return ends.Length > 2 || Moment(ends[0]) is not { } first || Moment(ends[^1]) is not { } last
            ? throw Refusal("expected all, heard, a time such as 120h, daily hours such as 06:00-22:00, or periods such as "
                + $"2024-06-03/2024-06-07 or 2024-06-03T08:00/2024-06-03T17:00, found '{Spelling.Shorten(text)}'")
            : last.EndS <= first.StartS || last.EndS - first.StartS > LongestS
                ? throw Refusal($"'{text}' must end after it starts, and within 100 years")
                : [new Period(first.StartS, last.EndS)];
    }

    private static double? ClockS(string text) => text.Trim() == "24:00" ? DayS
        : TimeOnly.TryParseExact(text.Trim(), "H:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time.ToTimeSpan().TotalSeconds
            : null;

    // A date stands for the whole of its day.
    private static Period? Moment(string text)
    {
        var (culture, utc) = (CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
        var isDate = DateTimeOffset.TryParseExact(text, "yyyy-M-d", culture, utc, out var time);
        return isDate || DateTimeOffset.TryParseExact(text, Stamps, culture, utc, out time)
            ? new Period(time.ToUnixTimeSeconds(), time.ToUnixTimeSeconds() + (isDate ? DayS : 0))
            : null;
    }

    private static string Utc(double timeS) => Units.ToUtc(timeS).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private InputException Refusal(string cause) => new(Option.Name, cause);
}
