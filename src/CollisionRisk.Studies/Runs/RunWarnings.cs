using CollisionRisk.Domain;
using CollisionRisk.Scenarios;
using static System.FormattableString;

namespace CollisionRisk.Studies.Runs;

/// <param name="Kind">Its name in tables.</param>
/// <param name="Label">A few words for a report's cell.</param>
/// <param name="Text">Whole sentences.</param>
/// <param name="Excess">
/// Above zero where the figures flatter the rules, which then cannot be feasible or claim a benefit. It tells a search how far
/// off they are.
/// </param>
internal sealed record RunWarning(string Kind, string Label, string Text, double Excess = 0)
{
    public bool Disqualifies => Excess > 0;
}

/// <summary>
/// What a reader must know before trusting a run's figures. A check listed in <see cref="Checks"/> reaches the text, report and
/// tables of every study. If it needs a figure of the run, that goes in <see cref="RunSigns"/>.
/// </summary>
internal static class RunWarnings
{
    public const string Unstable = "unstable";
    public const string Jammed = "jam";

    private static readonly Func<Scenario, RunSigns, RunWarning?>[] Checks =
    [
        (scenario, _) => OfRecordedArrivals(scenario), OfNoShips, OfUnderADay, OfGrowingQueues, OfJam, OfBacklog,
        ChartWarnings.OfLaneAground, ChartWarnings.OfTooDeep, ChartWarnings.OfWhatWasLeftOut,
        WaterwayWarnings.OfCarried, WaterwayWarnings.OfDeeperThanTheFairway,
        (scenario, _) => WaterwayWarnings.OfClosuresOutsideTheRun(scenario),
        (scenario, _) => WaterwayWarnings.OfIdleWaitingPlaces(scenario),
    ];

    public static RunWarning[] Of(Scenario scenario, RunSigns signs) =>
        [.. Checks.Select(check => check(scenario, signs)).OfType<RunWarning>()];

    /// <param name="scenario">As it was given, before any calibration on itself.</param>
    /// <param name="result">Its run.</param>
    public static string[] About(Scenario scenario, RunResult result) =>
        [.. AboutCalibration(scenario), .. result.Findings.Select(warning => warning.Text)];

    /// <summary>What holds for a whole study, since all its points share the base's calibration.</summary>
    public static IEnumerable<string> AboutCalibration(Scenario scenario) => scenario.Calibration is not null
        ? scenario.CalibrationWarnings()
        : [$"{scenario.Name} has no calibration, so it was calibrated on itself: its accidents per transit equal the "
            + "historical rate by construction, which is Istanbul's unless the scenario gives its own. Run calibrate to freeze "
            + "the constants before trying changes."];

    /// <summary>Yearly figures are scaled from the whole period, so a list that covers little of it thins them.</summary>
    public static RunWarning? OfRecordedArrivals(Scenario scenario)
    {
        const double LeastShareCovered = 0.8;
        var (recorded, period) = (scenario.Settings.Traffic.Recorded, scenario.Settings.Run.Measured);
        if (recorded.Count == 0)
        {
            return null;
        }

        var (firstS, lastS) = (recorded.Min(vessel => vessel.ArrivalS), recorded.Max(vessel => vessel.ArrivalS));
        static string Date(double timeS) => Invariant($"{Units.ToUtc(timeS):yyyy-MM-dd HH:mm}");
        return Math.Min(lastS, period.EndS) - Math.Max(firstS, period.StartS) >= LeastShareCovered * period.DurationS ? null : new(
            "short_list", "short list of arrivals",
            $"The recorded arrivals of {scenario.Name} run from {Date(firstS)} to {Date(lastS)} UTC, and the "
            + $"simulation from {Date(period.StartS)} to {Date(period.EndS)}. Yearly figures count the rest as time with no "
            + "such ships; set simulation.start and simulation.days to match the list.");
    }

    private static RunWarning? OfNoShips(Scenario scenario, RunSigns signs) => signs.Of(RunSigns.Transits).Mean == 0
        ? new("no_ships", "no ship entered", $"No ship entered the waterway in {scenario.Name}, so its risk is unknown, not zero.", 1)
        : null;

    private static RunWarning? OfUnderADay(Scenario scenario, RunSigns signs) =>
        signs.Of(RunSigns.Transits).Mean * signs.Replications is > 0 and var measured && scenario.Settings.Run.Days < 1
            ? new("under_a_day", "under a day", $"{scenario.Name} was measured for less than a day, so its yearly figures rest on "
                + Invariant($"one time of day and {measured:0} transits. Raise --days."))
            : null;

    private static RunWarning? OfJam(Scenario scenario, RunSigns signs) => Jam.Of(signs) is not { } jam ? null : new(
        Jammed, "jam inside the waterway",
        Invariant($"Ships jam inside the waterway in {scenario.Name}: {100 * jam.LostShare:0}% of a passage ")
        + $"{scenario.Settings.Waterway.DirectionNames[jam.Direction]} is lost behind other ships, and that is not counted as "
        + "waiting. Lengthen the gaps, so that they wait outside.",
        jam.LostShare - Jam.LeastLostShare);

    private static RunWarning? OfGrowingQueues(Scenario scenario, RunSigns signs)
    {
        var growing = ByClass(scenario, signs, RunSigns.Instability).Zip(ByClass(scenario, signs, RunSigns.GrowthPerYear))
            .Where(each => each.First.Means.Max() > 1)
            .Select(each => Invariant($"class {each.First.Name} by {each.Second.Means.Sum():N0} ships a year")).ToList();
        return growing.Count == 0 ? null : new(
            Unstable, "unstable queues",
            $"The queues of {scenario.Name} are unstable: they keep growing ({string.Join(", ", growing)}). "
            + "Those classes' waits only measure the length of the run, and their ships that never entered add no risk.",
            signs.WorstInstability - 1);
    }

    private static RunWarning? OfBacklog(Scenario scenario, RunSigns signs)
    {
        var backlogs = ByClass(scenario, signs, RunSigns.Instability).Zip(ByClass(scenario, signs, RunSigns.SeasonalBacklog))
            .Where(each => each.First.Means.Max() <= 1 && each.Second.Means.Sum() >= WaitFigures.LeastTellingRise)
            .Select(each => Invariant($"{each.Second.Means.Sum():N0} ships of class {each.First.Name}")).ToList();
        return backlogs.Count == 0 ? null : new(
            "seasonal_backlog", "a season's backlog",
            $"{scenario.Name} ends with a season's{(scenario.Settings.Vts.Closures.Count > 0 ? " or a closure's" : "")} backlog "
            + $"({string.Join(", ", backlogs)}), which clears within a year when the "
            + "traffic is run on. Those ships are in none of the waits, and add no risk.");
    }

    private static IEnumerable<(string Name, double[] Means)> ByClass(Scenario scenario, RunSigns signs, RunSigns.QueueSign sign) =>
        scenario.Settings.Classes.Select(each => each.Name).Zip(signs.ByQueue(sign).Select(queue => queue.Mean).Chunk(2));
}
