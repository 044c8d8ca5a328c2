using CollisionRisk.Models.Geometric;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Physical;

/// <summary>A ship's passage as the physical model reads it: chainage against time.</summary>
/// <param name="ship">It has entered.</param>
/// <param name="lane">Its lane.</param>
/// <param name="multiplier">On its causation, for all but light and visibility.</param>
/// <param name="isMeasured">One that is not is only traffic to those that are.</param>
internal sealed class Sailing(Ship ship, LaneGeometry lane, double multiplier, bool isMeasured)
{
    private readonly double _originM = lane.Line.Sign > 0 ? 0 : lane.Line.Centreline.LengthM;

    public Ship Ship => ship;

    public Passage Passage { get; } = ship.Passage!;

    public LaneGeometry Lane => lane;

    /// <summary>1 where chainage rises as it sails, else -1.</summary>
    public int Sign { get; } = lane.Line.Sign;

    public double Multiplier => multiplier;

    public bool IsMeasured => isMeasured;

    public double ChainageAtKnotM(int knot) => _originM + (Sign * Passage.SailedM[knot]);

    public double ChainageAtM(double timeS) => _originM + (Sign * Passage.SailedAtM(timeS));

    public double SpeedMps(int piece) =>
        (Passage.SailedM[piece + 1] - Passage.SailedM[piece]) / (Passage.TimesS[piece + 1] - Passage.TimesS[piece]);

    /// <summary>When it passes a place and how fast, or null where its passage does not take it there.</summary>
    public (double TimeS, MovingHull Hull)? At(double chainageM)
    {
        var (sailedM, knotsM) = (Sign * (chainageM - _originM), Passage.SailedM);
        if (sailedM < knotsM[0] || sailedM >= knotsM[^1])
        {
            return null;
        }

        // Knots are nearly evenly spaced, so a guess is quicker than a search.
        var piece = Math.Min((int)((sailedM - knotsM[0]) / (knotsM[^1] - knotsM[0]) * (knotsM.Length - 1)), knotsM.Length - 2);
        while (knotsM[piece] > sailedM)
        {
            piece--;
        }

        while (knotsM[piece + 1] <= sailedM)
        {
            piece++;
        }

        var speedMps = SpeedMps(piece);
        return (Passage.TimesS[piece] + ((sailedM - knotsM[piece]) / speedMps), HullAt(speedMps));
    }

    public MovingHull HullAt(double speedMps) => new(ship.Vessel.LengthM, ship.Vessel.BeamM, speedMps);
}
