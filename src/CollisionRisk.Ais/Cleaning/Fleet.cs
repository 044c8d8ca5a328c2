using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Domain;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>Numbers the vessels, and the different things they say of themselves, in the order they are met.</summary>
internal sealed class Fleet
{
    private const int MaxVessels = 500_000;
    private const int MaxReports = 1_000_000;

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

    /// <summary>Gives the report's index.</summary>
    public int Note(Sender vessel, StaticReport report, long timeMs)
    {
        if (!_reportIndexes.TryGetValue(report, out var index))
        {
            _reportIndexes[report] = index = Reports.Count < MaxReports
                ? Reports.Count
                : throw TooMany("1,000,000 sets of particulars");
            Reports.Add(report);
        }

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
