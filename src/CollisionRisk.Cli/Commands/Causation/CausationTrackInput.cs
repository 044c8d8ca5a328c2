using System.CommandLine;
using CollisionRisk.Cli.Commands.TrackRisk;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Causation;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Causation;
using CollisionRisk.Studies.Causation;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.Causation;

/// <summary>The tracks that <c>causation</c> may take, and the options that apply only to them.</summary>
internal sealed class CausationTrackInput
{
    private readonly TrackInput _tracks = new();
    private readonly EncounterOptions _search = new(takesSeveralMethods: false);

    private readonly Option<double?> _shortTcpa =
        MeasureOption.Minutes("--short-tcpa", 0, 86_400, "A TCPA under this is short. Default: 20.");

    private readonly Option<double?> _bearingMargin = new Option<double?>("--bearing-margin")
    {
        Description = "A bearing this near a COLREG boundary is unclear. Default: 1.",
        HelpName = "DEGREES",
    }.Within(0, 5);

    private readonly Option<double?> _nearby =
        MeasureOption.Metres("--nearby", 0, 50_000, "A third ship this near counts as present. Default: 1852.");

    private readonly Option<string> _ships = new("--ship-models")
    {
        Description = "The kinds of ship to compare. Default: Chen's, scenarios/causation/chen-ships.yaml.",
        HelpName = "FILE",
    };

    private readonly Option<int?> _draws = new Option<int?>("--draws")
    {
        Description = $"Draws of which ships are autonomous. Default: {CausationSettings.UsualDraws}.",
        HelpName = "N",
    }.Within(100, 100_000);

    private readonly Option<int?> _seed =
        new Option<int?>("--seed") { Description = "For those draws. Default: 1.", HelpName = "N" }.Within(0, int.MaxValue);

    private Option[] _options = [];

    public void AddTo(Command command)
    {
        var before = command.Options.Count;
        _search.AddTo(command);
        Array.ForEach<Option>([_shortTcpa, _bearingMargin, _nearby, _ships, _draws, _seed], command.Add);
        _tracks.AddTo(command);
        command.Arguments.Single().Arity = ArgumentArity.ZeroOrMore;
        _options = [.. command.Options.Skip(before)];
    }

    /// <summary>Null where no tracks were given.</summary>
    public TrafficCausation? Study(CommandContext context, OutputFolder output, NetworkStudy network)
    {
        if (context.Parsed.GetResult(context.Parsed.CommandResult.Command.Arguments.Single()) is not { Tokens.Count: > 0 })
        {
            return Array.Find(_options, option => context.Parsed.GetResult(option) is { Implicit: false }) is { } idle
                ? throw new InputException(idle.Name, "this applies to tracks; give a track store or AIS files too")
                : null;
        }

        var settings = ReadSettings(context, output);
        using var tracks = _tracks.Open(context, output);
        return context.WithProgress("Ranking encounters", progress =>
            TrafficCausation.Run(
                new WatchedSource(tracks, readings: 2, progress, context.Interruption), network, settings, context.Interruption));
    }

    private CausationSettings ReadSettings(CommandContext context, OutputFolder output)
    {
        var search = _search.Read(context);
        if (search.Methods.Count > 1)
        {
            throw new InputException("--method", "choose one method, or each encounter would count several times");
        }

        var ships = SourceFile.FromArgument(context.Get(_ships) ?? ShipModelsFile.Default);
        output.AddInput(ships);
        var usual = new EncounterEvidence();
        var evidence = new EncounterEvidence
        {
            ShortTcpaS = context.Get(_shortTcpa) ?? usual.ShortTcpaS,
            BearingMarginDeg = context.Get(_bearingMargin) ?? usual.BearingMarginDeg,
            NearbyM = context.Get(_nearby) ?? usual.NearbyM,
        };
        return new CausationSettings(
            search, evidence, ShipModelsFile.Load(ships), context.Get(_draws) ?? CausationSettings.UsualDraws,
            context.Get(_seed) ?? 1);
    }
}
