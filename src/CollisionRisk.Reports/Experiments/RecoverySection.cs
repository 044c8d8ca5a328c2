using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Capacity;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Experiments;

/// <summary>How the recovery from a closure lengthens as traffic grows.</summary>
internal static class RecoverySection
{
    public static IEnumerable<string> Paragraphs(CapacityResult result) =>
        from closure in ByClosure(result).Take(3)
        let cleared = closure.Where(level => level.Costs.Recovers).ToList()
        where cleared.Count > 1
        let first = cleared.Find(level => level.Factor == 1 && level != cleared[^1]) ?? cleared[0]
        select $"Recovery from {closure.Key} takes {At(first)}, and {At(cleared[^1])}.";

    public static void WriteTable(OutputFolder output, CapacityResult result)
    {
        if (result.Recovery.Length > 0)
        {
            output.WriteTable(
                new TableSchema<Level>("recovery").Number("arrival_factor", row => row.Factor).Costs(row => row.Costs),
                ByClosure(result).SelectMany(levels => levels));
        }
    }

    public static void Add(HtmlReport report, CapacityResult result)
    {
        var closures = ByClosure(result).ToList();
        if (closures.Count == 0)
        {
            return;
        }

        var plot = new Chart("Arrival factor (× the scenario's traffic)", "Recovery (days)");
        foreach (var (index, levels) in closures.Where(levels => levels.Any(level => level.Costs.Recovers)).Index())
        {
            plot.Series(
                index,
                levels.Where(level => level.Costs.Recovers)
                    .Select(level => new Coordinates(level.Factor, level.Costs.RecoveryDays.Mean)),
                levels.Key);
        }

        report.Heading("Recovery from closures")
            .Figure(plot.FromZero(), "Only spare capacity clears a backlog, so recovery lengthens without end towards the limit.")
            .Table(
                ["Closure", "Arrival factor", .. ClosureSections.CostHeaders],
                closures.SelectMany(levels => levels).Select(level =>
                    (string[])[level.Costs.Name, CapacityStory.Factor(level.Factor), .. ClosureSections.CostCells(level.Costs)]))
            .Note(ClosureSections.Method);
    }

    private static string At(Level level) =>
        $"{ClosureSections.Span(level.Costs.RecoveryDays.Mean)} at {CapacityStory.Factor(level.Factor)} times the traffic";

    private static IEnumerable<IGrouping<string, Level>> ByClosure(CapacityResult result) =>
        from level in result.Recovery
        from closure in level.Closures
        where closure.Times.Mean > 0
        group new Level(level.Factor, closure) by closure.Name;

    private sealed record Level(double Factor, ClosureCosts Costs);
}
