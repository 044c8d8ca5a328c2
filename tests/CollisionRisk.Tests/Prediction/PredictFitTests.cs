using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Prediction;

/// <summary>Expected values are printed by statsmodels_values.py.</summary>
public sealed class PredictFitTests : IDisposable
{
    private static readonly string Conflicts = Repository.PathOf("scenarios/examples/predict/generated-conflicts");
    private static readonly string Features = Repository.PathOf("scenarios/examples/predict/generated-features.csv");
    private static readonly double[] Selected = [-3.46476778, 0.95490411, -0.064258226, 0.0108790849, 0.865017177];

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_logit_and_its_clustered_errors_equal_statsmodels()
    {
        Fit(Conflicts, Features, "--no-selection");
        TableAssert.Column(Out, "coefficients", "coefficient",
            [-3.55373809, 0.955149071, -0.0646048586, 0.0110075568, 0.0200414907, 5.2379087e-05, 0.862379901]);
        TableAssert.Column(Out, "coefficients", "std_error",
            [0.187657765, 0.0693494061, 0.00587238214, 0.00137831246, 0.0375679413, 5.44352921e-05, 0.0487166452]);
        TableAssert.Column(Out, "coefficients", "p_value",
            [5.61684428e-80, 3.70524315e-43, 3.75936598e-28, 1.39098119e-15, 0.593706043, 0.335935781, 4.04994909e-70], 1e-5);
        var headline = Tool.Headline(Out);
        Assert.Equal(-175.104604, (double)headline["log_likelihood"]!, 1e-6);
        Assert.Equal(-636.377823, (double)headline["null_log_likelihood"]!, 1e-6);
        Assert.Equal(364.209207, (double)headline["aic"]!, 1e-6);
        Assert.Equal(62.9352261 / (64 - 7), (double)headline["dispersion"]!, 1e-7);
    }

    [Fact]
    public void Backward_selection_drops_the_features_that_have_no_effect()
    {
        Tool.Succeeds("predict", "fit", Conflicts, "--features", Features, "--out", Out);
        Assert.Equal(["", "cardinal_marks", "width_m"], Tool.Table(Out, "selection", "aic").Select(row => row.Text("dropped")));
        TableAssert.Column(Out, "selection", "aic", [364.209207, 362.548941, 361.239961]);
        TableAssert.Column(Out, "coefficients", "coefficient", Selected);
        TableAssert.Column(
            Out, "coefficients", "odds_ratio_low", [0.0226771295, 2.26944342, 0.926036735, 1.00884578, 2.16068407]);
        Assert.Contains("Drop width_m", File.ReadAllText(Path.Combine(Out, "report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_fitted_tail_can_be_the_response()
    {
        Fit(Conflicts, Features, "--no-selection", "--measure", "tail");
        TableAssert.Column(Out, "coefficients", "coefficient",
            [-3.38670017, 0.91548468, -0.0600332522, 0.0102934741, -0.0182990112, 3.85901913e-05, 0.734384003]);
    }

    [Fact]
    public void The_model_file_predicts_the_fitted_values_and_warns_outside_its_data()
    {
        Fit(Conflicts, Features);
        var (model, applied) = (Path.Combine(Out, "logit.yaml"), _folder.PathOf("applied"));
        Assert.Contains("4 terms", Tool.Succeeds("check", model).Out, StringComparison.Ordinal);
        Assert.Matches("^warning: [^\n]* not read: [^\n]*\n$",
            Tool.Succeeds("predict", Features, "--model", model, "--out", applied, "--no-report").Error);
        TableAssert.Column(applied, "predictions", "probability_serious",
            [.. Tool.Table(Out, "fitted", "area").Select(row => row.Number("probability_fitted"))]);

        var deep = _folder.Write("deep.csv", "area,shoreline,depth_m,bend_deg\ntrench,1,80,20\n");
        var warning = Tool.Succeeds("predict", deep, "--model", model, "--out", applied, "--no-report").Error;
        Assert.Contains("deep.csv:2: trench: depth_m is 80, outside", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void Parquet_reads_as_csv_does_and_rows_for_one_size_are_not_counted_again()
    {
        var schema = new TableSchema<(CsvRow Row, string Size)>("conflict-areas")
            .Text("area", item => item.Row.Text("area"))
            .Text("size_class", item => item.Size)
            .Text("period", item => item.Row.Text("period"))
            .Integer("encounters", item => (long)item.Row.Number("encounters"))
            .Integer("serious_conflicts", item => (long)item.Row.Number("serious_conflicts"))
            .Number("probability_serious", _ => null);
        using (var output = new OutputFolder(_folder.PathOf("conflicts"), "test", TableFormat.Parquet))
        {
            output.WriteTable(
                schema, Tool.Table(Conflicts, "conflict-areas", "area").SelectMany(row => new[] { (row, "1"), (row, "all") }));
            output.Commit(new { });
        }

        Fit(_folder.PathOf("conflicts"), Features);
        TableAssert.Column(Out, "coefficients", "coefficient", Selected);
    }

    [Fact]
    public void Areas_that_do_not_join_are_named()
    {
        var renamed = _folder.Write(
            "features.csv", File.ReadAllText(Features).Replace("generated-07", "elsewhere", StringComparison.Ordinal));
        var warnings = Fit(Conflicts, renamed).Error;
        Assert.Contains("no features: generated-07 (day, night)", warnings, StringComparison.Ordinal);
        Assert.Contains("no encounters: elsewhere (day, night)", warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_few_areas_are_refused_and_nothing_is_written()
    {
        var few = _folder.Write("features.csv", string.Join('\n', File.ReadLines(Features).Take(4)));
        Assert.Contains("too few clusters: 3 areas", Tool.Refuses("predict", "fit", Conflicts, "--features", few, "--out", Out),
            StringComparison.Ordinal);
        Assert.False(Directory.Exists(Out));
    }

    private Tool Fit(string conflicts, string features, params string[] options) =>
        Tool.Succeeds(["predict", "fit", conflicts, "--features", features, "--out", Out, "--no-report", .. options]);
}
