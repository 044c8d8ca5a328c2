using CollisionRisk.Ais.Store;
using CollisionRisk.Scenarios;

namespace CollisionRisk.Cli;

/// <summary>Has another core load the code that a command will need, while this one reads the command line.</summary>
internal static class WarmUp
{
    public static void StartFor(string[] arguments)
    {
        Action? work = arguments switch
        {
            [.., "--help"] => null,
            ["check" or "run" or "compare" or "capacity", ..] => ScenarioWarmUp.Run,
            ["ais", "import", ..] => StoreFiles.WarmUp,
            _ => null,
        };
        if (work is not null && Environment.ProcessorCount > 1)
        {
            // Nobody waits for it. If it fails, the real work meets the same fault and reports it.
            Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }
}
