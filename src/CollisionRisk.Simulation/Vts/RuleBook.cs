using CollisionRisk.Domain;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Vts.Rules;

namespace CollisionRisk.Simulation.Vts;

/// <summary>A scenario's rules, in the order in which they take the blame when several hold a ship at once.</summary>
internal sealed class RuleBook
{
    public const int MaxRules = 64;
    public const string PriorityCause = "priority";

    private readonly IVtsRule[] _rules;
    private readonly Func<Ship, bool>[] _appliesTo;
    private readonly Action<Ship, IVtsView>[] _onEntry;

    public RuleBook(ScenarioSettings scenario, VtsView view, Anchorage anchorage)
    {
        var vts = scenario.Vts;
        Gaps = new GapRule(scenario);
        Meetings = new MeetingRule(scenario);
        ZoneMeetings =
        [
            .. vts.MeetingBans.Where(ban => ban.Zones.Count > 0).Select(ban => new ZoneMeetingRule(ban, scenario.Waterway, view)),
        ];
        DayNight = vts.Direction is DayNightPolicy dayNight ? new DayNightRule(dayNight, scenario, view, anchorage) : null;
        var direction = vts.Direction is WindowsPolicy windows
            ? new WindowsRule(windows, new WallClock(scenario.Waterway.TimeZone))
            : (IVtsRule?)DayNight;
        _rules =
        [
            .. vts.VisibilityLimits.Select(limit => new VisibilityRule(limit, view)),
            .. vts.CurrentLimits.Select(limit => new CurrentRule(limit, view)),
            new DayOnlyRule(vts.DayOnly, vts.DaylightOverrunS, view),
            new NightOnlyRule(vts.NightOnly, view),
            .. direction is null ? [] : (IVtsRule[])[direction],
            .. vts.VisibilityLimits.Where(limit => limit.OneWay).Select(limit => new OneWayInFogRule(limit, view)),
            .. vts.OwnRules.Select(create => new GuardedRule(create())),
            Meetings,
            .. ZoneMeetings,
            Gaps,
            new EscortRule("pilot", vts.Pilots, ship => ship.TakesPilot),
            new EscortRule("tug", vts.Tugs, ship => ship.TakesTug),
        ];
        _appliesTo = [.. _rules.Select(Func<Ship, bool> (rule) => rule.AppliesTo)];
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

    public ZoneMeetingRule[] ZoneMeetings { get; }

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
