using System.Diagnostics;
using CollisionRisk.Cli;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Experiments;

public sealed class ResumingTests : IDisposable
{
    private const string Design = "design: latin_hypercube\nsamples: 10\nvary: {classes.ship.gap: {min: 5 min, max: 25 min}}";

    private readonly Canal _canal = new();
    private readonly string _study;

    public ResumingTests() => _study = _canal.Study(Design);

    public void Dispose() => _canal.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("uncertainty: {draws: 2}\nsimulation: {days: 2}")]
    public void One_thread_two_threads_and_three_shards_give_the_same_table(string more)
    {
        var study = _canal.Study($"{Design}\n{more}");
        _canal.Run("one", "sweep", study, "--threads", "1");
        _canal.Run("two", "sweep", study, "--threads", "2");
        Array.ForEach([3, 1, 2], shard => _canal.Run(shard == 3 ? "far" : "near", "sweep", study, "--shard", $"{shard}/3"));
        _canal.Run("merged", "sweep", study, "--merge", _canal.PathOf("near"), _canal.PathOf("far"));
        Assert.True(_canal.TextOf("one").Count(sign => sign == '\n') > 20);
        Assert.Equal(_canal.TextOf("one"), _canal.TextOf("two"));
        Assert.Equal(_canal.TextOf("one"), _canal.TextOf("merged"));
    }

    [Fact]
    public void A_merge_names_what_is_missing_unfinished_or_doubled()
    {
        _canal.Run("out", "sweep", _study, "--shard", "1/3");
        _canal.Run("copy", "sweep", _study, "--shard", "1/3");
        _canal.Run("out", "sweep", _study, "--shard", "3/3");
        var last = RunFile.In(_canal.PathOf("out"))[^1];
        File.WriteAllLines(last.Path, File.ReadAllLines(last.Path)[..^2]);

        var message =
            Tool.Refuses(_canal.Arguments("out", "sweep", _study, "--merge", _canal.PathOf("out"), _canal.PathOf("copy")));
        Assert.Matches(@"shard 1/3 is doubled.*\n.*shard 2/3 is missing.*\n.*shard 3/3 lacks 2 of its runs", message);
        Assert.Equal(
            [2, 3], ShardMerge.Unfinished(_canal.PathOf("out"), last.Fingerprint, 20, null, 16).Select(shard => shard.Number));
        Assert.Contains("another study", Tool.Refuses(_canal.Arguments("out", "sweep", _study, "--merge", "--seed", "8")),
            StringComparison.Ordinal);
        _canal.Run("out", "sweep", _study, "--shard", "1/2");
        Assert.Contains(
            "split 2 and 3 ways", Tool.Refuses(_canal.Arguments("out", "sweep", _study, "--merge")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_byte_anywhere_in_the_saved_runs_changes_no_figure()
    {
        var root = _canal.Run("out", "sweep", _study);
        var file = RunFile.In(root).Single();
        var (whole, runs, random) = (File.ReadAllBytes(file.Path), file.Read().ToDictionary(), new Random(1));
        for (var trial = 0; trial < 300; trial++)
        {
            var damaged = whole.ToArray();
            damaged[random.Next(trial % 5 == 0 ? file.Header.Length : whole.Length)] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(file.Path, damaged);

            var error = Record.Exception(() => Assert.All(
                RunFile.In(root).SelectMany(found => found.Read()), read =>
                    Assert.Equal(runs[read.Run].Values, read.Outcome.Values)));

            Assert.True(error is null or Domain.InputException, $"Trial {trial}: {error}");
        }
    }

    [Fact]
    public void Torn_and_damaged_lines_are_run_again()
    {
        var file = RunFile.In(_canal.Run("out", "sweep", _study)).Single();
        var whole = _canal.TextOf("out");
        var lines = File.ReadAllLines(file.Path);
        lines[3] = lines[3].Replace('.', '1');
        File.WriteAllText(file.Path, string.Join('\n', lines[..9])[..^7]);

        Assert.Contains(
            "Resuming: 6 runs", Tool.Succeeds(_canal.Arguments("out", "sweep", _study)).Out, StringComparison.Ordinal);
        Assert.Equal(whole, _canal.TextOf("out"));
        Assert.Equal(Enumerable.Range(0, 20), file.Read().Select(line => line.Run).Order());
    }

    [Fact]
    public void A_killed_sweep_resumes_to_the_table_of_an_unbroken_one()
    {
        var arguments = _canal.Arguments("out", "sweep", _study, "--replications", "30", "--threads", "1", "--quiet");
        using (var tool = Process.Start("dotnet", [typeof(Application).Assembly.Location, .. arguments]))
        {
            SpinWait.SpinUntil(() => tool.HasExited || SavedCount() >= 3);
            tool.Kill();
            tool.WaitForExit();
        }

        Assert.InRange(SavedCount(), 3, 299);
        Tool.Succeeds(arguments);
        _canal.Run("whole", "sweep", _study, "--replications", "30");
        Assert.Equal(_canal.TextOf("whole"), _canal.TextOf("out"));
        Assert.Equal(300, SavedCount());
    }

    [Fact]
    public async Task An_interrupted_search_resumes_to_the_same_answer()
    {
        var arguments = _canal.Arguments("out", "capacity", _canal.File, "--days", "30", "--replications", "6", "--threads", "1");
        using var interruption = new CancellationTokenSource();
        var running = Task.Factory.StartNew(
            () => Tool.Run(arguments, interruption.Token), CancellationToken.None, TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        SpinWait.SpinUntil(() => running.IsCompleted || SavedCount() >= 3);
        await interruption.CancelAsync();
        Assert.Equal(Application.Interrupted, (await running).ExitCode);

        Assert.Contains("Resuming", Tool.Succeeds(arguments).Out, StringComparison.Ordinal);
        _canal.Run("whole", "capacity", _canal.File, "--days", "30", "--replications", "6");
        Assert.Equal(_canal.TextOf("whole", "capacity"), _canal.TextOf("out", "capacity"));
    }

    [Fact]
    public void A_changed_scenario_starts_afresh_and_a_comment_does_not()
    {
        _canal.Run("out", "sweep", _study);
        _canal.Write("canal.yaml", "# A comment\n" + Canal.Scenario);
        Assert.Contains(
            "Resuming: 20 runs", Tool.Succeeds(_canal.Arguments("out", "sweep", _study)).Out, StringComparison.Ordinal);

        _canal.Write("canal.yaml", Canal.Scenario.Replace("35000", "30000", StringComparison.Ordinal));
        Assert.Contains("Starting afresh", Tool.Succeeds(_canal.Arguments("out", "sweep", _study)).Out, StringComparison.Ordinal);
        _canal.Run("fresh", "sweep", _study);
        Assert.Equal(_canal.TextOf("fresh"), _canal.TextOf("out"));
    }

    [Fact]
    public void Saved_runs_of_a_newer_version_are_named_as_such()
    {
        _canal.Write("out/saved-runs/later.runs", "saved-runs/2 something else\n");
        Assert.Contains("newer", Tool.Refuses(_canal.Arguments("out", "sweep", _study)), StringComparison.Ordinal);
    }

    private int SavedCount() => RunFile.In(_canal.PathOf("out")).Sum(file => file.Read().Count());
}
