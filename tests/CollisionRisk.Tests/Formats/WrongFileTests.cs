using System.IO.Compression;
using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

/// <summary>What people give in place of the file that a command takes, and their slips in YAML.</summary>
public sealed class WrongFileTests : IDisposable
{
    private const string Ais = "scenarios/examples/ais/generated-seine.csv";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("run FILE")]
    [InlineData("sweep FILE")]
    [InlineData("causation --network FILE")]
    [InlineData("elicit fit FILE")]
    [InlineData("predict FILE")]
    [InlineData("predict probit FILE")]
    [InlineData("ais geometric --legs FILE")]
    [InlineData("ais import FILE")]
    [InlineData("ais import AIS --vessels FILE")]
    [InlineData("ais traffic AIS --waterway FILE")]
    [InlineData("ais conflicts AIS --tonnage FILE")]
    [InlineData("run CANAL --set traffic.recorded=FILE")]
    [InlineData("run CANAL --set waterway.shoreline=FILE")]
    public void A_workbook_a_folder_or_an_empty_file_is_named_for_what_it_is(string command)
    {
        using (var workbook = ZipFile.Open(_folder.PathOf("a.csv"), ZipArchiveMode.Create))
        {
            workbook.CreateEntry("[Content_Types].xml");
        }

        Directory.CreateDirectory(_folder.PathOf("b.csv"));
        _folder.Write("c.csv", "");
        string Refusal(string name) => Tool.Refuses(
        [
            .. command.Split(' ').Select(word => word switch
            {
                "AIS" => Repository.PathOf(Ais),
                "CANAL" => Canal.With(_folder, ""),
                _ => word.Replace("FILE", _folder.PathOf(name), StringComparison.Ordinal),
            }),
            "--out", _folder.PathOf("out"),
        ]);
        Assert.Contains("workbook", Refusal("a.csv"), StringComparison.Ordinal);
        Assert.Contains("folder", Refusal("b.csv"), StringComparison.Ordinal);
        Assert.Contains("empty", Refusal("c.csv"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("simulation:\n\tdays: 3", ":3: this is not valid YAML. Indent with spaces")]
    [InlineData("simulation:\n  days: 3\n\tseed: 3", ":4: this is not valid YAML. Indent with spaces")]
    [InlineData("description: Plan B: more pilots", "Put quotes round a value that holds a colon")]
    [InlineData("waterway: \"C:\\data\\gates.csv\"", "forward slashes")]
    [InlineData("classes:\n  X: {gap: 5 min}\n  X: {gap: 6 min}", ":4: classes: 'X' is given twice")]
    [InlineData("classes:\n  Y: {ships: {types: tanker}}\n  Y: {gap: 6 min}", ":4: classes: 'Y' is given twice")]
    [InlineData("replications: 2", "it belongs under 'simulation:'")]
    [InlineData("waterway: {time_zone: Paris}", "the nearest is 'Europe/Paris'")]
    [InlineData("simulation: {gap: 1}", "unknown key 'gap'; valid here: start,")]
    [InlineData("vts: {day_only: tankers}", "{types: tanker}")]
    [InlineData("traffic: {recorded: canl.yaml}", "canal.yaml'")]
    public void A_slip_in_YAML_gives_one_message_that_says_how_to_mend_it(string lines, string message) => Assert.Contains(
        message, Assert.Single(Tool.Refuses("check", Canal.With(_folder, lines)).Trim().Split('\n')), StringComparison.Ordinal);

    [Fact]
    public void YAML_that_was_copied_from_a_web_page_is_read() =>
        Assert.Equal(3, Scenario.Load(Canal.With(_folder, "simulation:\n\u00A0\u00A0days:\u00A03")).Settings.Run.Days);
}
