using System.Runtime.InteropServices;
using CollisionRisk.Domain;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

/// <summary>Gathers candidates by cell, and notes the days and nights to which those of each sector are owed.</summary>
internal sealed class CandidateTally(CellGrid grid, ObservedDays days, int sectorCount)
{
    private readonly Dictionary<CellId, Candidates> _cells = [];
    private readonly TypeTotals[,] _byDay = new TypeTotals[sectorCount + 1, days.Count];
    private readonly TypeTotals[] _byNight = new TypeTotals[sectorCount + 1];
    private (int SolarDay, Period Light) _daylight = (int.MinValue, default);

    public LengthTally Lengths { get; } = new(grid, sectorCount);

    /// <summary>The candidates of a cell over the whole recording.</summary>
    public ref Candidates this[CellId cell] => ref CollectionsMarshal.GetValueRefOrAddDefault(_cells, cell, out _);

    /// <summary>Only the proportions between the weights of different times matter.</summary>
    public void Attribute(CellId cell, double timeS, TypeTotals weight)
    {
        if (Daylight.SolarDay(grid.Origin, timeS) is var solarDay && solarDay != _daylight.SolarDay)
        {
            _daylight = (solarDay, Daylight.OnDay(grid.Origin, solarDay));
        }

        var day = days.DayOf(timeS);
        foreach (var (sector, share) in grid.SharesOf(cell))
        {
            _byDay[sector, day] += weight * share;
            _byNight[sector] += weight * (_daylight.Light.Contains(timeS) ? 0 : share);
        }
    }

    public GeometricResult ToResult(GeometricSettings settings, TrafficCensus census)
    {
        var totals = new Candidates[sectorCount + 1];
        var cells = new List<CellCandidates>(_cells.Count);
        foreach (var (cell, candidates) in _cells.OrderBy(entry => (entry.Key.Row, entry.Key.Column)))
        {
            var (shares, perYear) = (grid.SharesOf(cell), candidates * days.ToYear);
            foreach (var (sector, share) in shares)
            {
                totals[sector] += perYear * share;
            }

            var mainSector = Named(shares.MaxBy(part => part.Share).Sector);
            cells.Add(new CellCandidates(cell, mainSector, perYear * shares.Sum(part => part.Share)));
        }

        int[] sailed = sectorCount == 0 ? [0] : [.. Enumerable.Range(1, sectorCount).Where(census.HasTrafficIn)];
        var lengths = sailed.SelectMany(sector => Lengths.Split(sector, totals[sector][settings.Diameter].Sum, days.ToYear));
        var sectors =
            from sector in sailed
            from type in EncounterTypes.All
            select Summarise(sector, type, totals[sector], settings.Diameter);
        return new GeometricResult(settings, grid, days, census, cells, [.. sectors], [.. lengths]);
    }

    private static int? Named(int sector) => sector == 0 ? null : sector;

    private SectorCandidates Summarise(int sector, EncounterType type, Candidates perYear, DiameterKind diameter)
    {
        double[] weights = [.. Enumerable.Range(0, days.Count).Select(day => _byDay[sector, day][type])];
        var perWeight = weights.Sum() > 0 ? 1 / weights.Sum() : 0;
        return new SectorCandidates(
            Named(sector),
            type,
            perYear.Pedersen[type],
            perYear.Heading[type],
            [.. weights.Select(weight => perYear[diameter][type] * weight * perWeight)],
            _byNight[sector][type] * perWeight);
    }
}
