using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Reports;
using CollisionRisk.Reports.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.Waterways;

internal sealed class DrawCommand : ICliCommand
{
    private readonly TrackInput _tracks = new();
    private readonly GroundOptions _ground = new();

    private readonly Option<string> _waterway = new("--waterway")
    {
        Description = "A scenario, a waterway, or a table or map of gates to start from.",
        HelpName = "FILE",
    };

    private Argument<string[]>? _files;

    public string Description => "Write a page on which to draw gates, zones and ferry routes with the mouse.";

    public string Example => "scenarios/examples/ais/generated-seine.csv scenarios/seine/waterway.yaml";

    public void Configure(Command command)
    {
        command.Add(_waterway);
        _ground.All.ToList().ForEach(command.Add);
        _tracks.AddTo(command);
        _files = (Argument<string[]>)command.Arguments[^1];
        _files.Arity = ArgumentArity.ZeroOrMore;
        _files.Description =
            "A recording, with any option of 'ais import'; a scenario, a waterway or gates; a shoreline; a chart.";
        OutputOptions.AddTo(command);

        // It writes no tables and no report. Scripts give --no-report to every command, so that one is still taken.
        command.Options.Remove(command.Options.Single(option => option.Name == OutputOptions.Format));
        command.Options.Single(option => option.Name == OutputOptions.NoReport).Hidden = true;
    }

    public void Run(CommandContext context)
    {
        using var output = context.OpenOutput("draw");
        output.RefuseUnlessOurs(DrawPage.FileName);
        var files = (context.Get(_files!) ?? []).ToLookup(file => Sketch.KeyFor(SourceFile.FromArgument(file)));
        var source = files["gates"].Append(context.Get(_waterway)).OfType<string>()
            .Select(SourceFile.FromArgument).ToList() switch
        {
            [var first, var second, ..] =>
                throw new InputException(second, $"one waterway is drawn at a time, and {first} is one too"),
            var one => one.FirstOrDefault(),
        };
        var ground = _ground.Keys(context, [.. files["shoreline"]], [.. files["chart"]]);
        var sketch = new Sketch(source, new YamlMap(ground.Place, []), ground);
        files.Where(same => same.Key is not null).SelectMany(same => same).Append(source)
            .OfType<string>().ToList().ForEach(output.AddInput);

        using var tracks = files[null].Any() ? _tracks.Open(context, output, [.. files[null]]) : null;
        sketch = tracks is not null && source is null ? new Sketch(null, RecordingKeys.Of(tracks, context), ground) : sketch;
        var traffic = tracks is null ? null : context.WithProgress("Following ships", progress =>
            DrawPage.Sample(new WatchedSource(tracks, 1, progress, context.Interruption)));
        List<string> notes = [.. sketch.Chart?.Notes ?? []];
        if (traffic is not null)
        {
            var days = tracks!.ObservedPeriods.Sum(period => period.DurationS) / Units.SecondsPerDay;
            notes.Add($"{(tracks.IsSimulated ? "Simulated tracks" : "AIS")} of {Show.Number(days)} days. A gate counts crossings "
                + "both ways" + (traffic.Share < 1 ? $", estimated from one trip in {Show.Count(1 / traffic.Share)}." : "."));
            context.Warn(traffic.Trips.Any() ? [] : ["No ship in the recording is under way, so the page shows no tracks."]);
        }

        context.Warn([.. sketch.Chart?.Notes ?? [], .. output.Warnings]);
        output.WriteText(DrawPage.FileName, DrawPage.Html(sketch, traffic, notes));
        context.Interruption.ThrowIfCancellationRequested();
        output.Commit(new { Gates = sketch.Waterway?.Gates.Count ?? 0, Trips = traffic?.Trips.Count() ?? 0 });
        context.Say($"Open this in a browser: {Path.GetFullPath(Path.Combine(output.Root, DrawPage.FileName))}");
    }
}
