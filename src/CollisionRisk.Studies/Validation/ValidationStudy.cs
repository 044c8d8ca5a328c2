using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Studies.Runs;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Studies.Validation;

/// <summary>A recording set against simulated periods of the same length and dates.</summary>
internal sealed class ValidationStudy
{
    // Far from the replications of runs and of calibration, so that a scenario is never judged against its own tracks.
    private const int FirstReplication = 1 << 29;

    private readonly List<double[]> _simulated = [];

    /// <param name="input">The recording, sorted by the scenario's waterway.</param>
    /// <param name="scenario">What is judged.</param>
    /// <param name="periods">How many to simulate. By default, fewer for a larger recording.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    public ValidationStudy(RecordedTraffic input, Scenario scenario, int? periods, RunOptions options)
    {
        input.RequireEnough("validate a scenario", fewestTransits: 5, fewestHours: 3);
        (Input, Scenario, FittedDays) = (input, scenario, input.DaysFittedBy(scenario));
        (DayToDay, CarriesItsTraffic) = (DayToDayOf(scenario), ScenarioFit.CarriesItsTraffic(scenario.Settings));
        WindowS = OpposingTraffic.In(input.Source, input.Recording.Waterway).IsKeptApart ? WindowOf(input.Recording) : null;
        var recorded = Measures.Of(input.Source, input.Recording, options.Threads, options.Cancellation, WindowS);

        // Rules that are full let the same ships through however many come, so only the arrivals show too much traffic.
        recorded.AddRange(CarriesItsTraffic ? [] : [(new Measure(Measures.Arrivals), input.Recording.Counted.Count)]);
        var count = periods ?? DefaultPeriods(input.Recording);
        var onPeriod = options.DayCounter(count);
        OrderedParallel.Run(
            count,
            Math.Min(options.Threads, MostAtOnce(input.Recording)),
            index =>
            {
                var random = RandomStream.For(scenario.Settings.Run.Seed, FirstReplication + index).Branch("plausible");
                var settings = DayToDay is null
                    ? scenario.Settings
                    : PlausibleScenario.Draw(scenario.Settings, DayToDay, input.Recording.ObservedDays, random);
                var tracks = new SimulatedRecording(settings, input.Recording.Observed, FirstReplication + index,
                    options.Cancellation);
                var threads = Math.Max(1, options.Threads / MostAtOnce(input.Recording));
                var values = Measures.Of(tracks, Recording.Of(tracks, input.Recording.Waterway), threads, options.Cancellation,
                    WindowS);
                onPeriod(1);
                return values.Select(each => each.Value).Concat(CarriesItsTraffic ? [] : [tracks.CountArrivals()]).ToArray();
            },
            (_, values) => _simulated.Add(values));
        Judged = [.. recorded.Select((each, i) =>
            JudgedMeasure.Of(each.Measure, each.Value, _simulated.Select(values => values[i])))];
        Misses = [.. Judged.Where(each => each.IsInRange == false).OrderBy(each => each.Measure.Sector is not null)
            .ThenByDescending(each => each.Distance)];
        ChanceOfAsManyMisses = ChanceOfMisses();
    }

    public RecordedTraffic Input { get; }

    public Scenario Scenario { get; }

    /// <summary>The days of the recording that the scenario was fitted on, on which agreement is no evidence.</summary>
    public IReadOnlyList<RecordedDay> FittedDays { get; }

    /// <summary>
    /// What the ranges allow for beyond chance. Null for a scenario that was not fitted, whose values count as exact.
    /// </summary>
    public DayToDay? DayToDay { get; }

    public bool CarriesItsTraffic { get; }

    /// <summary>In which candidates are counted, where the recorded traffic goes one way at a time.</summary>
    public double? WindowS { get; }

    public int Periods => _simulated.Count;

    public IReadOnlyList<JudgedMeasure> Judged { get; }

    /// <summary>Those of the whole waterway first, and the furthest out first.</summary>
    public IReadOnlyList<JudgedMeasure> Misses { get; }

    public int Compared => Judged.Count(each => each.IsInRange is not null);

    public double ShareInRange => 1 - ((double)Misses.Count / Compared);

    /// <summary>Wide ranges hold anything, so this stands beside the share in range.</summary>
    public double MedianWidthFactor => Judged.Where(each => each.IsInRange is not null).Select(each => each.WidthFactor).Median();

    public double MeanLogIntervalScore =>
        Judged.Where(each => each.IsInRange is not null).Select(each => each.LogIntervalScore).Mean();

    /// <summary>
    /// How often a period of the scenario itself misses as many. Measures move together, so this is no binomial tail.
    /// </summary>
    public double ChanceOfAsManyMisses { get; }

    /// <summary>Whether the recording could not show even that traffic was half, or twice, what the scenario says.</summary>
    public bool IsTooShort => Judged.Any(each => each is { Measure.Kind: Measures.Transits, Verdict: Verdict.TooShortToTell })
        || 2 * Judged.Count(each => each.Verdict == Verdict.TooShortToTell) > Compared;

    // A longer window than the least headway would pair ships that keep their distance in one lane.
    private static double WindowOf(Recording recording) => Math.Floor(Math.Clamp(
        Directions.Both.SelectMany(direction => recording.Headways(recording.Entering(direction)))
            .Select(headway => headway.DurationS).DefaultIfEmpty(OpposingTraffic.WindowS).Min(),
        Units.SecondsPerMinute,
        OpposingTraffic.WindowS));

    // Version 0.1.0 wrote no day_to_day, but a mark for each day that it fitted on.
    private static DayToDay? DayToDayOf(Scenario scenario) =>
        scenario.Tree.Root[DayToDayFields.Key] is { } section ? DayToDayFields.DayToDay.ReadOrThrow(section)
        : scenario.FittedOnS.Count > 0
            ? DayToDay.Assumed(scenario.FittedOnS.Count, scenario.Settings.Weather.Current.MeanForwardMps)
        : null;

    private static double SailedHours(Recording recording) =>
        (recording.Transits.Sum(ship => ship.ExitS - ship.EntryS) + recording.LocalTrips.Sum(trip => trip.DurationS))
            / Units.SecondsPerHour;

    // 39 and 79 put the 2.5% points exactly on the first and second rank.
    private static int DefaultPeriods(Recording recording) =>
        SailedHours(recording) switch { < 300 => 79, < 5000 => 39, _ => 19 };

    // Each period holds its own field of densities, so memory would otherwise grow with the number of cores.
    private static int MostAtOnce(Recording recording) => (int)Math.Clamp(40_000 / SailedHours(recording), 2, 1024);

    private double ChanceOfMisses()
    {
        var sample = Math.Min(Periods, 200);
        var asBad = Enumerable.Range(0, sample).Count(period => Misses.Count <= Judged.Index().Count(each => JudgedMeasure.Of(
            each.Item.Measure,
            _simulated[period][each.Index],
            _simulated.Where((_, other) => other != period).Select(values => values[each.Index])
                .Append(each.Item.Recorded)).IsInRange == false));
        return (asBad + 1.0) / (sample + 1);
    }
}

/// <summary>All that <c>ais validate</c> found. <c>HoldOut</c> is null where the scenario was given.</summary>
internal sealed record ValidationOutcome(ValidationStudy Study, HoldOut? HoldOut, IReadOnlyList<SectorCollisions> Collisions);
