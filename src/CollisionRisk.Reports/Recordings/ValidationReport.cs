using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Validation;
using ScottPlot;

namespace CollisionRisk.Reports.Recordings;

/// <summary>The report of <c>ais validate</c>.</summary>
internal static class ValidationReport
{
    private const double Widest = 3;
    private static readonly string[] Columns =
        ["Measure", "Recorded", "Simulated mean", "Simulated 95% range", "Interval score", "Verdict"];

    public static HtmlReport Build(ValidationOutcome outcome)
    {
        var (study, source) = (outcome.Study, outcome.Study.Input.Source);
        var report = new HtmlReport(
                $"{study.Input.Recording.Waterway.Name}: validation of {study.Scenario.Name}",
                $"Against {(source.IsSimulated ? "simulated tracks, " : "")}{source.Name}. Seed "
                    + $"{study.Scenario.Settings.Run.Seed}.")
            .Answer(ValidationStory.Answer(outcome))
            .Warnings(ValidationStory.Warnings(outcome));
        if (study.Misses.Count > 0)
        {
            report.Heading("What disagrees").Table(Columns, study.Misses.Select(Row))
                .List(study.Misses.Select(miss => Advice(miss.Measure.Kind)).Distinct());
        }

        JudgedMeasure[] drawn = [.. study.Judged.Where(each => each is { IsInRange: not null, Measure.Sector: null })];
        return report.Heading("Every measure")
            .Paragraph("The same analyses ran on the recording and on each simulated period, with the same dates and outages. "
                + "Even the true scenario misses about one measure in twenty. \"Too short to tell\" is in range, but so widely "
                + "that half or twice the simulated figure would be too. The interval score is the range's width plus 40 "
                + "times any distance outside it, in the measure's unit.")
            .Figure(
                Positions(drawn),
                "Where each recorded figure of the whole waterway lies in its simulated range, which is shaded. Points far "
                    + "outside are drawn at the edge.")
            .Table(Columns, study.Judged.Select(Row))
            .Heading("Collisions by two models")
            .Paragraph("The accident model's level is that of its calibration, and Istanbul's rate per transit unless you gave "
                + "it another. The geometric model's is the recorded candidates, those between local boats included, times "
                + "IWRAP's causation probabilities. Neither is a measurement of accidents. The published range spans IWRAP's "
                + "values and those of Weng and Xue (2015).")
            .Table(
                ["Sector", "Accident model, a year", "Geometric model, a year", "Candidates a year", "Implied causation",
                    "In the published range"],
                outcome.Collisions.Select(row => (string[])
                [
                    row.Sector is { } sector ? Show.Count(sector) : "All",
                    Show.Number(row.AccidentModel),
                    Show.Number(row.Geometric),
                    Show.Number(row.Candidates),
                    Show.Number(row.ImpliedCausation, 2),
                    row.IsInPublishedRange switch { null => Show.Missing, true => "yes", false => "no" },
                ]));
    }

    private static string[] Row(JudgedMeasure row) =>
    [
        ValidationStory.Label(row.Measure),
        ValidationStory.Figure(row.Recorded),
        Show.Number(row.Mean),
        ValidationStory.Range(row),
        Show.Number(row.IntervalScore),
        Words.Of(row.Verdict),
    ];

    private static string Advice(string kind) => kind switch
    {
        Measures.Transits or Measures.PartWayTransits or Measures.Arrivals =>
            "Transits follow traffic.streams. Weekdays and seasons that the scenario was not fitted on differ too.",
        Measures.ShortHeadway or Measures.Headway =>
            "Headways follow the rates, each stream's spacing and by_hour, and the gaps.",
        Measures.TransitTime or Measures.Speed or Measures.SpeedSpread =>
            "Speeds follow each stream's speed and weather.current.",
        Measures.Lateral or Measures.LateralSpread => "Lateral positions follow transit.lane_by_gate, lateral and wander.",
        Measures.Meetings => "Meetings follow the traffic, vts.direction and vts.meeting_bans.",
        Measures.Overtakings => "Overtakings follow the spread of speeds, and transit.overtaking.",
        Measures.LocalDistance => "Local traffic follows local_traffic.routes.",
        _ => "Encounters and candidates go as the square of the traffic. Their types follow the lanes, which run straight from "
            + "gate to gate: where the water bends, add gates.",
    };

    private static Chart Positions(JudgedMeasure[] rows)
    {
        var plot = new Chart("Recorded figure (place in the simulated 95% range)", "");
        var range = plot.Add.HorizontalSpan(-1, 1);
        (range.FillColor, range.LineWidth) = (Look.Colour(5).WithAlpha(0.2), 0);
        foreach (var (y, row) in Enumerable.Reverse(rows).Index())
        {
            var (x, isInRange) = (Math.Sign(row.Recorded - row.Mean) * row.Distance, row.IsInRange == true);
            var limit = isInRange ? 1 : Widest;
            plot.Add.Marker(
                Math.Clamp(x, -limit, limit), y, isInRange ? MarkerShape.FilledCircle : MarkerShape.FilledDiamond,
                isInRange ? 9 : 13, Look.Colour(isInRange ? 0 : 1));
        }

        plot.Axes.SetLimits(-Widest - 0.2, Widest + 0.2, -0.6, rows.Length - 0.4);
        plot.Rows = [.. Enumerable.Reverse(rows).Select(row => ValidationStory.Label(row.Measure))];
        plot.XTicks = Ticks.Named(new(-1, "low"), new(1, "high"));
        return plot;
    }
}
