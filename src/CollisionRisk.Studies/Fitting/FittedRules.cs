using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Scenarios.Yaml;
using MathNet.Numerics.Statistics;
using static System.FormattableString;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Fitting;

/// <summary>How much of what was seen becomes a rule. Less is tried where the rules cannot carry the recorded traffic.</summary>
internal enum RuleSet
{
    All,
    WithoutLargeShips,
    GapsOnly,
    None,
}

/// <summary>The <c>classes</c> and <c>vts</c> sections.</summary>
internal sealed class FittedRules
{
    private const string LeftOut = "the rules seen could not carry the traffic";

    private readonly Recording _recording;
    private readonly RulesSeen _seen;
    private readonly List<EntryWindow> _windows;
    private readonly ConvoyFit?[] _convoys;
    private readonly bool _isOneWay;
    private readonly bool _isOneWayByDay;
    private readonly (double LengthM, Shortfall Meetings)? _large;
    private readonly (double GapS, int Headways)?[] _gaps;

    public FittedRules(Recording recording, RulesSeen seen, RuleSet set)
    {
        (_recording, _seen, Set) = (recording, seen, set);
        var keepsDirections = set <= RuleSet.WithoutLargeShips;
        _convoys = Array.ConvertAll(Directions.Both, direction => keepsDirections ? ConvoyFit.Of(recording, direction) : null);
        _windows = keepsDirections && !HasConvoys ? seen.Windows() : [];
        _isOneWay = keepsDirections && _windows.Count == 0 && seen.Meetings.IsPrevented;
        _isOneWayByDay = keepsDirections && _windows.Count == 0 && !HasConvoys && !_isOneWay && seen.MeetingsByDay.IsPrevented;
        _large = set == RuleSet.All && !seen.Meetings.IsPrevented ? seen.LargeShips : null;
        _gaps = Array.ConvertAll(Directions.Both, direction => set == RuleSet.None ? null : seen.Gap(direction));
    }

    public RuleSet Set { get; }

    /// <summary>Whether the hours at which ships enter are the rules' doing, and say nothing of when they arrive.</summary>
    public bool ShapeTheHours => HasConvoys || _windows.Count > 0 || _isOneWay || _isOneWayByDay;

    public bool MakeShipsWait => ShapeTheHours || _large is not null || _gaps.Any(gap => gap is not null);

    public bool HasConvoys => _convoys.Any(fit => fit is not null);

    /// <summary>In plain words.</summary>
    public IEnumerable<string> Findings
    {
        get
        {
            string Hours(EntryWindow each) => $"{ClockOf(each.FromS)} to {ClockOf(each.ToS)} {NameOf(each.Direction)}";
            if (HasConvoys)
            {
                yield return $"Convoys enter each day: {string.Join(", ", Convoys.Select(each => Hours(each.Window)))}.";
            }

            var windows = _windows.Select(Hours);
            yield return _windows.Count > 0 ? $"Ships enter in daily windows: {string.Join(", ", windows)}."
                : _isOneWay ? $"Traffic goes one way at a time: {Evidence(_seen.Meetings)}."
                : _isOneWayByDay ? $"Traffic goes one way at a time by day: {Evidence(_seen.MeetingsByDay)}."
                : $"No one-way working is modelled: {Evidence(_seen.Meetings)}.";
            if (_large is var (lengthM, meetings))
            {
                yield return Invariant($"Ships over {lengthM} m keep from meeting each other: {Evidence(meetings)}.");
            }

            var gaps = string.Join(" and ", Directions.Both.Zip(_gaps).Where(each => each.Second is not null)
                .Select(each => Invariant($"{each.Second!.Value.GapS / 60:0.#} min apart {NameOf(each.First)}")));
            yield return gaps.Length == 0 ? "No least gap between entries is modelled." : $"Entries are at least {gaps}.";
        }
    }

    private IEnumerable<(EntryWindow Window, int Ships)> Convoys => _convoys.SelectMany(fit => fit?.Windows ?? []);

    public YamlMap Classes()
    {
        static YamlNode Over(double lengthM) => Map(Key("longer_than", Metres(lengthM)));
        var quartileM = Math.Max(10, 10 * Math.Floor(_recording.Transits.Select(ship => ship.Ship.LengthM).Quantile(0.75) / 10));
        return Map(
            Key("large", _large is var (lengthM, meetings)
                ? Map(
                    Fitted("ships", Over(lengthM), _recording.Transits.Count, $"transits; between these, {Evidence(meetings)}"),
                    Assumed("priority", Number(1), "AIS does not show who goes first"),
                    LargeGap(lengthM))
                : Map(Assumed("ships", Over(quartileM), "about the longest quarter, for rules of your own"))),
            Key("general", Map(
                Assumed("ships", Text("all"), "AIS does not show classes"),
                _large is null ? null : Assumed("priority", Number(2), "AIS does not show who goes first"))));
    }

    public YamlMap Vts()
    {
        var count = _recording.Transits.Count;
        YamlEntry Ban(string classes, Shortfall meetings) => Fitted(
            "meeting_bans", List(Map(Key("classes", classes), Key("meet_no", classes))), count,
            $"transits; {Evidence(meetings)}");
        return Map(
            Policy(count),
            _isOneWay ? Ban("all", _seen.Meetings) : _large is { } large ? Ban("large", large.Meetings) : null,
            _isOneWay && !HasConvoys
                ? Fitted("longest_turn", Minutes(_seen.TurnS()), count, "entries; the median between reversals")
                : null,
            HasConvoys
                ? Fitted("convoys", List(Convoys.Select(each => Window(each.Window))), Convoys.Sum(each => each.Ships), "entries")
                : null,
            Key("gap", Map(Directions.Both.Select(Gap))),
            Directions.Both.Any(direction => Slack(direction) is not null)
                ? Key("gap_slack", Map(Directions.Both.Select(direction =>
                    Slack(direction) ?? Assumed(NameOf(direction), Minutes(0), "none shows"))))
                : null,
            Assumed("pilots", Map(Key("count", "unlimited")), "AIS does not show pilots"),
            Assumed("tugs", Map(Key("count", "unlimited")), "escorts are not recognised"),
            Assumed("visibility_limits", Text("none"), "AIS does not show fog"));
    }

    private YamlEntry Policy(int count)
    {
        var windows = _windows.Select(Window);
        var (policy, evidence) = _windows.Count > 0 ? (Map(Key("policy", "windows"), Key("windows", List(windows))), "entries")
            : _isOneWayByDay
                ? (Map(Key("policy", "day_night"), Key("big", "large")), $"transits; by day, {Evidence(_seen.MeetingsByDay)}")
            : (Text("two_way"), _isOneWay ? "transits; no fixed hours" : $"transits; {Evidence(_seen.Meetings)}");
        return Set > RuleSet.WithoutLargeShips
            ? Assumed("direction", policy, LeftOut)
            : _seen.Meetings is { Seen: 0, IsPrevented: false } && _windows.Count == 0
            ? Assumed("direction", policy, "too few ships to show whether they may meet")
            : Fitted("direction", policy, count, evidence);
    }

    private YamlEntry Gap(Direction direction)
    {
        var name = NameOf(direction);
        return _gaps[(int)direction] is var (gapS, headways)
            ? Fitted(name, Minutes(gapS), headways, "headways")
            : Assumed(name, Minutes(0), Set == RuleSet.None ? LeftOut : "no least gap shows");
    }

    // Real ships do not follow at the least gap exactly, and what they lose sets how many a convoy can take.
    private YamlEntry? Slack(Direction direction)
    {
        var gapS = _gaps[(int)direction]?.GapS ?? 0;
        return _convoys[(int)direction]?.HeadwaysS is { } headwaysS && headwaysS.Median() > 1.1 * gapS
            ? Distribution(
                NameOf(direction), SampleFit.Of(headwaysS.Select(headwayS => headwayS - gapS)),
                slackS => Minutes(Math.Max(0, slackS)), "headways in convoys")
            : null;
    }

    private YamlMap Window(EntryWindow window) =>
        Map(Key("from", ClockOf(window.FromS)), Key("to", ClockOf(window.ToS)), Key("direction", NameOf(window.Direction)));

    private string NameOf(Direction? direction) => direction is { } one ? _recording.Waterway.DirectionNames[one] : "both";

    // Only where it is clearly longer than the gap that all ships keep.
    private YamlEntry? LargeGap(double lengthM)
    {
        var gaps = Array.ConvertAll(Directions.Both, direction =>
            _seen.Gap(direction, lengthM) is { } own && own.GapS > 1.5 * (_gaps[(int)direction]?.GapS ?? 0) ? own : default);
        return gaps.All(gap => gap.GapS == 0) ? null : Fitted(
            "gap",
            Map(Directions.Both.Select(direction =>
                Key(NameOf(direction), Minutes(gaps[(int)direction].GapS)))),
            gaps.Sum(gap => gap.Headways),
            "headways");
    }

    private static string Evidence(Shortfall meetings) =>
        Invariant($"{meetings.Seen} meetings where chance gives {meetings.Expected:0.#}");

    private static string ClockOf(double secondOfDay) => Invariant($"{TimeSpan.FromSeconds(secondOfDay):hh\\:mm}");
}
