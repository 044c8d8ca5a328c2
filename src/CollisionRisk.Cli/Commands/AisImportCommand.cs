using System.CommandLine;
using CollisionRisk.Ais;
using CollisionRisk.Reports.AisImport;

namespace CollisionRisk.Cli.Commands;

internal sealed class AisImportCommand : ICliCommand
{
    private readonly TrackInput _input = new();

    public string Description => "Clean recorded AIS (NMEA, CSV, JSON, Parquet or Excel) into a track store.";

    public string Example => "scenarios/examples/ais/generated-receiver.log --timezone Europe/Istanbul";

    public void Configure(Command command)
    {
        _input.AddTo(command, takesStore: false);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var options = _input.ToImportOptions(context);
        using var output = context.OpenOutput("tracks");
        var result = context.WithProgress("Importing AIS", progress =>
            Importer.Run(options, output, progress, context.Interruption, context.WantsReport ? ImportReport.WarmUp : null));
        result.InputFiles.ForEach(output.AddInput);
        ImportSummary.WriteLedger(result, output);
        context.Warn(result.Warnings);
        context.Say(ImportSummary.Lines(result));
        context.Finish(output, () => ImportReport.Build(result), ImportSummary.Headline(result));
    }
}
