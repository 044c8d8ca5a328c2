using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Results;

namespace CollisionRisk.Studies.Runs;

/// <summary>What a reader must know before trusting a run's figures.</summary>
internal static class RunWarnings
{
    /// <param name="scenario">As it was given, before any calibration on itself.</param>
    /// <param name="result">Its run.</param>
    public static string[] About(Scenario scenario, RunResult result) =>
        [.. AboutCalibration(scenario), .. AboutRecordedArrivals(scenario), .. AboutQueues(result)];

    public static IEnumerable<string> AboutCalibration(Scenario scenario) => scenario.Calibration is not null
        ? scenario.CalibrationWarnings()
        : [$"{scenario.Name} has no calibration, so it was calibrated on itself: its accidents per transit equal the "
            + "historical rate by construction, which is Istanbul's unless the scenario gives its own. Run calibrate to freeze "
            + "the constants before trying changes."];

    /// <summary>Whether its runs miss some of the seasons.</summary>
    public static bool IsPartOfYear(Scenario scenario) => scenario.Settings.Run.Days < 360;

    /// <summary>What to add to a warning of growing queues. Empty for runs of a whole year.</summary>
    public static string AboutSeason(Scenario scenario) => IsPartOfYear(scenario)
        ? " In a run of under a year this may be a backlog that another season clears, as that of day-only ships in winter is; "
            + "--days 365 tells which."
        : "";

    /// <summary>Yearly figures are scaled from the whole period, so a list that covers little of it thins them.</summary>
    public static IEnumerable<string> AboutRecordedArrivals(Scenario scenario)
    {
        const double LeastShareCovered = 0.8;
        var (recorded, period) = (scenario.Settings.Traffic.Recorded, scenario.Settings.Run.Measured);
        if (recorded.Count == 0)
        {
            yield break;
        }

        var (firstS, lastS) = (recorded.Min(vessel => vessel.ArrivalS), recorded.Max(vessel => vessel.ArrivalS));
        var coveredS = Math.Min(lastS, period.EndS) - Math.Max(firstS, period.StartS);
        if (coveredS < LeastShareCovered * period.DurationS)
        {
            static string Date(double timeS) => Units.ToUtc(timeS).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
            yield return $"The recorded arrivals of {scenario.Name} run from {Date(firstS)} to {Date(lastS)} UTC, and the "
                + $"simulation from {Date(period.StartS)} to {Date(period.EndS)}. Yearly figures count the rest as time with no "
                + "such ships; set simulation.start and simulation.days to match the list.";
        }
    }

    public static IEnumerable<string> AboutQueues(RunResult result)
    {
        if (result.VesselsPerYear.Mean == 0)
        {
            yield return $"No ship entered the waterway in {result.Scenario.Name}, so its risk is unknown, not zero.";
        }

        var measured = result.VesselsPerYear.Mean * result.Settings.Run.Days / Units.DaysPerYear * result.Replications.Count;
        if (measured > 0 && result.Settings.Run.Days < 1)
        {
            yield return $"{result.Scenario.Name} was measured for less than a day, so its yearly figures rest on one time of "
                + $"day and {measured:0} transits. Raise --days.";
        }

        double MeanOf(Func<WaitFigures, double> figure) => result.WaitOf(ShipGroup.All, figure).Mean;
        if (Jam.Of(MeanOf(waits => waits.MeanHeldMin), MeanOf(waits => waits.MeanPassageMin)) is { } jam)
        {
            yield return $"Ships jam inside the waterway in {result.Scenario.Name}: {jam.Explanation}";
        }

        string Growth(ShipGroup group)
        {
            var perYear = result.WaitOf(group, waits => waits.QueueGrowthPerYear).Mean;
            return string.Create(CultureInfo.InvariantCulture, $"class {result.ClassNameOf(group)} by {perYear:N0} ships a year");
        }

        var growing = result.BusyClasses.Select(index => new ShipGroup(index)).Where(group => !result.IsStable(group))
            .Select(Growth).ToList();
        if (growing.Count > 0)
        {
            yield return $"The queues of {result.Scenario.Name} are unstable: they keep growing ({string.Join(", ", growing)}). "
                + "Those classes' waits only measure the length of the run, and their ships that never entered add no risk."
                + AboutSeason(result.Scenario);
        }
    }
}
