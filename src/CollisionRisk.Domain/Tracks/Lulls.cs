namespace CollisionRisk.Domain.Tracks;

/// <summary>A receiver fails seldom and for long; many short silences are more likely water with no ships.</summary>
internal static class Lulls
{
    /// <summary>The number of silences under 6 hours, where they are many and long enough to matter; otherwise 0.</summary>
    public static int In(IReadOnlyList<Period> observed)
    {
        double[] lullsS = [.. observed.Zip(observed.Skip(1), (before, after) => after.StartS - before.EndS)
            .Where(silenceS => silenceS < 6 * Units.SecondsPerHour)];
        return lullsS.Length >= 5 && lullsS.Sum() > 0.1 * observed.Sum(period => period.DurationS) ? lullsS.Length : 0;
    }
}
