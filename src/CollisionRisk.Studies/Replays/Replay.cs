using CollisionRisk.Domain;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Studies.Runs;
using static System.FormattableString;

namespace CollisionRisk.Studies.Replays;

/// <summary>
/// The recorded ships as they sailed, and as other rules would have scheduled them. Within a replication all share their
/// weather, local traffic and pilots, so that differences between them are paired.
/// </summary>
internal sealed class Replay
{
    public const string AsSailedName = "as-sailed";

    // Other rules may hold ships until after the recording has ended.
    private const double ClearingDays = 3;

    // A replay's draws are its own, so that tracks from a run with the same seed do not meet that run's weather again.
    private const long OwnSeeds = 1L << 40;

    private readonly SliceHourLog _hours = new();
    private readonly RecordedFleet _fleet;
    private readonly string[] _unused;
    private readonly RecordedWeather? _weather;

    /// <param name="input">The recording, sorted by the scenario's waterway.</param>
    /// <param name="calibrated">Gives the risk model, the weather, and what AIS does not show of the ships.</param>
    /// <param name="rules">Scenarios of the same waterway, whose classes, VTS, transit and local traffic are used.</param>
    /// <param name="weather">Stands in for the scenario's, where given.</param>
    public Replay(RecordedTraffic input, Scenario calibrated, IReadOnlyList<Scenario> rules, RecordedWeather? weather)
    {
        (Input, _weather) = (input, weather);
        var own = calibrated.Settings;
        own = own with { Weather = weather?.Over(own.Weather) ?? own.Weather };
        _fleet = new RecordedFleet(input, own);
        var settings = own with
        {
            // The streams bring no ships, and stay for their lanes.
            Traffic = new TrafficSettings([.. own.Traffic.Streams.Select(stream => stream with { PerYear = 0 })], [], 1),
            Run = own.Run with
            {
                Seed = own.Run.Seed ^ OwnSeeds,
                StartS = input.Span.StartS,
                Days = (input.Span.DurationS / Units.SecondsPerDay) + ClearingDays,
                WarmUpS = Math.Max(own.Run.WarmUpS, Units.SecondsPerDay),
                ObservedDays = input.Recording.ObservedDays,
            },
        };
        AsSailed = new RunResult(calibrated with { Name = AsSailedName, Settings = settings });
        var busiest = input.Days.MaxBy(day => input.Recording.Counted.Count(ship => day.Period.Contains(ship.MiddleS)))!;
        var fromBusiest = settings with { Run = settings.Run with { StartS = busiest.Period.StartS } };
        BusiestDay = [.. Enumerable.Range(0, 1 + rules.Count).Select(_ => new DayLog(fromBusiest))];
        WhatIfs = [.. rules.Select(other => new RunResult(calibrated with
        {
            Name = other.Name,
            Settings = settings with
            {
                Classes = other.Settings.Classes,
                Vts = other.Settings.Vts,
                Transit = other.Settings.Transit,
                LocalTraffic = other.Settings.LocalTraffic,
            },
        }))];
        _unused = [.. from other in rules
                      from key in (string[])["traffic", "weather", "risk"]
                      where FingerprintOf(other, key) != FingerprintOf(calibrated, key)
                      select $"The {key} section of {other.Name} is not used: a what-if changes only the rules and local "
                          + "traffic."];
    }

    public RecordedTraffic Input { get; }

    /// <summary>Its waits are zero, and mean nothing: AIS does not show how long a ship had waited.</summary>
    public RunResult AsSailed { get; }

    /// <summary>In the first replication of each of <see cref="All"/>.</summary>
    public IReadOnlyList<DayLog> BusiestDay { get; }

    public IReadOnlyList<RunResult> WhatIfs { get; }

    public IReadOnlyList<RunResult> All => [AsSailed, .. WhatIfs];

    /// <summary>As sailed.</summary>
    public IEnumerable<SliceHour> SliceHours => _hours.Cells;

    public int Ships => _fleet.MeasuredCount;

    /// <summary>
    /// The 95% range of a figure as sailed. The real days are one draw of what AIS does not show, so this is wider than the
    /// interval of the draws' mean. Null with one replication.
    /// </summary>
    public Bounded? RangeAsSailed(Func<ReplicationFigures, double> figure) =>
        AsSailed.Of(figure) is { HalfWidth: { } ofMean, Mean: var mean }
        && ofMean * Math.Sqrt(AsSailed.Replications.Count + 1) is var half
            ? new Bounded(mean, Math.Max(0, mean - half), mean + half)
            : null;

    public string WeatherStory => (_weather?.Visibility, _weather?.Current) switch
    {
        (not null, not null) => "Visibility and current are as recorded.",
        (not null, null) => "Visibility is as recorded, and the current comes from the scenario.",
        (null, not null) => "The current is as recorded, and visibility comes from the scenario.",
        _ => "Visibility and current come from the scenario.",
    };

    public IEnumerable<string> Warnings => WhatIfs
        .Select(result => (result.Scenario.Name, Queued: result.Of(figures => figures.AllShips.StillQueued).Mean))
        .Where(each => each.Queued > 0)
        .Select(each =>
            Invariant($"Under {each.Name}, {each.Queued:0.#} of the {Ships} ships are still waiting {ClearingDays} days ")
            + "after the recording ends. They add no risk, so its figures are too low.")
        .Concat(WhatIfs.SelectMany(result => result.Findings).Where(each => each.Kind == RunWarnings.Jammed)
            .Select(each => each.Text))
        .Concat(_unused)
        .Concat(Input.Warnings);

    /// <summary>
    /// Throws unless two scenarios have the same gates, slices and zones, so that their slices can be compared.
    /// </summary>
    public static void RequireSameWaterway(Scenario scenario, Scenario other, string otherSource)
    {
        var (own, theirs) = (scenario.Settings.Waterway, other.Settings.Waterway);
        if (!own.Gates.SequenceEqual(theirs.Gates) || (own.SliceCount, own.SliceOrder) != (theirs.SliceCount, theirs.SliceOrder)
            || !own.Zones.SequenceEqual(theirs.Zones))
        {
            throw new InputException(
                otherSource, $"this is a scenario for another waterway ({theirs.Name}): its gates, slices or zones "
                + $"differ from those of {scenario.Name} ({own.Name}). Let it extend that scenario, and change only the rules.");
        }
    }

    /// <summary>A result's settings with the ships of one replication as its arrivals.</summary>
    public ScenarioSettings WithArrivals(RunResult result, int replication) => result.Settings with
    {
        Traffic = result.Settings.Traffic with
        {
            Recorded = [.. _fleet.Draw(replication).Where(ship => ship.IsMeasured).Select(ship => ship.Vessel)],
        },
    };

    /// <param name="options">Threads, progress and cancellation.</param>
    /// <param name="observe">As for <see cref="Simulator.Extend"/>.</param>
    public Replay Run(RunOptions options, Func<RunResult, int, IObserver>? observe = null)
    {
        var (results, each) = (All, AsSailed.Settings.Run.Replications);
        var onDays = options.DayCounter(results.Count * each);
        OrderedParallel.Run(
            results.Count * each,
            observe is null ? options.Threads : 1,
            job =>
            {
                var (result, index) = (results[job / each], job % each);
                var observer = ObserverPair.Of(
                    index == 0 ? new FromItsStart(BusiestDay[job / each]) : null, observe?.Invoke(result, index));
                var hours = result == AsSailed ? new SliceHourLog() : null;
                var tally = hours is null ? Schedule(result, index, observer) : Sail(index, ObserverPair.Of(hours, observer));
                onDays(1);
                return (Tally: tally, Figures: new ReplicationFigures(result, tally), Hours: hours);
            },
            (job, replication) =>
            {
                results[job / each].Add(replication.Tally, replication.Figures);
                if (replication.Hours is { } hours)
                {
                    _hours.Add(hours);
                }
            });

        // All share their weather, and only a scheduled replication tells of it.
        BusiestDay[0].Weather.AddRange(BusiestDay.Skip(1).Take(1).SelectMany(day => day.Weather));
        return this;
    }

    private static string? FingerprintOf(Scenario scenario, string key) =>
        scenario.Tree.Root[key] is { } section ? CalibrationFile.Fingerprint(section) : null;

    private ReplicationTally Sail(int index, IObserver? observer) => SailedReplication.Run(
        AsSailed.Prepared, index, _fleet.Draw(index).Select(ship => (ship.Vessel, ship.Passage, ship.IsMeasured)), observer);

    private ReplicationTally Schedule(RunResult result, int index, IObserver? observer) =>
        new Replication(new PreparedScenario(WithArrivals(result, index), result.Prepared.Calibration), index, observer).Run();

    // The log expects to be told of nothing before its day.
    private sealed class FromItsStart(DayLog log) : IObserver
    {
        public void OnEntry(Ship ship, bool isMeasured) => log.OnEntry(ship, isMeasured);

        public void OnStillQueued(Ship ship) => log.OnStillQueued(ship);

        public void OnWeather(WeatherChange change)
        {
            if (change.TimeS > log.Day.StartS - Units.SecondsPerHour)
            {
                log.OnWeather(change);
            }
        }

        public void OnSliceEntry(in SliceEntry entry)
        {
            if (entry.TimeS >= log.Day.StartS)
            {
                log.OnSliceEntry(entry);
            }
        }
    }
}
