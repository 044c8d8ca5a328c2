using System.CommandLine;
using CollisionRisk.Cli.Commands.TrackRisk;
using CollisionRisk.Reports.Recordings;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Fitting;

namespace CollisionRisk.Cli.Commands.Recordings;

internal sealed class FitCommand : ICliCommand
{
    private readonly SceneInput _input = new(needsWaterway: true);

    public string Description => "Write a runnable scenario that is fitted to a recording.";

    public string Example => SceneInput.Example;

    public void Configure(Command command)
    {
        _input.AddTo(command);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput("fit");
        output.RefuseUnlessOurs(ResolvedScenario.FileName);
        var waterway = SourceFile.FromArgument(context.Get(_input.Waterway)!);
        var fit = _input.Analyse(context, output, "Following ships", readings: 1, scene =>
            new ScenarioFit(new RecordedTraffic(scene.Source, scene.Waterway!, waterway), WaterwayFile.ReadTree(waterway)));
        fit.WriteTo(output);
        FitTables.Write(output, fit);
        context.Warn(fit.Warnings);
        context.Say([.. FitReport.Answer(fit), $"Scenario: {Path.Combine(output.Root, ResolvedScenario.FileName)}"]);
        context.Finish(output, () => FitReport.Build(fit), FitTables.Headline(fit));
    }
}
