using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Vts.Rules;

namespace CollisionRisk.Simulation.Vts;

/// <summary>When a ship last entered from any of the queues that share a turn.</summary>
internal sealed class Service
{
    public double LastEntryS { get; set; } = double.NegativeInfinity;
}

/// <summary>
/// Waiting ships of one class and route to which the same rules apply, in order of arrival. Only the first is ever examined,
/// so a long queue costs nothing, and the rest wait for the same cause.
/// </summary>
internal sealed class ShipQueue(Ship first, int priority, (IVtsRule Rule, int Cause)[] rules, int causeCount, Service service)
{
    private readonly Queue<(Ship Ship, double[] HeldAtArrivalS)> _ships = [];
    private readonly RuleCheck _check = new(rules);
    private readonly double[] _heldS = new double[causeCount];
    private int _cause;
    private double _causeSinceS;

    public int ClassIndex { get; } = first.ClassIndex;

    public Direction Direction { get; } = first.Direction;

    public int Priority { get; } = priority;

    public bool GoesInConvoy { get; } = rules.Any(item => item.Rule is ConvoyRule);

    /// <summary>Since when its head has waited with no ship of its kind entering.</summary>
    public double UnservedSinceS => Math.Max(Head.Vessel.ArrivalS, service.LastEntryS);

    public bool IsDayOnly { get; } = rules.Any(item => item.Rule is DayOnlyRule);

    public bool IsNightOnly { get; } = rules.Any(item => item.Rule is NightOnlyRule);

    public int Count => _ships.Count;

    /// <summary>Meaningful only while the queue is occupied.</summary>
    public Ship Head { get; private set; } = first;

    public IEnumerable<Ship> Ships => _ships.Select(item => item.Ship);

    /// <summary>The earliest that the rules, as last asked, let the head enter.</summary>
    public double DueS => _check.DueS;

    /// <summary>When the rule that is now the cause lets go.</summary>
    public double ReviewS => _check.ReviewS;

    public void Add(Ship ship, double nowS)
    {
        Book(_cause, nowS);
        Head = _ships.Count == 0 ? ship : Head;
        _ships.Enqueue((ship, [.. _heldS]));
    }

    /// <summary>Takes the head, with its wait by cause.</summary>
    public (Ship Ship, double[] WaitByCauseS) Take(double nowS)
    {
        Book(_cause, nowS);
        service.LastEntryS = nowS;
        var (ship, waitS) = _ships.Dequeue();
        for (var cause = 0; cause < waitS.Length; cause++)
        {
            waitS[cause] = _heldS[cause] - waitS[cause];
        }

        Head = _ships.Count > 0 ? _ships.Peek().Ship : Head;
        return (ship, waitS);
    }

    /// <summary>Asks the rules about the head. The first that holds it is the cause of waiting from now on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Review(VtsView view)
    {
        if (!_check.Stands(view))
        {
            _check.Update(Head, view);
            if ((DueS > view.NowS) & (_check.Cause != _cause))
            {
                Book(_check.Cause, view.NowS);
            }
        }
    }

    public void Book(int cause, double nowS)
    {
        _heldS[_cause] += _ships.Count > 0 ? nowS - _causeSinceS : 0;
        (_cause, _causeSinceS) = (cause, nowS);
    }
}
