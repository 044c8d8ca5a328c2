using System.CommandLine;
using CollisionRisk.Reports.TrackRisk;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.TrackRisk;

internal sealed class TrafficCommand : ICliCommand
{
    private readonly SceneInput _input = new(needsWaterway: true);
    private readonly Option<double?> _minSpeed = MeasureOption.MinSpeed();

    public string Description => "Count and describe the traffic at each gate and in each sector.";

    public string Example => SceneInput.Example;

    public void Configure(Command command)
    {
        _input.AddTo(command);
        command.Add(_minSpeed);
        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput("traffic");
        var minSpeedKn = MeasureOption.MinSpeedKn(context, _minSpeed);
        var study = _input.Analyse(context, output, "Following ships", readings: 1, scene => TrafficStudy.Run(scene, minSpeedKn));
        TrafficTables.Write(output, study);
        context.Warn(study.Warnings);
        context.Say(TrafficReport.Answer(study));
        context.Finish(output, () => TrafficReport.Build(study), TrafficTables.Headline(study));
    }
}
