using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Traffic;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Geometric;

public sealed class GeometricCommandTests : IDisposable
{
    private const string Header =
        "type,ships_per_year_1,ships_per_year_2,speed_kn_1,speed_kn_2,length_m_1,length_m_2,beam_m_1,beam_m_2,"
        + "leg_m,offset_m_1,offset_m_2,offset_sd_m_1,offset_sd_m_2,angle_deg\n";

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    [Fact]
    public void Counts_on_legs_give_the_published_candidates_and_the_implied_causation()
    {
        // 6, 7 and 8 m/s in knots.
        var legs = _folder.Write("legs.csv", Header
            + "Head-on,1000,800,11.66306695,13.60691145,,,20,30,5000,100,-200,250,300,\n"
            + "crossing,1000,800,11.66306695,15.55075594,200,100,30,15,,,,,,60\n");

        Tool.Succeeds("ais", "geometric", "--legs", legs, "--collisions", "2", "--collision-years", "10", "--out", Out);

        var rows = Tool.Table(Out, "legs", "type");
        Assert.Equal([1.491493, 1.244225], rows.Select(row => Math.Round(row.Number("candidates_per_year"), 6)));
        Assert.Equal(1.24422462 * 1.3e-4, rows[1].Number("collisions_per_year"), 1e-10);
        Assert.Equal(0.2 / (1.49149279 + 1.24422462), (double)Tool.Headline(Out)["implied_causation"]!["value"]!, 1e-7);
    }

    [Theory]
    [InlineData("crossing,1000,800,12,15,200,100,30,15,,,,,,0", ":2: column 'angle_deg'")]
    [InlineData("head_on,1000,800,0,15,,,30,15,5000,0,0,9,9,", ":2: column 'speed_kn_1'")]
    [InlineData("head_on,1000,800,12,15,,,30,15,5000,,0,9,9,", ":2: column 'offset_m_1'")]
    [InlineData("passing,1000,800,12,15,,,30,15,5000,0,0,9,9,", ":2: column 'type'")]
    [InlineData("", "no rows")]
    public void A_bad_leg_is_refused_with_its_line_and_column(string row, string expected) => Assert.Contains(
        expected,
        Tool.Refuses("ais", "geometric", "--legs", _folder.Write("legs.csv", Header + row), "--out", Out),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("12", null)]
    [InlineData("12,5", 9000.0)]
    [InlineData("12.5", 9.0)]
    public void Points_among_semicolons_are_read_as_other_numbers_show_or_else_refused(string speed, double? ships)
    {
        var legs = _folder.Write("legs.csv", Header.Replace(',', ';') + $"crossing;9.000;800;{speed};15;200;100;30;15;;;;;;90");

        var run = Tool.Run("ais", "geometric", "--legs", legs, "--out", Out, "--no-report");

        Assert.Equal(ships is null, run.Error.Contains("'9.000' is ambiguous", StringComparison.Ordinal));
        Assert.Equal(ships, ships is null ? null : Files.CsvTable.Read(legs, "type").Rows[0].Number("ships_per_year_1"));
    }

    [Theory]
    [InlineData("", "name a track store")]
    [InlineData("--legs legs.csv --window 10", "take no tracks")]
    [InlineData("store --collisions 3", "give both")]
    [InlineData("store --causation 0,00013", "--causation")]
    [InlineData("store --cell 0", "--cell")]
    public void Options_that_make_no_sense_are_refused(string arguments, string expected) => Assert.Contains(
        expected,
        Tool.Refuses(["ais", "geometric", "--out", Out, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]),
        StringComparison.Ordinal);

    [Fact]
    public void Sectors_cells_and_collisions_agree_and_a_sector_without_traffic_is_null()
    {
        var store =
            _folder.Store(Source([Through(Cargo(1), NoonS, new(3, 0), 0, 5), Through(Cargo(2), NoonS, new(3, 0), 180, 5)]));
        var gates = _folder.Gates(Channel(400, -1000, 1000, 4000, 5000));

        Tool.Succeeds(
            "ais", "geometric", store, "--waterway", gates, "--cell", "0.01km", "--causation", "2e-4", "--out", Out);

        // Two ships a day on one line meet in sector 1 if they come within 400 s of each other.
        var sectors = Tool.Table(Out, "sectors", "sector", "type", "candidates_per_year");
        Assert.Equal(800 / 86_400.0 * 365.25, sectors[0].Number("candidates_per_year"), 0.03);
        Assert.Equal(2e-4, sectors[0].Number("collisions_per_year") / sectors[0].Number("candidates_per_year"), 1e-12);
        Assert.Equal([null, null, null], sectors.Skip(6).Select(row => row.OptionalNumber("candidates_per_year")));
        var cells = Stores.Features(Out, "cells");
        Assert.Equal(
            sectors.Sum(row => row.OptionalNumber("candidates_per_year") ?? 0),
            cells.Sum(cell => (double)cell!["properties"]!["candidates_per_year"]!),
            1e-9);
        Assert.Equal(3, (double)cells[0]!["geometry"]!["coordinates"]![0]![4]![0]!, 0.01);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Windows_lead_only_where_traffic_goes_one_way_at_a_time(bool takesTurns)
    {
        var random = new Random(1);
        double TimeS(int i) => MidnightS + 1000 + (takesTurns ? (43_200 * (i % 2)) + random.Next(39_000) : random.Next(84_000));
        var store = _folder.Store(Source(
            Enumerable.Range(1, 100).Select(i => Through(Cargo(i), TimeS(i), new(3, 0), 180 * (i % 2), 5, everyS: 60))));

        var said = Tool.Succeeds(
            "ais", "geometric", store, "--waterway", _folder.Gates(Channel(400, -2000, 2000)), "--no-report", "--out", Out).Out;

        // By chance, 50 ships a day each way on one line meet if they come within 800 s of each other.
        var (headline, byChance) = (Tool.Headline(Out), 50 * 50 * 1600 / 86_400.0 * 365.25);
        Assert.Equal(takesTurns ? 0 : 1, (double)headline["candidates_per_year"]!["value"]! / byChance, 0.02);
        Assert.Equal(1, (double)headline["long_run_candidates_per_year"]!["value"]! / byChance, 0.02);
        Assert.Equal(takesTurns, said.Contains("meetings that cannot happen", StringComparison.Ordinal));
    }

    public void Dispose() => _folder.Dispose();
}
