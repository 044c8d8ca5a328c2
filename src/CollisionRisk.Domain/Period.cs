namespace CollisionRisk.Domain;

/// <summary>A span of time in seconds, which includes its start and not its end.</summary>
internal readonly record struct Period(double StartS, double EndS)
{
    public double DurationS => EndS - StartS;

    public bool Contains(double timeS) => timeS >= StartS && timeS < EndS;

    /// <summary>The seconds that the two spans share.</summary>
    public double OverlapS(Period other) => Math.Max(0, Math.Min(EndS, other.EndS) - Math.Max(StartS, other.StartS));

    /// <summary>In order, with those that touch or overlap joined.</summary>
    public static List<Period> Union(IEnumerable<Period> periods)
    {
        List<Period> joined = [];
        foreach (var period in periods.OrderBy(period => period.StartS))
        {
            if (joined.Count > 0 && period.StartS <= joined[^1].EndS)
            {
                joined[^1] = joined[^1] with { EndS = Math.Max(joined[^1].EndS, period.EndS) };
            }
            else
            {
                joined.Add(period);
            }
        }

        return joined;
    }

    /// <summary>What is left of some periods without others.</summary>
    public static List<Period> Except(IEnumerable<Period> periods, IEnumerable<Period> removed) =>
    [
        .. removed.Aggregate(periods, (left, gone) => [.. left.SelectMany(period => (Period[])
            [period with { EndS = Math.Min(period.EndS, gone.StartS) },
                period with { StartS = Math.Max(period.StartS, gone.EndS) }])
            .Where(part => part.DurationS > 0)]),
    ];
}
