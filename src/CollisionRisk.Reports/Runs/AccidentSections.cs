using CollisionRisk.Models.Accidents;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>Which accidents happen, and what harm they do.</summary>
internal static class AccidentSections
{
    public static void Add(HtmlReport report, RunResult result)
    {
        var instigators = result.Prepared.Accidents.Instigators;
        report.Heading("The study's accidents and consequences")
            .Paragraph(
                "These are expected numbers a year. A first-tier accident starts a chain; a second-tier one follows from it.");
        if (!(result.AccidentsPerYear.Mean > 0))
        {
            return;
        }

        string[] AccidentRow(Accident accident) =>
        [
            Words.Capital(Words.Of(accident)),
            Tiers.First.Contains(accident)
                ? Show.Interval(result.Of(figures => figures.Risk.FirstTierPerYear(accident)))
                : Show.Missing,
            Tiers.Second.Contains(accident)
                ? Show.Interval(result.Of(figures => figures.Risk.SecondTierPerYear(accident)))
                : Show.Missing,
        ];
        string[] ConsequenceRow(Consequence consequence) =>
        [
            Words.Capital(Words.Of(consequence)),
            .. Enum.GetValues<Severity>()
                .Select(severity => Show.Interval(result.Of(figures => figures.Risk.PerYear(consequence, severity)))),
            Show.Percent(result.Of(figures => figures.Risk.ImpactPerYearOf(consequence)).Mean / result.ImpactPerYear.Mean),
        ];
        report.Figure(
                StackedBars.Of(
                    "First-tier accidents (per year)",
                    [.. Tiers.First.Select(accident => Words.Capital(Words.Of(accident)))],
                    instigators.Select(instigator => (Words.Capital(Words.Of(instigator)),
                        Array.ConvertAll(
                            Tiers.First,
                            accident => result.Of(figures => figures.Risk.PerYear(new Cause(accident, instigator))).Mean)))),
                "First-tier accidents by what set them off.")
            .Table(["Accident", "First tier, a year", "Second tier, a year"], Enum.GetValues<Accident>().Select(AccidentRow))
            .Table(
                ["Consequence", "Low, a year", "Medium, a year", "High, a year", "Share of impact"],
                Enum.GetValues<Consequence>().Select(ConsequenceRow))
            .Note(
                "\"Low\" takes in accidents that do little or none of that harm. Impact is in the study's own units, "
                    + "which are not money.");

        var curve = result.ExceedanceCurve().FindAll(point => point.PerYear > 0);
        if (curve.Count > 1)
        {
            var plot = new Chart("Impact of one accident and all that follows (study's units)", "Chance in a year (0 to 1)");
            plot.Add.ScatterLine(
                curve.ConvertAll(point => point.Impact), curve.ConvertAll(point => Math.Log10(1 - Math.Exp(-point.PerYear))),
                Look.Colour(0)).LineWidth = 2;
            plot.YTicks = Ticks.Logarithmic;
            report.Figure(
                plot, "The annual exceedance curve: the chance that a year has an accident of more than this impact.");
        }
    }
}
