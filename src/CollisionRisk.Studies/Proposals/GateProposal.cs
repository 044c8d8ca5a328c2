using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using static System.FormattableString;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Proposals;

/// <summary>Gates along the route that recorded ships take.</summary>
internal sealed class GateProposal
{
    public const int Readings = 2;

    private const int MostTrips = 1000;
    private const int MostPoints = 60_000;
    private const int FewTransits = 10;
    private const double NotableShare = 0.05;
    private const string SparseHint = "If ships report less often than every 10 minutes, raise --max-gap";

    private readonly Route _route;

    /// <param name="source">Read twice.</param>
    /// <param name="ends">Null for the busiest route.</param>
    /// <param name="keys">Any of a waterway's keys but its gates, such as its name and shoreline.</param>
    public GateProposal(ITrackSource source, (GeoPoint From, GeoPoint To)? ends, YamlMap keys)
    {
        var (near, through) = Sample(source, ends);
        var (from, to) = ends ?? Route.Busiest(near)
            ?? throw new InputException(source.Name, $"no ship in it is under way, so it shows no route. {SparseHint}");
        _route = Route.Between(from, to, through) ?? throw NoRoute(source, from, to, near);
        (Trips, IsBusiest) = (near, ends is null);

        var wakes = near.ConvertAll(trip => new Wake(trip, _route.Plane));
        var stations = Corridor.Of(_route, wakes);
        var gates = GateLayout.Untangled(
            GateSites.Among(stations, wakes).Select(site => new SitedGate(stations[site.Key], site.Value)), _route.Plane);
        if (keys["shoreline"] is not null || keys["chart"] is not null)
        {
            gates = GateLayout.Untangled(GateLayout.ToBanks(gates, _route.Plane, Read(Write(keys, gates))), _route.Plane);
        }

        (Gates, Tree) = (gates, Write(keys, gates));
        Waterway = Read(Tree);
        Counts = new GateCounts(source, Waterway);
        RoundShares = SharesRound();
    }

    public IReadOnlyList<SitedGate> Gates { get; }

    /// <summary>As a waterway file has it, less its format.</summary>
    public YamlMap Tree { get; }

    public Waterway Waterway { get; }

    public GateCounts Counts { get; }

    public bool IsBusiest { get; }

    /// <summary>Some of the traffic near the route, for a map.</summary>
    public IReadOnlyList<Trip> Trips { get; }

    /// <summary>By gate: of the route's ships that were heard abreast of it, the share that passed beyond its ends.</summary>
    public IReadOnlyList<double> RoundShares { get; }

    public int Transits => Counts.Transits.Forward + Counts.Transits.Reverse;

    public IEnumerable<string> Warnings
    {
        get
        {
            if (RoundShares.Index().Where(each => each.Item >= NotableShare).ToList() is [_, ..] bypassed)
            {
                yield return "Some of the route's ships go round a gate, by a side channel or another line: "
                    + string.Join(", ", bypassed.Select(each => Invariant($"{100 * each.Item:0}% at gate {each.Index + 1}")))
                    + ". Widen or move it with 'draw' if they belong to the waterway.";
            }

            if (Transits < FewTransits)
            {
                yield return $"The gates are uncertain, since few ships pass from end to end ({Transits}). {SparseHint}.";
            }

            if ((Tree["shoreline"] ?? Tree["chart"]) is not null
                && Gates.Index().Where(each => each.Item.Banks < 2).ToList() is [_, ..] open)
            {
                yield return "Gates with an end in open water, since no bank is in reach or they would cross there: "
                    + string.Join(", ", open.Select(each => each.Index + 1)) + ".";
            }

            foreach (var note in Waterway.Chart?.Notes ?? [])
            {
                yield return note;
            }
        }
    }

    private static (List<Trip> Near, List<Trip> Through) Sample(ITrackSource source, (GeoPoint From, GeoPoint To)? ends)
    {
        var (near, through, far) = (new TripSample(MostTrips, MostPoints),
            new TripSample(MostTrips / 2, MostPoints), new TripSample(MostTrips, MostPoints));
        var plane = ends is var (one, other) ? Route.PlaneBetween(one, other) : default;
        var (from, to) = (plane.ToPlane(ends?.From ?? default), plane.ToPlane(ends?.To ?? default));
        foreach (var trip in Trip.In(source))
        {
            var wake = ends is null ? null : new Wake(trip, plane);
            (wake is null || wake.NearestTo(default).DistanceM < (to - from).Length ? near : far).Add(trip);
            if (wake is not null && Route.Joins(wake, from, to))
            {
                through.Add(trip);
            }
        }

        // Traffic that is all far off is kept to say where it is.
        return ([.. near.Trips.Any() ? near.Trips : far.Trips], [.. ends is null ? near.Trips : through.Trips]);
    }

    private static InputException NoRoute(ITrackSource source, GeoPoint from, GeoPoint to, List<Trip> trips)
    {
        var places = trips.SelectMany(trip => trip.Pieces).SelectMany(piece => piece).ToList();
        string Nearest(GeoPoint point) => places.MinBy(place => LocalPlane.Displacement(place, point).Length) is var place
            ? Invariant(
                $"{LocalPlane.Displacement(place, point).Length / 1000:N1} km off, at {place.LatDeg:F4},{place.LonDeg:F4}")
            : "";
        return new InputException(source.Name, "no ship in it sails between the two points. "
            + (places.Count == 0 ? "" : $"The nearest traffic to --from is {Nearest(from)}, and to --to {Nearest(to)}. ")
            + $"Give each as LAT,LON, or leave both out for the busiest route. {SparseHint}");
    }

    private static Waterway Read(YamlMap tree) => WaterwayFields.Waterway.ReadOrThrow(tree);

    private YamlMap Write(YamlMap keys, List<SitedGate> gates)
    {
        var course = gates[^1].Station.Middle - gates[0].Station.Middle;
        string[] names = Math.Abs(course.North) >= Math.Abs(course.East)
            ? ["northbound", "southbound"]
            : ["eastbound", "westbound"];
        var isFirstForward = (names[0] == "northbound" ? course.North : course.East) > 0;
        YamlNode Written(SitedGate gate) => GateFile.ToNode(
            keys.Place with { Comment = $"fitted: {Fields.NameOf(gate.Purpose)}" }, gate.On(_route.Plane));
        return keys.With("directions", List(Text(names[isFirstForward ? 0 : 1]), Text(names[isFirstForward ? 1 : 0])))
            .With("gates", List(gates.Select(Written)));
    }

    // A ship went round a gate if it passed gates before and after it, and was heard all the way between. One alone is no
    // channel.
    private double[] SharesRound()
    {
        var (through, round) = (new int[Gates.Count], new int[Gates.Count]);
        foreach (var wake in _route.Through)
        {
            int[] passed = [.. Enumerable.Range(0, Gates.Count).Where(index => Gates[index].IsPassedBy(wake))];
            Array.ForEach(passed, index => through[index]++);
            double Along(int index) => wake.NearestTo(Gates[index].Station.Middle).Along;
            foreach (var missed in passed.Zip(passed.Skip(1))
                .Where(pair => pair.Second > pair.First + 1 && wake.UnheardM(Along(pair.First), Along(pair.Second)) == 0)
                .SelectMany(pair => Enumerable.Range(pair.First + 1, pair.Second - pair.First - 1)))
            {
                round[missed]++;
            }

            // At an end, it passed abreast.
            foreach (var end in ((int[])[0, Gates.Count - 1]).Except(passed).Where(_ => passed.Length > 0))
            {
                round[end] += wake.CutAt(
                    Gates[end].Station.Middle, Gates[end].Station.Ahead, Route.ReachShare * Waterway.LengthM) is null ? 0 : 1;
            }
        }

        return [.. round.Zip(through, (missing, passing) => missing > 1 ? (double)missing / (missing + passing) : 0)];
    }
}
