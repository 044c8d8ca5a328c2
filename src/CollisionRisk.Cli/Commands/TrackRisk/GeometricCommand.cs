using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Reports.TrackRisk;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Cli.Commands.TrackRisk;

internal sealed class GeometricCommand : ICliCommand
{
    private const string Activity = "Pairing densities";

    private readonly SceneInput _input = new(needsTracks: false);
    private readonly Option<double?> _minSpeed = MeasureOption.MinSpeed();
    private readonly Option<CausationProbabilities?> _causation = CausationOption.New(CausationProbabilities.Iwrap.Name);

    private readonly Option<double?> _cell =
        MeasureOption.Metres("--cell", 1, 10_000, "The side of a cell. Default: a sixteenth of the median gate, or else 100.");

    private readonly Option<double?> _window = MeasureOption.Minutes(
        "--window", 60, 366 * Units.SecondsPerDay,
        "Ships meet only those in the same window. Default: 10 where traffic goes one way at a time, or else --long-run.");

    private readonly Option<bool> _longRun = new("--long-run") { Description = "Ships meet those of any hour, as if by chance." };

    private readonly Option<string> _diameter = new Option<string>("--diameter")
    {
        Description = "Whether the headline figures lay hulls along their courses or their headings. Default: pedersen.",
    }.AcceptOnlyFromAmong(StringComparer.OrdinalIgnoreCase, "pedersen", "heading");

    private readonly Option<int?> _collisions = new Option<int?>("--collisions")
    {
        Description = "Collisions that really happened here, to find the causation probability that they imply.",
        HelpName = "N",
    }.Within(0, 1_000_000);

    private readonly Option<double?> _collisionYears = new Option<double?>("--collision-years")
    {
        Description = "The years in which they happened.",
        HelpName = "YEARS",
    }.Within(0.01, 1000);

    private readonly Option<string> _legs =
        new("--legs") { Description = "A CSV of traffic counts on straight legs, in place of tracks.", HelpName = "FILE" };

    public string Description => "Count the collisions there would be if no ship gave way, by cell and sector.";

    public string Example => SceneInput.Example;

    private Option[] TrackOptions => [_cell, _window, _longRun, _diameter, _minSpeed];

    public void Configure(Command command)
    {
        _input.AddTo(command);
        foreach (var option in (Option[])[.. TrackOptions, _causation, _collisions, _collisionYears, _legs])
        {
            command.Add(option);
        }

        OutputOptions.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var causation = context.Get(_causation) ?? CausationProbabilities.Iwrap;
        var accidents = (context.Get(_collisions), context.Get(_collisionYears)) switch
        {
            (null, null) => null,
            ({ } collisions, { } years) => new AccidentRecord(collisions, years),
            _ => throw new InputException(_collisions.Name, $"give both {_collisions.Name} and {_collisionYears.Name}"),
        };
        using var output = context.OpenOutput("geometric");
        if (context.Get(_legs) is { } legs)
        {
            OnLegs(context, output, SourceFile.FromArgument(legs), causation, accidents);
        }
        else
        {
            OnTracks(context, output, causation, accidents);
        }
    }

    private void OnTracks(
        CommandContext context, OutputFolder output, CausationProbabilities causation, AccidentRecord? accidents)
    {
        if (!_input.HasTracks(context))
        {
            throw new InputException(context.CommandPath,
                $"name a track store or AIS files, or give traffic counts with {_legs.Name}");
        }

        var settings = new GeometricSettings
        {
            CellM = context.Get(_cell),
            WindowS = context.Get(_window) is { } windowS ? Math.Round(windowS) : null,
            Diameter = Enum.Parse<DiameterKind>(context.Get(_diameter) ?? nameof(DiameterKind.Pedersen), ignoreCase: true),
            MinSpeedKn = MeasureOption.MinSpeedKn(context, _minSpeed),
            Threads = context.Threads,
            Interruption = context.Interruption,
        };
        if (settings.WindowS is not null && context.Get(_longRun))
        {
            throw new InputException(_longRun.Name, $"give either this or {_window.Name}; with neither, both are counted");
        }

        var study = settings.WindowS is null && !context.Get(_longRun)
            ? _input.Analyse(context, output, Activity, readings: 4, scene =>
                GeometricStudy.RunBothWays(scene, settings, causation, accidents))
            : _input.Analyse(context, output, Activity, settings.WindowS is null ? 2 : 1, scene =>
                GeometricStudy.Run(scene, settings, causation, accidents));
        GeometricTables.Write(output, study);
        context.Warn(study.Warnings);
        context.Say(GeometricReport.Answer(study));
        context.Finish(output, () => GeometricReport.Build(study), GeometricTables.Headline(study));
    }

    private void OnLegs(
        CommandContext context, OutputFolder output, string legs, CausationProbabilities causation, AccidentRecord? accidents)
    {
        if (_input.HasTracks(context)
            || TrackOptions.Append(_input.Waterway).Any(option => context.Parsed.GetResult(option) is { Implicit: false }))
        {
            throw new InputException(
                _legs.Name, "the closed forms take no tracks, waterway, cell, window, diameter or least speed");
        }

        output.AddInput(legs);
        var report = new LegsReport(LegsFile.Read(legs), causation, accidents);
        report.WriteTable(output);
        context.Say(report.Answer);
        context.Finish(output, report.Build, report.Headline);
    }
}
