using CollisionRisk.Reports;
using CollisionRisk.Reports.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Checks;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli.Commands;

internal sealed class ScenarioCheck : IFileCheck
{
    // With no format line, a file that no other check knows is taken for a scenario.
    public bool Recognises(YamlMap root) => FileFormat.KindOf(root) is { } kind
        ? kind == ScenarioTree.Kind
        : !WaterwayFile.IsWaterway(root)
            && !CheckCommand.Checks.Any(check => check is not ScenarioCheck && check.Recognises(root));

    public string Check(string source, CommandContext context)
    {
        var scenario = Scenario.Load(source);
        var settings = scenario.Settings;
        context.Warn(scenario.CalibrationWarnings());
        var layout = new WaterwayLayout(settings.Waterway, settings);
        context.Warn(layout.Warnings);
        context.Warn(RunWarnings.OfRecordedArrivals(scenario) is { } shortList ? [shortList.Text] : []);
        if (context.OutPath is not null)
        {
            WaterwayCheck.Draw(layout, source, context);
        }

        var perYear = settings.Traffic.Streams.Sum(stream => stream.PerYear);
        return $"It has {settings.Classes.Count} classes, and streams of {Show.Count(perYear)} ships a year "
            + $"before arrival factors. {WaterwayReport.Describe(settings.Waterway)}"
            + (context.OutPath is null ? " Add --out DIR to draw the gates." : "");
    }
}

internal sealed class RegressionsCheck : IFileCheck
{
    public bool Recognises(YamlMap root) => FileFormat.KindOf(root) == RegressionsFile.Kind;

    public string Check(string source, CommandContext context)
    {
        var regressions = RegressionsFile.Load(source);
        return "Regressions in it: "
            + $"{regressions.Accidents.Count + regressions.Consequences.Count + (regressions.HumanError is null ? 0 : 1)}.";
    }
}

internal sealed class CalibrationCheck : IFileCheck
{
    public bool Recognises(YamlMap root) => FileFormat.KindOf(root) == CalibrationFile.Kind;

    public string Check(string source, CommandContext context)
    {
        var root = FileFormat.Expect(YamlReader.Read(source), CalibrationFile.Kind);
        return $"It was fitted on {CalibrationFile.Field.ReadOrThrow(root).FittedOn}.";
    }
}
