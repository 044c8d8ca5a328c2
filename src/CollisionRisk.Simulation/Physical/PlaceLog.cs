using System.Runtime.InteropServices;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Strandings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Where each mechanism's accidents end: collisions along the centreline, and the rest where ships strike.</summary>
internal sealed class PlaceLog(Waterway waterway)
{
    private const int CellsAlong = 120;

    // Tables are traced afresh for the map, and the most used say nearly all.
    private const int MostTables = 16;

    private readonly double _cellM = waterway.LengthM / CellsAlong;
    private readonly double[,] _collisions = new double[(int)Mechanism.OnCourse, CellsAlong];
    private readonly Dictionary<IStrikes, (Mechanism Mechanism, double Accidents)> _tables = [];

    public void AddAt(Mechanism mechanism, double chainageM, double accidents) =>
        _collisions[(int)mechanism, Math.Clamp((int)(chainageM / _cellM), 0, CellsAlong - 1)] += accidents;

    public void AddFrom(Mechanism mechanism, IStrikes table, double accidents)
    {
        ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(_tables, table, out _);
        use = (mechanism, use.Accidents + accidents);
    }

    /// <summary>Each place with its share of its peril's accidents.</summary>
    public IEnumerable<(Peril Peril, GeoPoint Place, double Share)> Places()
    {
        foreach (var peril in Collisions().Concat(Strikes()).Where(each => each.Accidents > 0).GroupBy(each => each.Peril))
        {
            var total = peril.Sum(each => each.Accidents);
            foreach (var cell in peril.GroupBy(
                each => (Math.Floor(each.Point.East / _cellM), Math.Floor(each.Point.North / _cellM))))
            {
                var accidents = cell.Sum(each => each.Accidents);
                var middle = cell.Aggregate(default(PlaneVector), (sum, each) => sum + (each.Point * (each.Accidents / accidents)));
                yield return (peril.Key, waterway.Centreline.Plane.ToGeo(middle), accidents / total);
            }
        }
    }

    private IEnumerable<(Peril Peril, PlaneVector Point, double Accidents)> Collisions() =>
        from peril in Peril.All
        where peril.Accident == Accident.Collision
        from cell in Enumerable.Range(0, CellsAlong)
        select (peril, waterway.Centreline.PointAt((cell + 0.5) * _cellM), _collisions[(int)peril.Mechanism, cell]);

    private IEnumerable<(Peril Peril, PlaneVector Point, double Accidents)> Strikes() =>
        from mechanism in _tables.GroupBy(table => table.Value.Mechanism)
        from table in mechanism.OrderByDescending(table => table.Value.Accidents)
            .Take(mechanism.Key == Mechanism.MissedTurn ? 16 * MostTables : MostTables)
        let strikes = table.Key.Strikes().ToList()
        let total = strikes.Sum(strike => strike.Share * strike.Unsaved)
        from strike in strikes
        select (new Peril(strike.Accident, mechanism.Key), strike.Contact.Place,
            table.Value.Accidents * strike.Share * strike.Unsaved / total);
}
