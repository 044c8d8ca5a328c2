using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Losses;

/// <summary>Growth in size or in one stream, and the search for the least cost.</summary>
public sealed class GrowthTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Ships_can_grow_until_they_fall_under_a_rule_that_they_are_too_many_for()
    {
        // Ships of 120 m reach 150 m at 1.25 times their size, and 27 a day each way cannot keep gaps of 2 h.
        var limit = Capacity("classes: {big: {ships: {longer_than: 150 m}, gap: 2 h}}", "--grow", "size")
            .Single(row => row.Text("limit") == "queue_stable");
        Assert.Equal(1.25, limit.Number("size_factor"), 0.01);
        var oil = Tool.Table(_folder.PathOf("out"), "capacity", "size_factor")
            .ToDictionary(row => row.Number("size_factor"), row => row.Number("oil_t_per_year"));
        Assert.Equal(Math.Pow(1.2, 2.87), oil[1.2] / oil[1], 0.01);
    }

    [Fact]
    public void One_stream_can_grow_into_the_room_that_the_others_leave()
    {
        // Gaps of 30 min pass 35,064 ships a year, of which the other stream takes 20,000.
        const string Lines = """
            simulation: {days: 40}
            classes: {X: {gap: 30 min}}
            traffic: {streams: {ships: {spacing: regular}, tankers: {type: tanker, per_year: 5000, spacing: regular, length: 100 m, speed: 10 kn}}}
            """;
        Assert.InRange(Capacity(Lines, "--streams", "tankers")[0].Number("arrival_factor"), 3.0, 3.2);
    }

    [Theory]
    [InlineData("unknown stream 'shipz'", "--streams", "shipz")]
    [InlineData("only one of", "--streams", "ships", "--grow", "size")]
    public void A_faulty_question_is_refused(string expected, params string[] options) =>
        Assert.Contains(expected, Tool.Refuses(["capacity", Canal.With(_folder, ""), .. options]), StringComparison.Ordinal);

    [Theory]
    [InlineData(0, 100)]
    [InlineData(100_000, 200)]
    public void The_least_total_cost_has_pilots_just_when_they_are_cheap(int feeUsd, int expectedAboveM)
    {
        Canal.With(_folder, $"losses: {{fees: {{pilot_usd: {feeUsd}, pilot_per_1000_gt_usd: 0}}}}");
        var study = _folder.Write("search.yaml", """
            format: optimization/1
            scenario: changed.yaml
            minimize: cost_per_year
            vary: {vts.pilots.compulsory.longer_than: [100 m, 200 m]}
            confirm: {points: 1, replications: 3}
            """);
        Tool.Succeeds("optimize", study, "--out", _folder.PathOf("out"), "--no-report");
        var best = Assert.Single(Tool.Table(_folder.PathOf("out"), "front", "point"));
        Assert.Equal(($"{expectedAboveM}", feeUsd == 0), (best.Cell(1), best.OptionalFlag("beats_base")));
    }

    private IReadOnlyList<Files.CsvRow> Capacity(string changes, params string[] options)
    {
        Tool.Succeeds(["capacity", Canal.With(_folder, changes), .. options, "--replications", "1", "--out",
            _folder.PathOf("out"), "--no-report"]);
        return Tool.Table(_folder.PathOf("out"), "limits", "limit");
    }
}
