using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CollisionRisk.Cli.Commands;
using CollisionRisk.Cli.Commands.Causation;
using CollisionRisk.Cli.Commands.Elicitation;
using CollisionRisk.Cli.Commands.Experiments;
using CollisionRisk.Cli.Commands.Prediction;
using CollisionRisk.Cli.Commands.Recordings;
using CollisionRisk.Cli.Commands.TrackRisk;
using CollisionRisk.Cli.Commands.Waterways;

namespace CollisionRisk.Cli;

/// <summary>
/// Arranges the commands in their groups, in the order that a user meets them, with an example in each one's help.
/// </summary>
internal static class CommandTree
{
    private static readonly Entry[] Entries =
    [
        new("run", () => new RunCommand()),
        new("new", () => new NewCommand()),
        new("examples", () => new ExamplesCommand()),
        new("draw", () => new DrawCommand()),
        new("check", () => new CheckCommand()),
        new("calibrate", () => new CalibrateCommand()),
        new("compare", () => new CompareCommand()),
        new("capacity", () => new CapacityCommand()),
        new("sweep", () => new SweepCommand()),
        new("optimize", () => new OptimizeCommand()),
        new("ais import", () => new AisImportCommand()),
        new("ais gates", () => new GatesCommand()),
        new("ais traffic", () => new TrafficCommand()),
        new("ais geometric", () => new GeometricCommand()),
        new("ais encounters", () => new EncountersCommand()),
        new("ais conflicts", () => new ConflictsCommand()),
        new("ais fit", () => new FitCommand()),
        new("ais replay", () => new ReplayCommand()),
        new("ais validate", () => new ValidateCommand()),
        new("elicit design", () => new ElicitDesignCommand()),
        new("elicit fit", () => new ElicitFitCommand()),
        new("causation", () => new CausationCommand()),
        new("predict", () => new PredictCommand()),
        new("predict correlate", () => new PredictCorrelateCommand()),
        new("predict fit", () => new PredictFitCommand()),
        new("predict probit", () => new PredictProbitCommand()),
    ];

    private static readonly Dictionary<string, string> Groups = new()
    {
        ["ais"] = "Import recorded AIS, measure risk on tracks, and fit and validate scenarios.",
        ["elicit"] = "Ask experts to compare situations, and turn their answers into regressions.",
    };

    public static IEnumerable<string> Paths => Entries.Select(entry => entry.Path);

    /// <param name="run">Runs a command, which it is given with its path.</param>
    /// <param name="arguments">Where they name a command, the unrelated ones are left out, which saves start-up time.</param>
    public static RootCommand Build(Func<string, ICliCommand, ParseResult, int> run, params string[] arguments)
    {
        var root = new RootCommand("Simulates ship traffic and accident risk in straits.");
        var examples = new Dictionary<Command, string> { [root] = "run" };
        var named = Array.FindLast(Entries, entry => IsWithin(string.Join(' ', arguments), entry.Path))?.Path;
        foreach (var (path, create) in Entries)
        {
            if (named is not null && !IsWithin(named, path) && !IsWithin(path, named))
            {
                continue;
            }

            var (words, definition) = (path.Split(' '), create());
            var command = new Command(words[^1], definition.Description);
            definition.Configure(command);
            command.SetAction(parsed => run(path, definition, parsed));
            var parent = words.Length == 1 ? root : Group(root, words[0]);
            parent.Subcommands.Add(command);
            examples[command] = $"{path} {definition.Example}";
            examples.TryAdd(parent, examples[command]);
        }

        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!, examples);
        return root;
    }

    private static bool IsWithin(string words, string path) => $"{words} ".StartsWith($"{path} ", StringComparison.Ordinal);

    private static Command Group(RootCommand root, string name)
    {
        if (root.Subcommands.FirstOrDefault(command => command.Name == name) is not { } group)
        {
            root.Subcommands.Add(group = new Command(name, Groups.GetValueOrDefault(name)));
        }

        return group;
    }

    private sealed record Entry(string Path, Func<ICliCommand> Create);

    private sealed class HelpWithExample(HelpAction help, Dictionary<Command, string> examples) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            // The usage of 'predict fit' would otherwise show the argument of 'predict'.
            var command = parseResult.CommandResult.Command;
            foreach (var argument in command.Parents.OfType<Command>().SelectMany(parent => parent.Arguments))
            {
                argument.Hidden = true;
            }

            var exitCode = help.Invoke(parseResult);
            var heading = examples[command].Contains(" scenarios/", StringComparison.Ordinal)
                ? "Example (the tool carries scenarios/, so it works in any folder):"
                : "Example:";
            parseResult.InvocationConfiguration.Output.WriteLine($"{heading}\n  collision-risk {examples[command]}");
            return exitCode;
        }
    }
}
