using CollisionRisk.Domain;

namespace CollisionRisk.Models.Traffic;

/// <summary>Who was under way, and where. It tells "no risk was found" from "nothing was seen".</summary>
internal sealed class TrafficCensus(SectorMap? sectors)
{
    // Finer than any sector, so that a long leg cannot step over one.
    private const double SampleM = 100;

    private readonly Dictionary<long, bool> _isSizeEstimated = [];
    private readonly HashSet<int> _sailedSectors = [];

    public int Ships => _isSizeEstimated.Count;

    public int ShipsWithEstimatedSize => _isSizeEstimated.Values.Count(isEstimated => isEstimated);

    public double EstimatedSizeShare => Ships == 0 ? 0 : (double)ShipsWithEstimatedSize / Ships;

    public bool HasTrafficInSectors => _sailedSectors.Count > 0;

    /// <summary>Tugs, tows and pilot boats under way that a search passed over. They are not among <see cref="Ships"/>.</summary>
    public HashSet<long> ServiceCraftLeftOut { get; } = [];

    /// <summary>Ships that moved as one, whose nearness a search did not count.</summary>
    public HashSet<(long, long)> CoupledPairs { get; } = [];

    public bool Includes(long mmsi) => _isSizeEstimated.ContainsKey(mmsi);

    public bool HasTrafficIn(int sector) => _sailedSectors.Contains(sector);

    /// <summary>Passes the batches on, and counts them as they go by.</summary>
    public IEnumerable<LegBatch> Watch(IEnumerable<LegBatch> batches)
    {
        foreach (var batch in batches)
        {
            foreach (var ship in batch.Ships)
            {
                Count(ship);
            }

            yield return batch;
        }
    }

    /// <summary>Refuses a source in which nothing moves, since any figure from it would read as zero risk.</summary>
    public void RequireTraffic(string sourceName, double minSpeedKn)
    {
        if (Ships == 0)
        {
            throw new InputException(sourceName, FormattableString.Invariant(
                $"no ship is under way at {minSpeedKn} kn or more, so there is no traffic to measure. This is not zero risk.")
                + (ServiceCraftLeftOut.Count > 0 ? " Tugs and pilot boats are; --include-service-craft counts them." : ""));
        }
    }

    private void Count(ShipLegs ship)
    {
        var mmsi = ship.Ship.Mmsi;
        _isSizeEstimated[mmsi] = ship.Ship.IsSizeEstimated || _isSizeEstimated.GetValueOrDefault(mmsi);
        for (var i = 0; i < ship.Legs.Length && _sailedSectors.Count < sectors?.Count; i++)
        {
            MarkSectors(sectors, ship.Legs[i]);
        }
    }

    private void MarkSectors(SectorMap map, in Leg leg)
    {
        var (from, to) = (map.Plane.ToPlane(leg.Start), map.Plane.ToPlane(leg.End));
        var samples = map.IsNear(from, to) ? (int)(leg.Displacement.Length / SampleM) + 1 : 0;
        for (var i = 0; i < samples; i++)
        {
            if (map.SectorOf(from + ((to - from) * ((i + 0.5) / samples))) is { } sector)
            {
                _sailedSectors.Add(sector);
            }
        }
    }
}
