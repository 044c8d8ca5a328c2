using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>The files that <c>new</c> writes.</summary>
internal static partial class StarterScenario
{
    public const string SchemaName = "scenario.schema.json";
    public const string Policy = "policy";
    public const string Waterway = "waterway";
    public const string Sweep = "sweep";

    /// <summary>Gives the path of the file to edit. It never replaces one.</summary>
    public static string WriteTo(string folder, string template)
    {
        var path = Path.Combine(folder, template == Sweep ? "sweep.yaml" : ResolvedScenario.FileName);
        if (Path.Exists(path) || File.Exists(folder) || string.IsNullOrWhiteSpace(folder))
        {
            throw Path.Exists(path)
                ? new InputException(path, "this is already there; choose another folder")
                : new InputException(folder, "this is no folder; name one, such as my-study");
        }

        Directory.CreateDirectory(folder);
        if (template != Sweep && !Path.Exists(Path.Combine(folder, SchemaName)))
        {
            AtomicFile.WriteText(Path.Combine(folder, SchemaName), Json.ToText(Scenario.Schema()));
        }

        // Named after its folder, so that two starters can be told apart in a comparison.
        var name = NotPlain().Replace(new DirectoryInfo(folder).Name, "-");
        var text = SourceFile.ReadText($"{SourceFile.BundledPrefix}templates/{template}.yaml", YamlReader.MaxBytes);
        AtomicFile.WriteText(path, text.Replace($"\nname: {template} ", $"\nname: \"{name}\" ", StringComparison.Ordinal));
        return path;
    }

    [GeneratedRegex(@"[^\w .-]")]
    private static partial Regex NotPlain();
}
