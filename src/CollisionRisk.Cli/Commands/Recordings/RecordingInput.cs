using System.CommandLine;
using CollisionRisk.Ais;
using CollisionRisk.Cli.Commands.TrackRisk;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.Recordings;

/// <summary>The recording and the scenario that <c>ais replay</c> and <c>ais validate</c> take.</summary>
internal sealed class RecordingInput(string aboutScenario)
{
    private readonly TrackInput _tracks = new();
    private readonly CoveredOption _covered = new();

    public SimulationOptions Simulation { get; } = new();

    public Option<string> Scenario { get; } = new("--scenario") { Description = aboutScenario, HelpName = "FILE" };

    public Option<string> Waterway { get; } = new("--waterway")
    {
        Description = "A waterway, or a table or map of gates. A scenario has its own, with which these must agree.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        command.Add(Scenario);
        command.Add(Waterway);
        command.Add(_covered.Option);
        _tracks.AddTo(command);
        Simulation.AddTo(command);
        Simulation.Days.Description = "Only for calibrating a scenario that has no calibration: the recording sets the period.";
    }

    public Scenario LoadScenario(CommandContext context)
    {
        var path = context.Get(Scenario)
            ?? throw new InputException(
                Scenario.Name, "name the scenario to judge; or give --waterway and --hold-out, to fit one on some of the days");
        var scenario = Simulation.Load(context, path);
        var own = scenario.Settings.Waterway;
        return context.Get(Waterway) is not { } gates || WaterwayFile.Load(gates).Gates.SequenceEqual(own.Gates)
            ? scenario
            : throw new InputException(path, $"this is a scenario for another waterway ({own.Name}): its gates are not those of "
                + $"{gates}. Make one for these gates with 'ais fit'.");
    }

    public OpenedTracks Open(CommandContext context, OutputFolder output) => _tracks.Open(context, output);

    public RecordedTraffic Follow(CommandContext context, OpenedTracks tracks, Waterway waterway) =>
        FollowPart(context, _covered.Apply(context, tracks), waterway);

    /// <summary>For tracks whose time observed is already settled.</summary>
    public RecordedTraffic FollowPart(CommandContext context, ITrackSource tracks, Waterway waterway) =>
        context.WithProgress("Following ships", progress =>
        {
            var (isFollowing, name) = (true, context.Get(Scenario) ?? context.Get(Waterway)!);
            var watched =
                new WatchedSource(tracks, 1, share => (isFollowing ? progress : null)?.Invoke(share), context.Interruption);
            var recorded = new RecordedTraffic(watched, waterway, name);
            isFollowing = false;
            return recorded;
        });
}
