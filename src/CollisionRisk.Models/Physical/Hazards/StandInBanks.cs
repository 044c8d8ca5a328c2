using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>What stands in for a chart: the shoreline, or lines through the gates' ends with both ends left open.</summary>
internal sealed record StandInBanks(Envelope Extent, Func<PlaneVector, bool> IsAshore, Func<Envelope, IEnumerable<Edge>> EdgesIn)
{
    public static StandInBanks Of(Waterway waterway, Envelope reach) => waterway.Banks switch
    {
        Banks.Shoreline => OfShoreline(
            new AreaIndex(waterway.Shoreline.Select(land => new ChartArea(AreaKind.Land, land)), waterway.Centreline.Plane, reach)),
        Banks.Gates => OfGates(waterway.Centreline),
        _ => new(new Envelope(), _ => false, _ => []),
    };

    private static StandInBanks OfShoreline(AreaIndex land) =>
        new(land.Extent, point => land.Over(point).Any(), box => land.EdgesIn(box, _ => true));

    private static StandInBanks OfGates(Centreline line)
    {
        PlaneVector[] Side(int sign) => [.. line.GateMidpoints.Zip(line.StarboardHalves, (middle, half) => middle + (half * sign))];
        var (starboard, port) = (Side(1), Side(-1));
        Edge[] edges = [.. new[] { starboard, port }.SelectMany(side => side.Zip(side.Skip(1), (from, to) => new Edge(from, to)))];
        PlaneVector[] ring = [.. starboard, .. Enumerable.Reverse(port), starboard[0]];
        var water = new IndexedPointInAreaLocator(
            new Polygon(new LinearRing([.. ring.Select(point => new Coordinate(point.East, point.North))])));
        return new(
            AreaIndex.BoundsOf(ring),
            point => water.Locate(new Coordinate(point.East, point.North)) == Location.Exterior,
            box => edges.Where(edge => AreaIndex.Touches(edge, box)));
    }
}
