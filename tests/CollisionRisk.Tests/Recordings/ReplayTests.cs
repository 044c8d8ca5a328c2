using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Support.Nmea;

namespace CollisionRisk.Tests.Recordings;

public sealed class ReplayTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("replay");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_runs_risk_lies_in_the_range_of_its_replay_though_its_weather_and_pilots_are_not_known()
    {
        var run = _folder.PathOf("run");
        Tool.Succeeds("run", "--days", "5", "--replications", "1", "--set", "local_traffic.factor=0.1", "--tracks",
            "--no-report", "--out", run);

        Replay(run, Path.Combine(run, "scenario.yaml"), "--replications", "12");

        var range = Tool.Headline(Out)["as_sailed"]!["mean_slice_risk_range"]!;
        var (ran, low, high) =
            ((double)Tool.Headline(run)["mean_slice_risk"]!["mean"]!, (double)range["low"]!, (double)range["high"]!);
        Assert.InRange(ran, low, high);
        Assert.InRange((high - low) / ran, 0.02, 1);
    }

    [Fact]
    public void A_noisy_log_gives_the_runs_slice_risk_where_AIS_hides_nothing()
    {
        string[] changes = ["traffic.streams.tank_barges.loaded=100%", "local_traffic.factor=0", "simulation.days=20",
            "simulation.replications=1"];
        string[] options = [.. changes.SelectMany(change => (string[])["--set", change])];
        var (run, log) = (_folder.PathOf("run"), _folder.PathOf("ships.log"));
        Tool.Succeeds(["run", River.File, .. options, "--no-report", "--out", run]);
        new NoisyReceiver().Write(new SimulatedTracks("river", Scenario.Load(River.File, changes).Settings), log);

        Replay(log, River.File, options);

        AssertSameRisk(run, 0.02);
    }

    [Fact]
    public void Other_rules_make_the_same_ships_wait_and_change_their_risk()
    {
        var rules = _folder.Write(
            "one-way.yaml", $"extends: '{River.File}'\nvts: {{meeting_bans: [{{classes: all, meet_no: all}}]}}\n");

        Tool.Succeeds(
            "ais", "replay", River.Store(_folder, River.Of(days: 5)), "--scenario", River.File, "--what-if", rules, "--out", Out);

        var waits = Tool.Table(Out, "waits", "class").Where(row => row.Text("class") == "all" && row.Text("direction") == "all")
            .ToList();
        Assert.Equal(["river", "one-way"], waits.Select(row => row.Text("scenario")));
        Assert.All(waits,
            row => Assert.Equal((double)Tool.Headline(Out)["ships"]! * 365.25 / 5, row.Number("vessels_per_year"), 1e-6));
        Assert.True(waits[0].Number("mean_min") == 0 && waits[1].Number("mean_min") > 5);
        var accidents = Tool.Table(Out, "differences", "measure").Where(row => row.Text("measure") == "accidents_per_year")
            .ToList();
        Assert.Equal(1, accidents[0].Number("what_if") / accidents[0].Number("as_sailed"), 0.01);
        Assert.True(Math.Abs(accidents[1].Number("difference")) > 0.01 * accidents[1].Number("as_sailed"));
        Assert.Equal(7 * (double)Tool.Headline(Out)["ships"]!, Tool.Table(Out, "slice-hour-risk", "slice")
            .Sum(row => row.Number("entries")));
        Assert.Contains("replayData", File.ReadAllText(Path.Combine(Out, "report.html")));
    }

    [Fact]
    public void A_change_on_the_command_line_reaches_every_what_if()
    {
        var same = _folder.Write("same.yaml", $"extends: '{River.File}'\n");

        Replay(River.Store(_folder, River.Of(days: 2)), River.File, "--what-if", same, "--set", "vts.gap=20min");

        var waitsMin = Tool.Table(Out, "waits", "class")
            .Where(row => row.Text("class") == "all" && row.Text("direction") == "all")
            .Select(row => row.Number("mean_min")).ToList();
        Assert.True(waitsMin[0] > 1);
        Assert.Equal(waitsMin[0], waitsMin[1]);
    }

    [Fact]
    public void Recorded_fog_raises_the_risk_in_its_hours_only()
    {
        var store = River.Store(_folder, River.Of(days: 2));
        Replay(store, River.File);
        var clear = Tool.Table(Out, "slice-hour-risk", "hour");
        var weather = _folder.Write("fog.csv",
            "Time;Visibility (nm)\n06.05.2024 00:00;10\n06.05.2024 08:00;0,2\n06.05.2024 14:00;10\n07.05.2024 23:00;10\n");

        Replay(store, River.File, "--weather", weather);

        // The file is on the clock of Paris, two hours ahead of UTC.
        Assert.All(clear.Zip(Tool.Table(Out, "slice-hour-risk", "hour")), pair => Assert.Equal(
            string.CompareOrdinal(pair.First.Text("hour"), "2024-05-06T06") > 0
                && string.CompareOrdinal(pair.First.Text("hour"), "2024-05-06T12") < 0,
            pair.Second.Number("mean") > pair.First.Number("mean")));
    }

    [Theory]
    [InlineData("time,visibility\n2024-05-06 00:00,3\n", "names no unit")]
    [InlineData("time,current_kn\n2024-05-06 00:00,99\n", "fog.csv:2: column 'current_kn': expected a number from -15 to 15")]
    [InlineData("time,visibility_m\n2019-05-06 00:00,300\n", "give the weather of the recorded days")]
    public void Bad_weather_files_are_refused(string text, string cause) => Assert.Contains(cause, Tool.Refuses(
        "ais", "replay", River.Store(_folder, River.Of(days: 1)), "--scenario", River.File,
        "--weather", _folder.Write("fog.csv", text), "--out", Out));

    [Theory]
    [InlineData("replay")]
    [InlineData("validate")]
    public void A_scenario_for_another_waterway_is_refused(string command) => Assert.Matches(
        "no traffic at these gates.*another waterway.*ais fit",
        Tool.Refuses("ais", command, River.Store(_folder, River.Of(days: 1)), "--scenario", Scenario.Istanbul, "--out", Out));

    [Fact]
    public void Rules_for_another_waterway_are_refused() => Assert.Contains("another waterway", Tool.Refuses(
        "ais", "replay", "unread.log", "--scenario", River.File, "--what-if", Scenario.Istanbul, "--out", Out));

    private void Replay(string recording, string scenario, params string[] options) =>
        Tool.Succeeds(["ais", "replay", recording, "--scenario", scenario, .. options, "--no-report", "--out", Out]);

    private void AssertSameRisk(string run, double tolerance)
    {
        var (ran, replayed) = (Tool.Table(run, "slice-risk", "mean"), Tool.Table(Out, "slice-risk", "mean"));
        Assert.Equal(ran.Count, replayed.Count(row => row.Text("scenario") == "as-sailed"));
        Assert.All(ran.Zip(replayed), pair => Assert.Equal(1, pair.Second.Number("mean") / pair.First.Number("mean"), tolerance));
    }
}
