using System.CommandLine;
using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.TrackRisk;

/// <summary>The tracks and the waterway that a track analysis takes.</summary>
/// <param name="needsWaterway">Whether <c>--waterway</c> is required.</param>
/// <param name="needsTracks">Whether the files are.</param>
internal sealed class SceneInput(bool needsWaterway = false, bool needsTracks = true)
{
    public const string Example = "scenarios/examples/ais/generated-seine.csv --waterway scenarios/seine/waterway.yaml";

    private readonly TrackInput _tracks = new();
    private readonly CoveredOption _covered = new();
    private Argument? _files;

    public Option<string> Waterway { get; } = new("--waterway")
    {
        Description = "A waterway, a scenario, or a table or map of gates. Sector 1 lies between gates 1 and 2.",
        HelpName = "FILE",
        Required = needsWaterway,
    };

    public void AddTo(Command command)
    {
        command.Add(Waterway);
        command.Add(_covered.Option);
        _tracks.AddTo(command);
        _files = command.Arguments[^1];
        _files.Arity = needsTracks ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
    }

    public bool HasTracks(CommandContext context) => context.Parsed.GetResult(_files!) is { Tokens.Count: > 0 };

    /// <summary>Opens both, and shows progress through an analysis that reads the tracks about so many times.</summary>
    public T Analyse<T>(CommandContext context, OutputFolder output, string activity, int readings, Func<TrackScene, T> analyse)
    {
        // The waterway comes first, so that a mistake in it does not wait for a long import.
        var source = context.Get(Waterway) is { } path ? SourceFile.FromArgument(path) : null;
        var waterway = source is null ? null : WaterwayFile.Load(source);
        if (source is not null)
        {
            output.AddInput(source);
        }

        using var tracks = _tracks.Open(context, output);
        var covered = _covered.Apply(context, tracks);
        return context.WithProgress(activity, progress => analyse(
            new TrackScene(new WatchedSource(covered, readings, progress, context.Interruption), waterway, source)
            {
                TimeAccount = covered.Account,
            }));
    }
}
