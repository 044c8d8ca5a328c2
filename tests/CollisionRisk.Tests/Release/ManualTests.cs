using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using CollisionRisk.Cli;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Release;

/// <summary>Holds the README and the manual to the real command line and the real files.</summary>
public sealed partial class ManualTests
{
    private static readonly RootCommand Root = CommandTree.Build((_, _, _) => Application.Done);

    // Options of dotnet, sbatch and chromium, which the pages also name.
    private static readonly string[] OthersOptions =
    [
        "--project", "--filter", "--logger", "--global", "--source", "--name", "--partition", "--time", "--headless",
        "--hide-scrollbars", "--window-size", "--force-device-scale-factor", "--screenshot",
    ];

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_shown_parses_and_its_bundled_files_exist(string page)
    {
        foreach (var line in CommandLine().Matches(Read(page)).Select(match => match.Groups["words"].Value))
        {
            string[] words = [.. CommandLineParser.SplitCommandLine(line)];
            Assert.All(UsageErrors.In(Root.Parse(words)), error => Assert.Fail($"{line}: {error}"));
            Assert.All(
                words.Where(word => word.StartsWith("scenarios/", StringComparison.Ordinal) && !word.Contains('*')),
                file => Assert.True(Path.Exists(Repository.PathOf(file)), $"There is no {file}."));
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_option_named_exists(string page) =>
        Assert.Empty(OptionName().Matches(Read(page)).Select(match => match.Value).Except(OptionsOf(Root)).Except(OthersOptions));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading(string page)
    {
        foreach (var link in LocalLink().Matches(Read(page)).Select(match => match.Groups))
        {
            var target = link["file"].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link["file"].Value);
            Assert.True(Path.Exists(Repository.PathOf(target)), $"There is no {target}.");
            if (link["heading"].Success)
            {
                var anchors = Read(target).Split('\n').Where(line => line.StartsWith('#'))
                    .Select(line => NotInAnchor().Replace(line, "").Trim().Replace(' ', '-'));
                Assert.Contains(link["heading"].Value, anchors, StringComparer.OrdinalIgnoreCase);
            }
        }
    }

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    private static IEnumerable<string> OptionsOf(Command command) =>
        command.Options.Select(option => option.Name).Concat(command.Subcommands.SelectMany(OptionsOf));

    // A line of a code block, or code in a table's cell; up to a comment or a pipe.
    [GeneratedRegex(@"(^|\| `?)collision-risk (?<words>[^`#|\n]+)", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"(?<![\w-])--[a-z][a-z-]*")]
    private static partial Regex OptionName();

    [GeneratedRegex(@"\]\((?<file>[^):#]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchor();
}
