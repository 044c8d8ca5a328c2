namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>The time before which some ships may not enter. A rule may move it whenever a ship enters.</summary>
internal sealed class Hold(double untilS = Hold.None)
{
    // The two answers of a rule that are not times.
    public const double None = double.NegativeInfinity;
    public const double UntilFurtherNotice = double.PositiveInfinity;

    /// <summary>Shared, and never moved.</summary>
    public static readonly Hold Open = new(), Closed = new(UntilFurtherNotice);

    public double UntilS { get; set; } = untilS;

    public static Hold[] Many(int count) => [.. Enumerable.Range(0, count).Select(_ => new Hold())];

    public void ExtendTo(double timeS) => UntilS = double.MaxNative(UntilS, timeS);
}
