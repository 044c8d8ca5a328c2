using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using ScottPlot;

namespace CollisionRisk.Reports.Drawing;

/// <summary>
/// A map in degrees, with north up and distances true in both directions. Draw on <see cref="Plot"/> with <see cref="At"/>.
/// </summary>
internal sealed class MapChart
{
    private const int LongestSidePx = 640;

    private readonly double _centreLonDeg;
    private readonly AxisLimits _limits;
    private readonly int _widthPx;

    /// <param name="extent">Points that must be in view; at least one.</param>
    /// <param name="ground">Gives the shoreline and the chart, where there are any.</param>
    public MapChart(IReadOnlyCollection<GeoPoint> extent, Waterway? ground = null)
    {
        _centreLonDeg = extent.First().LonDeg;
        var (west, east) = (extent.Min(point => At(point).X), extent.Max(point => At(point).X));
        var (south, north) = (extent.Min(point => point.LatDeg), extent.Max(point => point.LatDeg));
        var lonScale = Math.Max(0.05, Math.Cos(double.DegreesToRadians((south + north) / 2)));
        var spanDeg = Math.Max(Math.Max((east - west) * lonScale, north - south), 1e-3);
        var (wideDeg, highDeg) = (
            Math.Max((east - west) * lonScale, 0.55 * spanDeg) + (0.18 * spanDeg),
            Math.Max(north - south, 0.5 * spanDeg) + (0.12 * spanDeg));
        var (midLon, midLat, halfLon) = ((west + east) / 2, (south + north) / 2, wideDeg / lonScale / 2);
        _limits = new AxisLimits(midLon - halfLon, midLon + halfLon, midLat - (highDeg / 2), midLat + (highDeg / 2));
        _widthPx = (int)(LongestSidePx * wideDeg / Math.Max(wideDeg, highDeg)) + 70;
        Plot = new Chart("Longitude (°)", "Latitude (°)") { Aspect = highDeg / wideDeg };
        Plot.HideGrid();
        Plot.DataBackground.Color = Look.Water;
        var outlines = new Outlines(At);
        foreach (var (outline, fill, edge) in Ground.In(
            ground?.Shoreline ?? [], ground?.Chart, new(_limits.Left, _limits.Right, _limits.Bottom, _limits.Top)))
        {
            outlines.Add(outline, fill, edge);
        }

        Plot.Add.Plottable(outlines);
    }

    public MapChart(Waterway waterway)
        : this(waterway.GateEnds, waterway)
    {
        NameZones(waterway);
        foreach (var (name, point) in waterway.Places)
        {
            Plot.Dots([At(point)], Look.Ink, 4);
            var nearest = waterway.GateEnds.MinBy(end => double.Hypot(At(end).X - At(point).X, end.LatDeg - point.LatDeg));
            Plot.Names.Add((At(point), At(point), name, PrefersLeft: At(point).X < At(nearest).X));
        }
    }

    public Chart Plot { get; }

    /// <summary>Longitudes run on past 180 where the map spans the antimeridian.</summary>
    public Coordinates At(GeoPoint point) =>
        new(_centreLonDeg + LocalPlane.WrapLonDeg(point.LonDeg - _centreLonDeg), point.LatDeg);

    public ScottPlot.Plottables.Polygon Fill(IEnumerable<GeoPoint> outline, Color colour)
    {
        var polygon = Plot.Add.Polygon([.. outline.Select(At)]);
        (polygon.FillColor, polygon.LineWidth) = (colour, 0);
        return polygon;
    }

    /// <summary>Writes beside the more easterly of two points, if earlier labels leave room.</summary>
    public void Label(GeoPoint one, GeoPoint other, string text) =>
        Plot.Labels.Add((At(one).X > At(other).X ? At(one) : At(other), text));

    /// <summary>Draws each gate with its number.</summary>
    public MapChart Gates(Waterway waterway)
    {
        foreach (var (index, gate) in waterway.Gates.Index())
        {
            var line = Plot.Add.Line(At(gate.From), At(gate.To));
            (line.Color, line.LineWidth) = (Color.FromHex("#33404D"), 1.5f);
            Label(gate.From, gate.To, $"{index + 1}");
        }

        return this;
    }

    public void AddTo(HtmlReport report, string caption, int mostWidthPx = Chart.WidePx) =>
        report.Figure(Framed(), caption, Math.Min(_widthPx, mostWidthPx));

    public byte[] ToPng() => ChartLayout.ToPng(Framed(), _widthPx);

    // A dotted line parts each zone from the next, and reaches well past both banks.
    private void NameZones(Waterway waterway)
    {
        var line = waterway.Centreline;
        Coordinates[] Across(double chainageM, double leastHalfM)
        {
            var half = line.PointAt(chainageM, 1) - line.PointAt(chainageM);
            half *= Math.Max(1, leastHalfM / half.Length);
            return [.. ((double[])[-1, 1]).Select(side => At(line.Plane.ToGeo(line.PointAt(chainageM) + (half * side))))
                .OrderBy(end => end.X)];
        }

        foreach (var (index, zone) in waterway.Zones.Count > 1 ? waterway.Zones.Index() : [])
        {
            var (fromM, toM) = waterway.ChainageOf(index);
            var middle = Across((fromM + toM) / 2, waterway.LengthM / 80);
            Plot.Names.Add((middle[0], middle[1], zone.Name, PrefersLeft: false));
            if (fromM > waterway.SliceLengthM / 2)
            {
                var ends = Across(fromM, waterway.LengthM / 22);
                Plot.Add.Line(ends[0], ends[1]).LineStyle = new LineStyle(1, Look.Ink, LinePattern.Dotted);
            }
        }
    }

    private Chart Framed()
    {
        Plot.Axes.SetLimits(_limits);
        return Plot;
    }
}
