using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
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

    /// <summary>How silences were counted, if there were any.</summary>
    public string? TimeAccount { get; init; }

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
