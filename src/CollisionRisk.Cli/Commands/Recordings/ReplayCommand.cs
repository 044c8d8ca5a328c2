using System.CommandLine;
using CollisionRisk.Ais.Store;
using CollisionRisk.Files;
using CollisionRisk.Reports.Recordings;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Studies.Replays;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands.Recordings;

internal sealed class ReplayCommand : ICliCommand
{
    private readonly RecordingInput _input = new("Gives the waterway, the risk model, and rules to replay the arrivals under.");
    private readonly Option<string[]> _whatIf = new("--what-if")
    {
        Description = "Another scenario's rules to replay the arrivals under. May be repeated.",
        HelpName = "FILE",
    };

    private readonly Option<string> _weather = new("--weather")
    {
        Description = "A CSV of time with visibility_m, current_kn or both. Default: the scenario's weather.",
        HelpName = "FILE",
    };

    public string Description => "Find the risk of recorded ships as they sailed, and under other rules.";

    public string Example => "scenarios/examples/ais/generated-seine.csv --scenario scenarios/examples/ais/barges.yaml "
        + "--what-if scenarios/examples/ais/barges-no-meeting.yaml";

    public void Configure(Command command)
    {
        _input.Scenario.Required = true;
        command.Add(_whatIf);
        command.Add(_weather);
        _input.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var scenario = _input.LoadScenario(context);
        var rules = LoadRules(context, scenario);
        using var output = context.OpenOutput("replay");
        output.RefuseUnlessOurs(ResolvedScenario.FileName);
        var weather = ReadWeather(context, scenario, output);
        using var tracks = _input.Open(context, output);
        var recorded = _input.Follow(context, tracks, scenario.Settings.Waterway);
        recorded.RequireEnough("replay", fewestTransits: 1, fewestHours: 0);
        var weatherWarnings = weather?.WarningsFor(recorded.Recording.Observed) ?? [];

        var calibrated = CalibrateCommand.Ensure(context, scenario);
        var replay = new Replay(recorded, calibrated, rules, weather);
        using var trace = context.Get(_input.Simulation.Trace) ? new TraceWriter(output) : null;
        context.WithProgress($"Replaying {replay.Ships} ships", onProgress => replay.Run(
            SimulationOptions.RunOptionsOf(context, onProgress),
            trace is null ? null : (result, index) => trace.Observe(result.Scenario, index)));
        trace?.Finish();
        if (context.Get(_input.Simulation.Tracks))
        {
            var last = replay.WhatIfs[^1];
            TrackStoreWriter.Write(
                new SimulatedTracks(last.Scenario.Name, replay.WithArrivals(last, 0)), output, context.Interruption);
        }

        ReplayTables.Write(output, replay);
        ResolvedScenario.WriteTo(output, calibrated);
        string[] warnings = [.. RunWarnings.AboutCalibration(scenario), .. weatherWarnings, .. replay.Warnings];
        context.Warn(warnings);
        context.Say(ReplayReport.Answer(replay));
        context.Finish(
            output, () => ReplayReport.Build(replay, warnings), ReplayTables.Headline(replay), scenario.Settings.Run.Seed);
    }

    private List<Scenario> LoadRules(CommandContext context, Scenario scenario)
    {
        List<Scenario> rules = [];
        foreach (var source in (context.Get(_whatIf) ?? []).Prepend(null))
        {
            var other = source is null ? scenario : _input.Simulation.Load(context, source);
            Replay.RequireSameWaterway(scenario, other, source ?? scenario.Name);
            var isTaken = other.Name == Replay.AsSailedName || rules.Exists(known => known.Name == other.Name);
            rules.Add(isTaken ? other with { Name = FormattableString.Invariant($"{other.Name}-{rules.Count + 1}") } : other);
        }

        return rules;
    }

    private RecordedWeather? ReadWeather(CommandContext context, Scenario scenario, OutputFolder output)
    {
        foreach (var path in (context.Get(_whatIf) ?? []).Append(context.Get(_weather)).Where(File.Exists))
        {
            output.AddInput(path!);
        }

        return context.Get(_weather) is { } file ? RecordedWeather.Read(file, scenario.Settings.Waterway) : null;
    }
}
