using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Recordings;

public sealed class FitTests
{
    private const double Knot = Units.MetresPerSecondPerKnot;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_river_is_recovered_from_a_faulty_log(bool hearsStation)
    {
        using var folder = new TempFolder();
        var trial = new RecoveryTrial(River.Of(days: 20), folder.Root, hearsStation);

        // Against the ships that really came: 20 days differ from the long run by more than the tolerance.
        var (sailed, fitted) = (RecoveryTrial.SpeedsKn(trial.Truth, 0), RecoveryTrial.SpeedsKn(trial.Fitted, 1, 2, 3));
        foreach (var direction in Directions.Both)
        {
            Assert.Equal(1, RecoveryTrial.PerYear(trial.Fitted, direction) * trial.Truth.Run.Years / sailed[direction]
                .Count(), 0.05);
            Assert.Equal(1, fitted[direction].Average() / sailed[direction].Average(), 0.02);
        }

        Assert.Equal(-1.3, RecoveryTrial.CurrentKn(trial.Fitted), 0.2);
        Assert.Equal(30, trial.Fitted.LocalTraffic.Routes.MaxBy(route => route.TripsPerDay)!.TripsPerDay, 3.0);
        Assert.IsType<TwoWayPolicy>(trial.Fitted.Vts.Direction);
        Assert.Equal((0, 0), (trial.Fitted.Vts.MeetingBans.Count, trial.Fitted.Vts.GapS.Forward));
    }

    [Fact]
    public void Sizes_hours_lanes_and_candidates_are_recovered()
    {
        var truth = River.Of(days: 40);
        var fitted = River.Fit(truth).Scenario.Settings with { Run = truth.Settings.Run };

        var barges = fitted.Traffic.Streams.Single(stream => stream.Name == "upstream_cargo");
        Assert.Equal(82, barges.LengthM.Quantile(0.5), 3.0);
        Assert.Equal(0.4, barges.LengthSpeedCorrelation, 0.1);
        Assert.Equal(0.7, barges.LengthSlendernessCorrelation, 0.1);
        Assert.Equal(4, barges.Profile.ByHour![12] / barges.Profile.ByHour[2], 1.0);
        Assert.All(fitted.Transit.Lanes.ByGate.Reverse, lane => Assert.Equal(0.1, lane, 0.02));
        Assert.Equal(0.05, fitted.Transit.Wander.Sd, 0.005);
        Assert.Equal(700, fitted.Transit.Wander.EveryM, 150.0);
        Assert.Equal(
            1, RecoveryTrial.CandidatesPerYear(fitted, 1, 2).Mean / RecoveryTrial.CandidatesPerYear(truth.Settings, 0).Mean, 0.1);
    }

    [Fact]
    public void Gaps_a_ban_on_overtaking_and_one_way_working_are_found()
    {
        var fitted = River.Fit(River.Of(days: 20, "vts.gap=4min", "transit.overtaking=false", River.OneWay)).Scenario.Settings;

        Assert.Equal(240, fitted.Vts.GapS.Reverse, 6.0);
        Assert.True(Assert.Single(fitted.Vts.MeetingBans).Separates(1, 1));
        Assert.False(fitted.Transit.Overtaking);
    }

    [Fact]
    public void Daily_windows_are_found()
    {
        var fitted = River.Fit(River.Of(days: 20, "vts.direction={policy: windows, windows: "
            + "[{from: '06:00', to: '12:00', direction: upstream}, {from: '13:00', to: '19:00', direction: downstream}]}"));

        Assert.Equal(
            [new(6 * 3600, 12 * 3600, Direction.Forward), new(13 * 3600, 19 * 3600, Direction.Reverse)],
            Assert.IsType<WindowsPolicy>(fitted.Scenario.Settings.Vts.Direction).Windows);
    }

    [Fact]
    public void A_varying_current_and_bunched_arrivals_are_found()
    {
        var truth = River.Of(
            days: 40, "weather.current={sd: 0.6 kn, memory: 6 h}",
            "traffic.streams.barges.spacing={distribution: gamma, cv: 1.5}");
        var fitted = River.Fit(truth).Scenario.Settings;

        Assert.Equal(0.6, fitted.Weather.Current.SdMps / Knot, 0.15);
        var barges = fitted.Traffic.Streams.Single(stream => stream.Name == "upstream_cargo");

        // The median of a gamma distribution of mean 1 and shape 1 / 2.25 is 0.406; an exponential one's is 0.693.
        Assert.Equal(0.406, barges.Spacing.Quantile(0.5), 0.08);
    }

    [Fact]
    public void Traffic_in_one_direction_gives_a_scenario_with_no_current()
    {
        const string Upstream = "directions={upstream: 100%, downstream: 0%}";
        var fit = River.Fit(River.Of(days: 3, $"traffic.streams.barges.{Upstream}", $"traffic.streams.tank_barges.{Upstream}"));

        Assert.Equal(0, RecoveryTrial.PerYear(fit.Scenario.Settings, Direction.Reverse));
        Assert.Equal(Basis.Assumed, Assert.Single(fit.Values, value => value.Path == "weather.current").Basis);
    }

    [Theory]
    [InlineData("normal")]
    [InlineData("lognormal")]
    [InlineData("empirical")]
    public void The_shape_of_a_sample_is_chosen_by_goodness_of_fit(string shape)
    {
        var truth = shape switch
        {
            "normal" => Variate.Gaussian(10, 2),
            "lognormal" => Variate.Lognormal(10, 6),
            _ => Variate.Empirical([4, 5, 15, 16]),
        };

        var fit = SampleFit.Of(Enumerable.Range(0, 400).Select(i => truth.Quantile((i + 0.5) / 400)));

        Assert.Equal(shape, fit.Shape);
        Assert.Equal(10, fit.Mean, 0.1);
    }

    [Fact]
    public void Even_arrivals_seldom_get_an_hourly_profile()
    {
        var (hours, random) = (new HourProfile([new(0, 3 * 86_400)], NodaTime.DateTimeZone.Utc), new Random(1));

        var profiles = Enumerable.Range(0, 100)
            .Select(_ => hours.Fit(Enumerable.Range(0, 100).Select(_ => 259_200 * random.NextDouble())));

        Assert.InRange(profiles.Count(profile => profile is not null), 0, 10);
    }

    [Fact]
    public void The_written_scenario_runs_and_marks_what_it_rests_on()
    {
        using var folder = new TempFolder();
        Tool.Succeeds(
            "ais", "fit", River.Store(folder, River.Of(days: 2)), "--waterway", River.Gates, "--out", folder.PathOf("fit"));

        var values = Tool.Table(folder.PathOf("fit"), "fitted-values", "key").ToDictionary(row => row.Text("key"));
        Assert.All(values.Values.Where(row => row.Text("basis") == "fitted"),
            row => Assert.True(row.Number("observations") >= 0));
        Assert.All(["weather.fog", "vts.pilots"], key => Assert.Equal("assumed", values[key].Text("basis")));
        Assert.Contains("borrowed from Istanbul", values["risk.accident_rates"].Text("note"));
        var run = folder.PathOf("run");
        Tool.Succeeds("run", folder.PathOf("fit/scenario.yaml"), "--replications", "1", "--no-report", "--out", run);
        Assert.Equal(
            1,
            (double)Tool.Headline(
                run)["vessels_per_year"]!["mean"]! / ((double)Tool.Headline(folder.PathOf("fit"))["transits"]! * 365.25 / 2),
            0.05);
    }

    [Fact]
    public void A_hazard_category_does_not_make_a_tanker_a_gas_carrier()
    {
        using var folder = new TempFolder();

        Tool.Succeeds("ais", "fit", Traffic.Stores.Input("type-84-tankers.csv"), "--waterway",
            Traffic.Stores.Input("type-84-gates.csv"),
            "--no-report", "--out", folder.Root);

        Assert.Equal(
            Enumerable.Repeat("tanker", 12), Tool.Table(folder.Root, "recorded-transits", "type")
                .Select(row => row.Text("type")));
    }

    [Fact]
    public void Too_little_data_is_refused_with_what_would_be_enough()
    {
        using var folder = new TempFolder();
        var store = River.Store(folder, River.Of(days: 1, "traffic.arrival_factor=0.15"));

        var message = Tool.Refuses("ais", "fit", store, "--waterway", River.Gates, "--out", folder.PathOf("fit"));

        Assert.Matches("too little data: [1-9] whole transits? in 24 hours.*at least 10.*record for about [0-9]+ hours", message);
    }

    [Fact]
    public void Gates_that_no_ship_passes_in_full_are_refused_with_those_that_would_do()
    {
        using var folder = new TempFolder();
        var gates = folder.Write(
            "gates.csv", File.ReadAllText(Repository.PathOf("scenarios/seine/gates.csv")).TrimEnd()
                + "\n9,49.061,1.535,49.059,1.531\n");

        var message = Tool.Refuses(
            "ais", "fit", River.Store(folder, River.Of(days: 1)), "--waterway", gates, "--out", folder.PathOf("fit"));

        Assert.Matches("no ship passes the whole waterway.*from gate 1 to gate 8 or back: keep only those", message);
    }
}
