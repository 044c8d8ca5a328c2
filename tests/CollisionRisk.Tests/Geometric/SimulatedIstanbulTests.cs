using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Geometric;

public sealed class SimulatedIstanbulTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void One_way_working_removes_head_on_candidates_from_windows_and_not_from_the_long_run()
    {
        var scenario = _folder.Write("one-way.yaml", """
            extends: bundled:istanbul/base.yaml
            local_traffic: {factor: 0}
            vts:
              direction:
                policy: windows
                windows:
                  - {from: "00:00", to: "10:00", direction: northbound}
                  - {from: "12:00", to: "22:00", direction: southbound}
            """);
        var tracks = _folder.PathOf("tracks");
        Tool.Succeeds("run", scenario, "--days", "4", "--replications", "1", "--tracks", "--out", tracks, "--no-report");

        double HeadOn(params string[] options)
        {
            var output = _folder.PathOf("out");
            Tool.Succeeds(["ais", "geometric", tracks, "--waterway", scenario, "--out", output, "--no-report", .. options]);
            return (double)Tool.Headline(output)["by_type"]!["head_on"]!["value"]!;
        }

        var longRun = HeadOn("--long-run");
        Assert.True(longRun > 0);
        Assert.InRange(HeadOn(), 0, longRun / 100);
    }

    public void Dispose() => _folder.Dispose();
}
