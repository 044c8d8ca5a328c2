using CollisionRisk.Domain;
using CollisionRisk.Files;
using NodaTime;

namespace CollisionRisk.Tests.Formats;

public sealed class CsvTableTests
{
    [Theory]
    [InlineData("x,y\n1234.5,1\n0.25,1")]
    [InlineData("X;Y\n1.234,5;1\n0,25;1")]
    [InlineData("sep=;\nx;y\n1 234,5;1\n\n0,25;1\n")]
    [InlineData("A title, with a comma\n\n\"x\"\t\"y\"\n\"1,234.5\"\t1\n.25\t1")]
    [InlineData("x,y\n１２３４．５,1\n=\"0.25\",1")]
    [InlineData("```csv\nx,y\n1234.5,1\n0.25,1\n```")]
    [InlineData("note,x,y\na 6\" pipe,1234.5,1\na 7\" pipe,0.25,1")]
    [InlineData("\"the\nnote\",x,y\n\"two\nlines\",1234.5,1\n,0.25,1")]
    public void Numbers_read_the_same_however_they_were_saved(string text) =>
        Assert.Equal([1234.5, 0.25], CsvTable.Parse(text, "t.csv", "x", "y").Rows.Select(row => row.Number("x")));

    [Theory]
    [InlineData("x,y\n\"1,234\",1", "t.csv:2: column 'x': '1,234' is ambiguous")]
    [InlineData("x,y\n1,5,2", "t.csv:2: this row has 3 cells")]
    [InlineData("x,y\n\"1,2\n3,4", "t.csv:2: column 'x': expected a number")]
    [InlineData("x,z\n1,2", "t.csv:1: the header lacks 'y'")]
    [InlineData("x,y,X\n1,2,3", "t.csv:1: two columns are named")]
    [InlineData("A title\n\nx,y,X\n1,2,3", "t.csv:3: two columns are named")]
    [InlineData("x,y,\"a\nb\"\n\nno,2,3", "t.csv:4: column 'x'")]
    [InlineData("x,y\n\"1,2\n\"3\",4", "t.csv:2: column 'x': expected a number")]
    [InlineData("x\ty\n1.234\t0,5", "'1.234' is ambiguous")]
    [InlineData("x,y,z\n1,2,3\n4,5", "t.csv:3: the file ends in the middle of this row")]
    [InlineData("x,y\n\"one\ntwo\",1", "found 'one two'")]
    public void What_cannot_be_read_for_certain_is_refused(string text, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => CsvTable.Parse(text, "t.csv", "x", "y").Rows[0].Number("x")).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("Length (m),b\n\"1,200\",0.5")]
    [InlineData("length_m,b\n1200 metres,1")]
    [InlineData("length_m,b\n[m],-\n1200,1")]
    public void A_column_may_repeat_its_unit_and_take_its_decimal_mark_from_others(string text) =>
        Assert.Equal(1200, Assert.Single(CsvTable.Parse(text, "t.csv", "length_m").Rows).Number("length_m"));

    [Theory]
    [InlineData("length_m,b\n1200 kn,1")]
    [InlineData("length_m,b\nft,-\n1200,1")]
    public void Another_unit_is_not_taken_for_the_columns(string text) =>
        Assert.Throws<InputException>(() => CsvTable.Parse(text, "t.csv", "length_m").Rows[0].Number("length_m"));

    [Fact]
    public void Degrees_may_be_written_as_on_a_chart()
    {
        var row = CsvTable.Parse("lat,lon\n41°07'30\"N,29°03.6' W\n", "t.csv", "lat").Rows[0];
        Assert.Equal(41.125, row.Degrees("lat"), 9);
        Assert.Equal(-29.06, row.Degrees("lon"), 9);
    }

    [Fact]
    public void Names_that_look_the_same_are_the_same() => Assert.Equal(
        "İğneada Çayı", CsvTable.Parse("name\nI\u0307g\u0306neada\u00A0C\u0327ayı", "t.csv", "name").Rows[0].Text("name"));

    [Fact]
    public void A_table_past_the_limit_of_cells_is_refused() => Assert.Contains(
        "larger than the limit",
        Assert.Throws<InputException>(() => CsvTable.Parse("x\n" + new string('\n', CsvLines.MaxCells), "t.csv", "x")).Message,
        StringComparison.Ordinal);

    // 2025-03-02 11:30 UTC, which is 14:30 in Istanbul. The second row settles which of day and month comes first.
    [Theory]
    [InlineData("2025-03-02 14:30", "2025-03-20")]
    [InlineData("2025-03-02T11:30:00.000Z", "2025-03-20")]
    [InlineData("2025-03-02T12:30+01:00", "2025-03-20")]
    [InlineData("02.03.2025 14:30:00", "03.03.2025")]
    [InlineData("2/3/2025 14:30", "20/3/2025")]
    [InlineData("3/2/2025 2:30 PM", "3/20/2025")]
    [InlineData("1740915000", "1740915001")]
    [InlineData("2 Mar 2025 14:30", "March 3 2025")]
    [InlineData("2 Mart 2025 14:30", "3.Şub.2025")]
    [InlineData("45718.6041666667", "45719")]
    [InlineData("２０２５-03-02 14:30", "1985-01-01")]
    public void Times_read_the_same_in_any_spelling(string first, string second) =>
        Assert.Equal(1_740_915_000, Times(first, second)[0]);

    [Theory]
    [InlineData("date,time\n2 Şubat 2025,14:30")]
    [InlineData("Tarih,Saat (UTC+1)\n2 SUBAT 2025,12:30")]
    [InlineData("time\n\"Sunday, February 2nd, 2025 at 2:30 PM\"")]
    [InlineData("time\n2 Şubat 2025 Pazar 14:30")]
    [InlineData("time\n02-Feb-25 14:30")]
    [InlineData("Time (UTC)\n2025-02-02 11:30")]
    public void A_time_may_stand_beside_its_date_or_be_headed_UTC(string text) => Assert.Equal(
        new DateTimeOffset(2025, 2, 2, 11, 30, 0, TimeSpan.Zero).ToUnixTimeSeconds(),
        CsvTimes.Read(
            CsvTable.Parse(text, "t.csv", "time|time_utc"), "time|time_utc", DateTimeZoneProviders.Tzdb["Europe/Istanbul"])[0]);

    [Theory]
    [InlineData("2015-03-29 03:30", "2015-03-29", "skipped")]
    [InlineData("20/3/2025", "3/21/2025", "some dates put the day first")]
    [InlineData("600", "45719", "expected a time")]
    public void Times_that_cannot_be_right_are_refused(string first, string second, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Times(first, second)).Message, StringComparison.Ordinal);

    [Fact]
    public void Dates_that_could_be_either_way_round_are_refused() =>
        Assert.Contains(
            "ambiguous", Assert.Throws<InputException>(() => Times("2/3/2025", "4/3/2025")).Message, StringComparison.Ordinal);

    private static double[] Times(string first, string second) =>
        CsvTimes.Read(
            CsvTable.Parse($"time\n{first}\n{second}", "t.csv", "time"), "time", DateTimeZoneProviders.Tzdb["Europe/Istanbul"]);
}
