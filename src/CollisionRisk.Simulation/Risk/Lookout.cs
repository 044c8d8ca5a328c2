using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Risk;

/// <summary>What one ship had about it when it, or another, entered its slice. Local boats are yet to be added.</summary>
/// <param name="TimeS">In Unix seconds.</param>
/// <param name="Own">Its own levels, its surroundings and its proximity.</param>
/// <param name="Nearest">The nearest ship's class and hull.</param>
/// <param name="Slice">Counted from 0.</param>
/// <param name="Hour">By the local clock.</param>
internal readonly record struct Sighting(double TimeS, Situation Own, Situation Nearest, int Slice, int Hour);

/// <summary>
/// Each time a ship enters a slice, notes its situation and that of every ship in the stretch ahead. A stretch is as long as the
/// study's slices, so that the number of ships counted does not depend on the waterway's own.
/// </summary>
internal sealed class Lookout(Fairway fairway, Surroundings surroundings)
{
    private static readonly Situation NoShip = Situation.OfOther(0, new Hull(Hazard.Other, IsLong: false));

    /// <summary>Each with the share of the slice that the ship sails.</summary>
    public List<(Sighting Sighting, ShipUnderWay Ship, double Share)> Entries { get; } = [];

    /// <summary>The ships that were already in the slice, each with the index of the entry.</summary>
    public List<(Sighting Sighting, int Entry)> Others { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnSliceEntry(ShipUnderWay entering, double nowS)
    {
        surroundings.AdvanceTo(nowS);
        Entries.Add((Sight(entering, nowS), entering, entering.Share));
        if (!fairway.AreSlicesStretches)
        {
            foreach (var ship in fairway.InStretchAhead(entering, nowS))
            {
                Others.Add((Sight(ship, nowS), Entries.Count - 1));
            }
        }
        else if (fairway.NextBeside(entering, 0) is { } first)
        {
            SightOthers(first, entering, nowS);
        }
    }

    public ReadOnlySpan<(Sighting Sighting, int Entry)> OthersAt(int entry)
    {
        var others = CollectionsMarshal.AsSpan(Others);
        return others[~others.BinarySearch(new Before(entry))..~others.BinarySearch(new Before(entry + 1))];
    }

    public void Clear()
    {
        Entries.Clear();
        Others.Clear();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SightOthers(ShipUnderWay first, ShipUnderWay entering, double nowS)
    {
        for (var ship = first; ship is not null; ship = fairway.NextBeside(entering, ship.Index + 1))
        {
            Others.Add((Sight(ship, nowS), Entries.Count - 1));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sighting Sight(ShipUnderWay ship, double nowS)
    {
        var (proximity, other) = (Proximity.Clear, NoShip);
        if (fairway.Nearest(ship, nowS, out var distanceM) is { } nearest)
        {
            other = nearest.AsOther;
            proximity = Levels.ProximityOf(
                distanceM, nearest.Direction != ship.Direction, nearest.IsOvertaking | ship.IsOvertaking,
                ship.VelocityMps - nearest.VelocityMps);
        }

        var own = ship.AsOwn | surroundings.Of(ship.Slice, ship.Direction) | Situation.Of(Factor.Proximity, (int)proximity);
        return new Sighting(nowS, own, other, ship.Slice, surroundings.Hour);
    }

    // Sorts just before the first of an entry's other ships.
    private readonly struct Before(int entry) : IComparable<(Sighting Sighting, int Entry)>
    {
        public int CompareTo((Sighting Sighting, int Entry) other) => entry <= other.Entry ? -1 : 1;
    }
}
