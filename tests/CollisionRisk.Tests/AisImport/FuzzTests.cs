using System.Text;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Files.Times;
using CollisionRisk.Tests.Support.Nmea;

namespace CollisionRisk.Tests.AisImport;

/// <summary>
/// Seeded damage to what each of our parsers reads. <see cref="Imported"/> checks each ledger against its store.
/// </summary>
public sealed class FuzzTests
{
    private const int Patience = 120_000;

    [Theory(Timeout = Patience)]
    [InlineData("rmc-void-default-date.log")]
    [InlineData("week-rollover-second-clock.log")]
    [InlineData("ais-catcher-screen.log")]
    [InlineData("inland-type-8-dimensions.log")]
    [InlineData("stray-quote.csv")]
    [InlineData("units-inside-values.csv")]
    [InlineData("minute-stamps.csv")]
    [InlineData("signal-k-deltas.jsonl")]
    [InlineData("aisstream-messages.jsonl")]
    [InlineData("barentswatch-features.jsonl")]
    public Task Each_of_many_damaged_lines_is_in_the_ledger_once(string file) => Task.Run(() =>
    {
        var (sample, random) = (LinesOf(file), new Random(file.Length));
        var damaged = Enumerable.Range(0, 2500).Select(_ => LineMutator.Mutate(sample[random.Next(1, sample.Count)], random));

        // The sound lines come first and settle the format.
        List<byte[]> lines = [.. sample, .. Enumerable.Range(0, 1000).Select(index => sample[1 + (index % 5)]), .. damaged];
        var ledger = Imported.From(Joined(lines)).Result.Ledger;

        Assert.Equal(lines.Count, ledger.Total);
    });

    [Theory(Timeout = Patience)]
    [InlineData("gofree-extra-field.log")]
    [InlineData("raw-ais-units.csv")]
    [InlineData("turkish-headers.csv")]
    [InlineData("signal-k-deltas.jsonl")]
    [InlineData("digitraffic-locations.json")]
    [InlineData("spire-vessels.json")]
    public Task A_file_that_is_damaged_from_its_first_line_is_read_or_refused(string file) => Task.Run(() =>
    {
        var (sample, imports) = (LinesOf(file), 0);
        for (var seed = 0; seed < 15; seed++)
        {
            var random = new Random(seed);
            var lines = sample.ConvertAll(line => random.Next(4) == 0 ? LineMutator.Mutate(line, random) : line);
            try
            {
                var result = Imported.From(Joined(lines)).Result;
                Assert.True(result.Lines == lines.Count
                    || result.Sources[0].Format.Contains("document", StringComparison.Ordinal));
                imports++;
            }
            catch (InputException refusal)
            {
                Assert.StartsWith("standard input", refusal.Message, StringComparison.Ordinal);
            }
        }

        Assert.InRange(imports, 3, 15);
    });

    [Fact(Timeout = Patience)]
    public Task A_damaged_stamp_reads_the_same_whatever_came_before_it() => Task.Run(() =>
    {
        string[] stamps =
        [
            "2025-03-18 09:30:00.250000000 +0000 UTC", "18/03/2025 09:30:00 PM", "20250318093000", "1742290200.5",
            "Tue, Mar 18, 2025 9:30 GMT+3", "2025-03-18T09:30:00", "18 Şubat 2025 09.30",
        ];
        var (random, used) = (new Random(1), new StampParser(DateOrder.DayFirst));
        for (var trial = 0; trial < 30_000; trial++)
        {
            var text = LineMutator.Mutate(Encoding.UTF8.GetBytes(stamps[trial / 50 % stamps.Length]), random);

            var stamp = used.ParseAll(text);

            Assert.Equal(new StampParser(DateOrder.DayFirst).ParseAll(text), stamp);
            Assert.True(
                used.ParseTyped(Cells.Text(text)) is not { IsTime: true, TimeMs: < 600_000_000_000 or > 4_200_000_000_000 });
        }
    });

    [Fact(Timeout = Patience)]
    public Task Damaged_paths_and_units_are_read_or_refused() => Task.Run(() =>
    {
        var (random, read) = (new Random(1), 0);
        for (var trial = 0; trial < 3000; trial++)
        {
            var text = Cells.Text(LineMutator.Mutate("lat=a.b.0|c:1e-6deg,sog=:0.1kn,time=Unnamed: 0"u8.ToArray(), random));
            try
            {
                read += ColumnChoices.Parse(text).MeaningOf("x.a.b.0")?.Column == Column.Lat ? 1 : 0;
            }
            catch (InputException refusal)
            {
                Assert.StartsWith("--columns", refusal.Message, StringComparison.Ordinal);
            }
        }

        Assert.InRange(read, 300, 2900);
    });

    private static List<byte[]> LinesOf(string file) =>
        [.. File.ReadAllLines(FaultyFileTests.PathOf(file)).Select(Encoding.UTF8.GetBytes)];

    private static byte[] Joined(List<byte[]> lines) => [.. lines.SelectMany(line => line.Append((byte)'\n'))];
}
