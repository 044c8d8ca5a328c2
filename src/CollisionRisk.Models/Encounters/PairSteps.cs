using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>Walks through the steps of a period in which two ships are both under way and both sail straight.</summary>
internal sealed class PairSteps(Voyage a, Voyage b, Period period)
{
    private int _indexA = a.FirstEndingAfter(period.StartS);
    private int _indexB = b.FirstEndingAfter(period.StartS);

    public SizedShip ShipA => a.Ship;

    public SizedShip ShipB => b.Ship;

    public ref readonly Leg LegA => ref a.Legs[_indexA];

    public ref readonly Leg LegB => ref b.Legs[_indexB];

    public double StartS { get; private set; }

    public double EndS { get; private set; } = period.StartS;

    public double DurationS => EndS - StartS;

    /// <summary>From A to B at the start of the step.</summary>
    public PlaneVector Offset { get; private set; }

    /// <summary>How the offset really changes, each second of the step.</summary>
    public PlaneVector OffsetRate { get; private set; }

    /// <summary>B's velocity less A's, as their bridges would have read them.</summary>
    public PlaneVector RelativeVelocity => LegB.Velocity - LegA.Velocity;

    public bool MoveNext()
    {
        var timeS = EndS;
        while (timeS < period.EndS && _indexA < a.Legs.Length && _indexB < b.Legs.Length)
        {
            if (LegA.EndS <= timeS)
            {
                _indexA++;
            }
            else if (LegB.EndS <= timeS)
            {
                _indexB++;
            }
            else if (Math.Max(LegA.StartS, LegB.StartS) is var bothS && bothS > timeS)
            {
                timeS = bothS;
            }
            else
            {
                (StartS, EndS) = (timeS, Math.Min(period.EndS, Math.Min(LegA.EndS, LegB.EndS)));
                Offset = LegA.Plane.ToPlane(LegB.PositionAt(timeS)) - LegA.SailedAt(timeS);
                OffsetRate = (LegB.Displacement / LegB.DurationS) - (LegA.Displacement / LegA.DurationS);
                return true;
            }
        }

        return false;
    }

    /// <summary>The seconds into this step that the ships spend within a distance of each other.</summary>
    public Period? TimeWithin(double radiusM) => ClosestApproach.TimeInside(Offset, OffsetRate, radiusM, DurationS);

    public PairState StateAfter(double seconds) =>
        new(StartS + seconds, ShipState.On(LegA, StartS + seconds), ShipState.On(LegB, StartS + seconds));
}
