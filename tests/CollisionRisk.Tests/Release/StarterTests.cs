using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Release;

/// <summary>The first steps of someone who has the tool and no clone.</summary>
public sealed class StarterTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("policy", "run", "scenario.yaml", "waits")]
    [InlineData("waterway", "run", "scenario.yaml", "waits")]
    [InlineData("sweep", "sweep", "sweep.yaml", "runs")]
    public void Each_template_runs_as_written(string template, string command, string file, string table)
    {
        Tool.Succeeds("new", _folder.PathOf("mine"), "--template", template);
        Briefly(command, _folder.PathOf("mine/" + file));
        var rows = Tool.Table(_folder.PathOf(command), table, "vessels_per_year");
        Assert.Contains(rows, row => row.Number("vessels_per_year") > 9000);
    }

    [Fact]
    public void A_run_elsewhere_names_the_accidents_whose_rates_are_still_Istanbuls()
    {
        const string Borrowed = " are borrowed from Istanbul";
        var scenario = _folder.PathOf("mine/scenario.yaml");
        string Says(params string[] words) => Briefly(words).Out;
        Assert.DoesNotContain(Borrowed, Says("run"), StringComparison.Ordinal);

        Tool.Succeeds("new", _folder.PathOf("mine"), "--template", "waterway");
        Assert.Contains("of collision, grounding, ramming and fire" + Borrowed, Says("run", scenario), StringComparison.Ordinal);
        Assert.Contains(Borrowed, Says("run", scenario, "--set", "waterway.name=Kanal Istanbul"), StringComparison.Ordinal);
        Assert.Contains(Borrowed, Briefly("compare", scenario, scenario).Error, StringComparison.Ordinal);
        var study = _folder.PathOf("mine/study.yaml");
        foreach (var (command, head) in ((string, string)[])[("sweep", "design: grid"), ("optimize", "budget: 4")])
        {
            File.WriteAllText(study, $"{head}\nscenario: scenario.yaml\nvary: {{traffic.arrival_factor: [0.8, 0.9, 1, 1.1]}}");
            Assert.Contains(Borrowed, Briefly(command, study).Error, StringComparison.Ordinal);
        }

        Assert.Contains(
            "of collision, grounding and ramming" + Borrowed,
            Says("run", scenario, "--set", "risk.accident_rates.fire/human_error=1e-6"), StringComparison.Ordinal);

        Says("calibrate", scenario, "--to", "geometric", "--accidents", "ramming=2", "--transits", "100000");
        Assert.Contains("of grounding and fire" + Borrowed, Says("run", scenario), StringComparison.Ordinal);
    }

    [Fact]
    public void Starters_are_called_after_their_folders_and_patterns_find_bundled_files()
    {
        Tool.Succeeds("new", _folder.PathOf("İğneada #1"));
        Tool.Succeeds("new", _folder.PathOf("2030"));
        Briefly(
            "compare", _folder.PathOf("İğneada #1/scenario.yaml"), _folder.PathOf("2030/s*.yaml"),
            "scenarios/istanbul/???-way.yaml");
        Assert.Equal(
            ["İğneada -1", "2030", "one-way", "two-way"],
            Tool.Table(_folder.PathOf("compare"), "replications", "scenario").Select(row => row.Text("scenario")));
    }

    [Fact]
    public void Examples_copies_the_folder_of_the_clone_and_spares_an_edited_file()
    {
        Tool.Succeeds("examples", _folder.Root);
        var clone = Repository.PathOf("scenarios");
        Assert.All(Directory.GetFiles(clone, "*", SearchOption.AllDirectories), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(_folder.PathOf(Path.GetRelativePath(clone, file)))));

        Tool.Succeeds("examples", _folder.Root);
        var edited = _folder.Write("istanbul/base.yaml", "mine");
        Assert.Contains("base.yaml", Tool.Refuses("examples", _folder.Root), StringComparison.Ordinal);
        Assert.Equal("mine", File.ReadAllText(edited));
    }

    private Tool Briefly(params string[] words) =>
        Tool.Succeeds([.. words, "--days", "2", "--replications", "1", "--no-report", "--out", _folder.PathOf(words[0])]);
}
