using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Checks;
using static System.FormattableString;
using Instant = NodaTime.Instant;

namespace CollisionRisk.Studies.Fitting;

/// <summary>A day on the waterway's clock.</summary>
internal sealed record RecordedDay(DateOnly Date, Period Period);

/// <summary>
/// A recording as <c>ais fit</c>, <c>replay</c> and <c>validate</c> take it: read, and refused if it is of no use.
/// </summary>
internal sealed class RecordedTraffic
{
    private const double SameMarkS = 0.5;
    private const int MostClosuresNamed = 3;

    private readonly string _waterwayName;

    /// <param name="source">Read once.</param>
    /// <param name="waterway">Its gates and slices.</param>
    /// <param name="waterwayName">What to call it in messages, such as the path of its file or scenario.</param>
    public RecordedTraffic(ITrackSource source, Waterway waterway, string waterwayName)
    {
        (Source, _waterwayName, Recording) = (source, waterwayName, Recording.Of(source, waterway));
        Recording.Census.RequireTraffic(source.Name, LegStream.DefaultMinSpeedKn);
        if (!Recording.Census.HasTrafficInSectors)
        {
            var cause = GateDiagnosis.NoTraffic(source, waterway, waterwayName, LegStream.DefaultMinSpeedKn).Problems[0].Cause;
            throw new InputException(
                waterwayName,
                $"{cause} If this file is for another waterway, draw gates across the recorded traffic and run 'ais fit'.");
        }

        Days = DaysOf(Source.ObservedPeriods, waterway);
    }

    public ITrackSource Source { get; }

    public Recording Recording { get; }

    /// <summary>Those that were left out of the time observed.</summary>
    public IReadOnlyList<SeenClosure> Closures { get; private init; } = [];

    /// <summary>Those on which anything was observed.</summary>
    public IReadOnlyList<RecordedDay> Days { get; }

    /// <summary>From midnight before the recording to its end.</summary>
    public Period Span => new(Days[0].Period.StartS, Recording.Observed[^1].EndS);

    public IEnumerable<string> Warnings
    {
        get
        {
            foreach (var fold in WaterwayLayout.Folds(Recording.Waterway))
            {
                yield return fold;
            }

            foreach (var (closed, missing, recoveredS) in Closures.Take(MostClosuresNamed))
            {
                yield return Invariant($"The waterway seems closed from {Units.ToUtc(closed.StartS):yyyy-MM-dd HH:mm} UTC for ")
                    + Invariant($"{closed.DurationS / Units.SecondsPerHour:0.#} h: no ship got through, where other days ")
                    + Invariant($"bring {missing:0}. That time is left out")
                    + (recoveredS > closed.EndS
                        ? Invariant($", with the {(recoveredS - closed.EndS) / Units.SecondsPerHour:0.#} h of its backlog.")
                        : ".");
            }

            if (Closures.Count > MostClosuresNamed)
            {
                yield return Invariant(
                    $"{Closures.Count} closures are left out in all. If they recur, write them under vts.closures.");
            }

            if (Recording.Census.EstimatedSizeShare > 0.25)
            {
                yield return Invariant($"{Recording.Census.EstimatedSizeShare * 100:0}% of the ships do not report their size.");
            }
        }
    }

    private static List<RecordedDay> DaysOf(IReadOnlyList<Period> observed, Waterway waterway)
    {
        NodaTime.LocalDate DateOf(double timeS) =>
            Instant.FromUnixTimeSeconds((long)Math.Floor(timeS)).InZone(waterway.TimeZone).Date;
        double StartS(NodaTime.LocalDate date) => waterway.TimeZone.AtStartOfDay(date).ToInstant().ToUnixTimeSeconds();
        return [.. observed.SelectMany(period =>
            new NodaTime.DateInterval(DateOf(period.StartS), DateOf(Math.Max(period.StartS, period.EndS - 1))))
            .Distinct().Select(date => new RecordedDay(date.ToDateOnly(), new Period(StartS(date), StartS(date.PlusDays(1)))))];
    }

    /// <summary>
    /// The usual traffic: the same without any closure and its backlog. Reads the source again if there is one.
    /// </summary>
    public RecordedTraffic WithoutClosures() => Closures.Count == 0 && SeenClosure.In(Recording) is { Count: > 0 } closures
        ? new RecordedTraffic(
            new PartOfSource(Source, Period.Except(Recording.Observed, closures.Select(closure => closure.Disturbed))),
            Recording.Waterway,
            _waterwayName)
        {
            Closures = closures,
        }
        : this;

    /// <summary>When the day's median ship passed the middle, by which the day can be known again.</summary>
    public double? MarkOf(RecordedDay day) =>
        Recording.Counted.Where(ship => ship.IsWhole && day.Period.Contains(ship.MiddleS)).ToArray() is { Length: > 0 } ships
            ? ships[ships.Length / 2].MiddleS
            : null;

    /// <summary>The days of this recording that the scenario was fitted on.</summary>
    public List<RecordedDay> DaysFittedBy(Scenario scenario)
    {
        double[] foundS =
            [.. scenario.FittedOnS.Where(markS => Recording.Transits.Any(ship => Math.Abs(ship.MiddleS - markS) < SameMarkS))];
        return [.. Days.Where(day => foundS.Any(day.Period.Contains))];
    }

    /// <param name="purpose">Completes "too little to...".</param>
    /// <param name="fewestTransits">Of ships that passed both end gates.</param>
    /// <param name="fewestHours">Observed.</param>
    public void RequireEnough(string purpose, int fewestTransits, double fewestHours)
    {
        var (whole, hours) = (Recording.Counted.Count(ship => ship.IsWhole), Recording.ObservedS / Units.SecondsPerHour);
        var enough = Invariant($"To {purpose} takes at least {fewestTransits} whole transit{(fewestTransits > 1 ? "s" : "")}")
            + (fewestHours > 0 ? Invariant($" and {fewestHours} hours.") : ".");
        if (whole == 0)
        {
            var busiest = Recording.GateRuns.CountBy(run => run)
                .OrderByDescending(run => run.Value * (run.Key.LastGate - run.Key.FirstGate)).ToList();
            throw new InputException(_waterwayName,
                Invariant($"no ship passes the whole waterway, from gate 1 to gate {Recording.Waterway.Gates.Count}, ")
                + Invariant($"in the {hours:0.#} hours of {Source.Name}. {enough} ")
                + (busiest is [var (run, count), ..]
                    ? Invariant($"{count} pass from gate {run.FirstGate} to gate {run.LastGate} or back: ")
                        + "keep only those gates, or record for longer."
                    : "No ship passes even two gates: check that they span the fairway, or record for longer."));
        }

        if (whole < fewestTransits || hours < fewestHours)
        {
            var neededHours = Math.Ceiling(Math.Max(fewestHours, hours * fewestTransits / whole));
            throw new InputException(
                Source.Name, Invariant($"too little data: {whole} whole transit{(whole > 1 ? "s" : "")} in {hours:0.#} hours. ")
                + Invariant($"{enough} At this rate, record for about {neededHours} hours or more."));
        }

        if (!Recording.Transits.Any(ship => ship.SpeedsMps.Any(double.IsFinite)))
        {
            throw new InputException(
                Source.Name, "no ship was timed under way over a whole slice; use more slices, or wider gates");
        }
    }
}
