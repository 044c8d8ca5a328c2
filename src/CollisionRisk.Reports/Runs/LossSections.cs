using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Runs;

/// <summary>One run's lives, oil, hours and money under both accident models.</summary>
internal static class LossSections
{
    private const double DecadesDrawn = 5;

    public static void Add(HtmlReport report, RunResult result, LossDoubt doubt)
    {
        var (unit, unitName) = LossStory.UnitFor(
            LossTables.Models.Select(model => doubt.Of(result, model, loss => loss.AccidentCost).Value),
            result.Settings.Losses.Money);
        string[] Row(string name, Func<Loss, double> figure, double size = 1) =>
            [name, .. LossTables.Models.Select(model => LossStory.Range(doubt.Of(result, model, figure), size))];
        string[] models = [.. LossTables.Models.Select(model => Words.Capital(LossStory.NameOf(model, result)))];
        report
            .Table(
                ["A year", .. models],
                Enum.GetValues<LossMeasure>().SkipLast(1)
                    .Select(measure => Row(LossStory.NameOf(measure), loss => loss[measure])))
            .Table(
                [$"Cost a year ({unitName})", .. models],
                Enum.GetValues<CostPart>().Select(part => Row(LossStory.NameOf(part), loss => loss[part], unit))
                    .Append(Row("Total", loss => loss[LossMeasure.Cost], unit)))
            .Note($"{LossStory.Basis(result)} {LossStory.Ranges}");
        AddFatalityCurve(report, result);
    }

    private static void AddFatalityCurve(HtmlReport report, RunResult result)
    {
        var curves = Array.ConvertAll(LossTables.Models, result.FatalityCurve);
        if (curves.SelectMany(curve => curve).Select(point => point.PerYear).DefaultIfEmpty().Max() is not (> 0 and var most))
        {
            return;
        }

        var plot = new Chart("N, the deaths aboard one vessel (number)", "Accidents with N or more (per year)")
        {
            XTicks = Ticks.Logarithmic,
            YTicks = Ticks.Logarithmic,
            HeightPx = 260,
        };
        foreach (var model in LossTables.Models)
        {
            plot.Series(
                (int)model,
                curves[(int)model].Select(point => new Coordinates(Math.Log10(point.Deaths), Math.Log10(point.PerYear)))
                    .Where(point => point.Y > Math.Log10(most) - DecadesDrawn),
                Words.Capital(LossStory.NameOf(model, result)));
        }

        report.Figure(
            plot,
            "The F-N curve. Its tail misses disasters: it is drawn from the mean size of Norway's fatal accidents, and knows of "
                + "no burning tanker, gas cloud, capsized ferry or death ashore. The Independenta in 1979 killed 43, and the "
                + "Nassia in 1994 about 30, both in Istanbul.");
    }
}
