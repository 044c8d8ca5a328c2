using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>Where a path first meets a hazard, and after how far.</summary>
internal readonly record struct Contact(double AfterM, PlaneVector Place, bool IsStructure);

/// <summary>The hazards for ships of one depth and height. It answers the one question that every mechanism asks.</summary>
internal sealed class HazardsFor(HazardMap map, int number, double depthM, double highestSpanM)
{
    private readonly Tiling _tiling = map.Tiling;

    // Threads that fill a tile at the same moment fill it alike.
    private readonly Edge[]?[] _edgesByTile = new Edge[map.Tiling.Columns * map.Tiling.Rows][];

    public HazardMap Map => map;

    /// <summary>Tells it from the map's others.</summary>
    public int Number => number;

    /// <summary>For the start of a path, which may lie inside a hazard and so never cross its outline.</summary>
    public Contact? At(PlaneVector point) =>
        map.HazardAt(point, depthM, highestSpanM) is { } isStructure ? new Contact(0, point, isStructure) : null;

    /// <summary>The first hazard, grown by half a beam, on a straight path from safe water.</summary>
    /// <param name="start">Of the path.</param>
    /// <param name="course">A unit vector.</param>
    /// <param name="lengthM">Of the path, which also ends where it leaves the chart.</param>
    /// <param name="halfBeamM">Of the ship.</param>
    public Contact? FirstAlong(PlaneVector start, PlaneVector course, double lengthM, double halfBeamM)
    {
        var (firstM, isStructure) = (double.PositiveInfinity, false);
        for (var doneM = 0.0; doneM < Math.Min(lengthM, firstM); doneM += _tiling.SideM)
        {
            var (from, to) = (start + (course * doneM), start + (course * Math.Min(lengthM, doneM + _tiling.SideM)));
            if (double.IsInfinity(lengthM) && !_tiling.Holds(from))
            {
                break;
            }

            var (west, east) = (Math.Min(from.East, to.East), Math.Max(from.East, to.East));
            var (south, north) = (Math.Min(from.North, to.North), Math.Max(from.North, to.North));
            var (firstColumn, lastColumn) = (_tiling.ColumnOf(west - halfBeamM), _tiling.ColumnOf(east + halfBeamM));
            for (int row = _tiling.RowOf(south - halfBeamM), lastRow = _tiling.RowOf(north + halfBeamM); row <= lastRow; row++)
            {
                for (var column = firstColumn; column <= lastColumn; column++)
                {
                    foreach (ref readonly var edge in EdgesIn(column, row))
                    {
                        if (edge.ContactAfterM(start, course, halfBeamM) is var afterM && afterM < firstM)
                        {
                            (firstM, isStructure) = (afterM, edge.IsStructure);
                        }
                    }
                }
            }
        }

        return firstM < lengthM ? new Contact(firstM, start + (course * firstM), isStructure) : null;
    }

    private ReadOnlySpan<Edge> EdgesIn(int column, int row) =>
        _edgesByTile[(row * _tiling.Columns) + column] ??= map.EdgesIn(_tiling.BoundsOf(column, row), depthM, highestSpanM);
}
