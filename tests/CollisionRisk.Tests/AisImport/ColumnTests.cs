using System.Text;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using static System.FormattableString;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

/// <summary>What a table's columns mean, and in which units and encoding.</summary>
public sealed class ColumnTests
{
    private const string Start = "271000001,2024-05-20 12:00:00,41.125,29.075";

    [Theory]
    [InlineData("Sürat (km/sa),Rota,Pruva,Gemi İsmi,Gemi Türü,Tam Boy (m),En (m),Su Cekimi (cm)",
        "19.446,15.5,17,KUZEY YILDIZI,Ham petrol tankeri,183,32,1120")]
    [InlineData("ais_speed_mph,COG (rad),hdg,vessel.name,AIS Type,LOA [ft],ship_breadth,draught_dm",
        "12.083,0.270526,17,KUZEY YILDIZI,80 - Tanker,600.4,32,112")]
    [InlineData("sog,cog,heading,name,type,length,beam,draught", "5.4017 m/s,15.5 deg,17°,KUZEY YILDIZI,80,600.4ft,32 m,112 dm")]
    [InlineData("sog,cog,heading,name,type,length,beam,draught\n,UTC,deg,deg,(km/h),°,°,,,m,m,dm",
        "19.446,15.5,17,KUZEY YILDIZI,80,183,32,112")]
    public void A_unit_is_read_from_the_header_the_row_below_it_or_the_value(string headers, string cells)
    {
        var imported = Imported.From(["mmsi,time,lat,lon," + headers, $"{Start},{cells}"]);

        Assert.Equal((Ship, Point, ""), (imported.Tracks.Single().Vessel, imported.Points.Single(), imported.Warnings));
    }

    [Theory]
    [InlineData(1, 1, 1, 10)]
    [InlineData(1, 1.852, 1, 2)]
    [InlineData(1, 0.514444, Math.PI / 180, 5)]
    [InlineData(1, 10, 1, 0)]
    [InlineData(1, 100, 100, 0)]
    [InlineData(600_000, 10, 10, 0)]
    [InlineData(1e6, 10, 10, 0)]
    [InlineData(1e7, 1, 1, 2)]
    public void Units_that_nothing_states_are_found_from_the_positions(double perDeg, double perKn, double perCourseDeg,
        int digits)
    {
        var points = Straight(12, 30, sogKn: 4, cogDeg: 33);
        double Place(double degrees) => perDeg == 1 ? degrees : Math.Round(degrees * perDeg);
        var rows =
            points.Select(point => Invariant($"1,{point.TimeS},{Place(point.Position.LatDeg)},{Place(point.Position.LonDeg)},")
            + Invariant($"{Math.Round(4 * perKn, digits)},{Math.Round(33 * perCourseDeg, digits)}"));

        var imported = Imported.From(["mmsi,time,lat,lon,sog,cog", .. rows]);

        Assert.All(imported.Points.Zip(points), pair =>
        {
            Assert.Equal((4, 33), (pair.First.SogKn, pair.First.CogDeg));
            Assert.Equal(pair.Second.Position.LatDeg, pair.First.Position.LatDeg, 2e-6);
        });
        Assert.Equal((perDeg, perKn) != (1, 1), imported.Warnings.Contains("--columns", StringComparison.Ordinal));
    }

    [Fact]
    public void A_snapshot_in_the_units_of_AIS_is_known_by_its_ranges()
    {
        var imported = Imported.From(
            ["mmsi,time,lat,lon,sog,cog,draught", "1,1716206400,24675000,17445000,105,2155,112",
                "2,1716206400,24675600,17445000,0,3600,20"]);

        Assert.Equal(Point with { CogDeg = 215.5f, HeadingDeg = null }, imported.Points[0]);
        Assert.Equal([11.2, 2], imported.Result.Vessels.Select(vessel => vessel.DraughtM));
    }

    [Fact]
    public void Speeds_in_a_wrong_unit_are_warned_of_when_the_first_rows_do_not_show_it()
    {
        var moored = Enumerable.Range(1, 1500).Select(id => $"{id},1716206400,41,29,0,0,0");

        var imported =
            Imported.From([Header, .. moored, .. Straight(50, sogKn: 6).Select(point => Row(point with { SogKn = 3.1f }))]);

        Assert.Contains("--columns sog=:m/s", imported.Warnings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sog=:furlongs", "the units of sog are kn, 0.1kn, km/h")]
    [InlineData("length=:kn", "the units of length are m, dm")]
    [InlineData("name=:m", "name has no unit")]
    public void An_unknown_unit_is_refused_with_the_known_ones(string choice, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => ColumnChoices.Parse(choice)).Message, StringComparison.Ordinal);

    [Fact]
    public void Every_unread_column_is_named_and_an_unknown_one_is_warned_of()
    {
        using var temp = new TempFolder();
        var table = temp.Write("a.csv", $"mmsi,time,lat,lon,imo,Fart\n{Start},9000001,10\n");
        var vessels = temp.Write("v.csv", "mmsi,name,Lengde,flag,type\n271000001,A,183,TR,Lasteskip\n");

        var run = Tool.Succeeds("ais", "import", table, "--vessels", vessels, "--out", temp.PathOf("out"), "--no-report");

        Assert.Contains("Columns not read: 'imo', 'Fart', 'Lengde', 'flag'.", run.Out, StringComparison.Ordinal);
        Assert.Matches("(?s)v.csv: [^\n]*not read: 'Lengde'\\..*ship type.*a.csv: [^\n]*not read: 'Fart'\\.", run.Error);
        Assert.Equal(4, Tool.Headline(temp.PathOf("out"))["columns_not_read"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("message_id", "1,2,3,4,5,6", 6)]
    [InlineData("msg_id", "1,1,4,18,24A,21", 3)]
    [InlineData("type", "PositionReport,ShipStaticData,BaseStationReport,PositionReport,PositionReport,PositionReport", 4)]
    [InlineData("type", "7,8,7,6,9,7", 6)]
    [InlineData("type", "52,52,30,36,37,21", 6)]
    public void Only_the_values_tell_message_types_from_row_numbers_and_ship_types(string header, string values, int positions) =>
        Assert.Equal(positions, Imported.From(
            [$"mmsi,time,lat,lon,{header}",
                .. values.Split(',').Select((value, id) => $"{id},1716206400,41,29,{value}")])[Outcome.Position]);

    [Theory]
    [InlineData("created_at,eta_time,fix_time", "1716300000,1716400000,1716206400")]
    [InlineData("time_stamp,processing_time,date", "59,0.25,2024-05-20 12:00:00")]
    [InlineData("datetime,time_utc", "2024-05-20 15:00:00,2024-05-20 12:00:00")]
    [InlineData("Tarih,Yerel Saat", "20.05.2024,12:00:00")]
    [InlineData("date,time", "2024-05-20 00:00:00,12:00:00")]
    public void The_time_of_the_report_is_found_among_others(string headers, string cells) =>
        Assert.Equal(NoonS, Imported.From([$"mmsi,lat,lon,{headers}", $"1,41,29,{cells}"]).Points.Single().TimeS);

    [Theory]
    [InlineData("\"A,183,PORT", "B\",183,PORT")]
    [InlineData("\"A,183,\"PORT, NORTH\"", "B,183,PORT")]
    [InlineData("\"A,183,PORT\"", "\"B \"\"2\",183,\"PORT\"")]
    [InlineData("A,183,\"PORT", "B,183,12\"")]
    [InlineData("\"A,183", "B\",183")]
    public void A_stray_quote_moves_no_row_and_no_column(string first, string second)
    {
        var imported = Imported.From(
            ["mmsi,time,lat,lon,name,length,destination", $"1,1716206400,41,29,{first}", $"2,1716206400,41,29,{second}"]);

        Assert.Equal([183, 183], imported.Result.Vessels.Select(vessel => vessel.LengthM));
    }

    [Fact]
    public void A_longer_name_outranks_a_bare_id() => Assert.Equal(
        Ship.Mmsi, Imported.From(["id,vessel_mmsi,time,lat,lon", "7," + Start]).Result.Vessels.Single().Mmsi);

    [Fact]
    public void Where_rows_leave_out_empty_fields_a_quoted_comma_stays_in_its_cell() => Assert.Equal(
        "A, B",
        Imported.From(["mmsi,time,lat,lon,name,length", Start + ",\"A, B\"", "2" + Start, "3" + Start]).Result.Vessels[0].Name);

    [Theory]
    [InlineData("windows-1251", "Судно", "ВОЛГА", false)]
    [InlineData("shift_jis", "名前", "表ソ丸", false)]
    [InlineData("big5", "名稱", "許功蓋", false)]
    [InlineData("iso-8859-7", "Όνομα", "ΑΡΓΩ", false)]
    [InlineData("cp1250", "name", "ŁÓDŹ", true)]
    [InlineData("latin1", "name", "ÞÓR", true)]
    public void Other_code_pages_are_read(string encodingName, string header, string name, bool isStated)
    {
        var encoding = EncodingNames.Parse(encodingName, "--encoding");
        var options =
            Imported.Defaults with { Columns = ColumnChoices.Parse("name=" + header), Encoding = isStated ? encoding : null };
        var text = $"mmsi,time,lat,lon,{header}\n{Start},{name}\n";

        Assert.All([encoding, Encoding.UTF8], written => Assert.Equal(
            [new VesselParticulars(Ship.Mmsi, name)], Imported.From(written.GetBytes(text), options).Result.Vessels));
    }
}
