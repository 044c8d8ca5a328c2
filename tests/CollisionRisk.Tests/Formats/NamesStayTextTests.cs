using CollisionRisk.Cli;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

/// <summary>Every command is given inputs in which whatever a user can name is named like a formula and like markup.</summary>
public sealed class NamesStayTextTests(NamesStayTextTests.Inputs inputs) : IClassFixture<NamesStayTextTests.Inputs>
{
    private const string Name = "=1+1 <b>x</b> İğneada";

    // In these, @ stands for the start of an input file's path.
    private static readonly string[] Lines =
    [
        "run @canal.yaml --trace --tracks",
        "compare @canal.yaml @other.yaml",
        "calibrate @uncalibrated.yaml",
        "capacity @canal.yaml --days 1",
        "sweep @sweep.yaml",
        "optimize @rules.yaml",
        "check @waterway.yaml",
        "draw @ais.csv @canal.yaml",
        "ais import @ais.csv",
        "ais gates @ais.csv",
        "ais traffic @ais.csv --waterway @waterway.yaml",
        "ais geometric @ais.csv --waterway @waterway.yaml",
        "ais geometric --legs @legs.csv",
        "ais encounters @ais.csv --waterway @waterway.yaml",
        "ais conflicts @ais.csv --waterway @waterway.yaml",
        "ais fit @ais.csv --waterway @waterway.yaml",
        "ais replay @ais.csv --scenario @canal.yaml --what-if @other.yaml",
        "ais validate @ais.csv --scenario @canal.yaml",
        "elicit design --for collision --scenario @canal.yaml",
        "elicit fit @answers.csv",
        "causation --network @network.yaml",
        "causation @ais.csv --ship-models @ships.yaml --draws 100",
        "predict @port.csv",
        "predict fit @areas.csv --features @features.csv",
        "predict correlate @areas.csv --perceived @perceived.csv",
        "predict probit @survey.csv",
    ];

    public static TheoryData<string> CommandLines => [.. Lines];

    [Fact]
    public void Every_command_that_reads_a_file_is_tried() => Assert.All(
        CommandTree.Paths.Except(["new", "examples"]),
        path => Assert.Contains(Lines, line => line.StartsWith(path + " ", StringComparison.Ordinal)));

    [Theory]
    [MemberData(nameof(CommandLines))]
    public void Names_stay_text(string line)
    {
        using var output = new TempFolder();
        Tool.Succeeds([.. line.Split(' ').Select(word => word is ['@', .. var file] ? inputs.PathOf(file) : word),
            "--out", output.Root]);
        string[] Files(string pattern) => Directory.GetFiles(output.Root, pattern, SearchOption.AllDirectories);

        var pages = string.Concat(Files("*.html").Select(File.ReadAllText));
        Assert.Contains("İğneada", pages, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>x", pages, StringComparison.Ordinal);

        var cells = Files("*.csv").SelectMany(table => CsvLines.Split(File.ReadAllText(table), ',', width: 0, 0, table))
            .SelectMany(row => row.Cells);
        Assert.DoesNotContain(cells, cell => cell.StartsWith('='));

        // What is written to be read again must survive its names too.
        Assert.All(Files("*.yaml"), written => Tool.Succeeds("check", written));
    }

    public sealed class Inputs : IDisposable
    {
        // Windows allows no angle brackets in a file's name.
        private static readonly string Stem = OperatingSystem.IsWindows() ? "=1+1 İğneada " : "=1+1 <b>x İğneada ";

        private readonly TempFolder _folder = new();

        public Inputs()
        {
            WriteScenarios();
            var ais = Example("ais/generated-seine.csv").TrimEnd().Split('\n');
            Write("ais.csv", string.Join('\n', ais.Select((row, at) => $"{row},{(at == 0 ? "name" : Name)}")));
            Write("legs.csv", Example("ais/legs.csv", "made-up"));
            Write("answers.csv", Example("elicit/generated-answers.csv", "generated", "visibility")
                .Replace("human_error", "", StringComparison.Ordinal));
            Write("port.csv", Example("predict/generated-port.csv", "generated"));
            Write("areas.csv", Example("predict/generated-conflicts/conflict-areas.csv", "generated"));
            Write("features.csv", Example("predict/generated-features.csv", "generated", "depth_m"));
            Write("perceived.csv", Example("predict/generated-perceived.csv", "generated"));
            Write("survey.csv", Example("predict/generated-survey.csv", "generated"));
            Write("network.yaml", Example("../causation/chen-execution.yaml", "competency", "absent", "Execution"));
            Write("ships.yaml", Example("../causation/chen-ships.yaml", "CM", "Remote"));
        }

        public string PathOf(string file) => _folder.PathOf(Stem + file);

        public void Dispose() => _folder.Dispose();

        private static string Example(string file, params string[] renamed) => renamed.Aggregate(
            File.ReadAllText(Repository.PathOf("scenarios/examples/" + file)),
            (text, word) => text.Replace(word, Name, StringComparison.Ordinal));

        private void Write(string file, string text) => _folder.Write(
            Stem + file, text.Replace("NAME", Name, StringComparison.Ordinal).Replace("@", Stem, StringComparison.Ordinal));

        private void WriteScenarios()
        {
            Write("gates.csv", Example("../seine/gates.csv"));
            Write("waterway.yaml", """
                name: NAME
                gates: @gates.csv
                directions: [NAME up, NAME down]
                zones: {NAME a: [1, 3], NAME b: [4, 7]}
                """);
            Write("uncalibrated.yaml", """
                description: NAME
                simulation: {days: 2, warm_up: 2 h, replications: 2}
                waterway: @waterway.yaml
                classes:
                  NAME: {ships: all, gap: 10 min}
                traffic:
                  streams:
                    NAME: {type: cargo, per_year: 20000, length: 80 m, speed: 7 kn}
                local_traffic:
                  routes:
                    NAME: {points: [[49.0942, 1.4855], [49.0963, 1.49]], trips_per_day: 10}
                """);
            File.Copy(PathOf("uncalibrated.yaml"), PathOf("canal.yaml"));
            Write("other.yaml", "extends: @canal.yaml\ndescription: NAME\nclasses: {NAME: {gap: 20 min}}");
            const string Study = """
                scenario: @canal.yaml
                description: NAME
                vary:
                  classes.NAME.gap: {options: {NAME short: 5 min, NAME long: 20 min}}

                """;
            Write("sweep.yaml", Study + "policies: [@other.yaml]");
            Write("rules.yaml", Study + "confirm: {points: 2, replications: 2}");
        }
    }
}
