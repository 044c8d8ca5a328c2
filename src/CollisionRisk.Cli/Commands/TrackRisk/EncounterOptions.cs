using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Cli.Commands.TrackRisk;

/// <summary>
/// The options of every command that searches for encounters. Those that a command does not add keep their defaults.
/// </summary>
internal sealed class EncounterOptions(bool takesSeveralMethods = true)
{
    private readonly Option<string[]> _method = ListOption.Named(
        "--method",
        takesSeveralMethods ? "NAME,..." : "NAME",
        $"{string.Join(", ", EncounterSettings.AllMethods)}{(takesSeveralMethods ? ", or all" : "")}. "
            + $"Default: {VelocityObstacle.MethodName}.");

    private readonly Option<double?> _radius =
        MeasureOption.Metres(
            "--radius", 1, 20_000, "The safe distance of td-nlvo, the cpa methods and projected-domain. Default: 1000.");

    private readonly Option<double?> _horizon =
        MeasureOption.Minutes(
            "--horizon", 10, 7200, "How far td-nlvo looks ahead, and the cpa methods' limit of TCPA. Default: 20.");

    private readonly Option<double?> _link =
        MeasureOption.Seconds(
            "--link", 15, 3600, "Spells of one pair that are less than this apart are one encounter. Default: 30.");

    private readonly Option<double?> _scan =
        MeasureOption.Seconds("--scan", 1, 3600, "The time between looks, for the methods that test instants. Default: 60.");

    private readonly Option<double?> _minSpeed = MeasureOption.MinSpeed();

    private readonly Option<bool> _serviceCraft =
        new("--include-service-craft") { Description = "Count tugs and pilot boats too." };

    public void AddTo(Command command)
    {
        foreach (var option in (Option[])[_method, _radius, _horizon, _link, _scan])
        {
            command.Add(option);
        }

        AddChoiceOfShipsTo(command);
    }

    /// <summary>For a command that has its own idea of an encounter.</summary>
    public void AddChoiceOfShipsTo(Command command)
    {
        command.Add(_minSpeed);
        command.Add(_serviceCraft);
    }

    public EncounterSettings Read(CommandContext context)
    {
        var defaults = new EncounterSettings();
        return new EncounterSettings
        {
            Methods = context.Get(_method) is { Length: > 0 } typed
                ? [.. typed.SelectMany(Methods).Distinct()]
                : defaults.Methods,
            RadiusM = context.Get(_radius) ?? defaults.RadiusM,
            HorizonS = context.Get(_horizon) ?? defaults.HorizonS,
            LinkS = context.Get(_link) ?? defaults.LinkS,
            ScanS = context.Get(_scan) ?? defaults.ScanS,
            MinSpeedKn = MeasureOption.MinSpeedKn(context, _minSpeed),
            IncludeServiceCraft = context.Get(_serviceCraft),
            Threads = context.Threads,
        };
    }

    private static string[] Methods(string typed) =>
        Array.FindAll(
            EncounterSettings.AllMethods,
            method => Spelling.Key(typed) == Labels.All || Spelling.Key(typed) == Spelling.Key(method))
            is { Length: > 0 } methods
            ? methods
            : throw new InputException(
                "--method", $"unknown method '{Spelling.Shorten(typed)}'; "
                + Spelling.Suggest(typed, [.. EncounterSettings.AllMethods, Labels.All]));
}
