using System.Text;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Support.Nmea;
using DuckDB.NET.Data;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

public sealed class TableTests
{
    [Theory]
    [InlineData("MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,IMO,CallSign,VesselType,Status,Length,Width,Draft,Cargo\n"
        + "271000001,2024-05-20T12:00:00,41.125,29.075,10.5,15.5,17.0,KUZEY YILDIZI,,TC1,1024,moored,183,32,11.2,")]
    [InlineData(
        "mmsi,base_date_time,longitude,latitude,sog,cog,heading,vessel_name,imo,call_sign,vessel_type,status,length,width,draft\n"
        + "271000001,2024-05-20 12:00:00,29.075,41.125,10.5,15.5,17,KUZEY YILDIZI,,TC1,80,0,183,32,11.2")]
    [InlineData("# Timestamp,Type of mobile,MMSI,Latitude,Longitude,SOG,COG,Heading,Name,Ship type,Width,Length,Draught,"
        + "Destination,A,B,C,D\n"
        + "20/05/2024 12:00:00,Class A,271000001,41.125,29.075,10.5,15.5,17,KUZEY YILDIZI,Tanker,,,11.2,\"A,B\",100,83,16,16")]
    [InlineData("Export of 20 May\n\nsep=;\nMMSİ;Date;Time;Lat (°);Long (°);Speed [kn];Course;True Heading;Ship Name;Type;LOA "
        + "(m);Beam;Draft\r\n"
        + "271.000.001; 20.05.2024 ;12:00:00;41,125;29,075;10,5;15,5;17;\"KUZEY YILDIZI\";80;183;32;11,2;;\r\n;;;;;;;;;;;;")]
    [InlineData("user_id\ttimestamp\tgeometry\tspeed_kmh\tcog\thdg\tname\tshiptype\tlength\tbreadth\tdraught\n"
        + "271000001.0\t1716206400\tPOINT (29.075 41.125)\t19.446\t15.5\t17\tKUZEY YILDIZI@@@\t80.0\t183\t32\t11.2")]
    [InlineData("mmsi|time_utc|lat|lon|sog|cog|heading|name|type|length|beam|draught\r"
        + "271000001|2024-05-20 12:00|41°07'30\"N|029 04.5 E|10.5|15.5|17|KUZEY YILDIZI|Oil tanker|183|32|11.2\r")]
    [InlineData("""{"class":"AIS","type":1,"mmsi":271000001,"scaled":false,"speed":105,"lon":17445000,"lat":24675000,"""
        + """ "course":155,"heading":17,"time":1716206400}"""
        + "\n"
        + """{"type":5,"mmsi":271000001,"scaled":false,"shipname":"KUZEY YILDIZI","shiptype":80,"to_bow":100,"to_stern":83,"""
        + """ "to_port":16,"to_starboard":16,"draught":112,"time":1716206400}""")]
    [InlineData("""{"class":"TPV","time":"2024-05-20T12:00:00.000Z","lat":41.0,"lon":29.0}""" + "\n"
        + """{"class":"AIS","type":4,"mmsi":2710001,"timestamp":"2001-01-01T00:00:00Z","lon":29.0,"lat":41.0}""" + "\n"
        + """{"class":"AIS","type":1,"mmsi":271000001,"scaled":true,"speed":10.5,"lon":29.075,"lat":41.125,"""
        + """ "course":15.5,"heading":17}""" + "\n"
        + """{"type":5,"mmsi":271000001,"shipname":"KUZEY YILDIZI","shiptype":80,"to_bow":100,"to_stern":83,"""
        + """ "to_port":16,"to_starboard":16,"draught":11.2}""")]
    public void Each_publishers_layout_gives_the_same_ship(string text)
    {
        foreach (var encoding in (Encoding[])[new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode])
        {
            var track = Imported.From([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]).Tracks.Single();

            Assert.Equal((Ship, Point), (track.Vessel, track.Points.Single()));
        }
    }

    [Fact]
    public void Ais_catchers_lines_are_decoded_from_their_sentences_and_its_time_is_utc()
    {
        string Json(AisBits message) => System.Text.Json.JsonSerializer.Serialize(
            new { @class = "AIS", device = "AIS-catcher", rxtime = "20240520120000", nmea = NmeaEncoder.Sentences(message) });

        var imported = Imported.From(
            [Json(NmeaEncoder.Position(1, Ship, Point)), Json(NmeaEncoder.Voyage(Ship)), "{\"class\":\"AIS\",\"mm"],
            Imported.Defaults with { Zone = NodaTime.DateTimeZoneProviders.Tzdb["Asia/Tokyo"] });

        Assert.Equal((Ship, Point), (imported.Tracks.Single().Vessel, imported.Points.Single()));
        Assert.Equal(1, imported[Outcome.Malformed]);
    }

    [Theory]
    [InlineData("time", "102.3,360,511", null, null, null)]
    [InlineData("time", "-99,-99,-99", null, null, null)]
    [InlineData("time", "NA,NaN,", null, null, null)]
    [InlineData("time", "0,0,0", 0f, 0f, 0f)]
    [InlineData("BaseDateTime", "102.2,-60.6,359", 102.2f, 349f, 359f)]
    [InlineData("BaseDateTime", "-0.1,-49.6,511", null, null, null)]
    public void Not_available_becomes_null_and_zero_stays_zero(
        string timeHeader, string cells, float? sog, float? cog, float? heading)
    {
        var point = Imported.From([$"mmsi,{timeHeader},lat,lon,sog,cog,heading", $"1,2024-05-20 12:00,41,29,{cells}"])
            .Points.Single();

        Assert.Equal((sog, cog, heading), (point.SogKn, point.CogDeg, point.HeadingDeg));
    }

    [Fact]
    public void Speed_and_course_are_derived_where_a_table_has_none()
    {
        var rows = Straight(20, 60, sogKn: 12, cogDeg: 135).Select(point => string.Join(',', Row(point).Split(',')[..4]));

        Assert.All(Imported.From(["mmsi,time,lat,lon", .. rows]).Points, point =>
        {
            Assert.Equal(12, point.SogKn!.Value, 0.02);
            Assert.Equal(135, point.CogDeg!.Value, 0.1);
            Assert.Null(point.HeadingDeg);
        });
    }

    [Theory]
    [InlineData("gemi,an,kuzey,dogu\n", "mmsi=Gemi,time=an,lat=kuzey,lon=4")]
    [InlineData("", "mmsi=1,time=2,lat=3,lon=4")]
    public void Unknown_headers_are_refused_until_columns_names_them(string header, string choices)
    {
        string[] table = [header + "271000001,2024-05-20 12:00,41.125,29.075"];

        Assert.Contains(
            "--columns mmsi=HEADER,time=HEADER,lat=HEADER,lon=HEADER", Imported.Refusal(table), StringComparison.Ordinal);
        var imported = Imported.From(table, Imported.Defaults with { Columns = ColumnChoices.Parse(choices) });
        Assert.Equal(Point.Position, imported.Points.Single().Position);
    }

    [Theory]
    [InlineData("mmsi,lat,lon\n1,41,29", "--columns time=HEADER")]
    [InlineData("mmsi,time,lat,lon\n1,12:00:00,41,29", "--columns time=HEADER")]
    [InlineData("mmsi,date,lat,lon\n1,2024-05-20,41,29", "no time of day")]
    [InlineData("mmsi,time,lat,lat,lon\n1,2024-05-20 12:00,41,42,29", "--columns lat=NUMBER")]
    [InlineData("mmsi,time,y,x\n1,2024-05-20 12:00,4552000,674000", "no usable position")]
    [InlineData("mmsi,time,lat,lon\n2.71E+08,2024-05-20 12:00,41,29", "no_vessel_id")]
    [InlineData(
        "mmsi,time,lat,lon\n1,2024-05-20 12:00,41,29\nmmsi,time,lon,lat\n1,2024-05-20 12:01,29,41", ":3: a second header")]
    [InlineData("mmsi,timestamp,lat,lon\n1,30,41,29\n1,50,41,29\n1,10,41,29", "second of the minute")]
    [InlineData("", "empty")]
    [InlineData("[\n {\n  \"mmsi\": 1\n }\n]", "have no time")]
    public void A_table_that_cannot_be_read_safely_is_refused_with_the_cure(string text, string message) =>
        Assert.Contains(message, Imported.Refusal(Encoding.UTF8.GetBytes(text)), StringComparison.Ordinal);

    [Fact]
    public void Bad_rows_are_booked_and_a_repeated_header_is_harmless()
    {
        var row = Row(Point);

        var imported =
            Imported.From([Header, row, Header, row + ",7", row[..20], "x" + row, "\"" + row, "2,2024-05-20 12:00,41,29,fast"]);

        Assert.Equal((2, 2, 2, 2),
            (imported[Outcome.Position], imported[Outcome.Header], imported[Outcome.Malformed], imported[Outcome.NoVesselId]));
        Assert.Contains("first on line 8", imported.Warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_in_a_turkish_code_page_is_read_with_a_warning()
    {
        var imported = Imported.From([.. "mmsi,t,lat,lon,name\n1,1716206400,41,29,BO"u8, 0xD0, .. "AZ\n"u8]);

        Assert.Equal("BOĞAZ", imported.Result.Vessels.Single().Name);
        Assert.Contains("Windows-1254", imported.Warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void Ids_that_are_text_keep_ships_apart() => Assert.Equal(
        [1, 2],
        Imported.From(["vessel_id,t,lat,lon", "a9f3,1716206400,41,29", "a9f4,1716206400,41,29", "a9f3,1716206460,41,29"])
            .Tracks.Select(track => track.Points.Length).Order());

    [Fact]
    public void An_id_that_is_text_has_the_number_that_the_first_release_gave_it() =>
        Assert.Equal(899887963023348, Cells.IdOfText("a9f3c0ffee12"u8));

    [Fact]
    public void A_vessels_file_gives_the_row_that_was_valid_and_overrides_the_ais()
    {
        using var temp = new TempFolder();
        var register = temp.Write("vessels.csv", "mmsi;name;length;width;type;date_min\n"
            + "271000001;LATER;200;30;70;2024-06-01\n271000001;OLD;100;20;70;2020-01-01\n271000001;NOW;150;-99;;2024-01-01\n");

        var imported = Imported.From(
            [Line(Point), .. Lines(NoonS, NmeaEncoder.Voyage(Ship))], Imported.Defaults with { VesselsFile = register });

        Assert.Equal(new VesselParticulars(Ship.Mmsi, "NOW", 70, 150, 20, 11.2), imported.Tracks.Single().Vessel);
    }

    [Theory]
    [InlineData("V1", "TIMESTAMP '2024-05-20 12:00:00' + to_seconds(i) AS time, 41 + i / 1e6 AS lat, 29::DOUBLE AS lon")]
    [InlineData("V2", "TIMESTAMPTZ '2024-05-20 12:00:00Z' + to_seconds(i) AS time, 41 + i / 1e6 AS lat, 29::FLOAT AS lon")]
    [InlineData("V2", "DATE '2024-05-20' AS date, TIME '12:00:00' + to_seconds(i) AS time, "
        + "(41 + i / 1e6)::DECIMAL(9, 6) AS lat, 29::DECIMAL(30, 6) AS lon")]
    [InlineData("V2", "{'at_time': (1716206400 + i)::VARCHAR, 'lat': 41 + i / 1e6, 'lon': 29::UTINYINT} AS fix")]
    public void Parquets_encodings_keep_each_value_on_its_row(string version, string columns)
    {
        const int Rows = 3000;
        using var temp = new TempFolder();
        using var duck = new DuckDBConnection("DataSource=:memory:");
        duck.Open();
        using var command = duck.CreateCommand();
        command.CommandText =
            $"COPY (SELECT (3000000000 + i)::UINTEGER AS mmsi, {columns}, nullif(i % 7, 0)::SMALLINT AS heading, "
            + "CASE WHEN i % 3 > 0 THEN i / 100 END AS sog, CASE WHEN i % 5 > 0 THEN 'N' || i END AS name "
            + $"FROM range({Rows}) AS rows(i)) TO '{temp.PathOf("a.parquet")}' (PARQUET_VERSION {version}, ROW_GROUP_SIZE 2048)";
        command.ExecuteNonQuery();

        var tracks = Imported.From(File.ReadAllBytes(temp.PathOf("a.parquet"))).Tracks;

        Assert.Equal(
            Enumerable.Range(0, Rows).Select(i => (
                new VesselParticulars(3_000_000_000L + i, i % 5 > 0 ? $"N{i}" : null),
                new TrackPoint(
                    NoonS + i, new((41e6 + i) / 1e6, 29), i % 3 > 0 ? i / 100f : null, null, i % 7 > 0 ? i % 7 : null))),
            tracks.Select(track => (track.Vessel, track.Points.Single())));
    }

    [Theory]
    [InlineData("TIMESTAMP '2024-05-20 12:00:00' AS base_date_time, 41.125::DOUBLE AS lat, 29.075::DECIMAL(9,5) AS lon")]
    [InlineData("TIMESTAMPTZ '2024-05-20 15:00:00+03' AS time, 41.125::FLOAT AS lat, 29.075::FLOAT AS lon, [1, 2] AS list")]
    [InlineData("TIMESTAMP_NS '2024-05-20 12:00:00' AS time, '41.125' AS lat, '29.075' AS lon")]
    [InlineData("1716206400 AS time, unhex('01010000003333333333133D400000000000904440') AS geometry")]
    public void Parquet_from_another_tool_is_read(string columns)
    {
        using var temp = new TempFolder();
        using var duck = new DuckDBConnection("DataSource=:memory:");
        duck.Open();
        using var command = duck.CreateCommand();
        command.CommandText =
            $"COPY (SELECT 271000001 AS mmsi, {columns}, 10.5::FLOAT AS sog, 15.5 AS cog, 17::SMALLINT AS heading, "
            + $"'KUZEY, \"1\"' AS name, NULL::DOUBLE AS length) TO '{temp.PathOf("a.parquet")}'";
        command.ExecuteNonQuery();
        var bytes = File.ReadAllBytes(temp.PathOf("a.parquet"));

        var track = Imported.From(bytes).Tracks.Single();

        Assert.Equal((new VesselParticulars(Ship.Mmsi, "KUZEY, \"1\""), Point), (track.Vessel, track.Points.Single()));
        Assert.Contains("truncated", Imported.Refusal(bytes[..^20]), StringComparison.Ordinal);
    }
}
