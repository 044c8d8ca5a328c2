using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Reports.Prediction;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Studies.Prediction;

namespace CollisionRisk.Cli.Commands.Prediction;

internal sealed class PredictCommand : ICliCommand
{
    // Optional to the parser, or the subcommands would need it too.
    private readonly Argument<string?> _features = new("FEATURES")
    {
        Description = "A CSV of area, kind, and a column for each of the model's features.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _model = new("--model")
    {
        Description = "fairway, anchorage, intersection, or a file from 'predict fit'. Default: each row's kind.",
        HelpName = "MODEL",
    };

    public string Description => "Predict serious conflicts from a waterway's features, or fit the models to your own data.";

    public string Example => "scenarios/examples/predict/generated-port.csv";

    public void Configure(Command command)
    {
        command.Add(_features);
        command.Add(_model);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var source = SourceFile.FromArgument(
            context.Get(_features)
                ?? throw new InputException(context.CommandPath, $"give a table of features, such as {Example}, or see --help"));
        var modelSource = context.Get(_model) is { } model ? LogitFile.SourceOf(model) : null;
        using var output = context.OpenOutput(context.CommandPath);
        output.AddInput(source);
        if (modelSource is not null)
        {
            output.AddInput(modelSource);
        }

        var predictions = AreaPredictions.Of(FeatureTable.Read(source), modelSource is null ? null : LogitFile.Load(modelSource));
        output.WriteTable(PredictionReport.Table, predictions.Rows);
        context.Warn(predictions.Warnings);
        context.Say(PredictionReport.Answer(predictions));
        var headline = new
        {
            Predictions = predictions.Rows.Count,
            OutsideRange = predictions.Rows.Count(row => row.Outside.Count > 0),
            HighestProbability = predictions.Rows.Max(row => row.Probability),
        };
        context.Finish(output, () => PredictionReport.Build(predictions), headline);
    }
}
