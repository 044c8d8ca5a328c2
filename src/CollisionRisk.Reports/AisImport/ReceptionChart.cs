using System.Globalization;
using CollisionRisk.Ais;
using CollisionRisk.Domain;
using CollisionRisk.Reports.Drawing;
using ScottPlot;

namespace CollisionRisk.Reports.AisImport;

/// <summary>Reports per hour, with the silences shaded.</summary>
internal static class ReceptionChart
{
    private const int MostBars = 320;
    private const int MostShaded = 500;
    private const int MostTicks = 8;

    public static void AddTo(HtmlReport report, ImportResult result)
    {
        // The axis counts hours since 1970.
        var (first, end) = (result.Hours[0].StartS / 3600, (result.Hours[^1].StartS / 3600) + 1);
        var hoursPerBar = RoundHours((double)(end - first) / MostBars);
        var plot = new Chart("Time (UTC)", "Reports (per hour)") { HeightPx = 200 };
        foreach (var (index, outage) in result.Outages.OrderByDescending(outage => outage.DurationS).Take(MostShaded).Index())
        {
            var shade = plot.Add.HorizontalSpan(outage.StartS / 3600, outage.EndS / 3600, Look.Colour(1).WithAlpha(0.3));
            (shade.LineWidth, shade.LegendText) = (0, index == 0 ? "Silence" : "");
        }

        var bars = result.Hours.GroupBy(hour => hour.StartS / 3600 / hoursPerBar).Select(bar => new Bar
        {
            Position = (bar.Key + 0.5) * hoursPerBar,
            Size = hoursPerBar * (end - first > 100 ? 1 : 0.9),
            Value = bar.Sum(hour => hour.Reports) / (double)hoursPerBar,
            FillColor = Look.Colour(0),
            LineWidth = 0,
        });
        plot.Add.Bars(bars.ToList()).LegendText = "Reports";
        plot.FromZero().Axes.SetLimitsX(first, end);
        plot.XTicks = Ticks.Spaced(
            range => Enumerable.Range(1, MostTicks).Select(ticks => (double)RoundHours(range.Span / ticks)).Reverse(),
            (hour, step) => Units.ToUtc(hour * 3600)
                .ToString(step < 24 ? "d MMM HH:mm" : step < 30 * 24 ? "d MMM" : "yyyy-MM-dd", CultureInfo.InvariantCulture));
        report.Figure(
            plot, "AIS messages received, kept or not" + (hoursPerBar > 1 ? $", as means over {hoursPerBar} hours." : "."),
            ImportReport.PlotWidthPx);
    }

    /// <summary>Up to a whole number of days, or a part that divides one.</summary>
    private static long RoundHours(double hours) =>
        hours > 12 ? 24 * (long)Math.Ceiling(hours / 24) : Array.Find([1, 2, 3, 6, 12], step => step >= hours);
}
