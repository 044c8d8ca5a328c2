using System.CommandLine;
using CollisionRisk.Reports;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Comparisons;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands;

internal sealed class CompareCommand : ICliCommand
{
    private const int DefaultMostReplications = 500;

    private readonly SimulationOptions _simulation = new();
    private readonly BriefOption _brief = new();
    private readonly Argument<string> _base = new("BASE")
    {
        Description = "The scenario to compare with, whose calibration all use.",
    };
    private readonly Argument<string[]> _others = new("OTHER")
    {
        Description = "The scenarios to try. A name may hold * and ?.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _precision = new("--precision")
    {
        Description = "Add replications until the differences in risk, accidents and mean wait are known to this share of the "
            + "base, such as 2%.",
        HelpName = "SHARE",
    };

    private readonly Option<int?> _mostReplications = new Option<int?>("--max-replications")
    {
        Description = $"Where --precision gives up. Default: {DefaultMostReplications}.",
        HelpName = "N",
    }.Within(2, ScenarioFields.MaxReplications);

    public string Description => "Run scenarios on the same ships and weather, and say which differences are real.";

    public string Example => "scenarios/istanbul/base.yaml scenarios/istanbul/s03-halved-gaps.yaml --replications 6";

    public void Configure(Command command)
    {
        command.Add(_base);
        command.Add(_others);
        command.Add(_precision);
        command.Add(_mostReplications);
        _brief.AddTo(command);
        _simulation.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        double? precision = context.Get(_precision) is { } text
            ? Fields.Measure(Quantity.Share, 1e-4, 1).ReadOrThrow(new YamlScalar(new Place(_precision.Name, null), text))
            : null;
        var paths = context.Get(_others).SelectMany(BundledFiles.Expand).Prepend(context.Get(_base));
        var scenarios = InputProblems.Gather(paths, path => _simulation.Load(context, path));
        using var output = context.OpenOutput("compare");
        output.RefuseUnlessOurs(ResolvedScenario.FileName);
        output.RefuseUnlessTablesAreOurs([.. RunTables.TableNames, ComparisonTables.Differences, CostSections.TableName]);
        BriefOption.Reserve(output);
        using var detail = new SimulationDetail(context, _simulation, output);
        var comparison = new Comparison(CalibrateCommand.Ensure(context, scenarios[0]), scenarios.Skip(1));
        var most = context.Get(_mostReplications) ?? DefaultMostReplications;
        int? NextCount() => precision is { } share ? comparison.ReplicationsFor(share, most) : null;
        for (int? next = scenarios[0].Settings.Run.Replications; next is { } count; next = NextCount())
        {
            context.WithProgress(
                $"Simulating {scenarios.Count} scenarios, replications {comparison.Replications + 1} to {count}",
                onProgress => comparison.RunTo(count, SimulationOptions.RunOptionsOf(context, onProgress), detail.Observe));
        }

        detail.Finish(scenarios[0]);
        RunTables.Write(output, comparison.Doubt);
        CostSections.WriteTable(output, comparison);
        ComparisonTables.WriteDifferences(output, comparison);
        foreach (var result in comparison.Results)
        {
            var asRun = result.Scenario.With(result.Scenario.Tree.With([$"simulation.replications={comparison.Replications}"]));
            var fileName = string.Concat(asRun.Name.Select(sign => sign is '/' or '\\' or ':' ? '-' : sign));
            ResolvedScenario.WriteTo(
                output, asRun, result == comparison.Base ? ResolvedScenario.FileName : $"scenarios/{fileName}.yaml");
        }

        if (context.WantsReport)
        {
            ComparisonReport.WritePicture(output, comparison);
        }

        string[] shortfall = comparison.Precision > precision
            ? [$"The precision asked for was not reached: after {comparison.Replications} replications it is "
                + $"{Show.Percent(comparison.Precision, 1)}. Raise --max-replications."]
            : [];
        string[] warnings =
        [
            .. RunWarnings.AboutCalibration(scenarios[0]), .. CalibrationReport.Borrowed(comparison.Base.Scenario),
            .. comparison.Warnings, .. shortfall,
        ];
        context.Warn(warnings);
        context.Say(Verdicts.Of(comparison));
        _brief.Write(context, output, words => ComparisonBrief.Build(comparison, words, warnings.Length > 0));
        context.Finish(
            output, () => ComparisonReport.Build(comparison, warnings), ComparisonTables.Headline(comparison),
            scenarios[0].Settings.Run.Seed);
    }
}
