using System.Text;
using static System.FormattableString;

namespace CollisionRisk.Benchmarks;

/// <summary>A month on a made-up chart of many polygons, against the same month with no chart. Takes their number.</summary>
internal sealed class ChartBenchmark : IBenchmark
{
    private const int Columns = 200;
    private const double WidthDeg = 0.04;
    private const double LengthDeg = 0.2;

    public string Name => "chart";

    public void Run(string[] arguments)
    {
        var count = arguments is [var given, ..] ? int.Parse(given, System.Globalization.CultureInfo.InvariantCulture) : 100_000;
        var folder = Directory.CreateTempSubdirectory("collision-risk-benchmark-").FullName;
        File.WriteAllText(Path.Combine(folder, "chart.geojson"), Chart(count / Columns));
        var scenario = Path.Combine(folder, "channel.yaml");
        File.WriteAllText(scenario, """
            simulation: {days: 30, replications: 2}
            waterway:
              chart: chart.geojson
              gates:
                - {from: [41.01, 0.014], to: [41.01, 0.026]}
                - {from: [41.10, 0.004], to: [41.10, 0.016]}
                - {from: [41.19, 0.024], to: [41.19, 0.036]}
            classes: {X: {ships: all}}
            traffic:
              streams:
                ships: {type: cargo, per_year: 50000, length: {distribution: uniform, min: 60 m, max: 300 m}, speed: 10 kn}
            weather: {current: {helps: forward, mean: 1 kn, sd: 0.5 kn}}
            """);

        TimedProcess Month(params string[] changes) =>
            TimedProcess.OfTool(["run", scenario, "--no-report", "--out", Path.Combine(folder, "out"), .. changes]);
        var (charted, bare) = (Month(), Month("--set", "waterway.chart=none"));
        Console.WriteLine($"{count:N0} polygons: {charted.Seconds:F1} s and {charted.PeakMegabytes:F0} MB");
        Console.WriteLine($"no chart: {bare.Seconds:F1} s and {bare.PeakMegabytes:F0} MB");
        Directory.Delete(folder, recursive: true);
    }

    // Eight-pointed tiles over a channel that follows the gates and shoals unevenly to both sides.
    private static string Chart(int rows)
    {
        var (text, random) = (new StringBuilder("{\"type\":\"FeatureCollection\",\"features\":[\n"), new Random(1));
        (double East, double North)[] corners = [(0, 0), (0.5, 0), (1, 0), (1, 0.5), (1, 1), (0.5, 1), (0, 1), (0, 0.5), (0, 0)];
        foreach (var (row, column) in Enumerable.Range(0, rows)
            .SelectMany(_ => Enumerable.Range(0, Columns), (row, column) => (row, column)))
        {
            var (lonDeg, latDeg) = (WidthDeg * column / Columns, LengthDeg * row / rows);
            var middleDeg = latDeg < 0.1 ? 0.01 + ((0.1 - latDeg) / 9) : 0.01 + ((latDeg - 0.1) / 4.5);
            var depthM = 34 - (3500 * Math.Abs(lonDeg - middleDeg)) + (3 * random.NextDouble());
            var ring = corners.Select(corner =>
                Invariant(
                    $"[{lonDeg + (corner.East * WidthDeg / Columns):F7},{41 + latDeg + (corner.North * LengthDeg / rows):F7}]"));
            text.Append(row + column > 0 ? ",\n" : "")
                .Append(Invariant($"{{\"type\":\"Feature\",\"properties\":{{\"depth_m\":{depthM:F1}}},"))
                .Append("\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[").AppendJoin(',', ring).Append("]]}}");
        }

        return text.Append("]}").ToString();
    }
}
