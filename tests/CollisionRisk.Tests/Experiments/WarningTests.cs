using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Experiments;

/// <summary>On the crowded river, gaps of 1 and 5 minutes jam it inside, and one of 20 also queues barges outside.</summary>
public sealed class WarningTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    private string Report => File.ReadAllText(Path.Combine(Out, "report.html"));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_sweep_flags_jammed_points_as_run_does()
    {
        var run = Tool.Succeeds("run", Faults.Study("crowded.yaml"), "--no-report", "--out", _folder.PathOf("run"));
        var sweep = Tool.Succeeds("sweep", Faults.Study("crowded-sweep.yaml"), "--out", Out);

        var jam = run.Error.Split('\n')
            .Single(line => line.Contains("jam inside", StringComparison.Ordinal))["warning: ".Length..];
        Assert.Contains("99% of a passage", jam, StringComparison.Ordinal);
        Assert.Contains(jam.Trim(), sweep.Error, StringComparison.Ordinal);
        Assert.Contains("at 0 of 3 points", sweep.Out, StringComparison.Ordinal);
        Assert.Contains("Jam inside the waterway at 3 of the 3 points", Report, StringComparison.Ordinal);
        Assert.Equal(["jam", "jam", "unstable jam"], Column("points", "warnings"));
        Assert.Equal(["true", "true", "true", "true"], Column("runs", "jammed").Take(4));
    }

    [Fact]
    public void A_jammed_rule_set_is_infeasible()
    {
        var said = Tool.Succeeds("optimize", Faults.Study("crowded-optimize.yaml"), "--no-report", "--out", Out).Error;

        Assert.Contains("Jam inside the waterway at 3 of the 3 rule sets", said, StringComparison.Ordinal);
        Assert.Equal(
            ["jam inside the waterway", "jam inside the waterway", "unstable queues"],
            Column("search", "infeasible_because").Order());
        Assert.DoesNotContain("true", Column("search", "on_front"));
    }

    [Fact]
    public void A_comparison_leads_with_a_jam_in_one_direction()
    {
        // Ships 8 cables apart at 10 kn pass 12.5 an hour. Northbound 16 an hour enter.
        var calm = Support.Canal.With(_folder, "simulation: {days: 2, warm_up: 0}", "calm");
        var busy = _folder.Write("busy.yaml", """
            extends: calm.yaml
            traffic:
              streams:
                more: {type: cargo, per_year: 130000, length: 120 m, speed: 10 kn, directions: {north: 100%, south: 0%}}
            """);

        var run = Tool.Succeeds("compare", calm, busy, "--no-report", "--out", Out);

        Assert.Contains("busy: jam inside the waterway", run.Out, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("of a passage north is lost", run.Error, StringComparison.Ordinal);
        Assert.All(Column("differences", "warnings"), kinds => Assert.Equal("jam", kinds));
    }

    [Fact]
    public void A_warning_that_no_study_names_reaches_its_points_too()
    {
        var study = _folder.Write("days.yaml", $$"""
            format: sweep/1
            scenario: '{{Support.Canal.With(_folder, "")}}'
            simulation: {days: 0.5}
            vary: {vts.gap: [10 min]}
            """);

        Assert.Contains("less than a day", Tool.Succeeds("sweep", study, "--no-report", "--out", Out).Error,
            StringComparison.Ordinal);
        Assert.Equal(["under_a_day"], Column("points", "warnings"));
    }

    [Theory]
    [InlineData("2005-10-01", "90", "2005-10-01 to 2005-12-29")]
    [InlineData("2006-02-01", "365", "")]
    public void A_winter_backlog_is_not_unstable(string start, string days, string season)
    {
        var run = Tool.Succeeds(
            "run", "--days", days, "--replications", "2", "--set", $"simulation.start={start}", "--no-report", "--out", Out);

        Assert.DoesNotContain("unstable", run.Out + run.Error, StringComparison.Ordinal);
        Assert.Matches("a season's backlog .*ships of class A", run.Error);
        Assert.Equal(season.Length > 0, run.Out.Contains($"one season's rates, those of {season}", StringComparison.Ordinal));
        Assert.All(Column("accidents", "season"), each => Assert.Equal(season, each));
        Assert.DoesNotContain("false", Column("waits", "queue_stable"));
    }

    [Fact]
    public void Overload_is_unstable_in_any_season() => Assert.Contains(
        "are unstable",
        Tool.Succeeds("run", "--days", "20", "--replications", "1", "--set", "traffic.arrival_factor=1.5", "--no-report",
            "--out", Out)
            .Error,
        StringComparison.Ordinal);

    private IEnumerable<string> Column(string table, string column) =>
        Tool.Table(Out, table, column).Select(row => row.Text(column));
}
