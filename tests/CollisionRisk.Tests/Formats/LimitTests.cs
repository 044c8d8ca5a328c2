using System.Diagnostics;
using System.IO.Compression;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using static System.FormattableString;

namespace CollisionRisk.Tests.Formats;

/// <summary>The limits are those that docs/limits.md states.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(500, "waterway:\n  gates:", "    - {from: [41.#, 0], to: [41.#, 0.01]}")]
    [InlineData(40, "classes:\n  X: {ships: all}", "  c#: {ships: {longer_than: 1.# km}}", 1)]
    [InlineData(200, "traffic:\n  streams:", "    s#: {type: cargo, per_year: 1, length: 90 m, speed: 9 kn}", 1)]
    [InlineData(200, "local_traffic:\n  routes:", "    r#: {trips_per_day: 1, points: [[41.01, 0], [41.01, 0.01]]}")]
    [InlineData(10, "vts:\n  visibility_limits:", "    - {below: 0.# km, hold: all}")]
    public void A_scenario_takes_as_many_as_stated_and_no_more(int limit, string head, string item, int alreadyThere = 0)
    {
        string With(int count) => Canal.With(_folder, string.Join('\n', Enumerable.Range(1, count - alreadyThere)
            .Select(i => item.Replace("#", Invariant($"{i:000}"), StringComparison.Ordinal)).Prepend(head)));

        Tool.Succeeds("check", With(limit));
        Assert.Matches($@"most (entries allowed is )?{limit}\b", Tool.Refuses("check", With(limit + 1)));
    }

    [Theory]
    [InlineData(1000, 4000, true)]
    [InlineData(1000, 4001, false)]
    [InlineData(16_384, 2, true)]
    [InlineData(16_385, 2, false)]
    public void A_table_takes_as_many_cells_and_columns_as_stated(int columns, int lines, bool isTaken)
    {
        var text =
            string.Concat(Enumerable.Range(0, lines).Select(i => (i == 0 ? "x" : "1") + new string(',', columns - 1) + "\n"));
        int Rows() => CsvTable.Parse(text, "t.csv", "x").Rows.Count;
        if (isTaken)
        {
            Assert.Equal(lines - 1, Rows());
        }
        else
        {
            Assert.Contains(
                "larger than the limit", Assert.Throws<InputException>(() => Rows()).Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Archives_nest_four_deep()
    {
        string[] Import(int depth)
        {
            var bytes = "mmsi,time,lat,lon\n271000001,2024-05-20 12:00,41,29\n"u8.ToArray();
            for (var layer = 0; layer < depth; layer++)
            {
                using var packed = new MemoryStream();
                using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
                {
                    gzip.Write(bytes);
                }

                bytes = packed.ToArray();
            }

            return ["ais", "import", _folder.Write("a.gz", bytes), "--no-report", "--out", _folder.PathOf("out")];
        }

        Tool.Succeeds(Import(4));
        Assert.Contains("nested more than 4 deep", Tool.Refuses(Import(5)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Running_out_of_memory_is_one_line_and_leaves_no_results()
    {
        // A million ships a year queue for a gap that lets 52,596 through.
        var scenario = Canal.With(_folder, "traffic: {arrival_factor: 50}\nvts: {gap: 20 min}\nsimulation: {days: 3650}");
        var program = Path.Combine(AppContext.BaseDirectory, "collision-risk.dll");
        string[] arguments = [program, "run", scenario, "--quiet", "--out", _folder.PathOf("out")];
        using var tool = Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x3000000" },
        })!;
        var errors = await tool.StandardError.ReadToEndAsync();
        await tool.WaitForExitAsync();

        Assert.StartsWith("error: out of memory", Assert.Single(errors.Trim().Split('\n')), StringComparison.Ordinal);
        Assert.Equal(2, tool.ExitCode);
        Assert.False(File.Exists(_folder.PathOf("out/summary.json")));
    }
}
