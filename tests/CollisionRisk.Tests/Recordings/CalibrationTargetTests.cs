using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Recordings;

public sealed class CalibrationTargetTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _scenario;

    public CalibrationTargetTests() => _scenario = _folder.Write(
        "own.yaml", $"extends: '{River.File}'\nsimulation: {{days: 15}}\nlocal_traffic: {{routes: none}}\n");

    private string Run => _folder.PathOf("run");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Counts_set_the_rates_and_their_Poisson_intervals_reach_the_results()
    {
        var accidents = CalibrateAndRun("--accidents", "collision=3,fire=0", "--transits", "100000");

        var transits = (double)Tool.Headline(Run)["vessels_per_year"]!["mean"]!;
        var (collision, fire) = (accidents["collision"], accidents["fire"]);
        Assert.Equal(3e-5, collision.Number("per_year") / transits, 0.2e-5);

        // Garwood's limits, from tables: 0.6187 and 8.7673 for a count of 3, and 3.6889 for none.
        Assert.Equal(0.6187 / 3, collision.Number("count_low") / collision.Number("per_year"), 1e-4);
        Assert.Equal(8.7673 / 3, collision.Number("count_high") / collision.Number("per_year"), 1e-4);
        Assert.Equal(0, fire.Number("count_low"));
        Assert.Equal(3.6889 / 0.5, fire.Number("count_high") / fire.Number("per_year"), 1e-3);
        Assert.Null(accidents["grounding"].OptionalNumber("count_low"));
    }

    [Fact]
    public void Compare_and_capacity_say_how_uncertain_the_counts_leave_the_level()
    {
        File.AppendAllText(_scenario, "classes: {barge: {gap: 30 min}}\n");
        var accidents = CalibrateAndRun("--accidents", "collision=3", "--transits", "100000");
        var (collisions, all) = (accidents["collision"].Number("per_year"), accidents.Values.Sum(row => row.Number("per_year")));
        var other = _folder.Write("other.yaml", "extends: own.yaml\ntraffic: {arrival_factor: 1.1}\n");
        string[][] commands = [["compare", _scenario, other], ["capacity", _scenario]];
        foreach (var command in commands)
        {
            var said = Tool.Succeeds([.. command, "--no-report", "--out", _folder.PathOf(command[0])]).Out;
            var level = Regex.Match(said, @"\(collision 3\) leave the level between ([\d.]+) and ([\d.]+) a year");
            double Ratio(int group, double garwood) =>
                double.Parse(level.Groups[group].Value, CultureInfo.InvariantCulture)
                / (all + (collisions * ((garwood / 3) - 1)));
            Assert.True(level.Success, said);
            Assert.Equal(1, Ratio(1, 0.6187), 0.01);
            Assert.Equal(1, Ratio(2, 8.7673), 0.01);
        }
    }

    [Fact]
    public void Geometry_gives_the_collisions_that_ais_geometric_finds_on_the_same_traffic()
    {
        var collisions = CalibrateAndRun("--to", "geometric", "--causation", "2e-4")["collision"].Number("per_year");

        var geometric = _folder.PathOf("geometric");
        Tool.Succeeds("ais", "geometric", Run, "--waterway", River.Gates, "--no-report", "--out", geometric);
        var candidates = (double)Tool.Headline(geometric)["candidates_per_year"]!["value"]!;
        var (first, all) = (
            Tool.Table(Run, "replications", "vessels_per_year")[0].Number("vessels_per_year"),
            (double)Tool.Headline(Run)["vessels_per_year"]!["mean"]!);
        Assert.Equal(1, collisions / all / (2e-4 * candidates / first), 0.05);
    }

    [Theory]
    [InlineData("--accidents collision=3", "with --transits")]
    [InlineData("--accidents colision=3 --transits 100", "collision")]
    [InlineData("--accidents collision=-1 --transits 100", "a whole number")]
    [InlineData("--accidents collision=30 --transits 10", "more accidents than transits")]
    [InlineData("--accidents collision=3 --transits 100 --to geometric", "not both")]
    [InlineData("--causation iwrap", "needs --to geometric")]
    public void Contradictory_targets_are_refused(string options, string cause) =>
        Assert.Contains(
            cause, Tool.Refuses(["calibrate", _scenario, .. options.Split(' '), "--out", _folder.PathOf("calibrate")]));

    private Dictionary<string, CsvRow> CalibrateAndRun(params string[] options)
    {
        Tool.Succeeds(["calibrate", _scenario, .. options, "--out", _folder.PathOf("calibrate")]);
        Tool.Succeeds("run", _scenario, "--tracks", "--no-report", "--out", Run);
        return Tool.Table(Run, "accidents", "tier").Where(row => row.Number("tier") == 1)
            .ToDictionary(row => row.Text("accident"));
    }
}
