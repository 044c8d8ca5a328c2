using System.Diagnostics;
using System.Globalization;
using System.Xml.Linq;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.BrowserTests;

/// <summary>With the LibreOffice that the SOFFICE variable names, or else the one on the PATH.</summary>
public sealed class WorkbookTests : IDisposable
{
    private static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static readonly XNamespace Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("collision-risk-test-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void LibreOffice_opens_the_workbook_with_the_values_of_the_tables()
    {
        File.WriteAllText(PathOf("=1+1 İğneada.yaml"), "extends: bundled:examples/ais/barges.yaml\n");
        foreach (var format in (string[])["csv", "xlsx"])
        {
            Tool.Succeeds(
                "run", PathOf("=1+1 İğneada.yaml"), "--days", "2", "--replications", "2", "--no-report", "--format", format,
                "--out", PathOf(format));
        }

        var sheets = Open(PathOf($"xlsx/{OutputFolder.WorkbookName}")).Descendants(Table + "table").ToList();

        string[] names = [.. sheets.Select(sheet => sheet.Attribute(Table + "name")!.Value)];
        Assert.Equal(Directory.GetFiles(PathOf("csv"), "*.csv").Select(Path.GetFileNameWithoutExtension).Order(),
            names[1..].Order());
        Assert.Empty(names[1..].Except(Rows(sheets[0]).Select(row => row[0].Value.Trim())));
        foreach (var (name, sheet) in names.Zip(sheets).Skip(1))
        {
            var (table, rows) = (CsvTable.Read(PathOf($"csv/{name}.csv"), "scenario"), Rows(sheet));
            Assert.Equal(table.Headers, rows[0].Take(table.Headers.Count).Select(cell => cell.Value.Trim().Split(" (")[0]));
            Assert.Equal(table.Rows.Count, rows.Count - 1);
            foreach (var (expected, row) in table.Rows.Zip(rows.Skip(1)))
            {
                Assert.All(row.Take(table.Headers.Count).Index(), cell => AssertHolds(expected.Cell(cell.Index), cell.Item));
            }
        }
    }

    private static void AssertHolds(string expected, XElement cell)
    {
        string? Attribute(string name) => cell.Attribute(Office + name)?.Value;
        if (double.TryParse(expected, CultureInfo.InvariantCulture, out var number))
        {
            Assert.Equal("float", Attribute("value-type"));

            // LibreOffice saves 15 digits, and at most 20 decimal places.
            Assert.Equal(
                number, double.Parse(Attribute("value")!, CultureInfo.InvariantCulture), 1e-20 + (1e-13 * Math.Abs(number)));
        }
        else if (expected.EndsWith(".000Z", StringComparison.Ordinal))
        {
            Assert.Equal(
                DateTime.Parse(expected[..^1], CultureInfo.InvariantCulture),
                DateTime.Parse(Attribute("date-value")!, CultureInfo.InvariantCulture), TimeSpan.FromMilliseconds(1));
        }
        else if (expected is "true" or "false")
        {
            Assert.Equal(expected, cell.Value.Trim(), ignoreCase: true);
        }
        else
        {
            Assert.Equal((expected.TrimStart('\''), null), (cell.Value.Trim(), cell.Attribute(Table + "formula")?.Value));
        }
    }

    // The format writes a run of equal rows or cells once, and fills each sheet out with empty ones.
    private static List<List<XElement>> Rows(XElement sheet) =>
    [
        .. sheet.Descendants(Table + "table-row").Where(row => row.Value.Trim().Length > 0)
            .SelectMany(row => Repeated(row, "number-rows-repeated"))
            .Select(row => row.Elements(Table + "table-cell").SelectMany(cell => Repeated(cell, "number-columns-repeated"))
            .Take(100).ToList()),
    ];

    private static IEnumerable<XElement> Repeated(XElement element, string count) =>
        Enumerable.Repeat(element, (int?)element.Attribute(Table + count) ?? 1);

    private XDocument Open(string workbook)
    {
        using var office = Process.Start(
            Environment.GetEnvironmentVariable("SOFFICE") ?? "soffice",
            [
                $"-env:UserInstallation={new Uri(PathOf("profile")).AbsoluteUri}", "--headless", "--convert-to", "fods",
                "--outdir", _folder.FullName, workbook,
            ]);
        office.WaitForExit();
        return XDocument.Load(PathOf(Path.ChangeExtension(Path.GetFileName(workbook), "fods")));
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
