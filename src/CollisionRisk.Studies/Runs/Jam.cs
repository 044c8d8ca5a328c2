using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Studies.Runs;

/// <summary>Ships that hold each other up inside the waterway, which no queue at its ends shows.</summary>
/// <param name="Direction">The worse one. Each is judged alone, or the free one would hide the other's jam.</param>
/// <param name="LostShare">Of its mean passage.</param>
internal sealed record Jam(Direction Direction, double LostShare)
{
    /// <summary>Assumed: a passage then takes half as long again as it would alone.</summary>
    public const double LeastLostShare = 1.0 / 3;

    /// <summary>Null where ships do not jam.</summary>
    public static Jam? Of(RunSigns signs) => Directions.Both
        .Zip(signs.LostShareByDirection, (direction, lost) => new Jam(direction, lost.Mean))
        .Where(jam => jam.LostShare > LeastLostShare).MaxBy(jam => jam.LostShare);
}
