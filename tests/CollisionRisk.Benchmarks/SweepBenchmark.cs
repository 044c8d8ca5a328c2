using System.Diagnostics;
using CollisionRisk.Cli;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Simulation;

namespace CollisionRisk.Benchmarks;

/// <summary>
/// The sweep command on Istanbul, from reading the study to writing its tables: against the same replications run bare, on two
/// threads against one, and its peak memory at 100 runs against 10,000. Name "speed" or "memory" for one part.
/// </summary>
internal sealed class SweepBenchmark : IBenchmark
{
    private const int Rounds = 5;
    private const string Head = "scenario: bundled:istanbul/base.yaml\ndesign: latin_hypercube\n"
        + "vary: {classes.C.gap: {min: 20 min, max: 30 min}, traffic.arrival_factor: {min: 0.9, max: 1}}\n";

    public string Name => "sweep";

    public void Run(string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("collision-risk-benchmark-").FullName;
        try
        {
            if (arguments is not ["memory"])
            {
                Speed(folder);
            }

            if (arguments is not ["speed"])
            {
                var (few, many) = (PeakMegabytes(folder, 100), PeakMegabytes(folder, 10_000));
                Console.WriteLine($"peak memory {few:F0} MB at 100 runs, {many:F0} MB at 10,000: ratio {many / few:F2}");
            }
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Write(string folder, string text)
    {
        var path = Path.Combine(folder, "study.yaml");
        File.WriteAllText(path, Head + text);
        return path;
    }

    private static string[] Arguments(string study, int threads) =>
        ["sweep", study, "--out", Path.Combine(Path.GetDirectoryName(study)!, Path.GetRandomFileName()), "--threads",
            $"{threads}", "--quiet", "--no-report"];

    private static (double WallS, double ProcessorS) Time(Action work)
    {
        var (clock, before) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        work();
        return (clock.Elapsed.TotalSeconds, (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }

    private static void Speed(string folder)
    {
        const int Replications = 4;
        var study = Write(folder, $"samples: 10\nsimulation: {{days: 365, replications: {Replications}}}");
        var plan = new Studies.Sweeps.SweepPlan(SweepFile.Load(study));
        PreparedScenario[] points = [.. Enumerable.Range(1, plan.PointCount)
            .Select(point =>
                new PreparedScenario(plan.Study.At(plan.ValuesAt(point)).Settings, plan.Study.Base.Calibration!.Constants))];
        void Bare()
        {
            for (var run = 0; run < plan.RunCount; run++)
            {
                new Replication(points[run / Replications], run % Replications).Run();
            }
        }

        void Sweep(int threads)
        {
            if (Application.Run(Arguments(study, threads), new Terminal(TextWriter.Null, Console.Error, false),
                CancellationToken.None) != 0)
            {
                throw new InvalidOperationException("The sweep failed.");
            }
        }

        // The best round is taken, since the compiler is still optimising in the first ones. Overhead is in processor time,
        // which other work on the machine disturbs least.
        Sweep(2);
        var rounds = Enumerable.Range(0, Rounds)
            .Select(_ => (Bare: Time(Bare), One: Time(() => Sweep(1)), Two: Time(() => Sweep(2)))).ToList();
        var (bare, swept) = (rounds.Min(round => round.Bare.ProcessorS), rounds.Min(round => round.One.ProcessorS));
        var (one, two) = (rounds.Min(round => round.One.WallS), rounds.Min(round => round.Two.WallS));
        Console.WriteLine($"{plan.RunCount} years: bare {bare:F2} s, as a sweep {swept:F2} s: overhead {(swept / bare) - 1:P1}");
        Console.WriteLine($"one thread {one:F2} s, two threads {two:F2} s: {one / two:F2} times");
        Console.WriteLine($"one thread had {swept / one:P0} of a core; under 95%, the machine is too busy to show the scaling");
    }

    // In a process of its own, since a peak cannot be reset.
    private static double PeakMegabytes(string folder, int runs)
    {
        var study = Write(folder, $"samples: {runs / 25}\nsimulation: {{days: 1, warm_up: 2 h, replications: 25}}");
        using var tool = Process.Start("dotnet", [typeof(Application).Assembly.Location, .. Arguments(study, 2)]);
        var peak = 0L;
        while (!tool.WaitForExit(10))
        {
            try
            {
                tool.Refresh();
                peak = Math.Max(peak, tool.PeakWorkingSet64);
            }
            catch (InvalidOperationException) when (tool.HasExited)
            {
                // It ended between the wait and the reading.
            }
        }

        return tool.ExitCode == 0 ? peak / 1e6 : throw new InvalidOperationException("The sweep failed.");
    }
}
