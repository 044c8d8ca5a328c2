using CollisionRisk.Models.Causation;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Causation;
using ScottPlot;

namespace CollisionRisk.Reports.Causation;

/// <summary>Collision risk against the share of autonomous ships, after Chen's Figures 5.15 to 5.17.</summary>
internal static class AutonomyReport
{
    public static string Answer(TrafficCausation traffic)
    {
        var (today, safest) = (traffic.Settings.Ships[0], Safest(traffic));
        var whole = Curve(traffic, safest)[^1];
        return $"Replacing every {today.Code} ship with {safest.Code}, the safest of the others, "
            + $"multiplies collision risk by {Show.Number(whole.Relative, 2)}"
            + (AutonomousFleet.HalvingShare(today, safest) is { } share
                ? $"; risk halves at a share of {Show.Percent(share)}."
                : ".");
    }

    public static void AddAutonomy(this HtmlReport report, TrafficCausation traffic)
    {
        var (today, safest) = (traffic.Settings.Ships[0], Safest(traffic));
        report.Heading("Autonomous ships")
            .Paragraph(
                "An encounter ends in a collision only if both ships fail. The traffic is held as it was, "
                + "and each ship is replaced or not for all its encounters. "
                + "These figures use the ship models below, not the network's intervals.");
        foreach (var models in traffic.Settings.Ships.Skip(1).GroupBy(model => model.Probability < today.Probability)
            .OrderBy(group => !group.Key))
        {
            var plot = new Chart($"Share of {today.Code} ships replaced (%)", "Expected collisions in these encounters (count)");
            foreach (var (series, model) in models.Index())
            {
                var curve = Curve(traffic, model);
                double[] Of(Func<FleetRisk, double> value) => [.. curve.Select(value)];
                plot.Band(series, Of(row => 100 * row.Share), Of(row => row.Mean), Of(row => row.Low), Of(row => row.High),
                    model.Code);
            }

            report.Figure(
                plot.FromZero(),
                $"Models that are {(models.Key ? "" : "no ")}safer than {today.Code}. "
                + $"Bands hold 95% of {Show.Count(traffic.Settings.Draws)} "
                + "draws of which ships are replaced. Models with nearly the same probability hide one another.");
        }

        report
            .Table(
                ["Model", "Name", "Probability of failing", "Risk at 25%", "At 50%", "At 100%", "Risk halves at"],
                traffic.Settings.Ships.Select(IReadOnlyList<string> (model) =>
                [
                    model.Code, model.Name, Show.Number(model.Probability, 4),
                    .. new[] { 0.25, 0.5, 1 }.Select(
                        share => Show.Number(Curve(traffic, model).Find(row => row.Share == share)?.Relative)),
                    Show.Percent(AutonomousFleet.HalvingShare(today, model) ?? double.NaN),
                ]))
            .Note(
                $"Risk is a multiple of that with {today.Code} ships only. The table 'autonomy' has every pairing of the models.")
            .Figure(
                Mix(Curve(traffic, safest)),
                $"Who meets whom as {safest.Code} ships come in: each pairing's share of the encounters (dashed) and of the "
                + "risk (solid).");
    }

    private static ShipModel Safest(TrafficCausation traffic) =>
        traffic.Settings.Ships.Skip(1).MinBy(model => model.Probability)!;

    private static List<FleetRisk> Curve(TrafficCausation traffic, ShipModel replacement) =>
        [.. traffic.Fleet.Where(row => row.Base == traffic.Settings.Ships[0] && row.Replacement == replacement)];

    private static Chart Mix(List<FleetRisk> curve)
    {
        var (old, added) = (curve[0].Base.Code, curve[0].Replacement.Code);
        var plot = new Chart($"Share of {old} ships replaced (%)", "Share (%)");
        double[] Percents(Func<FleetRisk, double> share) => [.. curve.Select(row => 100 * share(row))];
        foreach (var (replaced, name) in new[] { $"{old} meets {old}", $"{old} meets {added}", $"{added} meets {added}" }.Index())
        {
            plot.Series(replaced, curve.Select(row => new Coordinates(100 * row.Share, 100 * row.RiskShare(replaced))), name);
            var met = plot.Add.ScatterLine(
                Percents(row => row.Share), Percents(row => row.EncounterShare(replaced)), Look.Colour(replaced));
            (met.LineWidth, met.LinePattern) = (1.5f, LinePattern.Dashed);
        }

        return plot.FromZero();
    }
}
