using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CollisionRisk.Cli;

/// <summary>
/// Arranges the commands in their groups, in the order that a user meets them, with an example in each one's help.
/// </summary>
internal static class CommandTree
{
    private static readonly string[] HelpOrder =
    [
        "run", "new", "examples", "check", "calibrate", "compare", "capacity", "sweep", "optimize",
        "ais import", "ais traffic", "ais geometric", "ais encounters", "ais conflicts", "ais fit", "ais replay", "ais validate",
        "elicit design", "elicit fit", "causation", "predict",
    ];

    private static readonly Dictionary<string, string> Groups = new()
    {
        ["ais"] = "Import recorded AIS, measure risk on tracks, and fit and validate scenarios.",
        ["elicit"] = "Ask experts to compare situations, and turn their answers into regressions.",
    };

    public static RootCommand Build(Func<ICliCommand, ParseResult, int> run)
    {
        var root = new RootCommand("Simulates ship traffic and accident risk in straits.");
        var examples = new Dictionary<Command, string> { [root] = "run" };
        foreach (var definition in Application.Every<ICliCommand>()
            .OrderBy(command => (uint)Array.IndexOf(HelpOrder, command.Path)))
        {
            var words = definition.Path.Split(' ');
            var command = new Command(words[^1], definition.Description);
            definition.Configure(command);
            command.SetAction(parsed => run(definition, parsed));
            var parent = words.Length == 1 ? root : Group(root, words[0]);
            parent.Subcommands.Add(command);
            examples[command] = $"{definition.Path} {definition.Example}";
            examples.TryAdd(parent, examples[command]);
        }

        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!, examples);
        return root;
    }

    private static Command Group(RootCommand root, string name)
    {
        if (root.Subcommands.FirstOrDefault(command => command.Name == name) is not { } group)
        {
            root.Subcommands.Add(group = new Command(name, Groups.GetValueOrDefault(name)));
        }

        return group;
    }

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
