using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Tests.Support;
using Json.Schema;

namespace CollisionRisk.Tests.Scenarios;

public sealed class ScenarioFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string> Bundled =>
    [
        .. SourceFile.BundledNames.Where(name =>
            name.EndsWith(".yaml", StringComparison.Ordinal) && !name.StartsWith("bundled:risk/", StringComparison.Ordinal))
            .Where(name => FileFormat.KindOf(YamlReader.Read(name)) == ScenarioTree.Kind),
    ];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("clases: {}", "unknown key 'clases'; the nearest is 'classes'")]
    [InlineData("vts: {gap: 1 min, gap: 2 min}", "'gap' is given twice")]
    [InlineData("classes: {X: {gap: }}", "classes.X.gap: the value is blank")]
    [InlineData("classes: {X: {gap: -5 min}}", "impossible")]
    [InlineData("classes: {X: {gap: .nan}}", "expected a time")]
    [InlineData("classes: {X: {gap: 10 kn}}", "expected a time")]
    [InlineData("classes: {X: {gap: 10}}", "expected a time")]
    [InlineData("classes: {X: {gap: '7,5 min'}}", "decimal point")]
    [InlineData("vts: {gap: +10%}", "expected a time")]
    [InlineData("traffic: {streams: {ships: {directions: {north: 60%, south: 60%}}}}", "sum to 1.2")]
    [InlineData("traffic: {streams: {ships: {length: {distribution: uniform, min: 9 m, max: 5 m}}}}", "min is above max")]
    [InlineData("vts: {day_only: [Y]}", "unknown value 'Y'")]
    [InlineData("weather: {current: {helps: north, mean: 1 kn, by_slice: [1, 2]}}", "each of the 4 slices")]
    [InlineData("traffic: {recorded: absent.csv}", "no such file")]
    [InlineData("vts: {day_only: X, night_only: X}", "can never admit")]
    [InlineData("vts: {pilots: {count: 0, compulsory: all}}", "held by pilot")]
    [InlineData(
        "vts: {direction: {policy: windows, windows: [{from: '1:00', to: '5:00', direction: north}]}}",
        "south ships of class X")]
    [InlineData("classes: {X: {ships: {up_to: 100 m}}}", "no class takes a cargo ship of 120 m")]
    [InlineData("classes: {X: {ships: al}}", "the nearest is 'all'")]
    [InlineData("waterway: {zones: {whole: [1, 5]}}", "a zone reaches slice 5, and the last is 4")]
    [InlineData("format: scenario/2", "newer collision-risk")]
    [InlineData("vts: {gap: 1 min]", "not valid YAML")]
    public void Bad_input_names_the_file_the_line_and_the_cause(string line, string cause)
    {
        var message = Tool.Refuses("check", Canal.With(_folder, line));

        Assert.Contains("changed.yaml:2: ", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void All_problems_are_reported_together()
    {
        var path = Canal.With(_folder, "vts: {gap: x}\ntransit: {overtaking: maybe}\nsimulation: {days: 0}");

        Assert.Equal(3, Tool.Refuses("run", path).Split("error:").Length - 1);
    }

    [Fact]
    public void A_cycle_of_bases_is_refused()
    {
        _folder.Write("b.yaml", "extends: a.yaml");
        Assert.Contains("cycle", Tool.Refuses("run", _folder.Write("a.yaml", "extends: b.yaml")), StringComparison.Ordinal);
    }

    [Fact]
    public void Oversized_nested_and_self_multiplying_files_are_refused()
    {
        var laughs = "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 25).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        string[] texts =
        [
            new string('#', 3_000_000), "a: " + new string('[', 500_000), string.Concat(Enumerable.Repeat("- ", 100_000)), laughs,
        ];
        Assert.All(
            texts,
            text => Assert.Contains("limit", Tool.Refuses("check", _folder.Write("big.yaml", text)), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1254", false)]
    public void Any_usual_encoding_reads_the_same(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = $"# Boğaz'da kılavuz şartı\ndescription: İğneada\n{Canal.Yaml}".ReplaceLineEndings("\r\n");
        var scenario = Scenario.Load(
            _folder.Write("saved.yaml", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));

        Assert.Equal(("İğneada", 20_000), (scenario.Description, scenario.Settings.Traffic.Streams[0].PerYear));
    }

    [Theory]
    [InlineData("1.5 h", 5400, 5400)]
    [InlineData("90min", 5400, 5400)]
    [InlineData("+10%", 5940, 4950)]
    [InlineData("{southbound: -20%}", 5400, 3600)]
    public void Values_take_units_and_relative_changes(string value, double northS, double southS)
    {
        var gapS = Scenario.Load(Scenario.Istanbul, $"classes.A.gap={value}").Settings.Classes[1].GapS;
        Assert.Equal((northS, southS), (gapS.Forward, gapS.Reverse));
    }

    [Theory]
    [MemberData(nameof(Bundled))]
    public void Bundled_scenarios_load_meet_the_schema_and_mark_every_number(string name)
    {
        var scenario = Scenario.Load(name);

        Assert.True(MeetsSchema(YamlReader.Read(name)));
        Assert.True(MeetsSchema(scenario.Tree.Root));
        Assert.Empty(
            Provenance.Of(scenario.Tree.Root)
                .Where(input => input.Basis == Basis.Unmarked && !input.Path.StartsWith("calibration", StringComparison.Ordinal))
            .Select(input => input.Path));
    }

    [Fact]
    public void The_schema_rejects_a_slip_and_the_committed_copy_is_current()
    {
        Assert.False(MeetsSchema(YamlReader.Parse("vts: {pilots: {cuont: 3}}", "")));

        Tool.Succeeds("new", _folder.PathOf("study"));
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("scenarios/scenario.schema.json")),
            File.ReadAllText(_folder.PathOf("study/scenario.schema.json")));
        Tool.Succeeds("check", _folder.PathOf("study/scenario.yaml"));
        Assert.Contains("already there", Tool.Refuses("new", _folder.PathOf("study")), StringComparison.Ordinal);
    }

    private static bool MeetsSchema(YamlNode root)
    {
        static JsonNode ToJson(YamlNode node) => node switch
        {
            YamlMap map =>
                new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)ToJson(entry.Value)))),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            _ =>
                bool.TryParse(((YamlScalar)node).Text, out var flag)
                    ? JsonValue.Create(flag)
                    : JsonValue.Create(((YamlScalar)node).Text),
        };
        return JsonSchema.FromText(Scenario.Schema().ToJsonString())
            .Evaluate(JsonSerializer.SerializeToElement(ToJson(root))).IsValid;
    }
}
