using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Checks;
using ScottPlot;

namespace CollisionRisk.Reports.Waterways;

/// <summary>The pictures by which a user confirms a waterway.</summary>
internal static class WaterwayReport
{
    // Beyond these the colours repeat, and only the table tells zones apart.
    private const int MostZonesInKey = Look.InkSeries;

    public static string Describe(Waterway waterway) =>
        $"{waterway.Name} has {waterway.Gates.Count} gates over {Show.Number(waterway.LengthM / Units.MetresPerNauticalMile)} "
            + $"nm, near latitude {Show.Fixed(waterway.Centre.LatDeg, 2)}, longitude {Show.Fixed(waterway.Centre.LonDeg, 2)}. "
            + $"Ships that sail from gate 1 are {waterway.DirectionNames.Forward}.";

    /// <summary>Numbered gates, lanes, routes and hazards.</summary>
    public static MapChart GatesMap(WaterwayLayout layout)
    {
        var (waterway, plane) = (layout.Waterway, layout.Waterway.Centreline.Plane);
        var map = new MapChart(
            [.. waterway.GateEnds, .. layout.Routes.Where(layout.Meets).SelectMany(route => route.Points)], waterway);
        void Draw(IEnumerable<GeoPoint[]> lines, int series, string label, LinePattern pattern)
        {
            foreach (var (index, points) in lines.Index())
            {
                var line = map.Plot.Add.ScatterLine(Array.ConvertAll(points, map.At), Look.Colour(series));
                (line.LineWidth, line.LinePattern, line.LegendText) = (1.5f, pattern, index == 0 ? label : "");
            }
        }

        Draw(layout.Routes.Select(route => route.Points.ToArray()), 2, "Local routes", LinePattern.Dotted);
        foreach (var lanes in layout.Lanes.GroupBy(lane => lane.Direction))
        {
            Draw(
                lanes.Select(lane => Array.ConvertAll(lane.Points, plane.ToGeo)), (int)lanes.Key,
                $"Lane: {waterway.DirectionNames[lanes.Key]}",
                lanes.Key == Direction.Forward ? LinePattern.Solid : LinePattern.DenselyDashed);
        }

        map.Gates(waterway).Plot.Dots(
            layout.Lanes.Select(lane => lane.Aground?.Place).OfType<PlaneVector>().Select(place => map.At(plane.ToGeo(place))),
            Look.Ink, 16, "A lane meets a hazard", MarkerShape.OpenCircle);
        map.Plot.Legend.ManualItems.AddRange(Ground.Key(waterway).Select(each => Swatch(each.Label, each.Fill)));
        return map;
    }

    /// <summary>Numbered slices, in the colours of their zones.</summary>
    public static MapChart SlicesMap(Waterway waterway)
    {
        static Color ColourOf(int zone) => Look.Colour(zone % Look.InkSeries);
        var map = new MapChart(waterway);
        for (var slice = 0; slice < waterway.SliceCount; slice++)
        {
            var outline = RiskSections.Outline(waterway, slice, waterway.LengthM / 150);
            map.Fill(outline, ColourOf(waterway.ZoneOf(slice))).LineStyle = new LineStyle(
                waterway.SliceCount > 60 ? 0.2f : 0.8f, Look.Ink);
            map.Label(outline[outline.Length / 4], outline[3 * outline.Length / 4], $"{slice + 1}");
        }

        map.Plot.Legend.ManualItems.AddRange(
            waterway.Zones.Where(_ => waterway.Zones.Count <= MostZonesInKey)
                .Select((zone, index) => Swatch($"{zone.Name} ({Slices(zone)})", ColourOf(index))));
        return map;
    }

    public static HtmlReport Build(WaterwayLayout layout)
    {
        var waterway = layout.Waterway;
        var report = new HtmlReport(waterway.Name, "Gates, lanes, slices and zones")
            .Answer(Describe(waterway)).Warnings(layout.Warnings);
        GatesMap(layout).AddTo(report, "The numbered gates, and the middle of each lane"
            + (layout.HasOwnLanes ? "." : " where a scenario puts it unless told otherwise.")
            + (waterway.Chart is null ? "" : " Water is shaded by the least depth that the chart gives for it."));
        report.Table(["Gate", "Width (m)", "From gate 1 (m)"], waterway.Gates.Select((gate, index) => (string[])
        [
            Show.Count(index + 1),
            Show.Count(LocalPlane.Displacement(gate.From, gate.To).Length),
            Show.Count(waterway.Centreline.GateChainageM[index]),
        ]));
        SlicesMap(waterway)
            .AddTo(report, $"The numbered slices, each {Show.Count(waterway.SliceLengthM)} m long, and their zones.");
        report.Table(["Zone", "Slices", "From (m)", "To (m)"], waterway.Zones.Select((zone, index) => (string[])
            [zone.Name, Slices(zone), Show.Count(waterway.ChainageOf(index).FromM), Show.Count(waterway.ChainageOf(index).ToM)]));
        return layout.Routes.Count == 0 ? report : report.Table(
            ["Local route", "Trips a day", "Meets the waterway"],
            layout.Routes.Select(
                route => (string[])[route.Name, Show.Count(route.TripsPerDay), layout.Meets(route) ? "yes" : "no"]));
    }

    private static string Slices(Zone zone) =>
        zone.FirstSlice == zone.LastSlice ? $"{zone.FirstSlice}" : $"{zone.FirstSlice}–{zone.LastSlice}";

    private static LegendItem Swatch(string label, Color fill) => new() { LabelText = label, FillColor = fill };
}
