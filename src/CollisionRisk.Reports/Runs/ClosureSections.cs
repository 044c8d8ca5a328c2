using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Runs;

/// <summary>What closures cost: in words, in a report and in a table.</summary>
internal static class ClosureSections
{
    public const string TableName = "closures";

    public const string Method =
        "The backlog is the ships that wait, less those that would wait without that closure, on the same ships and weather. "
        + "Recovery runs from the reopening until it is gone. No ship is diverted or held back at its port, so a long closure's "
        + "backlog is an upper bound.";

    private const int MostSentences = 3;

    public static IEnumerable<string> Paragraphs(RunResult result) => result.Closures.Where(closure => closure.Times.Mean > 0)
        .OrderByDescending(closure => closure.Times.Mean * closure.DurationH.Mean).Take(MostSentences).Select(Sentence);

    public static string Sentence(ClosureCosts closure) =>
        $"{Words.Capital(closure.Name)}: closed for {Span(closure.DurationH.Mean / 24)}"
        + (closure.Replications.All(cost => cost.Times == 1) ? ". "
            : $", {Show.Number(closure.Times.Mean, 2)} times a run on average. ")
        + (closure.Recovers
            ? $"The backlog peaks at {Show.Count(closure.PeakShips.Mean)} ships, clears {Span(closure.RecoveryDays.Mean)} "
                + $"after the reopening, and costs {Show.Number(closure.ShipHours.Mean)} ship-hours."
            : "The backlog had not cleared a year after the run.");

    public static string Span(double days) => days >= 2 ? $"{Show.Number(days, 2)} days" : Show.Minutes(days * 24 * 60);

    public static void Add(HtmlReport report, RunResult result)
    {
        var closures = Array.FindAll(result.Closures, closure => closure.Times.Mean > 0);
        if (closures.Length == 0)
        {
            return;
        }

        var plot = new Chart("Time since it closed (days)", "Backlog (ships)");
        foreach (var (index, closure) in closures.Index())
        {
            var course = closure.Replications.First(cost => cost.Times > 0).Course;
            plot.Series(index, course.Select(point => new Coordinates(point.Days, point.Ships)), closure.Name);
        }

        report.Subheading("Closures")
            .Table(["Closure", "Times a run", "Lasts (h)", .. CostHeaders], closures.Select(closure =>
                (string[])[closure.Name, Show.Number(closure.Times.Mean, 2), Show.Number(closure.DurationH.Mean),
                    .. CostCells(closure)]))
            .Note($"Figures are for each time that it closes. {Method}")
            .Figure(plot.FromZero(), "Each closure's costliest backlog, in the first replication that has one.");
    }

    public static string[] CostHeaders => ["Peak backlog (ships)", "Recovery (days)", "Ship-hours lost"];

    public static string[] CostCells(ClosureCosts closure) =>
    [
        Show.Interval(closure.PeakShips), closure.Recovers ? Show.Interval(closure.RecoveryDays) : "never clears",
        Show.Interval(closure.ShipHours),
    ];

    public static void WriteTable(OutputFolder output, IReadOnlyList<RunResult> results)
    {
        (string Scenario, ClosureCosts Costs)[] rows =
            [.. results.SelectMany(result => result.Closures, (result, closure) => (result.Scenario.Name, closure))];
        if (rows.Length > 0)
        {
            output.WriteTable(
                new TableSchema<(string Scenario, ClosureCosts Costs)>(TableName).Text("scenario", row => row.Scenario)
                    .Costs(row => row.Costs),
                rows);
        }
    }

    public static TableSchema<T> Costs<T>(this TableSchema<T> table, Func<T, ClosureCosts> of) => table
        .Text("closure", row => of(row).Name)
        .Number("times", row => of(row).Times.Mean)
        .Number("duration_h", row => of(row).DurationH.Mean)
        .Number("peak_backlog", row => of(row).PeakShips.Mean)
        .Number("peak_backlog_half_width", row => of(row).PeakShips.HalfWidth)
        .Flag("recovers", row => of(row).Recovers)
        .Number("recovery_days", row => of(row).RecoveryDays.Mean)
        .Number("recovery_days_half_width", row => of(row).RecoveryDays.HalfWidth)
        .Number("ship_hours_lost", row => of(row).ShipHours.Mean)
        .Number("ship_hours_lost_half_width", row => of(row).ShipHours.HalfWidth);
}
