using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>A depth grid on a waterway's plane.</summary>
internal sealed class PlacedGrid
{
    private readonly DepthGrid _grid;
    private readonly PlaneVector _corner;
    private readonly PlaneVector _cell;

    public PlacedGrid(DepthGrid grid, LocalPlane plane)
    {
        (_grid, _corner) = (grid, plane.ToPlane(grid.SouthWest));
        _cell = plane.ToPlane(new GeoPoint(plane.Origin.LatDeg + grid.CellLatDeg, plane.Origin.LonDeg + grid.CellLonDeg));
    }

    public Envelope Extent => AreaIndex.BoundsOf([_corner, CornerOf(_grid.Columns, _grid.Rows)]);

    /// <summary>NaN where it is unknown.</summary>
    public double DepthM(PlaneVector point) => DepthM(ColumnOf(point.East), RowOf(point.North));

    /// <summary>The sides between cells that are shallower than a depth and cells that are not.</summary>
    public IEnumerable<Edge> ContourIn(Envelope box, double depthM)
    {
        for (var row = Math.Max(0, RowOf(box.MinY)); row <= Math.Min(_grid.Rows, RowOf(box.MaxY) + 1); row++)
        {
            for (var column = Math.Max(0, ColumnOf(box.MinX)); column <= Math.Min(_grid.Columns, ColumnOf(box.MaxX) + 1); column++)
            {
                var isShallow = DepthM(column, row) < depthM;
                if (isShallow != DepthM(column - 1, row) < depthM)
                {
                    yield return new Edge(CornerOf(column, row), CornerOf(column, row + 1));
                }

                if (isShallow != DepthM(column, row - 1) < depthM)
                {
                    yield return new Edge(CornerOf(column, row), CornerOf(column + 1, row));
                }
            }
        }
    }

    private int ColumnOf(double eastM) => (int)Math.Clamp(Math.Floor((eastM - _corner.East) / _cell.East), -2, _grid.Columns + 1);

    private int RowOf(double northM) => (int)Math.Clamp(Math.Floor((northM - _corner.North) / _cell.North), -2, _grid.Rows + 1);

    private PlaneVector CornerOf(int column, int row) => _corner + new PlaneVector(column * _cell.East, row * _cell.North);

    private double DepthM(int column, int row) => column >= 0 && column < _grid.Columns && row >= 0 && row < _grid.Rows
        ? _grid.DepthsM[(row * _grid.Columns) + column]
        : double.NaN;
}
