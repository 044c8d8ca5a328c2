using CollisionRisk.Files;
using CollisionRisk.Reports;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

/// <summary>Read back by another library than wrote them. The browser tests open a workbook in LibreOffice.</summary>
public sealed class ResultsWorkbookTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Values_keep_their_kinds_and_a_table_too_long_for_a_sheet_stays_whole_beside_it()
    {
        string[] names = ["=1+1", "<b>&İ", "_x0041_", "a\u0001b", "007"];
        using (var output = new OutputFolder(_folder.Root, "test", TableFormat.Xlsx))
        {
            output.WriteTable(
                new TableSchema<int>("ships").Text("name", row => names[row])
                    .Number("length_m", row => row == 0 ? null : row / 4.0)
                    .Time("seen", row => 86_400 + row).Flag("pilot", row => row == 1),
                Enumerable.Range(0, names.Length));
            output.WriteTable(new TableSchema<int>("none").Integer("count", row => row), []);
            output.WriteTable(
                new TableSchema<int>("long").Flag("is", _ => true), Enumerable.Range(0, WorkbookWriter.MaxRows + 1));

            Assert.Contains("whole in long.parquet", Assert.Single(ResultsWorkbook.Write(output, "test", [], [], default)),
                StringComparison.Ordinal);
            output.Commit(new { });
        }

        var sheets = Sheets(_folder.Root);
        Assert.Equal(["long.parquet", "results.xlsx", "summary.json"], FolderSwap.NamesIn(_folder.Root));
        Assert.Equal(["About", "ships", "none"], sheets.Keys);
        Assert.Equal(["name", "length_m (metres)", "seen (UTC)", "pilot"], sheets["ships"][0]);
        Assert.Equal(["<b>&İ", "0.25", "1970-01-02 00:00:01", "true"], sheets["ships"][2]);
        Assert.Equal("", sheets["ships"][1][1]);
        Assert.Equal(names, sheets["ships"].Skip(1).Select(row => row[0]));
    }

    [Fact]
    public void A_store_written_as_a_workbook_is_still_a_store()
    {
        var store = _folder.PathOf("store");
        Tool.Succeeds("ais", "import", Faults.Study("sparse.csv"), "--format", "xlsx", "--no-report", "--out", store);

        Assert.Equal(1 + 660, Sheets(store)["positions"].Count);
        Assert.Equal(660, Ais.Store.TrackStore.Open(store).ReadWindows().SelectMany(window => window.Tracks)
            .SelectMany(track => track.Points, (track, point) => (track.Id, point.TimeS)).Distinct().Count());
    }

    private static OrderedDictionary<string, List<string[]>> Sheets(string folder)
    {
        using var file = File.OpenRead(Path.Combine(folder, OutputFolder.WorkbookName));
        return new(Workbook.Sheets(file, "").Select(sheet => KeyValuePair.Create(sheet.Name, sheet.Rows.ToList())));
    }
}
