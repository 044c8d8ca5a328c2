using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// A pool of pilots or of tugs. Each travels with its ship and is then where that left. An idle one is sent on in time for the
/// next ship, which takes the transfer time from end to end, and less for a shorter way.
/// </summary>
internal sealed class EscortRule : IStandingRule
{
    private readonly EscortSettings _pool;
    private readonly Func<Ship, bool> _isNeededBy;
    private readonly Route[] _routes;
    private readonly double _transferSPerM;
    private readonly (double ChainageM, double FreeS)[] _escorts;
    private readonly Hold[] _holds;

    public EscortRule(string cause, EscortSettings pool, Func<Ship, bool> isNeededBy, Routes routes)
    {
        (Cause, _pool, _isNeededBy, _routes) = (cause, pool, isNeededBy, routes.All);
        var lengthM = _routes[0].BetweenGates.LengthM;
        (_transferSPerM, _holds) = (pool.TransferS / lengthM, Hold.Many(_routes.Length));

        // They start shared between the ends.
        _escorts = [.. Enumerable.Range(0, pool.Count ?? 0).Select(escort => (escort % 2 * lengthM, double.MinValue))];
        MoveHolds();
    }

    public string Cause { get; }

    public bool AppliesTo(Ship ship) => _pool.Count is not null && _isNeededBy(ship);

    public Hold HoldOn(Ship ship) => _holds[ship.Route.Index];

    public void OnEntry(Ship ship, IVtsView view)
    {
        if (AppliesTo(ship))
        {
            _escorts[NearestReady(ship.Route.EntranceM, view.NowS)] = (ship.Route.ExitM, ship.Passage!.ExitS);
            MoveHolds();
        }
    }

    private double ReadyS((double ChainageM, double FreeS) escort, double entranceM) =>
        escort.FreeS + (_transferSPerM * Math.Abs(escort.ChainageM - entranceM));

    private int NearestReady(double entranceM, double nowS)
    {
        var (nearest, nearestM) = (-1, double.PositiveInfinity);
        for (var escort = 0; escort < _escorts.Length && nearestM > 0; escort++)
        {
            var awayM = Math.Abs(_escorts[escort].ChainageM - entranceM);
            if (awayM < nearestM && ReadyS(_escorts[escort], entranceM) <= nowS)
            {
                (nearest, nearestM) = (escort, awayM);
            }
        }

        return nearest;
    }

    private void MoveHolds()
    {
        foreach (var route in _routes)
        {
            var (soonestS, entranceM) = (double.PositiveInfinity, route.EntranceM);
            foreach (var escort in _escorts)
            {
                soonestS = double.MinNative(soonestS, ReadyS(escort, entranceM));
            }

            _holds[route.Index].UntilS = soonestS;
        }
    }
}
