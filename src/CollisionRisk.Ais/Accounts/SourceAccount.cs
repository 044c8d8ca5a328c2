using CollisionRisk.Ais.Tables;

namespace CollisionRisk.Ais.Accounts;

/// <summary>What was found in one file, or in one member of an archive.</summary>
/// <param name="linesBefore">The lines of all the sources before it.</param>
internal sealed class SourceAccount(string name, string format, ColumnAccount? columns, long linesBefore)
{
    public string Name => name;

    public string Format => format;

    /// <summary>For a table or JSON, the header or path that was used for each meaning.</summary>
    public string Columns => columns?.ToString() ?? "";

    public IReadOnlyList<string> UnreadColumns => columns?.Unread ?? [];

    public long LinesBefore => linesBefore;

    public long Lines { get; set; }

    /// <summary>Lines whose time is known.</summary>
    public long TimedLines { get; set; }

    /// <summary>Lines whose stamp names no zone.</summary>
    public long LocalStamps { get; set; }

    /// <summary>Lines that should have a time and have no usable one.</summary>
    public long UntimedLines { get; set; }

    /// <summary>Of those, the ones whose date has day and month the other way round.</summary>
    public long OtherOrderDates { get; set; }

    public long FirstUntimedLine { get; set; }

    /// <summary>Whether any stamp is not a whole minute.</summary>
    public bool HasSeconds { get; set; }

    public DoubtTally Doubts { get; } = new();
}
