using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports.Drawing;

namespace CollisionRisk.Reports;

/// <summary>The picture by which a user confirms their gates.</summary>
internal static class WaterwayReport
{
    public static string Describe(Waterway waterway) =>
        $"{waterway.Name} has {waterway.Gates.Count} gates over {Show.Number(waterway.LengthM / Units.MetresPerNauticalMile)} "
            + $"nm, near latitude {Show.Fixed(waterway.Centre.LatDeg, 2)}, longitude {Show.Fixed(waterway.Centre.LonDeg, 2)}. "
            + $"Ships that sail from gate 1 are {waterway.DirectionNames.Forward}.";

    public static MapChart Map(Waterway waterway)
    {
        var map = new MapChart(waterway);
        var centreline = waterway.Centreline;
        var line = map.Plot.Add.ScatterLine(
            centreline.GateMidpoints.Select(point => map.At(centreline.Plane.ToGeo(point))).ToArray());
        (line.Color, line.LineWidth) = (Look.Colour(0), 2);
        return map.Gates(waterway);
    }

    public static HtmlReport Build(Waterway waterway)
    {
        var report = new HtmlReport(waterway.Name, "Gates and centreline").Answer(Describe(waterway));
        Map(waterway).AddTo(report, "The numbered gates, and the centreline through their midpoints.");
        return report.Table(["Gate", "Width (m)", "From gate 1 (m)"], waterway.Gates.Select((gate, index) => (string[])
        [
            Show.Count(index + 1),
            Show.Count(LocalPlane.Displacement(gate.From, gate.To).Length),
            Show.Count(waterway.Centreline.GateChainageM[index]),
        ]));
    }
}
