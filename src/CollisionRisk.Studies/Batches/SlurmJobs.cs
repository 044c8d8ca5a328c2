using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Studies.Batches;

/// <summary>Writes and submits the Slurm jobs of one results folder.</summary>
/// <param name="outputRoot">Scripts and logs go in its <c>slurm</c> folder.</param>
/// <param name="command">The words that run the study from the present folder.</param>
/// <param name="threads">For each job.</param>
/// <param name="sbatchOptions">The user's own, such as a partition.</param>
internal sealed partial class SlurmJobs(
    string outputRoot, IReadOnlyList<string> command, int threads, IReadOnlyList<string> sbatchOptions)
{
    private const int UsualMaxArraySize = 1001;

    /// <summary>Where Slurm's programs are; empty to search the PATH.</summary>
    public string ProgramFolder { get; init; } = "";

    public string Folder { get; } = Path.GetFullPath(Path.Combine(outputRoot, "slurm"));

    private string SubmittedPath => Path.Combine(Folder, "jobs.txt");

    /// <summary>Inside single quotes a shell reads everything as text, but for the quote itself.</summary>
    public static string Quote(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>
    /// Submits these shards in as many arrays as the cluster's limit needs, and a merge that waits for them. Gives their job
    /// numbers.
    /// </summary>
    public (List<string> Arrays, string Merge) SubmitShards(IReadOnlyList<Shard> shards)
    {
        RefuseIfActive();
        var merge = WriteScript("merge.sh", "--merge");

        // The limit is on an array's highest index, so each array counts from 1 and its script adds an offset.
        var most = MostTasks();
        var parts = shards.GroupBy(shard => (shard.Number - 1) / most * most).Select(part =>
        {
            var (suffix, number) = part.Key == 0
                ? ("", "$SLURM_ARRAY_TASK_ID")
                : ($"-{part.Key}+", $"$((SLURM_ARRAY_TASK_ID + {part.Key}))");
            return (
                Script: WriteScript($"shard{suffix}.sh", $"--shard \"{number}/{shards[0].Count}\""),
                Log: $"shard{(part.Key == 0 ? "-" : suffix)}%a.log",
                Indexes: Ranges([.. part.Select(shard => shard.Number - part.Key)]));
        }).ToList();
        List<string> arrays = [];
        foreach (var (script, log, indexes) in parts)
        {
            arrays.Add(Submit(script, log, $"--array={indexes}"));
            Record(arrays);
        }

        // The merge runs even after a failed shard, so that its log names what is missing and no job waits for ever.
        var merging = Submit(merge, "merge.log", arrays.Count == 0 ? [] : [$"--dependency=afterany:{string.Join(':', arrays)}"]);
        Record([.. arrays, merging]);
        return (arrays, merging);
    }

    /// <summary>Submits the study as one job, and gives its number.</summary>
    public string SubmitWhole()
    {
        RefuseIfActive();
        var job = Submit(WriteScript("study.sh", ""), "study.log");
        Record(job);
        return job;
    }

    private static string Ranges(int[] numbers) =>
        string.Join(',', numbers.Index().GroupBy(each => each.Item - each.Index, each => each.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    [GeneratedRegex(@"\b(?:(?<size>MaxArraySize)\s*|max_array_tasks)=\s*(?<limit>[0-9]{1,9})")]
    private static partial Regex ArrayLimit();

    private int MostTasks()
    {
        string settings;
        try
        {
            settings = Call("scontrol", ["show", "config"], "Slurm did not give its settings");
        }
        catch (InputException)
        {
            // Some sites hide their settings.
            settings = "";
        }

        var most = ArrayLimit().Matches(settings)
            .Select(match => match.Groups)
            .Select(found => int.Parse(found["limit"].Value, CultureInfo.InvariantCulture) - (found["size"].Success ? 1 : 0))
            .DefaultIfEmpty(UsualMaxArraySize - 1).Min();
        return most > 0 ? most : throw new InputException(
            "--slurm", "this cluster's MaxArraySize allows no job arrays; submit each part with --shard yourself");
    }

    private void Record(params IEnumerable<string> jobs) => AtomicFile.WriteText(SubmittedPath, string.Join('\n', jobs) + "\n");

    private string WriteScript(string name, string ending)
    {
        Directory.CreateDirectory(Folder);
        var path = Path.Combine(Folder, name);
        AtomicFile.WriteText(path, $"""
            #!/bin/sh
            # Written by collision-risk --slurm.
            cd {Quote(Environment.CurrentDirectory)} || exit 2
            exec {string.Join(' ', command.Select(Quote))} --threads {threads} {ending}

            """.ReplaceLineEndings("\n"));
        return path;
    }

    private void RefuseIfActive()
    {
        string[] earlier = File.Exists(SubmittedPath) ? [.. File.ReadAllLines(SubmittedPath).Where(line => line.Length > 0)] : [];
        var queued = earlier.Length == 0
            ? []
            : Call("squeue", ["--noheader", "--me", "--format=%F"], "Slurm did not list its jobs").Split();
        if (earlier.Intersect(queued).ToArray() is [_, ..] active)
        {
            throw new InputException("--slurm", $"jobs for {outputRoot} are still in the queue; wait for them, or stop them with "
                + $"'scancel {string.Join(' ', active)}'");
        }
    }

    private string Submit(string script, string log, params string[] ownOptions)
    {
        // Slurm reads % and \ in a log's path as a pattern, so each is doubled; a backslash switches patterns off altogether.
        var logPath = Path.Combine(
            Folder.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("%", "%%", StringComparison.Ordinal), log);
        logPath = Folder.Contains('\\', StringComparison.Ordinal)
            ? logPath.Replace("%%", "%", StringComparison.Ordinal)
            : logPath;
        var answer = Call(
            "sbatch",
            [
                "--parsable", "--job-name=collision-risk", $"--cpus-per-task={threads}", $"--output={logPath}",
                "--open-mode=append",
                .. sbatchOptions, .. ownOptions, script,
            ],
            $"Slurm rejected {script}");
        return answer.Split('\n')[^1].Split(';')[0] is { Length: > 0 } job && job.All(char.IsAsciiDigit)
            ? job
            : throw new InputException(
                "--slurm", $"sbatch gave no job number for {script}; it said '{Spelling.Shorten(answer)}'");
    }

    private string Call(string program, IEnumerable<string> arguments, string refusal)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(Path.Combine(ProgramFolder, program), arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            process.StandardInput.Close();
            var errors = process.StandardError.ReadToEndAsync();
            var answer = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? answer.Trim()
                : throw new InputException(
                    "--slurm", $"{refusal}: {errors.GetAwaiter().GetResult().Trim().ReplaceLineEndings("; ")}");
        }
        catch (Win32Exception)
        {
            throw new InputException("--slurm", $"{program} was not found; run this on a Slurm login node, or leave out --slurm. "
                + $"The job scripts are in {Folder}");
        }
    }
}
