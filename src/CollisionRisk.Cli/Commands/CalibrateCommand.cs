using System.CommandLine;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands;

internal sealed class CalibrateCommand : ICliCommand
{
    private readonly SimulationOptions _simulation = new();
    private readonly CalibrationOptions _targets = new();
    private readonly Argument<string> _scenario = new("SCENARIO")
    {
        Description = "The base scenario: the period that the historical rates describe.",
    };

    public string Description =>
        "Fit the accident model's constants to history or to geometry, and store them beside the scenario.";

    public string Example => "bundled:istanbul/base.yaml --replications 4";

    /// <summary>Calibrates a scenario on itself, with progress, where it has no calibration.</summary>
    public static Scenario Ensure(CommandContext context, Scenario scenario) => scenario.Calibration is not null
        ? scenario
        : context.WithProgress($"Calibrating {scenario.Name}", onProgress =>
            Calibrating.Ensure(scenario, SimulationOptions.RunOptionsOf(context, onProgress)));

    public void Configure(Command command)
    {
        command.Add(_scenario);
        _targets.AddTo(command);
        _simulation.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var source = SourceFile.FromArgument(context.Get(_scenario));
        var scenario = Scenario.Load(source, [.. _simulation.Changes(context), "calibration=none"]);
        var home = CalibrationHome.Of(source);
        using var output = context.OpenOutput(ScenarioArgument.ResultsName("calibrate-", scenario));
        using var detail = new SimulationDetail(context, _simulation, output);
        var targets = _targets.Read(context, scenario);
        var result = context.WithProgress($"Calibrating {scenario.Name}", onProgress =>
            targets.Fit(SimulationOptions.RunOptionsOf(context, onProgress)));
        var file = targets.ToFile(result);
        var calibrated = scenario.WithCalibration(file);
        detail.WriteFor(calibrated);
        ResolvedScenario.WriteTo(output, calibrated);
        output.WriteText("calibration.yaml", file.ToText());
        CalibrationReport.WriteTable(output, targets, result);
        var headline = CalibrationReport.Headline(targets, result);
        context.Say(CalibrationReport.Answer(targets, result));
        context.Finish(output, () => CalibrationReport.Build(targets, result), headline, scenario.Settings.Run.Seed);
        context.Say(home.Store(file));
    }
}
