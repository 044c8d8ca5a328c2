using System.Diagnostics;
using CollisionRisk.Cli;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

/// <summary>Whatever befalls a command, the folder holds all the old results or all the new, and no input is touched.</summary>
public sealed class LostDataTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [LinuxFact]
    public void A_track_store_outlives_other_commands_and_links()
    {
        Tool.Succeeds("ais", "import", Faults.Study("sparse.csv"), "--no-report", "--out", Out);
        var (before, link) = (Contents(Out), Directory.CreateSymbolicLink(_folder.PathOf("link"), "out").FullName);

        Assert.Contains("results of 'ais import'", Tool.Refuses(Run()), StringComparison.Ordinal);
        Tool.Refuses("ais", "traffic", Out, "--waterway", Faults.Study("sparse-gates-heard.csv"), "--out", link);
        Assert.Contains(
            "is an input",
            Tool.Refuses("ais", "import", Path.Combine(link, "positions.parquet"), "--max-gap", "10s", "--no-report", "--out",
                Out),
            StringComparison.Ordinal);
        Assert.Equal(before, Contents(Out));
    }

    [Fact]
    public void A_fitted_scenario_outlives_its_run()
    {
        Tool.Succeeds(
            "ais", "fit", Faults.Study("store-whole"), "--waterway", Faults.Study("sparse-gates-heard.csv"), "--no-report",
            "--out", Out);
        var before = Contents(Out);

        Tool.Refuses("run", Path.Combine(Out, "scenario.yaml"), "--days", "30", "--out", Out);

        Assert.Equal(before, Contents(Out));
    }

    [LinuxFact]
    public void A_run_of_its_own_scenario_leaves_that_as_it_was()
    {
        Tool.Succeeds(Run());
        var before = File.ReadAllText(Path.Combine(Out, "scenario.yaml"));
        var link = File.CreateSymbolicLink(_folder.PathOf("scenario.yaml"), "out/../out/scenario.yaml").FullName;

        Assert.Contains("is an input", Tool.Succeeds("run", link, "--seed", "2", "--no-report", "--out", Out).Error,
            StringComparison.Ordinal);

        Assert.Equal(before, File.ReadAllText(link));
        Assert.Contains("seed: 2", File.ReadAllText(Path.Combine(Out, "scenario.rerun.yaml")), StringComparison.Ordinal);
        Tool.Succeeds(Run());
    }

    // What a kill leaves is the folder as it stands before some move, and a mending may be killed in its turn.
    [Fact]
    public void A_kill_at_any_move_is_finished_or_undone()
    {
        Write(Out, "old", ["a", "b", "sub/c"]);
        var (old, left) = (Contents(Out), new List<string>());
        void Snapshot(string folder) => left.Add(Copy(folder, _folder.PathOf($"killed-{left.Count}")));
        Write(Out, "new", ["a", "sub/c", "sub/d"], _ => Snapshot(Out));
        foreach (var killed in left.ToList())
        {
            var again = Copy(killed, killed + "-again");
            new FolderSwap(again, _ => Snapshot(again)).Mend();
        }

        var outcomes = left.ConvertAll(killed =>
        {
            Assert.True(Contents(killed).Select(file => file.Text).Intersect(["old", "new"]).Count() < 2,
                "Old and new are mixed.");
            Tool.Run("check", Path.Combine(killed, "a"));
            var isOld = Contents(killed).SequenceEqual(old);
            Assert.Equal(isOld ? old : Contents(Out), Contents(killed));
            Write(killed, "rerun", ["a"]);
            Assert.Equal(["a", "summary.json"], FolderSwap.NamesIn(killed));
            return isOld;
        });
        Assert.Equal([true, false], outcomes.Distinct());
    }

    [Theory]
    [InlineData("summary.json")]
    [InlineData("a")]
    [InlineData("b")]
    public void A_file_held_open_loses_neither_the_old_results_nor_the_new(string held)
    {
        Write(Out, "old", ["a", "b"]);
        var old = Contents(Out);
        void Refuse(string path) => _ = path == Path.Combine(Out, held) ? throw new IOException("In use by another process.") : 0;

        Assert.Contains("new-results-1", Assert.Throws<InputException>(() => Write(Out, "new", ["a"], Refuse)).Message,
            StringComparison.Ordinal);

        Assert.Equal(old, Contents(Out).Where(file => !file.Name.StartsWith("new-results-1/", StringComparison.Ordinal)));
        Assert.Equal("new", File.ReadAllText(Path.Combine(Out, "new-results-1", "a")));
        Write(Out, "rerun", ["a"]);
    }

    [LinuxFact]
    public void A_disk_that_fills_at_any_file_leaves_the_earlier_results_whole()
    {
        Tool.Succeeds(Run("--trace", "--tracks"));
        var before = Contents(Out);
        foreach (var (name, _) in before.Where(file => file.Name is not "scenario.yaml"))
        {
            using var error = new PlantingWriter(Path.Combine(new FolderSwap(Out).Draft, name));

            var exitCode =
                Application.Run(Run("--trace", "--tracks", "--seed", "2"), new Terminal(TextWriter.Null, error, false), default);

            Assert.True(exitCode == Application.BadInput && error.ToString().Contains("No space", StringComparison.Ordinal),
                $"{name}: {error}");
            Assert.Equal(before, Contents(Out));
        }
    }

    [LinuxFact]
    public void A_closed_or_full_console_loses_no_run()
    {
        foreach (var redirection in (string[])[">&- 2>&-", ">/dev/full"])
        {
            var tool = Path.Combine(AppContext.BaseDirectory, "collision-risk.dll");
            using var shell = Process.Start(
                new ProcessStartInfo(
                    "sh", ["-c", $"dotnet \"$@\" {redirection}", "sh", tool, .. Run()])
                { RedirectStandardError = true })!;
            var said = shell.StandardError.ReadToEnd();
            shell.WaitForExit();

            Assert.True(shell.ExitCode == 0 && (said.Length == 0 || said.Contains("standard output", StringComparison.Ordinal)),
                said);
            Assert.True(Tool.Headline(Out)["vessels_per_year"]!["mean"]!.GetValue<double>() > 0);
            Directory.Delete(Out, recursive: true);
        }
    }

    private static List<(string Name, string Text)> Contents(string folder) =>
    [
        .. FolderSwap.NamesIn(folder).Where(name => !name.StartsWith('.'))
            .Select(name => (name, File.ReadAllText(Path.Combine(folder, name), System.Text.Encoding.Latin1))),
    ];

    private static string Copy(string from, string to)
    {
        foreach (var folder in Directory.GetDirectories(from, "*", SearchOption.AllDirectories))
        {
            Directory.CreateDirectory(Path.Combine(to, Path.GetRelativePath(from, folder)));
        }

        FolderSwap.NamesIn(from).FindAll(name => !name.EndsWith(".lock", StringComparison.Ordinal))
            .ForEach(name => File.Copy(Path.Combine(from, name), Path.Combine(to, name)));
        return to;
    }

    private static void Write(string folder, string text, string[] names, Action<string>? beforeMove = null)
    {
        using var output = new OutputFolder(folder, "test", beforeMove: beforeMove);
        Array.ForEach(names, name => output.WriteText(name, text));
        output.Commit(new { text });
    }

    private string[] Run(params string[] options) =>
        ["run", Canal.With(_folder, "simulation: {days: 1, warm_up: 0, replications: 1}"), "--no-report", "--out", Out,
            .. options];

    /// <summary>At the first line of progress, points one drafted file at the device that is always full.</summary>
    private sealed class PlantingWriter(string path) : StringWriter
    {
        public override void Write(string? value)
        {
            if (GetStringBuilder().Length == 0)
            {
                File.CreateSymbolicLink(path, "/dev/full");
            }

            base.Write(value);
        }
    }
}
