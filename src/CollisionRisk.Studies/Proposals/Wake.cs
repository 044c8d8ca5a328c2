using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Studies.Proposals;

/// <summary>Where a ship crossed a line that is square to a route.</summary>
/// <param name="OffsetM">To starboard of the route.</param>
/// <param name="Course">A unit vector, turned to point along the route.</param>
/// <param name="IsForward">Whether it sailed the route's way.</param>
internal readonly record struct Cut(double OffsetM, PlaneVector Course, bool IsForward);

/// <summary>A trip on a plane. A place along it is a point's index, with a fraction for the way to the next.</summary>
internal sealed class Wake
{
    // Ships that cross the route do not follow it.
    private const double FollowingCosine = 0.5;

    // For each point, whether the ship was heard from the one before.
    private readonly bool[] _isHeard;

    public Wake(Trip trip, LocalPlane plane)
    {
        Trip = trip;
        Points = [.. trip.Pieces.SelectMany(piece => piece).Select(plane.ToPlane)];
        _isHeard = [.. trip.Pieces.SelectMany(piece => piece.Select((_, index) => index > 0))];
    }

    public Trip Trip { get; }

    public PlaneVector[] Points { get; }

    public (double Along, double DistanceM) NearestTo(PlaneVector place)
    {
        var (along, leastSquare) = (0.0, double.PositiveInfinity);
        for (var i = 1; i < Points.Length; i++)
        {
            var (step, toPlace) = (Points[i] - Points[i - 1], place - Points[i - 1]);
            var share = Math.Clamp(toPlace.Dot(step) / Math.Max(step.Dot(step), 1e-9), 0, 1);
            var off = toPlace - (step * share);
            (along, leastSquare) = off.Dot(off) < leastSquare ? (i - 1 + share, off.Dot(off)) : (along, leastSquare);
        }

        return (along, Math.Sqrt(leastSquare));
    }

    /// <summary>Its line between two places along it, from the first to the second.</summary>
    public PlaneVector[] Between(double from, double to) => from > to
        ? [.. Between(to, from).Reverse()]
        : [At(from), .. Points.Where((_, index) => index > from && index < to), At(to)];

    public double UnheardM(double from, double to) => Enumerable.Range(1, Points.Length - 1)
        .Where(i => !_isHeard[i] && i > Math.Min(from, to) && i - 1 < Math.Max(from, to))
        .Sum(i => (Points[i] - Points[i - 1]).Length);

    /// <summary>Its nearest crossing, while it was heard, of the line through a place that is square to a course.</summary>
    public Cut? CutAt(PlaneVector place, PlaneVector ahead, double reachM, double leastCosine = FollowingCosine)
    {
        Cut? nearest = null;
        var before = (Points[0] - place).Dot(ahead);
        for (var i = 1; i < Points.Length; i++)
        {
            var after = (Points[i] - place).Dot(ahead);
            if (before > 0 != after > 0 && _isHeard[i])
            {
                var step = Points[i] - Points[i - 1];
                var offsetM = (Points[i - 1] + (step * (before / (before - after))) - place).Dot(ahead.Starboard);
                if (Math.Abs(offsetM) <= reachM && Math.Abs(after - before) >= leastCosine * step.Length)
                {
                    (nearest, reachM) =
                        (new Cut(offsetM, step / Math.CopySign(step.Length, after - before), after > 0), Math.Abs(offsetM));
                }
            }

            before = after;
        }

        return nearest;
    }

    private PlaneVector At(double along)
    {
        var index = Math.Min((int)along, Points.Length - 2);
        return Points[index] + ((Points[index + 1] - Points[index]) * (along - index));
    }
}
