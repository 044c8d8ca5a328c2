using System.CommandLine;
using CollisionRisk.Reports.Waterways;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Proposals;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.Waterways;

internal sealed class GatesCommand : ICliCommand
{
    private readonly TrackInput _tracks = new();
    private readonly ProposalOptions _proposal = new();

    public string Description => "Propose gates along the route that recorded ships take.";

    public string Example => "scenarios/examples/ais/generated-seine.csv --from 49.1205,1.45 --to 49.075,1.5145";

    public void Configure(Command command)
    {
        _proposal.AddTo(command);
        _tracks.AddTo(command);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput("gates");
        output.RefuseUnlessOurs(WaterwayFile.UsualName);
        var propose = _proposal.Read(context);
        using var tracks = _tracks.Open(context, output);
        var proposal = context.WithProgress("Following ships", progress =>
            propose(new WatchedSource(tracks, GateProposal.Readings, progress, context.Interruption)));
        WaterwayFile.WriteTo(output, proposal.Tree);
        ProposalReport.WriteTable(output, proposal);
        context.Warn(proposal.Warnings);
        context.Say([.. ProposalReport.Answer(proposal), $"Waterway: {Path.Combine(output.Root, WaterwayFile.UsualName)}"]);
        context.Finish(output, () => ProposalReport.Build(proposal), ProposalReport.Headline(proposal));
    }
}
