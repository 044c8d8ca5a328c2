using System.CommandLine;
using System.Globalization;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Cli;

/// <summary>The options of every command that simulates.</summary>
internal sealed class SimulationOptions
{
    public Option<long?> Seed { get; } =
        new Option<long?>("--seed")
        {
            Description = "Fixes every random number. Default: the scenario's.",
            HelpName = "N",
        }.Within(long.MinValue, long.MaxValue);

    public Option<int?> Replications { get; } =
        new Option<int?>("--replications")
        {
            Description = "Independent runs. Default: the scenario's.",
            HelpName = "N",
        }.Within(1, ScenarioFields.MaxReplications);

    public Option<double?> Days { get; } =
        new Option<double?>("--days")
        {
            Description = "Measured days in each, after the warm-up. Default: the scenario's.",
            HelpName = "N",
        }.Within(0.01, ScenarioFields.MaxDays);

    public Option<string[]> Set { get; } =
        new("--set") { Description = "Change a value, such as classes.C.gap=25min. May be repeated.", HelpName = "path=value" };

    public Option<bool> Trace { get; } = new("--trace")
    {
        Description = "Also write every transit and slice entry. Runs on one thread.",
    };

    public Option<bool> Tracks { get; } = new("--tracks") { Description = "Also write the first replication as a track store." };

    public static RunOptions RunOptionsOf(CommandContext context, Action<double>? onProgress = null) =>
        new() { Threads = context.Threads, OnProgress = onProgress, Cancellation = context.Interruption };

    /// <summary>Adds these, and the <see cref="OutputOptions"/>.</summary>
    public void AddTo(Command command)
    {
        Set.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => !token.Value.Contains('=', StringComparison.Ordinal)) is { } change)
            {
                result.AddError($"--set: expected path=value, such as classes.C.gap=25min, found '{change.Value}'");
            }
        });
        foreach (var option in (Option[])[Seed, Replications, Days, Set, Trace, Tracks])
        {
            command.Add(option);
        }

        OutputOptions.AddTo(command);
    }

    /// <summary>The options as changes to a scenario.</summary>
    public string[] Changes(CommandContext context)
    {
        static IEnumerable<string> Change(string key, IFormattable? value) =>
            value is null ? [] : [$"simulation.{key}={value.ToString(null, CultureInfo.InvariantCulture)}"];
        return
        [
            .. context.Get(Set) ?? [], .. Change("seed", context.Get(Seed)), .. Change("replications", context.Get(Replications)),
            .. Change("days", context.Get(Days)),
        ];
    }

    public Scenario Load(CommandContext context, string path) => Scenario.Load(path, Changes(context));
}
