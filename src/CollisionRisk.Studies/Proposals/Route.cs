using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Studies.Proposals;

/// <summary>The ships that sail between two points, and the most typical of their lines.</summary>
/// <param name="Plane">On which the rest lies.</param>
/// <param name="Line">From the first point to the second.</param>
/// <param name="Through">The trips that pass near both.</param>
internal sealed record Route(LocalPlane Plane, PlaneVector[] Line, IReadOnlyList<Wake> Through)
{
    /// <summary>A ship may pass so far from a point, as a share of the distance to the other.</summary>
    public const double ReachShare = 0.2;

    private const int Candidates = 24;
    private const int Marks = 32;
    private const double LeastReachM = 300;

    public static LocalPlane PlaneBetween(GeoPoint from, GeoPoint to) =>
        new(new LocalPlane(from).ToGeo(LocalPlane.Displacement(from, to) / 2));

    public static bool Joins(Wake wake, PlaneVector from, PlaneVector to) =>
        Math.Max(wake.NearestTo(from).DistanceM, wake.NearestTo(to).DistanceM) <= ReachShare * (to - from).Length;

    /// <summary>Null where no trip joins them.</summary>
    public static Route? Between(GeoPoint one, GeoPoint other, IEnumerable<Trip> trips)
    {
        var plane = PlaneBetween(one, other);
        var (start, end) = (plane.ToPlane(one), plane.ToPlane(other));
        var passing = (
            from trip in trips
            let wake = new Wake(trip, plane)
            where Joins(wake, start, end)
            let first = wake.NearestTo(start)
            let last = wake.NearestTo(end)
            let doubtM = first.DistanceM + last.DistanceM + (wake.UnheardM(first.Along, last.Along) / 4)
            orderby doubtM
            select (Wake: wake, Line: wake.Between(first.Along, last.Along), DoubtM: doubtM, IsForward: first.Along < last.Along,
                MissM: Math.Max(first.DistanceM, last.DistanceM))).ToList();

        // Of those that were heard best and pass nearest, the one that is least far from the others.
        var best = passing.TakeWhile(each => each.DoubtM <= (2 * passing[0].DoubtM) + (2 * LeastReachM)).ToList();
        var marked = best.Where((_, index) => index % (1 + (best.Count / Candidates)) == 0)
            .Select(each => (each.Line, Marks: Polyline.Resampled(each.Line, Marks))).ToList();
        return marked.Count == 0 ? null : new Route(
            plane,
            marked.MinBy(each => marked.Sum(rest => each.Marks.Zip(rest.Marks, (a, b) => (a - b).Length).Sum())).Line,
            [.. passing.GroupBy(each => each.IsForward, each => (each.Wake, each.MissM)).SelectMany(Nearer)]);
    }

    /// <summary>
    /// The two points, on some ship's trip, for which the root of their distance times the summed length of the ships that pass
    /// both is
    /// greatest. Counting ships alone would choose a short ferry crossing. Null where there are no trips.
    /// </summary>
    public static (GeoPoint From, GeoPoint To)? Busiest(IReadOnlyList<Trip> trips)
    {
        // The trips to look along are drawn evenly by their weight.
        var weighed = trips.Select(trip => (Trip: trip, Weight: trip.Ship.LengthM * SpanM(trip)))
            .OrderByDescending(each => each.Weight).ToList();
        var (total, sum) = (weighed.Sum(each => each.Weight), 0.0);
        var spread = weighed.DistinctBy(each => (int)((sum += each.Weight) / total * Candidates)).ToList();
        return trips.Count == 0 ? null : spread.Select(each => BusiestAlong(each.Trip, trips)).MaxBy(each => each.Score).Ends;
    }

    // Ships that miss a point by far more than the rest come from somewhere else.
    private static IEnumerable<Wake> Nearer(IEnumerable<(Wake Wake, double MissM)> oneWay)
    {
        var sorted = oneWay.OrderBy(each => each.MissM).ToList();
        return sorted.TakeWhile((each, i) => i <= sorted.Count / 10 || each.MissM <= (2 * sorted[i - 1].MissM) + LeastReachM)
            .Select(each => each.Wake);
    }

    private static double SpanM(Trip trip) => LocalPlane.Displacement(trip.Pieces[0][0], trip.Pieces[^1][^1]).Length;

    private static (double Score, (GeoPoint, GeoPoint) Ends) BusiestAlong(Trip candidate, IReadOnlyList<Trip> trips)
    {
        var plane = PlaneBetween(candidate.Pieces[0][0], candidate.Pieces[^1][^1]);
        var marks = Polyline.Resampled(new Wake(candidate, plane).Points, Marks + 2);
        var (starboards, reachM) = (Polyline.Starboards(marks), Math.Max(LeastReachM, SpanM(candidate) / 25));
        var lengthsM = new double[Marks + 1, Marks + 1];
        foreach (var trip in trips)
        {
            var wake = new Wake(trip, plane);
            var passed = Enumerable.Range(1, Marks)
                .Where(mark => wake.CutAt(marks[mark], starboards[mark].Starboard * -1, reachM) is not null).ToArray();

            // One ship alone makes no route, however long it is.
            var weight = ReferenceEquals(trip, candidate) ? 1 : trip.Ship.LengthM;
            foreach (var first in passed)
            {
                Array.ForEach(passed, last => lengthsM[first, last] += weight);
            }
        }

        // The root favours the stretch that most of the ships complete over a longer one that some leave.
        var (score, one, other) = (
            from first in Enumerable.Range(1, Marks)
            from last in Enumerable.Range(first, Marks + 1 - first)
            select (lengthsM[first, last] * Math.Sqrt((marks[last] - marks[first]).Length), marks[first], marks[last])).MaxBy(
                each => each.Item1);
        var isNorthOrEast = (other - one).East + (other - one).North > 0;
        return (score, isNorthOrEast ? (plane.ToGeo(one), plane.ToGeo(other)) : (plane.ToGeo(other), plane.ToGeo(one)));
    }
}
