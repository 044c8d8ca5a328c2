using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>Recorded or simulated tracks, sorted into transits and local trips. It keeps no positions of transits.</summary>
internal sealed class Recording
{
    // Errors of position can carry a ship back over a line that it has just crossed.
    private const double WaverS = 60;

    private Recording(ITrackSource source, Waterway waterway)
    {
        (Waterway, Observed) = (waterway, source.ObservedPeriods);
        var (stations, map) = (new Stations(waterway), new SectorMap(waterway));
        var (log, crossings) = (new MovementLog(map), new List<GateCrossing>());
        Census = new TrafficCensus(map);
        foreach (var batch in Census.Watch(LegStream.Read(source, minSpeedKn: 0).Select(batch => UnderWay(batch, log))))
        {
            crossings.AddRange(GateCrossing.In(batch, stations.Lines));
        }

        var passages = GateRun.Among(Steadied(crossings), stations.ChainageM.Length);
        var movements = log.Movements.ToLookup(movement => movement.Ship.Mmsi);
        var ends = new RunEnds(waterway, stations, map, Observed);
        var runs = passages.Select(run => new EndedRun(
            run, ends.Of(run, movements[run.Ship.Mmsi], atStart: true), ends.Of(run, movements[run.Ship.Mmsi], atStart: false)));
        SeenTransit[] seen = [.. RunSpans.Among(runs, stations, canFade: !source.IsSimulated)
            .Select(each => new SeenTransit(each.Run, each.Span, stations)).OrderBy(ship => (ship.EntryS, ship.Ship.Mmsi))];
        Transits = WithoutCompanions(seen);
        Counted = [.. Transits.Where(transit => WasObserved(transit.MiddleS))];
        var byShip = seen.ToLookup(transit => transit.Ship.Mmsi);
        LocalTrips = [.. log.Movements.SelectMany(movement => LocalTrip.In(movement, [.. byShip[movement.Ship.Mmsi]], map))];
        GateRuns = [.. passages.Select(passage => stations.GatesOf(passage).ToArray())
            .Where(gates => gates.Length > 1).Select(gates => (gates.Min() + 1, gates.Max() + 1))];
    }

    public Waterway Waterway { get; }

    public IReadOnlyList<Period> Observed { get; }

    public double ObservedS => Observed.Sum(period => period.DurationS);

    public double ObservedDays => ObservedS / Units.SecondsPerDay;

    public TrafficCensus Census { get; }

    /// <summary>From end to end or part of the way, in order of entry.</summary>
    public IReadOnlyList<SeenTransit> Transits { get; }

    /// <summary>
    /// Those that passed the middle of their stretch while the receivers worked. Over the time observed, they give unbiased
    /// rates.
    /// </summary>
    public IReadOnlyList<SeenTransit> Counted { get; }

    public IReadOnlyList<LocalTrip> LocalTrips { get; }

    /// <summary>The lowest and highest gate of every run through two or more.</summary>
    public IReadOnlyList<(int FirstGate, int LastGate)> GateRuns { get; }

    /// <summary>Reads the source once.</summary>
    public static Recording Of(ITrackSource source, Waterway waterway) => new(source, waterway);

    public bool WasObserved(double timeS) => Observed.Any(period => period.Contains(timeS));

    /// <summary>Those that join at one direction's end of the waterway.</summary>
    public List<SeenTransit> Entering(Direction direction) =>
        [.. Transits.Where(ship => ship.Direction == direction && ship.EntersAtEnd)];

    /// <summary>The times between successive entries from one end, where no outage lies between them.</summary>
    public IEnumerable<Period> Headways(IEnumerable<SeenTransit> oneWay) => oneWay.Zip(oneWay.Skip(1))
        .Where(pair => pair.First.IsEntryTimed && pair.Second.IsEntryTimed)
        .Select(pair => new Period(pair.First.EntryS, pair.Second.EntryS))
        .Where(gap => Observed.Any(period => period.Contains(gap.StartS) && period.Contains(gap.EndS)));

    // Of ships that move as one, the longest stands for all.
    private static List<SeenTransit> WithoutCompanions(SeenTransit[] inOrder)
    {
        List<SeenTransit> kept = [];
        foreach (var ship in inOrder)
        {
            var recent = Math.Max(0, kept.Count - 3);
            if (kept.FindIndex(recent, ship.MovesAsOneWith) is >= 0 and var index)
            {
                kept[index] = ship.Ship.LengthM > kept[index].Ship.LengthM ? ship : kept[index];
            }
            else
            {
                kept.Add(ship);
            }
        }

        return [.. kept.OrderBy(ship => ship.EntryS)];
    }

    private static LegBatch UnderWay(LegBatch batch, MovementLog log)
    {
        static bool IsUnderWay(Leg leg) => leg.SpeedMps >= LegStream.DefaultMinSpeedKn * Units.MetresPerSecondPerKnot;
        foreach (var (_, ship, legs) in batch.Ships.OrderBy(track => track.Legs[0].StartS))
        {
            foreach (ref readonly var leg in legs.AsSpan())
            {
                log.Add(ship, leg, IsUnderWay(leg));
            }
        }

        var moving = batch.Ships.Select(ship =>
            Array.TrueForAll(ship.Legs, IsUnderWay) ? ship : ship with { Legs = Array.FindAll(ship.Legs, IsUnderWay) });
        return batch with { Ships = [.. moving.Where(ship => ship.Legs.Length > 0)] };
    }

    private static List<GateCrossing> Steadied(List<GateCrossing> crossings)
    {
        var kept = new List<GateCrossing>(crossings.Count);
        foreach (var next in crossings.OrderBy(crossing => (crossing.Ship.Mmsi, crossing.TimeS)))
        {
            if (kept is [.., var last] && (last.Ship.Mmsi, last.Gate) == (next.Ship.Mmsi, next.Gate)
                && last.Direction != next.Direction && next.TimeS - last.TimeS < WaverS)
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else
            {
                kept.Add(next);
            }
        }

        return kept;
    }
}
