using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Simulation.Settings;

/// <summary>A row of the class table. A ship belongs to the first class that matches it.</summary>
/// <param name="Name">As the user wrote it.</param>
/// <param name="Ships">Who belongs.</param>
/// <param name="Priority">The lowest number goes first.</param>
/// <param name="GapS">The least time between two entries from one end, among this class and those that share its gap.</param>
/// <param name="GapSharedWith">Indexes of those classes.</param>
/// <param name="ArrivalFactor">Scales this class's arrivals.</param>
/// <param name="SharedGapAtMostS">Caps what its ships keep behind another for a gap that is not their own.</param>
internal sealed record VesselClass(
    string Name, ShipSelector Ships, int Priority, ByDirection<double> GapS, IReadOnlyList<int> GapSharedWith,
    double ArrivalFactor, double SharedGapAtMostS = double.PositiveInfinity);

/// <summary>Conditions that must all hold. One that is null asks nothing.</summary>
internal sealed record ShipCondition(
    IReadOnlyList<int>? Classes = null,
    IReadOnlyList<VesselType>? Types = null,
    bool? Dangerous = null,
    double LongerThanM = 0,
    double UpToM = double.PositiveInfinity,
    double SlowerThanMps = double.PositiveInfinity,
    double DeeperThanM = double.NegativeInfinity,
    double WiderThanM = double.NegativeInfinity,
    IReadOnlyList<string>? Streams = null)
{
    private readonly long _classBits = Classes?.Aggregate(0L, (bits, index) => bits | (1L << index)) ?? -1;
    private readonly long _typeBits = Types?.Aggregate(0L, (bits, type) => bits | (1L << (int)type)) ?? -1;

    public bool Matches(Vessel vessel, int classIndex) =>
        ((_classBits >> classIndex) & (_typeBits >> (int)vessel.Type) & 1) == 1
        && (vessel.LengthM > LongerThanM) & (vessel.LengthM <= UpToM) & (vessel.SpeedMps < SlowerThanMps)
            & (vessel.DraughtM > DeeperThanM) & ((Dangerous ?? vessel.IsDangerous) == vessel.IsDangerous)
        && vessel.BeamM > WiderThanM && Streams?.Contains(vessel.Stream) != false;
}

/// <summary>The ships that meet any one of some conditions.</summary>
internal sealed record ShipSelector(ShipCondition[] AnyOf)
{
    public static ShipSelector All { get; } = new([new ShipCondition()]);

    public static ShipSelector None { get; } = new([]);

    public bool Matches(Ship ship) => Matches(ship.Vessel, ship.ClassIndex);

    public bool Matches(Vessel vessel, int classIndex)
    {
        foreach (var condition in AnyOf)
        {
            if (condition.Matches(vessel, classIndex))
            {
                return true;
            }
        }

        return false;
    }
}
