using System.Text;
using System.Text.RegularExpressions;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>
/// The files that a scenario names and does not write out: its shoreline, its chart, its arrivals and its tide table.
/// </summary>
internal static partial class NamedFiles
{
    private const string Arrivals = "traffic.recorded";
    private const string Shoreline = "waterway.shoreline";
    private const string Tide = Sections.TideFields.TablePath;

    /// <summary>Changes with the content of the file that this value names. Null where it names none.</summary>
    public static string? DigestOf(string path, YamlScalar value) => SourceOf(path, value) is { } source ? Digest(source) : null;

    /// <summary>Copies each in, unless it is bundled, and names the copy instead.</summary>
    /// <param name="output">The results folder.</param>
    /// <param name="root">A scenario.</param>
    /// <param name="fileName">Where in the folder it will be written.</param>
    /// <param name="prefix">Starts the names of the shoreline and the arrivals, which lie beside it.</param>
    public static YamlMap Carry(OutputFolder output, YamlMap root, string fileName, string prefix = "")
    {
        foreach (var (path, value) in root.Leaves())
        {
            if (SourceOf(path, value) is not { } source)
            {
                continue;
            }

            // A chart may be large, so the scenarios of one folder share a copy.
            var (folder, extension) = (Path.GetDirectoryName(fileName) ?? "", Path.GetExtension(source));
            var copy = IsChart(path)
                ? $"charts/{Digest(source)[..8]}/{SourceFile.Stem(source)}{extension}"
                : Path.Combine(
                    folder, prefix + (path == Shoreline ? "shoreline" : path == Tide ? "tide" : "arrivals") + extension);
            var bundled = SourceFile.BundledNames.FirstOrDefault(name =>
                Path.GetExtension(name) == extension && Digest(name) == Digest(source));
            foreach (var part in bundled is null ? MapFile.Parts(source) : [])
            {
                var bytes = SourceFile.ReadBytes(part, MapFile.MaxBytes);
                output.AddInput(FileStamp.Of(Path.GetFileName(part), bytes));
                File.WriteAllBytes(output.DraftPath(Path.ChangeExtension(copy, Path.GetExtension(part))), bytes);
            }

            var reference = bundled ?? Path.GetRelativePath(Path.Combine(".", folder), copy).Replace('\\', '/');
            root = YamlMerge.Set(root, path, value with { Text = reference });
        }

        return root;
    }

    /// <summary>A waterway's keys, with its files named so that they are found from any folder.</summary>
    public static YamlMap Anchored(YamlMap waterway) => waterway.Leaves().Aggregate(waterway, (keys, leaf) =>
        SourceOf("waterway." + leaf.Path, leaf.Value) is { } source
            ? YamlMerge.Set(keys, leaf.Path, leaf.Value with { Text = SourceFile.Identity(source) })
            : keys);

    private static bool IsChart(string path) => ChartPath().IsMatch(path);

    private static string? SourceOf(string path, YamlScalar value) =>
        (path is Arrivals or Shoreline or Tide || IsChart(path)) && value.Text != "none"
            && Fields.File.Read(new Reading(value, path, [])) is { } source
            ? source
            : null;

    private static string Digest(string source) => MapCache.Get([source], "digest", () =>
    {
        var digests = MapFile.Parts(source).Select(part => FileStamp.Of("", SourceFile.ReadBytes(part, MapFile.MaxBytes)).Sha256);
        return FileStamp.Of("", Encoding.ASCII.GetBytes(string.Concat(digests))).Sha256!;
    });

    [GeneratedRegex(@"^waterway\.chart(\.[0-9]+)?(\.file)?$")]
    private static partial Regex ChartPath();
}
