using System.CommandLine;
using CollisionRisk.Cli.Commands.TrackRisk;
using CollisionRisk.Cli.Commands.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Reports.Recordings;
using CollisionRisk.Reports.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Studies.Proposals;

namespace CollisionRisk.Cli.Commands.Recordings;

internal sealed class FitCommand : ICliCommand
{
    private readonly SceneInput _input = new();
    private readonly ProposalOptions _proposal = new();

    public string Description => "Write a runnable scenario that is fitted to a recording.";

    public string Example => SceneInput.Example;

    public void Configure(Command command)
    {
        _input.AddTo(command);
        _input.Waterway.Description += " Default: gates as 'ais gates' proposes them.";
        _proposal.AddTo(command);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput("fit");
        output.RefuseUnlessOurs(ResolvedScenario.FileName);
        var (fit, proposal) = context.Get(_input.Waterway) is { } path
            ? (FitTo(SourceFile.FromArgument(path), context, output), null)
            : FitToProposal(context, output);
        if (proposal is not null)
        {
            WaterwayFile.WriteTo(output, proposal.Tree);
            context.Warn(proposal.Warnings);
            context.Say($"No --waterway was given, so gates were proposed: {ProposalReport.Answer(proposal)[0]}");
        }

        fit.WriteTo(output);
        FitTables.Write(output, fit);
        context.Warn(fit.Warnings);
        context.Say([.. FitReport.Answer(fit), $"Scenario: {Path.Combine(output.Root, ResolvedScenario.FileName)}"]);
        context.Finish(output, () => FitReport.Build(fit), FitTables.Headline(fit));
    }

    private ScenarioFit FitTo(string waterway, CommandContext context, OutputFolder output)
    {
        _proposal.RefuseAny(context, "this is for proposing gates, and --waterway has its own");
        return _input.Analyse(context, output, "Following ships", readings: 1, scene =>
            new ScenarioFit(new RecordedTraffic(scene.Source, scene.Waterway!, waterway), WaterwayFile.ReadTree(waterway)));
    }

    private (ScenarioFit, GateProposal?) FitToProposal(CommandContext context, OutputFolder output)
    {
        output.RefuseUnlessOurs(WaterwayFile.UsualName);
        var propose = _proposal.Read(context);
        return _input.Analyse(context, output, "Following ships", GateProposal.Readings + 1, scene =>
        {
            var proposal = propose(scene.Source);
            return (new ScenarioFit(new RecordedTraffic(scene.Source, proposal.Waterway, "the proposed gates"), proposal.Tree),
                proposal);
        });
    }
}
