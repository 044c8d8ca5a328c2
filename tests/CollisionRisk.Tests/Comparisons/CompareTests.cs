using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Comparisons;

public sealed class CompareTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    // Two M/D/1 queues at 3 ships an hour: gaps of 10 and 8 min give mean waits of 5 and 8/3 min.
    [Fact]
    public void A_95_percent_interval_covers_a_known_difference_about_95_percent_of_the_time()
    {
        const int Trials = 300;
        const int Each = 5;
        var basis = Scenario.Load(Canal.With(_folder, """
            simulation: {days: 4, warm_up: 6 h}
            waterway: {slices: 1}
            classes: {X: {gap: 10 min}}
            traffic: {streams: {ships: {per_year: 52596}}}
            """));
        var comparison = new Comparison(Calibrating.Ensure(basis, new()), [basis.With("classes.X.gap=8min")])
            .RunTo(Trials * Each, new());
        var waits = comparison.Results.Select(result =>
            result.Replications.Select(figures => figures.AllShips.MeanWaitMin).Chunk(Each))
            .ToArray();

        var covered = waits[0].Zip(waits[1], PairedDifference.Of)
            .Count(paired => paired.Difference.Low <= (8.0 / 3) - 5 && (8.0 / 3) - 5 <= paired.Difference.High);
        Assert.InRange(covered / (double)Trials, 0.91, 0.98);
        var whole = comparison.Find(comparison.Results[1], Contrast.Wait)!.Paired;
        Assert.True(whole.UnpairedHalfWidth > 2 * whole.Difference.HalfWidth);
    }

    // Student's sleep data, as R's t.test(paired = TRUE) gives them.
    [Fact]
    public void The_paired_test_equals_the_textbook()
    {
        var paired = PairedDifference.Of(
            [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2], [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]);

        Assert.Equal(0.7001142, paired.Difference.Low!.Value, 6);
        Assert.Equal(2.4598858, paired.Difference.High!.Value, 6);
        Assert.Equal(0.002833, paired.PValue!.Value, 6);
    }

    // The example of Benjamini and Hochberg (1995), in which four of fifteen are discoveries.
    [Fact]
    public void False_discoveries_are_controlled_as_in_the_paper()
    {
        double[] pValues =
        [
            1, 0.0001, 0.0004, 0.0019, 0.0095, 0.0201, 0.0278, 0.0298, 0.0344, 0.0459, 0.3240, 0.4262, 0.5719, 0.6528, 0.7590,
        ];
        Assert.Equal(
            [1, 2, 3, 4], FalseDiscoveries.Adjust(pValues).Index().Where(test => test.Item <= 0.05).Select(test => test.Index));
    }

    [Fact]
    public void Halving_local_traffic_lowers_risk_and_leaves_every_wait_as_it_was()
    {
        var run = Tool.Succeeds(
            "compare", "scenarios/istanbul/base.yaml", "scenarios/istanbul/s12-half-local-traffic.yaml",
            "scenarios/istanbul/base.yaml",
            "--days", "10", "--replications", "4", "--out", Out);

        Assert.Matches(@"s12-half-local-traffic: .*All waits are identical.*Slice risk -\d+", run.Out);
        Assert.Contains("base-2: No detectable difference", run.Out, StringComparison.Ordinal);
        var waits = Tool.Table(Out, "replications", "scenario")
            .ToLookup(row => row.Text("scenario"), row => row.Number("mean_wait_min"));
        Assert.Equal(4, waits["base"].Distinct().Count());
        Assert.Equal(waits["base"], waits["s12-half-local-traffic"]);
        Assert.Contains("local_traffic.factor", File.ReadAllText(Path.Combine(Out, "report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Precision_adds_replications_until_the_intervals_are_narrow()
    {
        var (ten, eight) = (Canal.With(_folder, "vts: {gap: 10 min}", "ten"), Canal.With(_folder, "vts: {gap: 8 min}", "eight"));
        Tool.Succeeds("compare", ten, eight, "--precision", "2%", "--no-report", "--out", Out);

        var wait = Tool.Table(Out, "differences", "measure")
            .Single(row => row.Text("measure") == "wait_min" && row.Text("of") == "all");
        Assert.InRange(wait.Number("half_width") / wait.Number("base_mean"), 0.01, 0.02);
        Assert.InRange((int)Tool.Headline(Out)["replications"]!, 11, 499);
        Assert.Contains(
            "not reached",
            Tool.Succeeds(
                "compare", ten, eight, "--precision", "0.1%", "--max-replications", "4", "--no-report", "--out", Out).Error,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_gap_that_cuts_capacity_below_demand_shows_as_a_growing_queue() => Assert.Contains(
        "class X's queue keeps growing",
        Tool.Succeeds(
            "compare", Canal.With(_folder, "", "free"), Canal.With(_folder, "vts: {gap: 90 min}"), "--no-report", "--out",
            Out).Out,
        StringComparison.Ordinal);

    [Fact]
    public void Other_slices_are_paired_by_totals_and_another_calibration_is_warned_of()
    {
        var finer = Tool.Succeeds(
            "compare", Canal.With(_folder, "", "coarse"), Canal.With(_folder, "waterway: {slices: 9}"), "--out", Out);
        Assert.Contains("only their totals are compared", finer.Error, StringComparison.Ordinal);
        Assert.Equal(["all"],
            Tool.Table(Out, "differences", "of").Where(row => row.Text("measure") == "slice_risk").Select(row => row.Text("of")));

        var own = Canal.With(_folder, "calibration: {accidents: {fire/mech_elec: 1e-5}, severities: {}}");
        Assert.Contains(
            "different calibration",
            Tool.Succeeds("compare", _folder.PathOf("canal.yaml"), own, "--no-report", "--out", Out).Error,
            StringComparison.Ordinal);
    }
}
