using CollisionRisk.Ais.Store;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using CollisionRisk.Tests.Traffic;

namespace CollisionRisk.Tests.Causation;

public sealed class CausationCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_users_network_and_ships_apply_to_each_encounter_of_a_store()
    {
        var network = _folder.Write("dark.yaml", """
            name: <script>alert(1)</script>
            target: { lookout: fails }
            encounter_evidence:
              night: { node: light, if_true: dark, if_false: day }
            nodes:
              light: { states: [day, dark], probabilities: { dark: 0.4 } }
              lookout:
                states: [works, fails]
                parents: light
                table: { dark: { fails: [0.05, 0.1] }, day: { fails: 0.02 } }
            """);
        var ships = _folder.Write("ships.yaml", "models: { old: { probability: 0.1 }, new: { probability: 0.01 } }");
        var store = Store([.. Passing(1, Sea.NoonS), .. Passing(3, Sea.MidnightS + 7_200)]);
        Tool.Succeeds("causation", store, "--network", network, "--ship-models", ships, "--out", Out);

        TableAssert.Column(Out, "encounter-ranks", "mmsi_a", [3, 1]);
        TableAssert.Column(Out, "encounter-ranks", "upper", [0.1, 0.02]);
        Assert.Equal(0.035, (double)Tool.Headline(Out)["encounter_mean_lower"]!, 1e-12);
        var half = Tool.Table(Out, "autonomy", "share").Single(row => row.Number("share") == 0.5);
        Assert.Equal(2 * 0.055 * 0.055, half.Number("collisions"), 1e-12);
        Assert.DoesNotContain("<script>", File.ReadAllText(Path.Combine(Out, "report.html")), StringComparison.Ordinal);

        Tool.Succeeds("causation", store, "--network", network, "--given", "light=day", "--out", Out, "--no-report");
        TableAssert.Column(Out, "encounter-ranks", "upper", [0.02, 0.02]);
    }

    [Fact]
    public void Traffic_without_encounters_gets_a_warning_and_empty_tables()
    {
        var run = Tool.Succeeds("causation", Store(Passing(1, Sea.NoonS)), "--radius", "50", "--out", Out);
        Assert.Contains("no encounters", run.Error, StringComparison.Ordinal);
        Assert.Empty(Tool.Table(Out, "autonomy", "share"));
    }

    [Fact]
    public void An_option_for_tracks_is_refused_without_them() => Assert.Contains(
        "--draws: this applies to tracks", Tool.Refuses("causation", "--draws", "500", "--out", Out), StringComparison.Ordinal);

    [SharedFact]
    public void A_recording_gives_the_encounters_that_ais_encounters_finds()
    {
        string[] input = [Repository.Shared("ais/seine/vernon-2016-03-31.log"), "--timezone", "Europe/Paris", "--no-report"];
        Tool.Succeeds(["causation", .. input, "--out", Out]);
        Tool.Succeeds(["ais", "encounters", .. input, "--out", _folder.PathOf("found")]);
        static List<string> Keys(string folder, string table) =>
            [.. Tool.Table(folder, table, "start").Select(row => $"{row.Text("start")} {row.Text("mmsi_a")} {row.Text("mmsi_b")}")
                .Order()];
        Assert.NotEmpty(Keys(Out, "encounter-ranks"));
        Assert.Equal(Keys(_folder.PathOf("found"), "encounters"), Keys(Out, "encounter-ranks"));
    }

    private static Track[] Passing(long mmsi, double timeS) =>
        [Sea.Through(Sea.Cargo(mmsi), timeS, new(0, 0), 0, 5), Sea.Through(Sea.Cargo(mmsi + 1), timeS, new(100, 0), 180, 5)];

    private string Store(Track[] tracks)
    {
        using var store = new OutputFolder(_folder.PathOf("store"), "test");
        TrackStoreWriter.Write(Sea.Source(tracks), store);
        store.Commit(new { });
        return store.Root;
    }
}
