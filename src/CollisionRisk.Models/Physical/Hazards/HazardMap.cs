using System.Collections.Concurrent;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>
/// A waterway's depths, land and structures: from its chart, and from its banks where the chart says nothing. Safe to share
/// between threads.
/// </summary>
internal sealed class HazardMap
{
    // Further than a ship drifts before nearly every repair is done.
    private const double ReachM = 40_000;
    private const double BankPieceM = 50;
    private const int SoundingsAcrossTile = 8;

    // A band this wide is open water whose depth the chart does not bother to give.
    private const double OpenBandM = 10;

    private readonly AreaIndex _areas;
    private readonly PlacedGrid[] _grids;
    private readonly StandInBanks _banks;
    private readonly double[] _clearancesM;
    private readonly (double DepthM, double? DeepLimitM)? _safeBand;
    private readonly float[]?[] _soundingsM;
    private readonly ConcurrentDictionary<(double DepthM, int Spans), HazardsFor> _byShip = new();
    private readonly HazardsFor? _forAll;
    private int _made;

    public HazardMap(Waterway waterway)
    {
        var (line, chart) = (waterway.Centreline, waterway.Chart ?? new SeaChart([], []));
        var extent = AreaIndex.BoundsOf(
            line.GateMidpoints.Zip(line.StarboardHalves)
                .SelectMany(gate => new[] { gate.First + gate.Second, gate.First - gate.Second }));
        var reach = extent.Copy();
        reach.ExpandBy(ReachM);
        _areas = new AreaIndex(chart.Areas, line.Plane, reach);
        _grids = [.. chart.Grids.Select(grid => new PlacedGrid(grid, line.Plane)).Where(grid => grid.Extent.Intersects(reach))];
        _banks = StandInBanks.Of(waterway, reach);
        foreach (var part in _grids.Select(grid => grid.Extent).Append(_areas.Extent).Append(_banks.Extent))
        {
            extent.ExpandToInclude(part.Intersection(reach));
        }

        extent.ExpandBy(100);
        Tiling = new Tiling(extent);
        _soundingsM = new float[Tiling.Columns * Tiling.Rows][];
        _clearancesM = [.. chart.Areas.Select(area => area.ClearanceM).OfType<double>().Distinct().Order()];
        Bands = new DepthBands(chart);

        var isNear = !_areas.Extent.IsNull;
        HasDepths = _grids.Length > 0 || (isNear && chart.Areas.Any(area => area.Kind == AreaKind.Water));
        HasGround = HasDepths || !_banks.Extent.IsNull || (isNear && chart.Areas.Any(area => area.Kind == AreaKind.Land));
        HasStructures = isNear && chart.Areas.Any(area => area.Kind == AreaKind.Structure);
        PlaneVector[] along = [.. Enumerable.Range(0, 200).Select(part => line.PointAt(line.LengthM * (part + 0.5) / 200))];
        _safeBand = SafeBand(chart, along);
        UnchartedShare = HasDepths ? (double)along.Count(point => double.IsNaN(ChartedDepthM(point))) / along.Length : 1;
        _forAll = HasDepths || _clearancesM.Length > 0 ? null : For(0);
    }

    public bool HasDepths { get; }

    /// <summary>Whether there is anything to run aground on. If not, groundings are not assessed.</summary>
    public bool HasGround { get; }

    /// <summary>The same for rammings.</summary>
    public bool HasStructures { get; }

    /// <summary>Of the centreline, the share for which no depth is known.</summary>
    public double UnchartedShare { get; }

    /// <summary>The shallow limit of the chart's deepest band, which is taken as safe for every ship.</summary>
    public double? SafeBandFromM => _safeBand?.DepthM;

    public Tiling Tiling { get; }

    public DepthBands Bands { get; }

    /// <param name="depthNeededM">Below chart datum.</param>
    /// <param name="heightM">Of the ship's top, above chart datum.</param>
    public HazardsFor For(double depthNeededM, double heightM = 0)
    {
        if (_forAll is not null)
        {
            return _forAll;
        }

        var found = Array.BinarySearch(_clearancesM, heightM);
        return _byShip.GetOrAdd(
            (Bands.StandingFor(depthNeededM), found >= 0 ? found : ~found),
            static (key, map) => new HazardsFor(
                map, Interlocked.Increment(ref map._made), key.DepthM,
                key.Spans == 0 ? double.NegativeInfinity : map._clearancesM[key.Spans - 1]),
            this);
    }

    /// <summary>The shallowest that the chart gives: minus infinity on land, and NaN where it says nothing.</summary>
    public double ChartedDepthM(PlaneVector point) => _areas.Over(point).Where(area => area.Kind != AreaKind.Structure)
        .Select(area => area.Kind == AreaKind.Land ? double.NegativeInfinity : area.DepthM)
        .Concat(_grids.Select(grid => grid.DepthM(point)).Where(depthM => !double.IsNaN(depthM)))
        .DefaultIfEmpty(double.NaN).Min();

    /// <summary>The same to within some tens of metres, and far quicker.</summary>
    public double DepthNearM(PlaneVector point)
    {
        var (column, row) = (Tiling.ColumnOf(point.East), Tiling.RowOf(point.North));
        var (corner, stepM) = (Tiling.CornerOf(column, row), Tiling.SideM / SoundingsAcrossTile);
        int Step(double metres) => Math.Clamp((int)(metres / stepM), 0, SoundingsAcrossTile - 1);
        var soundingsM = _soundingsM[(row * Tiling.Columns) + column] ??= Sound(corner, stepM);
        return soundingsM[(Step(point.North - corner.North) * SoundingsAcrossTile) + Step(point.East - corner.East)];
    }

    /// <summary>Null in safe water, and otherwise whether the hazard there is a structure.</summary>
    internal bool? HazardAt(PlaneVector point, double depthM, double highestSpanM)
    {
        var isCharted = false;
        bool? isStructure = null;
        foreach (var area in _areas.Over(point))
        {
            isCharted |= area.Kind != AreaKind.Structure;
            if (IsHazard(area, depthM, highestSpanM))
            {
                isStructure = isStructure == true || area.Kind == AreaKind.Structure;
            }
        }

        foreach (var grid in _grids)
        {
            isCharted |= !double.IsNaN(grid.DepthM(point));
            isStructure ??= grid.DepthM(point) < depthM ? false : null;
        }

        return isStructure ?? (!isCharted && _banks.IsAshore(point) ? false : null);
    }

    internal Edge[] EdgesIn(Envelope box, double depthM, double highestSpanM) =>
    [
        .. _areas.EdgesIn(box, area => IsHazard(area, depthM, highestSpanM)),
        .. _grids.SelectMany(grid => grid.ContourIn(box, depthM)),
        .. HasDepths ? _banks.EdgesIn(box).SelectMany(edge => UnchartedPieces(edge, box)) : _banks.EdgesIn(box),
    ];

    private float[] Sound(PlaneVector corner, double stepM) =>
    [
        .. from north in Enumerable.Range(0, SoundingsAcrossTile)
           from east in Enumerable.Range(0, SoundingsAcrossTile)
           select (float)ChartedDepthM(corner + (new PlaneVector(east + 0.5, north + 0.5) * stepM)),
    ];

    private bool IsHazard(ChartArea area, double depthM, double highestSpanM) => area.Kind switch
    {
        AreaKind.Water => area.DepthM < depthM && (area.DepthM, area.DeepLimitM) != _safeBand,
        AreaKind.Structure => area.ClearanceM is not { } clearanceM || clearanceM <= highestSpanM,
        _ => true,
    };

    private IEnumerable<Edge> UnchartedPieces(Edge edge, Envelope box)
    {
        var count = (int)((edge.To - edge.From).Length / BankPieceM) + 1;
        var step = (edge.To - edge.From) / count;
        return Enumerable.Range(0, count).Select(piece => new Edge(edge.From + (step * piece), edge.From + (step * (piece + 1))))
            .Where(piece => AreaIndex.Touches(piece, box) && double.IsNaN(ChartedDepthM((piece.From + piece.To) / 2)));
    }

    // Read by its shallow limit, "9.1 to 182.8 m" would ground a 10 m ship everywhere. A chart of shoals alone has no such band.
    private (double DepthM, double? DeepLimitM)? SafeBand(SeaChart chart, PlaneVector[] along)
    {
        var deepest =
            chart.Areas.Where(area => area.Kind == AreaKind.Water).MaxBy(area => (area.DeepLimitM ?? area.DepthM, area.DepthM));
        return deepest is not null
            && (deepest.DeepLimitM - deepest.DepthM >= OpenBandM
                || 2 * along.Count(point => ChartedDepthM(point) == deepest.DepthM) > along.Length)
            ? (deepest.DepthM, deepest.DeepLimitM)
            : null;
    }
}
