using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Traffic;

/// <summary>The traffic of a waterway, after Altan (2017): who crossed each gate, and who sailed in each sector.</summary>
internal sealed record TrafficSurvey(
    SectorMap Sectors,
    ObservedDays Days,
    TrafficCensus Census,
    IReadOnlyList<GateCrossing> Crossings,
    IReadOnlyList<GateRun> Passages,
    IReadOnlyList<SectorVisit> Visits)
{
    private const double PieceM = 25;

    // A ship that strays over a sector's edge, or stops, for less than this is still on the same visit.
    private const double LongestBreakS = 120;

    /// <summary>Reads the source once. It keeps a record for each crossing and visit, and no positions.</summary>
    public static TrafficSurvey Of(ITrackSource source, Waterway waterway, double minSpeedKn = LegStream.DefaultMinSpeedKn)
    {
        var map = new SectorMap(waterway);
        var census = new TrafficCensus(map);
        var (found, visits) = (new List<GateCrossing>(), new List<SectorVisit>());
        var latest = new Dictionary<long, SectorVisit>();
        foreach (var batch in census.Watch(LegStream.Read(source, minSpeedKn)))
        {
            found.AddRange(GateCrossing.In(batch, waterway.Centreline));
            foreach (var ship in batch.Ships)
            {
                Follow(ship, map, latest, visits);
            }
        }

        var crossings = GateCrossing.InOrder(found);
        var passages = GateRun.Among(crossings, waterway.Gates.Count);
        var transits = passages.Where(passage => passage.IsTransit)
            .ToLookup(passage => passage.Ship.Mmsi, passage => passage.Period);
        foreach (var visit in visits)
        {
            visit.IsTransit = transits[visit.Ship.Mmsi].Any(transit => transit.Contains((visit.StartS + visit.EndS) / 2));
        }

        return new TrafficSurvey(map, new ObservedDays(source.ObservedPeriods), census, crossings, passages, visits);
    }

    private static void Follow(ShipLegs ship, SectorMap map, Dictionary<long, SectorVisit> latest, List<SectorVisit> visits)
    {
        var visit = latest.GetValueOrDefault(ship.Ship.Mmsi);
        foreach (ref readonly var leg in ship.Legs.AsSpan())
        {
            var (from, to) = (map.Plane.ToPlane(leg.Start), map.Plane.ToPlane(leg.End));
            var pieces = map.IsNear(from, to) ? (int)(leg.Displacement.Length / PieceM) + 1 : 0;
            for (var piece = 0; piece < pieces; piece++)
            {
                var place = from + ((to - from) * ((piece + 0.5) / pieces));
                if (map.SectorOf(place) is not { } sector)
                {
                    continue;
                }

                var part = new Period(
                    leg.StartS + (leg.DurationS * piece / pieces), leg.StartS + (leg.DurationS * (piece + 1) / pieces));
                if (visit is null || visit.Sector != sector || part.StartS - visit.EndS >= LongestBreakS)
                {
                    visits.Add(latest[ship.Ship.Mmsi] = visit = new SectorVisit(ship.Ship, sector, part.StartS));
                }

                visit.Add(leg, part, place, map);
            }
        }
    }
}
