using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against ship: each meeting and overtaking that really happens, and each meeting at a bend.</summary>
internal sealed class Meetings(ScenarioSettings scenario, PhysicalGeometry geometry, LightAndFog light, PhysicalTally tally)
{
    private readonly Cells _cells = geometry.Cells;
    private readonly double[] _gatesM = [.. scenario.Waterway.Centreline.GateChainageM];
    private readonly List<Sailing> _underWay = [];
    private readonly Stack<Sailing.Crossed[]> _spareRoom = [];
    private readonly Dictionary<long, LanePair> _pairs = [];

    public Sailing.Crossed[] SpareRoom() => _spareRoom.TryPop(out var room) ? room : new Sailing.Crossed[_cells.Count];

    /// <summary>Sets a ship that enters against all those that are in the waterway.</summary>
    public void Add(Sailing ship)
    {
        var (kept, entryS) = (0, ship.Ship.Passage!.EntryS);
        for (var index = 0; index < _underWay.Count; index++)
        {
            if (_underWay[index] is var other && other.ExitS > entryS)
            {
                _underWay[kept++] = other;
                FindPassing(ship, other);
            }
            else
            {
                _spareRoom.Push(other.Room);
            }
        }

        _underWay.RemoveRange(kept, _underWay.Count - kept);
        _underWay.Add(ship);
    }

    // Two ships pass where one stops being the earlier at each place. Those that end in the order in which they began have not.
    private void FindPassing(Sailing ship, Sailing other)
    {
        var (low, high) = (Math.Max(ship.First, other.First), Math.Min(ship.End, other.End) - 1);
        if (low > high || !(ship.IsMeasured || other.IsMeasured))
        {
            return;
        }

        var isEarlier = ship[low].AtLowS < other[low].AtLowS;
        if (isEarlier == ship[high].AtHighS < other[high].AtHighS)
        {
            return;
        }

        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = isEarlier == ship[middle].AtHighS < other[middle].AtHighS ? (middle + 1, high) : (low, middle);
        }

        // Where the order changed between two cells, one ship lay in a waiting place, out of the fairway.
        var (leadAtLowS, leadAtHighS) = (ship[low].AtLowS - other[low].AtLowS, ship[low].AtHighS - other[low].AtHighS);
        if (leadAtLowS * leadAtHighS < 0)
        {
            var share = leadAtLowS / (leadAtLowS - leadAtHighS);
            Judge(ship, other, new Mark(_cells.CutsM[low] + (share * _cells.LengthsM[low]), low, share));
        }
    }

    private void Judge(Sailing ship, Sailing other, Mark at)
    {
        var (pair, isHeadOn, sector) = (PairOf(ship, other), ship.Sign != other.Sign, _cells.FirstSectors[at.Cell]);
        while (sector < _gatesM.Length - 2 && _gatesM[sector + 1] <= at.ChainageM)
        {
            sector++;
        }

        // Pulling out is the avoidance that causation stands for, so it counts only against a third ship.
        var pulledOut = isHeadOn ? (ship[at.Cell].IsOvertaking ? 1 : 0) + (other[at.Cell].IsOvertaking ? 1 : 0) : 0;
        var overlap = pair.Overlap(
            sector, at.ChainageM, ship.Ship.Vessel.BeamM + other.Ship.Vessel.BeamM, pulledOut * scenario.Transit.OvertakingShift);
        Book(isHeadOn ? Mechanism.HeadOn : Mechanism.Overtaking, overlap, ship, other, at);
        foreach (ref readonly var bend in pair.BendsNear(at.Cell))
        {
            JudgeAtBend(bend, bend.IsFirstTurning ? ship : other, bend.IsFirstTurning ? other : ship);
        }
    }

    private LanePair PairOf(Sailing ship, Sailing other)
    {
        var key = ((long)ship.Lane.Index << 32) + other.Lane.Index;
        return _pairs.TryGetValue(key, out var pair) ? pair : _pairs[key] = geometry.PairOf(ship.Lane, other.Lane);
    }

    private void JudgeAtBend(in BendCrossing bend, Sailing turning, Sailing opposing)
    {
        if (turning.Passes(bend.Turn) && turning.Passes(bend.Crossing) && opposing.Passes(bend.Crossing))
        {
            var hull = turning.HullIn(bend.Turn.Cell);
            var apartS = turning.TimeAtS(bend.Turn) + (bend.HeldOnM * hull.PaceSPerM) - opposing.TimeAtS(bend.Crossing);
            if (Math.Abs(apartS) < bend.Angle.WindowS(hull, opposing.HullIn(bend.Crossing.Cell)) / 2)
            {
                Book(Mechanism.Bend, scenario.Physical.MissedTurnShare, opposing, turning, bend.Crossing);
            }
        }
    }

    // Each measured ship brings its half of the event, so that a run counts what its ships meet over their whole passages.
    private void Book(Mechanism mechanism, double candidates, Sailing ship, Sailing other, in Mark at)
    {
        var peril = new Peril(Accident.Collision, mechanism);
        candidates *= ship.IsMeasured && other.IsMeasured ? 1 : 0.5;
        var accidents = candidates * scenario.Physical.Causation.Of(peril) * light.MultiplierAt(ship.TimeAtS(at))
            * Math.Sqrt(ship.Multiplier * other.Multiplier);
        tally.AddAt(mechanism, _cells.Slices[at.Cell], at.ChainageM, candidates, accidents);
        var speedMps = ((1 / ship[at.Cell].PaceSPerM) + (1 / other[at.Cell].PaceSPerM)) / 2;
        tally.Involve(new Casualty(peril, accidents, speedMps, ship.Ship, other.Ship));
    }
}
