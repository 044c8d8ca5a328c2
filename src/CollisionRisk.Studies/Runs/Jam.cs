using static System.FormattableString;

namespace CollisionRisk.Studies.Runs;

/// <summary>Ships that hold each other up inside the waterway, which no queue at its ends shows.</summary>
/// <param name="LostShare">Of the mean passage.</param>
internal sealed record Jam(double LostShare)
{
    // Assumed: a passage then takes half as long again as it would alone.
    private const double LeastLostShare = 1.0 / 3;

    /// <summary>Completes "ships jam inside the waterway:".</summary>
    public string Explanation =>
        Invariant($"{100 * LostShare:0}% of a passage is lost behind other ships, and that is not counted as waiting. ")
        + "Lengthen the gaps, so that they wait outside.";

    /// <summary>Null where ships do not jam.</summary>
    public static Jam? Of(double meanHeldMin, double meanPassageMin) =>
        meanHeldMin / meanPassageMin is > LeastLostShare and var share ? new Jam(share) : null;
}
