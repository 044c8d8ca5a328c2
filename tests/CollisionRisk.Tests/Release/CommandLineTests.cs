using System.CommandLine;
using System.CommandLine.Parsing;
using CollisionRisk.Cli;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Release;

public sealed class CommandLineTests
{
    private const string ExampleStart = "  collision-risk ";

    private static readonly string RecordPath = Repository.PathOf("tests/CollisionRisk.Tests/Release/commands.txt");

    public static TheoryData<string> Commands => [.. Walk(Root(), "").Select(each => each.Path)];

    [Fact]
    public void The_commands_and_their_options_are_as_recorded()
    {
        string[] lines = [.. Walk(Root(), "").SelectMany(each => Describe(each.Path, each.Command))];
        if (Environment.GetEnvironmentVariable("RECORD_COMMANDS") == "1")
        {
            File.WriteAllText(RecordPath, string.Join('\n', lines) + "\n");
        }

        var recorded = File.ReadAllLines(RecordPath);
        string[] changes =
        [
            .. recorded.Except(lines).Select(line => $"gone, which breaks users' scripts: {line}"),
            .. lines.Except(recorded).Select(line => $"new: {line}"),
        ];
        Assert.True(changes.Length == 0, $"{string.Join('\n', changes)}\nIf that is meant, run .ci/record-api.");
    }

    // Tests stand in a folder with no scenarios/, as someone does who installed the tool.
    [Theory]
    [MemberData(nameof(Commands))]
    public void The_help_ends_with_an_example_that_runs_without_a_clone_and_names_files_of_the_clone(string path)
    {
        Assert.False(Directory.Exists("scenarios"));
        var help = Tool.Succeeds([.. path.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--help"]).Out;
        var lines = help.ReplaceLineEndings("\n").TrimEnd().Split('\n');
        Assert.StartsWith("Example", lines[^2], StringComparison.Ordinal);
        Assert.StartsWith(ExampleStart + path, lines[^1], StringComparison.Ordinal);

        string[] words = [.. CommandLineParser.SplitCommandLine(lines[^1][ExampleStart.Length..])];
        Assert.All(
            words.Where(word => word.Split('/') is ["scenarios" or "docs", _, ..]),
            file => Assert.True(Path.Exists(Repository.PathOf(file)), $"There is no {file}."));

        using var folder = new TempFolder();
        Tool.Succeeds(Shrunk(words, folder.Root));
        Assert.NotEmpty(Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData("run --replication 2", "unknown option '--replication'; the nearest is '--replications'")]
    [InlineData("run -o there", "unknown option '-o'; the nearest is '--out'")]
    [InlineData("ais import a.log --time-zone=UTC", "unknown option '--time-zone'; the nearest is '--timezone'")]
    [InlineData("comapre a b", "unknown command 'comapre'; the nearest is 'compare'")]
    [InlineData("validate tracks", "try 'ais validate'")]
    [InlineData("elicit", "name a command first: design, fit")]
    [InlineData("run --set classes.C.gap 25min", "--set: expected path=value")]
    [InlineData("run --set classes.C.gap=25 min", "write classes.C.gap=25min")]
    [InlineData("capacity --max-wait 12 h", "write 12h")]
    [InlineData("ais validate --hold-out tracks --waterway gates.csv", "name the recording before it")]
    public void A_slip_is_named_with_its_remedy(string typed, string message) =>
        Assert.Contains(message, Tool.Refuses(typed.Split(' ')), StringComparison.Ordinal);

    [Fact]
    public void Help_is_also_a_word() => Assert.Equal(Tool.Succeeds("ais", "fit", "-h"), Tool.Succeeds("help", "ais", "fit"));

    // The same command on a few days, with what it writes sent into the folder.
    private static string[] Shrunk(string[] words, string folder)
    {
        var options = Root().Parse(words).CommandResult.Command.Options.Select(option => option.Name).ToList();
        if (!options.Contains("--out"))
        {
            return [.. words[..^1], folder];
        }

        var at = Array.IndexOf(words, "--replications");
        string[] kept = at < 0 ? words : [.. words[..at], .. words[(at + 2)..]];
        string[] shorter = !options.Contains("--days") ? []
            : ["--days", "2", "--replications", words[0] == "ais" ? "3" : "1", "--set", "simulation.warm_up=1h"];
        return [.. kept, .. shorter, "--no-report", "--out", folder];
    }

    private static RootCommand Root() => CommandTree.Build((_, _, _) => Application.Done);

    private static IEnumerable<(string Path, Command Command)> Walk(Command command, string path) => command.Subcommands
        .OrderBy(child => child.Name, StringComparer.Ordinal)
        .SelectMany(child => Walk(child, $"{path} {child.Name}".Trim()))
        .Prepend((path, command));

    private static IEnumerable<string> Describe(string path, Command command)
    {
        var arguments = command.Arguments.Select(argument => $"{argument.Name} ({Count(argument.Arity)})");
        var options =
            from option in command.Options
            from name in option.Aliases.Append(option.Name)
            let isFlag = option.ValueType == typeof(bool) || option.Arity.MaximumNumberOfValues == 0
            let values = isFlag ? "flag" : Count(option.Arity)
            select $"{name} ({values}{(option.Required ? ", required" : "")})";
        return options.Order(StringComparer.Ordinal).Prepend(string.Join(' ', arguments))
            .Select(text => $"{(path.Length == 0 ? "collision-risk" : path)}: {text}".TrimEnd());
    }

    private static string Count(ArgumentArity arity) => (arity.MinimumNumberOfValues, arity.MaximumNumberOfValues) switch
    {
        (0, 1) => "optional",
        (_, 1) => "one",
        (0, _) => "any number",
        _ => "one or more",
    };
}
