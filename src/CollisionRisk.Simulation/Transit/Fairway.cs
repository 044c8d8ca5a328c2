using System.Numerics;
using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Simulation.Transit;

/// <summary>Which ships are in the waterway, and in which slices. Each moves steadily through its slice.</summary>
internal sealed class Fairway(Waterway waterway)
{
    private const int ShipsPerWord = 64;

    private readonly double _sliceM = waterway.SliceLengthM;
    private readonly double _lengthM = waterway.LengthM;
    private readonly int _sliceCount = waterway.SliceCount;
    private readonly Motions _motions = new();
    private ShipUnderWay[] _ships = [];

    // A bit for each ship in each slice: all slices for the first 64 ships, then for the next 64.
    private ulong[] _isInSlice = [];
    private readonly double _stretchM = waterway.LengthM / Levels.StretchesIn(waterway.LengthM);
    private readonly List<ShipUnderWay> _ahead = [];
    private double _epochS;
    private double _latestEntryS;

    /// <summary>
    /// Whether slices are as long as the study's, so that the stretch ahead of a ship that enters one is that slice.
    /// </summary>
    public bool AreSlicesStretches { get; } = Levels.StretchesIn(waterway.LengthM) == waterway.SliceCount;

    private int Count => _motions.Count;

    /// <summary>The first ship in the same slice whose index is <paramref name="from"/> or more, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShipUnderWay? NextBeside(ShipUnderWay ship, int from)
    {
        for (; from < Count; from = (from | (ShipsPerWord - 1)) + 1)
        {
            var own = (from ^ ship.Index) < ShipsPerWord ? 1UL << ship.Index : 0;
            if ((WordOf(from, ship.Slice) & ~own) >> from is var bits and not 0)
            {
                return _ships[from + BitOperations.TrailingZeroCount(bits)];
            }
        }

        return null;
    }

    public ShipUnderWay Add(Ship ship, Passage run)
    {
        if (Count == _ships.Length)
        {
            Array.Resize(ref _ships, Count + ShipsPerWord);
            Array.Resize(ref _isInSlice, _isInSlice.Length + _sliceCount);
        }

        var underWay = _ships[Count] = new ShipUnderWay(ship, run, waterway) { Index = Count };
        _latestEntryS = underWay.TimesS[0];
        _epochS = Count == 0 ? _latestEntryS : _epochS;
        _motions.Add(_latestEntryS);
        Flip(underWay);
        return underWay;
    }

    /// <summary>The ship that next reaches a slice boundary, if it does so before <paramref name="endS"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShipUnderWay? NextToMove(double endS) =>
        Count > 0 && _ships[_motions.FirstToBoundary(_latestEntryS)] is var ship && ship.NextBoundaryS < endS ? ship : null;

    /// <summary>Takes the ship across its next boundary. False where that was its exit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveOn(ShipUnderWay ship)
    {
        Flip(ship);
        var (step, entryS) = (ship.Step + 1, ship.NextBoundaryS);
        if (step == ship.TimesS.Length - 1)
        {
            Remove(ship);
            return false;
        }

        ship.MoveTo(step);
        Flip(ship);
        var reverse = (int)ship.Direction;
        var stepM = (1 - (2 * reverse)) * _sliceM;
        ship.VelocityMps = ship.Share * stepM / (ship.NextBoundaryS - entryS);
        var originM = (reverse * _lengthM) + (ship.FromInSlices * stepM) - (ship.VelocityMps * (entryS - _epochS));
        _motions.Set(ship.Index, originM, ship.VelocityMps, ship.NextBoundaryS);
        return true;
    }

    /// <summary>
    /// The other ships within a stretch ahead, or in the last stretch of the waterway. Valid until the next call.
    /// </summary>
    public List<ShipUnderWay> InStretchAhead(ShipUnderWay ship, double nowS)
    {
        var ownM = _motions.ChainageM(ship.Index, nowS - _epochS);
        var fromM = Math.Clamp(ship.Direction == Direction.Forward ? ownM : ownM - _stretchM, 0, _lengthM - _stretchM);
        _ahead.Clear();
        for (var index = 0; index < Count; index++)
        {
            if (index != ship.Index && _motions.ChainageM(index, nowS - _epochS) - fromM is >= 0 and var intoM
                && intoM <= _stretchM)
            {
                _ahead.Add(_ships[index]);
            }
        }

        return _ahead;
    }

    /// <summary>The closest other ship along the waterway, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShipUnderWay? Nearest(ShipUnderWay ship, double nowS, out double distanceM)
    {
        var nearest = _motions.Nearest(ship.Index, nowS - _epochS, out distanceM);
        return Count > 1 ? _ships[nearest] : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong WordOf(int index, int slice) => ref _isInSlice[((index >> 6) * _sliceCount) + slice];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(ShipUnderWay ship) => WordOf(ship.Index, ship.Slice) ^= 1UL << ship.Index;

    private void Remove(ShipUnderWay ship)
    {
        var last = _ships[Count - 1];
        _motions.Remove(ship.Index);
        if (last != ship)
        {
            Flip(last);
            (_ships[ship.Index], last.Index) = (last, ship.Index);
            Flip(last);
        }
    }
}
