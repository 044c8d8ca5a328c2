using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Physical;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against ship: each meeting and overtaking that really happens, and each meeting at a bend.</summary>
internal sealed class Meetings(ScenarioSettings scenario, PhysicalGeometry geometry, LightAndFog light, PhysicalTally tally)
{
    // Two ships that meet further than this from a bend's crossing point cannot reach it together.
    private const double BendReachM = 2500;

    private readonly List<Sailing> _underWay = [];
    private readonly (Bend Bend, double Sin, double Cos, CrossingAngle Angle)[] _bends = Array.ConvertAll(geometry.Bends, bend =>
    {
        var turnDeg = Math.Min(Math.Abs(bend.StarboardDeg), 170);
        var (sin, cos) = double.SinCosPi(turnDeg / 180);
        return (bend, sin, cos, new CrossingAngle(180 - turnDeg));
    });

    /// <summary>Sets a ship that enters against all those that are in the waterway.</summary>
    public void Add(Sailing ship)
    {
        var kept = 0;
        for (var index = 0; index < _underWay.Count; index++)
        {
            var other = _underWay[index];
            if (other.Passage.ExitS > ship.Passage.EntryS)
            {
                _underWay[kept++] = other;
                if ((ship.IsMeasured || other.IsMeasured) && Passing(ship, other) is { } passing)
                {
                    Judge(ship, other, passing);
                }
            }
        }

        _underWay.RemoveRange(kept, _underWay.Count - kept);
        _underWay.Add(ship);
    }

    // Where the two curves of chainage against time cross. Two ships that end in the order in which they began have not passed.
    private static Abreast? Passing(Sailing ship, Sailing other)
    {
        var (own, theirs) = (ship.Passage, other.Passage);
        if (ship.Sign == other.Sign && own.ExitS >= theirs.ExitS && own.Sailed == theirs.Sailed)
        {
            return null;
        }

        var (fromS, toS) = (own.EntryS, Math.Min(own.ExitS, theirs.ExitS));
        var (firstGapM, lastGapM) = (ship.ChainageAtKnotM(0) - other.ChainageAtM(fromS), ship.ChainageAtM(toS) - other.ChainageAtM(toS));
        if (firstGapM * lastGapM >= 0)
        {
            return null;
        }

        for (var timeS = fromS + ((toS - fromS) * firstGapM / (firstGapM - lastGapM)); ;)
        {
            var (piece, theirPiece) = (own.PieceAt(timeS), theirs.PieceAt(timeS));
            var (velocityMps, theirMps) = (ship.Sign * ship.SpeedMps(piece), other.Sign * other.SpeedMps(theirPiece));
            var chainageM = ship.ChainageAtKnotM(piece) + (velocityMps * (timeS - own.TimesS[piece]));
            var gapM = chainageM - other.ChainageAtKnotM(theirPiece) - (theirMps * (timeS - theirs.TimesS[theirPiece]));
            var abreastS = gapM == 0 ? timeS : timeS - (gapM / (velocityMps - theirMps));
            var steadyFromS = Math.Max(own.TimesS[piece], theirs.TimesS[theirPiece]);
            var steadyToS = Math.Min(own.TimesS[piece + 1], theirs.TimesS[theirPiece + 1]);
            (fromS, toS) = gapM * firstGapM > 0 ? (steadyToS, toS) : (fromS, steadyFromS);
            var isFound = abreastS >= steadyFromS && abreastS <= steadyToS;
            if (isFound || toS - fromS < 1e-3)
            {
                // A ship in a waiting place is out of the fairway.
                abreastS = isFound ? abreastS : timeS;
                return velocityMps == 0 || theirMps == 0
                    ? null
                    : new Abreast(abreastS, chainageM + (velocityMps * (abreastS - timeS)), piece, theirPiece);
            }

            timeS = abreastS > fromS && abreastS < toS ? abreastS : (fromS + toS) / 2;
        }
    }

    private void Judge(Sailing ship, Sailing other, Abreast at)
    {
        var (own, theirs, isHeadOn) = (ship.Lane.Line, other.Lane.Line, ship.Sign != other.Sign);
        var sector = own.Centreline.SectorAt(at.ChainageM);

        // Pulling out is the avoidance that causation stands for, so it counts only against a third ship.
        double LaneShare(Sailing each, int piece) => each.Lane.Line.ShareAt(sector, at.ChainageM)
            - (isHeadOn && each.Passage.IsOvertaking(piece) ? scenario.Transit.OvertakingShift : 0);
        var lanesApart = (ship.Sign * other.Sign * LaneShare(other, at.TheirPiece)) - LaneShare(ship, at.Piece);
        var touching = (ship.Ship.Vessel.BeamM + other.Ship.Vessel.BeamM) / 2 / own.Centreline.HalfWidthM(sector, at.ChainageM);
        var overlap = geometry.Apart(own, theirs).ShareBetween(-touching - lanesApart, touching - lanesApart);
        Book(
            isHeadOn ? Mechanism.HeadOn : Mechanism.Overtaking, overlap, ship, other, at.TimeS, at.ChainageM,
            (ship.SpeedMps(at.Piece) + other.SpeedMps(at.TheirPiece)) / 2);
        for (var bend = 0; isHeadOn && bend < _bends.Length; bend++)
        {
            if (Math.Abs(_bends[bend].Bend.ChainageM - at.ChainageM) < 2 * BendReachM)
            {
                JudgeAtBend(bend, ship, other, at.ChainageM);
            }
        }
    }

    // The ship on the inside of the bend crosses the other's lane if it holds on. Keeping right, that is the one to turn to starboard.
    private void JudgeAtBend(int index, Sailing ship, Sailing other, double meetingM)
    {
        var ((bend, sin, cos, angle), line) = (_bends[index], ship.Lane.Line.Centreline);
        var sector = line.SectorAt(bend.ChainageM);
        var apartM = line.HalfWidthM(sector, bend.ChainageM)
            * (ship.Lane.Line.ShareAt(sector, bend.ChainageM) + other.Lane.Line.ShareAt(sector, bend.ChainageM));
        var (turner, opposing) = (ship.Sign * bend.StarboardDeg > 0) == (apartM >= 0) ? (ship, other) : (other, ship);
        var heldOnM = Math.Abs(apartM) / sin;
        var crossingM = bend.ChainageM + (turner.Sign * heldOnM * cos);
        if (Math.Abs(crossingM - meetingM) < BendReachM && turner.At(bend.ChainageM) is var (turnS, hull)
            && opposing.At(crossingM) is var (crossingS, theirHull)
            && Math.Abs(turnS + (heldOnM / hull.SpeedMps) - crossingS) < angle.WindowS(hull, theirHull) / 2)
        {
            Book(
                Mechanism.Bend, scenario.Physical.MissedTurnShare, turner, opposing, crossingS, crossingM,
                (hull.SpeedMps + theirHull.SpeedMps) / 2);
        }
    }

    // Each measured ship brings its half of the event, so that a run counts what its ships meet over their whole passages.
    private void Book(
        Mechanism mechanism, double candidates, Sailing ship, Sailing other, double timeS, double chainageM, double speedMps)
    {
        var peril = new Peril(Accident.Collision, mechanism);
        candidates *= ship.IsMeasured && other.IsMeasured ? 1 : 0.5;
        var accidents = candidates * scenario.Physical.Causation.Of(peril) * light.MultiplierAt(timeS)
            * Math.Sqrt(ship.Multiplier * other.Multiplier);
        tally.AddAt(peril, chainageM, candidates, accidents);
        tally.Involve(new Casualty(peril, accidents, speedMps, ship.Ship, other.Ship));
    }

    private readonly record struct Abreast(double TimeS, double ChainageM, int Piece, int TheirPiece);
}
