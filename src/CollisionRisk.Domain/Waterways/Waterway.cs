using CollisionRisk.Domain.Geometry;
using NetTopologySuite.Geometries;
using NodaTime;

namespace CollisionRisk.Domain.Waterways;

/// <summary>Ordered gates with sectors between them, cut into slices of equal length that zones group.</summary>
internal sealed class Waterway
{
    private Centreline? _centreline;

    public required string Name { get; init; }

    /// <summary>At least two, in the order that a forward ship passes them.</summary>
    public required IReadOnlyList<Gate> Gates { get; init; }

    public required ByDirection<string> DirectionNames { get; init; }

    /// <summary>The zone in which clock times and hourly profiles are meant.</summary>
    public DateTimeZone TimeZone { get; init; } = DateTimeZone.Utc;

    public required int SliceCount { get; init; }

    /// <summary>The direction in which slice numbers rise.</summary>
    public Direction SliceOrder { get; init; } = Direction.Forward;

    /// <summary>Together they hold each slice once.</summary>
    public required IReadOnlyList<Zone> Zones { get; init; }

    /// <summary>Named on maps, and used for nothing else.</summary>
    public IReadOnlyList<(string Name, GeoPoint Point)> Places { get; init; } = [];

    /// <summary>Land, with its holes. X is the longitude and Y the latitude.</summary>
    public IReadOnlyList<Polygon> Shoreline { get; init; } = [];

    public SeaChart? Chart { get; init; }

    /// <summary>The shoreline where there is one, unless the user says otherwise.</summary>
    public Banks Banks { get; init; }

    /// <summary>The fairway's, below chart datum. Null where it is not known.</summary>
    public IReadOnlyList<double>? DepthByGateM { get; init; }

    /// <summary>The indexes of the zones where ships pass abreast freely.</summary>
    public IReadOnlyList<int> OpenZones { get; init; } = [];

    public double LengthM => Centreline.LengthM;

    public double SliceLengthM => LengthM / SliceCount;

    internal Centreline Centreline => _centreline ??= new Centreline(Gates);

    internal IReadOnlyList<GeoPoint> GateEnds => [.. Gates.SelectMany(gate => (GeoPoint[])[gate.From, gate.To])];

    internal GeoPoint Centre => Centreline.Plane.Origin;

    /// <summary>
    /// The index (number less one) of the slice that a ship enters after passing <paramref name="step"/> others.
    /// </summary>
    internal int SliceAtStep(Direction direction, int step) => direction == SliceOrder ? step : SliceCount - 1 - step;

    /// <summary>
    /// The chainage of the point that a ship reaches after sailing <paramref name="sailedM"/> from its entrance.
    /// </summary>
    internal double ChainageM(Direction direction, double sailedM) =>
        direction == Direction.Forward ? sailedM : LengthM - sailedM;

    /// <summary>A figure that is given for each gate, changes evenly between them, and stays the same beyond the ends.</summary>
    internal double AtChainage(IReadOnlyList<double> byGate, double chainageM)
    {
        var sector = Centreline.SectorAt(chainageM);
        return double.Lerp(byGate[sector], byGate[sector + 1], Centreline.ShareOfSector(sector, chainageM));
    }

    /// <summary>Of a zone, given by its index.</summary>
    internal Stretch ChainageOf(int zone) =>
        new Stretch((Zones[zone].FirstSlice - 1) * SliceLengthM, Zones[zone].LastSlice * SliceLengthM).Along(SliceOrder, this);

    /// <summary>The index of the slice at a chainage, or of the nearest for one beyond either end.</summary>
    internal int SliceAt(double chainageM) =>
        SliceAtStep(Direction.Forward, Math.Clamp((int)(chainageM * SliceCount / LengthM), 0, SliceCount - 1));

    /// <summary>The index in <see cref="Zones"/> of the zone that holds a slice, given by its index.</summary>
    internal int ZoneOf(int sliceIndex) =>
        Zones.Index().First(zone => sliceIndex >= zone.Item.FirstSlice - 1 && sliceIndex < zone.Item.LastSlice).Index;
}
