using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Physical;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Where a ship that holds on at a bend crosses the opposing lane.</summary>
/// <param name="IsFirstTurning">Whether it is a ship of the pair's first lane that does.</param>
/// <param name="Turn">Where it should have turned.</param>
/// <param name="HeldOnM">How far it goes from there.</param>
/// <param name="Crossing">Where the opposing ships then pass.</param>
/// <param name="Angle">Between the two.</param>
internal readonly record struct BendCrossing(bool IsFirstTurning, Mark Turn, double HeldOnM, Mark Crossing, CrossingAngle Angle);

/// <summary>How the ships of one lane lie to those of another, all along the waterway.</summary>
internal sealed class LanePair
{
    private const double MostTurnDeg = 170;

    // Two ships that meet further than this from a bend's crossing point cannot reach it together.
    private const double BendReachM = 1000;

    private readonly LaneLine _first;
    private readonly OffsetSpread _beyondLanes;
    private readonly double[] _lanesApartByGate;
    private readonly BendCrossing[][] _bendsByCell;

    /// <param name="first">Offsets are to its starboard.</param>
    /// <param name="second">The other lane, or the same.</param>
    /// <param name="beyondLanes">How far the second's ships lie from the first's, beyond what the lanes do.</param>
    /// <param name="cells">Of the waterway.</param>
    public LanePair(LaneLine first, LaneLine second, OffsetSpread beyondLanes, Cells cells)
    {
        (_first, _beyondLanes) = (first, beyondLanes);
        _lanesApartByGate =
            [.. second.ShareByGate.Zip(first.ShareByGate, (theirs, own) => (first.Sign * second.Sign * theirs) - own)];
        BendCrossing[] bends =
            first.Sign == second.Sign ? [] : [.. Bend.Along(first.Centreline).Select(bend => CrossingAt(bend, second, cells))];
        _bendsByCell =
        [
            .. cells.MiddlesM.Zip(cells.LengthsM, (middleM, lengthM) => Array.FindAll(
                bends, bend => Math.Abs(bend.Crossing.ChainageM - middleM) < BendReachM + ((bend.HeldOnM + lengthM) / 2))),
        ];
    }

    public ReadOnlySpan<BendCrossing> BendsNear(int cell) => _bendsByCell[cell];

    /// <summary>The chance that two hulls overlap as they pass.</summary>
    /// <param name="sector">Where they do.</param>
    /// <param name="chainageM">The same.</param>
    /// <param name="beamsM">The sum of their beams.</param>
    /// <param name="shift">Added to how far the second lies to starboard, as a share of half the gate.</param>
    public double Overlap(int sector, double chainageM, double beamsM, double shift)
    {
        var line = _first.Centreline;
        var apart = shift
            + double.Lerp(_lanesApartByGate[sector], _lanesApartByGate[sector + 1], line.ShareOfSector(sector, chainageM));
        var touching = beamsM / (2 * line.HalfWidthM(sector, chainageM));
        return _beyondLanes.ShareBetween(-touching - apart, touching - apart);
    }

    // The ship on the inside of the bend crosses the other's lane. Where ships keep right, that is the one to turn to starboard.
    private BendCrossing CrossingAt(Bend bend, LaneLine second, Cells cells)
    {
        var (line, atM, turnDeg) = (_first.Centreline, bend.ChainageM, Math.Min(Math.Abs(bend.StarboardDeg), MostTurnDeg));
        var apartM = line.HalfWidthM(line.SectorAt(atM), atM) * (_first.ShareAt(atM) + second.ShareAt(atM));
        var isFirstTurning = (_first.Sign * bend.StarboardDeg > 0) == (apartM >= 0);
        var heldOnM = Math.Abs(apartM) / double.SinPi(turnDeg / 180);
        var crossingM = atM + ((isFirstTurning ? _first : second).Sign * heldOnM * double.CosPi(turnDeg / 180));
        return new BendCrossing(
            isFirstTurning, cells.MarkAt(atM), heldOnM, cells.MarkAt(crossingM), new CrossingAngle(180 - turnDeg));
    }
}
