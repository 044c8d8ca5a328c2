using System.CommandLine;
using CollisionRisk.Models.Elicitation;
using CollisionRisk.Reports.Elicitation;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Elicitation;
using CollisionRisk.Studies.Elicitation;

namespace CollisionRisk.Cli.Commands.Elicitation;

internal sealed class ElicitDesignCommand : ICliCommand
{
    private const string UsualSubject = "collision";

    private readonly Option<string> _for = new(RegressionKey.Option)
    {
        Description = "An accident, human_error, a consequence such as human_casualty/fire, or one regression of theirs. "
            + $"Default: {UsualSubject}.",
        HelpName = "SUBJECT",
    };

    private readonly Option<string> _scenario = new("--scenario")
    {
        Description = "The scenario whose zones and scale values to use. Default: Istanbul.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _attributes = ListOption.Named(
        DesignRequest.AttributesOption, "A,B", "What to ask about. Default: what the scenario's regressions use.");

    private readonly Option<string[]> _interactions = ListOption.Named(
        DesignRequest.InteractionsOption, "A*B,...", "Or none. Default: those of the regressions, unless attributes are given.");

    private readonly Option<int?> _questions = new Option<int?>("--questions")
    {
        Description = "For each attribute. Default: the fewest from 4 up that give a sound design.",
        HelpName = "N",
    }.Within(2, QuestionnaireDesigner.MostQuestionsPerFactor);

    private readonly Option<int?> _seed =
        new Option<int?>("--seed") { Description = "For the ordinary cases. Default: 1.", HelpName = "N" }.Within(
            0, int.MaxValue);

    public string Description => "Write a paired-comparison questionnaire to print, and its answer sheet.";

    public string Example => "--for grounding --attributes own_class,no_pilot,current,night --interactions \"no_pilot*current\"";

    public void Configure(Command command)
    {
        Array.ForEach<Option>([_for, _scenario, _attributes, _interactions, _questions, _seed], command.Add);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var source = context.Get(_scenario) ?? Scenario.Istanbul;
        var scenario = Scenario.Load(source);
        using var output = context.OpenOutput("elicit-design");
        output.AddInput(source);
        var request = new DesignRequest(
            context.Get(_for) ?? UsualSubject,
            context.Get(_attributes) ?? [],
            context.Get(_interactions) ?? [],
            context.Get(_questions),
            context.Get(_seed) ?? 1);
        var study = DesignStudy.Run(request, scenario.Settings.Risk, scenario.Settings.Waterway);
        output.WriteText(QuestionnairePages.PageName, QuestionnairePages.Page(study).ToString());
        output.WriteText(QuestionnairePages.SheetName, QuestionnairePages.Sheet(study));
        context.Warn(study.Warnings);
        context.Say(DesignReport.Answer(study));
        var design = study.Questionnaire;
        var headline = new { Questions = design.Questions.Count, Terms = design.Terms.Count, design.ConditionNumber };
        context.Finish(output, () => DesignReport.Build(study, source), headline, request.Seed);
    }
}
