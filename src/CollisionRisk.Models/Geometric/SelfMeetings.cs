using System.Runtime.InteropServices;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

/// <summary>
/// A density field pairs each ship with itself too, which would make a lone ferry collide with its own return
/// trip. This holds each
/// ship's part of the field, and finds those false candidates by the same sum.
/// </summary>
internal sealed class SelfMeetings(CellGrid grid, DensityField field, GeometricSettings settings, LengthTally lengths)
{
    // Past this, the ships that have been away longest are settled, and count as new ships if they return. By then there are
    // thousands of voyages, and any one ship's share is slight.
    private const int MostStays = 5_000_000;

    private readonly Dictionary<long, (Dictionary<(CellId Cell, int Group), double> Seconds, long LastSeen, double LengthM)>
        _ships = [];

    private readonly Dictionary<CellId, Candidates> _settled = [];
    private long _clock;
    private int _stays;

    public void Add(SizedShip sized, CellId cell, int group, double seconds)
    {
        ref var ship = ref CollectionsMarshal.GetValueRefOrAddDefault(_ships, sized.Mmsi, out _);
        ship = (ship.Seconds ?? [], _clock++, sized.LengthM);
        CollectionsMarshal.GetValueRefOrAddDefault(ship.Seconds, (cell, group), out var existed) += seconds;
        if (!existed && ++_stays > MostStays)
        {
            SettleDownTo(MostStays * 3 / 4);
        }
    }

    /// <summary>In the units of <see cref="DensityField.Pair"/>.</summary>
    public Dictionary<CellId, Candidates> Total()
    {
        SettleDownTo(0);
        return _settled;
    }

    private void SettleDownTo(int stays)
    {
        foreach (var (mmsi, (seconds, _, lengthM)) in _ships.OrderBy(ship => ship.Value.LastSeen).TakeWhile(_ => _stays > stays))
        {
            var own = seconds.GroupBy(stay => stay.Key.Cell).ToDictionary(
                inCell => inCell.Key,
                inCell => inCell.Select(stay => field.Cells[inCell.Key][stay.Key.Group] with { Seconds = stay.Value }).ToArray());
            foreach (var (cell, candidates, _) in new DensityField(grid, own).Pair(settings.Parallelism, settings.Diameter))
            {
                lengths.Add(cell, lengthM, -candidates[settings.Diameter].Sum, sailedM: 0);
                CollectionsMarshal.GetValueRefOrAddDefault(_settled, cell, out _) += candidates;
            }

            _stays -= seconds.Count;
            _ships.Remove(mmsi);
        }
    }
}
