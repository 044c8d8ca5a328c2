using CollisionRisk.Domain;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Runs;

/// <summary>How long ships wait and why, their queues, and the use of pilots and tugs.</summary>
internal static class WaitingSections
{
    private const int MostBars = 20;

    public static void Add(HtmlReport report, RunResult result)
    {
        var groups = result.Groups.Where(group => group.ClassIndex is not { } index || result.BusyClasses.Contains(index))
            .ToArray();
        var names = result.Settings.Waterway.DirectionNames;
        report.Heading("Waiting").Table(
            [
                "Class", "Ships a year", "Mean wait (min)", $"{Words.Capital(names.Forward)} (min)",
                $"{Words.Capital(names.Reverse)} (min)", "95% wait under (min)", "Queued at the end", "Queue",
            ],
            groups.Where(group => group.Direction is null).Select(group => (string[])
            [
                result.ClassNameOf(group),
                Show.Count(result.WaitOf(group, waits => waits.VesselsPerYear).Mean),
                .. groups.Where(each => each.ClassIndex == group.ClassIndex).OrderBy(each => each.Direction)
                    .Select(each => Show.Interval(result.WaitOf(each, waits => waits.MeanWaitMin))),
                Show.Count(result.Pooled.WaitQuantileS(group, 0.95) / Units.SecondsPerMinute),
                Show.Fixed(result.WaitOf(group, waits => waits.StillQueued).Mean, 1),
                result.IsStable(group) ? "stable" : "growing",
            ])).ExplainClasses(result.Settings);
        if (result.MeanWaitMin().Mean > 0)
        {
            var sides = groups.Where(group => group is { ClassIndex: not null, Direction: not null }).ToArray();
            var longest = sides.OrderByDescending(group => result.WaitOf(group, waits => waits.MeanWaitMin).Mean).Take(MostBars);
            report.Figure(
                Causes(result, [.. sides.Intersect(longest)]),
                "Why ships wait. Each minute is booked to the rule that holds the first ship in the queue."
                    + (sides.Length > MostBars ? $" These are the {MostBars} queues with the longest waits." : ""))
                .Figure(Queues(result), "Ships waiting to enter, averaged over the replications.");
        }

        ClosureSections.Add(report, result);
        var vts = result.Settings.Vts;
        report.Subheading("Pilots and tugs").Table(
            ["", "Ships that take one", "On duty", "With a ship, on average", "Use", "Mean wait they cause (min)"],
            [
                EscortRow(result, "pilot", vts.Pilots, waits => waits.PilotShare, waits => waits.PilotsAboard),
                EscortRow(result, "tug", vts.Tugs, waits => waits.TugShare, waits => waits.TugsEscorting),
            ]);
    }

    private static Chart Causes(RunResult result, ShipGroup[] groups) => StackedBars.Of(
        "Mean wait (h)",
        Array.ConvertAll(groups, group => $"{result.ClassNameOf(group)} {result.DirectionNameOf(group)}"),
        result.Causes
            .Select((cause, index) =>
                (Words.Capital(Words.Of(cause)),
                    Hours: Array.ConvertAll(
                        groups, group => result.WaitOf(group, waits => waits.WaitByCauseMin[index]).Mean / 60)))
            .Where(series => series.Hours.Any(hours => hours > 0.02)));

    private static Chart Queues(RunResult result)
    {
        var plot = new Chart("Time since the start (days)", "Waiting (ships)");
        foreach (var index in result.BusyClasses)
        {
            var lengths = result.Pooled.QueueLengths(new ShipGroup(index)).Index().Where(bin => double.IsFinite(bin.Item));
            plot.Series(
                index,
                lengths.Select(bin =>
                    new Coordinates((bin.Index + 0.5) * result.Pooled.QueueBinS / Units.SecondsPerDay, bin.Item)),
                result.Settings.Classes[index].Name,
                widthPx: 1.2f);
        }

        plot.FromZero().Axes.SetLimitsX(0, result.Settings.Run.Days);
        return plot;
    }

    private static string[] EscortRow(
        RunResult result, string cause, EscortSettings pool, Func<WaitFigures, double> share, Func<WaitFigures, double> busy) =>
    [
        Words.Capital(cause) + "s",
        Show.Percent(result.WaitOf(ShipGroup.All, share).Mean, 1),
        pool.Count is { } count ? Show.Count(count) : "unlimited",
        Show.Fixed(result.WaitOf(ShipGroup.All, busy).Mean, 1),
        Show.Percent(result.WaitOf(ShipGroup.All, busy).Mean / (pool.Count ?? double.NaN)),
        Show.Fixed(result.WaitOf(ShipGroup.All, waits => waits.WaitByCauseMin[result.Causes.ToList().IndexOf(cause)]).Mean, 1),
    ];
}
