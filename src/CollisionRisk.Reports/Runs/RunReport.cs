using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>The report of <c>run</c>.</summary>
internal static class RunReport
{
    public static HtmlReport Build(RunResult result, IEnumerable<string> warnings)
    {
        var report = new HtmlReport($"{result.Settings.Waterway.Name}: {result.Scenario.Name}", RunStory.Subtitle(result))
            .Answer(RunStory.Paragraphs(result))
            .Warnings(warnings);
        if (result.VesselsPerYear.Mean > 0)
        {
            var perYear = Season.Of(result.Settings) is null ? "a year" : "a year, at this season's rate";
            report.Tiles(
                    (Show.Interval(result.AccidentsPerYear), $"accidents {perYear}, by the study's model"),
                    (Show.Interval(result.PhysicalAccidentsPerYear()),
                        $"{Show.Series(PhysicalStory.Assessed(result).Select(PhysicalStory.Plural))} {perYear}, by the physical model"),
                    (Show.Interval(result.MeanSliceRisk), "mean slice risk (index)"),
                    (Show.Minutes(result.MeanWaitMin().Mean), "mean wait"),
                    (Show.Count(result.VesselsPerYear.Mean), $"transits {perYear}"))
                .Note(
                    "Intervals show only the chance in the simulation. The study's level of accidents is calibrated to history, "
                        + "and the physical model's is predicted. Some inputs are assumed; the last section lists them.");
            report.ExplainClasses(result.Settings);
            PhysicalSections.Add(report, result);
            LossSections.Add(report.Heading("Lives, oil, hours and money"), result, result.Doubt);
            RiskSections.Add(report, result);
            AccidentSections.Add(report, result);
            WaitingSections.Add(report, result);
            report.Heading("One simulated day").Paragraph(
                $"The first day of the first replication, from {Show.Time(result.FirstDay.Day.StartS)} UTC. It is one day among "
                    + "many: --seed gives another, and simulation.start another season.");
            DaySection.Add(report, new ShownDay(result.Scenario.Name, result.Settings, result.FirstDay));
        }

        return InputsSection.Add(report, result.Scenario);
    }
}
