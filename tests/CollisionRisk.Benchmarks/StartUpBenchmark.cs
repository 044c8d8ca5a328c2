namespace CollisionRisk.Benchmarks;

/// <summary>How soon the quick commands answer, as whole processes.</summary>
internal sealed class StartUpBenchmark : IBenchmark
{
    private const int Runs = 21;

    public string Name => "start-up";

    public void Run(string[] arguments)
    {
        foreach (var command in (string[])["--help", "check scenarios/istanbul/base.yaml"])
        {
            var median = TimedProcess.Median(Runs, () => TimedProcess.OfTool(command.Split(' ')));
            Console.WriteLine($"{command}: {median.Seconds:0.000} s, the median of {Runs}");
        }
    }
}
