using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Sources;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.AisImport;

/// <summary>AIS that has been through a spreadsheet, an editor or a web service.</summary>
public sealed class SavedByHandTests
{
    private const string Header = "mmsi,name,time,lat,lon,length";
    private const string Record =
        """{"mmsi": 271000001, "name": "A {\"B\"} C", "time": "2025-02-02T12:00:00Z", "lat": 41.5, "lon": 29}""";
    private const double NoonS = 1_738_497_600;

    [Theory]
    [InlineData("２７１０００００１,Çağrı Bey,２０２５-02-02 12:00,４１．５,29,８５")]
    [InlineData("271000001,\"Çağrı\r\nBey\",2025-02-02 12:00,41.5,29,85 m")]
    [InlineData("271000001,C\u0327ag\u0306rı\u00A0Bey,2 Şubat 2025 12:00,41.5,29,85")]
    public void An_odd_row_reads_as_a_plain_one(string row)
    {
        var imported = Imported.From([Header, row]);
        var (vessel, point) = (Assert.Single(imported.Tracks).Vessel, Assert.Single(imported.Points));
        Assert.Equal((271000001, "Çağrı Bey", 85), (vessel.Mmsi, vessel.Name, vessel.LengthM));
        Assert.Equal((NoonS, 41.5), (point.TimeS, point.Position.LatDeg));
        Assert.Empty(imported.Warnings);
    }

    [Fact]
    public void A_size_in_an_unknown_unit_is_left_empty_with_a_warning()
    {
        var imported = Imported.From([Header, "271000001,A,2025-02-02 12:00,41.5,29,85 cubits"]);
        Assert.Null(imported.Tracks[0].Vessel.LengthM);
        Assert.Contains("first on line 2", imported.Warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_of_several_lines_are_joined_across_blocks_and_keep_the_count_of_lines()
    {
        var rows = 3 * LineBlocks.BlockBytes / 50;
        var imported = Imported.From(Enumerable.Range(0, rows)
            .Select(second => $"271000001,\"A\n\nB\",{NoonS + (10 * second)},41.5,29,85").Prepend(Header));
        Assert.Equal(rows, imported[Outcome.Position]);
        Assert.Equal(1 + (3 * rows), imported.Result.Lines);
    }

    [Fact]
    public void A_quote_that_never_closes_swallows_no_row()
    {
        var imported = Imported.From(
        [
            Header, "271000001,\"CUT", "271000002,B,2025-02-02 12:00,41.5,29,85",
            "271000003,\"C\",2025-02-02 12:00,41.6,29,85", "271000004,\"CUT", "271000005,E,2025-02-02 12:00,41.7,29,85",
        ]);
        Assert.Equal([271000002, 271000003, 271000005], imported.Positions.Select(row => row.Mmsi));
    }

    [Theory]
    [InlineData("[", "]")]
    [InlineData("{\"count\": 2, \"data\": [", "], \"next\": null}")]
    [InlineData("[{\"ERROR\": false}, [", "]]")]
    public void A_JSON_document_is_read_on_one_line_or_many(string before, string after)
    {
        var text = $"{before}{Record}, {Record.Replace("001", "002", StringComparison.Ordinal)}{after}";
        Assert.All([text, text.Replace(", ", ",\n  ", StringComparison.Ordinal)], layout => Assert.Equal(
            [(271000001, "A {\"B\"} C"), (271000002, "A {\"B\"} C")],
            Imported.From([layout]).Tracks.Select(track => (track.Vessel.Mmsi, track.Vessel.Name))));
    }

    [Fact]
    public void JSON_in_a_code_page_keeps_its_positions() => Assert.Equal(
        "Çağrı",
        Imported.From(TextFile.Legacy.GetBytes(Record.Replace("A {\\\"B\\\"} C", "Çağrı", StringComparison.Ordinal)))
            .Tracks[0].Vessel.Name);

    // Days 45,306 and 45,962 are in January 2024 and November 2025.
    [Theory]
    [InlineData("271000001,New,45962\n271000001,\"Old\nname\",45306\n271000001,Older,1985-01-01", "")]
    [InlineData("271000001,Old name,spring", "1 rows have a speed, course, size or date that cannot be read")]
    public void A_vessel_list_is_read_as_a_spreadsheet_saves_it(string rows, string warning)
    {
        using var folder = new TempFolder();
        var imported = Imported.From(
            [Header, "271000001,,2025-02-02 12:00,41.5,29,85"],
            Imported.Defaults with { VesselsFile = folder.Write("vessels.csv", "mmsi,name,valid_from\n" + rows) });
        Assert.Equal("Old name", imported.Tracks[0].Vessel.Name);
        Assert.Equal(warning.Length == 0, imported.Warnings.Length == 0);
        Assert.Contains(warning, imported.Warnings, StringComparison.Ordinal);
    }
}
