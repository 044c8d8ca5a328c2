using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Studies.Validation;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Recordings;

public sealed class ValidationTests
{
    [Theory]
    [InlineData(19)]
    [InlineData(39)]
    [InlineData(79)]
    public void A_range_holds_a_new_value_19_times_in_20(int periods)
    {
        var normal = new MathNet.Numerics.Distributions.Normal(10, 2, new Random(periods));

        var held = Enumerable.Range(0, 4000)
            .Count(_ => JudgedMeasure.Of(new(Measures.Speed), normal.Sample(), normal.Samples().Take(periods)).IsInRange == true);

        Assert.Equal(0.95, held / 4000.0, 0.015);
    }

    [Theory]
    [InlineData(15, 10)]
    [InlineData(8, 90)]
    [InlineData(21, 50)]
    public void The_interval_score_is_the_width_plus_forty_times_the_miss(double recorded, double score) =>
        Assert.Equal(score, new JudgedMeasure(new(Measures.Transits), recorded, 15, 10, 20).IntervalScore, 1e-9);

    [Fact]
    public void The_true_range_scores_better_than_a_wider_or_a_narrower_one()
    {
        double[] outcomes = [.. new MathNet.Numerics.Distributions.Normal(100, 10, new Random(1)).Samples().Take(4000)];
        double Score(double half) => outcomes.Average(outcome =>
            new JudgedMeasure(new(Measures.Transits), outcome, 100, 100 - half, 100 + half).LogIntervalScore);

        Assert.True(Score(19.6) < Math.Min(Score(14), Score(28)));
    }

    [Fact]
    public void The_true_scenario_is_flagged_on_about_one_measure_in_twenty()
    {
        var river = River.Of(days: 1);
        var ranges = new ValidationStudy(River.Recorded(river), river, 39, new RunOptions()).Judged;

        var verdicts = Enumerable.Range(1, 30).Select(replication => River.Recorded(river, replication))
            .SelectMany(recorded => Measures.Of(recorded.Source, recorded.Recording, 1, default)
                .Zip(ranges, (own, range) => (range with { Recorded = own.Value }).IsInRange)).OfType<bool>();

        Assert.InRange(verdicts.Average(isInRange => isInRange ? 0.0 : 1), 0.01, 0.1);
    }

    [Theory]
    [InlineData("transits/upstream", "traffic.arrival_factor=2")]
    [InlineData("speed_mean_kn/downstream", "traffic.streams.barges.speed=+20%")]
    [InlineData("speed_mean_kn/upstream", "traffic.streams.barges.speed=-20%")]
    [InlineData("meetings", River.OneWay)]
    public void A_wrong_scenario_is_flagged(string measure, string change)
    {
        var study = new ValidationStudy(River.Recorded(River.Of(days: 2)), River.Of(days: 2, change), 10, new RunOptions());

        Assert.Contains(measure, study.Misses.Select(miss => miss.Measure.Name));
    }

    [Fact]
    public void The_report_says_when_the_recording_is_short_or_was_fitted_on()
    {
        using var folder = new TempFolder();
        var (fit, output) = (folder.PathOf("fit"), folder.PathOf("validate"));
        var store = River.Store(folder, River.Of(days: 1, "traffic.arrival_factor=0.7"));
        Tool.Succeeds("ais", "fit", store, "--waterway", River.Gates, "--no-report", "--out", fit);
        string[] validate =
            ["ais", "validate", store, "--scenario", Path.Combine(fit, "scenario.yaml"), "--replications", "8", "--out", output];

        Tool.Succeeds(validate);

        var report = File.ReadAllText(Path.Combine(output, "report.html"));
        Assert.Contains("This is the recording that the scenario was fitted on", report);
        Assert.Contains("too short to tell much", report);

        // Other ships on the same dates are another recording.
        River.Store(folder, River.Of(days: 1, "simulation.seed=2"));
        Assert.DoesNotContain("fitted on", Tool.Succeeds([.. validate, "--no-report"]).Error);
    }

    [Fact]
    public void Results_do_not_depend_on_threads()
    {
        var river = River.Of(days: 1);
        ValidationStudy On(int threads) => new(River.Recorded(river), river, 4, new RunOptions { Threads = threads });

        Assert.Equal(On(1).Judged, On(3).Judged);
    }

    [Theory]
    [InlineData("2024-06-01", "nothing was recorded on 2024-06-01")]
    [InlineData("2", "at least one day to fit on")]
    [InlineData("last", "expected a number of days, or dates")]
    public void A_hold_out_that_cannot_be_made_is_refused(string choice, string cause)
    {
        using var folder = new TempFolder();
        var store = River.Store(folder, River.Of(days: 2));

        Assert.Contains(cause, Tool.Refuses(
            "ais", "validate", store, "--waterway", River.Gates, "--hold-out", choice, "--out", folder.PathOf("out")));
    }

    [SharedTheory]
    [InlineData("2016-03-31")]
    [InlineData("2016-04-01")]
    [InlineData("2016-04-10")]
    public void Two_days_of_the_Seine_predict_the_third(string day)
    {
        using var folder = new TempFolder();

        Tool.Succeeds(
            "ais", "validate", Repository.Shared("ais/seine/vernon-*"), "--timezone", "Europe/Paris",
            "--waterway", River.Gates, "--hold-out", day, "--replications", "39", "--no-report", "--out", folder.Root);

        var headline = Tool.Headline(folder.Root);
        Assert.Equal((0, day), ((int)headline["days_also_fitted_on"]!, (string?)headline["held_out"]![0]));
        Assert.InRange((double)headline["share_in_range"]!, 0.8, 1);
    }

    [Fact]
    public void A_fit_on_two_days_holds_more_of_other_days_than_its_values_taken_as_exact()
    {
        var fitted = River.Fit(River.Of(days: 2, "local_traffic.factor=0")).Scenario;
        var exact = Scenario.Of("exact", fitted.Tree with { Root = fitted.Tree.Root.Without("day_to_day").Without("fitted_on") });
        var other = River.Recorded(
            River.Of(days: 2, "local_traffic.factor=0", "simulation.seed=2", "weather.current.mean=1.8kn"));

        ValidationStudy Judge(Scenario scenario) => new(other, scenario, 12, new RunOptions());
        var (allowing, strict) = (Judge(fitted), Judge(exact));

        Assert.True(allowing.Misses.Count < strict.Misses.Count, $"{allowing.Misses.Count} and {strict.Misses.Count}");
        Assert.All(allowing.Judged.Where(each => each.Measure.Kind == Measures.Speed), each =>
            Assert.InRange(each.WidthFactor, 1.1, 2));
    }

    [Fact]
    public void Doubled_traffic_fails_though_full_convoys_let_the_same_ships_through()
    {
        static Scenario Suez(int factor) =>
            Scenario.Load("bundled:suez/base.yaml", ["simulation.days=2", $"traffic.arrival_factor={factor}"]);

        var study = new ValidationStudy(River.Recorded(Suez(1)), Suez(2), 12, new RunOptions());

        Assert.False(study.CarriesItsTraffic);
        Assert.Contains(Measures.Arrivals, study.Misses.Select(miss => miss.Measure.Name));
    }
}
