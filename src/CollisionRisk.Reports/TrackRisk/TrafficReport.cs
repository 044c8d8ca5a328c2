using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.TrackRisk;
using ScottPlot;
using static CollisionRisk.Reports.TrackRisk.TrackPage;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The report of <c>ais traffic</c>.</summary>
internal static class TrafficReport
{
    private const int HistogramBins = 24;
    private const int MostGatesDrawn = 30;

    public static string[] Answer(TrafficStudy study)
    {
        var byDirection = Directions.Both.Select(direction =>
            $"{Show.Count(study.Transits.Count(passage => passage.Direction == direction))} "
            + $"{study.Waterway.DirectionNames[direction]}");
        return
        [
            $"{Several(study.Transits.Count(), "transit")} in {Observed(study.Scene)}, {Show.Series(byDirection)}: "
                + $"{Range(study.TransitsPerYear)} a year.",
            $"Local traffic made {Several(study.Survey.Passages.Count(passage => !passage.IsTransit), "shorter passage")} "
                + "along the waterway, and "
                + $"{Several(study.Survey.Visits.Count(visit => visit.Flow == Flow.Across), "trip")} across a sector.",
        ];
    }

    public static HtmlReport Build(TrafficStudy study)
    {
        var report = New("Traffic", study.Scene).Answer(Answer(study)).Warnings(study.Warnings).Heading("Density");
        DensityMap(study).AddTo(report, "The mean number of ships under way in each sector, per square nautical mile.");
        report.Heading("Gates")
            .Table(
                ["Gate", "Direction", "Crossings", "Transit", "Local", "A year", "Offset (m)", "Speed (kn)"],
                study.Gates.Select(gate => (string[])
                [
                    Show.Count(gate.Gate), study.Waterway.DirectionNames[gate.Direction], Show.Count(gate.Crossings.Count),
                    Show.Count(gate.Transits), Show.Count(gate.Crossings.Count - gate.Transits), Range(gate.PerYear),
                    MeanAndSd(gate.OffsetM), MeanAndSd(gate.SpeedKn, 1),
                ]))
            .Note("Offsets and speeds are means and standard deviations over crossings.")
            .Figure(
                Lateral(study),
                "Where ships cross each gate. Each curve is scaled to its own peak.");
        AddSectors(report, study);
        AddShips(report, study);
        return report.Basis(
            study.Scene, study.Survey.Census, study.MinSpeedKn, "A transit passes the first and the last gate in one run.");
    }

    private static void AddSectors(HtmlReport report, TrafficStudy study) => report.Heading("Sectors")
        .Table(
            [
                "Sector", "Direction", "Visits", "Local", "Length (m)", "Beam (m)", "Draught (m)", "Speed (kn)", "Course (°)",
                "Drift (°)",
            ],
            study.Sectors.Where(traffic => traffic.Flow is not null && traffic.Visits.Count > 0).Select(traffic => (string[])
            [
                Show.Count(traffic.Sector), study.NameOf(traffic.Flow), Show.Count(traffic.Visits.Count),
                Show.Count(traffic.Visits.Count - traffic.TransitVisits), MeanAndSd(traffic.LengthM), MeanAndSd(traffic.BeamM),
                MeanAndSd(traffic.DraughtM, 1), MeanAndSd(traffic.SpeedKn, 1),
                MeanAndSd(traffic.CourseDeg), MeanAndSd(traffic.DriftDeg, 1),
            ]))
        .Note("Means and standard deviations over visits. Drift is heading less course. Estimated sizes are left out.");

    private static void AddShips(HtmlReport report, TrafficStudy study)
    {
        var visits = study.Survey.Visits;
        if (visits.Count == 0)
        {
            return;
        }

        var best = study.SpeedFits[0].Fits.FirstOrDefault()?.Distribution;
        report.Heading("Speeds and ships")
            .Figure(
                Histogram("Mean speed in a sector (kn)", [.. visits.Select(visit => visit.SpeedKn)], best),
                best is null
                    ? "Speeds over all sectors."
                    : $"Speeds over all sectors, and the best of nine fits ({Words(best.Name)}).")
            .Table(["Area", "Best fit", "Parameters", "Chi-squared"], study.SpeedFits.Select(area => area.Fits is [var fit, ..]
                ? (string[])[area.Area, Words(fit.Distribution.Name), fit.Distribution.ParameterText, Show.Number(fit.ChiSquared)]
                : [area.Area, $"none: it needs {SpeedFit.FewestSpeeds} visits with differing speeds", "", ""]))
            .Figure(
                Histogram("Length (m)", [.. visits.Select(visit => visit.Ship.LengthM)], null),
                "Lengths, with those estimated.")
            .Table(
                ["Vessel type", "Ships", "Share of visits"],
                visits.GroupBy(visit => visit.Ship.Category).OrderBy(type => type.Key).Select(type => (string[])
                [
                    Words(type.Key.Label()), Show.Count(type.DistinctBy(visit => visit.Ship.Mmsi).Count()),
                    Show.Percent((double)type.Count() / visits.Count, 1),
                ]));
    }

    private static MapChart DensityMap(TrafficStudy study)
    {
        var map = new MapChart(study.Waterway);
        var sectors = study.Sectors.Where(traffic => traffic.Flow is null).ToList();
        var scale = map.Plot.Scale = new ColourScale("Density (ships per nm²)", 0, sectors.Max(traffic => traffic.ShipsPerNm2));
        foreach (var traffic in sectors.Where(traffic => traffic.Visits.Count > 0))
        {
            map.Fill(study.Survey.Sectors.Outline(traffic.Sector), scale.Of(traffic.ShipsPerNm2));
        }

        return map.Gates(study.Waterway);
    }

    private static Chart Lateral(TrafficStudy study)
    {
        var names = study.Waterway.DirectionNames;
        var plot = new Chart($"From the middle of the gate, positive to starboard when {names.Forward} (m)", "Gate");
        var every = 1 + ((study.Waterway.Gates.Count - 1) / MostGatesDrawn);
        foreach (var gate in study.Gates.Where(gate => (gate.Gate - 1) % every == 0))
        {
            var (bins, row, colour) = (gate.Lateral.ToList(), (gate.Gate - 1) / every, Look.Colour((int)gate.Direction));
            var peak = Math.Max(1, bins.Max(bin => bin.Crossings));
            var outline = bins.SelectMany(
                bin => new[] { bin.FromM, bin.ToM }.Select(x => new Coordinates(x, row + (0.85 * bin.Crossings / peak))));
            var shape = plot.Add.Polygon([new(bins[0].FromM, row), .. outline, new(bins[^1].ToM, row)]);
            (shape.FillColor, shape.LineColor, shape.LegendText) =
                (colour.WithAlpha(0.4), colour, row == 0 ? names[gate.Direction] : "");
            shape.LinePattern = gate.Direction == Direction.Forward ? LinePattern.Solid : LinePattern.DenselyDashed;
        }

        plot.Rows =
            [.. Enumerable.Range(0, study.Waterway.Gates.Count).Where(i => i % every == 0).Select(i => Show.Count(i + 1))];
        plot.HeightPx = 34;
        return plot;
    }

    private static Chart Histogram(string label, double[] values, FittedDistribution? fit)
    {
        var plot = new Chart(label, "Visits (count)") { HeightPx = 170, YTicks = Ticks.Whole };
        var width = Math.Max(values.Max(), 1) * 1.02 / HistogramBins;
        plot.Add.Bars((Bar[])[.. values.CountBy(value => (int)(value / width)).Select(bin => new Bar
        {
            Position = (bin.Key + 0.5) * width,
            Value = bin.Value,
            Size = 0.94 * width,
            FillColor = Look.Colour(5),
            LineWidth = 0,
        })]);
        if (fit is not null)
        {
            var curve = Enumerable.Range(3, 4 * HistogramBins).Select(i => i * width / 4)
                .Select(x => new Coordinates(x, values.Length * (fit.Cdf(x + (width / 2)) - fit.Cdf(x - (width / 2)))));
            plot.Add.ScatterLine(curve.ToList(), Look.Colour(1)).LineWidth = 2;
        }

        return plot.FromZero();
    }
}
