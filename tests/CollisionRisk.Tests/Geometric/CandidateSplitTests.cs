using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Studies.TrackRisk;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Geometric;

public sealed class CandidateSplitTests
{
    private static readonly Waterway Strait = Channel(400, -1000, 0, 1000);

    // At right angles and equal speeds, a pair's diameter goes as the sum of both lengths and beams. In the long run the two
    // ships fall in one group, whose mean size would hide their difference.
    [Theory]
    [InlineData(null)]
    [InlineData(21_600.0)]
    public void A_ships_part_grows_with_its_collision_diameter(double? windowS)
    {
        Track[] ships =
        [
            Through(Cargo(1, 120, 20), NoonS + 1000, new(3, 500), 0, 5),
            Through(Cargo(2, 320, 20), NoonS + 3000, new(3, 500), 0, 5),
            Through(Cargo(3, 40, 10), NoonS + 5000, new(3, 500), 90, 5),
        ];

        var result = CellModel.Run(Source(ships), Strait, new() { WindowS = windowS });

        var bands = CandidateSplits.ByLength(result).Where(band => band.Sector is null).ToDictionary(band => band.FromM);
        Assert.Equal([0, 100, 300], bands.Keys);
        Assert.Equal(0.5, bands[0].Share!.Value, 0.001);
        Assert.Equal((320 + 20 + 50) / (120 + 20 + 50.0), bands[300].RelativePerMile!.Value, 0.001);
        Assert.Equal(result.PerYear(result.Sectors).Value, bands.Values.Sum(band => band.PerYear), 1e-9);
        Assert.Equal(2000 * Units.DaysPerYear / Units.MetresPerNauticalMile, bands[300].MilesPerYear, 8.0);
    }

    [Fact]
    public void A_shuttle_is_owed_nothing_for_its_own_return_trips()
    {
        Track[] ships =
        [
            .. Enumerable.Range(0, 10).Select(trip =>
                Through(Cargo(1, 40, 10), NoonS + (trip * 700), new(3, 500), 90 + (trip % 2 * 180), 5, 60)),
            Through(Cargo(2, 120, 20), NoonS, new(3, 500), 0, 5),
        ];

        var bands = CandidateSplits.ByLength(CellModel.Run(Source(ships), Strait, new()));

        Assert.All(bands.Where(band => band.Sector is null), band => Assert.Equal(0.5, band.Share!.Value, 0.001));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(21_600.0)]
    public void A_season_with_twice_the_ships_has_four_times_the_candidates(double? windowS)
    {
        double[] startsS = [MidnightS, MidnightS + (182 * Units.SecondsPerDay)];
        var ships =
            from day in startsS.Index()
            from ship in Enumerable.Range(0, 2 * (day.Index + 1))
            select Through(Cargo(1 + (10 * day.Index) + ship), day.Item + 1000 + (ship * 1500), new(3, 0), ship % 2 * 180, 5);
        var source = new TrackSet(
            "two days", isSimulated: true, [.. startsS.Select(startS => new Period(startS, startS + Units.SecondsPerDay))],
            [.. ships.Select((track, id) => track with { Id = id })], 21_600);

        var seasons = CandidateSplits.BySeason(CellModel.Run(source, Strait, new() { CellM = 10, WindowS = windowS }))
            .Where(season => season.Sector is null).OrderBy(season => season.PerYear).ToList();

        // One pair would meet between the gates if the second came in a span of 800 s: of its day, or of its window.
        var onePair = 800 / (windowS ?? Units.SecondsPerDay) * Units.DaysPerYear;
        Assert.Equal([1.0, 1.0], seasons.Select(season => season.ObservedDays));
        Assert.Equal(1, seasons[0].PerYear / onePair, 0.02);
        Assert.Equal(4, seasons[1].PerYear / onePair, 0.08);
    }
}
