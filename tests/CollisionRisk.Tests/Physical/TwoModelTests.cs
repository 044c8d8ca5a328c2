using System.Text.Json.Nodes;
using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Physical;

/// <summary>The physical model beside the study's, through the commands.</summary>
public sealed class TwoModelTests : IDisposable
{
    private const string Banked = "waterway: {banks: gates}";

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_scenario_key_says_which_model_can_see_it()
    {
        static IEnumerable<string> Undeclared(JsonNode? schema, string path)
        {
            if (schema is not JsonObject here || here[SeenByNotes.Keyword] is not null)
            {
                return [];
            }

            (JsonNode? Schema, string Path)[] inner =
            [
                .. (here["properties"]?.AsObject() ?? []).Select(key => (key.Value, $"{path}.{key.Key}")),
                .. (here["anyOf"]?.AsArray() ?? []).Where(each => each!["enum"] is null && each["type"] is not JsonArray)
                .Select(each => (each, path)),
                .. new[] { here["items"], here["additionalProperties"] }.OfType<JsonObject>()
                .Select(each => ((JsonNode?)each, path)),
            ];
            return inner.Length == 0 ? [path] : inner.SelectMany(each => Undeclared(each.Schema, each.Path));
        }

        Assert.Equal("", string.Join(", ", Undeclared(Scenario.Schema(), "").Distinct()));
        Assert.Equal(
            [".new"], Undeclared(Section.Of(section => section.Optional("new", Fields.Flag, true, "A key.")).Describe(), ""));
    }

    [Fact]
    public void With_nothing_to_strike_groundings_are_not_assessed_and_never_zero()
    {
        var run = Tool.Succeeds("run", Canal.With(_folder, ""), "--no-report", "--out", Out);
        var perYear = Tool.Table(Out, "physical-accidents", "accident")
            .ToLookup(row => row.Text("accident"), row => row.OptionalNumber("per_year"));

        Assert.Contains("Groundings, rammings and fires are not assessed", run.Out, StringComparison.Ordinal);
        Assert.Equal([null, null, null], perYear["grounding"]);
        Assert.True(perYear["collision"].Sum() > 0);
        Assert.DoesNotContain(
            Simulator.Run(Scenario.Load(_folder.PathOf("canal.yaml"))).PhysicalAccidents, row => row.Accident != "collision");
    }

    [Fact]
    public void Slices_and_places_add_up_to_the_totals()
    {
        Tool.Succeeds("run", Canal.With(_folder, Banked), "--no-report", "--out", Out);
        double Sum(string table, string mechanism) =>
            Tool.Table(Out, table, "mechanism").Where(row => row.Text("mechanism") == mechanism)
                .Sum(row => row.OptionalNumber("per_year") ?? 0);
        var places = JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "physical-places.geojson")))!["features"]!.AsArray()
            .ToLookup(place => (string)place!["properties"]!["mechanism"]!, place => place!);

        Assert.All((string[])["head_on", "on_course", "drifting"], mechanism =>
        {
            Assert.Equal(1, Sum("physical-slices", mechanism) / Sum("physical-accidents", mechanism), 1e-9);
            Assert.Equal(1, places[mechanism].Sum(place => (double)place["properties"]!["per_year"]!)
                / Sum("physical-accidents", mechanism), 1e-9);
        });

        // The canal's banks lie at longitudes 0 and 0.01, and a hull touches them from 10 m off.
        Assert.All(places["drifting"],
            place => Assert.InRange(Math.Abs((double)place["geometry"]!["coordinates"]![0]! - 0.005), 0.0048, 0.0056));
    }

    [Fact]
    public void Calibrating_adds_a_frozen_factor_and_leaves_the_prediction()
    {
        var basis = Canal.With(_folder, Banked, "basis");
        IEnumerable<CsvRow> Groundings(params string[] arguments)
        {
            Tool.Succeeds(["run", basis, "--days", "40", "--no-report", "--out", Out, .. arguments]);
            return [.. Tool.Table(Out, "physical-accidents", "accident").Where(row => row.Text("accident") == "grounding")];
        }

        var before = Groundings();
        Tool.Succeeds("calibrate", basis, "--accidents", "grounding=30", "--transits", "100000", "--days", "40", "--no-report",
            "--out", _folder.PathOf("c"));
        var (after, halved) = (Groundings(), Groundings("--set", "traffic.arrival_factor=0.5"));

        Assert.All(before, row => Assert.Null(row.OptionalNumber("calibrated_per_year")));
        Assert.Equal(before.Select(row => row.Number("per_year")), after.Select(row => row.Number("per_year")));
        Assert.Equal(20_000 * 30 / 100_000.0, after.Sum(row => row.Number("calibrated_per_year")), 0.3);
        Assert.Equal(3, halved.Sum(row => row.Number("calibrated_per_year")), 0.3);
    }

    [Fact]
    public void A_verdict_opens_with_a_disagreement_and_names_what_drives_each_model()
    {
        // The published coefficients on going without a tug are negative, while an escort leaves a fifth of the strandings.
        Tool.Succeeds(
            "compare", Canal.With(_folder, Banked, "basis"), Canal.With(_folder, Banked + "\nvts: {tugs: {compulsory: all}}"),
            "--replications", "6", "--no-report", "--out", Out);

        Assert.Matches(
            @"^The models disagree on groundings: the study's gives \+\d[^,]*, driven by its term for tugs[^,]*, and the physical model -80",
            (string)Tool.Headline(Out)["others"]![0]!["verdict"]!);
    }

    [Theory]
    [InlineData("transit: {lane_by_gate: 0}", "The study's model cannot see transit.lane_by_gate")]
    [InlineData("traffic: {streams: {ships: {length_to_draught: 8}}}", "Neither model can see traffic.streams.ships.length_to_draught, other than through rules on draught: draught has no effect")]
    [InlineData("traffic: {streams: {ships: {age: 40 years}}}", "Neither model can see traffic.streams.ships.age")]
    [InlineData("traffic: {streams: {ships: {speed: 25 kn}}}", "Do not judge speed by these counts")]
    [InlineData("vts: {current_limits: [{above: 4 kn, hold: all}]}", "Nothing in these runs depended on vts.current_limits")]
    [InlineData("vts: {meeting_bans: [{classes: all, meet_no: all}]}", "removes nearly all risk from head-on meetings")]
    public void A_verdict_says_what_a_model_cannot_see(string change, string words) => Assert.Contains(
        words,
        Tool.Succeeds("compare", Canal.With(_folder, "", "basis"), Canal.With(_folder, change), "--replications", "6",
            "--no-report", "--out", Out).Out,
        StringComparison.Ordinal);

    [Fact]
    public void A_verdict_warns_against_lifting_a_rule_that_keeps_ships_apart() => Assert.Contains(
        "Do not lift a rule on these counts alone: ships come onto head-on courses far more often",
        Tool.Succeeds(
            "compare", Canal.With(_folder, "vts: {meeting_bans: [{classes: all, meet_no: all}]}", "banned"),
            Canal.With(_folder, ""),
            "--no-report", "--out", Out).Out,
        StringComparison.Ordinal);

    [Fact]
    public void Neither_models_accidents_depend_on_the_slices_of_Istanbul()
    {
        RunResult With(int slices) =>
            Simulator.Run(
                Scenario.Load(Scenario.Istanbul, "simulation.days=20", "simulation.replications=2", $"waterway.slices={slices}"));
        var (study, finer) = (With(21), With(63));

        Assert.Equal(1, finer.AccidentsPerYear.Mean / study.AccidentsPerYear.Mean, 0.1);
        Assert.Equal(1, finer.PhysicalAccidentsPerYear().Mean / study.PhysicalAccidentsPerYear().Mean, 0.02);
    }

    [Fact]
    public void Collisions_agree_with_the_geometric_model_on_the_same_runs_tracks()
    {
        var scenario = Canal.With(_folder, """
            waterway: {open_water: all}
            traffic: {streams: {ships: {per_year: 150000, speed: {distribution: uniform, min: 8 kn, max: 14 kn}}}}
            transit: {lane_by_gate: 0.1}
            """);
        var tracks = _folder.PathOf("tracks");
        Tool.Succeeds("run", scenario, "--days", "6", "--replications", "1", "--tracks", "--no-report", "--out", tracks);
        Tool.Succeeds("ais", "geometric", tracks, "--waterway", scenario, "--window", "60", "--no-report", "--out", Out);
        var physical = Tool.Table(tracks, "physical-accidents", "mechanism").Where(row => row.Text("accident") == "collision")
            .ToDictionary(row => row.Text("mechanism"), row => row.Number("candidates_per_year"));

        Assert.All((string[])["head_on", "overtaking"], type =>
            Assert.Equal(1, (double)Tool.Headline(Out)["by_type"]![type]!["value"]! / physical[type], 0.1));
    }

    [Fact]
    public void A_sweep_draws_the_ranges_and_says_how_often_a_sign_holds()
    {
        Canal.With(_folder, "vts: {pilots: {compulsory: all}}", "piloted");
        var sweep = _folder.Write("sweep.yaml", """
            scenario: canal.yaml
            policies: [piloted.yaml]
            uncertainty: {draws: 30, coefficients: false, scales: false, historical_rates: false}
            simulation: {days: 1}
            """);
        Tool.Succeeds("sweep", sweep, "--no-report", "--out", Out);
        var benefit = Tool.Table(Out, "benefits", "output").Single(row => row.Text("output") == "physical_collisions_per_year");

        // A pilot's multiplier ranges from 0.2 to 0.7.
        Assert.Equal(1, benefit.Number("share_of_draws_same_sign"));
        Assert.InRange(benefit.Number("ignorance_low_pct"), -80.01, -70);
        Assert.InRange(benefit.Number("ignorance_high_pct"), -50, -29.99);
    }

    [Fact]
    public void A_lane_that_runs_aground_is_called_bad_input()
    {
        var water = new Fairwater(_folder);
        var chart = water.Chart(Fairwater.Box(2000, 2200, 50, 400, "\"depth_m\": 3"));
        var scenario = water.Write(
            Fairwater.Straight(5000), $"{{streams: {{s: {Fairwater.Stream(5000, 5, 200, 30)}}}}}", 100, 80, $", chart: {chart}");

        Assert.Contains(
            "the middle of the lane runs into a hazard for 100% of ships, first forward between gates 1 and 2",
            Tool.Succeeds("run", scenario, "--no-report", "--out", Out).Error, StringComparison.Ordinal);
    }
}
