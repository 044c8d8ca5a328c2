using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Domain;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>Numbers the vessels, and the different things they say of themselves, in the order they are met.</summary>
internal sealed class Fleet
{
    private const int MaxVessels = 500_000;
    private const int MaxReports = 1_000_000;

    /// <summary>A vessel that keeps saying the same of itself is noted again after this long, in case files overlap.</summary>
    private const long RefreshMs = 600_000;

    private const int RecentBits = 14;

    private readonly Dictionary<long, Sender> _byId = [];
    private readonly Sender?[] _recent = new Sender?[1 << RecentBits];
    private readonly Dictionary<StaticReport, int> _reportIndexes = [];

    public List<Sender> Vessels { get; } = [];

    public List<StaticReport> Reports { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sender Find(long id, bool isMmsi)
    {
        ref var recent = ref _recent[((uint)id * 2_654_435_769) >> (32 - RecentBits)];
        return recent is not null && recent.Id == id ? recent : recent = FindOrAdd(id, isMmsi);
    }

    /// <summary>Gives the report's index, or null where the vessel has just said the same.</summary>
    public int? Note(Sender vessel, StaticReport report, long timeMs)
    {
        // An inland vessel sends its two static messages in turn.
        ref var last = ref report.Inland is null ? ref vessel.LastSaid : ref vessel.LastSaidInland;
        if (timeMs >= last.TimeMs && report.Equals(last.Report))
        {
            var isDue = timeMs - last.TimeMs > RefreshMs;
            last.TimeMs = isDue ? timeMs : last.TimeMs;
            return isDue ? last.Index : null;
        }

        if (!_reportIndexes.TryGetValue(report, out var index))
        {
            _reportIndexes[report] = index = Reports.Count < MaxReports
                ? Reports.Count
                : throw TooMany("1,000,000 sets of particulars");
            Reports.Add(report);
        }

        last = (report, timeMs, index);
        vessel.Note(report, timeMs);
        return index;
    }

    private static InputException TooMany(string limit) =>
        new("ais import", $"the input holds more than the limit of {limit}; check --columns, or import a part with --bbox");

    private Sender FindOrAdd(long id, bool isMmsi)
    {
        if (!_byId.TryGetValue(id, out var vessel))
        {
            _byId[id] = vessel = Vessels.Count < MaxVessels
                ? new Sender(id, Vessels.Count, isMmsi)
                : throw TooMany("500,000 vessels");
            Vessels.Add(vessel);
        }

        return vessel;
    }
}
