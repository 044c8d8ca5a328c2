using CollisionRisk.Domain;
using CollisionRisk.Models.Geometric;

namespace CollisionRisk.Studies.TrackRisk;

/// <param name="Sector">Null for the whole area.</param>
/// <param name="FromM">The least length of the band.</param>
/// <param name="UnderM">Null for the last.</param>
/// <param name="PerYear">Candidates, each owed half to each of its two ships.</param>
/// <param name="Share">Of the area's candidates.</param>
/// <param name="MilesPerYear">Sailed by these ships.</param>
/// <param name="RelativePerMile">A ship's candidates a mile, over those of one of 100 to 150 m, if there is one.</param>
internal sealed record LengthFigures(
    int? Sector, int FromM, int? UnderM, double PerYear, double? Share, double MilesPerYear, double? RelativePerMile);

/// <param name="Sector">Null for the whole area.</param>
/// <param name="Months">Such as Dec-Feb, which is winter in one hemisphere only.</param>
/// <param name="ObservedDays">Within those months, by UTC.</param>
/// <param name="PerYear">The candidates of a whole year of such days.</param>
internal sealed record SeasonFigures(int? Sector, string Months, double ObservedDays, double PerYear);

/// <summary>Altan's (2017) splits of the candidates, for the whole area and then for each sector.</summary>
internal static class CandidateSplits
{
    private static readonly string[] Seasons = ["Dec-Feb", "Mar-May", "Jun-Aug", "Sep-Nov"];

    public static IEnumerable<LengthFigures> ByLength(GeometricResult result) => AreasOf(result).SelectMany(sector =>
    {
        var bands = result.Lengths.Where(part => (sector ?? part.Sector) == part.Sector).GroupBy(part => part.Band)
            .Select(band => new LengthCandidates(
                sector, band.Key, band.Sum(part => part.PerYear), band.Sum(part => part.MilesPerYear)))
            .OrderBy(band => band.Band).ToList();
        var (total, starts) = (bands.Sum(band => band.PerYear), LengthTally.BandStartsM);
        var reference = bands.Find(band => band is { Band: LengthTally.ReferenceBand, PerYear: > 0 });
        return bands.Select(band => new LengthFigures(
            sector, starts[band.Band], band.Band + 1 < starts.Length ? starts[band.Band + 1] : null, band.PerYear,
            total > 0 ? band.PerYear / total : null, band.MilesPerYear,
            band.PerYear / band.MilesPerYear / (reference?.PerYear / reference?.MilesPerYear)));
    });

    /// <summary>Seasons that were not observed are left out.</summary>
    public static IEnumerable<SeasonFigures> BySeason(GeometricResult result) => AreasOf(result).SelectMany(sector =>
    {
        var parts = result.Sectors.Where(part => (sector ?? part.Sector) == part.Sector).ToList();
        var total = parts.Sum(part => part.PerYearByDay.Sum());
        return result.Days.Each.Index().GroupBy(day => SeasonOf(day.Item.StartS)).OrderBy(season => season.Key).Select(season =>
        {
            var observedS = season.Sum(day => day.Item.ObservedS);
            var owed = season.Sum(day => parts.Sum(part => part.PerYearByDay[day.Index]));
            var traffic = total > 0 ? owed / total / (observedS / result.Days.ObservedS) : 0;
            return new SeasonFigures(
                sector, Seasons[season.Key], observedS / Units.SecondsPerDay, total * Math.Pow(traffic, result.PowerOfTraffic));
        });
    });

    private static int SeasonOf(double timeS) => DateTimeOffset.UnixEpoch.AddSeconds(timeS).Month % 12 / 3;

    private static IEnumerable<int?> AreasOf(GeometricResult result) =>
        result.Sectors.Select(part => part.Sector).Prepend(null).Distinct();
}
