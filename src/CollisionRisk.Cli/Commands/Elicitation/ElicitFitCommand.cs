using System.CommandLine;
using CollisionRisk.Reports.Elicitation;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Elicitation;
using CollisionRisk.Studies.Elicitation;

namespace CollisionRisk.Cli.Commands.Elicitation;

internal sealed class ElicitFitCommand : ICliCommand
{
    private readonly Argument<string[]> _answers = new("ANSWERS")
    {
        Description = "CSV sheets of expert, question, ratio (situation 1 over 2), and TERM_1 and TERM_2 for each term.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _for = new(RegressionKey.Option)
    {
        Description =
            "The regression, where the sheet has no column for it: collision/steering, human_error, human_casualty/fire/low...",
        HelpName = "REGRESSION",
    };

    private readonly Option<string[]> _terms =
        ListOption.Named("--terms", "A,B,A*B", "The terms to fit. Default: all in the sheet.");

    public string Description => "Turn experts' answers into regressions that a scenario can use.";

    public string Example => "scenarios/examples/elicit/generated-answers.csv";

    public void Configure(Command command)
    {
        command.Add(_answers);
        command.Add(_for);
        command.Add(_terms);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        List<string> sources = [.. context.Get(_answers).Select(SourceFile.FromArgument)];
        using var output = context.OpenOutput("elicit-fit");
        sources.ForEach(output.AddInput);
        var study = ElicitationStudy.Run(sources, context.Get(_for), context.Get(_terms) ?? []);
        ElicitationTables.Write(study, output);
        if (study.ModelFile is { } model)
        {
            output.WriteText(ElicitationReport.ModelName, model);
        }

        context.Warn(study.Warnings);
        context.Say(ElicitationReport.Answer(study, Path.Combine(output.Root, ElicitationReport.ModelName)));
        var fits = study.Regressions.Select(
            item => new { Regression = item.Key?.Name, item.Panel.Fit.RSquared, item.Panel.Fit.ResidualDf });
        context.Finish(
            output, () => ElicitationReport.Build(study, sources), new { Experts = study.ExpertCount, study.BlankAnswers, fits });
    }
}
