namespace CollisionRisk.Domain.Waterways;

/// <summary>The way a ship passes. Each waterway has its own names for the two.</summary>
public enum Direction
{
    /// <summary>From the first gate to the last.</summary>
    Forward,

    /// <summary>From the last gate to the first.</summary>
    Reverse,
}

internal static class Directions
{
    public static readonly Direction[] Both = [Direction.Forward, Direction.Reverse];

    public static Direction Opposite(this Direction direction) => (Direction)(1 - (int)direction);

    /// <summary>1 where chainage rises, and -1 where it falls.</summary>
    public static int Sign(this Direction direction) => 1 - (2 * (int)direction);
}

/// <summary>A value that may differ between the two directions.</summary>
internal readonly record struct ByDirection<T>(T Forward, T Reverse)
{
    public T this[Direction direction] => direction == Direction.Forward ? Forward : Reverse;
}
