namespace CollisionRisk.Domain;

/// <summary>A span of time in seconds, which includes its start and not its end.</summary>
internal readonly record struct Period(double StartS, double EndS)
{
    public double DurationS => EndS - StartS;

    public bool Contains(double timeS) => timeS >= StartS && timeS < EndS;

    /// <summary>The seconds that the two spans share.</summary>
    public double OverlapS(Period other) => Math.Max(0, Math.Min(EndS, other.EndS) - Math.Max(StartS, other.StartS));
}
