using CollisionRisk.Domain.Geometry;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>
/// Square tiles over the charted part of a plane. What lies in a tile is looked up once, when a path first comes by.
/// </summary>
internal sealed class Tiling
{
    private const int MostAcross = 400;
    private const double LeastSideM = 150;

    private readonly Envelope _extent;
    private readonly double _tilesPerM;

    public Tiling(Envelope extent)
    {
        _extent = extent;
        SideM = Math.Max(LeastSideM, Math.Max(extent.Width, extent.Height) / MostAcross);
        _tilesPerM = 1 / SideM;
        (Columns, Rows) = ((int)(extent.Width / SideM) + 1, (int)(extent.Height / SideM) + 1);
    }

    public double SideM { get; }

    public int Columns { get; }

    public int Rows { get; }

    public bool Holds(PlaneVector point) => _extent.Contains(point.East, point.North);

    public int ColumnOf(double eastM) => (int)Math.Clamp((eastM - _extent.MinX) * _tilesPerM, 0, Columns - 1);

    public int RowOf(double northM) => (int)Math.Clamp((northM - _extent.MinY) * _tilesPerM, 0, Rows - 1);

    public PlaneVector CornerOf(int column, int row) => new(_extent.MinX + (column * SideM), _extent.MinY + (row * SideM));

    public Envelope BoundsOf(int column, int row)
    {
        var corner = CornerOf(column, row);
        return new Envelope(corner.East, corner.East + SideM, corner.North, corner.North + SideM);
    }
}
