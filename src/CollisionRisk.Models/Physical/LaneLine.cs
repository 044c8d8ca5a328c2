using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Physical;

/// <summary>
/// Where the ships of one direction sail between two gates. An offset is to their starboard, as a share of half the gate.
/// </summary>
/// <param name="Centreline">Of the waterway.</param>
/// <param name="Direction">Of the ships.</param>
/// <param name="ShareByGate">The lane's offset from the centreline.</param>
/// <param name="Spread">The ships' offsets from the lane.</param>
/// <param name="FirstGate">The lower index of the two gates, whichever ships pass first.</param>
/// <param name="LastGate">The higher.</param>
internal sealed record LaneLine(
    Centreline Centreline, Direction Direction, IReadOnlyList<double> ShareByGate, OffsetSpread Spread, int FirstGate,
    int LastGate)
{
    /// <summary>1 where chainage rises as they sail, else -1.</summary>
    public int Sign => Direction.Sign();

    public double FromM => Centreline.GateChainageM[FirstGate];

    public double ToM => Centreline.GateChainageM[LastGate];

    public double ShareAt(double chainageM) => ShareAt(Centreline.SectorAt(chainageM), chainageM);

    public double ShareAt(int sector, double chainageM) =>
        double.Lerp(ShareByGate[sector], ShareByGate[sector + 1], Centreline.ShareOfSector(sector, chainageM));

    /// <param name="chainageM">Along the waterway.</param>
    /// <param name="offset">From the lane.</param>
    public PlaneVector PointAt(double chainageM, double offset) =>
        Centreline.PointAt(chainageM, Sign * (ShareAt(chainageM) + offset));

    /// <summary>The offset that is so many metres at the widest of some places.</summary>
    public double OffsetOf(double metres, IEnumerable<double> chainagesM) =>
        metres / chainagesM.Max(chainageM => Centreline.HalfWidthM(Centreline.SectorAt(chainageM), chainageM));

    public PlaneVector PointAtGate(int gate, double offset) =>
        Centreline.GateMidpoints[gate] + (Centreline.StarboardHalves[gate] * (Sign * (ShareByGate[gate] + offset)));
}
