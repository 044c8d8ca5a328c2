using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Runs;
using static System.FormattableString;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Fitting;

/// <summary>A runnable scenario, fitted to a recording.</summary>
internal sealed class ScenarioFit
{
    public const string ScenarioName = "fitted";

    private const int FewTransits = 200;
    private const double TrialDays = 90;
    private const double LongestCredibleWaitMin = 48 * 60;

    private readonly YamlMap _written;

    /// <param name="input">The tracks, with the waterway already sorted out. Any closure is left out.</param>
    /// <param name="waterway">The waterway's keys, from <see cref="WaterwayFile.ReadTree"/>.</param>
    public ScenarioFit(RecordedTraffic input, YamlMap waterway)
    {
        Input = input.WithoutClosures();
        Input.RequireEnough("fit a scenario", fewestTransits: 10, fewestHours: 6);
        var company = new Company(Recording.Transits, Recording.Waterway);
        var seen = new RulesSeen(Recording, company);
        var hours = new HourProfile(Recording.Observed, Recording.Waterway.TimeZone);
        Sailing = new FittedSailing(Recording, company, seen);
        var (weather, transit, local) = (Sailing.Weather(), Sailing.Transit(), Sailing.LocalTraffic(hours));
        (Rules, _written, Scenario) = Enum.GetValues<RuleSet>().Select(set =>
        {
            var rules = new FittedRules(Recording, seen, set);
            var root = Map([
                .. Head(),
                Key("waterway", waterway),
                Key("classes", rules.Classes()),
                Key("traffic", new FittedStreams(Recording, Sailing.Speeds, Sailing.Lanes, hours, rules).ToYaml()),
                Key("weather", weather),
                Key("vts", rules.Vts()),
                Key("transit", transit),
                Key("local_traffic", local),
                .. Tail()]);
            var filled = (YamlMap)YamlMerge.Overlay(Defaults, root);
            return (Rules: rules, root, Scenario: Scenario.Of(ScenarioName, new ScenarioTree(filled, [])));
        }).First(fit => !fit.Rules.MakeShipsWait || CarriesItsTraffic(fit.Scenario.Settings));
    }

    public RecordedTraffic Input { get; }

    public Recording Recording => Input.Recording;

    public FittedSailing Sailing { get; }

    public FittedRules Rules { get; }

    public Scenario Scenario { get; }

    /// <summary>Every fitted and assumed value, with its comment.</summary>
    public IEnumerable<MarkedInput> Values =>
        Provenance.Of(_written.Without("waterway")).Where(value => value.Basis != Basis.Unmarked);

    public IEnumerable<string> Warnings
    {
        get
        {
            if (Recording.Counted.Count < FewTransits)
            {
                var count = Recording.Counted.Count;
                yield return Invariant($"The fit rests on {count} transits, so chance alone leaves the total rate uncertain by ")
                    + Invariant($"{196 / Math.Sqrt(count):0}% (95%), and collision figures by twice that.");
            }

            if (Rules.Set != RuleSet.All)
            {
                yield return "The rules that the recording suggests could not carry its traffic when simulated, so some were "
                    + "left out. Write the real ones under 'vts'.";
            }

            foreach (var warning in Input.Warnings)
            {
                yield return warning;
            }
        }
    }

    // Reading any scenario fills in every bundled default.
    private static YamlMap Defaults => ScenarioTree.Read(ScenarioTree.RiskDefaults).Root;

    public void WriteTo(OutputFolder output)
    {
        var root = NamedFiles.Carry(output, _written, ResolvedScenario.FileName);
        var sections = root.Entries.Select(entry => (entry.Value is YamlMap ? "\n" : "") + YamlWriter.ToText(Map(entry)));
        output.WriteText(ResolvedScenario.FileName, """
            # Written by collision-risk ais fit. Each value is marked:
            #   fitted   from the recording, with the number of observations that it rests on
            #   assumed  AIS cannot show it, or there was too little to tell: replace it with what you know
            # The whole accident model (regressions, scales, consequences and rates) is borrowed from the Strait of Istanbul.
            # Run calibrate on this file before you extend it with changes.

            """ + string.Concat(sections));
    }

    /// <summary>Whether a trial run lets nearly all ships through, with waits that can be believed.</summary>
    public static bool CarriesItsTraffic(ScenarioSettings scenario)
    {
        var trial = scenario with { Run = scenario.Run with { Days = TrialDays } };
        var waits = new WaitFigures(Replication.OfTrafficOnly(trial, 0).Run(), ShipGroup.All, trial.Run.Years);
        return waits.VesselsPerYear >= 0.97 * waits.ArrivalsPerYear && !(waits.MeanWaitMin > LongestCredibleWaitMin);
    }

    private YamlEntry[] Head() =>
    [
        Key("format", $"{ScenarioTree.Kind}/1"),
        Key("name", ScenarioName),
        Key("description", Invariant($"Fitted to {Recording.Counted.Count} transits in {Recording.ObservedDays:0.#} days of ")
            + (Input.Source.IsSimulated ? "simulated tracks" : "AIS")),
        Key("simulation", Map(
            Key("start", Input.Days[0].Date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            Key("days", "365"),
            Key("replications", "20"))),
    ];

    private YamlMap DayToDay()
    {
        var (variation, days) = DayToDayFit.Of(Recording, Input.Days.Select(day => day.Period), Sailing.Speeds);
        YamlEntry Spread(string key, YamlNode value) => days > 2 * DayToDayFit.AssumedDays
            ? Fitted(key, value, days, "days")
            : Assumed(key, value, days < 2 ? "one day cannot show it" : Invariant($"pooled with what {days} days show"));
        return Map(
            Fitted("fitted_days", Number(variation.FittedDays, 2), Recording.Counted.Count, "transits in that time"),
            Spread("traffic", Number(Math.Min(1, variation.TrafficShare))),
            Spread("speed", Number(Math.Min(1, variation.SpeedShare))),
            Spread("current", Knots(variation.CurrentMps)));
    }

    private YamlEntry[] Tail() =>
    [
        Key("risk", Map(Assumed(
            "accident_rates",
            Map(((YamlMap)Defaults.At("risk.accident_rates")!).Entries.Select(rate =>
                Key(rate.Key, ((YamlScalar)rate.Value).Text))),
            "borrowed from Istanbul, as the accident coefficients are; see calibrate --accidents"),
            Assumed("rates_length", Text("16.4 nm"),
                "the length of the strait whose rates these are, so they apply mile for mile"))),
        Key(DayToDayFields.Key, DayToDay()),
        Noted(
            "fitted_on",
            Numbers(Input.Days.SelectMany(day => Input.MarkOf(day) is { } markS ? [markS] : (double[])[]), 1),
            "when one ship of each day passed the middle; ais validate knows the recording by these"),
    ];
}
