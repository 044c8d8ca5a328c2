using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>Amounts at places, gathered into squares and coloured on a map.</summary>
internal static class HotSpotMap
{
    private const int SquaresAcrossEvents = 70;
    private const int SquaresAcrossCells = 220;

    // The colours span this ratio at most, so that a few near-empty squares do not wash out the rest.
    private const double WidestRatio = 1000;
    private const double LinearRatio = 20;

    private static readonly PlaneVector Surroundings = new(1500, 1500);

    /// <summary>Counts of events. Adds nothing if there are none.</summary>
    public static void AddEvents(HtmlReport report, TrackScene scene, IReadOnlyCollection<GeoPoint> places, string what)
    {
        if (places.Count > 0)
        {
            var plane = scene.Sectors?.Plane ?? new LocalPlane(places.First());
            var extent = Extent(scene, plane, places);
            var squareM = 50 * Math.Ceiling(SpanM(extent) / SquaresAcrossEvents / 50);
            var map = Draw(scene, plane, extent, places.Select(place => (place, 1.0)), squareM, what, isCount: true);
            map.AddTo(report.Heading("Hot spots"), $"{what} in squares of {Show.Count(squareM)} m."
                + (scene.Sectors is null ? "" : " The map keeps to the waterway; the GeoJSON has those beyond it too."));
        }
    }

    /// <summary>Collision candidates. Cells too small to see are merged.</summary>
    public static void AddCells(HtmlReport report, GeometricStudy study)
    {
        var (grid, diameter) = (study.Result.Grid, study.Result.Settings.Diameter);
        List<(GeoPoint Place, double Amount)> cells =
            [.. study.Result.Cells.Select(cell => (grid.PointIn(cell.Cell, 0.5, 0.5), cell.PerYear[diameter].Sum))];
        if (cells.Exists(cell => cell.Amount > 0))
        {
            var plane = new LocalPlane(grid.Origin);
            var extent = Extent(study.Scene, plane, cells.Select(cell => cell.Place));
            var squareM = grid.CellM * Math.Ceiling(SpanM(extent) / SquaresAcrossCells / grid.CellM);
            Draw(study.Scene, plane, extent, cells, squareM, "Candidates", isCount: false).AddTo(
                report.Heading("Hot spots"),
                $"Candidates a year in squares of {Show.Count(squareM)} m. Grey squares have traffic and no candidates.");
        }
    }

    private static MapChart Draw(
        TrackScene scene, LocalPlane plane, (PlaneVector Low, PlaneVector High) extent,
        IEnumerable<(GeoPoint Place, double Amount)> amounts, double squareM, string what, bool isCount)
    {
        var grid = new CellGrid(plane, squareM, sectors: null);
        var squares = amounts.AggregateBy(one => grid.CellOf(one.Place), 0.0, (sum, one) => sum + one.Amount).ToList();
        var margin = new PlaneVector(squareM, squareM);
        var map = new MapChart([plane.ToGeo(extent.Low - margin), plane.ToGeo(extent.High + margin)], scene.Waterway);
        var most = squares.Max(square => square.Value);
        var least = Math.Max(most / WidestRatio, squares.Where(square => square.Value > 0).Min(square => square.Value));
        var isLogarithmic = most > LinearRatio * least;
        var scale = map.Plot.Scale = new ColourScale(
            $"{what} in a square ({(isCount ? "count" : "per year")})", isLogarithmic ? least : 0, most, isLogarithmic)
        {
            IsForSpecks = true,
            IsForCounts = isCount,
        };
        foreach (var (square, amount) in squares.OrderBy(square => square.Value))
        {
            var colour = amount > 0 ? scale.Of(amount) : Look.Grey;
            map.Fill(grid.Corners(square), colour).LineStyle = new ScottPlot.LineStyle { Color = colour, Width = 1.2f };
        }

        return scene.Waterway is { } waterway ? map.Gates(waterway) : map;
    }

    private static double SpanM((PlaneVector Low, PlaneVector High) extent) =>
        Math.Max(extent.High.East - extent.Low.East, extent.High.North - extent.Low.North);

    // With a waterway the map keeps to it, however far the recording reaches.
    private static (PlaneVector Low, PlaneVector High) Extent(TrackScene scene, LocalPlane plane, IEnumerable<GeoPoint> places)
    {
        if (scene.Sectors is { } sectors)
        {
            return sectors.Bounds;
        }

        var (low, high) = SectorMap.BoundsOf([.. places.Select(plane.ToPlane)]);
        return (low - Surroundings, high + Surroundings);
    }
}
