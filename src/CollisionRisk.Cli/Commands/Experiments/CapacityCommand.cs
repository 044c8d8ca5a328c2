using System.CommandLine;
using CollisionRisk.Domain;
using CollisionRisk.Reports;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Experiments;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Capacity;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands.Experiments;

internal sealed class CapacityCommand : ICliCommand
{
    private readonly StudyOptions _options = new();
    private readonly ScenarioArgument _scenario = new();
    private readonly BriefOption _brief = new();
    private readonly Option<string> _grow =
        new Option<string>("--grow") { Description = "The number of ships, or their length, beam and draught. Default: count." }
            .AcceptOnlyFromAmong(StringComparer.OrdinalIgnoreCase, "count", "size");
    private readonly Option<string[]> _streams =
        ListOption.Named("--streams", "NAME,NAME", "The streams whose arrivals grow. Default: all.");
    private readonly Option<string[]> _classes =
        ListOption.Named("--classes", "A,B", "The classes whose arrivals grow. Default: all.");
    private readonly Option<string> _growth =
        new("--growth") { Description = "Growth a year, such as 3%, to date each limit.", HelpName = "RATE" };
    private readonly Option<string> _wait =
        new("--max-wait") { Description = "A limit on the mean wait, such as 12h.", HelpName = "TIME" };

    private readonly Option<int?> _baseYear = new Option<int?>("--base-year")
    {
        Description = "The year of the scenario's traffic. Default: that of simulation.start.",
        HelpName = "YEAR",
    }.Within(1900, 2500);

    private readonly (StudyOutput Output, Option<double?> Option)[] _risks =
    [
        Limit(StudyOutput.Accidents, "--max-accidents"), Limit(StudyOutput.Impact, "--max-impact"),
        Limit(StudyOutput.SliceRisk, "--max-slice-risk"), Limit(StudyOutput.PhysicalAccidents, "--max-physical-accidents"),
    ];

    public string Description => "Find how much more traffic fits, what binds first, and in which year.";

    public string Example => "scenarios/istanbul/base.yaml --growth 3% --max-wait 12h --max-accidents 50 --replications 4";

    public void Configure(Command command)
    {
        _scenario.AddTo(command);
        foreach (var option in (Option[])[
            _grow, _classes, _streams, _growth, _baseYear, _wait, .. _risks.Select(risk => risk.Option)])
        {
            command.Add(option);
        }

        _brief.AddTo(command);
        _options.AddTo(command);
    }

    public void Run(CommandContext context)
    {
        var scenario = _options.Simulation.Load(context, _scenario.PathIn(context));
        var question = Ask(context, scenario);
        question.Check(scenario);
        var name = ScenarioArgument.ResultsName("capacity-", scenario);
        var (root, fingerprint) = (StudyOptions.RootOf(context, name), question.FingerprintFor(scenario));
        var expectedRuns = CapacitySearch.UsualLevels * scenario.Settings.Run.Replications;
        if (_options.IsDryRun(context))
        {
            using var earlier = SavedRuns.Resume(root, fingerprint);
            var plan = $"About {CapacitySearch.UsualLevels} levels of traffic, each {StudyDisplay.Runs(scenario)}: about "
                + $"{Show.Count(expectedRuns)} runs.";
            StudyOptions.Forecast(context, plan, earlier.Count, (scenario, expectedRuns - earlier.Count));
            return;
        }

        if (_options.WantsSlurm(context))
        {
            _options.SubmitWhole(context, root, _scenario.PathIn(context));
            return;
        }

        using var output = context.OpenOutput(name);
        BriefOption.Reserve(output);
        using var detail = new SimulationDetail(context, _options.Simulation, output);
        using var saved = StudyOptions.Resume(context, root, fingerprint);
        var calibrated = CalibrateCommand.Ensure(context, scenario);
        ResolvedScenario.WriteTo(output, calibrated);
        var activity = $"Finding the capacity of {scenario.Name}: about {Show.Count(expectedRuns)} runs";
        var result = StudyOptions.Work(context, saved, activity, options =>
            new CapacitySearch(calibrated, question, new BatchRunner(saved, options, expectedRuns)).Run());
        detail.WriteFor(calibrated);
        CapacityReport.WriteTables(output, result);
        string[] warnings = [.. RunWarnings.AboutCalibration(scenario), .. CapacityStory.Warnings(result)];
        context.Warn(warnings);
        context.Say(CapacityStory.Paragraphs(result));
        _brief.Write(context, output, words => new CapacityBrief(result, words).Build(warnings.Length > 0));
        context.Finish(
            output, () => CapacityReport.Build(result, warnings), CapacityReport.Headline(result), scenario.Settings.Run.Seed);
    }

    private static (StudyOutput, Option<double?>) Limit(StudyOutput output, string name) =>
        (output, new Option<double?>(name) { Description = $"A limit on {output.Label}.", HelpName = "N" }.Within(0, 1e15));

    private static double? Read(CommandContext context, Option<string> option, Field<double> field) =>
        context.Get(option) is { } text
            ? field.ReadOrThrow(new YamlScalar(new Place(option.Name, null), text.Trim().TrimStart('+')))
            : null;

    private CapacityQuestion Ask(CommandContext context, Scenario scenario)
    {
        var growth = Fields.Text.Select((text, reading) =>
            Quantity.Share.TryParse(text, out var share) is null && share is >= 1e-4 and < 1
                ? share
                : reading.Fail<double>($"expected growth from 0.01% to under 100% a year, such as 3% or 2.5%; found '{text}'"));
        (StudyOutput Output, double? Most)[] limits =
        [
            (StudyOutput.MeanWait,
                Read(context, _wait, Fields.Measure(Quantity.Duration, 1, Units.SecondsPerYear)) / Units.SecondsPerMinute),
            .. _risks.Select(risk => (risk.Output, context.Get(risk.Option))),
        ];
        return new CapacityQuestion(
            [.. (context.Get(_classes) ?? []).Distinct()],
            [.. limits.Where(limit => limit.Most is not null).Select(limit => (limit.Output, limit.Most!.Value))],
            Read(context, _growth, growth),
            context.Get(_baseYear) ?? CapacityQuestion.StartYearOf(scenario))
        {
            Streams = [.. (context.Get(_streams) ?? []).Distinct()],
            GrowsSize = "size".Equals(context.Get(_grow), StringComparison.OrdinalIgnoreCase),
        };
    }
}
