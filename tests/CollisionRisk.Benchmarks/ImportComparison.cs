using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace CollisionRisk.Benchmarks;

/// <summary>
/// <c>ais import</c> against another build of the tool, by the CPU time of whole processes that take turns. Arguments: the folder
/// of recordings, and the other build's program.
/// </summary>
internal sealed partial class ImportComparison : IBenchmark
{
    private const int Rounds = 5;

    public string Name => "import-against";

    public void Run(string[] arguments)
    {
        var (recordings, other) = (arguments[0], arguments[1]);
        var scratch = Directory.CreateTempSubdirectory("collision-risk-benchmark-").FullName;
        try
        {
            var danish = Path.Combine(recordings, "denmark", "aisdk-2017-08-08.csv.gz");
            var seineDay = File.ReadAllText(Path.Combine(recordings, "seine", "vernon-2016-03-31.log"));
            Compare("NMEA", ImportBenchmark.SeineLog(seineDay, 70, scratch), other);
            Compare("CSV", ImportBenchmark.DanishTable(danish, 100, scratch), other);
            Compare("JSON lines", AsJson(ImportBenchmark.DanishTable(danish, 30, scratch)), other);
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private static void Compare(string format, string input, string other)
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: CpuS(TimedProcess.Tool, input), Other: CpuS([other], input)))
            .ToList();
        var ratios = rounds.Select(round => round.Other / round.Ours).Order().ToList();
        Console.WriteLine($"{format}, {File.ReadLines(input).Count():N0} lines: {rounds.Min(round => round.Ours):0.00} s against "
            + $"{rounds.Min(round => round.Other):0.00} s at best; {ratios[Rounds / 2]:0.00} times as fast "
            + $"({ratios[0]:0.00} to {ratios[^1]:0.00})");
    }

    /// <summary>.NET cannot tell the CPU time of a process that has ended, and the shell's <c>times</c> can.</summary>
    private static double CpuS(string[] tool, string input)
    {
        var store = input + ".store";
        string[] command = [.. tool, "ais", "import", input, "--out", store, "--quiet", "--no-report"];
        string[] timed = ["-c", "\"$@\" > /dev/null 2>&1 && times", "sh", .. command];
        using var shell = Process.Start(new ProcessStartInfo("sh", timed) { RedirectStandardOutput = true })!;
        var times = Time().Matches(shell.StandardOutput.ReadToEnd());
        shell.WaitForExit();
        if (times.Count == 0)
        {
            throw new InvalidOperationException($"{string.Join(' ', command)} failed.");
        }

        Directory.Delete(store, recursive: true);
        return times.Sum(time => (60 * Number(time.Groups[1].Value)) + Number(time.Groups[2].Value));
    }

    private static double Number(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static string AsJson(string table)
    {
        var path = Path.ChangeExtension(table, "jsonl");
        File.WriteAllLines(path, File.ReadLines(table).Skip(1).Select(row => row.Split(',')).Select(cells =>
            $$"""{"mmsi":{{cells[2]}},"time":"{{cells[0][6..10]}}-{{cells[0][3..5]}}-{{cells[0][..2]}}T{{cells[0][11..]}}Z","""
            + $$""" "lat":{{cells[3]}},"lon":{{cells[4]}},"sog":"{{cells[7]}}","cog":"{{cells[8]}}","name":"{{cells[12]}}"}"""));
        return path;
    }

    [GeneratedRegex("([0-9]+)m([0-9.,]+)s")]
    private static partial Regex Time();
}
