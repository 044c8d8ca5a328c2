using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Reports.Recordings;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Studies.Validation;

namespace CollisionRisk.Cli.Commands.Recordings;

internal sealed class ValidateCommand : ICliCommand
{
    private const int FewestPeriods = 3;

    private readonly RecordingInput _input = new("The scenario to judge. With --hold-out, only its waterway is used.");
    private readonly Option<string> _holdOut = new("--hold-out")
    {
        Description = "Judge on these dates, or this many last days, a scenario fitted on the others. Alone: the last third.",
        HelpName = "DATE,...|N",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public string Description => "Set a recording against simulated periods of the same length, and say what disagrees.";

    public string Example => TrackRisk.SceneInput.Example + " --hold-out";

    public void Configure(Command command)
    {
        _holdOut.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: [var first, ..] value }] && !char.IsAsciiDigit(first))
            {
                result.AddError($"--hold-out: expected a number of days, or dates, not '{value}'; name the recording before it");
            }
        });
        command.Add(_holdOut);
        _input.AddTo(command);
        _input.Simulation.Replications.Description = "Simulated periods. Default: 79, or 39 or 19 for a large recording.";
    }

    public void Run(CommandContext context)
    {
        var periods = context.Get(_input.Simulation.Replications);
        if (periods < FewestPeriods)
        {
            throw new InputException(
                "--replications", $"a range takes at least {FewestPeriods} simulated periods, and 39 are better");
        }

        var given = context.Parsed.GetResult(_holdOut) is null ? _input.LoadScenario(context) : null;
        var gates = context.Get(_input.Waterway) ?? context.Get(_input.Scenario)
            ?? throw new InputException(_holdOut.Name, "name the gates with --waterway");
        var waterway = given?.Settings.Waterway ?? WaterwayFile.Load(gates);
        using var output = context.OpenOutput("validate");
        output.RefuseUnlessOurs(ResolvedScenario.FileName);
        using var tracks = _input.Open(context, output);

        var whole = _input.Follow(context, tracks, waterway);

        // A scenario that has closures of its own is judged on them too.
        whole = given?.Settings.Vts.Closures.Count > 0 ? whole : whole.WithoutClosures();
        RecordedTraffic Part(IReadOnlyList<RecordedDay> days) =>
            _input.FollowPart(context, HoldOut.PartOf(whole.Source, days), waterway);
        var holdOut = given is null ? HoldOut.Of(context.Get(_holdOut), whole) : null;
        context.Warn(holdOut is null ? [] : whole.Warnings);
        var scenario = given ?? Fit(context, Part(holdOut!.Fitted), SourceFile.FromArgument(gates), output);
        var recorded = holdOut is null ? whole : Part(holdOut.Judged);
        var study = context.WithProgress($"Simulating periods of {scenario.Name}", onProgress =>
            new ValidationStudy(recorded, scenario, periods, SimulationOptions.RunOptionsOf(context, onProgress)));
        var outcome = new ValidationOutcome(study, holdOut, CollisionCheck.Of(study, SimulationOptions.RunOptionsOf(context)));

        WriteScenario(context, output, study);
        ValidationTables.Write(output, outcome);
        context.Warn(ValidationStory.Warnings(outcome));
        context.Say([.. ValidationStory.Answer(outcome), .. ValidationStory.MissLines(study)]);
        context.Finish(
            output, () => ValidationReport.Build(outcome), ValidationTables.Headline(outcome), scenario.Settings.Run.Seed);
    }

    private Scenario Fit(CommandContext context, RecordedTraffic days, string gates, OutputFolder output)
    {
        output.AddInput(gates);
        var fit = new ScenarioFit(days, WaterwayFile.ReadTree(gates));
        context.Warn(fit.Warnings);
        return fit.Scenario.With(_input.Simulation.Changes(context));
    }

    private void WriteScenario(CommandContext context, OutputFolder output, ValidationStudy study)
    {
        ResolvedScenario.WriteTo(output, study.Scenario);
        if (context.Get(_input.Simulation.Trace) || context.Get(_input.Simulation.Tracks))
        {
            using var detail = new SimulationDetail(context, _input.Simulation, output);
            var (calibrated, span) = (CalibrateCommand.Ensure(context, study.Scenario), study.Input.Span);
            var run = calibrated.Settings.Run with { StartS = span.StartS, Days = span.DurationS / Units.SecondsPerDay };
            detail.WriteFor(calibrated with { Settings = calibrated.Settings with { Run = run } });
        }
    }
}
