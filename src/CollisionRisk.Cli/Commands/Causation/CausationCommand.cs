using System.CommandLine;
using CollisionRisk.Reports.Causation;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Causation;
using CollisionRisk.Studies.Causation;

namespace CollisionRisk.Cli.Commands.Causation;

internal sealed class CausationCommand : ICliCommand
{
    private readonly CausationTrackInput _tracks = new();

    private readonly Option<string> _network = new("--network")
    {
        Description = "A Bayesian or credal network. Default: Chen's, scenarios/causation/chen-encounter.yaml.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _given = ListOption.Named("--given", "NODE=STATE,...", "Evidence that holds throughout.");

    private readonly Option<string> _target = new("--target")
    {
        Description = "What to give the probability of. Default: the network's target.",
        HelpName = "NODE=STATE",
    };

    private readonly Option<bool> _pointValues = new("--point-values") { Description = "Take each interval at its centre." };

    public string Description => "Query a causation network; with tracks, rank their encounters and try autonomous ships.";

    public string Example => "--given visibility=bad";

    public void Configure(Command command)
    {
        command.Add(_network);
        command.Add(_given);
        command.Add(_target);
        command.Add(_pointValues);
        _tracks.AddTo(command);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput(context.CommandPath);
        var source = SourceFile.FromArgument(context.Get(_network) ?? NetworkFile.Default);
        output.AddInput(source);
        var definition = NetworkFile.Load(source);
        definition = context.Get(_target) is { } target
            ? definition with { Target = definition.Parse(target, _target.Name) }
            : definition;
        definition = context.Get(_pointValues) ? definition with { Network = definition.Network.AtCentres() } : definition;
        var given = (context.Get(_given) ?? []).Select(item => definition.Parse(item, _given.Name));
        var network = NetworkStudy.Run(definition, [.. given], context.Interruption);
        output.WriteTable(NetworkReport.Table, network.States);

        var traffic = _tracks.Study(context, output, network);
        if (traffic is not null)
        {
            CausationTables.Write(traffic, output);
        }

        var report = new CausationReport(network, traffic);
        context.Warn(report.Warnings);
        context.Say(report.Answer);
        context.Finish(output, report.Build, report.Headline, traffic?.Settings.Seed);
    }
}
