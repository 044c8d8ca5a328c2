using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>A straight piece of a hazard's outline.</summary>
internal readonly record struct Edge(PlaneVector From, PlaneVector To, bool IsStructure = false)
{
    /// <summary>How far a disc goes along a unit course before it touches this edge; infinite if it never does.</summary>
    public double ContactAfterM(PlaneVector start, PlaneVector course, double radiusM)
    {
        var (fromAsideM, toAsideM) = (course.Cross(From - start), course.Cross(To - start));
        if ((fromAsideM > radiusM && toAsideM > radiusM) || (fromAsideM < -radiusM && toAsideM < -radiusM))
        {
            return double.PositiveInfinity;
        }

        // The disc touches along one span of its course, which begins and ends at an end of the edge or square to it.
        var (fromAheadM, toAheadM) = (course.Dot(From - start), course.Dot(To - start));
        var (firstM, lastM) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var (aheadM, asideM) in (ReadOnlySpan<(double, double)>)[(fromAheadM, fromAsideM), (toAheadM, toAsideM)])
        {
            if (Math.Abs(asideM) <= radiusM)
            {
                var halfChordM = Math.Sqrt((radiusM * radiusM) - (asideM * asideM));
                (firstM, lastM) = (Math.Min(firstM, aheadM - halfChordM), Math.Max(lastM, aheadM + halfChordM));
            }
        }

        var (runM, riseM) = (toAheadM - fromAheadM, toAsideM - fromAsideM);
        var reach = radiusM / Math.Sqrt((runM * runM) + (riseM * riseM));
        foreach (var side in (ReadOnlySpan<double>)[reach, -reach])
        {
            if (((side * runM) - fromAsideM) / riseM is >= 0 and <= 1 and var share)
            {
                var atM = fromAheadM + (share * runM) + (side * riseM);
                (firstM, lastM) = (Math.Min(firstM, atM), Math.Max(lastM, atM));
            }
        }

        return lastM >= 0 ? Math.Max(firstM, 0) : double.PositiveInfinity;
    }
}
