using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Accidents;

public sealed class SliceEntryTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // At night, a laden 230 m tanker with a pilot enters on a 3 kn current, 4 cables from a small ship that is coming out.
    // The expected values are printed by expected_risk.py.
    [Fact]
    public void One_entry_equals_the_value_worked_out_from_the_published_tables()
    {
        _folder.Write("arrivals.csv", """
            arrival,direction,type,length_m,speed_kn,pilot
            2025-03-01 01:00:00,south,cargo,120,13,no
            2025-03-01 01:21:30,north,tanker,230,10,yes
            """);
        var canal = Scenario.Load(Canal.With(_folder, ""));
        var constants = canal.Settings.Risk.RatePerTransit.Where(rate => rate.Value > 0)
            .Select(rate => RiskFields.NameOf(rate.Key) + ": 1e-8");
        var path = Canal.With(_folder, $$$"""
            traffic: {recorded: arrivals.csv, streams: {ships: none}}
            weather: {current: {helps: north, mean: 3 kn}}
            calibration:
              accidents: { {{{string.Join(", ", constants)}}} }
              severities: {{{YamlWriter.ToFlow(canal.Tree.Root.At("risk.severity_shares")!)}}}
            """);
        Tool.Succeeds("run", path, "--trace", "--replications", "1", "--no-report", "--out", _folder.PathOf("out"));

        var entry = Tool.Table(_folder.PathOf("out"), "slice-entries", "vessel").First(row => row.Number("vessel") == 2);
        double[] expected =
        [
            4.554423364205432e-06, 4.271755489639324e-06, 1.966966748968662e-06, 1.1065068554037946e-07, 0.03145527228721588,
            0.17654517713652257,
        ];
        string[] columns = ["p_collision", "p_grounding", "p_ramming", "p_fire", "own_risk", "slice_risk"];
        Assert.All(columns.Zip(expected), pair => Assert.Equal(1, entry.Number(pair.First) / pair.Second, 10));
        Assert.Equal(2, entry.Number("ships_in_slice"));
    }

    [Fact]
    public void Each_vessels_maximum_is_the_highest_slice_risk_in_its_trace()
    {
        var output = _folder.PathOf("out");
        Tool.Succeeds("run", "--days", "2", "--replications", "2", "--trace", "--no-report", "--format", "csv", "--out", output);

        var worst = Tool.Table(output, "slice-entries", "vessel").GroupBy(row => (row.Text("replication"), row.Text("vessel")))
            .Select(entries => entries.MaxBy(row => row.Number("slice_risk"))!).ToList();
        double[] risks = [.. worst.Select(row => row.Number("slice_risk")).Order()];
        var all = Tool.Table(output, "vessel-max-risk", "class").Single(row => row.Text("class") == "all");
        Assert.Equal(1, all.Number("mean") / risks.Average(), 1e-9);
        Assert.Equal(risks[^1], all.Number("max"));
        Assert.InRange(all.Number("median"), risks[(risks.Length / 2) - 1] * 0.98, risks[risks.Length / 2] * 1.02);
        Assert.All(Tool.Table(output, "slice-risk", "slice"), slice => Assert.Equal(
            worst.Count(row => row.Number("slice") == slice.Number("slice")),
            slice.Number("share_of_vessel_maxima") * worst.Count, 1e-6));
    }

    // Both check values are recomputed from the study's Tables 2-4, 2-5 and 2-15 to 2-18.
    [Fact]
    public void Calibration_gives_the_historical_rate_and_risk_of_one_ship()
    {
        var result = Simulator.Run(Scenario.Load(Canal.With(_folder, "simulation: {days: 60, replications: 4}")));

        var transits = result.VesselsPerYear.Mean;
        Assert.Equal(1, result.AccidentsPerYear.Mean / transits / 8.73136e-4, tolerance: 0.02);
        Assert.Equal(1, result.ImpactPerYear.Mean / result.AccidentsPerYear.Mean / (2.5806 / 8.73136e-4), tolerance: 0.005);
    }

    [Fact]
    public void The_study_has_53_regressions()
    {
        var published = RegressionsFile.Published;
        Assert.Equal((14, 38), (published.Accidents.Count, published.Consequences.Count));
        Assert.NotEmpty(published.HumanError!);
    }

    [Fact]
    public void Tables_equal_the_regressions_evaluated_directly()
    {
        var scenario = Scenario.Load(Scenario.Istanbul);
        var (model, constants) = (scenario.Settings.Risk, scenario.Calibration!.Constants);
        var tables = new AccidentTables(model, constants);
        var random = new Random(1);
        for (var trial = 0; trial < 2000; trial++)
        {
            var levels = model.Scales.Accident.Select(scale => random.Next(scale.Count)).ToArray();
            var situation = default(Situation);
            for (var factor = 0; factor < levels.Length; factor++)
            {
                situation[factor] = levels[factor];
            }

            var found = tables.Evaluate(situation);
            foreach (var accident in Tiers.First)
            {
                double ValueOf(Factor factor) => model.Scales.Accident[(int)factor][levels[(int)factor]];
                double Score(Cause cause) => model.Regressions.TermsOf(cause)
                    .Sum(term => term.Factors.Aggregate(term.Coefficient, (product, factor) => product * ValueOf(factor)));
                var direct = constants.Accidents.Where(pair => pair.Key.Accident == accident)
                    .Sum(pair => pair.Value * Math.Exp(Score(pair.Key)));
                Assert.Equal(1, found[(int)accident] / direct, 10);
            }
        }
    }

    // With one harm at one severity, impact is uniform, and its exceedance falls in a straight line.
    [Fact]
    public void The_exceedance_curve_of_one_uniform_impact_is_a_line()
    {
        var scenario = Scenario.Load(Canal.With(_folder, ""));
        var harm = new Harm(Consequence.HumanCasualty, Accident.Fire);
        var risk = scenario.Settings.Risk with
        {
            RatePerTransit = new Dictionary<Cause, double> { [new(Accident.Fire, Instigator.MechElec)] = 1e-4 },
            SeverityShares = new Dictionary<Harm, IReadOnlyList<double>> { [harm] = [0, 1, 0] },
        };
        var result = Simulator.Run(scenario with { Settings = scenario.Settings with { Risk = risk } });

        Assert.All(result.ExceedanceCurve(), point =>
            Assert.Equal(
                Math.Clamp((6000 - point.Impact) / 2000, 0, 1), point.PerYear / result.AccidentsPerYear.Mean, tolerance: 0.005));
    }
}
