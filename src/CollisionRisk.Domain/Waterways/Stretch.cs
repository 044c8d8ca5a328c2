namespace CollisionRisk.Domain.Waterways;

/// <summary>A part of the waterway's length: in chainage, or in metres sailed from one direction's end.</summary>
internal readonly record struct Stretch(double FromM, double ToM)
{
    /// <summary>Places this close are one place, reached by sums that round differently.</summary>
    public const double ToleranceM = 1e-6;

    public double LengthM => ToM - FromM;

    public bool IsEmpty => LengthM <= ToleranceM;

    public Stretch SharedWith(Stretch other) => new(Math.Max(FromM, other.FromM), Math.Min(ToM, other.ToM));

    /// <summary>Turns chainage into metres sailed in that direction, and back.</summary>
    public Stretch Along(Direction direction, Waterway waterway) =>
        direction == Direction.Forward ? this : new(waterway.LengthM - ToM, waterway.LengthM - FromM);
}

/// <summary>The part of the waterway between two gates, counted from 0, the lower first.</summary>
internal readonly record struct GateSpan(int First, int Last)
{
    public Stretch ChainageOn(Waterway waterway) =>
        new(waterway.Centreline.GateChainageM[First], waterway.Centreline.GateChainageM[Last]);
}
