using System.CommandLine;
using CollisionRisk.Scenarios;

namespace CollisionRisk.Cli;

/// <summary>The one scenario that a command takes, and the folder that its results go to by default.</summary>
internal sealed class ScenarioArgument
{
    private readonly Argument<string?> _path = new("SCENARIO")
    {
        Description = "A scenario file. Default: the Strait of Istanbul, scenarios/istanbul/base.yaml.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    /// <summary>After the scenario's name; but a rerun from a results folder leaves that folder as it is.</summary>
    public static string ResultsName(string prefix, Scenario scenario)
    {
        var name = prefix + string.Concat(scenario.Name.Select(sign => sign is '/' or '\\' or ':' ? '-' : sign));
        var source = scenario.Tree.Sources[0];
        return name.Trim('.', ' ').Length == 0
            || SourceFile.Identity(source) == Path.GetFullPath(Path.Combine("results", name, ResolvedScenario.FileName))
            ? prefix + SourceFile.Stem(source)
            : name;
    }

    public void AddTo(Command command) => command.Add(_path);

    public string PathIn(CommandContext context) => context.Get(_path) ?? Scenario.Istanbul;
}
