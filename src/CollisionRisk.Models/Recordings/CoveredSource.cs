using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using static System.FormattableString;

namespace CollisionRisk.Models.Recordings;

/// <summary>A recording whose time observed is the time that its receiver worked, whether or not it heard anything.</summary>
internal sealed class CoveredSource : ITrackSource
{
    private readonly ITrackSource _tracks;

    private CoveredSource(ITrackSource tracks, IReadOnlyList<Period> covered, string? account) =>
        (_tracks, ObservedPeriods, Account) = (tracks, covered, account);

    /// <summary>How the time observed was arrived at. Null where the receiver was never silent.</summary>
    public string? Account { get; }

    public string Name => _tracks.Name;

    public bool IsSimulated => _tracks.IsSimulated;

    public IReadOnlyList<Period> ObservedPeriods { get; }

    /// <summary>From the first message to the last, less the outages that <see cref="Silences"/> finds.</summary>
    public static CoveredSource Judged(ITrackSource source)
    {
        var (heard, outages) = (source.ObservedPeriods, Silences.OutagesIn(source));
        List<Period> empty = [.. Silences.Between(heard).Except(outages)];
        static string Sum(List<Period> some) =>
            Invariant($"{some.Count:N0}, {some.Sum(each => each.DurationS) / Units.SecondsPerHour:#,0.#} h in all");
        return heard.Count < 2 ? new CoveredSource(source, heard, null) : new CoveredSource(
            source,
            Without(heard, outages),
            (empty.Count > 0 ? $"Silences that count as empty water: {Sum(empty)}. " : "")
                + (outages.Count > 0 ? $"Silences left out as outages: {Sum(outages)}. " : "")
                + "If you know when the receiver worked, give --covered.");
    }

    /// <summary>Reports outside the periods, which must be in order and apart, are left out.</summary>
    public static CoveredSource Stated(ITrackSource source, IReadOnlyList<Period> covered)
    {
        var outsideS = source.ObservedPeriods.Sum(heard => heard.DurationS - covered.Sum(heard.OverlapS));
        return new CoveredSource(
            new PartOfSource(new CoveredSource(source, covered, null), covered),
            covered,
            Invariant($"The receiver worked for {covered.Sum(each => each.DurationS) / Units.SecondsPerHour:#,0.#} h, as stated.")
                + (outsideS < Units.SecondsPerMinute
                    ? ""
                    : Invariant($" Reports from {outsideS / Units.SecondsPerHour:#,0.##} h outside that are left out.")));
    }

    /// <summary>From the start of what was heard to its end, less some outages in order.</summary>
    public static List<Period> Without(IReadOnlyList<Period> heard, IReadOnlyList<Period> outages) =>
    [
        .. outages.Select(outage => outage.EndS).Prepend(heard[0].StartS)
            .Zip(outages.Select(outage => outage.StartS).Append(heard[^1].EndS), (startS, endS) => new Period(startS, endS)),
    ];

    public IEnumerable<TrackWindow> ReadWindows() => _tracks.ReadWindows();
}
