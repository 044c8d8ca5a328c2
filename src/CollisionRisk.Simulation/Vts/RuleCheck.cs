using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Simulation.Vts.Rules;

namespace CollisionRisk.Simulation.Vts;

/// <summary>What a queue's rules say about its first ship. They are asked again only when that may have changed.</summary>
internal sealed class RuleCheck((IVtsRule Rule, int Cause)[] rules)
{
    private readonly IStandingRule?[] _standing = Array.ConvertAll(rules, item => item.Rule as IStandingRule);
    private readonly bool _hasTimetable = Array.Exists(rules, item => item.Rule is ITimetableRule);
    private readonly bool _passesWaitingPlace = Array.Exists(rules, item => item.Rule is WaitingPlaceRule);

    // The rules that can hold the queue until the next notice. One with no standing hold is asked each time.
    private readonly (Hold? Hold, IVtsRule Rule, int Cause)[] _relevant = new (Hold?, IVtsRule, int)[rules.Length];
    private int _relevantCount;
    private bool _areAllStanding;
    private bool _isClosed;
    private bool _isHeldByTimetable;
    private long _relevantThroughChange = -1;
    private long _standsThroughChange;
    private double _standsUntilS;

    /// <summary>The earliest that the rules let the ship enter.</summary>
    public double DueS { get; private set; }

    /// <summary>The cause of the first rule that holds it. Meaningful only while one does.</summary>
    public int Cause { get; private set; }

    /// <summary>When that rule lets go.</summary>
    public double ReviewS { get; private set; }

    /// <summary>Whether the last answer still stands.</summary>
    public bool Stands(VtsView view) => (view.NowS < _standsUntilS) & (view.Changes <= _standsThroughChange);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Update(Ship ship, VtsView view)
    {
        if (view.Changes > _relevantThroughChange)
        {
            _relevantThroughChange = view.LastChangeBeforeNotice;
            FindRelevant(ship);
        }

        Judge(ship, view);
        if (_passesWaitingPlace && DueS > view.NowS && view.ReplanWithoutLeavingRoom(ship))
        {
            Judge(ship, view);
        }

        // No entry can free a queue that is closed until further notice, or that a timetable holds.
        _standsThroughChange = _isClosed | _isHeldByTimetable ? _relevantThroughChange : view.Changes;
        _standsUntilS = _areAllStanding ? double.MinNative(ReviewS, DueS)
            : _isHeldByTimetable ? Math.Min(ReviewS, view.NowS + Units.SecondsPerHour)
            : Hold.None;
    }

    private void Judge(Ship ship, VtsView view)
    {
        view.HasEstimated = false;
        Ask(ship, view);
        if (view.HasEstimated && DueS <= view.NowS)
        {
            view.PlansInFull = true;
            Ask(ship, view);
            view.PlansInFull = false;
        }
    }

    private void FindRelevant(Ship ship)
    {
        (_relevantCount, _areAllStanding, _isClosed) = (0, true, false);
        for (var i = 0; i < rules.Length && !_isClosed; i++)
        {
            var hold = _standing[i]?.HoldOn(ship);
            if (hold != Hold.Open)
            {
                _relevant[_relevantCount++] = (hold, rules[i].Rule, rules[i].Cause);
                _areAllStanding &= hold is not null;
                _isClosed = hold == Hold.Closed;
            }
        }
    }

    private double AskUnderTimetable(IVtsRule rule, Ship ship, VtsView view)
    {
        var untilS = _isHeldByTimetable && rule is ReachRule ? Hold.None : rule.HoldsUntilS(ship, view);
        _isHeldByTimetable |= untilS > view.NowS && rule is ITimetableRule;
        return untilS;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ask(Ship ship, VtsView view)
    {
        var nowS = view.NowS;
        var (dueS, reviewS) = (nowS, double.PositiveInfinity);
        _isHeldByTimetable = false;
        foreach (ref readonly var item in _relevant.AsSpan(0, _relevantCount))
        {
            if (item.Hold is null && dueS == Hold.UntilFurtherNotice)
            {
                break;
            }

            var untilS = item.Hold?.UntilS
                ?? (_hasTimetable ? AskUnderTimetable(item.Rule, ship, view) : item.Rule.HoldsUntilS(ship, view));
            if ((untilS > nowS) & (dueS == nowS))
            {
                (reviewS, Cause) = (untilS, item.Cause);
            }

            dueS = double.MaxNative(dueS, untilS);
        }

        (DueS, ReviewS) = (dueS, reviewS);
    }
}
