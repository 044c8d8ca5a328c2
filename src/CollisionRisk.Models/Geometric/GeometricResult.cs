using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

internal sealed record GeometricSettings
{
    /// <summary>By default a sixteenth of the median gate, or 100 m without a waterway.</summary>
    public double? CellM { get; init; }

    /// <summary>Ships meet only those in the same window of this length. By default all meet all, whenever they sailed.</summary>
    public double? WindowS { get; init; }

    /// <summary>The diameter of the headline figures and their intervals. Both are always computed.</summary>
    public DiameterKind Diameter { get; init; }

    public double MinSpeedKn { get; init; } = LegStream.DefaultMinSpeedKn;

    public int Threads { get; init; } = Environment.ProcessorCount;

    public CancellationToken Interruption { get; init; }

    public ParallelOptions Parallelism => new() { MaxDegreeOfParallelism = Threads, CancellationToken = Interruption };
}

/// <summary>A cell that had traffic, with the sector that holds most of it. Only its part within the sectors counts.</summary>
internal sealed record CellCandidates(CellId Cell, int? Sector, Candidates PerYear);

/// <summary>Candidates of one type in one sector, or in the whole area where there is no waterway.</summary>
/// <param name="Sector">Null without a waterway.</param>
/// <param name="Type">By the difference of courses.</param>
/// <param name="PedersenPerYear">With hulls along their courses.</param>
/// <param name="HeadingPerYear">With hulls along their headings.</param>
/// <param name="PerYearByDay">The headline figure, shared among the days whose ships gave rise to it.</param>
/// <param name="NightShare">The share of it that falls between sunset and sunrise.</param>
internal sealed record SectorCandidates(
    int? Sector, EncounterType Type, double PedersenPerYear, double HeadingPerYear, double[] PerYearByDay, double NightShare);

/// <param name="Settings">With the size of cell that was used.</param>
/// <param name="Grid">Where the cells lie.</param>
/// <param name="Days">The time observed.</param>
/// <param name="Census">The ships under way.</param>
/// <param name="Cells">South to north, then west to east.</param>
/// <param name="Sectors">Sectors without traffic are left out: nothing is known of them.</param>
/// <param name="Lengths">The same candidates, by the length of the ships.</param>
internal sealed record GeometricResult(
    GeometricSettings Settings,
    CellGrid Grid,
    ObservedDays Days,
    TrafficCensus Census,
    IReadOnlyList<CellCandidates> Cells,
    IReadOnlyList<SectorCandidates> Sectors,
    IReadOnlyList<LengthCandidates> Lengths)
{
    /// <summary>In the long run a day's ships meet those of every day, so the figure goes as the traffic squared.</summary>
    public int PowerOfTraffic => Settings.WindowS is null ? 2 : 1;

    /// <summary>Candidates a year in some of <see cref="Sectors"/>, or collisions if causation probabilities are given.</summary>
    public Bounded PerYear(IEnumerable<SectorCandidates> parts, CausationProbabilities? causation = null)
    {
        var byDay = new double[Days.Count];
        foreach (var part in parts)
        {
            var probability = causation?.Of(part.Type, part.NightShare) ?? 1;
            for (var day = 0; day < byDay.Length; day++)
            {
                byDay[day] += part.PerYearByDay[day] * probability;
            }
        }

        return Days.Around(byDay.Sum(), byDay, PowerOfTraffic);
    }
}
