using CollisionRisk.Domain;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts.Rules;

namespace CollisionRisk.Simulation.Vts;

/// <summary>A scenario's rules, in the order in which they take the blame when several hold a ship at once.</summary>
internal sealed class RuleBook
{
    public const int MaxRules = 64;
    public const string PriorityCause = "priority";

    private const double BeamBandM = 5;
    private const double DraughtBandM = 1;

    private readonly IVtsRule[] _rules;
    private readonly Func<Ship, bool>[] _appliesTo;
    private readonly (ISortingRule Rule, ulong Bit)[] _sorting;
    private readonly bool _bansByBeam;
    private readonly bool _bansByDraught;
    private readonly Action<Ship, IVtsView>[] _onEntry;

    public RuleBook(ScenarioSettings scenario, VtsView view, Anchorage anchorage, IReadOnlyList<Period>[] closures)
    {
        var (vts, routes, clock) = (scenario.Vts, view.Routes, new WallClock(scenario.Waterway.TimeZone));
        var isOneReach = routes.AreAllThrough && vts.WaitingPlaces.Count == 0 && scenario.Waterway.OpenZones.Count == 0;
        var isByClassAlone = vts.MeetingBans.ToLookup(ban => isOneReach && ban is { Zones.Count: 0, IsBySize: false });
        Gaps = new GapRule(scenario, routes);
        Meetings = new MeetingRule(scenario, isByClassAlone[true]);
        Reaches = [.. isByClassAlone[false].Select(ban => new ReachRule(ban, scenario, view))];
        DayNight = vts.Direction is DayNightPolicy dayNight ? new DayNightRule(dayNight, scenario, view, anchorage) : null;
        Convoys = vts.Convoys.Count > 0 ? new ConvoyRule(vts.Convoys, clock) : null;
        IVtsRule?[] rules =
        [
            .. vts.Closures.Zip(closures, (closure, periods) => new ClosureRule(closure, periods, scenario.Waterway)),
            .. vts.VisibilityLimits.Select(limit => new VisibilityRule(limit, view)),
            .. vts.CurrentLimits.Select(limit => new CurrentRule(limit, view)),
            .. vts.WindLimits.Select(limit => new WindRule(limit, view)),
            vts.UnderKeelClearance is { } clearance ? new UnderKeelRule(clearance, Soundings.Of(scenario)!, view) : null,
            vts.LeastHeadwayMps is { } headwayMps ? new HeadwayRule(headwayMps, view) : null,
            new DayOnlyRule(vts.DayOnly, vts.DaylightOverrunS, view),
            new NightOnlyRule(vts.NightOnly, view),
            vts.Direction is WindowsPolicy windows ? new WindowsRule(windows, clock, new Clearance(routes, scenario.Waterway))
                : DayNight,
            Convoys,
            .. vts.VisibilityLimits.Where(limit => limit.OneWay).Select(limit => new OneWayInFogRule(limit, view)),
            .. vts.OwnRules.Select(create => new GuardedRule(create())),
            Meetings,
            .. Reaches,
            vts.WaitingPlaces.Count > 0 ? new WaitingPlaceRule(scenario, Reaches, view) : null,
            Gaps,
            routes.AreAllThrough ? null : new JoiningRule(view),
            new EscortRule("pilot", vts.Pilots, ship => ship.TakesPilot, routes),
            new EscortRule("tug", vts.Tugs, ship => ship.TakesTug, routes),
        ];
        _rules = [.. rules.OfType<IVtsRule>()];
        _appliesTo = [.. _rules.Select(Func<Ship, bool> (rule) => rule.AppliesTo)];
        _sorting = [.. _rules.Index().Where(rule => rule.Item is ISortingRule)
            .Select(rule => ((ISortingRule)rule.Item, 1UL << rule.Index))];
        _bansByBeam = vts.MeetingBans.Any(ban => ban.CombinedBeamOverM is not null);
        _bansByDraught = vts.MeetingBans.Any(ban => ban.CombinedDraughtOverM is not null);
        _onEntry =
        [
            .. _rules.Where(rule => rule is not (VisibilityRule or OneWayInFogRule or CurrentRule or DayOnlyRule))
                .Select(Action<Ship, IVtsView> (rule) => rule.OnEntry),
        ];
        Causes = _rules.Length <= MaxRules
            ? [.. _rules.Select(rule => rule.Cause).Distinct(), PriorityCause]
            : throw new InputException("vts", $"there are {_rules.Length} rules, and the limit is {MaxRules}");
    }

    public GapRule Gaps { get; }

    public MeetingRule Meetings { get; }

    public ReachRule[] Reaches { get; }

    public ConvoyRule? Convoys { get; }

    public DayNightRule? DayNight { get; }

    /// <summary>The last is <see cref="PriorityCause"/>.</summary>
    public List<string> Causes { get; }

    public int PriorityCauseIndex => Causes.Count - 1;

    /// <summary>One bit for each rule that applies.</summary>
    public ulong ApplyingTo(Ship ship)
    {
        var bits = 0UL;
        for (var i = 0; i < _rules.Length; i++)
        {
            bits |= _appliesTo[i](ship) ? 1UL << i : 0;
        }

        return bits;
    }

    /// <summary>Ships of one class that differ in this are served in turns of their own.</summary>
    public long TurnBandOf(Ship ship, ulong bits)
    {
        var band = (_bansByBeam ? 1000 * (long)(ship.Vessel.BeamM / BeamBandM) : 0)
            + (_bansByDraught ? (long)(ship.Vessel.DraughtM / DraughtBandM) : 0);
        foreach (var (_, bit) in _sorting)
        {
            band = (2 * band) + ((bits & bit) == 0 ? 0 : 1);
        }

        return band;
    }

    /// <summary>Ships that differ in this do not wait behind each other.</summary>
    public long QueueBandOf(Ship ship, ulong bits)
    {
        const long BandsPerRule = 1_000_003;
        var band = TurnBandOf(ship, bits);
        foreach (var (rule, bit) in _sorting)
        {
            band = (BandsPerRule * band) + ((bits & bit) == 0 ? 0 : rule.BandOf(ship));
        }

        return band;
    }

    public (IVtsRule Rule, int Cause)[] Select(ulong bits) =>
        [.. _rules.Where((_, i) => ((bits >> i) & 1) == 1).Select(rule => (rule, Causes.IndexOf(rule.Cause)))];

    public void OnEntry(Ship ship, VtsView view)
    {
        foreach (var onEntry in _onEntry)
        {
            onEntry(ship, view);
        }
    }
}
