using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Maps;

/// <summary>The canal runs north from latitude 41 between longitudes 0 and 0.01, so its lanes lie at 0.007 and 0.003.</summary>
public sealed class CheckTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // Its ships draw 120 / 19 = 6.3 m.
    [Theory]
    [InlineData("\"kind\": \"land\"", "", "The north lane runs aground between gates 1 and 2, at 41.0300,0.0070. Move")]
    [InlineData("\"kind\": \"pier\"", "", "The north lane strikes a structure")]
    [InlineData("\"depth_m\": 6", "", "at 41.0300,0.0070, for its larger ships, which draw 6.3 m")]
    [InlineData("\"depth_m\": 7", "", null)]
    [InlineData("\"kind\": \"land\"", "transit: {lane_by_gate: 0.1}", null)]
    public void A_lane_that_meets_a_hazard_is_warned_of(string properties, string more, string? warning)
    {
        _folder.Write("c.geojson", $$"""
            {"properties": { {{properties}} }, "geometry":
              {"type": "Polygon", "coordinates":
                [[[0.006, 41.03], [0.02, 41.03], [0.02, 41.04], [0.006, 41.04], [0.006, 41.03]]] } }
            """);
        var warnings = Warnings($"waterway: {{chart: c.geojson}}\n{more}");
        Assert.Equal(warning is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, each => Assert.Contains(warning!, each, StringComparison.Ordinal));
    }

    [Fact]
    public void A_route_that_never_meets_the_waterway_is_warned_of() =>
        Assert.Contains("'beside' never meets", Assert.Single(Warnings("""
        local_traffic:
          routes:
            across: {points: [[41.01, -0.01], [41.01, 0.02]], trips_per_day: 10}
            beside: {points: [[41.01, 0.011], [41.05, 0.011]], trips_per_day: 10}
        """)), StringComparison.Ordinal);

    [Fact]
    public void Gates_that_stand_like_a_T_are_warned_of() => Assert.Contains("Gates 1 and 2", Assert.Single(Warnings(
        "waterway: {gates: [{from: [41, 0], to: [41, 0.01]}, {from: [41.01, 0.003], to: [41.02, 0.002]}]}")),
        StringComparison.Ordinal);

    [Fact]
    public void Draw_tells_its_files_apart()
    {
        var output = _folder.PathOf("out");
        Tool.Succeeds(
            "draw", Faults.Table("shore-wgs84.geojson"), Faults.Table("gates.kml"),
            Repository.PathOf("scenarios/examples/ais/generated-seine.csv"),
            "--out", output);
        Assert.Equal(3, (int)Tool.Headline(output)["gates"]!);
        Assert.InRange((int)Tool.Headline(output)["trips"]!, 10, 1000);
        Assert.Contains(
            "\"shoreline\":\"shoreline: ", File.ReadAllText(Path.Combine(output, "draw.html")), StringComparison.Ordinal);
    }

    private string[] Warnings(string lines) =>
        Tool.Succeeds("check", Canal.With(_folder, lines)).Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}
