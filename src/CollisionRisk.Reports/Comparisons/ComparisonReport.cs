using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Comparisons;

/// <summary>The report of <c>compare</c>.</summary>
internal static class ComparisonReport
{
    private const int LinesPerPlot = 4;

    /// <summary>The report's first plot as a file, for slides and documents.</summary>
    public static void WritePicture(OutputFolder output, Comparison comparison) => File.WriteAllBytes(
        output.DraftPath("risk-change.png"),
        ChartLayout.ToPng(ComparisonCharts.Ranking(comparison), Chart.WidePx));

    public static HtmlReport Build(Comparison comparison, IEnumerable<string> warnings)
    {
        var basis = comparison.Base;
        var report = new HtmlReport(
            $"{basis.Settings.Waterway.Name}: changes against {basis.Scenario.Name}", RunStory.Subtitle(basis))
            .Answer(Verdicts.Of(comparison))
            .Warnings(warnings)
            .Note(
                "Slice risk is the study's index per slice entry, and the range after its change is the 95% interval, in "
                    + $"percent. A wide range calls for more replications: \"no detectable difference\" does not mean none. "
                    + $"The base has {Show.Interval(basis.AccidentsPerYear)} accidents a year and a mean wait of "
                    + $"{Show.Minutes(basis.MeanWaitMin().Mean)}.")
            .ExplainClasses(basis.Settings);
        CostSections.Add(report.Heading("Is it worth the cost?"), comparison);
        AddLosses(report.Heading("Lives, oil and hours a year"), comparison);
        AddAccidents(report.Heading("Accidents a year, by both models"), comparison);
        report.Heading("Risk and delay");
        if (comparison.Others.Count() > 1)
        {
            report.Figure(ComparisonCharts.Ranking(comparison), "The change in risk, with its 95% interval.");
        }

        report.Figure(
            ComparisonCharts.RiskAgainstDelay(comparison),
            "Lower is safer, and further left is quicker. Bars are 95% intervals of the difference from the base; "
                + "an open mark has a growing queue or a jam.");
        AddTable(
            report, comparison,
            [
                ("Slice risk", Contrast.SliceRisk, Contrast.All), ("Accidents a year", Contrast.Accidents, Contrast.All),
                ("Impact a year", Contrast.Impact, Contrast.All), ("Transits a year", Contrast.Vessels, Contrast.All),
            ]);

        var alike = comparison.Others.Where(result => Lineup.HaveSameSlices(basis.Scenario, result.Scenario)).ToList();
        if (alike.Count > 0)
        {
            report.Heading("Along the waterway");
        }

        foreach (var results in alike.Chunk(LinesPerPlot))
        {
            report.Figure(
                ComparisonCharts.AlongTheWaterway(comparison, results),
                "The change in each slice's risk, with its 95% interval.");
        }

        report.Heading("The study's impact a year");
        var harms = Enum.GetValues<Consequence>()
            .Select(harm => (Words.Capital(Words.Of(harm)), Contrast.Impact, Fields.NameOf(harm)));
        AddTable(report, comparison, [.. harms]);
        report.Heading("Mean wait by class (min)");
        var classes = basis.BusyClasses.Select(index => basis.Settings.Classes[index].Name).Append(Contrast.All);
        AddTable(report, comparison, [.. classes.Select(name => (name, Contrast.Wait, name))]);
        report.ExplainClasses(basis.Settings);
        AddInputs(report, comparison);
        report.Heading("How the differences were judged").Paragraph(
            "Every scenario ran on the same ships, weather and local traffic, under the base's frozen calibration, "
                + "and each replication is compared with its twin. Intervals are 95% t intervals, each taken singly. "
                + "A difference counts as detected by the Benjamini-Hochberg procedure, so that at most 5% of those detected are "
                + "expected to be false. It is applied once to the headline figures of all scenarios, once to the physical model's, "
                + "once to the losses, and once to all the rest. Intervals cover chance in the simulation only, "
                + "not doubt about the model or its inputs.");
        return InputsSection.Add(report, basis.Scenario);
    }

    private static void AddLosses(HtmlReport report, Comparison comparison)
    {
        foreach (var model in LossTables.Models)
        {
            var measures = Enum.GetValues<LossMeasure>().SkipLast(1)
                .Select(measure => (LossStory.NameOf(measure), Contrast.LossesOf(model), Fields.NameOf(measure)));
            AddTable(report.Subheading($"By the {LossStory.NameOf(model, comparison.Base)}"), comparison, [.. measures]);
        }

        LossSections.Add(report.Subheading("The base's own, and their doubt"), comparison.Base, comparison.Doubt);
    }

    private static void AddAccidents(HtmlReport report, Comparison comparison)
    {
        (string, string, string)[] Kinds(string measure, IEnumerable<Accident> accidents) =>
            [.. accidents.Select(accident => (Words.Capital(Words.Of(accident)), measure, Fields.NameOf(accident)))];
        var assessed = PhysicalStory.Assessed(comparison.Base);
        AddTable(report.Subheading("The study's model"), comparison, Kinds(Contrast.Accidents, Tiers.First));
        AddTable(report.Subheading("The physical model, untuned"), comparison, Kinds(Contrast.PhysicalAccidents, assessed));
        foreach (var accident in assessed)
        {
            var mechanisms = Peril.All.Where(peril => peril.Accident == accident)
                .Select(peril => (Words.Capital(Words.Of(peril.Mechanism)), Contrast.PhysicalAccidents, Contrast.NameOf(peril)));
            AddTable(report.Subheading($"Its {PhysicalStory.Plural(accident)} by mechanism"), comparison, [.. mechanisms]);
        }

        report.List([.. PhysicalStory.Basis(comparison.Base), .. PhysicalStory.Limits(comparison.Base)]);
    }

    private static void AddTable(HtmlReport report, Comparison comparison, (string Header, string Measure, string Of)[] columns)
    {
        string BaseCell(string measure, string of) => Show.Number(comparison.Others
            .Select(result => comparison.Find(result, measure, of)?.Paired.BaseMean).FirstOrDefault(mean => mean >= 0));
        string[] Row(RunResult result) =>
            [result.Scenario.Name, .. columns.Select(column => Cell(comparison.Find(result, column.Measure, column.Of)))];
        report.Table(
            ["Scenario", .. columns.Select(column => column.Header)],
            comparison.Others.Select(Row)
                .Prepend([comparison.Base.Scenario.Name, .. columns.Select(column => BaseCell(column.Measure, column.Of))]))
            .Note("The base's value, then each scenario's difference from it. Brackets mark one that is not detectable.");
    }

    private static string Cell(Contrast? contrast)
    {
        if (contrast is null || double.IsNaN(contrast.Paired.BaseMean) || contrast.Paired.IsIdentical || !contrast.IsMeaningful)
        {
            return contrast is { Paired.IsIdentical: true } ? "0"
                : contrast is { IsMeaningful: false } ? "growing"
                : Show.Missing;
        }

        var (difference, change) = (contrast.Paired.Difference, contrast.Paired.Change);
        var text = contrast.Measure == Contrast.Wait || !double.IsFinite(change.Mean)
            ? (difference.Mean > 0 ? "+" : "") + Show.Signed(difference, 2)
            : Show.Change(change.Mean, 1) + (change.HalfWidth is { } half ? $" ± {Show.Fixed(100 * half, 1)}" : "");
        return contrast.IsDetected ? text : $"[{text}]";
    }

    private static void AddInputs(HtmlReport report, Comparison comparison)
    {
        string[] Row(RunResult result, InputDifference input, int index) =>
            [
                index == 0 ? result.Scenario.Name : "", input.Path, InputsSection.Shorten(input.Before ?? "not set"),
                InputsSection.Shorten(input.After ?? "not set"), BlindSpots.WhoSees(input, comparison.Base, result),
            ];
        report.Heading("What differs in the inputs").Table(
            ["Scenario", "Input", "In the base", "Here", "Model that sees it"],
            comparison.Others.SelectMany(result => InputDifference.Between(comparison.Base.Scenario, result.Scenario)
                .Select((input, index) => Row(result, input, index))
                .DefaultIfEmpty([result.Scenario.Name, "nothing", "", "", ""])));
    }
}
