using CollisionRisk.Ais;
using CollisionRisk.Ais.Store;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Support.Nmea;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

public sealed class ImportCommandTests : IDisposable
{
    private readonly TempFolder _temp = new();
    private readonly string _log;

    public ImportCommandTests() => _log = _temp.Write("a.log", Imported.Bytes([
        .. Straight(100).Select(Line),
        .. Lines(NoonS, NmeaEncoder.Voyage(Ship with { Name = "=1+1 <B>" })),
        "noise",
        .. Straight(50, from: Point with { TimeS = NoonS + 7200 }).Select(Line)]));

    private string Out => _temp.PathOf("out");

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void It_writes_the_store_the_tables_and_a_report()
    {
        Tool.Succeeds("ais", "import", _log, "--out", Out, "--format", "csv", "--timezone", "+3");

        Assert.Equal(150, TrackStore.Open(Out).Positions);
        Assert.False(TrackStore.Open(Out).IsSimulated);
        Assert.Equal(
            ["mmsi,time,lat,lon,sog_kn,cog_deg,heading_deg,track", "271000001,2024-05-20T09:00:00.000Z,41.125,29.075,10,0,0,1"],
            File.ReadLines(Path.Combine(Out, "positions.csv")).Take(2));
        Assert.Equal(
            ["mmsi,name,ship_type,length_m,beam_m,draught_m", "271000001,'=1+1 <B>,80,183,32,11.2"],
            File.ReadLines(Path.Combine(Out, "vessels.csv")));
        Assert.Contains($"not_ais,false,1,{_log}:103", File.ReadLines(Path.Combine(Out, "ledger.csv")));
        Assert.Equal(1, (int)Tool.Headline(Out)["outages"]!);
        var report = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Equal(2, report.Split("<img").Length - 1);
        Assert.Contains("Tanker", report, StringComparison.Ordinal);
    }

    [Fact]
    public void The_example_in_the_help_works()
    {
        Tool.Succeeds(
            "ais", "import", "scenarios/examples/ais/generated-receiver.log", "--timezone", "Europe/Istanbul", "--out", Out);

        Assert.Empty(Tool.Headline(Out)["warnings"]!.AsArray());
    }

    [Fact]
    public void Thresholds_are_options()
    {
        Tool.Succeeds("ais", "import", _log, "--out", Out, "--no-report", "--max-gap", "2h", "--min-outage", "3 h");

        Assert.Equal((1, 0), ((int)Tool.Headline(Out)["tracks"]!, (int)Tool.Headline(Out)["outages"]!));
    }

    [Theory]
    [InlineData("--timezone", "Europe/Istambul", "Europe/Istanbul")]
    [InlineData("--bbox", "29,41,30", "WEST,SOUTH,EAST,NORTH")]
    [InlineData("--bbox", "41,29,42,30", "first position is at longitude 29.075, latitude 41.125")]
    [InlineData("--columns", "latitud=Y", "write one of mmsi, time")]
    [InlineData("--max-gap", "10", "a time such as")]
    [InlineData("--max-speed", "0kn", "expected 1 kn to")]
    [InlineData("--vessels", "absent.csv", "no such file")]
    public void A_bad_option_is_refused_and_leaves_nothing_behind(string option, string value, string message)
    {
        Assert.Contains(message, Tool.Refuses("ais", "import", _log, "--out", Out, option, value), StringComparison.Ordinal);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.7)]
    public void An_interrupted_import_leaves_the_earlier_store_whole(double atShare)
    {
        Tool.Succeeds("ais", "import", _log, "--out", Out, "--no-report");
        string[] Files() => [.. Directory.GetFiles(Out, "*", SearchOption.AllDirectories).Order()
            .Select(path => FileStamp.OfFile(path, path).ToString())];
        var before = Files();
        var other = _temp.Write("b.csv",
            Imported.Bytes(["mmsi,t,lat,lon", .. Enumerable.Range(0, 500_000).Select(row => $"7,{1_716_206_400 + row},41,29")]));
        using var interruption = new CancellationTokenSource();
        void Progress(double share)
        {
            if (share >= atShare)
            {
                interruption.Cancel();
            }
        }

        using (var folder = new OutputFolder(Out, "ais import"))
        {
            Assert.Throws<OperationCanceledException>(() => Importer.Run(new([other]), folder, Progress, interruption.Token));
        }

        Assert.Equal(before, Files());
        Assert.Equal(130, Tool.Run(["ais", "import", other, "--out", Out], interruption.Token).ExitCode);
    }
}
