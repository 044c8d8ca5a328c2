using System.CommandLine;
using CollisionRisk.Reports;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Experiments;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Optimization;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands.Experiments;

internal sealed class OptimizeCommand : ICliCommand
{
    private readonly StudyOptions _options = new();
    private readonly BriefOption _brief = new();
    private readonly Argument<string> _study = new("STUDY") { Description = "An optimization file." };

    public string Description =>
        "Search for the rules that give the least risk for each level of delay, or the least total cost.";

    public string Example => "scenarios/studies/istanbul-rules.yaml";

    public static string Describe(OptimizationFile file, RuleSearch search) =>
        $"A search of {file.Study.Inputs.Count} inputs in {Show.Count(search.SearchRunCount)} runs, and up to "
        + $"{Show.Count(search.ConfirmationRunCount)} more to confirm the front.";

    public void Configure(Command command)
    {
        command.Add(_study);
        _brief.AddTo(command);
        _options.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var file = OptimizationFile.Load(context.Get(_study), _options.Simulation.Changes(context));
        var (study, search) = (file.Study, new RuleSearch(file));
        var root = StudyOptions.RootOf(context, study.Name);
        var expectedRuns = search.SearchRunCount + search.ConfirmationRunCount;
        if (_options.IsDryRun(context))
        {
            using var earlier = SavedRuns.Resume(root, search.Fingerprint);
            StudyOptions.Forecast(
                context,
                Describe(file, search),
                earlier.Count,
                (study.Base, search.SearchRunCount - earlier.Count),
                (search.FreshBase, Math.Min(search.ConfirmationRunCount, expectedRuns - earlier.Count)));
            return;
        }

        if (_options.WantsSlurm(context))
        {
            _options.SubmitWhole(context, root, context.Get(_study));
            return;
        }

        using var output = context.OpenOutput(study.Name);
        BriefOption.Reserve(output);
        using var detail = new SimulationDetail(context, _options.Simulation, output);
        using var saved = StudyOptions.Resume(context, root, search.Fingerprint);
        var calibration = CalibrateCommand.Ensure(context, study.Base).Calibration!;
        var freshBase = search.FreshBase.WithCalibration(calibration);
        ResolvedStudy.WriteTo(output, study, freshBase);
        var activity = $"Searching {study.Name}: up to {Show.Count(expectedRuns)} runs";
        var result = StudyOptions.Work(context, saved, activity, options =>
            search.Run(calibration, new BatchRunner(saved, options, expectedRuns)));
        detail.WriteFor(freshBase);
        OptimizationTables.Write(output, result);
        string[] warnings =
        [
            .. RunWarnings.AboutCalibration(study.Base), .. CalibrationReport.Borrowed(study.Base),
            .. OptimizationReport.Warnings(result),
        ];
        context.Warn(warnings);
        context.Say(OptimizationReport.Paragraphs(result));
        var seed = study.Base.Settings.Run.Seed;
        _brief.Write(context, output, words => OptimizationBrief.Build(result, words, warnings.Length > 0));
        context.Finish(output, () => OptimizationReport.Build(result, warnings), OptimizationTables.Headline(result), seed);
    }
}
