using CollisionRisk.Models.Conflicts;
using CollisionRisk.Studies.TrackRisk;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Prediction;

/// <summary>Expected values are printed by statsmodels_values.py.</summary>
public sealed class PredictSurveyTests : IDisposable
{
    private static readonly string Examples = Repository.PathOf("scenarios/examples/predict");
    private static readonly string Survey = Path.Combine(Examples, "generated-survey.csv");

    private static readonly double[] Probit =
    [
        0.253124119, 0.106469231, 0.0839017104, 1.10651759, 2.02013951, 3.0328211,
        0.241475554, 0.105016524, 0.316176247, 1.33430361, 2.15686956, 3.29485983,
    ];

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_probit_equals_statsmodels()
    {
        Tool.Succeeds("predict", "probit", Survey, "--out", Out);
        TableAssert.Column(Out, "coefficients", "coefficient", Probit, 1e-6);

        // statsmodels differentiates numerically, so its errors have fewer digits.
        double[] errors =
        [
            0.0225447493, 0.0109718108, 0.157303237, 0.15457793, 0.173744237, 0.207163057,
            0.0219378855, 0.0106012217, 0.149148563, 0.154929017, 0.176430374, 0.213489923,
        ];
        TableAssert.Column(Out, "coefficients", "std_error", errors, 1e-5);
        var day = Tool.Headline(Out)["groups"]![0]!;
        Assert.Equal(-362.755506, (double)day["log_likelihood"]!, 1e-6);
        Assert.Equal(-465.306567, (double)day["null_log_likelihood"]!, 1e-6);
        Assert.Equal(0.549406608, (double)day["mckelvey_zavoina_r_squared"]!, 1e-6);
    }

    [Fact]
    public void The_probit_file_replaces_only_the_surveyed_classes_in_the_conflict_model()
    {
        var run = Tool.Succeeds("predict", "probit", Survey, "--out", Out, "--no-report");
        var probits = new ConflictModel().WithProbits(Path.Combine(Out, "probit.csv")).Probits;
        double[] read = [.. new[] { probits[(1, true)], probits[(1, false)] }
            .SelectMany(probit => probit.Thresholds.Prepend(probit.TcpaCoefficient).Prepend(probit.DcpaCoefficient))];
        Assert.Equal(Probit, read, (expected, actual) => Math.Abs(expected - actual) < 1e-6);
        Assert.Equal(0.5611, probits[(2, true)].DcpaCoefficient);
        Assert.Contains("size class 1 by day: the first threshold", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_first_threshold_below_zero_is_reported_and_left_out_of_the_probit_file()
    {
        // Moving every DCPA down by one cable lowers each threshold by DCPA's coefficient: below 0 by day, and not by night.
        var rows = Tool.Table(Examples, "generated-survey", "risk")
            .Select(
                row => $"1,{row.Text("period")},{(int)row.Number("dcpa_cables") - 1},{row.Text("tcpa_min")},{row.Text("risk")}");
        var survey = _folder.Write("survey.csv", string.Join('\n', rows.Prepend("size_class,period,dcpa_cables,tcpa_min,risk")));
        var run = Tool.Succeeds("predict", "probit", survey, "--out", Out);
        Assert.Contains("by day: the first threshold is not above 0", run.Error, StringComparison.Ordinal);
        TableAssert.Column(Out, "probit", "threshold_1", [0.316176247 - 0.241475554], 1e-5);
    }

    [Fact]
    public void Levels_may_be_numbered_as_in_Table_3_1_but_not_backwards()
    {
        Tool.Succeeds("predict", "probit", Numbered(Survey, "12345"), "--out", Out, "--no-report");
        TableAssert.Column(Out, "coefficients", "coefficient", Probit, 1e-6);
        Assert.Contains("1 must be very high", Tool.Refuses("predict", "probit", Numbered(Survey, "54321"), "--out", Out),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("54321")]
    public void The_correlation_with_perceived_risk_equals_scipys(string? numbers)
    {
        var perceived = Path.Combine(Examples, "generated-perceived.csv");
        perceived = numbers is null ? perceived : Numbered(perceived, numbers);
        Tool.Succeeds(
            "predict", "correlate", Path.Combine(Examples, "generated-conflicts"), "--perceived", perceived, "--out", Out);
        TableAssert.Column(Out, "correlations", "r", [0.707918429, 0.743753036]);
        TableAssert.Column(Out, "correlations", "p_value", [5.84389481e-06, 1.07178266e-06]);
        TableAssert.Column(Out, "correlations", "r_low", [0.476960731, 0.533389461]);
    }

    [Fact]
    public void Two_areas_are_too_few_to_correlate()
    {
        var perceived = _folder.Write(
            "p.csv", "area,period,risk\ngenerated-01,day,low\ngenerated-02,day,High risk\nnowhere,day,safe\n");
        var message = Tool.Refuses(
            "predict", "correlate", Path.Combine(Examples, "generated-conflicts"), "--perceived", perceived, "--out", Out);
        Assert.Contains("no measured risk: nowhere (day)", message, StringComparison.Ordinal);
        Assert.Contains("2 areas are both measured and rated", message, StringComparison.Ordinal);
    }

    private string Numbered(string source, string numbers)
    {
        string[] words = ["very high", "high", "moderate", "low", "safe"];
        var text = words.Zip(numbers).Aggregate(
            File.ReadAllText(source), (result, level) =>
                result.Replace($",{level.First}", $",{level.Second}", StringComparison.Ordinal));
        return _folder.Write($"{numbers}.csv", text);
    }
}
