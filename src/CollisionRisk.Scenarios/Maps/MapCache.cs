namespace CollisionRisk.Scenarios.Maps;

/// <summary>
/// A study reads its scenario again for every point, and a chart takes seconds. What was made from files is kept while it is
/// in use and they are unchanged, so that all those scenarios share one object.
/// </summary>
internal static class MapCache
{
    private static readonly Dictionary<string, WeakReference<object>> Made = [];

    /// <param name="sources">The files that it is made from.</param>
    /// <param name="recipe">All else that it depends on.</param>
    /// <param name="make">Reads them.</param>
    public static T Get<T>(IEnumerable<string> sources, string recipe, Func<T> make)
        where T : class
    {
        var key = string.Join('\n', sources.SelectMany(MapFile.Parts).Select(StateOf).Append(recipe));
        lock (Made)
        {
            if (!(Made.TryGetValue(key, out var known) && known.TryGetTarget(out var value)))
            {
                Made[key] = new(value = make());
            }

            return (T)value;
        }
    }

    private static string StateOf(string source) => SourceFile.IsBundled(source)
        ? source
        : $"{SourceFile.Identity(source)} {new FileInfo(source).Length} {File.GetLastWriteTimeUtc(source).Ticks}";
}
