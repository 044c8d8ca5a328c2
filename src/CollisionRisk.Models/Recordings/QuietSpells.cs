using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using static System.FormattableString;

namespace CollisionRisk.Models.Recordings;

/// <summary>
/// A receiver that hears no base station or moored ship falls silent whenever the water is empty. The import takes that for an
/// outage, which would raise every rate. This is the same source, with such silences counted as observed.
/// </summary>
internal sealed class QuietSpells : ITrackSource
{
    private const double QuietS = 1800;
    private const double InsideS = 60;
    private const double LongestS = 12 * Units.SecondsPerHour;
    private const double MostMissedShips = 8;

    private readonly ITrackSource _source;

    /// <param name="source">Its tracks are unchanged.</param>
    /// <param name="recording">Made from it.</param>
    public QuietSpells(ITrackSource source, Recording recording)
    {
        _source = source;
        var observed = source.ObservedPeriods;
        var longestS = Math.Max(LongestS, MostMissedShips * recording.ObservedS / Math.Max(1, recording.Transits.Count));
        bool CutsShip(double timeS) =>
            recording.Transits.Any(ship => ship.EntryS + InsideS < timeS && timeS < ship.ExitS - InsideS);
        List<Period> silences = [.. observed.Zip(observed.Skip(1), (before, after) => new Period(before.EndS, after.StartS))
            .Where(silence => silence.DurationS < longestS && !CutsShip(silence.StartS) && !CutsShip(silence.EndS))];

        // A receiver that is mostly heard while the water is empty is really out when it is silent.
        Spells = 2 * silences.Count > HeardWhileEmpty(recording) ? silences : [];
        var bridged = Spells.Select(spell => spell.EndS).ToHashSet();
        List<Period> periods = [];
        foreach (var period in observed)
        {
            if (bridged.Contains(period.StartS))
            {
                periods[^1] = periods[^1] with { EndS = period.EndS };
            }
            else
            {
                periods.Add(period);
            }
        }

        ObservedPeriods = periods;
    }

    public IReadOnlyList<Period> Spells { get; }

    public string Warning => "The receiver hears little while the water is empty, so silences that cut no ship short "
        + Invariant($"({Spells.Count}, {Spells.Sum(spell => spell.DurationS) / Units.SecondsPerHour:0.#} h in all) ")
        + "count as empty water and not as outages.";

    public string Name => _source.Name;

    public bool IsSimulated => _source.IsSimulated;

    public IReadOnlyList<Period> ObservedPeriods { get; }

    public IEnumerable<TrackWindow> ReadWindows() => _source.ReadWindows();

    private static int HeardWhileEmpty(Recording recording)
    {
        var (count, busyUntilS) = (0, double.NegativeInfinity);
        foreach (var moving in recording.MovingPeriods.OrderBy(period => period.StartS))
        {
            count += moving.StartS - busyUntilS > QuietS
                && recording.Observed.Any(period => period.Contains(busyUntilS) && period.Contains(moving.StartS)) ? 1 : 0;
            busyUntilS = Math.Max(busyUntilS, moving.EndS);
        }

        return count;
    }
}
