using System.Globalization;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Cleaning;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais;

/// <summary>The lines that had one outcome.</summary>
/// <param name="Examples">The first few, as "file:line".</param>
internal sealed record LedgerEntry(Outcome Outcome, long Lines, IReadOnlyList<string> Examples);

/// <summary>The account of an import.</summary>
internal sealed class ImportResult
{
    public required ImportOptions Options { get; init; }

    /// <summary>The paths of the files that were read.</summary>
    public required List<string> InputFiles { get; init; }

    public required List<SourceAccount> Sources { get; init; }

    /// <summary>The headers and JSON paths that were not read, in any input or in the table of vessels.</summary>
    public required List<string> UnreadColumns { get; init; }

    public required Ledger Ledger { get; init; }

    public required CleaningCounts Cleaning { get; init; }

    /// <summary>Indexed by AIS message type.</summary>
    public required long[] MessagesByType { get; init; }

    public required List<VesselParticulars> Vessels { get; init; }

    public required long Tracks { get; init; }

    public required List<Period> ObservedPeriods { get; init; }

    public required List<HourCount> Hours { get; init; }

    /// <summary>One position in every <see cref="SampleStride"/>.</summary>
    public required List<GeoPoint> Sample { get; init; }

    public required long SampleStride { get; init; }

    public List<string> Warnings { get; } = [];

    public long Lines => Ledger.Total;

    public long Positions => Ledger[Outcome.Position];

    public double ObservedS => ObservedPeriods.Sum(period => period.DurationS);

    public List<Period> Outages =>
        [.. ObservedPeriods.Skip(1).Select((period, index) => new Period(ObservedPeriods[index].EndS, period.StartS))];

    /// <summary>The outcomes that occurred. Their lines add up to <see cref="Lines"/>.</summary>
    public List<LedgerEntry> Entries() => [.. Array.FindAll(Enum.GetValues<Outcome>(), outcome => Ledger[outcome] > 0)
        .Select(outcome => new LedgerEntry(outcome, Ledger[outcome], [.. Ledger.Examples(outcome).Select(PlaceOf)]))];

    private string PlaceOf(long line)
    {
        var source = Sources.FindLast(source => source.LinesBefore < line)!;
        return string.Create(CultureInfo.InvariantCulture, $"{source.Name}:{line - source.LinesBefore}");
    }
}
