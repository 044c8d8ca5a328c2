using System.Collections.Concurrent;

namespace CollisionRisk.Files;

/// <summary>
/// What a piece of work has read, on any of its threads. The readers of files write here unasked, so that no command can forget
/// to protect an input or to name a column that it passed over.
/// </summary>
internal sealed class InputLog : IDisposable
{
    private static readonly AsyncLocal<InputLog?> Innermost = new();

    private readonly InputLog? _outer = Innermost.Value;
    private readonly ConcurrentDictionary<string, bool> _paths = [];
    private readonly ConcurrentDictionary<string, TableHeader> _tables = [];
    private readonly HashSet<string> _told = [];

    private InputLog()
    {
    }

    /// <summary>Those of the present work, in full.</summary>
    public static IEnumerable<string> Paths => Innermost.Value?._paths.Keys ?? [];

    /// <summary>Logs until it is disposed of. A log that it lies within hears of everything too.</summary>
    public static InputLog Start() => Innermost.Value = new InputLog();

    public static void Add(string path)
    {
        for (var log = Innermost.Value; log is not null; log = log._outer)
        {
            log._paths[Path.GetFullPath(path)] = true;
        }
    }

    public static void Add(string source, TableHeader table)
    {
        for (var log = Innermost.Value; log is not null; log = log._outer)
        {
            log._tables[source] = table;
        }
    }

    /// <summary>What was passed over in the tables read so far. Each table is told of once.</summary>
    public List<string> TakeNotes() =>
        [.. _tables.OrderBy(table => table.Key, StringComparer.Ordinal).Where(table => _told.Add(table.Key))
            .SelectMany(table => table.Value.Notes())];

    public void Dispose() => Innermost.Value = _outer;
}
