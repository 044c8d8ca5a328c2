using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios;

/// <summary>
/// Files named in YAML or on the command line: on disk, or carried by the tool and named like
/// <c>bundled:istanbul/base.yaml</c>.
/// </summary>
internal static class SourceFile
{
    public const string BundledPrefix = "bundled:";

    private const string ResourcePrefix = "scenarios/";
    private const int MostCompared = 1000;

    private static readonly Dictionary<string, string> Resources = typeof(SourceFile).Assembly.GetManifestResourceNames()
        .ToDictionary(name => BundledPrefix + name[ResourcePrefix.Length..].Replace('\\', '/'));

    public static IEnumerable<string> BundledNames => Resources.Keys.Order(StringComparer.Ordinal);

    public static bool IsBundled(string source) => source.StartsWith(BundledPrefix, StringComparison.Ordinal);

    public static bool Exists(string source) => IsBundled(source) ? Resources.ContainsKey(source) : File.Exists(source);

    /// <summary>
    /// A command-line argument. <c>scenarios/istanbul/base.yaml</c> means the bundled copy where there is no such file.
    /// </summary>
    public static string FromArgument(string argument)
    {
        var name = argument.Replace('\\', '/');
        var bundled = BundledPrefix
            + (name.StartsWith(ResourcePrefix, StringComparison.Ordinal) ? name[ResourcePrefix.Length..] : name);
        return !Path.Exists(argument) && Resources.ContainsKey(bundled) ? bundled : argument;
    }

    /// <summary>What <paramref name="reference"/> names when it is written in the file <paramref name="referrer"/>.</summary>
    public static string Resolve(string reference, string referrer)
    {
        if (IsBundled(reference) || Path.IsPathRooted(reference))
        {
            return reference;
        }

        var relative = reference.Replace('\\', '/');
        return IsBundled(referrer)
            ? BundledPrefix + new Uri(new Uri("file:///" + referrer[BundledPrefix.Length..]), relative).LocalPath.TrimStart('/')
            : Path.Combine(Path.GetDirectoryName(referrer) ?? "", relative);
    }

    /// <summary>The same for all spellings of one file's path.</summary>
    public static string Identity(string source) => IsBundled(source) ? source : Path.GetFullPath(source);

    /// <summary>The file's name without its folder and extension.</summary>
    public static string Stem(string source) =>
        Path.GetFileNameWithoutExtension(IsBundled(source) ? source[BundledPrefix.Length..] : source);

    /// <summary>Ends a message about a missing file by naming one like it, beside it or bundled, if there is one.</summary>
    public static string Suggest(string missing)
    {
        var folder = Path.GetDirectoryName(missing) ?? "";
        var beside = Directory.Exists(Path.Combine(".", folder))
            ? Directory.EnumerateFiles(Path.Combine(".", folder), "*", new EnumerationOptions()).Take(MostCompared)
                .Select(path => Path.Combine(folder, Path.GetFileName(path))).Order(StringComparer.Ordinal)
            : Enumerable.Empty<string>();
        var alike = beside.Concat(BundledNames.Select(name => ResourcePrefix + name[BundledPrefix.Length..]))
            .Where(path => Path.GetExtension(missing) is var kind && (kind.Length == 0 || kind == Path.GetExtension(path)))
            .ToLookup(path => Path.GetFileNameWithoutExtension(path));
        return Spelling.Nearest(Path.GetFileNameWithoutExtension(missing), alike.Select(same => same.Key)) is { } stem
            ? $"; the nearest is '{alike[stem].First()}'"
            : "";
    }

    public static string ReadText(string source, long maxBytes) => TextFile.Decode(ReadBytes(source, maxBytes), source);

    public static byte[] ReadBytes(string source, long maxBytes)
    {
        if (!IsBundled(source))
        {
            return !Path.Exists(source) && Suggest(source) is { Length: > 0 } hint
                ? throw new InputException(source, $"no such file{hint}")
                : TextFile.ReadBytes(source, maxBytes);
        }

        if (!Resources.TryGetValue(source, out var resource))
        {
            throw new InputException(source, $"no such bundled file; {Spelling.Suggest(source, BundledNames)}");
        }

        using var stream = typeof(SourceFile).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
