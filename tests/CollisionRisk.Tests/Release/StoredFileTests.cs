using System.Text.RegularExpressions;
using CollisionRisk.Ais.Store;
using CollisionRisk.Cli.Commands;
using CollisionRisk.Models.Conflicts;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.TrackRisk;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Release;

/// <summary>Files that release 0.1.0 made must open for good. Each test works on a copy of them.</summary>
public sealed partial class StoredFileTests : IDisposable
{
    private static readonly string Stored = Repository.PathOf("tests/CollisionRisk.Tests/Release/Stored/0.1.0");

    private readonly TempFolder _copy = new();

    public StoredFileTests()
    {
        foreach (var file in Directory.GetFiles(Stored, "*", SearchOption.AllDirectories))
        {
            _copy.Write(Path.GetRelativePath(Stored, file), File.ReadAllBytes(file));
        }
    }

    public static TheoryData<string> YamlFiles => [.. YamlNames];

    private static IEnumerable<string> YamlNames =>
        Directory.GetFiles(Stored, "*.yaml", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(Stored, file));

    public void Dispose() => _copy.Dispose();

    [Fact]
    public void Every_kind_of_YAML_file_is_kept() => Assert.All(CheckCommand.Checks, check =>
        Assert.Contains(YamlNames, name => check.Recognises(YamlReader.Read(_copy.PathOf(name)))));

    [Theory]
    [MemberData(nameof(YamlFiles))]
    public void A_YAML_file_opens(string name) =>
        Assert.Contains("is valid", Tool.Succeeds("check", _copy.PathOf(name)).Out, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(YamlFiles))]
    public void A_newer_YAML_file_says_so_and_not_that_its_new_keys_are_unknown(string name)
    {
        File.AppendAllText(MakeNewer(name), "a_later_key: 1\n");
        var message = AssertSaysNewer("check", _copy.PathOf(name));
        Assert.DoesNotContain("a_later_key", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("canal.yaml", "grid.yaml")]
    [InlineData("canal.yaml", "rules.yaml")]
    public void A_newer_scenario_behind_a_study_says_so(string scenario, string study)
    {
        MakeNewer(scenario);
        AssertSaysNewer("check", _copy.PathOf(study));
    }

    [Fact]
    public void A_results_folder_can_be_run_again_into_itself_and_keeps_its_tables_and_columns()
    {
        var results = _copy.PathOf("results");
        Tool.Succeeds("run", Path.Combine(results, "scenario.yaml"), "--out", results, "--no-report");
        var tables = Directory.GetFiles(Path.Combine(Stored, "results"), "*.csv");
        Assert.NotEmpty(tables);
        Assert.All(tables, table => Assert.Empty(Columns(table).Except(Columns(Path.Combine(results, Path.GetFileName(table))))));
        Assert.Empty(Keys(Path.Combine(Stored, "results")).Except(Keys(results)));

        static string[] Columns(string table) => File.ReadLines(table).First().Split(',');
        static IEnumerable<string> Keys(string folder) => Tool.Headline(folder).AsObject().Select(figure => figure.Key);
    }

    [Fact]
    public void A_newer_results_folder_says_so()
    {
        MakeNewer("results/summary.json");
        AssertSaysNewer("run", _copy.PathOf("canal.yaml"), "--out", _copy.PathOf("results"));
    }

    [Fact]
    public void A_track_store_gives_the_ships_and_positions_that_its_own_tables_list()
    {
        var folder = _copy.PathOf("track-store");
        var store = TrackStore.Open(folder);
        var points = store.ReadWindows().SelectMany(window => window.Tracks)
            .SelectMany(track => track.Points, (track, point) => (track.Id, point)).ToHashSet();
        Assert.Equal(store.Positions, points.Count);
        Assert.Equal(Tool.Table(folder, "tracks", "mmsi").Count, points.DistinctBy(point => point.Id).Count());
        Assert.NotEmpty(points);
    }

    [Fact]
    public void A_newer_track_store_says_so()
    {
        MakeNewer("track-store/track-store.json");
        AssertSaysNewer("ais", "encounters", _copy.PathOf("track-store"), "--out", _copy.PathOf("out"));
    }

    [Fact]
    public void Saved_runs_open() => Assert.Equal(
        Enumerable.Range(0, 3 * 2 * 2),
        Assert.Single(RunFile.In(_copy.Root)).Read().Where(run => run.Outcome.Values.Length > 0).Select(run => run.Run).Order());

    [Fact]
    public void Newer_saved_runs_say_so()
    {
        MakeNewer(RunFile.In(_copy.Root)[0].Path);
        AssertSaysNewer("sweep", _copy.PathOf("grid.yaml"), "--out", _copy.Root);
    }

    [Fact]
    public void Measured_conflicts_open() =>
        Assert.EndsWith("conflict-areas.parquet", ConflictAreas.Read(_copy.PathOf("conflicts")).Source, StringComparison.Ordinal);

    [Fact]
    public void Newer_measured_conflicts_say_so()
    {
        MakeNewer("conflicts/summary.json");
        AssertSaysNewer("predict", "fit", _copy.PathOf("conflicts"), "--out", _copy.PathOf("out"),
            "--features", Repository.PathOf("scenarios/examples/predict/generated-features.csv"));
    }

    [Fact]
    public void A_fitted_probit_opens() => Assert.Equal(
        0.25312412, new ConflictModel().WithProbits(_copy.PathOf("probit.csv")).Probits[(1, true)].DcpaCoefficient);

    [Fact]
    public void A_newer_probit_says_so_and_not_that_it_lacks_columns() => AssertSaysNewer(
        "ais", "conflicts", _copy.PathOf("track-store"), "--out", _copy.PathOf("out"),
        "--probit", _copy.Write("newer.csv", "a_later_column,format\n1,probit/2\n"));

    [Theory]
    [InlineData("regressions.yaml", "risk:\n  regressions")]
    [InlineData("calibration.yaml", "calibration")]
    [InlineData("waterway.yaml", "waterway")]
    public void A_newer_file_behind_a_scenario_says_so(string name, string key)
    {
        File.AppendAllText(MakeNewer(name), "a_later_key: 1\n");
        var message = AssertSaysNewer("check", _copy.Write("new.yaml", $"extends: canal.yaml\n{key}: {name}"));
        Assert.DoesNotContain("a_later_key", message, StringComparison.Ordinal);
    }

    [GeneratedRegex(@"(?<=^format: [a-z-]+/|""format_version"": |^saved-runs/)1\b", RegexOptions.Multiline)]
    private static partial Regex Version();

    private static string AssertSaysNewer(params string[] arguments)
    {
        var message = Tool.Refuses(arguments);
        Assert.Contains("from a newer collision-risk", message, StringComparison.Ordinal);
        return message;
    }

    private string MakeNewer(string name)
    {
        var path = _copy.PathOf(name);
        File.WriteAllText(path, Version().Replace(File.ReadAllText(path), "999"));
        return path;
    }
}
