using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts;
using CollisionRisk.Simulation.Weather;
using SimSharp;

namespace CollisionRisk.Simulation;

/// <summary>
/// One independent run of a scenario. It measures the ships that enter during the measured period, over their whole passage.
/// </summary>
internal sealed class Replication
{
    private readonly ScenarioSettings _scenario;
    private readonly Clock _clock;
    private readonly Conditions _conditions;
    private readonly Dispatcher _vts;
    private readonly Voyages? _voyages;
    private readonly IObserver? _observer;
    private readonly Period _measured;
    private readonly WaitTally _waits;
    private readonly QueueLog _queues;
    private double _lastExitS;

    /// <param name="scenario">What to run.</param>
    /// <param name="index">From 0. With the seed, it fixes every random number.</param>
    /// <param name="observer">Optional.</param>
    public Replication(PreparedScenario scenario, int index, IObserver? observer = null)
        : this(scenario.Settings, scenario, index, observer)
    {
    }

    private Replication(ScenarioSettings scenario, PreparedScenario? withRisk, int index, IObserver? observer)
    {
        (_scenario, _observer, _measured) = (scenario, observer, scenario.Run.Measured);
        var random = RandomStream.For(scenario.Run.Seed, index);
        var conditions = _conditions = new Conditions(scenario, random.Branch("weather"));
        _clock = new Clock(scenario.Run.BeginS);
        var planner = new PassagePlanner(scenario, conditions.Current);
        _vts = new Dispatcher(scenario, _clock, new VtsView(scenario.Waterway, _clock, conditions, planner), index);
        _voyages = withRisk is null ? null : new Voyages(withRisk, index, _clock, conditions, random, observer);
        _waits = new WaitTally(scenario, _vts.Rules.Causes);
        _queues = new QueueLog(scenario);
        _clock.Process(conditions.ChangeVisibility(_clock, OnWeather));
        _clock.Process(Arrive(ArrivalSequence.Of(scenario, random.Branch("arrivals"))));
        _clock.Process(_vts.Work(OnEntry));
        _clock.Process(Watch());
    }

    public Dispatcher Vts => _vts;

    /// <summary>The same ships, schedule and waits with no risk evaluated, which is several times quicker.</summary>
    public static Replication OfTrafficOnly(ScenarioSettings scenario, int index, IObserver? observer = null) =>
        new(scenario, null, index, observer);

    public void RunUntil(double timeS) => _clock.RunUntil(timeS);

    /// <param name="onDays">Told of each stretch of measured days as it is done. It may throw to stop the run.</param>
    public ReplicationTally Run(Action<double>? onDays = null)
    {
        const double StretchS = 5 * Units.SecondsPerDay;
        for (var fromS = _measured.StartS; fromS < _measured.EndS; fromS += StretchS)
        {
            var untilS = Math.Min(fromS + StretchS, _measured.EndS);
            RunUntil(untilS);
            onDays?.Invoke((untilS - fromS) / Units.SecondsPerDay);
        }

        foreach (var ship in _vts.Anchorage.Occupied.SelectMany(queue => queue.Ships).OrderBy(ship => ship.Number))
        {
            _waits.AddStillQueued(ship, _measured.EndS);
            _observer?.OnStillQueued(ship);
        }

        RunUntil(Math.Max(_lastExitS, _measured.EndS));
        return new ReplicationTally(_waits, _queues, _voyages?.Finish(), _voyages?.Physical);
    }

    private IEnumerable<Event> Arrive(IEnumerable<Ship> ships)
    {
        var alarm = new Clock.Alarm(_clock, Turn.Arrival);
        foreach (var ship in ships)
        {
            yield return alarm.At(ship.Vessel.ArrivalS);
            _waits.AddArrival(ship);
            _vts.Receive(ship);
        }
    }

    private void OnEntry(Ship ship, double[] waitByCauseS)
    {
        var passage = ship.Passage!;
        var isMeasured = _measured.Contains(passage.EntryS);
        _observer?.OnEntry(ship, isMeasured);
        if (isMeasured)
        {
            _waits.Add(ship, waitByCauseS);
            _lastExitS = Math.Max(_lastExitS, passage.ExitS);
        }

        if (passage.ExitS > _measured.StartS)
        {
            _voyages?.Start(ship, isMeasured);
        }
    }

    // The current and the wind change on the hour, and a tidal stream more often, which may free a ship.
    private IEnumerable<Event> Watch()
    {
        var (alarm, everyS) = (new Clock.Alarm(_clock, Turn.Watch), _conditions.Current.SteadyS);
        for (var count = Math.Ceiling(_scenario.Run.BeginS / everyS); ; count++)
        {
            yield return alarm.At(count * everyS);
            _queues.Sample(_clock.NowS, _vts.Anchorage);
            OnWeather();
        }
    }

    private void OnWeather()
    {
        if (_clock.NowS > _measured.StartS - Units.SecondsPerHour && _clock.NowS < _measured.EndS)
        {
            _observer?.OnWeather(_conditions.At(_clock.NowS));
        }

        _vts.Wake();
    }
}
