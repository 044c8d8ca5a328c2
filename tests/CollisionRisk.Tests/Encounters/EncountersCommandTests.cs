using System.Globalization;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Traffic;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Encounters;

public sealed class EncountersCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    [SharedFact]
    public void The_collision_off_Bornholm_is_flagged_before_its_last_report()
    {
        var found = Assert.Single(Run(Repository.Shared("ais/denmark/collision-2021-12-13.csv"), "--columns", "time=DateTime"));

        Assert.Equal((219021240, 232018267), (found.Number("mmsi_a"), found.Number("mmsi_b")));
        Assert.True(string.CompareOrdinal(found.Text("start"), "2021-12-13T02:24") < 0, found.Text("start"));
        Assert.InRange(found.Number("min_distance_m"), 170, 200);
    }

    [SharedFact]
    public void The_ten_Oresund_crossings_are_crossings_with_the_published_give_way_ship()
    {
        // Their clocks each start at zero, so each is put on a day of its own.
        var reports = CsvTable.Read(Repository.Shared("ais/denmark/oresund-crossings.csv"), "encounter_id").Rows;
        var file = _folder.Write(
            "crossings.csv", "mmsi,time,lat,lon,sog,cog,ship_type\n" + string.Concat(reports.Select(row => string.Create(
            CultureInfo.InvariantCulture,
            $"{row.Text("mmsi")},{NoonS + (86_400 * row.Number("encounter_id")) + row.Number("timestamp"):F3},{row.Text("lat")},"
            + $"{row.Text("lon")},{row.Text("sog")},{row.Text("cog")},{row.Text("shiptype")}\n"))));

        var found = Run(file);

        Assert.Equal(
            reports.Where(row => row.Text("ship_role") == "GW").DistinctBy(row => row.Text("encounter_id"))
                .Select(row => ("crossing", row.Text("mmsi"))),
            found.Select(row => (row.Text("type"), row.Text("give_way_mmsi"))));
        Assert.Equal(10, found.Count);
    }

    [SharedFact]
    public void Encounters_do_not_change_with_the_files_that_a_recording_is_cut_into()
    {
        var whole = Repository.Shared("ais/seine/vernon-2016-03-31.log");
        string[] parts =
        [
            .. File.ReadAllLines(whole).Chunk(7001).Select((lines, i) => _folder.Write($"part{i}.log", string.Join('\n', lines))),
        ];

        string Table(params string[] files)
        {
            Assert.NotEmpty(Run([.. files, "--method", "all", "--timezone", "Europe/Paris"]));
            return File.ReadAllText(Path.Combine(Out, "encounters.csv"));
        }

        Assert.Equal(Table(whole), Table(parts));
    }

    [Fact]
    public void Collision_frequency_takes_Weng_and_Xues_probability_for_each_type_and_period()
    {
        var store = _folder.Store(Source([
            Through(Cargo(1), NoonS, default, 0, 5), Through(Cargo(2), NoonS, new(20, 0), 180, 5),
            Through(Cargo(3), NoonS + 5000, new(0, 2000), 0, 5), Through(Cargo(4), NoonS + 5000, new(0, 2000), 90, 5),
            Through(Cargo(5), MidnightS + 5000, new(0, 2000), 0, 5),
            Through(new(6, null, 80, 99, 9), MidnightS + 5000, new(0, 2000), 90, 5),
        ]));

        Run(store, "--method", "all", "--waterway", _folder.Gates(Channel(500, -1000, 1000, 4000, 9000, 9900)));

        var rows = Tool.Table(Out, "encounter-frequency", "method").ToDictionary(
            row => string.Join(
                ' ',
                ((string[])["method", "area", "vessel_type", "type", "period"]).Select(row.Text).Where(label => label != "all")),
            row => Math.Round(row.OptionalNumber("collisions_per_year") / 365.25 ?? -1, 9));
        Assert.Equal(4.9e-5 + 6.83e-5 + 4.64e-4, rows["domain-overlap"], 1e-9);
        Assert.Equal(
            (4.9e-5, 6.83e-5, 4.64e-4),
            (rows["domain-overlap sector 1"], rows["domain-overlap sector 2 day"], rows["domain-overlap tanker"]));
        Assert.Equal((0, -1, -1), (rows["domain-overlap sector 3"], rows["domain-overlap sector 4"], rows["td-nlvo"]));
        Assert.Equal(81, Tool.Table(Out, "method-agreement", "share").Count);
        var point = Stores.Features(Out, "encounters").First(feature => (long)feature!["properties"]!["mmsi_a"]! == 1)!;
        Assert.Equal(3, (double)point["geometry"]!["coordinates"]![0]!, 0.001);
    }

    [Theory]
    [InlineData("300", 0)]
    [InlineData("2 cables", 1)]
    public void The_radius_is_in_metres_or_in_any_unit(string radius, int count)
    {
        var store =
            _folder.Store(Source([Through(Cargo(1), NoonS, default, 0, 5), Through(Cargo(2), NoonS, new(350, 0), 180, 5)]));

        Assert.Equal(count, Run(store, "--radius", radius).Count);
    }

    [Fact]
    public void Rafted_ships_are_in_no_encounter_by_any_method()
    {
        Assert.Empty(Run(Stores.Input("rafted-pair.csv"), "--method", "all"));
        Assert.Equal(1, (int)Tool.Headline(Out)["coupled_pairs_left_out"]!);
    }

    [Theory]
    [InlineData(0, -250, 4, 0)]
    [InlineData(15, 0, 4, 0)]
    [InlineData(30, -150, 4.2, 1)]
    public void A_tow_is_left_out_and_a_slow_overtaking_is_not(double abeamM, double aheadM, double speedMps, int count) =>
        Assert.Equal(count, Run(_folder.Store(Source([
            Straight(Cargo(1), NoonS - 900, default, 0, 4, 5000),
            Straight(Cargo(2), NoonS - 900, new(abeamM, aheadM), 0, speedMps, 5000, everyS: 37),
        ]))).Count);

    [Fact]
    public void A_least_distance_inside_a_silence_is_marked_and_is_not_called_the_closest()
    {
        var said = Tool.Succeeds("ais", "encounters", Stores.Input("closest-across-a-gap.csv"), "--out", Out).Out;

        Assert.Equal("true", Assert.Single(Tool.Table(Out, "encounters", "type")).Text("closest_in_silence"));
        Assert.Contains("least distance is unknown", said, StringComparison.Ordinal);
        Assert.DoesNotMatch("closest was|were [0-9]+ m apart", said + Stores.Report(Out));
    }

    [Fact]
    public void The_headline_names_the_tows_left_out_and_the_encounters_outside_the_gates()
    {
        var store = _folder.Store(Source([
            Through(Cargo(1), NoonS, default, 0, 5), Through(Cargo(2), NoonS, new(50, 0), 180, 5),
            Through(Cargo(3), NoonS, new(9000, 0), 0, 5), Through(Cargo(4), NoonS, new(9050, 0), 180, 5),
            Through(new(5, ShipType: 31), NoonS, new(90, 0), 0, 3),
        ]));

        Assert.Matches("(?s)1 are between the gates and 1 outside.*1 of the 5 vessels under way, which are tugs", Tool.Succeeds(
            "ais", "encounters", store, "--waterway", _folder.Gates(Channel(500, -1000, 1000)), "--no-report", "--out", Out).Out);
    }

    [Fact]
    public void A_misspelt_method_gets_a_suggestion() =>
        Assert.Contains(
            "'td-nlvo'",
            Tool.Refuses("ais", "encounters", "store", "--method", "td-nvlo", "--out", Out),
            StringComparison.Ordinal);

    public void Dispose() => _folder.Dispose();

    private IReadOnlyList<CsvRow> Run(params string[] arguments)
    {
        Tool.Succeeds(["ais", "encounters", .. arguments, "--out", Out, "--format", "csv", "--no-report"]);
        return Tool.Table(Out, "encounters", "method", "mmsi_a", "mmsi_b", "start", "end", "type", "min_distance_m");
    }
}
