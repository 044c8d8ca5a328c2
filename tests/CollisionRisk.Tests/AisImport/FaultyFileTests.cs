using System.Text.RegularExpressions;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Store;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Tests.Support;
using Microsoft.Data.Sqlite;

namespace CollisionRisk.Tests.AisImport;

/// <summary>Small files, each with one trap. Most hold the two made-up ships that <c>clean-twin.csv</c> writes plainly.</summary>
public sealed partial class FaultyFileTests
{
    /// <summary>2025-03-18 09:30:00 UTC.</summary>
    private const double StartS = 1_742_290_200;

    private static readonly VesselParticulars Alder = new(271_900_101, "MADE UP ALDER", 70, 180, 28, 9.4);
    private static readonly VesselParticulars Birch = new(271_900_102, "MADE UP BIRCH", 80, 120, 20, 6.8);

    [Theory]
    [InlineData("clean-twin.csv")]
    [InlineData("speed-and-course-in-tenths.csv", "sog=:0.1kn,cog=:0.1deg")]
    [InlineData("raw-ais-units.csv", "lat=:0.0001min,lon=:0.0001min,sog=:0.1kn,cog=:0.1deg")]
    [InlineData("week-rollover-second-clock.log", "1,024 weeks")]
    [InlineData("rmc-void-default-date.log", "default date")]
    [InlineData("rmc-date-late-at-midnight.log", "were corrected", 52_140)]
    [InlineData("static-rows-with-last-position.csv")]
    [InlineData("message-id-column.csv")]
    [InlineData("message-type-as-ship-type.csv")]
    [InlineData("units-inside-values.csv")]
    [InlineData("aistype-header.csv")]
    [InlineData("turkish-headers.csv")]
    [InlineData("timestamp-is-second-of-minute.csv", "not read: 'Timestamp'")]
    [InlineData("negative-craft-id.csv")]
    [InlineData("feature-collection.geojson")]
    [InlineData("barentswatch-draught.jsonl")]
    [InlineData("barentswatch-features.jsonl")]
    [InlineData("digitraffic-locations.json")]
    [InlineData("aisstream-messages.jsonl", "", 0.25)]
    [InlineData("signal-k-deltas.jsonl")]
    [InlineData("gofree-extra-field.log")]
    [InlineData("ais-catcher-screen.log")]
    [InlineData("workbook.xlsx")]
    [InlineData("time-column-msg-timestamp.csv")]
    [InlineData("time-column-tagblock-timestamp.csv")]
    [InlineData("time-column-toa.csv")]
    [InlineData("korean-cp949.csv")]
    [InlineData("chinese-gbk.csv")]
    [InlineData("version-2-encodings.parquet")]
    [InlineData("date-and-time-columns.parquet")]
    [InlineData("hive-partitioned")]
    public void The_file_gives_the_twins_voyages_with_no_option(string file, string warning = "", double laterS = 0)
    {
        var imported = Import(file);

        AssertTwins(imported, laterS);
        Assert.Contains(warning, imported.Warnings, StringComparison.Ordinal);
        Assert.True(warning.Length > 0 || imported.Warnings.Length == 0, imported.Warnings);
    }

    /// <param name="given">The initials of name, type, length, beam and draught.</param>
    [Theory]
    [InlineData("clean-twin.csv", "ntlbd")]
    [InlineData("static-rows-with-last-position.csv", "nl")]
    [InlineData("message-type-as-ship-type.csv", "")]
    [InlineData("units-inside-values.csv", "lbd")]
    [InlineData("aistype-header.csv", "nt")]
    [InlineData("turkish-headers.csv", "nlb")]
    [InlineData("feature-collection.geojson", "n")]
    [InlineData("barentswatch-draught.jsonl", "ntlbd", 2.4)]
    [InlineData("barentswatch-features.jsonl", "ntlbd", 2.4)]
    public void The_file_gives_the_twins_particulars(string file, string given, double birchDraughtM = 6.8)
    {
        VesselParticulars Given(VesselParticulars all) => new(
            all.Mmsi, given.Contains('n') ? all.Name : null, given.Contains('t') ? all.ShipType : null,
            given.Contains('l') ? all.LengthM : null, given.Contains('b') ? all.BeamM : null,
            given.Contains('d') ? all.DraughtM : null);

        Assert.Equal([Given(Alder), Given(Birch with { DraughtM = birchDraughtM })], Import(file).Result.Vessels);
    }

    [Fact]
    public void Rows_of_other_message_types_are_booked_as_that() =>
        Assert.Equal(3, Import("message-id-column.csv")[Outcome.OtherMessageType]);

    [Fact]
    public void An_id_keeps_its_sign() =>
        Assert.Equal([-48_210_377, 51_930_246], Import("negative-craft-id.csv").Result.Vessels.Select(vessel => vessel.Mmsi));

    [Fact]
    public void Stray_quotes_belong_to_the_names()
    {
        var imported = Import("stray-quote.csv");

        Assert.Equal((24, 2, 0), (imported[Outcome.Position], imported.Tracks.Count, imported[Outcome.Blank]));
    }

    [Theory]
    [InlineData("speed-after-stale-report.csv")]
    [InlineData("speed-after-late-report.csv")]
    public void One_bad_position_spoils_no_speed(string file) =>
        Assert.Equal(Enumerable.Repeat<float?>(12.3f, 14), Import(file).Points.Select(point => point.SogKn));

    [Fact]
    public void Positions_of_one_minute_are_spread_over_it_in_whatever_order_they_come()
    {
        var lines = File.ReadAllLines(PathOf("minute-stamps.csv"));

        Assert.All([Imported.From(lines), Imported.From([lines[0], .. lines[1..].Reverse()])], imported =>
        {
            Assert.Equal([12, 12], imported.Tracks.Select(track => track.Points.Length));
            AssertSails(imported.Tracks[0], StartS, new GeoPoint(40.8, 28.7), 12.3, 24.5);
            AssertSails(imported.Tracks[1], StartS, new GeoPoint(40.849746, 28.799858), 8.5, 203);
            Assert.Contains("no seconds", imported.Warnings, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void An_inland_vessel_has_the_size_of_its_own_message()
    {
        var imported = Import("inland-type-8-dimensions.log");

        Assert.Equal(6, imported[Outcome.Position]);
        Assert.Equal([new VesselParticulars(Alder.Mmsi, null, null, 110, 11.4, 2.8)], imported.Result.Vessels);
    }

    [Theory]
    [InlineData("antenna-280-m-from-bow.log", 130)]
    [InlineData("antenna-20-m-from-bow.log", -130)]
    public void The_store_keeps_the_reported_positions_and_analyses_get_the_hulls_centre(string file, double northM)
    {
        using var temp = new TempFolder();
        Tool.Succeeds("ais", "import", PathOf(file), "--out", temp.Root, "--format", "csv", "--no-report");

        var reported =
            Tool.Table(temp.Root, "positions", "lat").Select(row => new GeoPoint(row.Number("lat"), row.Number("lon")));
        var centres = TrackStore.Open(temp.Root).ReadWindows().Single().Tracks.Single().Points;

        Assert.Equal(northM, Tool.Table(temp.Root, "tracks", "track").Single().Number("centre_ahead_m"));
        Assert.Equal((6, new GeoPoint(40.8, 28.7)), (centres.Length, reported.First()));
        Assert.All(reported.Zip(centres), pair => Assert.InRange(
            (LocalPlane.Displacement(pair.First, pair.Second.Position) - new PlaneVector(0, northM)).Length, 0, 0.01));
    }

    [Fact]
    public void Spires_vessels_are_where_they_were_last_seen()
    {
        var imported = Import("spire-vessels.json");

        Assert.Equal([Alder, Birch], imported.Result.Vessels);
        Assert.Equal(
            [(StartS, new GeoPoint(40.8, 28.7), 12.3f), (StartS + 7, new GeoPoint(40.849746, 28.799858), 8.5f)],
            imported.Points.Select(point => (point.TimeS, point.Position, point.SogKn!.Value)));
    }

    [Theory]
    [InlineData("korean-cp949.csv", "--columns", "time=일시,lat=위도,lon=경도,name=선박명", "가상일호", "가상이호")]
    [InlineData("chinese-gbk.csv", "--columns", "time=时间,lat=纬度,lon=经度,name=船名", "虚构一号", "虚构二号")]
    [InlineData("korean-cp949.csv", "--encoding", "cp949", "가상일호", "가상이호")]
    [InlineData("chinese-gbk.csv", "--encoding", "GBK", "虚构一号", "虚构二号")]
    public void A_code_page_is_named_or_shown_by_the_headers(string file, string option, string value, params string[] names)
    {
        using var temp = new TempFolder();

        Tool.Succeeds("ais", "import", PathOf(file), option, value, "--out", temp.Root, "--format", "csv", "--no-report");

        Assert.Equal(names, Tool.Table(temp.Root, "vessels", "name").Select(row => row.Text("name")));
    }

    [Fact]
    public void A_database_is_refused_with_a_query_whose_result_is_read()
    {
        var message = Assert.Throws<InputException>(() => Import("aisdb.sqlite")).Message;
        using var database = new SqliteConnection($"Data Source={PathOf("aisdb.sqlite")};Mode=ReadOnly;Pooling=False");
        database.Open();
        using var command = new SqliteCommand(Query().Match(message).Groups[1].Value, database);
        using var rows = command.ExecuteReader();
        string Line(Func<int, object> cell) => string.Join(
            ',', Enumerable.Range(0, rows.FieldCount).Select(at => FormattableString.Invariant($"{cell(at)}")));
        List<string> lines = [Line(rows.GetName)];
        while (rows.Read())
        {
            lines.Add(Line(rows.GetValue));
        }

        var imported = Imported.From(lines);

        AssertTwins(imported, 0);
        Assert.Equal([Alder with { DraughtM = null }, Birch with { DraughtM = null }], imported.Result.Vessels);
    }

    [Theory]
    [InlineData("vessels-clean.csv")]
    [InlineData("vessels-turkish.csv")]
    public void A_table_of_vessels_is_read_in_either_language(string file)
    {
        var imported = Imported.From(new ImportOptions([PathOf("vessels-positions.csv")]) { VesselsFile = PathOf(file) });

        Assert.Equal(
            [
                new(271_000_001, "MAVI MARTI", 70, 113.8, 16.5, 6.1), new(271_000_002, "KUZEY YELI", 80, 183.2, 32.2, 11.4),
                new VesselParticulars(271_000_003, "ALTIN KUM", 70, 222.1, 30, 10.8),
            ],
            imported.Result.Vessels);
        Assert.Empty(imported.Result.UnreadColumns);
    }

    [Fact]
    public void A_workbook_serves_as_a_table_of_vessels()
    {
        var options = new ImportOptions([PathOf("time-column-toa.csv")]) { VesselsFile = PathOf("workbook.xlsx") };

        Assert.Equal([Alder.Name, Birch.Name], Imported.From(options).Result.Vessels.Select(vessel => vessel.Name));
    }

    [Fact]
    public void The_units_that_a_warning_gives_can_be_stated()
    {
        var imported = Imported.From(new ImportOptions([PathOf("raw-ais-units.csv")])
        {
            Columns = ColumnChoices.Parse("lat=:0.0001min,lon=:0.0001min,sog=:0.1kn,cog=cog:0.1deg"),
        });

        AssertTwins(imported, 0);
        Assert.Empty(imported.Warnings);
    }

    internal static string PathOf(string file) => Repository.PathOf("tests/CollisionRisk.Tests/Faults/Ais/" + file);

    private static Imported Import(string file) => Imported.From(new ImportOptions([PathOf(file)]));

    private static void AssertTwins(Imported imported, double laterS)
    {
        Assert.Equal([6, 6], imported.Tracks.Select(track => track.Points.Length));
        AssertSails(imported.Tracks[0], StartS + laterS, new GeoPoint(40.8, 28.7), 12.3, 24.5);
        AssertSails(imported.Tracks[1], StartS + laterS + 7, new GeoPoint(40.849746, 28.799858), 8.5, 203);
    }

    /// <summary>Each ship holds its speed and course, and reports every 20 s.</summary>
    private static void AssertSails(Track track, double startS, GeoPoint start, double sogKn, double cogDeg) =>
        Assert.All(track.Points.Index(), each =>
        {
            var run = PlaneVector.FromBearing(cogDeg, each.Index * 20 * sogKn * 1852 / 3600);
            Assert.Equal(startS + (each.Index * 20), each.Item.TimeS);
            Assert.InRange((LocalPlane.Displacement(start, each.Item.Position) - run).Length, 0, 4);
            Assert.Equal(sogKn, each.Item.SogKn!.Value, 0.011);
            Assert.Equal(cogDeg, each.Item.CogDeg!.Value, 0.011);
        });

    [GeneratedRegex("sqlite3 -csv -header FILE \"(.+)\"")]
    private static partial Regex Query();
}
