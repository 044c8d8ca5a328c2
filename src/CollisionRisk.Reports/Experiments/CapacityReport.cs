using CollisionRisk.Files;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Capacity;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Experiments;

/// <summary>The tables and report of <c>capacity</c>.</summary>
internal static class CapacityReport
{
    public static void WriteTables(OutputFolder output, CapacityResult result)
    {
        var question = result.Question;
        var factorName = question.GrowsSize ? "size_factor" : "arrival_factor";
        output.WriteTable(
            new TableSchema<TrafficLevel>("capacity").Number(factorName, row => row.Factor)
                .Means(result.Scenario, row => row.Runs),
            result.Curve);
        RecoverySection.WriteTable(output, result);
        (string Name, double? Most, Spread Factor)[] limits =
        [
            ("queue_stable", null, result.Stability),
            .. result.JamLimit is { } jam ? [("no_jam", null, jam)] : Array.Empty<(string, double?, Spread)>(),
            .. result.Limits.Select(each => (each.Output.Name, (double?)each.Most, each.Factor)),
            .. result.ClassLimits.Select(each => ($"queue_stable_{each.Class}", (double?)null, each.Factor)),
        ];
        output.WriteTable(
            new TableSchema<(string Name, double? Most, Spread Factor)>("limits")
                .Text("limit", row => row.Name).Number("at_most", row => row.Most).Spread(factorName, row => row.Factor)
                .Flag("already_passed", row => row.Factor.Value < 1)
                .Integer("year", row => question.YearOf(row.Factor.Value))
                .Integer("year_low", row => question.YearOf(row.Factor.Low))
                .Integer("year_high", row => question.YearOf(row.Factor.High))
                .Text("season", _ => Season.Of(result.Scenario.Settings)),
            limits);
    }

    public static object Headline(CapacityResult result) => new
    {
        Scenario = result.Scenario.Name,
        result.Question.Classes,
        result.Question.Streams,
        Grows = result.Question.GrowsSize ? "size" : "count",
        ArrivalFactor = result.Stability.Value,
        ArrivalFactorLow = result.Stability.Low,
        ArrivalFactorHigh = result.Stability.High,
        JamArrivalFactor = result.JamLimit?.Value,
        Season = Season.Of(result.Scenario.Settings),
        VesselsPerYear = double.IsFinite(result.Stability.Value) ? result.VesselsPerYearAtLimit : double.NaN,
        BindingClass = result.Bottleneck?.Class,
        BindingDirection = result.Bottleneck?.Direction,
        BindingRule = result.Bottleneck?.Rules.Select(each => each.Rule).FirstOrDefault(),
        AccidentsPerYearFromCounts = result.AccidentsFromCounts,
        result.Question.GrowthPerYear,
        result.Question.BaseYear,
        Year = result.Question.YearOf(result.Stability.Value),
    };

    public static HtmlReport Build(CapacityResult result, IEnumerable<string> warnings)
    {
        var scenario = result.Scenario;
        var report = new HtmlReport(
                $"{scenario.Settings.Waterway.Name}: capacity of {scenario.Name}",
                $"The {CapacityStory.Subject(result.Question)} is scaled, and the rules stay. Each level is "
                    + $"{StudyDisplay.Runs(scenario)}.")
            .Answer(CapacityStory.Paragraphs(result)).Warnings(warnings).ExplainClasses(scenario.Settings)
            .Note("Intervals show only the chance in the simulation. " + StudyDisplay.Caveat)
            .Heading("Waiting and risk against traffic")
            .Paragraph(
                "Past the dashed line queues keep growing: waits there only measure the length of the run, and ships that never "
                + "enter add no risk. Waits can be long well before that line. Bands are 95% intervals, and a dotted line is a "
                + "limit of yours.")
            .Panels(StudyOutput.Main.Select(output => (Curve(result, output), $"{Words.Capital(output.Label)} against traffic")))
            .Table(
                [result.Question.GrowsSize ? "Size factor" : "Arrival factor", "Transits a year",
                    .. StudyOutput.Main.Select(each => Words.Capital(each.Label)), "Standing"],
                result.Curve.Select(level => (string[])
                [
                    CapacityStory.Factor(level.Factor), Show.Count(level.Runs.MeanOf(StudyOutput.Vessels)),
                    .. StudyOutput.Main.Select(output => StudyDisplay.Value(output, level.Runs.Of(output))),
                    StudyDisplay.Standing(level.Runs),
                ]))
            .Heading("What binds first")
            .Figure(ClassWaits(result), "Each class's mean wait, on a logarithmic scale.")
            .ExplainClasses(scenario.Settings);
        if (result.Bottleneck is { } first)
        {
            report.Table(
                    ["Class", "Its queue grows from", "95% interval"],
                    result.ClassLimits.Select(each =>
                        (string[])[each.Class, CapacityStory.Factor(each.Factor.Value), CapacityStory.Bounds(each.Factor)]))
                .Paragraph($"Just past the limit, {CapacityStory.Queue(result, first)} waits for these reasons:")
                .Table(["Rule", "Share of waiting"],
                    first.Rules.Select(each => (string[])[Words.Capital(Words.Of(each.Rule)), Show.Percent(each.Share, 1)]))
                .Note("A minute is booked to the rule that holds the head of the queue. Easing that rule may only uncover the "
                    + "next, so test a remedy by running capacity again with --set.");
        }

        RecoverySection.Add(report, result);
        return InputsSection.Add(report, scenario);
    }

    private static Chart New(CapacityResult result, string yLabel)
    {
        var plot = new Chart(
            result.Question.GrowsSize
                ? "Size factor (× the scenario's ships)" : "Arrival factor (× the scenario's traffic)", yLabel);
        if (double.IsFinite(result.Stability.Value))
        {
            plot.Add.VerticalLine(result.Stability.Value, 1.5f, Look.Ink, LinePattern.Dashed);
        }

        return plot;
    }

    private static Chart Curve(CapacityResult result, StudyOutput output)
    {
        var plot = New(result, StudyDisplay.Axis(output));
        var known = result.Curve.Select(level => (level.Factor, Y: level.Runs.Of(output)))
            .Where(each => double.IsFinite(each.Y.Mean)).ToList();
        double[] Side(Func<Estimate, double?> side) =>
            [.. known.Select(each => StudyDisplay.Plotted(output, side(each.Y) ?? each.Y.Mean))];
        if (known.Count > 0)
        {
            plot.Band(
                0, [.. known.Select(each => each.Factor)], Side(y => y.Mean), Side(y => y.Low), Side(y => y.High));
        }

        foreach (var (_, most) in result.Question.Limits.Where(limit => limit.Output == output))
        {
            plot.Add.HorizontalLine(StudyDisplay.Plotted(output, most), 2, Look.Colour(1), LinePattern.Dotted);
        }

        // The waits of growing queues would flatten those that matter.
        plot.FromZero();
        var reach = 2 * result.Levels.Where(level => level.Runs.IsStable).Select(level => level.Runs.MeanOf(output))
            .Concat(result.Question.Limits.Where(limit => limit.Output == output).Select(limit => limit.Most))
            .DefaultIfEmpty().Max();
        if (output.IsWait && reach > 0)
        {
            plot.Axes.SetLimitsY(0, Math.Min(plot.Axes.GetLimits().Top, StudyDisplay.Plotted(output, reach)));
        }

        return plot;
    }

    private static Chart ClassWaits(CapacityResult result)
    {
        var plot = New(result, "Mean wait (h)");
        foreach (var (index, output) in StudyOutput.For(result.Scenario).Skip(StudyOutput.OfAllShips.Count).Index())
        {
            Coordinates[] points =
                [.. result.Curve.Select(level => new Coordinates(level.Factor, Math.Log10(level.Runs.MeanOf(output) / 60)))
                .Where(point => double.IsFinite(point.Y))];
            if (points.Length > 0)
            {
                plot.Series(index, points, result.Scenario.Settings.Classes[index].Name);
            }
        }

        plot.YTicks = Ticks.Logarithmic;
        return plot;
    }
}
