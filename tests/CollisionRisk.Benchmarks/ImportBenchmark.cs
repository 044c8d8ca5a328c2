using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using CollisionRisk.Ais.Store;

namespace CollisionRisk.Benchmarks;

/// <summary>
/// <c>ais import</c> as a whole process, against gpsdecode and pandas. Arguments: the folder of recordings, and then any of
/// <c>nmea</c>, <c>csv</c> and <c>scaling</c>. Inputs are real files repeated over new dates.
/// </summary>
internal sealed class ImportBenchmark : IBenchmark
{
    private const int Runs = 5;

    public string Name => "import";

    public void Run(string[] arguments)
    {
        var recordings = arguments.FirstOrDefault() ?? "../shared/ais";
        var scratch = Directory.CreateTempSubdirectory("collision-risk-benchmark-").FullName;
        try
        {
            var seineDay = File.ReadAllText(Path.Combine(recordings, "seine", "vernon-2016-03-31.log"));
            var parts = new Dictionary<string, Action>
            {
                ["nmea"] = () => Nmea(seineDay, scratch),
                ["csv"] = () => Csv(Path.Combine(recordings, "denmark", "aisdk-2017-08-08.csv.gz"), scratch),
                ["scaling"] = () => Scaling(seineDay, scratch),
            };
            foreach (var part in arguments.Length > 1 ? arguments[1..] : [.. parts.Keys])
            {
                parts[part]();
            }
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private static void Nmea(string day, string scratch)
    {
        const int Days = 70;
        var log = SeineLog(day, Days, scratch);

        // gpsdecode is given the sentences without their stamps, on which it is faster.
        var sentences =
            string.Concat(day.Split('\n').Where(line => line.Contains('!')).Select(line => line[line.IndexOf('!')..] + "\n"));
        var bare = Repeat(Path.Combine(scratch, "bare.nmea"), "", Days, _ => sentences);
        string[] zone = ["--timezone", "Europe/Paris"];

        // Each round measures all three, so that a busy spell falls on them alike.
        var rounds = Enumerable.Range(0, Runs).Select(_ => (double[])
        [
            TimedProcess.Of("sh", "-c", "exec gpsdecode < \"$0\" > /dev/null", bare).Seconds,
            Import(log, scratch, [.. zone, "--no-report"]).Seconds,
            Import(log, scratch, zone).Seconds,
        ]).ToList();
        double MedianS(int which) => rounds.Select(round => round[which]).Order().ElementAt(Runs / 2);
        Console.WriteLine($"NMEA, {Days * day.Count('\n'):N0} sentences: gpsdecode {MedianS(0):0.00} s");
        Console.WriteLine($"  store only: {MedianS(1):0.00} s, {MedianS(0) / MedianS(1):0.0} times gpsdecode");
        Console.WriteLine($"  with report: {MedianS(2):0.00} s, {MedianS(0) / MedianS(2):0.0} times gpsdecode");
    }

    private static void Csv(string danishFile, string scratch)
    {
        var table = DanishTable(danishFile, 100, scratch);
        var count = File.ReadLines(table).Count() - 1;
        var import = TimedProcess.Median(Runs, () => Import(table, scratch, "--no-report"));
        var python = Environment.GetEnvironmentVariable("PYTHON") ?? "python3";
        var pandas = TimedProcess.Of(python, "-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", table);
        Console.WriteLine(
            $"CSV, {count:N0} rows: import {import.Seconds:0.00} s, {count / import.Seconds / 1e6:0.0} million rows a second; "
            + $"pandas.read_csv {pandas.Seconds:0.00} s, {pandas.Seconds / import.Seconds:0.0} times as long");
    }

    private static void Scaling(string day, string scratch)
    {
        foreach (var days in (int[])[88, 880])
        {
            var import = Import(SeineLog(day, days, scratch), scratch, "--timezone", "Europe/Paris", "--no-report");
            var clock = Stopwatch.StartNew();
            var points = TrackStore.Open(Path.Combine(scratch, "store")).ReadWindows()
                .Sum(window => window.Tracks.Sum(track => (long)track.Points.Length));
            Console.WriteLine($"Scaling, {days * day.Count('\n'):N0} sentences: {import.Seconds:0.00} s, "
                + $"peak {import.PeakMegabytes:0} MB; {points:N0} points read back in {clock.Elapsed.TotalSeconds:0.00} s");
        }
    }

    private static TimedProcess Import(string input, string scratch, params string[] options)
    {
        var store = Directory.CreateDirectory(Path.Combine(scratch, "store"));
        store.Delete(recursive: true);
        return TimedProcess.OfTool(["ais", "import", input, "--out", store.FullName, "--quiet", .. options]);
    }

    public static string DanishTable(string danishFile, int days, string scratch)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(danishFile), CompressionMode.Decompress));
        var (header, rows) = (reader.ReadLine() + "\n", reader.ReadToEnd());
        return Repeat(
            Path.Combine(scratch, "table.csv"), header, days, day => Redated(rows, new(2017, 8, 8), day, "dd/MM/yyyy "));
    }

    public static string SeineLog(string day, int days, string scratch) =>
        Repeat(Path.Combine(scratch, "seine.log"), "", days, index => Redated(day, new(2016, 3, 31), index, "yyyy-MM-dd "));

    private static string Redated(string text, DateOnly date, int daysLater, string format) => text.Replace(
        date.ToString(format, CultureInfo.InvariantCulture),
        date.AddDays(daysLater).ToString(format, CultureInfo.InvariantCulture),
        StringComparison.Ordinal);

    private static string Repeat(string path, string header, int days, Func<int, string> day)
    {
        using var file = File.Create(path);
        foreach (var text in Enumerable.Range(0, days).Select(day).Prepend(header))
        {
            file.Write(Encoding.UTF8.GetBytes(text));
        }

        // Otherwise the system would write it out during the measurement.
        file.Flush(flushToDisk: true);
        return path;
    }
}
