using System.CommandLine;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Reports.TrackRisk;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.TrackRisk;

internal sealed class EncountersCommand : ICliCommand
{
    private readonly SceneInput _input = new();
    private readonly EncounterOptions _search = new();
    private readonly Option<CausationProbabilities?> _causation = CausationOption.New("weng-xue, for domain-overlap only");
    private readonly WorstOption _worst = new();

    public string Description => "Find close encounters by any of nine methods, and the collisions that they imply.";

    public string Example => $"{SceneInput.Example} --method all";

    public void Configure(Command command)
    {
        _input.AddTo(command);
        _search.AddTo(command);
        command.Add(_causation);
        _worst.AddTo(command);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var settings = _search.Read(context);
        using var output = context.OpenOutput("encounters");
        var study = _input.Analyse(context, output, "Searching for encounters", readings: 2, scene =>
        {
            using var tables = new EncounterTables(output, scene);
            var found = new EncounterStudy(scene, settings, context.Get(_causation), _worst.Read(context), tables.Add);
            tables.Finish(found);
            return found;
        });
        context.Warn(study.Warnings);
        context.Say(EncounterReport.Answer(study));
        context.Finish(output, () => EncounterReport.Build(study), EncounterTables.Headline(study));
    }
}
