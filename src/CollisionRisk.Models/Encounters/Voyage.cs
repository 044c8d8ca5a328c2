using System.Runtime.InteropServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>The legs of one track that lie near the time being searched.</summary>
internal sealed class Voyage(SizedShip ship)
{
    // A ship under way reports at least every three minutes.
    private const double LongestStepS = 190;
    private const double FreshReportS = 15;

    private readonly List<Leg> _legs = [];

    public SizedShip Ship { get; set; } = ship;

    public ReadOnlySpan<Leg> Legs => CollectionsMarshal.AsSpan(_legs);

    /// <summary>No leg ever held was faster than this, as reported or as sailed.</summary>
    public double TopSpeedMps { get; private set; }

    public void Append(ReadOnlySpan<Leg> legs)
    {
        _legs.AddRange(legs);
        foreach (ref readonly var leg in legs)
        {
            TopSpeedMps = Math.Max(TopSpeedMps, Math.Max(leg.SpeedMps, leg.Displacement.Length / leg.DurationS));
        }
    }

    public void ForgetUntil(double timeS) => _legs.RemoveRange(0, FirstEndingAfter(timeS));

    /// <summary>The index of the leg that holds a time or else comes next after it; the count of legs if there is none.</summary>
    public int FirstEndingAfter(double timeS)
    {
        var legs = Legs;
        var (low, high) = (0, legs.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = legs[middle].EndS > timeS ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>Null where the ship was not under way.</summary>
    public ShipState? StateAt(double timeS)
    {
        var index = FirstEndingAfter(timeS);
        return index < Legs.Length && Legs[index].StartS <= timeS ? ShipState.On(Legs[index], timeS) : null;
    }

    /// <summary>
    /// Whether its place at a time is known too poorly to measure a distance by: it lies between reports that are minutes apart,
    /// or between which the ship left the straight line by much of that distance.
    /// </summary>
    public bool IsUnheardAt(double timeS, double distanceM)
    {
        var index = FirstEndingAfter(timeS);
        if (index == Legs.Length || Math.Min(timeS - Legs[index].StartS, Legs[index].EndS - timeS) < FreshReportS)
        {
            return false;
        }

        // A ship that turns evenly strays from the chord by a quarter of what its first course would miss the end by.
        ref readonly var leg = ref Legs[index];
        var strayM = ((leg.Velocity * leg.DurationS) - leg.Displacement).Length / 4;
        return leg.DurationS > LongestStepS || strayM > Math.Max(leg.SpeedMps * FreshReportS / 2, distanceM / 2);
    }

    /// <summary>
    /// A circle that holds the ship throughout a period, and its top reported speed; null if it was not under way.
    /// </summary>
    public (GeoPoint Centre, double RadiusM, double SpeedMps)? ExtentIn(Period period)
    {
        var legs = Legs;
        var first = FirstEndingAfter(period.StartS);
        if (first == legs.Length || legs[first].StartS >= period.EndS)
        {
            return null;
        }

        var plane = legs[first].Plane;
        var low = legs[first].SailedAt(Math.Max(legs[first].StartS, period.StartS));
        var (high, speedMps) = (low, 0.0);
        for (var i = first; i < legs.Length && legs[i].StartS < period.EndS; i++)
        {
            ref readonly var leg = ref legs[i];
            speedMps = Math.Max(speedMps, leg.SpeedMps);
            Include(i == first ? low : plane.ToPlane(leg.Start));
            Include(plane.ToPlane(leg.EndS <= period.EndS ? leg.End : leg.PositionAt(period.EndS)));
        }

        return (plane.ToGeo((low + high) / 2), (high - low).Length / 2, speedMps);

        void Include(PlaneVector point)
        {
            low = new PlaneVector(Math.Min(low.East, point.East), Math.Min(low.North, point.North));
            high = new PlaneVector(Math.Max(high.East, point.East), Math.Max(high.North, point.North));
        }
    }
}
