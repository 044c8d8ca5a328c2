using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Reports;
using CollisionRisk.Reports.Experiments;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Studies.Sweeps;

namespace CollisionRisk.Cli.Commands.Experiments;

internal sealed class SweepCommand : ICliCommand
{
    private const int UsualShards = 16;

    private readonly StudyOptions _options = new();
    private readonly Argument<string> _study = new("STUDY") { Description = "A sweep file." };

    private readonly Option<string> _shard = new("--shard")
    {
        Description = "Do only part i of n, and save it in --out for --merge.",
        HelpName = "i/n",
    };

    private readonly Option<string[]> _merge = new("--merge")
    {
        Description = "Write the results from the shards in these folders, or else in --out.",
        HelpName = "DIR...",
        Arity = ArgumentArity.ZeroOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<int?> _shardCount = new Option<int?>("--slurm-shards")
    {
        Description = $"The number of jobs to split the runs among. Default: {UsualShards}.",
        HelpName = "N",
    }.Within(1, Shard.MaxCount);

    public string Description => "Vary scenario values over a design, and report which matter and how sure the results are.";

    public string Example => "scenarios/studies/quick-sweep.yaml";

    public void Configure(Command command)
    {
        command.Add(_study);
        command.Add(_shard);
        command.Add(_merge);
        command.Add(_shardCount);
        _options.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var (shard, merges, submits) = ReadMode(context);
        var plan = new SweepPlan(SweepFile.Load(context.Get(_study), _options.Simulation.Changes(context)));
        var root = StudyOptions.RootOf(context, plan.Study.Name);
        if (_options.IsDryRun(context))
        {
            Forecast(context, plan, root, shard);
        }
        else if (submits)
        {
            Submit(context, plan, root);
        }
        else if (shard is not null)
        {
            using var saved = StudyOptions.Resume(context, root, plan.Fingerprint, shard);
            Simulate(context, plan, saved, CalibrateCommand.Ensure(context, plan.Study.Base), shard);
            context.Say(
                $"Shard {shard} is done: {Show.Count(saved.Count)} runs in {root}. When all are, run the same with --merge for "
                    + "--shard.");
        }
        else
        {
            RunWhole(context, plan, root, merges);
        }
    }

    private static void Forecast(CommandContext context, SweepPlan plan, string root, Shard? shard)
    {
        using var saved = SavedRuns.Resume(root, plan.Fingerprint, shard);
        var runs = shard?.RunsOf(plan.RunCount).Count() ?? plan.RunCount;
        StudyOptions.Forecast(
            context,
            SweepReport.Describe(plan)
                + (plan.Recalibrates ? $" Calibrating takes about {Show.Count(plan.CalibrationRunCount)} more." : "")
                + (shard is null ? "" : $" Shard {shard} has {Show.Count(runs)}."),
            saved.Count,
            (plan.Study.Base, (runs - saved.Count) * (1 + ((double)plan.CalibrationRunCount / plan.RunCount))));
    }

    private static void Simulate(CommandContext context, SweepPlan plan, SavedRuns saved, Scenario calibrated, Shard? shard)
    {
        var activity = $"Sweeping {plan.Study.Name}: {Show.Count(plan.RunCount)} runs{(shard is null ? "" : $", shard {shard}")}";
        StudyOptions.Work(context, saved, activity, options =>
        {
            plan.Run(saved, calibrated.Calibration!.Constants, options, shard);
            return saved;
        });
    }

    private (Shard? Shard, bool Merges, bool Submits) ReadMode(CommandContext context)
    {
        var shard = context.Get(_shard) is not { } text ? null : Shard.Parse(text)
            ?? throw new InputException(
                _shard.Name, $"expected i/n such as 2/3, with i from 1 to n and n up to {Shard.MaxCount}; found '{text}'");
        var (merges, submits) = (context.Parsed.GetResult(_merge) is { Implicit: false }, _options.WantsSlurm(context));
        return ((bool[])[shard is not null, merges, submits]).Count(isGiven => isGiven) > 1
                ? throw new InputException(context.CommandPath, "give only one of --shard, --merge and --slurm")
            : context.Get(_shardCount) is not null && !submits ? throw new InputException(_shardCount.Name, "this needs --slurm")
            : (shard, merges, submits);
    }

    private void Submit(CommandContext context, SweepPlan plan, string root)
    {
        // A folder that the merge would refuse is refused now, and not after hours of work.
        using (var output = context.OpenOutput(plan.Study.Name))
        {
            output.RefuseUnlessOurs(ResolvedScenario.FileName);
            output.RefuseUnlessOurs(ResolvedStudy.FileName);
        }

        var left = ShardMerge.Unfinished(
            root, plan.Fingerprint, plan.RunCount, context.Get(_shardCount), Math.Min(UsualShards, plan.RunCount));
        var jobs = _options.JobsFor(context, root, context.Get(_study), _shardCount);
        var (arrays, merge) = jobs.SubmitShards(left);
        context.Say(
            arrays.Count == 0
                ? $"Every shard is done. Submitted the merge as job {merge}."
                : $"Submitted {left.Length} of {left[0].Count} shards as {(arrays.Count == 1 ? "job" : "jobs")} "
                    + $"{Show.Series(arrays)}, and the merge as job {merge}.",
            $"Results will be in {root}, and logs in {jobs.Folder}. If a shard fails, the same command submits what is missing.");
    }

    private void RunWhole(CommandContext context, SweepPlan plan, string root, bool merges)
    {
        var study = plan.Study;
        using var saved = merges
            ? new SavedRuns(
                RunFile.For(root, plan.Fingerprint, null),
                ShardMerge.Gather(context.Get(_merge) is [_, ..] folders ? folders : [root], plan.Fingerprint, plan.RunCount))
            : StudyOptions.Resume(context, root, plan.Fingerprint);
        using var output = context.OpenOutput(study.Name);
        using var detail = new SimulationDetail(context, _options.Simulation, output);
        var calibrated = CalibrateCommand.Ensure(context, study.Base);
        ResolvedStudy.WriteTo(output, study, calibrated, plan.Recalibrates ? plan.File.CalibrationBase : null);
        if (saved.Count < plan.RunCount)
        {
            Simulate(context, plan, saved, calibrated, null);
        }

        var result = new SweepResult(plan, saved);
        if (result.Failed is [var first, ..] failed && failed.Length == plan.PointCount)
        {
            throw new InputException(study.Source, $"every point failed; at point {first.Number}, {first.Runs.Failure}");
        }

        detail.WriteFor(calibrated);
        SweepTables.Write(output, result);
        string[] warnings =
        [
            .. RunWarnings.AboutCalibration(study.Base), .. CalibrationReport.Borrowed(study.Base),
            .. SweepStory.Warnings(result),
        ];
        context.Warn(warnings);
        context.Say(SweepStory.Paragraphs(result));
        context.Finish(
            output, () => SweepReport.Build(result, warnings), SweepTables.Headline(result), study.Base.Settings.Run.Seed);
    }
}
