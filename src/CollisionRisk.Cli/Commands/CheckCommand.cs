using System.CommandLine;
using CollisionRisk.Cli.Commands.Causation;
using CollisionRisk.Cli.Commands.Experiments;
using CollisionRisk.Cli.Commands.Prediction;
using CollisionRisk.Domain;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli.Commands;

internal sealed class CheckCommand : ICliCommand
{
    private readonly Argument<string> _file = new("FILE") { Description = "Any of our YAML files, or a table or map of gates." };

    public static IReadOnlyList<IFileCheck> Checks { get; } =
    [
        new ScenarioCheck(), new WaterwayCheck(), new CalibrationCheck(), new RegressionsCheck(), new SweepCheck(),
        new OptimizationCheck(), new NetworkCheck(), new ShipModelsCheck(), new LogitCheck(),
    ];

    public string Description => "Validate a file, and draw a waterway with its lanes, zones and hazards.";

    public string Example => "scenarios/istanbul/base.yaml";

    public void Configure(Command command)
    {
        command.Add(_file);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var source = SourceFile.FromArgument(context.Get(_file));
        var check = MapFile.HasMapExtension(source)
            || Path.GetExtension(source).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT" or ".XLSX" or ".XLS"
            ? new WaterwayCheck()
            : CheckFor(YamlReader.Read(source), source);
        context.Say($"{source} is valid. {check.Check(source, context)}");
    }

    private static IFileCheck CheckFor(YamlMap root, string source) =>
        Checks.FirstOrDefault(check => check.Recognises(root))
        ?? throw new InputException(source, root["format"]?.Place.Line, $"unknown format '{root.TextOf("format")}'");
}
