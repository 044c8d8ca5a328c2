using System.CommandLine;
using CollisionRisk.Reports;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands;

internal sealed class RunCommand : ICliCommand
{
    private readonly SimulationOptions _simulation = new();
    private readonly ScenarioArgument _scenario = new();

    public string Description => "Simulate a scenario, and report its risk and waiting.";

    public string Example => "--set classes.C.gap=25min --replications 4";

    public void Configure(Command command)
    {
        _scenario.AddTo(command);
        _simulation.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var scenario = _simulation.Load(context, _scenario.PathIn(context));
        var run = scenario.Settings.Run;
        using var output = context.OpenOutput(ScenarioArgument.ResultsName("", scenario));
        output.RefuseUnlessOurs(ResolvedScenario.FileName);
        output.RefuseUnlessTablesAreOurs(RunTables.TableNames);
        using var detail = new SimulationDetail(context, _simulation, output);
        var result = new RunResult(CalibrateCommand.Ensure(context, scenario));
        ResolvedScenario.WriteTo(output, result.Scenario);
        context.WithProgress($"Simulating {scenario.Name}: {run.Replications} × {Show.Number(run.Days, 1)} days", onProgress =>
        {
            Simulator.Extend([result], run.Replications, SimulationOptions.RunOptionsOf(context, onProgress), detail.Observe);
            return result;
        });
        detail.Finish(scenario);
        RunTables.Write(output, result.Doubt);
        var warnings = RunWarnings.About(scenario, result);
        context.Warn(warnings);
        context.Say([.. RunStory.Paragraphs(result), .. RunStory.WaitLines(result)]);
        context.Finish(output, () => RunReport.Build(result, warnings), RunTables.Headline(result), run.Seed);
    }
}
