using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Tables;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

/// <summary>JSON in the shapes that feeds give it. An apostrophe stands for a quote.</summary>
public sealed class FeedTests
{
    private const string Size = "'length':183,'width':32";
    private const string Place = "'latitude':41.125,'longitude':29.075";

    [Theory]
    [InlineData("aisstream.io",
        "{'MessageType':'PositionReport','MetaData':{'MMSI':271000001,'time_utc':'2024-05-20 12:00:00 +0000 UTC'},"
        + "'Message':{'PositionReport':{'MessageID':1," + Place + ",'Sog':10.5,'Cog':15.5,'TrueHeading':17,'Timestamp':0}}}",
        "{'Message':{'ShipStaticData':{'Dimension':{'A':100,'B':83,'C':16,'D':16},'Eta':{'Day':2},'MaximumStaticDraught':11.2,"
        + "'MessageID':5,'Name':'KUZEY YILDIZI','Type':80}},'MessageType':'ShipStaticData',"
        + "'MetaData':{'MMSI':271000001," + Place + ",'time_utc':'2024-05-20 12:00:09.5 +0000 UTC'}}")]
    [InlineData("Digitraffic",
        "{'mmsi':271000001,'type':'Feature','geometry':{'type':'Point','coordinates':[29.075,41.125]},"
        + "'properties':{'sog':10.5,'cog':15.5,'heading':17,'timestamp':59,'timestampExternal':1716206400000}}",
        "{'name':'KUZEY YILDIZI','timestamp':1716206000000,'mmsi':271000001,'shipType':80,'draught':112,"
        + "'referencePointA':100,'referencePointB':83,'referencePointC':16,'referencePointD':16}")]
    [InlineData("BarentsWatch",
        "{'type':'Position','messageType':1,'courseOverGround':15.5," + Place + ",'speedOverGround':10.5,'trueHeading':17,"
        + "'mmsi':271000001,'msgtime':'2024-05-20T12:00:00'}",
        "{'type':'Staticdata','messageType':5,'mmsi':271000001,'msgtime':'2024-05-20T12:00:01','name':'KUZEY YILDIZI',"
        + "'draught':112,'shipLength':183,'shipWidth':32,'shipType':80}")]
    [InlineData("Signal K",
        "{'name':'signalk-server','version':'2.0.0','self':'vessels.urn:mrn:signalk:uuid:1'}",
        "{'context':'shore.basestations.urn:mrn:imo:mmsi:002710001','updates':[{'timestamp':'2024-05-20T12:00:00Z',"
        + "'values':[{'path':'navigation.position','value':{" + Place + "}}]}]}",
        "{'updates':[{'source':{'type':'NMEA0183'},'timestamp':'2024-05-20T12:00:00Z','values':["
        + "{'value':5.40167,'path':'navigation.speedOverGround'},{'path':'navigation.position','value':{" + Place + "}},"
        + "{'path':'navigation.courseOverGroundTrue','value':0.270526},{'path':'navigation.headingTrue','value':0.296706},"
        + "{'path':'design.aisShipType','value':{'id':80,'name':'Tanker'}},{'path':'','value':{'name':'KUZEY YILDIZI'}},"
        + "{'path':'design.length','value':{'overall':183}},{'path':'design.beam','value':32},"
        + "{'path':'design.draft','value':{'current':11.2}}]}],'context':'vessels.urn:mrn:imo:mmsi:271000001'}")]
    [InlineData("Spire",
        "{'data':{'vessels':{'pageInfo':{'hasNextPage':false},'nodes':[{'id':'a-1','updateTimestamp':'2024-05-21T00:00:00Z',"
        + "'staticData':{'name':'KUZEY YILDIZI','mmsi':271000001,'timestamp':'2024-05-19T00:00:00Z','shipType':'TANKER_CRUDE',"
        + "'dimensions':{" + Size + "}},'lastPositionUpdate':{'timestamp':'2024-05-20T12:00:00Z'," + Place
        + ",'speed':10.5,'course':15.5,'heading':17},'currentVoyage':{'draught':11.2,'timestamp':'2024-05-18T00:00:00Z'}}]}}}")]
    [InlineData("MarineTraffic",
        "[{'MMSI':'271000001','SHIP_ID':'7','LAT':'41.125','LON':'29.075','SPEED':'105','HEADING':'17','COURSE':'15.5',"
        + "'STATUS':'0','TIMESTAMP':'2024-05-20T12:00:00','SHIPNAME':'KUZEY YILDIZI','SHIPTYPE':'80'," + Size
            + ",'DRAUGHT':'112'}]")]
    [InlineData("",
        "[{'ERROR':false,'RECORDS':1},[{'MMSI':271000001,'TIME':'1716206400','LONGITUDE':29.075,'LATITUDE':41.125,'COG':15.5,"
        + "'SOG':10.5,'HEADING':17,'NAME':'KUZEY YILDIZI','TYPE':80,'A':100,'B':83,'C':16,'D':16,'DRAUGHT':11.2}]]")]
    [InlineData("",
        "{'type':'FeatureCollection','name':'layer','crs':{'type':'name','properties':{'name':'CRS84'}},'features':[{'id':1,"
        + "'type':'Feature','properties':{'mmsi':271000001,'time':'2024\\/05\\/20 12:00:00+00','sog':10.5,'cog':15.5,"
        + "'heading':17,"
        + "'name':'KUZEY\\u0020YILDIZI','type':80," + Size + ",'draught':11.2},"
        + "'geometry':{'type':'Point','coordinates':[29.075,41.125,0]}}]}")]
    [InlineData("",
        "{'271000001':{'destination':{'name':'PORT','lat':1,'lon':2},'positions':[{" + Place + ",'speed':10.5,'course':15.5,"
        + "'heading':17,'time':1716206400}],'mmsi':271000001,'name':'KUZEY YILDIZI','type':80," + Size + ",'draft':11.2}}")]
    public void Each_feed_gives_the_same_ship_as_lines_or_as_an_indented_document(string feed, params string[] records)
    {
        var lines = Array.ConvertAll(records, Quoted);
        var indented =
            lines.Select(line => JsonNode.Parse(line)!.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));

        Assert.All([Imported.From(lines), Imported.From(indented)], imported =>
        {
            Assert.Equal((Ship, Point), (imported.Tracks.Single().Vessel, imported.Points.Single()));
            Assert.StartsWith($"{feed} JSON".Trim(), imported.Result.Sources.Single().Format, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Columns_gives_the_paths_and_units_of_any_other_feed()
    {
        string[] lines =
        [
            Quoted("{'who':{'key':271000001},'fix':{'at':[41.125,29.075],'when':1716206400,'v':19.446},'colour':'red'}"),
            Quoted("{'who':{'key':271000002},'fix':{'at':[41.125,29.075],'when':1716206400,'v':0}}"),
        ];
        var columns = ColumnChoices.Parse("mmsi=who.key,time=when,lat=fix.at.0,lon=fix.at.1,sog=fix.v:km/h");

        var imported = Imported.From(lines, Imported.Defaults with { Columns = columns });

        Assert.Equal((NoonS, Point.Position, 10.5f),
            (imported.Points[0].TimeS, imported.Points[0].Position, imported.Points[0].SogKn));
        Assert.Contains("not read: 'colour'", imported.Warnings, StringComparison.Ordinal);
        Assert.Contains("'fix.when'", Imported.Refusal(lines), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3, "\n")]
    [InlineData(3000, "\n")]
    [InlineData(3000, ",")]
    public void Every_position_in_a_vessels_list_is_read(int count, string between)
    {
        var positions = string.Join(',', Straight(count).Select(point => string.Create(
            CultureInfo.InvariantCulture, $"{{'t':{point.TimeS},'lat':{point.Position.LatDeg},'lon':{point.Position.LonDeg}}}")));
        var vessels = $"{{'mmsi':1,'track':[{positions}]}}{between}{{'track':[{positions}],'mmsi':2,'name':'B'}}";

        var imported = Imported.From(Encoding.UTF8.GetBytes(Quoted(between == "," ? $"{{'id':7,'data':[{vessels}]}}" : vessels)));

        Assert.Equal(
            [(1, null, count), (2, "B", count)],
            imported.Tracks.Select(track => (track.Vessel.Mmsi, track.Vessel.Name, track.Points.Length)));
    }

    [Fact]
    public void A_document_that_was_cut_off_books_its_last_record()
    {
        var text = File.ReadAllBytes(FaultyFileTests.PathOf("feature-collection.geojson"));

        var imported = Imported.From(text[..^40]);

        Assert.Equal((11, 1), (imported[Outcome.Position], imported[Outcome.Malformed]));
    }

    [Fact]
    public void A_record_that_is_never_closed_swallows_no_other()
    {
        var lines = File.ReadAllLines(FaultyFileTests.PathOf("feature-collection.geojson"));
        lines[3] = lines[3][..^20];

        var imported = Imported.From(lines);

        Assert.Equal((11, 1), (imported[Outcome.Position], imported[Outcome.Malformed]));
    }

    [Fact]
    public void A_comment_above_a_document_and_pythons_NaN_do_no_harm()
    {
        var lines = File.ReadAllLines(FaultyFileTests.PathOf("feature-collection.geojson"));

        var imported =
            Imported.From(lines.Select(line => line.Replace("24.5", "NaN", StringComparison.Ordinal)).Prepend("// AIS"));

        Assert.Equal((12, 6), (imported.Points.Count, imported.Points.Count(point => point.CogDeg is null)));
    }

    private static string Quoted(string json) => json.Replace('\'', '"');
}
