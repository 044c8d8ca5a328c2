using CollisionRisk.Domain;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Replays;
using ScottPlot;

namespace CollisionRisk.Reports.Recordings;

/// <summary>The report of <c>ais replay</c>.</summary>
internal static class ReplayReport
{
    public static IEnumerable<string> Answer(Replay replay)
    {
        var sailed = replay.AsSailed;
        var hour = Enumerable.Range(0, 24).MaxBy(each => sailed.Of(figures => figures.Risk.ByHour[each].AccidentsPerYear).Mean);
        yield return $"As sailed, {Show.Count(replay.Ships)} transits in {Show.Number(replay.Input.Recording.ObservedDays, 2)} "
            + $"days have a mean slice risk of {Show.Interval(sailed.MeanSliceRisk)}. A year of such days would bring "
            + $"{Show.Interval(sailed.AccidentsPerYear)} accidents by the study's model. {RunStory.Peak(sailed)} "
            + $"The hour from {hour}:00 holds the largest share.";
        yield return replay.RangeAsSailed(figures => figures.Risk.AccidentsPerYear) is { Low: { } low, High: { } high }
            ? "That is the mean over draws of what AIS does not show, such as fog and pilots. The real days were one such draw, "
                + $"and may lie anywhere from {Show.Number(low)} to {Show.Number(high)} (95%). Other days differ more."
            : "That is one draw of what AIS does not show, such as fog and pilots; more --replications show how much it matters.";
        yield return PhysicalStory.Answer(sailed) + " It takes the recorded times, with the scenario's lanes and local boats.";
        if (CalibrationReport.Uncertainty(sailed) is { } fromCounts)
        {
            yield return fromCounts;
        }

        foreach (var borrowed in CalibrationReport.Borrowed(sailed.Scenario))
        {
            yield return borrowed;
        }

        foreach (var whatIf in replay.WhatIfs)
        {
            var change = ReplayTables.Difference(replay, whatIf, figures => figures.Risk.AccidentsPerYear);
            yield return $"Under the rules of {whatIf.Scenario.Name}, the accidents of the same arrivals change by "
                + $"{Show.Change(change.Mean / sailed.AccidentsPerYear.Mean, 1)}"
                + (change.HalfWidth is { } half ? $" ± {Show.Percent(half / sailed.AccidentsPerYear.Mean, 1)}" : "")
                + $", and ships wait {Show.Minutes(whatIf.MeanWaitMin().Mean)} longer on average.";
        }
    }

    public static HtmlReport Build(Replay replay, IEnumerable<string> warnings)
    {
        var (sailed, source) = (replay.AsSailed, replay.Input.Source);
        var report = new HtmlReport(
                $"{sailed.Settings.Waterway.Name}: a replay",
                $"Of {(source.IsSimulated ? "simulated tracks, " : "")}{source.Name}. Intervals are 95%.")
            .Answer(Answer(replay))
            .Warnings(warnings)
            .Note(replay.WeatherStory + " Pilots, tugs, cargoes and local boats are drawn from the scenario. Intervals "
                + "are those of the mean over these draws.")
            .Heading("As sailed, and what if")
            .Table(["", .. ReplayTables.Figures.Select(figure => figure.Label)], replay.All.Select(result => (string[])
            [
                result.Scenario.Name,
                .. ReplayTables.Figures.Select(figure => Show.Interval(result.Of(figure.Of))),
            ]))
            .Paragraph("A what-if ship arrives when it really entered, so its wait comes on top of any that it had out of sight. "
                + $"If {replay.WhatIfs[0].Scenario.Name} holds today's rules, its row shows how far the simulator's own sailing "
                + "differs from the real one; judge other rules against that row too.");
        if (sailed.MeanSliceRisk.Mean > 0)
        {
            report.Figure(BySlice(replay), "Mean slice risk, with its 95% interval.");
            report.Figure(
                BySliceAndHour(replay), "As sailed: mean slice risk by slice and local hour. Blank where no ship entered.");
            PhysicalSections.Add(report, sailed);
            RiskSections.Add(report, sailed);
            AccidentSections.Add(report, sailed);
        }

        report.Heading("The busiest day")
            .Paragraph($"From {Show.Time(replay.BusiestDay[0].Day.StartS)} UTC. As sailed, ships keep their own times, are "
                + "drawn in the scenario's lanes, and have no queues, because AIS does not tell how long a ship had waited. "
                + "Choose a set of rules to see the same arrivals simulated, with their queues.");
        DaySection.Add(report, [.. replay.All.Zip(replay.BusiestDay, (result, log) => result == sailed
            ? new ShownDay("As sailed", result.Settings, log, HasQueues: false)
            : new ShownDay($"Simulated under {result.Scenario.Name}", result.Settings, log))]);
        return InputsSection.Add(report, sailed.Scenario);
    }

    private static Chart BySlice(Replay replay)
    {
        var plot = new Chart("Slice (number)", "Mean slice risk (index)");
        foreach (var (index, result) in replay.All.Index())
        {
            RiskSections.AddBand(plot, result.SliceRisk, 1, risk => risk, index, result.Scenario.Name);
        }

        return plot.FromZero().Numbered(replay.AsSailed.Settings.Waterway.SliceCount);
    }

    private static Chart BySliceAndHour(Replay replay)
    {
        var waterway = replay.AsSailed.Settings.Waterway;
        var (clock, plot) = (new WallClock(waterway.TimeZone), new Chart("Slice (number)", "Local time (h)"));
        var cells = replay.SliceHours.GroupBy(cell => (cell.Slice, Hour: clock.Hour(cell.StartS)))
            .Select(cell =>
                (cell.Key, Risk: cell.Sum(each => each.MeanSliceRisk * each.Entries) / cell.Sum(each => each.Entries)))
            .Where(cell => cell.Risk > 0).ToList();
        var scale = plot.Scale = new ColourScale(
            "Mean slice risk (index)", cells.Min(cell => cell.Risk), cells.Max(cell => cell.Risk), IsLogarithmic: true);
        var patches = new Patches();
        foreach (var ((slice, hour), risk) in cells)
        {
            patches.Add(new CoordinateRect(slice + 0.5, slice + 1.5, hour, hour + 1), scale.Of(risk));
        }

        plot.Add.Plottable(patches);
        plot.HideGrid();
        plot.YTicks = Ticks.Hours;
        plot.Axes.SetLimitsY(0, 24);
        return plot.Numbered(waterway.SliceCount);
    }
}
