using CollisionRisk.Ais.Store;
using CollisionRisk.Domain;
using CollisionRisk.Scenarios;

namespace CollisionRisk.Cli;

/// <summary>Has another core load the code that a command will need, while this one reads the command line.</summary>
internal static class WarmUp
{
    /// <summary>Nothing need wait for it.</summary>
    public static Rehearsal For(string[] arguments) => new(arguments switch
    {
        _ when Environment.ProcessorCount == 1 => null,
        [.., "--help"] => null,
        ["check" or "run" or "compare" or "capacity", ..] => ScenarioWarmUp.Run,
        ["ais", "import", ..] => StoreFiles.WarmUp,
        _ => null,
    });
}
