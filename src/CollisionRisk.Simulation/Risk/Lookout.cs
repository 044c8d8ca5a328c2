using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Risk;

/// <summary>What one ship had about it when it, or another, entered its slice. Local boats are yet to be added.</summary>
/// <param name="TimeS">In Unix seconds.</param>
/// <param name="Own">Its own levels, its surroundings and its proximity.</param>
/// <param name="Nearest">The nearest ship's class and hull.</param>
/// <param name="Slice">Counted from 0.</param>
/// <param name="Hour">By the local clock.</param>
internal readonly record struct Sighting(double TimeS, Situation Own, Situation Nearest, int Slice, int Hour);

/// <summary>A ship's entry into a slice.</summary>
/// <param name="Sighting">What it had about it.</param>
/// <param name="Ship">The one that entered.</param>
/// <param name="Share">Of the slice that it sails.</param>
/// <param name="SpeedMps">Over the ground.</param>
/// <param name="Nearest">The nearest ship; where it is alone, one like itself.</param>
internal readonly record struct Entry(Sighting Sighting, ShipUnderWay Ship, double Share, double SpeedMps, Party Nearest);

/// <summary>
/// Each time a ship enters a slice, notes its situation and that of every ship in the stretch ahead. A stretch is as long as the
/// study's slices, so that the number of ships counted does not depend on the waterway's own.
/// </summary>
internal sealed class Lookout(Fairway fairway, Surroundings surroundings)
{
    private static readonly Situation NoShip = Situation.OfOther(0, new Hull(Hazard.Other, IsLong: false));

    public List<Entry> Entries { get; } = [];

    /// <summary>The ships that were already in the slice, each with the index of the entry.</summary>
    public List<(Sighting Sighting, int Entry)> Others { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnSliceEntry(ShipUnderWay entering, double nowS)
    {
        surroundings.AdvanceTo(nowS);
        var sighting = Sight(entering, nowS, out var nearest);
        Entries.Add(
            new Entry(sighting, entering, entering.Share, Math.Abs(entering.VelocityMps), (nearest ?? entering).Party));
        if (!fairway.AreSlicesStretches)
        {
            foreach (var ship in fairway.InStretchAhead(entering, nowS))
            {
                Others.Add((Sight(ship, nowS, out _), Entries.Count - 1));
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
            Others.Add((Sight(ship, nowS, out _), Entries.Count - 1));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sighting Sight(ShipUnderWay ship, double nowS, out ShipUnderWay? nearest)
    {
        var (proximity, other) = (Proximity.Clear, NoShip);
        nearest = fairway.Nearest(ship, nowS, out var distanceM);
        if (nearest is not null)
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
