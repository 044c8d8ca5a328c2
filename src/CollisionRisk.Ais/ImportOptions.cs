using System.Text;
using CollisionRisk.Ais.Cleaning;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Files.Times;
using NodaTime;

namespace CollisionRisk.Ais;

/// <summary>What to import, and how.</summary>
/// <param name="Inputs">Files, folders and globs, or "-" for standard input.</param>
internal sealed record ImportOptions(IReadOnlyList<string> Inputs)
{
    public const double DefaultMaxExpansion = 200;
    public const double DefaultMinOutageS = 1800;

    /// <summary>The zone of stamps that name none. Without it they are UTC.</summary>
    public DateTimeZone? Zone { get; init; }

    public DateOrder DateOrder { get; init; }

    /// <summary>The encoding of text that is not Unicode.</summary>
    public Encoding? Encoding { get; init; }

    public ColumnChoices Columns { get; init; } = ColumnChoices.None;

    /// <summary>A table of names, types and sizes, which override those in the AIS.</summary>
    public string? VesselsFile { get; init; }

    public BoundingBox? Box { get; init; }

    /// <summary>Whether base stations' broadcast clocks give the time of lines that have none.</summary>
    public bool UsesStationTime { get; init; }

    public bool KeepsTruncated { get; init; }

    /// <summary>How many times its own size a compressed file may unpack to.</summary>
    public double MaxExpansion { get; init; } = DefaultMaxExpansion;

    /// <summary>A silence this long is an outage, and does not count as observed.</summary>
    public double MinOutageS { get; init; } = DefaultMinOutageS;

    /// <summary>Never shorter than the gap that a track is followed across.</summary>
    public double OutageS => Math.Max(MinOutageS, Cleaning.MaxGapS);

    public CleaningRules Cleaning { get; init; } = new();

    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The content of those inputs that are not on disk, such as the tool's own samples.</summary>
    public IReadOnlyDictionary<string, byte[]> Carried { get; init; } = new Dictionary<string, byte[]>();

    public Func<Stream> OpenStandardInput { get; init; } = Console.OpenStandardInput;
}
