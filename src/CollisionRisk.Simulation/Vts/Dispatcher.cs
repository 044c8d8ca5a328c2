using System.Runtime.InteropServices;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Vts.Rules;
using SimSharp;

namespace CollisionRisk.Simulation.Vts;

/// <summary>The VTS. It lets in each ship that every rule admits, then sleeps until something may have changed.</summary>
internal sealed class Dispatcher
{
    private readonly VtsSettings _settings;
    private readonly VtsView _view;
    private readonly Precedence _precedence;
    private readonly Clock.Alarm _alarm;

    // Places in the anchorage's occupied queues: those whose ship is due now, and those due at a known later time.
    private readonly List<int> _due = [];
    private readonly List<int> _dueLater = [];
    private readonly double _highestVisibilityLimitM;
    private readonly double _lowestCurrentLimitMps;
    private readonly double _lowestWindLimitMps;
    private readonly bool _hasOwnRules;
    private double _steadyUntilS = double.NegativeInfinity;

    public Dispatcher(ScenarioSettings scenario, Clock clock, VtsView view, int replication)
    {
        (_settings, _view, _hasOwnRules) = (scenario.Vts, view, scenario.Vts.OwnRules.Count > 0);
        _highestVisibilityLimitM = _settings.VisibilityLimits.Select(limit => limit.BelowM).Append(0).Max();
        _lowestCurrentLimitMps = _settings.CurrentLimits.Select(limit => limit.AboveMps).Append(double.PositiveInfinity).Min();
        _lowestWindLimitMps = _settings.WindLimits.Select(limit => limit.AboveMps).Append(double.PositiveInfinity).Min();
        Anchorage = new Anchorage(scenario.Classes);
        Rules = new RuleBook(scenario, view, Anchorage, ClosureTimes.Of(scenario, replication));
        view.Stops = new StopPlanner(scenario, Rules, Anchorage, view);
        _precedence = new Precedence(scenario, Rules, view);
        _alarm = new Clock.Alarm(clock, Turn.Dispatch);
    }

    public Anchorage Anchorage { get; }

    public RuleBook Rules { get; }

    public void Receive(Ship ship)
    {
        ship.Route = _view.Routes.Of(ship.Vessel);
        ship.TakesPilot = Takes(_settings.Pilots, ship, ship.Vessel.RequestsPilot);
        ship.TakesTug = Takes(_settings.Tugs, ship, ship.Vessel.RequestsTug);
        if (Anchorage.Add(ship, Rules, _view.NowS).Count == 1)
        {
            Wake();
        }
    }

    /// <summary>The ships that wait outside or in a waiting place, at a time up to which the run has gone.</summary>
    public int ShipsWaitingAt(double timeS) => Anchorage.Occupied.Sum(queue => queue.Count) + _view.ShipsInside.Count(ship =>
        ship.Passage!.StoppedS > 0 && ship.Passage.IsStopped(ship.Passage.PieceAt(timeS)));

    public void Wake() => _alarm.RingBy(_view.NowS);

    /// <param name="onEntry">Given each ship that enters, and its wait by cause.</param>
    public IEnumerable<Event> Work(Action<Ship, double[]> onEntry)
    {
        while (true)
        {
            NoticeWeatherAndLight();
            double reviewS;
            while (NextToEnter(out reviewS) is { } queue)
            {
                var (ship, waitByCauseS) = Anchorage.Take(queue, _view.NowS);
                _view.Enter(ship);
                Rules.OnEntry(ship, _view);
                onEntry(ship, waitByCauseS);
            }

            // Our rules say when they will let go. A user's may hold a ship until anything that it can see has changed.
            var mayBeHeldByOwnRule = _hasOwnRules && Anchorage.Occupied.Count > 0;
            yield return _alarm.At(mayBeHeldByOwnRule ? Math.Min(reviewS, _view.NextExitOrChangeOfLightS) : reviewS);
        }
    }

    public static bool Takes(EscortSettings escort, Ship ship, bool requests) =>
        (requests && escort.OnRequest) || escort.Compulsory.Matches(ship);

    private void NoticeWeatherAndLight()
    {
        var isFair = _view.VisibilityM >= _highestVisibilityLimitM && _view.CurrentMps <= _lowestCurrentLimitMps
            && _view.WindMps <= _lowestWindLimitMps;
        if (!isFair || _view.NowS >= _steadyUntilS)
        {
            _view.GiveNotice();
            _steadyUntilS = isFair ? _view.Sun.NextChangeS(_view.NowS) : _view.NowS;
        }
    }

    private ShipQueue? NextToEnter(out double reviewS)
    {
        var nowS = _view.NowS;
        Rules.DayNight?.Update();
        var soonestS = Rules.DayNight?.NextChangeS ?? double.PositiveInfinity;
        var queues = CollectionsMarshal.AsSpan(Anchorage.Occupied);
        _due.Clear();
        _dueLater.Clear();
        for (var i = 0; i < queues.Length; i++)
        {
            var queue = queues[i];
            queue.Review(_view);
            soonestS = double.MinNative(soonestS, queue.ReviewS);
            if (queue.DueS < Hold.UntilFurtherNotice)
            {
                (queue.DueS <= nowS ? _due : _dueLater).Add(i);
            }
        }

        reviewS = soonestS;
        ShipQueue? first = null;
        for (var i = 0; i < _due.Count; i++)
        {
            var queue = queues[_due[i]];
            if (YieldsToShipDueLater(queue, queues))
            {
                queue.Book(Rules.PriorityCauseIndex, nowS);
                _due.RemoveAt(i--);
            }
            else if (first is null || Precedence.GoesBefore(queue, first))
            {
                first = queue;
            }
        }

        // An opposing ship whose turn has come goes before rank. One ship always goes, so that claims cannot deadlock.
        foreach (var rival in _due)
        {
            if (queues[rival].Direction != first!.Direction && _precedence.MustYield(first, queues[rival]))
            {
                return queues[rival];
            }
        }

        return first;
    }

    private bool YieldsToShipDueLater(ShipQueue queue, Span<ShipQueue> queues)
    {
        foreach (var rival in _dueLater)
        {
            if (_precedence.MustYield(queue, queues[rival]))
            {
                return true;
            }
        }

        return false;
    }
}
