using System.Diagnostics;

namespace CollisionRisk.Benchmarks;

/// <summary>One run of a program, from its start to its exit.</summary>
internal sealed record TimedProcess(double Seconds, double PeakMegabytes)
{
    /// <summary>The installed tool that COLLISION_RISK names, or else the portable build beside this program.</summary>
    public static string[] Tool { get; } = Environment.GetEnvironmentVariable("COLLISION_RISK") is { } installed
        ? [installed]
        : ["dotnet", Path.Combine(AppContext.BaseDirectory, "collision-risk.dll")];

    public static TimedProcess OfTool(params string[] arguments) => Of(Tool[0], [.. Tool[1..], .. arguments]);

    public static TimedProcess Median(int runs, Func<TimedProcess> run) =>
        Enumerable.Range(0, runs).Select(_ => run()).OrderBy(timed => timed.Seconds).ElementAt(runs / 2);

    public static TimedProcess Of(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        _ = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        var peakBytes = 0L;
        while (!process.WaitForExit(50))
        {
            peakBytes = Math.Max(peakBytes, PeakBytes(process));
        }

        return process.ExitCode == 0
            ? new TimedProcess(clock.Elapsed.TotalSeconds, peakBytes / 1e6)
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {errors.Result}");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }
}
