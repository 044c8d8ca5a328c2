using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>Finds the areas that lie over a point, and the outlines that pass through a box, on a waterway's plane.</summary>
internal sealed class AreaIndex
{
    // Outlines are indexed in runs, so that a long coast is never walked whole.
    private const int EdgesPerRun = 16;

    private readonly LocalPlane _plane;
    private readonly STRtree<(ChartArea Area, Lazy<IndexedPointInAreaLocator>? Locator)> _areas = new();
    private readonly STRtree<(ChartArea Area, PlaneVector[] Points)> _runs = new();

    /// <summary>Areas beyond <paramref name="reach"/> are left out.</summary>
    public AreaIndex(IEnumerable<ChartArea> areas, LocalPlane plane, Envelope reach)
    {
        _plane = plane;
        foreach (var area in areas)
        {
            var bounds = new Envelope();
            foreach (var points in area.Outline.Holes.Prepend(area.Outline.Shell).SelectMany(Runs))
            {
                var box = BoundsOf(points);
                bounds.ExpandToInclude(box);
                if (box.Intersects(reach))
                {
                    _runs.Insert(box, (area, points));
                }
            }

            if (bounds.Intersects(reach))
            {
                var isLarge = area.Outline.NumPoints > 4 * EdgesPerRun;
                _areas.Insert(bounds, (area, isLarge ? new(() => new IndexedPointInAreaLocator(area.Outline)) : null));
                Extent.ExpandToInclude(bounds.Intersection(reach));
            }
        }

        _areas.Build();
        _runs.Build();
    }

    public Envelope Extent { get; } = new();

    public static Envelope BoundsOf(IEnumerable<PlaneVector> points)
    {
        var bounds = new Envelope();
        foreach (var point in points)
        {
            bounds.ExpandToInclude(point.East, point.North);
        }

        return bounds;
    }

    public IEnumerable<ChartArea> Over(PlaneVector point)
    {
        var place = _plane.ToGeo(point);
        var coordinate = new Coordinate(place.LonDeg, place.LatDeg);
        return from each in _areas.Query(new Envelope(point.East, point.East, point.North, point.North))
               where (each.Locator?.Value.Locate(coordinate) ?? SimplePointInAreaLocator.Locate(coordinate, each.Area.Outline))
                   != Location.Exterior
               select each.Area;
    }

    public IEnumerable<Edge> EdgesIn(Envelope box, Func<ChartArea, bool> isWanted) =>
        from run in _runs.Query(box)
        where isWanted(run.Area)
        from edge in run.Points.Zip(run.Points.Skip(1), (a, b) => new Edge(a, b, run.Area.Kind == AreaKind.Structure))
        where Touches(edge, box)
        select edge;

    /// <summary>Errs only towards yes.</summary>
    public static bool Touches(Edge edge, Envelope box)
    {
        var (along, middle) = (edge.To - edge.From, new PlaneVector(box.Centre.X, box.Centre.Y));
        return box.Intersects(new Envelope(edge.From.East, edge.To.East, edge.From.North, edge.To.North))
            && Math.Abs(along.Cross(middle - edge.From)) <= along.Length * box.Diameter / 2;
    }

    private IEnumerable<PlaneVector[]> Runs(LinearRing ring)
    {
        var points = ring.CoordinateSequence;
        for (var first = 0; first < points.Count - 1; first += EdgesPerRun)
        {
            yield return [.. Enumerable.Range(first, Math.Min(EdgesPerRun + 1, points.Count - first))
                .Select(index => _plane.ToPlane(new GeoPoint(points.GetY(index), points.GetX(index))))];
        }
    }
}
