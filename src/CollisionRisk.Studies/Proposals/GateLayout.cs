using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Physical.Hazards;
using CollisionRisk.Scenarios.Waterways;

namespace CollisionRisk.Studies.Proposals;

/// <param name="Station">Where it stands.</param>
/// <param name="Purpose">Why.</param>
internal sealed record SitedGate(Station Station, GatePurpose Purpose)
{
    // About a metre.
    private const int Decimals = 5;

    /// <summary>From the station's middle to its end on that side.</summary>
    public double PortM { get; init; } = Station.HalfWidthM;

    public double StarboardM { get; init; } = Station.HalfWidthM;

    /// <summary>How many of its two ends reach a bank.</summary>
    public int Banks { get; init; }

    public bool IsPassedBy(Wake wake) => wake.CutAt(
        Station.Middle + (Station.Ahead.Starboard * ((StarboardM - PortM) / 2)), Station.Ahead,
        (StarboardM + PortM) / 2, leastCosine: 0) is not null;

    public Gate On(LocalPlane plane)
    {
        GeoPoint End(double offsetM) => plane.ToGeo(Station.Middle + (Station.Ahead.Starboard * offsetM)) is var (latDeg, lonDeg)
            ? new GeoPoint(Math.Round(latDeg, Decimals), Math.Round(lonDeg, Decimals))
            : default;
        return new Gate(End(-PortM), End(StarboardM));
    }
}

/// <summary>Gives gates their ends.</summary>
internal static class GateLayout
{
    // A bank that is further from the lanes than this does not bound them.
    private const double BankReachM = 1500;
    private const double BankDepthM = 0.5;
    private const double LeastHalfM = 5;

    /// <summary>Moves each end to the first land or drying ground beyond the lanes, where there is some in reach.</summary>
    public static List<SitedGate> ToBanks(List<SitedGate> gates, LocalPlane plane, Waterway ground)
    {
        var hazards = new HazardMap(ground).For(BankDepthM);
        double? BankM(Station station, int side, double laneM)
        {
            PlaneVector At(double offsetM) =>
                ground.Centreline.Plane.ToPlane(plane.ToGeo(station.Middle + (station.Ahead.Starboard * (side * offsetM))));

            // A coarse shoreline may put the lanes' edge on land.
            var fromM = hazards.At(At(laneM)) is null ? laneM : 0;
            var course = At(1) - At(0);
            return hazards.At(At(fromM)) is null
                && hazards.FirstAlong(At(fromM), course / course.Length, Math.Max(BankReachM, 2 * laneM), 0) is { } bank
                ? Math.Max(LeastHalfM, fromM + (bank.AfterM / course.Length))
                : null;
        }

        return gates.ConvertAll(gate =>
        {
            var (portM, starboardM) =
                (BankM(gate.Station, -1, gate.Station.PortM), BankM(gate.Station, 1, gate.Station.StarboardM));
            return gate with
            {
                PortM = portM ?? gate.PortM,
                StarboardM = starboardM ?? gate.StarboardM,
                Banks = (portM is null ? 0 : 1) + (starboardM is null ? 0 : 1),
            };
        });
    }

    /// <summary>
    /// Shortens gates that cross outside the lanes, and merges or drops those that still cannot both stand. Not even a
    /// neighbour's line may cut a gate: the lines between the two would sweep backwards, and ships would pass them out of order.
    /// </summary>
    public static List<SitedGate> Untangled(IEnumerable<SitedGate> sited, LocalPlane plane)
    {
        List<SitedGate> gates = [.. sited];
        while (true)
        {
            var tried = Shortened(gates);
            var faults = Enumerable.Range(1, tried.Count - 1)
                .Where(later => (Meeting(tried[later], tried[later - 1]) ?? Meeting(tried[later - 1], tried[later])) is not null)
                .Concat(GateChecks.Problems(tried.ConvertAll(gate => gate.On(plane))).Select(problem => problem.Index));
            if (gates.Count == 2 || faults.ToList() is not [var index, ..])
            {
                return tried;
            }

            if (index > 1 && index < gates.Count - 1 && Merged(gates[index - 1], gates[index]) is { } merged)
            {
                gates = [.. gates[..(index - 1)], merged, .. gates[(index + 1)..]];
                continue;
            }

            var lesser = index > 0 && gates[index - 1].Purpose > gates[index].Purpose ? index - 1 : index;
            gates.RemoveAt(Math.Clamp(lesser, 1, gates.Count - 2));
        }
    }

    // Two gates close on either side of a corner give way to one that halves it.
    private static SitedGate? Merged(SitedGate one, SitedGate other)
    {
        var (first, second) = (one.Station, other.Station);
        var (apartM, ahead) = ((second.Middle - first.Middle).Length, first.Ahead + second.Ahead);
        var reachM = Math.Max(Math.Max(first.PortM, first.StarboardM), Math.Max(second.PortM, second.StarboardM)) + (apartM / 2);
        return apartM < 2 * (first.HalfWidthM + second.HalfWidthM) && ahead.Length > 1
            ? new SitedGate(
                new Station((first.Middle + second.Middle) / 2, ahead / ahead.Length, reachM, reachM, first.Ships),
                GatePurpose.Bend)
            : null;
    }

    private static List<SitedGate> Shortened(List<SitedGate> gates) =>
    [
        .. gates.Select((gate, index) => gates.Index().Where(other => other.Index != index).Aggregate(gate, (shortened, other) =>
            Meeting(shortened, other.Item) is { } atM
                && (Math.Abs(other.Index - index) == 1 || Meeting(other.Item, gate) is not null)
                ? ShortOf(shortened, atM)
                : shortened)),
    ];

    // The offset along one gate at which the other's line cuts it.
    private static double? Meeting(SitedGate gate, SitedGate other)
    {
        var (here, there) = (gate.Station, other.Station);
        var offsetM = (there.Middle - here.Middle).Dot(there.Ahead) / here.Ahead.Starboard.Dot(there.Ahead);
        return offsetM >= -gate.PortM && offsetM <= gate.StarboardM ? offsetM : null;
    }

    private static SitedGate ShortOf(SitedGate gate, double offsetM) => (0.9 * offsetM) switch
    {
        var endM when endM > gate.Station.StarboardM => gate with { StarboardM = endM, Banks = Math.Min(gate.Banks, 1) },
        var endM when -endM > gate.Station.PortM => gate with { PortM = -endM, Banks = Math.Min(gate.Banks, 1) },
        _ => gate,
    };
}
