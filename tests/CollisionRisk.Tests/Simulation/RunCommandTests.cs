using System.Globalization;
using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;
using DuckDB.NET.Data;

namespace CollisionRisk.Tests.Simulation;

public sealed class RunCommandTests : IDisposable
{
    private static readonly string[] Short = ["--days", "3", "--replications", "3", "--set", "simulation.warm_up=1d"];

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Tables_are_the_same_at_any_thread_count_in_any_locale_and_from_the_written_scenario()
    {
        Tool.Succeeds(["run", .. Short, "--set", "classes.C.gap=-10%", "--threads", "1", "--no-report", "--out", Out]);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        CultureInfo.CurrentCulture.NumberFormat = new NumberFormatInfo
        {
            NumberDecimalSeparator = ",",
            NumberGroupSeparator = ".",
            NegativeSign = "−",
        };
        try
        {
            var moved = _folder.Write("elsewhere/scenario.yaml", File.ReadAllText(Path.Combine(Out, "scenario.yaml")));
            Assert.DoesNotContain(
                "stale", Tool.Succeeds("run", moved, "--threads", "3", "--no-report", "--out", _folder.PathOf("again")).Error,
                StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        var files = Directory.GetFiles(Out).Where(path => !path.EndsWith("summary.json", StringComparison.Ordinal)).ToList();
        Assert.Equal(36, files.Count);
        Assert.Contains(files, path => Path.GetFileName(path) == "physical-accidents.parquet");
        Assert.All(
            files,
            path => Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(_folder.PathOf("again/" + Path.GetFileName(path)))));
    }

    [Fact]
    public void DuckDB_finds_the_same_means_in_the_trace_as_the_tables_give()
    {
        Tool.Succeeds(["run", .. Short, "--trace", "--no-report", "--out", Out]);
        using var database = new DuckDBConnection("DataSource=:memory:");
        database.Open();
        double Query(string sql)
        {
            using var command = database.CreateCommand();
            command.CommandText = sql.Replace("@", Out + "/", StringComparison.Ordinal);
            return (double)command.ExecuteScalar()!;
        }

        Assert.Equal(
            Query("select mean_min from '@waits.parquet' where class = 'C' and direction = 'southbound'"),
            Query(
                "select avg(m) from (select avg(epoch(entry) - epoch(arrival)) / 60 m from '@transits.parquet' where class = 'C' "
                    + "and direction = 'southbound' group by replication)"),
            tolerance: 1e-4);
        Assert.Equal(
            Query("select mean from '@slice-risk.parquet' where slice = 19"),
            Query(
                "select avg(m) from (select avg(slice_risk) m from '@slice-entries.parquet' where slice = 19 group "
                    + "by replication)"),
            tolerance: 1e-9);
        Assert.Equal(
            Query("select sum(per_year) from '@accidents.parquet' where tier = 1"),
            Query("select sum(p_collision + p_grounding + p_ramming + p_fire) / 21 / 9 * 365.25 from '@slice-entries.parquet'"),
            tolerance: 1e-9);
        Assert.Equal(
            Query("select mean_min from '@waits.parquet' where class = 'all' and direction = 'all'"),
            Query("select sum(mean_min) from '@wait-causes.parquet' where class = 'all' and direction = 'all'"),
            tolerance: 1e-6);
    }

    [Fact]
    public void Names_stay_text_in_the_report_and_in_CSV()
    {
        var path = Canal.With(_folder, """
            waterway: {name: "<b>x</b> İğneada", directions: ["=1+1", "</script>"]}
            """);
        Tool.Succeeds("run", path, "--out", Out);

        var report = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("&lt;b&gt;x&lt;/b&gt; İğneada", report, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>x", report, StringComparison.Ordinal);
        Assert.Equal(2, report.Split("</script>").Length);
        Assert.Contains(",'=1+1,", File.ReadAllText(Path.Combine(Out, "waits.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_of_the_users_is_noticed_before_anything_is_simulated()
    {
        var canal = Canal.With(_folder, "");
        Tool.Succeeds("run", canal, "--no-report", "--out", Out);
        var tables = Directory.GetFiles(Out, "*.csv");

        Assert.NotEmpty(tables);
        foreach (var table in tables)
        {
            var ours = File.ReadAllBytes(table);
            File.WriteAllText(table, "mine");
            Assert.StartsWith($"error: {table}", Tool.Refuses("run", canal, "--out", Out), StringComparison.Ordinal);
            File.WriteAllBytes(table, ours);
        }
    }

    [Fact]
    public void Less_than_a_day_gives_a_warning() => Assert.Contains(
        "less than a day",
        Tool.Succeeds("run", Canal.With(_folder, ""), "--days", "0.2", "--no-report", "--out", Out).Error,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("2025-03-05 20:00", false)]
    [InlineData("2025-03-02 20:00", true)]
    public void Recorded_arrivals_that_cover_little_of_the_period_give_a_warning(string lastArrival, bool warns)
    {
        _folder.Write("a.csv", $"arrival,direction,length,speed\n2025-03-01 01:00,north,90,9\n{lastArrival},south,90,9");
        var run = Tool.Succeeds("run", Canal.With(_folder, "traffic: {recorded: a.csv}"), "--no-report", "--out", Out);

        Assert.Equal(warns, run.Error.Contains("to match the list", StringComparison.Ordinal));
    }

    [Fact]
    public void An_interruption_leaves_earlier_results_whole()
    {
        Tool.Succeeds(["run", .. Short, "--no-report", "--out", Out]);
        var before = Directory.GetFileSystemEntries(Out).Order().Select(File.ReadAllBytes).ToList();

        Assert.Equal(
            130, Tool.Run(["run", "--trace", "--days", "6", "--out", Out], new CancellationToken(canceled: true)).ExitCode);
        Assert.Equal(before, Directory.GetFileSystemEntries(Out).Order().Select(File.ReadAllBytes));
    }

    [Fact]
    public void Calibrate_stores_constants_that_stay_frozen_and_warn_when_stale()
    {
        var changed = Canal.With(_folder, "vts: {pilots: {compulsory: all}}");
        var canal = _folder.PathOf("canal.yaml");
        Tool.Succeeds("calibrate", canal, "--days", "40", "--no-report", "--out", _folder.PathOf("calibrated"));
        double PerTransit(string scenario)
        {
            Assert.DoesNotContain(
                "warning", Tool.Succeeds("run", scenario, "--days", "40", "--no-report", "--out", Out).Error,
                StringComparison.Ordinal);
            return (double)Tool.Headline(Out)["accidents_per_transit"]!["mean"]!;
        }

        Assert.Equal(1, PerTransit(canal) / 8.73136e-4, tolerance: 0.03);
        Assert.InRange(PerTransit(changed) / 8.73136e-4, 0.1, 0.5);

        File.WriteAllText(canal, File.ReadAllText(canal).Replace("20000", "21000", StringComparison.Ordinal));
        Assert.Contains("stale", Tool.Succeeds("run", changed, "--no-report", "--out", Out).Error, StringComparison.Ordinal);
    }

    // The bundled constants were fitted on other replications than any run uses. The history is the study's Tables 2-4 and 2-15.
    [Fact]
    public void The_base_reproduces_history_and_peaks_in_slice_19()
    {
        Assert.Empty(Scenario.Load(Scenario.Istanbul).CalibrationWarnings());
        Tool.Succeeds("run", "--replications", "4", "--seed", "77", "--no-report", "--out", Out);

        var headline = Tool.Headline(Out);
        Assert.Equal(1, (double)headline["accidents_per_transit"]!["mean"]! / 8.73136e-4, tolerance: 0.03);
        Assert.Equal(55_000, (double)headline["vessels_per_year"]!["mean"]!, tolerance: 1500);
        Assert.Equal(19, (int)headline["peak_slice"]!);
        var shares = Tool.Table(Out, "consequences", "share")
            .Where(row => row.Text("consequence") == "human_casualty" && row.Text("accident") == "fire");
        Assert.All(
            shares.Zip([0.9248, 0.0376, 0.0376]),
            pair => Assert.Equal(1, pair.First.Number("share") / pair.Second, tolerance: 0.03));
    }
}
