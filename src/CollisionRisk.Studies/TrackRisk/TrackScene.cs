using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Traffic;
using static System.FormattableString;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>What every track analysis looks at: some traffic and, if given, the waterway that divides it into areas.</summary>
/// <param name="source">Recorded or simulated tracks.</param>
/// <param name="waterway">Without one, there is only the area "all".</param>
/// <param name="waterwayName">What to call it in messages, such as its path.</param>
internal sealed class TrackScene(ITrackSource source, Waterway? waterway = null, string? waterwayName = null)
{
    // Fewer days than this tell little of how days differ.
    private const int FewDays = 7;
    private const double ManyEstimated = 0.25;

    public ITrackSource Source => source;

    public Waterway? Waterway => waterway;

    public SectorMap? Sectors { get; } = waterway is null ? null : new SectorMap(waterway);

    public ObservedDays Days { get; } = new(source.ObservedPeriods);

    /// <summary>Each sector's number, then null for the water outside them. Empty without a waterway.</summary>
    public IEnumerable<int?> Areas => Sectors is null ? [] : Enumerable.Range(1, Sectors.Count).Cast<int?>().Append(null);

    /// <summary>Whether <see cref="WithQuietSpells"/> must read the tracks.</summary>
    public static bool HasSilencesToJudge(ITrackSource source, Waterway? waterway) =>
        waterway is not null && source.ObservedPeriods.Count > 1;

    /// <summary>The same scene, with the silences of empty water counted as observed, as <c>ais fit</c> counts them.</summary>
    public TrackScene WithQuietSpells() =>
        HasSilencesToJudge(source, waterway) && Recording.Of(source, waterway!) is { Transits.Count: > 0 } recording
        && new QuietSpells(source, recording) is { Spells.Count: > 0 } amended
            ? new TrackScene(amended, waterway, waterwayName)
            : this;

    public string AreaOf(GeoPoint place) => Sectors is null ? Labels.All : Labels.Area(Sectors.SectorOf(place));

    /// <summary>Refuses to go on where there was nothing to measure, which would otherwise read as zero risk.</summary>
    public void RequireTraffic(TrafficCensus census, double minSpeedKn, bool crossesGates = false)
    {
        census.RequireTraffic(source.Name, minSpeedKn);
        if (Days.ObservedS <= 0)
        {
            throw new InputException(source.Name, "it covers no time, so nothing can be scaled to a year");
        }

        if (waterway is not null && !census.HasTrafficInSectors && !crossesGates)
        {
            throw GateDiagnosis.NoTraffic(source, waterway, waterwayName ?? waterway.Name, minSpeedKn);
        }
    }

    /// <summary>What a reader must know before trusting the figures.</summary>
    public IEnumerable<string> Warnings(TrafficCensus census)
    {
        if (census.Ships == 1)
        {
            yield return "Only one ship is under way, so no two can meet. That says nothing of the risk in these waters.";
        }

        if (source is QuietSpells amended)
        {
            yield return amended.Warning;
        }
        else if (waterway is null && Lulls.In(source.ObservedPeriods) is > 0 and var lulls)
        {
            yield return Invariant($"{lulls:N0} short silences count as outages. If the water was only empty, figures per year ")
                + "are too high: give --waterway, by which the two can be told apart.";
        }

        if (census.EstimatedSizeShare >= ManyEstimated)
        {
            yield return Invariant($"Length or beam is estimated for {census.ShipsWithEstimatedSize} of {census.Ships} ships. ")
                + "Give real sizes with --vessels when importing.";
        }

        int?[] empty = [.. Areas.Where(sector => sector is { } number && !census.HasTrafficIn(number))];
        if (empty.Length > 0)
        {
            yield return $"No traffic was seen in {Numbered("sector", empty)}. The risk there is unknown, not zero.";
        }

        if (Days.Count < 2)
        {
            yield return Invariant($"Figures per year are scaled up from {Days.ObservedS / Units.SecondsPerHour:0.##} h. ")
                + "Intervals come from resampling whole days, and need at least two.";
        }
        else if (Days.Count < FewDays)
        {
            yield return Invariant($"Figures per year and their intervals rest on only {Days.Count} days.");
        }
    }

    /// <summary>"gate 3", or "gates 3, 4, 7".</summary>
    public static string Numbered(string noun, IReadOnlyCollection<int?> numbers) =>
        $"{noun}{(numbers.Count > 1 ? "s" : "")} {string.Join(", ", numbers)}";
}
