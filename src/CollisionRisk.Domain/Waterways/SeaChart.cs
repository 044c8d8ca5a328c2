using CollisionRisk.Domain.Geometry;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Domain.Waterways;

/// <summary>Depths, land and structures. Where its parts overlap, the shallowest holds.</summary>
internal sealed record SeaChart(IReadOnlyList<ChartArea> Areas, IReadOnlyList<DepthGrid> Grids)
{
    /// <summary>What was left out of its files or assumed in reading them, for the user to be told.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>In degrees.</summary>
    public IEnumerable<Envelope> Extents =>
        Areas.Select(area => area.Outline.EnvelopeInternal).Concat(Grids.Select(grid => grid.Extent));
}

internal enum AreaKind
{
    Water,
    Land,
    Structure,
}

/// <param name="Kind">What it is.</param>
/// <param name="Outline">With its holes. X is the longitude and Y the latitude, in WGS 84 degrees.</param>
internal sealed record ChartArea(AreaKind Kind, Polygon Outline)
{
    /// <summary>Of water: the shallow limit of its band, below chart datum. Negative dries.</summary>
    public double DepthM { get; init; }

    /// <summary>Of water: the deep limit of its band, where the chart gives one.</summary>
    public double? DeepLimitM { get; init; }

    /// <summary>Of a bridge's span: its height above chart datum. Null for a structure that stands in the water.</summary>
    public double? ClearanceM { get; init; }
}

/// <param name="SouthWest">The outer corner of the first cell.</param>
/// <param name="CellLatDeg">A cell's height.</param>
/// <param name="CellLonDeg">A cell's width.</param>
/// <param name="Columns">The cells in a row.</param>
/// <param name="DepthsM">Row after row from the south, below chart datum. NaN is unknown.</param>
internal sealed record DepthGrid(GeoPoint SouthWest, double CellLatDeg, double CellLonDeg, int Columns, float[] DepthsM)
{
    public int Rows => DepthsM.Length / Columns;

    public Envelope Extent => new(
        SouthWest.LonDeg, SouthWest.LonDeg + (Columns * CellLonDeg), SouthWest.LatDeg, SouthWest.LatDeg + (Rows * CellLatDeg));
}

/// <summary>What ships can run aground on where there is no chart.</summary>
internal enum Banks
{
    None,
    Shoreline,
    Gates,
}
