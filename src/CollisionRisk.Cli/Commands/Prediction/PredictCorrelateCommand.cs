using System.CommandLine;
using CollisionRisk.Reports.Prediction;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Studies.Prediction;

namespace CollisionRisk.Cli.Commands.Prediction;

internal sealed class PredictCorrelateCommand : ICliCommand
{
    private readonly MeasuredRiskInput _conflicts = new(MeasuredRiskInput.Tail);

    private readonly Option<string> _perceived = new("--perceived")
    {
        Description = "A CSV of area, period and risk: safe, low, moderate, high or very high, or 1 (safe) to 5.",
        HelpName = "FILE",
        Required = true,
    };

    public string Description => "Correlate the measured risk of each area with the risk that pilots perceive there.";

    public string Example =>
        "scenarios/examples/predict/generated-conflicts --perceived scenarios/examples/predict/generated-perceived.csv";

    public void Configure(Command command)
    {
        _conflicts.AddTo(command);
        command.Add(_perceived);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var perceived = SourceFile.FromArgument(context.Get(_perceived)!);
        using var output = context.OpenOutput("predict-correlate");
        output.AddInput(perceived);
        var conflicts = _conflicts.Read(context, output);
        var study = PerceptionStudy.Run(conflicts, PilotSurveys.ReadAreas(perceived), perceived, _conflicts.IsFromTail(context));
        PerceptionReport.WriteTables(study, output);
        context.Warn(study.Warnings);
        context.Say(PerceptionReport.Answer(study));
        context.Finish(output, () => PerceptionReport.Build(study, [conflicts.Source, perceived]), new { study.Correlations });
    }
}
