using System.CommandLine;
using CollisionRisk.Models.Prediction;
using CollisionRisk.Reports.Prediction;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Studies.Prediction;

namespace CollisionRisk.Cli.Commands.Prediction;

internal sealed class PredictFitCommand : ICliCommand
{
    private readonly MeasuredRiskInput _conflicts = new(MeasuredRiskInput.Count);

    private readonly Option<string> _features = new("--features")
    {
        Description = "A CSV of area, an optional period, and a column for each feature.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly Option<string[]> _terms =
        ListOption.Named("--terms", "A,B", "The terms to start from. Default: every feature, and night.");

    private readonly Option<bool> _keepAll = new("--no-selection") { Description = "Keep every term, whatever the AIC." };

    public string Description => "Fit a logit of serious conflicts to 'ais conflicts' output and your areas' features.";

    public string Example =>
        "scenarios/examples/predict/generated-conflicts --features scenarios/examples/predict/generated-features.csv";

    public void Configure(Command command)
    {
        _conflicts.AddTo(command);
        command.Add(_features);
        command.Add(_terms);
        command.Add(_keepAll);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var features = SourceFile.FromArgument(context.Get(_features)!);
        using var output = context.OpenOutput("predict-fit");
        output.AddInput(features);
        var conflicts = _conflicts.Read(context, output);
        var study = LogitStudy.Run(
            conflicts, FeatureTable.Read(features), context.Get(_terms) ?? [], _conflicts.IsFromTail(context),
            !context.Get(_keepAll));
        LogitReport.WriteTables(study, output);
        output.WriteText(
            LogitReport.ModelName, LogitFile.ToText(LogitModel.From($"the model of {SourceFile.Stem(features)}", study.Fit)));
        context.Warn(study.Warnings);
        context.Say(LogitReport.Answer(study.Fit, Path.Combine(output.Root, LogitReport.ModelName)));
        context.Finish(
            output, () => LogitReport.Build(study, $"{conflicts.Source} and {features}"), LogitReport.Headline(study.Fit));
    }
}
