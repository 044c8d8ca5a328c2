using System.CommandLine;
using CollisionRisk.Files;
using CollisionRisk.Models.Conflicts;
using CollisionRisk.Reports.TrackRisk;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.TrackRisk;

internal sealed class ConflictsCommand : ICliCommand
{
    private const int UsualSeries = 200;

    private readonly SceneInput _input = new();
    private readonly EncounterOptions _search = new();
    private readonly WorstOption _worst = new();

    private readonly Option<string> _probit =
        new("--probit") { Description = "A CSV of ordered probits that replace the published ones.", HelpName = "FILE" };

    private readonly Option<string> _tonnage =
        new("--tonnage") { Description = "A CSV of mmsi and gross_tonnage. Default: estimated from size.", HelpName = "FILE" };

    private readonly Option<int?> _series = new Option<int?>("--series")
    {
        Description = $"How many of the riskiest encounters have their risk over time written. Default: {UsualSeries}.",
        HelpName = "N",
    }.Within(0, 20_000);

    public string Description =>
        "Grade each encounter by the risk that pilots perceive, and find the chance of a serious conflict.";

    public string Example => SceneInput.Example;

    public void Configure(Command command)
    {
        _input.AddTo(command);
        command.Add(_probit);
        command.Add(_tonnage);
        command.Add(_series);
        _search.AddChoiceOfShipsTo(command);
        _worst.AddTo(command);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput("conflicts");
        var (model, worst) = (ReadModel(context, output), _worst.Read(context));
        var replays = Math.Max(worst, context.Get(_series) ?? UsualSeries);
        var study = _input.Analyse(context, output, "Grading encounters", readings: 2, scene =>
        {
            using var tables = new ConflictTables(output, scene);
            var graded = new ConflictStudy(scene, model, _search.Read(context), replays, tables.Add);
            tables.Finish(graded);
            return graded;
        });
        context.Warn(study.Warnings);
        context.Say(ConflictReport.Answer(study));
        context.Finish(output, () => ConflictReport.Build(study, worst), ConflictTables.Headline(study));
    }

    private ConflictModel ReadModel(CommandContext context, OutputFolder output)
    {
        var model = new ConflictModel();
        if (context.Get(_probit) is { } probit)
        {
            model = model.WithProbits(probit);
            output.AddInput(probit);
        }

        if (context.Get(_tonnage) is { } tonnage)
        {
            model = model.WithTonnage(tonnage);
            output.AddInput(tonnage);
        }

        return model;
    }
}
