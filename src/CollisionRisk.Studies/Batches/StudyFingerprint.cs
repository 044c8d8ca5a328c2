using System.Text;
using CollisionRisk.Files;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation;

namespace CollisionRisk.Studies.Batches;

/// <summary>
/// Changes with anything that can change a run: values, the files that they name, and the code. Comments do not count.
/// </summary>
internal static class StudyFingerprint
{
    private static readonly Type[] OneFromEachLayer =
        [typeof(Domain.Units), typeof(Estimate), typeof(Replication), typeof(Scenario), typeof(StudyFingerprint)];

    public static string Of(Study study, params IEnumerable<Scenario> others)
    {
        var levels = study.Inputs.SelectMany(input => input.Levels ?? []).ToList();
        var own = study.Root.Without("scenario").Without("policies").Without("calibrate_on");
        return Of(
            [study.Base, .. others, .. levels.Select(level => level.Policy).OfType<Scenario>()],
            [.. Lines(own), .. levels.Where(level => level.Policy is null).SelectMany(level => FilesBehind(study, level))]);
    }

    public static string Of(IEnumerable<Scenario> scenarios, IEnumerable<string> facts)
    {
        string[] lines =
        [
            .. OneFromEachLayer.Select(type => type.Module.ModuleVersionId.ToString()),
            .. scenarios.SelectMany(scenario => Lines(scenario.Tree.Root)),
            .. facts,
        ];
        return FileStamp.Of("", Encoding.UTF8.GetBytes(string.Join('\n', lines))).Sha256![..16];
    }

    // A varied value may name a file, such as a waterway, which names others in its turn.
    private static IEnumerable<string> FilesBehind(Study study, InputValue level) =>
        level.Node.Leaves().Any(leaf => SourceFile.Exists(FileNamedBy(leaf.Value)))
            ? Lines(study.TreeAt([.. study.Inputs.Select(input => input.Levels?.Contains(level) == true ? level : null)]).Root)
            : [];

    private static string FileNamedBy(YamlScalar value) =>
        SourceFile.Resolve(value.Text, value.Place.Line is null ? "" : value.Place.Source);

    private static IEnumerable<string> Lines(YamlMap root) => root.Without("description").Leaves().Select(leaf =>
        $"{leaf.Path}={NamedFiles.DigestOf(leaf.Path, leaf.Value) ?? leaf.Value.Text}");
}
