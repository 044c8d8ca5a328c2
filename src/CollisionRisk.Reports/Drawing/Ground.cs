using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using NetTopologySuite.Geometries;
using ScottPlot;

namespace CollisionRisk.Reports.Drawing;

/// <summary>The shoreline and the chart as every map paints them, with shallower water darker as on a paper chart.</summary>
internal static class Ground
{
    private const int MostCellsAcross = 300;

    public static Color Land { get; } = Color.FromHex("#E4E1D8");

    public static Color Coast { get; } = Color.FromHex("#A9A599");

    public static Color Structure { get; } = Color.FromHex("#4A4036");

    /// <summary>Each shade with the depth under which it holds, from the shallowest.</summary>
    public static IReadOnlyList<(double UnderM, Color Shade)> Depths { get; } =
    [
        (0, Color.FromHex("#BFD3B0")), (5, Color.FromHex("#93C0E3")), (10, Color.FromHex("#B7D6EE")),
        (20, Color.FromHex("#D5E7F5")), (double.PositiveInfinity, Color.FromHex("#FAFDFF")),
    ];

    /// <summary>What lies in view, from the bottom up: deep water, shoals, land and structures.</summary>
    /// <param name="shoreline">Land.</param>
    /// <param name="chart">Its grids come as rectangles, each the shallowest of the cells that it covers.</param>
    /// <param name="view">In degrees.</param>
    public static IEnumerable<(Polygon Outline, Color Fill, Color Edge)> In(
        IReadOnlyList<Polygon> shoreline, SeaChart? chart, Envelope view)
    {
        var areas = (chart?.Areas ?? []).Concat(shoreline.Select(land => new ChartArea(AreaKind.Land, land)))
            .Concat((chart?.Grids ?? []).SelectMany(grid => Cells(grid, view)));
        return areas.Where(area => view.Meets(area.Outline.EnvelopeInternal))
            .OrderBy(area => area.Kind).ThenByDescending(area => area.DepthM)
            .Select(area => area.Kind switch
            {
                AreaKind.Water => (area.Outline, ShadeOf(area.DepthM), ShadeOf(area.DepthM)),
                AreaKind.Land => (area.Outline, Land, Coast),
                _ => (area.Outline, area.ClearanceM is null ? Structure : Structure.WithAlpha(0.25), Structure),
            });
    }

    /// <summary>What the colours of a waterway's chart mean.</summary>
    public static IEnumerable<(string Label, Color Fill)> Key(Waterway waterway)
    {
        var kinds = waterway.Chart?.Areas.Select(area => area.Kind).ToHashSet() ?? [];
        return Depths.Select((band, index) => (
                index == 0 ? "Dries"
                : index == Depths.Count - 1 ? $"Over {Depths[^2].UnderM} m"
                : $"{Depths[index - 1].UnderM} to {band.UnderM} m",
                band.Shade))
            .Where(_ => kinds.Contains(AreaKind.Water) || waterway.Chart?.Grids.Count > 0)
            .Concat(kinds.Contains(AreaKind.Structure) ? [("Structure", Structure)] : []);
    }

    private static Color ShadeOf(double depthM) => Depths.First(band => depthM < band.UnderM).Shade;

    // Neighbours of one shade in a row are joined.
    private static IEnumerable<ChartArea> Cells(DepthGrid grid, Envelope view)
    {
        var step = (int)Math.Ceiling(Math.Max(
            Math.Min(grid.Columns, view.Width / grid.CellLonDeg),
            Math.Min(grid.Rows, view.Height / grid.CellLatDeg)) / MostCellsAcross);
        for (var row = 0; row < grid.Rows; row += step)
        {
            var (south, north) = (LatDeg(row), LatDeg(Math.Min(row + step, grid.Rows)));
            for (int from = 0, to; from < grid.Columns && north >= view.MinY && south <= view.MaxY; from = to)
            {
                var depthM = Shallowest(grid, row, from, step);
                for (to = from + step; to < grid.Columns && IsAlike(Shallowest(grid, row, to, step), depthM);)
                {
                    to += step;
                }

                if (double.IsFinite(depthM))
                {
                    var box = new Envelope(LonDeg(from), LonDeg(Math.Min(to, grid.Columns)), south, north);
                    var outline = (Polygon)GeometryFactory.Default.ToGeometry(box);
                    yield return new ChartArea(AreaKind.Water, outline) { DepthM = depthM };
                }
            }
        }

        double LatDeg(int row) => grid.SouthWest.LatDeg + (row * grid.CellLatDeg);
        double LonDeg(int column) => grid.SouthWest.LonDeg + (column * grid.CellLonDeg);
    }

    private static bool IsAlike(double oneM, double otherM) =>
        double.IsFinite(oneM) && double.IsFinite(otherM) && ShadeOf(oneM) == ShadeOf(otherM);

    private static double Shallowest(DepthGrid grid, int firstRow, int firstColumn, int step)
    {
        var leastM = float.PositiveInfinity;
        for (var row = firstRow; row < Math.Min(firstRow + step, grid.Rows); row++)
        {
            foreach (var depthM in grid.DepthsM.AsSpan(
                (row * grid.Columns) + firstColumn, Math.Min(step, grid.Columns - firstColumn)))
            {
                leastM = float.MinNumber(leastM, depthM);
            }
        }

        return leastM;
    }
}
