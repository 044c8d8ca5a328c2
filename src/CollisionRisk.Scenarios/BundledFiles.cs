using System.IO.Enumeration;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios;

/// <summary>The folder <c>scenarios/</c> as the tool carries it, for those who have no clone.</summary>
internal static class BundledFiles
{
    public const string Folder = "scenarios";

    private const long MaxBytes = 1 << 20;

    /// <summary>Copies them all into a folder, or none if one of the user's would be replaced. Gives their number.</summary>
    public static int CopyTo(string folder)
    {
        if (File.Exists(folder) || string.IsNullOrWhiteSpace(folder))
        {
            throw new InputException(folder, $"this is no folder; name one, such as {Folder}");
        }

        List<(string Path, string Text)> files =
        [
            .. SourceFile.BundledNames.Select(name =>
                (Path.Combine(folder, name[SourceFile.BundledPrefix.Length..]), SourceFile.ReadText(name, MaxBytes))),
        ];
        if (files.Find(file => Path.Exists(file.Path) && File.ReadAllText(file.Path) != file.Text).Path is { } changed)
        {
            throw new InputException(changed, "this differs from the bundled file, so nothing was copied; choose another folder");
        }

        foreach (var (path, text) in files.Where(file => !Path.Exists(file.Path)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            AtomicFile.WriteText(path, text);
        }

        return files.Count;
    }

    /// <summary>The content of those arguments that stand for a bundled file.</summary>
    public static Dictionary<string, byte[]> Among(IEnumerable<string> arguments) => arguments.Distinct()
        .Where(argument => SourceFile.IsBundled(SourceFile.FromArgument(argument)))
        .ToDictionary(argument => argument, argument => SourceFile.ReadBytes(SourceFile.FromArgument(argument), MaxBytes));

    /// <summary>
    /// Expands <c>*</c> and <c>?</c> in a file's name, which Windows' shells leave undone, and no shell can do for bundled files.
    /// What matches nothing is given back as it is.
    /// </summary>
    public static IEnumerable<string> Expand(string pattern)
    {
        var name = Path.GetFileName(pattern);
        if (!name.AsSpan().ContainsAny('*', '?') || Path.Exists(pattern))
        {
            return [pattern];
        }

        var folder = pattern[..^name.Length];
        var names = Directory.Exists(folder + ".") ? Directory.EnumerateFiles(folder + ".") : SourceFile.BundledNames;
        return names.Select(each => Path.GetFileName(each)).Distinct()
            .Where(each => FileSystemName.MatchesSimpleExpression(name, each)).Select(each => folder + each)
            .Where(path => SourceFile.Exists(SourceFile.FromArgument(path)))
            .Order(StringComparer.Ordinal).DefaultIfEmpty(pattern);
    }
}
