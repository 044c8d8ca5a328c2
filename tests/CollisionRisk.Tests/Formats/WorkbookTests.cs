using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using NodaTime;

namespace CollisionRisk.Tests.Formats;

/// <summary>The workbooks were saved by LibreOffice: a sheet of notes, then a table under a title.</summary>
public sealed class WorkbookTests
{
    [Theory]
    [InlineData("ships.xlsx")]
    [InlineData("ships.xls")]
    public void Cells_are_read_by_their_values_and_not_as_they_are_shown(string name)
    {
        var table = CsvTable.Read(Faults.Table(name), "time", "speed");

        Assert.Equal([4, 5, 6], table.Rows.Select(row => row.Line));
        Assert.Equal(
            [new DateTime(2025, 3, 4, 6, 30, 0), new DateTime(2025, 3, 4), new DateTime(2025, 3, 5, 23, 59, 0)],
            CsvTimes.Read(table, "time", DateTimeZone.Utc).Select(Units.ToUtc));
        Assert.Equal("\"IŞIK\", 2", table.Rows[0].Text("name"));
        Assert.Equal([1.234, 12.5], table.Rows.Take(2).Select(row => row.Number("speed")));
        Assert.Null(table.Rows[2].OptionalNumber("speed"));
    }

    [Fact]
    public void A_damaged_workbook_gives_the_same_cells_or_a_refusal()
    {
        var whole = File.ReadAllBytes(Faults.Table("ships.xlsx"));
        static string[] Cells(byte[] bytes) =>
            [.. CsvTable.Parse(bytes, "ships.xlsx", "time").Rows.SelectMany(row => Enumerable.Range(0, 4).Select(row.Cell))];
        var (expected, random) = (Cells(whole), new Random(1));
        for (var trial = 0; trial < 200; trial++)
        {
            var damaged = whole.ToArray();
            damaged[random.Next(damaged.Length)] ^= (byte)(1 << random.Next(8));

            Assert.True(Record.Exception(() => Assert.Equal(expected, Cells(damaged))) is null or InputException,
                $"Trial {trial}");
        }
    }
}
