using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Losses;

/// <summary>Losses follow the ships of a run, under both models.</summary>
public sealed class RunLossTests : IDisposable
{
    // Banks to strike, a bend, ships of every kind of circumstance, and two routes of boats.
    private const string Busy = """
        waterway:
          banks: gates
          gates:
            - {from: [41, 0], to: [41, 0.006]}
            - {from: [41.03, 0], to: [41.03, 0.006]}
            - {from: [41.05, 0.02], to: [41.047, 0.024]}
        classes: {X: {gap: 12 min}}
        traffic:
          streams:
            ships: {pilot_requests: 50%, tug_requests: 30%, speed: {distribution: uniform, min: 8 kn, max: 14 kn}}
            liners: {type: passenger, per_year: 5000, length: 150 m, speed: 14 kn, pilot_requests: 50%}
        local_traffic:
          routes:
            ferries: {points: [[41.01, -0.001], [41.011, 0.007]], trips_per_day: 300}
            fishers: {kind: craft, points: [[41.02, -0.001], [41.021, 0.007]], trips_per_day: 100, length: 15 m}
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_tables_agree_with_each_other()
    {
        var output = _folder.PathOf("out");
        Tool.Succeeds("run", Canal.With(_folder, Busy), "--replications", "1", "--out", output, "--no-report");
        var waits = Tool.Table(output, "waits", "class").Single(row => row.Text("class") + row.Text("direction") == "allall");
        foreach (var model in (string[])["study", "physical"])
        {
            IEnumerable<Files.CsvRow> Rows(string table) => Tool.Table(output, table, "model")
                .Where(row => row.Text("model") == model);
            var losses = Rows("losses").ToDictionary(row => row.Text("measure"));
            double Of(string measure) => losses[measure].Number("per_year");
            Assert.Equal(["deaths", "injuries", "oil_t", "closure_h", "waiting_h", "co2_t", "cost"], losses.Keys);
            Assert.All(losses.Values,
                row => Assert.InRange(row.Number("per_year"), Math.Max(1e-9, row.Number("low")), row.Number("high")));
            Assert.Equal(1, waits.Number("vessels_per_year") * waits.Number("mean_min") / 60 / Of("waiting_h"), 1e-9);
            Assert.Equal(1, waits.Number("ship_hours_per_year") / Of("waiting_h"), 1e-9);
            Assert.Equal(1, Rows("costs").Sum(row => row.Number("per_year")) / Of("cost"), 1e-9);
            Assert.Equal(1, Rows("fn-curve").Sum(row => row.Number("per_year")) / Of("deaths"), 1e-6);
            Assert.Equal(model == "study" ? "" : "ramming fire", losses["deaths"].Text("not_assessed"));
        }
    }

    [Fact]
    public void Every_accident_of_each_model_is_priced_once()
    {
        var result = Run(Busy);
        var figures = result.Replications[0];
        Assert.Equal(1, figures.Losses[0].Accidents / figures.Risk.AccidentsPerYear, 1e-9);
        Assert.Equal(1, figures.Losses[1].Accidents / figures.Physical.Accidents, 1e-9);
    }

    [Fact]
    public void With_no_tankers_only_bunkers_spill()
    {
        // FRAM's mean shares of the bunkers aboard, which lie in two tanks. Fire spills as a grounding does.
        const double Collision = (0.011897 / 2) + 0.018104, Grounding = (0.015 * 0.15) + (0.003 * 0.3) + 0.012;
        const double Ramming = (0.0123 * 0.15) + (0.00246 * 0.3) + 0.00984;
        var result = Run("waterway: {banks: gates}\nlosses: {speed: {exponent: 0}}");
        var (study, physical, aboardT) =
            (result.Replications[0].Risk, result.Replications[0].Physical, 0.65 * 414 * Math.Pow(1.2, 2.87));
        var shares = Tiers.First.Zip([Collision, Grounding, Ramming, Grounding]).ToList();
        Assert.Equal(1, aboardT * shares.Sum(each => each.Second * study.FirstTierPerYear(each.First)) / Oil(
            result, AccidentModel.Study), 1e-6);
        Assert.Equal(1, aboardT * shares.Take(2)
            .Sum(each => each.Second * physical.Of(each.First)) / Oil(result, AccidentModel.Physical), 1e-6);
    }

    [Theory]
    [InlineData(AccidentModel.Study)]
    [InlineData(AccidentModel.Physical)]
    public void A_tanker_spills_by_its_load_and_its_size(AccidentModel model)
    {
        double Each(int lengthM, int loadedPercent) => PerAccident(
            Run($"traffic: {{streams: {{ships: {{type: tanker, length: {lengthM} m, loaded: {loadedPercent}%}}}}}}"), model,
            LossMeasure.OilT);
        var (empty, laden, small) = (Each(250, 0), Each(250, 100), Each(125, 100));
        Assert.InRange(laden / empty, 25, 50);
        Assert.InRange(laden / small, 7, 12);
    }

    [Fact]
    public void Faster_ships_have_worse_accidents_by_the_stated_power()
    {
        // With no fires, which have no impact, and no banks, so that no ship drifts onto one. Following slows a few ships.
        const string NoFire = "risk: {accident_rates: {fire/human_error: 0, fire/mech_elec: 0}}";
        RunResult At(int knots, int power) =>
            Run($"{NoFire}\ntraffic: {{streams: {{ships: {{speed: {knots} kn}}}}}}\nlosses: {{speed: {{exponent: {power}}}}}");
        var (slow, fast, ignored) = (At(10, 2), At(15, 2), At(15, 0));
        foreach (var measure in (LossMeasure[])[LossMeasure.Deaths, LossMeasure.Injuries, LossMeasure.OilT])
        {
            Assert.Equal(2.25,
                PerAccident(fast, AccidentModel.Physical, measure) / PerAccident(slow, AccidentModel.Physical, measure), 0.05);
            Assert.Equal(
                2.25, PerAccident(fast, AccidentModel.Study, measure) / PerAccident(ignored, AccidentModel.Study, measure), 0.05);
        }
    }

    [Theory]
    [InlineData(AccidentModel.Study)]
    [InlineData(AccidentModel.Physical)]
    public void Fuller_ferries_lose_more_people(AccidentModel model)
    {
        var result = Run(Busy);
        var (usual, people) = (result.Assumptions, result.Settings.Losses.People);
        double Deaths(double aboard) => result.Pooled.Losses
            .Price(usual with { Losses = usual.Losses with { People = people with { AboardFerry = aboard } } })[(int)model][
                LossMeasure.Deaths];
        Assert.True(Deaths(300) > 1.001 * Deaths(150));
        Assert.Equal(2, (Deaths(600) - Deaths(300)) / (Deaths(300) - Deaths(150)), 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Reweighting_gives_what_simulating_again_would(int seed)
    {
        string[] paths =
        [
            "causation.factor", "causation.head_on", "causation.grounding", "missed_turn_share", "multipliers.pilot",
            "multipliers.ferry",
            "multipliers.craft", "multipliers.passenger_ship", "multipliers.escort", "multipliers.vts",
            "drifting.blackouts_per_year",
            "drifting.passenger_blackouts_per_year", "drifting.escort",
        ];
        var first = Run(Busy);
        var changed = first.Scenario.With(paths.Select(path =>
            FormattableString.Invariant(
                $"risk.physical.{path}={(200 * RandomStream.For(seed, 0).Branch(path).Next()) - 70:+0;-0}%")));
        var again = Simulator.Run(changed).Replications[0];
        var reweighted = first.Pooled.Losses.Price(first.Assumptions with { Physical = changed.Settings.Physical })[1];
        Assert.NotEqual(first.Replications[0].Physical.Accidents, again.Physical.Accidents, 1e-3);
        Assert.Equal(1, reweighted.Accidents / again.Physical.Accidents, 1e-9);
        Assert.Equal(1, reweighted[LossMeasure.Deaths] / again.Losses[1][LossMeasure.Deaths], 1e-9);
        Assert.Equal(1, reweighted.AccidentCost / again.Losses[1].AccidentCost, 1e-9);
    }

    [Fact]
    public void A_calibration_absorbs_the_doubt_in_causation_and_leaves_that_in_history()
    {
        var untuned = Run("");
        var factors = Peril.Accidents.ToDictionary(accident => accident, _ => 7.0);
        var tuned = Simulator.Run(
            untuned.Scenario.WithCalibration(untuned.Scenario.Calibration!.WithPhysical(factors, untuned.Scenario.Tree.Root)));
        Ranged Accidents(RunResult result) => result.Doubt.Of(result, AccidentModel.Physical, loss => loss.Accidents);
        var (before, after) = (Accidents(untuned), Accidents(tuned));

        // The middle nine tenths of ranges that are even by ratio on each side: [0.4, 2.5] and [0.5, 2].
        Assert.Equal(7, after.Value / before.Value, 1e-9);
        Assert.Equal(Math.Pow(2.5, 0.9), before.High / before.Value, 0.02);
        Assert.Equal(Math.Pow(2, 0.9), after.High / after.Value, 0.02);
        Assert.Equal(Math.Pow(0.5, 0.9), after.Low / after.Value, 0.01);
    }

    [Theory]
    [InlineData("money: {currency: EUR}", "add 'per_usd'")]
    [InlineData("ranges: {closure: {load: [60%, 100%]}}", "losses.ranges.closure.load")]
    [InlineData("ranges: {oil: {chance_fator: [0, 1]}}", "oil.chance_factor")]
    [InlineData("ships: {ferry: {bunkers_t: [10, 40]}}", "power of length")]
    [InlineData("oil: {spills: {ramming: [{chance: 0.6, tanks: 1}, {chance: 0.6, tanks: all}]}}", "sum to more than 1")]
    public void A_faulty_figure_is_refused_before_any_run(string lines, string expected) =>
        Assert.Contains(expected, Tool.Refuses("check", Canal.With(_folder, $"losses: {{{lines}}}")), StringComparison.Ordinal);

    [Fact]
    public void Every_bundled_figure_is_marked() => Assert.DoesNotContain(
        Provenance.Of(Scenario.Load(Scenario.Istanbul).Tree.Root),
        input => input.Path.StartsWith("losses", StringComparison.Ordinal) && input.Basis == Basis.Unmarked);

    private static double Oil(RunResult result, AccidentModel model) => result.LossPerYear(model, LossMeasure.OilT).Mean;

    private static double PerAccident(RunResult result, AccidentModel model, LossMeasure measure) =>
        result.LossPerYear(model, measure).Mean / result.Replications[0].Losses[(int)model].Accidents;

    private RunResult Run(string changes) =>
        Simulator.Run(Scenario.Load(Canal.With(_folder, changes), "simulation.replications=1", "simulation.days=3"));
}
