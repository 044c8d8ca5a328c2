using CollisionRisk.Files;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>Writes a scenario so that it runs again from its results folder alone.</summary>
internal static class ResolvedScenario
{
    public const string FileName = "scenario.yaml";

    /// <summary>Also records the scenario's files as inputs, and copies in those that are not YAML.</summary>
    public static void WriteTo(OutputFolder output, Scenario scenario, string fileName = FileName)
    {
        var sources = scenario.Tree.Root.Leaves().Select(leaf => leaf.Value.Place.Source).Union(scenario.Tree.Sources);
        foreach (var source in sources.Where(SourceFile.Exists))
        {
            output.AddInput(FileStamp.Of(Path.GetFileName(source), SourceFile.ReadBytes(source, MapFile.MaxBytes)));
        }

        var place = new Place(fileName, null);
        var root = new YamlMap(place, [
            new(place, "format", new YamlScalar(place, $"{ScenarioTree.Kind}/1")),
            new(place, "name", new YamlScalar(place, scenario.Name)),
            .. scenario.Tree.Root.Without("format").Entries]);
        root = NamedFiles.Carry(output, root, fileName, Path.GetFileNameWithoutExtension(fileName) + ".");
        output.WriteText(
            fileName, "# Everything that the run used. Run this file to get the same results.\n" + YamlWriter.ToText(root));
    }
}
