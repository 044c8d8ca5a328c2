using System.CommandLine;
using CollisionRisk.Reports.Prediction;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Studies.Prediction;

namespace CollisionRisk.Cli.Commands.Prediction;

internal sealed class PredictProbitCommand : ICliCommand
{
    private readonly Argument<string> _survey = new("SURVEY")
    {
        Description = "A CSV of size_class, period, dcpa_cables, tcpa_min and risk: very high, high, moderate, low or safe.",
    };

    public string Description => "Calibrate the risk model of 'ais conflicts' from a survey of your pilots.";

    public string Example => "scenarios/examples/predict/generated-survey.csv";

    public void Configure(Command command)
    {
        command.Add(_survey);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var source = SourceFile.FromArgument(context.Get(_survey));
        using var output = context.OpenOutput("predict-probit");
        output.AddInput(source);
        var study = ProbitStudy.Run(PilotSurveys.ReadMeetings(source), source);
        ProbitReport.WriteTables(study, output);
        context.Warn(study.Warnings);
        context.Say(ProbitReport.Answer(study, Path.Combine(output.Root, ProbitReport.ModelName)));
        context.Finish(output, () => ProbitReport.Build(study, source), ProbitReport.Headline(study));
    }
}
