using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Physical.Hazards;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace CollisionRisk.Studies.Checks;

/// <summary>The middle line of a lane, and where it first meets a hazard.</summary>
/// <param name="Direction">Of its ships.</param>
/// <param name="Points">In the order that they sail.</param>
internal sealed record DrawnLane(Direction Direction, PlaneVector[] Points)
{
    public Contact? Aground { get; init; }

    /// <summary>Of the ships that strike there; null where any would.</summary>
    public double? DraughtM { get; init; }
}

/// <summary>Where a waterway's lanes and local routes lie, and what is wrong with that, without a simulation.</summary>
internal sealed class WaterwayLayout
{
    private const int PiecesPerSector = 8;
    private const double LargeShipShare = 0.95;
    private const double InnerShare = 0.8;
    private const double AnyDraughtM = 0.1;

    // As a scenario that says nothing has them.
    private const double UsualLaneShare = 0.4;

    private readonly ScenarioSettings? _scenario;
    private readonly HazardMap _hazards;

    public WaterwayLayout(Waterway waterway, ScenarioSettings? scenario = null)
    {
        (Waterway, _scenario, _hazards) = (waterway, scenario, new HazardMap(waterway));
        Lanes = [.. from use in LaneUses()
                    from direction in Directions.Both
                    select Sail(direction, use.Key.Lanes, use.Key.Span, use.MaxBy(ship => ship.DraughtM))];
    }

    public Waterway Waterway { get; }

    public IReadOnlyList<DrawnLane> Lanes { get; }

    public IReadOnlyList<LocalRoute> Routes => _scenario?.LocalTraffic.Routes ?? [];

    public bool HasOwnLanes => _scenario is not null;

    public IEnumerable<string> Warnings =>
        Lanes.Where(lane => lane.Aground is not null).Select(Describe).Distinct()
            .Concat(Routes.Where(route => !Meets(route)).Select(route =>
                $"The route '{route.Name}' never meets the waterway, so its boats meet no ship. "
                + "Are its points [latitude, longitude]?"))
            .Concat(Folds(Waterway))
            .Concat(Waterway.Chart?.Notes ?? []);

    /// <summary>Whether it enters the water between the gates.</summary>
    public bool Meets(LocalRoute route)
    {
        static Coordinate At(PlaneVector point) => new(point.East, point.North);
        var (line, ends) =
            (Waterway.Centreline, Waterway.Centreline.GateMidpoints.Zip(Waterway.Centreline.StarboardHalves).ToList());
        var path = new LineString([.. route.Points.Select(line.Plane.ToPlane).Select(At)]);
        return ends.Zip(ends.Skip(1)).Any(sector => path.Intersects(GeometryFactory.Default.CreateMultiPointFromCoords([
            .. from gate in (IEnumerable<(PlaneVector Middle, PlaneVector Half)>)[sector.First, sector.Second]
               from side in (int[])[-1, 1]
               select At(gate.Middle + (gate.Half * side))]).ConvexHull()));
    }

    /// <summary>A warning for each pair of gates that ships can pass out of order.</summary>
    public static IEnumerable<string> Folds(Waterway waterway)
    {
        var (middles, halves) = (waterway.Centreline.GateMidpoints, waterway.Centreline.StarboardHalves);
        bool Cuts(int line, int gate) =>
            Math.Abs(halves[line].Cross(middles[gate] - middles[line])) < InnerShare * Math.Abs(halves[line].Cross(halves[gate]));
        return Enumerable.Range(1, middles.Count - 1).Where(gate => Cuts(gate, gate - 1) || Cuts(gate - 1, gate)).Select(gate =>
            $"Gates {gate} and {gate + 1} stand like a T: one's line cuts the other, so ships on the inner side pass out of "
            + "order and may go uncounted. Turn one, or replace both by a gate that halves the bend.");
    }

    // The large ships of each set of lanes.
    private ILookup<(ShipLanes Lanes, GateSpan Span), (double LengthM, double DraughtM)> LaneUses()
    {
        var (whole, traffic) = (new GateSpan(0, Waterway.Gates.Count - 1), _scenario?.Traffic);
        double[] usual = [.. Waterway.Gates.Select(_ => UsualLaneShare)];
        var common = _scenario?.Transit.Lanes ?? new ShipLanes(new(usual, usual), new(Variate.Constant(0), Variate.Constant(0)));
        return (traffic?.Streams ?? []).Where(stream => stream.PerYear > 0)
            .Select(stream => (Lanes: stream.Lanes ?? common, Span: stream.BetweenGates
                ?? whole, LengthM: stream.LengthM.Quantile(LargeShipShare),
                DraughtM: stream.LengthM.Quantile(LargeShipShare) / stream.LengthToDraught.Quantile(0.5)))
            .Concat((traffic?.Recorded ?? []).Select(ship => (Lanes: common, Span: whole, ship.LengthM, ship.DraughtM)))
            .DefaultIfEmpty((Lanes: common, Span: whole, LengthM: 0, DraughtM: 0))
            .ToLookup(use => (use.Lanes, use.Span), use =>
                (use.LengthM * (traffic?.SizeFactor ?? 1), use.DraughtM * (traffic?.SizeFactor ?? 1)));
    }

    private DrawnLane Sail(Direction direction, ShipLanes lanes, GateSpan span, (double LengthM, double DraughtM) ship)
    {
        var (line, offset) = (Waterway.Centreline, lanes.Lateral[direction].Quantile(0.5));
        var points = Enumerable.Range(span.First * PiecesPerSector, ((span.Last - span.First) * PiecesPerSector) + 1)
            .Select(piece => Math.DivRem(piece, PiecesPerSector))
            .Select(at => double.Lerp(
                line.GateChainageM[at.Quotient], line.GateChainageM[Math.Min(at.Quotient + 1, span.Last)],
                (double)at.Remainder / PiecesPerSector))
            .Select(atM => line.PointAt(atM, direction.Sign() * (Waterway.AtChainage(lanes.ByGate[direction], atM) + offset)));
        var lane = new DrawnLane(direction, [.. direction == Direction.Forward ? points : points.Reverse()]);

        // What the top of the tide would carry a ship over is a matter of timing, and no mistake.
        var tideM = _scenario?.Weather.Tide?.Curve.HighestM ?? 0;
        return FirstContact(lane, _hazards.For(AnyDraughtM - tideM)) is { } ashore ? lane with { Aground = ashore }
            : _scenario?.Physical.Clearance is { } clearance
                && FirstContact(
                    lane, _hazards.For(ship.DraughtM + clearance.MarginM - tideM, clearance.HeightM(ship.LengthM))) is { } shoal
                ? lane with { Aground = shoal, DraughtM = ship.DraughtM }
            : lane;
    }

    private static Contact? FirstContact(DrawnLane lane, HazardsFor hazards) => hazards.At(lane.Points[0])
        ?? lane.Points.Zip(lane.Points.Skip(1), (from, to) => (to - from).Length is > 0 and var lengthM
            ? hazards.FirstAlong(from, (to - from) / lengthM, lengthM, 0)
            : null).FirstOrDefault(contact => contact is not null);

    private string Describe(DrawnLane lane)
    {
        var (line, contact) = (Waterway.Centreline, lane.Aground!.Value);
        var (sector, place) = (line.SectorAt(line.ChainageOf(contact.Place)), line.Plane.ToGeo(contact.Place));
        return $"The {Waterway.DirectionNames[lane.Direction]} lane "
            + (contact.IsStructure ? "strikes a structure " : "runs aground ")
            + Invariant($"between gates {sector + 1} and {sector + 2}, at {place.LatDeg:F4},{place.LonDeg:F4}")
            + (lane.DraughtM is { } draughtM ? Invariant($", for its larger ships, which draw {draughtM:0.#} m") : "")
            + ". Move or add a gate there, or change lane_by_gate.";
    }
}
