using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Studies.Runs;
using ScottPlot;

namespace CollisionRisk.Reports.Runs;

/// <summary>Where, when and to whom risk falls, and its extremes.</summary>
internal static class RiskSections
{
    // So that a waterway whose risk is nearly even looks even.
    private const double LeastRatioOfColours = 4;

    public static void Add(HtmlReport report, RunResult result)
    {
        report.Heading("Where the risk is").Paragraph(
            "Slice risk is the study's index: each time a ship enters a slice, every ship in that slice adds its chance of an accident "
                + "over a whole transit, times the impact expected. Use it to compare places and policies.");
        if (result.MeanSliceRisk.Mean > 0)
        {
            Map(result)
                .AddTo(
                    report,
                    "Mean slice risk, with the slices' numbers. Slices are drawn wider than the water where it is narrow.");
            report.Figure(
                Profile(result), "Mean slice risk with its 95% interval, and the highest value seen. The scale is logarithmic.");
        }

        report.Heading("When, and to whom")
            .Figure(ByHour(result), "Mean slice risk by local hour, with its 95% interval.");
        report.Table(
            ["Class", "Share of ships", "Accidents a year", "Share of accidents", "Share of impact"],
            result.BusyClasses.Select(index => (string[])
            [
                result.Settings.Classes[index].Name,
                Show.Percent(result.WaitOf(new(index), waits => waits.VesselsPerYear).Mean / result.VesselsPerYear.Mean, 1),
                Show.Interval(result.Of(figures => figures.Risk.ByClass[index].AccidentsPerYear)),
                Show.Percent(
                    result.Of(figures => figures.Risk.ByClass[index].AccidentsPerYear).Mean / result.AccidentsPerYear.Mean, 1),
                Show.Percent(result.Of(figures => figures.Risk.ByClass[index].ImpactPerYear).Mean / result.ImpactPerYear.Mean, 1),
            ])).ExplainClasses(result.Settings);
        if (result.MeanSliceRisk.Mean > 0)
        {
            AddExtremes(report, result);
            AddVesselMaxima(report, result);
        }
    }

    public static GeoPoint[] Outline(Waterway waterway, int slice, double leastHalfWidthM)
    {
        const int Pieces = 6;
        var line = waterway.Centreline;
        var startM = waterway.SliceAtStep(Direction.Forward, slice) * waterway.SliceLengthM;
        GeoPoint Edge(int piece, double side)
        {
            var chainageM = startM + (waterway.SliceLengthM * piece / Pieces);
            var half = line.PointAt(chainageM, 1) - line.PointAt(chainageM);
            return line.Plane.ToGeo(line.PointAt(chainageM) + (half * (side * Math.Max(1, leastHalfWidthM / half.Length))));
        }

        return
        [
            .. Enumerable.Range(0, Pieces + 1).Select(piece => Edge(piece, 1)),
            .. Enumerable.Range(0, Pieces + 1).Select(piece => Edge(Pieces - piece, -1)),
        ];
    }

    public static MapChart Map(RunResult result)
    {
        var waterway = result.Settings.Waterway;
        var risks = result.SliceRisk.Select(risk => risk.Mean).ToArray();
        var map = new MapChart(waterway);
        var (least, most) = (risks.Where(risk => risk > 0).Min(), risks.Where(risk => risk > 0).Max());
        var scale = map.Plot.Scale =
            new ColourScale("Mean slice risk (index)", least, Math.Max(most, LeastRatioOfColours * least), IsLogarithmic: true);

        // The riskiest slices are the first to get a number.
        foreach (var (slice, risk) in risks.Index().OrderByDescending(slice => slice.Item))
        {
            var outline = Outline(waterway, slice, waterway.LengthM / 80);
            map.Fill(outline, risk > 0 ? scale.Of(risk) : Colors.White).LineStyle =
                new LineStyle(risks.Length > 60 ? 0 : 0.6f, Colors.Gray);
            map.Label(outline[outline.Length / 4], outline[3 * outline.Length / 4], $"{slice + 1}");
        }

        return map;
    }

    public static void AddBand(
        Chart plot, IReadOnlyList<Estimate> estimates, double firstX, Func<double, double> scale, int series, string label = "")
    {
        var known = estimates.Index().Where(point => double.IsFinite(scale(point.Item.Mean))).ToArray();

        // An interval that reaches zero runs off the bottom of a logarithmic scale.
        var least = known.Select(point => point.Item.Mean).DefaultIfEmpty().Min();
        double[] Ys(Func<Estimate, double?> value) =>
        [
            .. known.Select(point => scale(value(point.Item) ?? point.Item.Mean))
                .Select(y => double.IsFinite(y) ? y : scale(least / 3)),
        ];
        plot.Band(
            series, [.. known.Select(point => firstX + point.Index)], Ys(each => each.Mean), Ys(each => each.Low),
            Ys(each => each.High), label);
    }

    private static Chart Profile(RunResult result)
    {
        var plot = new Chart("Slice (number)", "Slice risk (index)");
        AddBand(plot, result.SliceRisk, 1, Math.Log10, 0, "Mean");
        var maxima = result.Pooled.MaxBySlice;
        plot.Dots(
            maxima.Select((risk, slice) => new Coordinates(slice + 1, Math.Log10(risk))), Look.Colour(1), 8, "Highest seen",
            MarkerShape.FilledTriangleUp);
        plot.Axes.AutoScale();
        plot.YTicks = Ticks.Logarithmic;
        return plot.Numbered(maxima.Length);
    }

    private static Chart ByHour(RunResult result)
    {
        var plot = new Chart("Local time (h)", "Mean slice risk (index)");
        AddBand(
            plot, [.. Enumerable.Range(0, 24).Select(hour => result.Of(figures => figures.Risk.ByHour[hour].MeanSliceRisk))], 0.5,
            risk => risk, 0);
        return plot.FromZero().OverHours();
    }

    private static void AddExtremes(HtmlReport report, RunResult result)
    {
        var risks = result.Pooled.SliceRisks;
        var (count, above) = ((double)risks.Count, risks.Count);
        List<Coordinates> points = [];
        foreach (var (value, inBin) in risks.Bins)
        {
            points.Add(new Coordinates(Math.Log10(Math.Max(value, 1e-3)), Math.Log10(above / count)));
            above -= inBin;
        }

        var plot = new Chart("Slice risk (index)", "Share of entries at or above it (0 to 1)");
        plot.Add.ScatterLine(points, Look.Colour(0)).LineWidth = 2;
        plot.XTicks = Ticks.Logarithmic;
        plot.YTicks = Ticks.Logarithmic;
        report.Heading("The worst moments")
            .Paragraph(
                $"Half of all slice entries have a risk under {Show.Number(risks.Quantile(0.5), 2)}, "
                    + $"and one in a thousand exceeds {Show.Number(risks.Quantile(0.999), 2)}. "
                    + $"The highest of {Show.Count(count)} is {Show.Number(result.Pooled.MaxBySlice.Max())}.")
            .Figure(plot, "The distribution of slice risk over all slice entries. Both scales are logarithmic.")
            .Table(
                ["Slice risk", "Slice", "Entering ship", "Its situation", "Ships in slice", "Replication, UTC"],
                result.Pooled.Worst.DistinctBy(worst => (worst.Entry.TimeS, worst.Entry.Slice))
                    .DistinctBy(worst => (worst.Entry.Ship.Vessel.ArrivalS, worst.Entry.Ship.Direction))
                    .Select(worst => Describe(result, worst.Replication, worst.Entry)))
            .Note($"The worst {RiskTally.WorstKept} entries, with each ship only at its worst.");
    }

    private static void AddVesselMaxima(HtmlReport report, RunResult result)
    {
        var maxima = result.Pooled.VesselMaxima;
        var slice = Enumerable.Range(0, result.Settings.Waterway.SliceCount).MaxBy(maxima.ShareIn);
        report.Heading("The worst that each ship meets")
            .Paragraph(
                "Each ship's maximum is the highest slice risk that it finds on its way. "
                    + $"Slice {slice + 1} holds the most of them, {Show.Percent(maxima.ShareIn(slice))}.")
            .Table(
                ["Class", "Mean maximum", "Half are under", "95% are under", "Highest"],
                from shipGroup in result.BusyClasses.Select(index => new ShipGroup(index)).Append(ShipGroup.All)
                let risk = maxima.Of(shipGroup.ClassIndex)
                select (string[])
                [
                    result.ClassNameOf(shipGroup), Show.Number(risk.Mean), Show.Number(risk.Median), Show.Number(risk.P95),
                    Show.Number(risk.Max),
                ]);
    }

    private static string[] Describe(RunResult result, int replication, SliceEntry entry)
    {
        string Level(Factor factor) =>
            Words.Of(RiskFields.LevelNames(factor)[entry.Situation[(int)factor]])
                .Replace("to ", "up to ", StringComparison.Ordinal);
        var ship = entry.Ship;
        return
        [
            Show.Number(entry.SliceRisk),
            Show.Count(entry.Slice + 1),
            $"Class {ship.Class}, {Show.Count(ship.Vessel.LengthM)} m {Words.Of(ship.Vessel.Type)}, "
                + $"{result.Settings.Waterway.DirectionNames[ship.Direction]}, {(ship.TakesPilot ? "pilot" : "no pilot")}, "
                + $"{(ship.TakesTug ? "tug" : "no tug")}",
            $"{(entry.Situation[(int)Factor.Night] == 1 ? "Night" : "Day")}; nearest ship: {Level(Factor.Proximity)}; "
                + $"local traffic: {Level(Factor.LocalTraffic)}; current: {Level(Factor.Current)}; visibility: "
                + $"{Level(Factor.Visibility)}",
            Show.Count(entry.ShipsInSlice),
            $"{replication + 1}, {Show.Time(entry.TimeS)}",
        ];
    }
}
