namespace CollisionRisk.Files;

/// <summary>One spelling for every way to reach a file, through whatever links.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static string Of(string path)
    {
        var links = 0;
        return Follow(Path.GetPathRoot(Path.GetFullPath(path))!, Path.GetFullPath(path), ref links);
    }

    // A part at a time, since ".." after a link leaves the link's target and not the link's folder.
    private static string Follow(string folder, string path, ref int links)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var real = root.Length > 0 ? root : folder;
        foreach (var part in path[root.Length..].Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(Path.Combine(real, part));
            real = new FileInfo(next).LinkTarget is { } target && links++ < MostLinks ? Follow(real, target, ref links) : next;
        }

        return real;
    }
}
