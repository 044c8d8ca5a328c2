using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>A run's answer in plain words, for the top of its report and for the terminal.</summary>
internal static class RunStory
{
    private const double LeastPeakRatio = 1.05;

    /// <summary>Counted from 0; null where no ship sailed.</summary>
    public static int? PeakSlice(RunResult result) =>
        result.VesselsPerYear.Mean > 0 ? result.SliceRisk.Index().MaxBy(slice => slice.Item.Mean).Index : null;

    /// <summary>A sentence on where risk is highest. At least one ship must have sailed.</summary>
    public static string Peak(RunResult result)
    {
        var (peak, risks) = (PeakSlice(result)!.Value, result.SliceRisk.Select(risk => risk.Mean).Order().ToArray());
        var (ratio, zones) = (risks[^1] / risks[risks.Length / 2], result.Settings.Waterway.Zones);
        var share = result.Of(figures => figures.Risk.BySlice[peak].AccidentsPerYear).Mean / result.AccidentsPerYear.Mean;
        var zone = zones.Count > 1 ? $" ({zones[result.Prepared.ZoneOfSlice[peak]].Name})" : "";
        return ratio >= LeastPeakRatio
            ? $"Risk peaks in slice {peak + 1}{zone}, at {Show.Number(ratio, 2)} times that of the median slice; "
                + $"{Show.Percent(share)} of accidents happen there."
            : "No slice's risk stands out from the median.";
    }

    public static string Subtitle(RunResult result) =>
        $"{(result.Scenario.Description.Length > 0 ? result.Scenario.Description.TrimEnd('.') : result.Scenario.Name)}. "
        + $"Simulated: {Show.Count(result.Replications.Count)} × {Show.Number(result.Settings.Run.Days, 1)} days, "
        + $"seed {result.Settings.Run.Seed}. Intervals are 95%.";

    public static IEnumerable<string> Paragraphs(RunResult result)
    {
        if (PeakSlice(result) is null)
        {
            yield return "No ship entered the waterway.";
            yield break;
        }

        yield return $"With {Show.Count(result.VesselsPerYear.Mean)} transits a year, "
            + $"the study's model expects {Show.Interval(result.AccidentsPerYear)} accidents a year. {Peak(result)}"
            + string.Concat(Season.Note(result.Settings).Select(note => " " + note));
        yield return PhysicalStory.Answer(result);
        yield return LossStory.Answer(result, result.Doubt);

        if (result.AccidentsPerYear.HalfWidth > result.AccidentsPerYear.Mean / 2)
        {
            yield return "So short a run says little about risk. More --replications or --days will narrow the intervals.";
        }

        if (CalibrationReport.Uncertainty(result) is { } fromCounts)
        {
            yield return fromCounts;
        }

        foreach (var borrowed in CalibrationReport.Borrowed(result.Scenario))
        {
            yield return borrowed;
        }

        var longest = result.BusyClasses.Select(index => new ShipGroup(index))
            .MaxBy(group => result.WaitOf(group, waits => waits.MeanWaitMin).Mean);
        var cause = result.Causes.Index()
            .MaxBy(each => result.WaitOf(longest, waits => waits.WaitByCauseMin[each.Index]).Mean).Item;
        var stillQueued = result.WaitOf(ShipGroup.All, waits => waits.StillQueued).Mean;
        yield return result.MeanWaitMin().Mean == 0
            ? stillQueued > 0 ? "No ship that entered had waited, but others were still queued." : "No ship waits to enter."
            : $"Ships wait {Show.Minutes(result.MeanWaitMin().Mean)} on average. Class {result.ClassNameOf(longest)} waits "
                + $"longest, {Show.Minutes(result.WaitOf(longest, waits => waits.MeanWaitMin).Mean)}, "
                + $"and the chief cause is {Words.Of(cause)}. "
                + (result.QueuesAreStable ? "All queues are stable." : "Some queues keep growing.")
                + string.Concat(result.Findings.Where(warning => warning.Kind != RunWarnings.Unstable)
                    .Select(warning => $" Note the warning: {warning.Label}."));
        foreach (var closure in ClosureSections.Paragraphs(result))
        {
            yield return closure;
        }
    }

    /// <summary>The table of waits that the terminal shows.</summary>
    public static IEnumerable<string> WaitLines(RunResult result) => result.BusyClasses.Select(index => new ShipGroup(index))
        .Select(group =>
            $"  {result.ClassNameOf(group),-8}{Show.Count(result.WaitOf(group, waits => waits.VesselsPerYear).Mean),12}   "
                + $"{Show.Interval(result.WaitOf(group, waits => waits.MeanWaitMin))}"
                + (result.IsStable(group) ? "" : " (unstable)"))
        .Prepend($"  {"Class",-8}{"Ships a year",12}   Mean wait (min)");
}
