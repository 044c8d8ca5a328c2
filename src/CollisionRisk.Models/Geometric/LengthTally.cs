using CollisionRisk.Domain;

namespace CollisionRisk.Models.Geometric;

/// <summary>The part of a sector's candidates that is owed to ships of some lengths: half of each to either ship.</summary>
/// <param name="Sector">Null without a waterway.</param>
/// <param name="Band">Counted from 0, in <see cref="LengthTally.BandStartsM"/>.</param>
/// <param name="PerYear">Of the headline diameter.</param>
/// <param name="MilesPerYear">The nautical miles that these ships sail there.</param>
internal sealed record LengthCandidates(int? Sector, int Band, double PerYear, double MilesPerYear);

/// <summary>Shares out each sector's candidates by the length of the ships, as Altan (2017) does.</summary>
internal sealed class LengthTally(CellGrid grid, int sectorCount)
{
    /// <summary>Ships of 100 to 150 m, the commonest in the thesis, against which it sets the others.</summary>
    public const int ReferenceBand = 2;

    public static readonly int[] BandStartsM = [0, 50, 100, 150, 200, 250, 300];

    private const double BandM = 50;

    private readonly (double Weight, double SailedM)[,] _sums = new (double, double)[sectorCount + 1, BandStartsM.Length];

    /// <summary>Only the proportions between weights matter. One below zero takes back what was added.</summary>
    public void Add(CellId cell, double lengthM, double weight, double sailedM)
    {
        var band = (int)Math.Min(lengthM / BandM, BandStartsM.Length - 1);
        foreach (var (sector, share) in grid.SharesOf(cell))
        {
            ref var sums = ref _sums[sector, band];
            sums = (sums.Weight + (weight * share), sums.SailedM + (sailedM * share));
        }
    }

    /// <summary>The bands that sailed in a sector, where 0 is the whole area without a waterway.</summary>
    public IEnumerable<LengthCandidates> Split(int sector, double candidatesPerYear, double toYear)
    {
        var weights = BandStartsM.Select((_, band) => Math.Max(0, _sums[sector, band].Weight)).ToArray();
        var perWeight = weights.Sum() > 0 ? candidatesPerYear / weights.Sum() : 0;
        return weights
            .Select((weight, band) => new LengthCandidates(
                sector == 0 ? null : sector, band, weight * perWeight,
                _sums[sector, band].SailedM * toYear / Units.MetresPerNauticalMile))
            .Where(part => part.MilesPerYear > 0);
    }
}
