using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// A pool of pilots or of tugs. Each travels with its ship and is then at the far end. An idle one is sent back in time for the
/// next ship, so it can serve the end it left after the transfer time.
/// </summary>
internal sealed class EscortRule : IStandingRule
{
    private readonly EscortSettings _pool;
    private readonly Func<Ship, bool> _isNeededBy;

    // By the direction whose entrance they are at, then by escort: when it is free there. Never, if it is at the other.
    private readonly double[][] _freeS;
    private readonly Hold[] _holds = Hold.Many(2);

    public EscortRule(string cause, EscortSettings pool, Func<Ship, bool> isNeededBy)
    {
        (Cause, _pool, _isNeededBy) = (cause, pool, isNeededBy);

        // They start shared between the ends.
        _freeS = Array.ConvertAll(Directions.Both, direction => Enumerable.Range(0, pool.Count ?? 0)
            .Select(escort => escort % 2 == (int)direction ? double.MinValue : double.PositiveInfinity).ToArray());
        MoveHolds();
    }

    public string Cause { get; }

    public bool AppliesTo(Ship ship) => _pool.Count is not null && _isNeededBy(ship);

    public Hold HoldOn(Ship ship) => _holds[(int)ship.Direction];

    public void OnEntry(Ship ship, IVtsView view)
    {
        if (!AppliesTo(ship))
        {
            return;
        }

        // One that is already at this end goes before one that must be fetched.
        var (hereS, thereS) = (_freeS[(int)ship.Direction], _freeS[(int)ship.Direction.Opposite()]);
        var chosen = FirstReady(hereS, 0, view.NowS) ?? FirstReady(thereS, _pool.TransferS, view.NowS)!.Value;
        (hereS[chosen], thereS[chosen]) = (double.PositiveInfinity, ship.Passage!.ExitS);
        MoveHolds();
    }

    private static int? FirstReady(double[] freeS, double transferS, double nowS)
    {
        for (var escort = 0; escort < freeS.Length; escort++)
        {
            if (freeS[escort] + transferS <= nowS)
            {
                return escort;
            }
        }

        return null;
    }

    private void MoveHolds()
    {
        var (forwardS, reverseS) = (double.PositiveInfinity, double.PositiveInfinity);
        for (var escort = 0; escort < _freeS[0].Length; escort++)
        {
            (forwardS, reverseS) = (double.MinNative(forwardS, _freeS[0][escort]), double.MinNative(reverseS, _freeS[1][escort]));
        }

        _holds[0].UntilS = double.MinNative(forwardS, reverseS + _pool.TransferS);
        _holds[1].UntilS = double.MinNative(reverseS, forwardS + _pool.TransferS);
    }
}
