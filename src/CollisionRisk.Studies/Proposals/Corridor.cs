using CollisionRisk.Domain.Geometry;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Studies.Proposals;

/// <summary>A cross-section of a route's traffic.</summary>
/// <param name="Middle">Halfway between the lanes.</param>
/// <param name="Ahead">The ships' mean course, as a unit vector.</param>
/// <param name="PortM">How far the lanes reach from the middle on that side.</param>
/// <param name="StarboardM">The same.</param>
/// <param name="Ships">How many were seen in the lanes here.</param>
internal sealed record Station(PlaneVector Middle, PlaneVector Ahead, double PortM, double StarboardM, int Ships)
{
    private const double MarginM = 60;

    /// <summary>Of a gate that holds the lanes with room to spare.</summary>
    public double HalfWidthM => (1.2 * Math.Max(PortM, StarboardM)) + MarginM;
}

/// <summary>Measures a route's lanes at stations all along it.</summary>
internal static class Corridor
{
    private const int MostStations = 160;
    private const double LeastStepM = 40;

    // Ships beyond a stretch of empty water this wide, and three times as wide as the lane's busier half, are in another channel.
    private const double LeastGapM = 250;
    private const double StrayShare = 0.015;

    // Other traffic that runs beside the lanes and this near, such as barges, is held by the gates too.
    private const double BesideM = 150;
    private const double BesideCosine = 0.95;
    private const double BesideShare = 0.05;

    /// <param name="route">Its ships set the line.</param>
    /// <param name="near">All traffic there.</param>
    public static Station[] Of(Route route, IReadOnlyList<Wake> near)
    {
        var (line, reachM) = (route.Line, Route.ReachShare * Polyline.LengthM(route.Line));
        var count = Math.Clamp((int)(Polyline.LengthM(line) / LeastStepM), 5, MostStations);
        Station[] Along(PlaneVector[] middles)
        {
            var places = Polyline.Resampled(middles, count);
            return [.. places.Select((place, i) =>
                Measure(route.Through, place, Unit(places[Math.Min(i + 2, count - 1)] - places[Math.Max(i - 2, 0)]), reachM))];
        }

        // The first line is one ship's, in one lane. The second lies between the lanes.
        var stations = Along(line);
        stations = Along([.. stations.Select((station, i) => i == 0 || i == count - 1
            ? station.Middle
            : (stations[i - 1].Middle + station.Middle + stations[i + 1].Middle) / 3)]);
        return Array.ConvertAll(stations, station => Widened(station, near));
    }

    private static Station Widened(Station station, IReadOnlyList<Wake> near)
    {
        var reachM = Math.Max(station.PortM, station.StarboardM) + BesideM;
        var offsetsM = near.Select(wake => wake.CutAt(station.Middle, station.Ahead, reachM)).OfType<Cut>()
            .Where(cut => cut.Course.Dot(station.Ahead) > BesideCosine && cut.OffsetM > -station.PortM - BesideM
                && cut.OffsetM < station.StarboardM + BesideM)
            .Select(cut => cut.OffsetM).Append(0).ToArray();
        return station with
        {
            PortM = Math.Max(station.PortM, -offsetsM.Quantile(BesideShare)),
            StarboardM = Math.Max(station.StarboardM, offsetsM.Quantile(1 - BesideShare)),
        };
    }

    private static Station Measure(IReadOnlyList<Wake> wakes, PlaneVector place, PlaneVector ahead, double reachM)
    {
        Cut[][] LanesAt(PlaneVector course) =>
            [.. wakes.Select(wake => wake.CutAt(place, course, reachM)).OfType<Cut>().GroupBy(cut => cut.IsForward).Select(Lane)];
        var courses = LanesAt(ahead).SelectMany(lane => lane).Select(cut => cut.Course).ToList();
        ahead = courses.Count == 0 ? ahead : Unit(courses.Aggregate((sum, course) => sum + course));
        var lanes = LanesAt(ahead);
        if (lanes.Length == 0)
        {
            return new Station(place, ahead, 0, 0, 0);
        }

        // A few strays the other way are no lane.
        var most = lanes.Max(lane => lane.Length);
        var middleM = lanes.Where(lane => 10 * lane.Length >= most).Average(lane => lane[lane.Length / 2].OffsetM);
        var offsetsM = lanes.SelectMany(lane => lane).Select(cut => cut.OffsetM - middleM).ToArray();
        return new Station(
            place + (ahead.Starboard * middleM), ahead, -offsetsM.Quantile(StrayShare),
            offsetsM.Quantile(1 - StrayShare), offsetsM.Length);
    }

    // One direction's crossings in its main channel, from port to starboard.
    private static Cut[] Lane(IEnumerable<Cut> crossings)
    {
        Cut[] cuts = [.. crossings.OrderBy(cut => cut.OffsetM)];
        var half = (cuts.Length - 1) / 2;
        var first = Enumerable.Range(0, cuts.Length - half).MinBy(i => cuts[i + half].OffsetM - cuts[i].OffsetM);
        var last = first + half;
        var gapM = Math.Max(LeastGapM, 3 * (cuts[last].OffsetM - cuts[first].OffsetM));
        while (first > 0 && cuts[first].OffsetM - cuts[first - 1].OffsetM <= gapM)
        {
            first--;
        }

        while (last < cuts.Length - 1 && cuts[last + 1].OffsetM - cuts[last].OffsetM <= gapM)
        {
            last++;
        }

        return cuts[first..(last + 1)];
    }

    private static PlaneVector Unit(PlaneVector vector) => vector / Math.Max(vector.Length, 1e-9);
}
