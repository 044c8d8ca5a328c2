namespace CollisionRisk.Benchmarks;

/// <summary>
/// <c>gates [DAYS]</c>: proposing gates against importing, on simulated tracks of Istanbul and on a tenth of them; and the size
/// of
/// the drawing page.
/// </summary>
internal sealed class GatesBenchmark : IBenchmark
{
    public string Name => "gates";

    public void Run(string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("collision-risk-gates-");
        var most = int.Parse(arguments.FirstOrDefault("30"), System.Globalization.CultureInfo.InvariantCulture);
        try
        {
            foreach (var days in (int[])[Math.Max(1, most / 10), most])
            {
                string PathOf(string name) => Path.Combine(folder.FullName, $"{days}", name);
                TimedProcess.OfTool(
                    "run", "--days", $"{days}", "--replications", "1", "--tracks", "--no-report", "--out", PathOf("run"));
                var import = TimedProcess.OfTool("ais", "import", PathOf("run/positions.parquet"), "--out", PathOf("store"));
                var gates = TimedProcess.OfTool("ais", "gates", PathOf("store"), "--out", PathOf("gates"));
                TimedProcess.OfTool("draw", PathOf("store"), Scenarios.Scenario.Istanbul, "--out", PathOf("draw"));
                Console.WriteLine($"{days} days: import {import.Seconds:0.0} s; gates {gates.Seconds:0.0} s, "
                    + $"{gates.Seconds / import.Seconds:0.00} times as long, in {gates.PeakMegabytes:0} MB; "
                    + $"the page has {new FileInfo(PathOf("draw/draw.html")).Length / 1e6:0.0} MB");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
