using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts;

/// <summary>The ships that wait to enter.</summary>
internal sealed class Anchorage(IReadOnlyList<VesselClass> classes)
{
    private readonly Dictionary<(int RouteAndClass, ulong Rules, long Band), ShipQueue> _queues = [];
    private readonly Dictionary<(int RouteAndClass, long Band), Service> _turns = [];

    /// <summary>The queues that hold ships.</summary>
    public List<ShipQueue> Occupied { get; } = [];

    public ShipQueue Add(Ship ship, RuleBook rules, double nowS)
    {
        var (kind, bits) = ((ship.Route.Index * classes.Count) + ship.ClassIndex, rules.ApplyingTo(ship));
        var key = (kind, bits, rules.QueueBandOf(ship, bits));
        if (!_queues.TryGetValue(key, out var queue))
        {
            var turnKey = (kind, rules.TurnBandOf(ship, bits));
            _turns.TryAdd(turnKey, new Service());
            _queues[key] = queue = new ShipQueue(
                ship, classes[ship.ClassIndex].Priority, rules.Select(bits), rules.Causes.Count, _turns[turnKey]);
        }

        if (queue.Count == 0)
        {
            Occupied.Add(queue);
        }

        queue.Add(ship, nowS);
        return queue;
    }

    public (Ship Ship, double[] WaitByCauseS) Take(ShipQueue queue, double nowS)
    {
        if (queue.Count == 1)
        {
            Occupied.Remove(queue);
        }

        return queue.Take(nowS);
    }
}
