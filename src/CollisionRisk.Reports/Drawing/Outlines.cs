using CollisionRisk.Domain.Geometry;
using NetTopologySuite.Geometries;
using ScottPlot;
using SkiaSharp;
using Coordinates = ScottPlot.Coordinates;

namespace CollisionRisk.Reports.Drawing;

/// <summary>Filled polygons with their holes, of which a chart has thousands. Later ones lie on top.</summary>
/// <param name="at">Places a position on the plot.</param>
internal sealed class Outlines(Func<GeoPoint, Coordinates> at) : IPlottable
{
    private readonly List<(Polygon Outline, Color Fill, Color Edge)> _areas = [];

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public void Add(Polygon outline, Color fill, Color edge) => _areas.Add((outline, fill, edge));

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using var paint = new SKPaint { IsAntialias = true };
        foreach (var (outline, fill, edge) in _areas)
        {
            using var path = new SKPath { FillType = SKPathFillType.EvenOdd };
            foreach (var ring in outline.Holes.Prepend(outline.Shell))
            {
                path.AddPoly(Pixels(ring.CoordinateSequence));
            }

            (paint.Color, paint.IsStroke) = (fill.ToSKColor(), false);
            rp.Canvas.DrawPath(path, paint);
            (paint.Color, paint.IsStroke, paint.StrokeWidth) = (edge.ToSKColor(), true, 1);
            rp.Canvas.DrawPath(path, paint);
        }
    }

    // A ring is placed as a whole, so that one on the far side of the Earth is not torn across the map.
    private SKPoint[] Pixels(CoordinateSequence ring)
    {
        var shiftDeg = at(new GeoPoint(ring.GetY(0), ring.GetX(0))).X - ring.GetX(0);
        return [.. Enumerable.Range(0, ring.Count)
            .Select(i => new SKPoint(Axes.GetPixelX(ring.GetX(i) + shiftDeg), Axes.GetPixelY(ring.GetY(i))))];
    }
}
