using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Tracks;

/// <summary>Trips on the local routes. They have the rates that the risk model uses, but are drawn apart from it.</summary>
internal sealed class LocalTracks
{
    public const long FirstMmsi = 600_000_000;

    // Identities are reused, as real boats make many trips.
    private const int BoatsPerLine = 500;

    private readonly LocalPlane _plane;
    private readonly List<IEnumerator<Track>> _lines;

    public LocalTracks(ScenarioSettings scenario, int replication)
    {
        _plane = scenario.Waterway.Centreline.Plane;
        var random = RandomStream.For(scenario.Run.Seed, replication).Branch("local tracks");
        var routes = scenario.LocalTraffic.Routes;
        _lines = [.. Enumerable.Range(0, 2 * routes.Count)
            .Select(line => Trips(scenario, routes[line / 2], line, random.Branch(routes[line / 2].Name).Branch(line % 2)))
            .Select(trips => trips.GetEnumerator())
            .Where(trips => trips.MoveNext())];
    }

    /// <summary>The trips not yet given that start before a time.</summary>
    public List<Track> StartingBefore(double timeS)
    {
        List<Track> tracks = [];
        _lines.RemoveAll(trips =>
        {
            var hasMore = true;
            for (; hasMore && trips.Current.Points[0].TimeS < timeS; hasMore = trips.MoveNext())
            {
                tracks.Add(trips.Current);
            }

            return !hasMore;
        });
        return tracks;
    }

    private IEnumerable<Track> Trips(ScenarioSettings scenario, LocalRoute route, int line, RandomStream random)
    {
        var corners = (line % 2 == 0 ? route.Points : route.Points.Reverse()).Select(_plane.ToPlane).ToArray();
        var perS = scenario.LocalTraffic.Factor * route.TripsPerDay / 2 / Units.SecondsPerDay;
        var clock = new WallClock(scenario.Waterway.TimeZone);
        var starts = RenewalTimes.In(
            scenario.Run.Measured, perS, Variate.Exponential(1), new(null, route.ByHour), clock, random.Branch("starts"));
        var starboards = Polyline.Starboards(corners);
        long trip = 0;
        foreach (var startS in starts)
        {
            var boat = new VesselParticulars(
                FirstMmsi + (line * BoatsPerLine) + (trip % BoatsPerLine), "SIMULATED LOCAL",
                route.IsFerry ? 60 : 37, route.LengthM, route.BeamM);
            var shiftM = route.KeepRightM + (route.ScatterM * random.NextNormal());
            PlaneVector[] own = [.. corners.Zip(starboards, (corner, starboard) => corner + (starboard * shiftM))];
            var id = (2 * ((trip++ * 2 * scenario.LocalTraffic.Routes.Count) + line)) + 1;
            yield return new Track(id, boat, [.. Points(own, Math.Floor(startS), route.SpeedMps)]);
        }
    }

    private IEnumerable<TrackPoint> Points(PlaneVector[] corners, double startS, double speedMps)
    {
        var (timeS, legStartS) = (startS, startS);
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            var legS = (to - from).Length / speedMps;
            for (; timeS <= legStartS + legS; timeS += SimulatedTracks.StepS)
            {
                var velocityMps = (to - from) / legS;
                yield return ShipTracks.PointOf(_plane, timeS, from + (velocityMps * (timeS - legStartS)), velocityMps);
            }

            legStartS += legS;
        }

        if (legStartS > timeS - SimulatedTracks.StepS + ShipTracks.LeastStepS)
        {
            var last = corners[^1] - corners[^2];
            yield return ShipTracks.PointOf(_plane, legStartS, corners[^1], last * (speedMps / last.Length));
        }
    }
}
