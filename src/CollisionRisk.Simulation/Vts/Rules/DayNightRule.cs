using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// The Istanbul study's policy. Before each sunrise the queues of big ships choose the day's first direction and its share of the
/// daylight; the other direction has the rest. By night small ships go both ways, and big ones have one turn each way.
/// </summary>
internal sealed class DayNightRule(DayNightPolicy policy, ScenarioSettings scenario, VtsView state, Anchorage anchorage)
    : IStandingRule
{
    private readonly bool[] _isBig = [.. scenario.Classes.Select((_, index) => policy.BigClasses.Contains(index))];
    private readonly bool[] _isConvoy = [.. scenario.Classes.Select((_, index) => policy.ConvoyClasses.Contains(index))];
    private readonly double[] _slotS =
        [
            .. from each in scenario.Classes from direction in Directions.Both
                select Math.Max(Units.SecondsPerMinute, each.GapS[direction]),
        ];

    private readonly double _convoyGapS = policy.ConvoyClasses
        .SelectMany(index => Directions.Both.Select(direction => scenario.Classes[index].GapS[direction])).Append(0).Max();

    private readonly Clearance _clearOfBig = new(state.Routes, scenario.Waterway);
    private Phase _phase = Phase.Night;
    private Period _daylight = state.Sun.DaylightFrom(state.NowS);
    private Direction _open;
    private double _turnEndS;
    private double _convoyEndS;
    private bool _isConvoyOver;
    private double _lastBigEntryS;

    private enum Phase
    {
        Evening,
        Night,

        /// <summary>The day is planned, and the waterway is being cleared for its first direction.</summary>
        Dawn,
        Morning,
        Afternoon,
    }

    public string Cause => "direction";

    /// <summary>When the plan next changes of its own accord.</summary>
    public double NextChangeS => _phase switch
    {
        Phase.Evening => Math.Min(_turnEndS, PlanningS),
        Phase.Night => PlanningS,
        Phase.Dawn => _daylight.StartS,
        Phase.Morning => _turnEndS,
        _ => _daylight.EndS,
    };

    private double PlanningS => _daylight.StartS - policy.ReversalS;

    public bool AppliesTo(Ship ship) => true;

    public Hold? HoldOn(Ship ship)
    {
        if (_phase >= Phase.Morning)
        {
            return ship.Direction == _open ? state.ClearOfOpposing(ship) : Hold.Closed;
        }

        if (_isBig[ship.ClassIndex])
        {
            return ship.Direction == _open && !HasMissedConvoy(ship.ClassIndex)
                ? _clearOfBig.For(ship)
                : Hold.Closed;
        }

        return _phase == Phase.Dawn && ship.Direction != _open ? null : Hold.Open;
    }

    // A small ship that sails against the coming day's direction must be out by sunrise.
    public double HoldsUntilS(Ship ship, IVtsView view) =>
        state.ExitS(ship) > _daylight.StartS ? Hold.UntilFurtherNotice : Hold.None;

    public void OnEntry(Ship ship, IVtsView view)
    {
        if (_isBig[ship.ClassIndex])
        {
            _clearOfBig.Add(ship);
            _lastBigEntryS = state.NowS;
        }

        // When the other side needs all that is left of the day, the turn ends with the last day-only ship that fits in it.
        if (_phase == Phase.Morning && scenario.Vts.DayOnly.Matches(ship)
            && state.NowS + _slotS[ShipGroup.CellOf(ship.ClassIndex, _open)] > _turnEndS
            && DemandOf(_open.Opposite(), byDay: true).BoundS > _daylight.EndS - _turnEndS - policy.ReversalS)
        {
            _turnEndS = state.NowS;
        }
    }

    /// <summary>Brings the plan up to date with the time and the queues.</summary>
    public void Update()
    {
        while (state.NowS >= NextChangeS)
        {
            NextPhase();
        }

        // The convoy is over once one of its own gaps has passed with no big ship waiting.
        if (_phase < Phase.Morning && state.NowS < _convoyEndS)
        {
            _convoyEndS = IsBigShipWaitingForTonight()
                ? double.PositiveInfinity
                : Math.Max(_lastBigEntryS + _convoyGapS, _clearOfBig.For(_open).UntilS);
        }

        if (_isConvoyOver != state.NowS >= _convoyEndS)
        {
            _isConvoyOver = !_isConvoyOver;
            state.GiveNotice();
        }
    }

    private void NextPhase()
    {
        state.GiveNotice();
        _phase = _phase == Phase.Afternoon ? Phase.Evening : _phase + 1;
        switch (_phase)
        {
            case Phase.Evening:
                var sunsetS = _daylight.EndS;
                (_daylight, _convoyEndS) = (state.Sun.DaylightFrom(Math.Max(sunsetS, state.NowS)), double.PositiveInfinity);
                _turnEndS = EndOfShareS(new Period(sunsetS, _daylight.StartS), byDay: false);
                break;
            case Phase.Night or Phase.Afternoon:
                (_open, _convoyEndS) = (_open.Opposite(), double.PositiveInfinity);
                break;
            case Phase.Dawn:
                // The longer queue goes first, if it is longer by more than the time that reversing would cost.
                if (DemandOf(_open.Opposite(), byDay: true).TotalS > DemandOf(_open, byDay: true).TotalS + policy.ReversalS)
                {
                    (_open, _convoyEndS) = (_open.Opposite(), state.NowS);
                }

                _turnEndS = EndOfShareS(_daylight, byDay: true);
                break;
        }
    }

    // The open direction's last entry. Ships that can go at no other time are provided for first, and the time left over is
    // shared in proportion to the other big ships.
    private double EndOfShareS(Period period, bool byDay)
    {
        var availableS = Math.Max(0, period.DurationS - policy.ReversalS);
        var (own, other) = (DemandOf(_open, byDay), DemandOf(_open.Opposite(), byDay));
        static double Share(double ownS, double otherS) => ownS + otherS > 0 ? ownS / (ownS + otherS) : 0.5;
        var reservedS = Math.Min(availableS, own.BoundS + other.BoundS);
        var shareS = (reservedS * Share(own.BoundS, other.BoundS)) + ((availableS - reservedS) * Share(own.FreeS, other.FreeS));
        return period.StartS + Math.Clamp(shareS, policy.LeastShare * availableS, (1 - policy.LeastShare) * availableS);
    }

    private Demand DemandOf(Direction direction, bool byDay)
    {
        var (boundS, freeS) = (0.0, 0.0);
        foreach (var queue in anchorage.Occupied)
        {
            if (NeedsTurn(queue, direction, byDay))
            {
                var needS = queue.Count * _slotS[ShipGroup.CellOf(queue.ClassIndex, direction)];
                (boundS, freeS) = queue.IsDayOnly || queue.IsNightOnly ? (boundS + needS, freeS) : (boundS, freeS + needS);
            }
        }

        return new Demand(boundS, freeS);
    }

    private bool IsBigShipWaitingForTonight()
    {
        foreach (var queue in anchorage.Occupied)
        {
            if (NeedsTurn(queue, _open, byDay: false))
            {
                return true;
            }
        }

        return false;
    }

    private bool NeedsTurn(ShipQueue queue, Direction direction, bool byDay) =>
        (queue.Direction == direction) & _isBig[queue.ClassIndex]
        && (byDay ? !queue.IsNightOnly : !queue.IsDayOnly && !HasMissedConvoy(queue.ClassIndex));

    private bool HasMissedConvoy(int classIndex) => _isConvoy[classIndex] && state.NowS >= _convoyEndS;

    // The time that waiting big ships need at their own gaps: those bound to the day or the night, and the rest.
    private readonly record struct Demand(double BoundS, double FreeS)
    {
        public double TotalS => BoundS + FreeS;
    }
}
