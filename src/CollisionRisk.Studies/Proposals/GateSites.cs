using CollisionRisk.Domain.Geometry;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Studies.Proposals;

/// <summary>Why a gate stands where it does, from the weightiest reason.</summary>
internal enum GatePurpose
{
    End,
    Junction,
    Bend,
    Reach,
}

/// <summary>Chooses the stations that become gates.</summary>
internal static class GateSites
{
    // The centreline may stray from the traffic's by this share of the lanes' half width.
    private const double StrayShare = 0.3;
    private const double LongestShare = 0.25;
    private const int LeastApart = 3;

    // Of the ships that sail the whole route, so many must join or leave it at one place.
    private const double JunctionShare = 0.15;
    private const int LeastJoining = 3;

    /// <param name="stations">Along the route.</param>
    /// <param name="near">All traffic there.</param>
    public static SortedList<int, GatePurpose> Among(Station[] stations, IReadOnlyList<Wake> near)
    {
        var sites = new SortedList<int, GatePurpose> { [0] = GatePurpose.End, [stations.Length - 1] = GatePurpose.End };
        var mostShips = stations.Max(station => station.Ships);

        // Few ships are counted where reception is poor, and just past a sharp corner, where a lane runs along the section.
        bool IsFree(int index) =>
            sites.Keys.All(site => Math.Abs(site - index) >= LeastApart) && 3 * stations[index].Ships >= mostShips
            && Nearby(stations, index, LeastApart).All(other => stations[index].Ships >= 0.85 * other.Ships);
        foreach (var junction in Junctions(stations, near).Where(IsFree))
        {
            sites[junction] = GatePurpose.Junction;
        }

        var toleranceM = StrayShare * stations.Select(station => station.HalfWidthM).Median();
        for (var sector = 0; sector < sites.Count - 1;)
        {
            var (first, last) = (sites.Keys[sector], sites.Keys[sector + 1]);
            var chord = stations[last].Middle - stations[first].Middle;
            double OffM(int index) => Math.Abs(chord.Cross(stations[index].Middle - stations[first].Middle)) / chord.Length;
            var free = Enumerable.Range(first, last - first).Where(IsFree).ToList();
            if (free.Exists(index => OffM(index) > toleranceM))
            {
                sites[free.MaxBy(OffM)] = GatePurpose.Bend;
            }
            else if (free.Count > 0 && last - first > LongestShare * stations.Length)
            {
                sites[free.MinBy(index => Math.Abs((2 * index) - first - last))] = GatePurpose.Reach;
            }
            else
            {
                sector++;
            }
        }

        return sites;
    }

    // Where ships that have followed the route sail off from it, or onto it; the busiest first.
    private static IEnumerable<int> Junctions(Station[] stations, IReadOnlyList<Wake> near)
    {
        var (turning, through) = (new int[stations.Length], 0);
        foreach (var wake in near)
        {
            bool Follows(Station station) => wake.CutAt(station.Middle, station.Ahead, station.HalfWidthM) is not null;
            var (first, last) = (Array.FindIndex(stations, Follows), Array.FindLastIndex(stations, Follows));
            through += last - first > 0.8 * stations.Length ? 1 : 0;
            if (last - first < 2 * LeastApart)
            {
                continue;
            }

            foreach (var (site, other) in (ReadOnlySpan<(int, int)>)[(first, last), (last, first)])
            {
                // A ship that stops or fades on the route has not left it.
                var end = wake.Points[wake.NearestTo(stations[site].Middle).Along < wake.NearestTo(stations[other].Middle).Along
                    ? 0
                    : ^1];
                turning[site] += IsOff(end, stations) ? 1 : 0;
            }
        }

        int Around(int index) => Nearby(turning, index, LeastApart).Sum();
        return Enumerable.Range(0, stations.Length).Where(index =>
                Around(index) >= Math.Max(LeastJoining, JunctionShare * through) && turning[index] > 0
                && Nearby(turning, index, 2 * LeastApart).Max() == turning[index])
            .OrderByDescending(Around);
    }

    private static T[] Nearby<T>(T[] items, int index, int reach) =>
        items[Math.Max(0, index - reach)..Math.Min(items.Length, index + reach + 1)];

    private static bool IsOff(PlaneVector place, Station[] stations) => stations.All(station =>
        (place - station.Middle).Length > (2 * station.HalfWidthM) + (stations[1].Middle - stations[0].Middle).Length);
}
