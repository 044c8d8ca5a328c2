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
        var test = new ThroughTest(waterway, stations, map, Observed);
        Transits = [.. passages.Where(passage => test.Passes(passage, movements[passage.Ship.Mmsi]))
            .Select(passage => new SeenTransit(passage, waterway, stations)).OrderBy(transit => transit.EntryS)];
        Counted = [.. Transits.Where(transit => WasObserved(transit.MiddleS))];
        var byShip = Transits.ToLookup(transit => transit.Ship.Mmsi);
        LocalTrips = [.. log.Movements.SelectMany(movement => LocalTrip.In(movement, [.. byShip[movement.Ship.Mmsi]], map))];
        MovingPeriods = log.Movements.ConvertAll(movement => movement.Period);
        int GateOf(GateCrossing crossing) => Array.IndexOf(stations.OfGate, crossing.Gate - 1) + 1;
        GateRuns = [.. passages.Select(passage => passage.Crossings.Select(GateOf).Where(gate => gate > 0).ToArray())
            .Where(gates => gates.Length > 1).Select(gates => (gates.Min(), gates.Max()))];
    }

    public Waterway Waterway { get; }

    public IReadOnlyList<Period> Observed { get; }

    public double ObservedS => Observed.Sum(period => period.DurationS);

    public double ObservedDays => ObservedS / Units.SecondsPerDay;

    public TrafficCensus Census { get; }

    /// <summary>In order of entry.</summary>
    public IReadOnlyList<SeenTransit> Transits { get; }

    /// <summary>
    /// Those that passed the middle while the receivers worked. Over the time observed, they give unbiased rates.
    /// </summary>
    public IReadOnlyList<SeenTransit> Counted { get; }

    public IReadOnlyList<LocalTrip> LocalTrips { get; }

    /// <summary>When each ship was under way in or near the waterway.</summary>
    public IReadOnlyList<Period> MovingPeriods { get; }

    /// <summary>The lowest and highest gate of every run through two or more.</summary>
    public IReadOnlyList<(int FirstGate, int LastGate)> GateRuns { get; }

    /// <summary>Reads the source once.</summary>
    public static Recording Of(ITrackSource source, Waterway waterway) => new(source, waterway);

    public bool WasObserved(double timeS) => Observed.Any(period => period.Contains(timeS));

    /// <summary>The times between successive entries from one end, where no outage lies between them.</summary>
    public IEnumerable<Period> Headways(IEnumerable<SeenTransit> oneWay) => oneWay.Zip(oneWay.Skip(1))
        .Where(pair => pair.First.IsTimed[0] && pair.Second.IsTimed[0])
        .Select(pair => new Period(pair.First.EntryS, pair.Second.EntryS))
        .Where(gap => Observed.Any(period => period.Contains(gap.StartS) && period.Contains(gap.EndS)));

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
