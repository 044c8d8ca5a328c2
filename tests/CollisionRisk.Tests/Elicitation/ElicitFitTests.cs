using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Elicitation;

/// <summary>The example answers, and statsmodels' values for them, come from generate_answers.py.</summary>
public sealed class ElicitFitTests : IDisposable
{
    private const string Answers = "scenarios/examples/elicit/generated-answers.csv";

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("fitted");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Estimates_and_statistics_equal_statsmodels()
    {
        Tool.Succeeds("elicit", "fit", Answers, "--out", Out, "--no-report");
        TableAssert.Column(Out, "coefficients", "coefficient",
            [0.0489317164, 1.17232668, 0.72308897, 3.04844499, 1.92157557, 0.642499308, 1.21024607, 1.82675734]);
        TableAssert.Column(Out, "coefficients", "std_error",
            [0.0372108666, 0.0975764083, 0.113626668, 0.335471993, 0.329366733, 0.0905702283, 0.102641336, 0.343076281]);
        TableAssert.Column(Out, "coefficients", "p_value",
            [0.207051147, 2.02190232e-09, 9.39827505e-06, 1.02292621e-07, 2.5387833e-05, 2.54245447e-06, 2.65270575e-09,
                6.84161169e-05]);
        TableAssert.Column(Out, "coefficients", "coefficient_low",
            [-0.0299517969, 0.965473935, 0.482211194, 2.33727613, 1.22334929, 0.450499001, 0.992656158, 1.09946811]);
        double[] betas = [0.440705734, 0.292852136, 0.33332728, 0.273962907, 0.2602132, 0.432514152, 0.290537174];
        var rows = Tool.Table(Out, "coefficients", "term").Skip(1);
        Assert.All(betas.Zip(rows), pair => Assert.Equal(pair.First, pair.Second.Number("std_beta"), 1e-8));
        TableAssert.Column(Out, "fit", "r_squared", [0.978471973]);
        TableAssert.Column(Out, "fit", "adjusted_r_squared", [0.969053461]);
        TableAssert.Column(Out, "fit", "std_error_of_estimate", [0.181140457]);
        TableAssert.Column(Out, "fit", "f", [103.888173]);
        TableAssert.Column(Out, "fit", "p_value", [3.90381131e-12]);
    }

    [Fact]
    public void The_generating_coefficients_come_back_and_the_noisy_expert_stands_out()
    {
        Tool.Succeeds("elicit", "fit", Answers, "--out", Out, "--no-report");
        double[] truth = [0, 1.2, 0.9, 3.0, 2.0, 0.6, 1.0, 1.5];
        Assert.All(truth.Zip(Tool.Table(Out, "coefficients", "term")), pair =>
            Assert.Equal(pair.First, pair.Second.Number("coefficient"), 3 * pair.Second.Number("std_error")));
        Assert.Equal(
            "generated-8", Tool.Table(Out, "experts", "expert").MaxBy(row => row.Number("distance_factor"))!.Text("expert"));
    }

    [Fact]
    public void A_scenario_runs_with_the_model_file_and_its_risk_changes()
    {
        Tool.Succeeds("elicit", "fit", Answers, "--out", Out, "--no-report");
        Tool.Succeeds("check", Path.Combine(Out, "regressions.yaml"));
        double Risk(string name, string changes)
        {
            var scenario = _folder.Write($"{name}.yaml", $"extends: scenarios/istanbul/base.yaml\n{changes}");
            Tool.Succeeds("run", scenario, "--days", "2", "--replications", "1", "--out", _folder.PathOf(name), "--no-report");
            return Tool.Table(_folder.PathOf(name), "slice-risk", "mean").Sum(row => row.Number("mean"));
        }

        Assert.NotEqual(Risk("published", ""), Risk("own", "risk: { regressions: [fitted/regressions.yaml] }"), 1e-3);
    }
}
