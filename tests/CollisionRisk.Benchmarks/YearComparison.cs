namespace CollisionRisk.Benchmarks;

/// <summary>
/// One more year of Istanbul against another build of the tool, on one thread and in turns. Takes the other build's program.
/// </summary>
internal sealed class YearComparison : IBenchmark
{
    private const int Rounds = 5;
    private const int FewYears = 4;
    private const int MoreYears = 12;

    public string Name => "year-against";

    public void Run(string[] arguments)
    {
        var scratch = Directory.CreateTempSubdirectory("collision-risk-benchmark-").FullName;
        double YearS(string[] tool, string name)
        {
            double RunS(int years) => TimedProcess.Of(
                tool[0],
                [.. tool[1..], "run", "--replications", $"{years}", "--threads", "1", "--no-report", "--out", Path.Combine(scratch, name)])
                .Seconds;
            return (RunS(FewYears + MoreYears) - RunS(FewYears)) / MoreYears;
        }

        var rounds = Enumerable.Range(0, Rounds)
            .Select(_ => (Ours: YearS(TimedProcess.Tool, "ours"), Other: YearS([arguments[0]], "other")))
            .OrderBy(round => round.Ours / round.Other).ToList();
        var (least, median, most) = (rounds[0], rounds[Rounds / 2], rounds[^1]);
        Console.WriteLine($"One more year: {median.Ours:F3} s against {median.Other:F3} s, {median.Ours / median.Other:F2} times as long "
            + $"({least.Ours / least.Other:F2} to {most.Ours / most.Other:F2} in {Rounds} rounds)");
        Directory.Delete(scratch, recursive: true);
    }
}
