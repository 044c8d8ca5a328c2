using System.Diagnostics;
using CollisionRisk.Domain;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Experiments;

/// <summary>With stand-ins for Slurm's programs. tests/slurm/check.sh tests a real Slurm.</summary>
public sealed class SlurmJobsTests : IDisposable
{
    private static readonly string[] AwkwardWords =
        ["<b>x</b>", "=1+1", "İğneada", "it's a study.yaml", "--set=a=\"$HOME\" `x` ; y", "two\nlines\\"];

    private readonly TempFolder _folder = new();

    private SlurmJobs Jobs =>
        new(_folder.PathOf("o'ut 100%"), ["printf", "%s|", .. AwkwardWords], 2, ["--time=5"]) { ProgramFolder = _folder.Root };

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void The_array_holds_the_shards_given_and_its_script_keeps_words_as_text()
    {
        Program("sbatch", """echo "$*" >> "$0.calls"; echo '41;cluster'""");
        Assert.Equal(["41"], Jobs.SubmitShards([new(1, 9), new(2, 9), new(3, 9), new(7, 9)]).Arrays);
        var calls = File.ReadAllLines(_folder.PathOf("sbatch.calls"));
        Assert.Contains("--time=5 --array=1-3,7 ", calls[0], StringComparison.Ordinal);
        Assert.Contains("--dependency=afterany:41 ", calls[1], StringComparison.Ordinal);

        using var shell = Process.Start(new ProcessStartInfo("sh", [Path.Combine(Jobs.Folder, "shard.sh")])
        {
            RedirectStandardOutput = true,
            Environment = { ["SLURM_ARRAY_TASK_ID"] = "7" },
        })!;
        Assert.Equal([.. AwkwardWords, "--threads", "2", "--shard", "7/9", ""], shell.StandardOutput.ReadToEnd().Split('|'));

        Program("squeue", "echo 41");
        Assert.Contains(
            "scancel 41", Assert.Throws<InputException>(() => Jobs.SubmitShards([])).Message, StringComparison.Ordinal);
    }

    [UnixFact]
    public void Shards_past_the_limit_go_in_further_arrays()
    {
        Program("sbatch", """echo "$*" >> "$0.calls"; wc -l < "$0.calls" | tr -d ' '""");
        Program("squeue", "");
        string[] Submit(int count)
        {
            File.Delete(_folder.PathOf("sbatch.calls"));
            Jobs.SubmitShards([.. Enumerable.Range(1, count).Select(number => new Shard(number, count))]);
            return [.. File.ReadAllText(_folder.PathOf("sbatch.calls")).Split()
                .Where(word => word is ['-', '-', 'a' or 'd', ..])];
        }

        Assert.Equal(["--array=1-1000", "--array=1-500", "--dependency=afterany:1:2"], Submit(1500));
        using var shell = Process.Start(new ProcessStartInfo("sh", [Path.Combine(Jobs.Folder, "shard-1000+.sh")])
        {
            RedirectStandardOutput = true,
            Environment = { ["SLURM_ARRAY_TASK_ID"] = "500" },
        })!;
        Assert.EndsWith("--shard|1500/1500|", shell.StandardOutput.ReadToEnd(), StringComparison.Ordinal);

        Program("scontrol", "echo 'MaxArraySize            = 5'");
        Assert.Equal(["--array=1-4", "--array=1-4", "--array=1", "--dependency=afterany:1:2:3"], Submit(9));
    }

    [UnixFact]
    public void A_rejected_job_gives_the_reason()
    {
        Program("sbatch", "echo 'invalid partition specified' >&2; exit 1");
        Assert.Matches("Slurm rejected .*: invalid partition", Assert.Throws<InputException>(() => Jobs.SubmitWhole()).Message);
    }

    [Fact]
    public void A_missing_sbatch_is_named() =>
        Assert.Contains(
            "sbatch was not found", Assert.Throws<InputException>(() => Jobs.SubmitWhole()).Message, StringComparison.Ordinal);

    private void Program(string name, string script)
    {
        var path = _folder.Write(name, $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell." : null;
    }
}
