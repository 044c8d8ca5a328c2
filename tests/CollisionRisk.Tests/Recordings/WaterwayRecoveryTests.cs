using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Simulation.Weather;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Recordings;

/// <summary>
/// The made-up river with a tide, convoys, a closure or tows that join it, logged as real tracks are and then fitted.
/// </summary>
public sealed class WaterwayRecoveryTests : IDisposable
{
    public const string Tows =
        "traffic.streams.tows={type: other, per_year: 5000, length: 40 m, speed: 5 kn, between_gates: [3, 6], "
        + "lane_by_gate: 0.6, lateral: 0}";

    private const double Knot = Units.MetresPerSecondPerKnot;
    private const string NoBoats = "local_traffic.factor=0";
    private const string Tide = "weather.tide={range: 4 m, high_water: 2024-05-06 03:00, stream: {flood: upstream, rate: 1 kn}}";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_tide_and_a_part_way_stream_are_recovered()
    {
        var truth = River.Of(days: 8, NoBoats, Tide, Tows);

        var fitted = FitThinned(truth).Scenario.Settings;

        var (real, found) = (new CurrentSeries(truth.Settings, default), new CurrentSeries(fitted, default));
        Assert.All(Enumerable.Range(0, 8 * 24).Select(hour => truth.Settings.Run.StartS + (3600 * hour)),
            timeS => Assert.Equal(real.TidalMps(3, timeS), found.TidalMps(3, timeS), 0.25 * Knot));
        var tows = fitted.Traffic.Streams.Where(stream => stream.BetweenGates == new GateSpan(2, 5)).ToList();
        Assert.Equal(5000, tows.Sum(stream => stream.PerYear), 1000.0);
        Assert.Equal(2, tows.Count);
        Assert.Equal(0.6, tows.Average(stream => stream.Lanes!.ByGate.Forward.Take(2..6).Average()), 0.03);
        Assert.Equal(0.1, fitted.Transit.Lanes.ByGate.Reverse.Concat(fitted.Transit.Lanes.ByGate.Forward).Average(), 0.03);
        Assert.InRange(fitted.Traffic.Streams.Where(stream => stream.BetweenGates is not null).Except(tows)
            .Sum(stream => stream.PerYear), 0, 500);
    }

    [Fact]
    public void Convoys_are_recovered_with_their_gap()
    {
        var fitted = FitThinned(River.Of(
            days: 6, NoBoats, River.OneWay, "transit.overtaking=false", "vts.gap=5min",
            "vts.gap_slack={distribution: uniform, min: 0 min, max: 4 min}",
            "vts.convoys=[{direction: upstream, from: '23:00', to: '03:00'}, "
                + "{direction: downstream, from: '10:00', to: '14:00'}]"))
            .Scenario.Settings;

        Assert.Equal([Direction.Forward, Direction.Reverse], fitted.Vts.Convoys.Select(convoy => convoy.Window.Direction!.Value));
        Assert.All(fitted.Vts.Convoys.Zip([23, 10]), pair => Assert.Equal(3600 * pair.Second, pair.First.Window.FromS, 120.0));
        Assert.All(fitted.Vts.Convoys, convoy => Assert.Equal(4 * 3600, convoy.Window.DurationS, 1800.0));
        Assert.Equal(300, fitted.Vts.GapS.Reverse, 20.0);
        Assert.Equal(120, fitted.Vts.GapSlackS!.Value.Reverse.Quantile(0.5), 40.0);
        Assert.False(fitted.Transit.Overtaking);
    }

    [Fact]
    public void A_closure_and_its_backlog_are_left_out_of_the_rates()
    {
        var open = River.Of(days: 10, NoBoats);
        var fit = River.Fit(River.Of(days: 10, NoBoats, "vts.closures=[{from: 2024-05-09 08:00, for: 2 days}]"));

        var closure = Assert.Single(fit.Input.Closures).Closed;
        Assert.Equal(open.Settings.Run.StartS + (80 * 3600), closure.StartS, 7200.0);
        Assert.Equal(48 * 3600, closure.DurationS, 7200.0);
        static double PerYear(ScenarioSettings settings) => settings.Traffic.Streams.Sum(stream => stream.PerYear);
        Assert.Equal(1, PerYear(fit.Scenario.Settings) / PerYear(River.Fit(open).Scenario.Settings), 0.08);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void None_of_these_is_found_where_there_is_none(int seed)
    {
        var fit = River.Fit(River.Of(days: 4, NoBoats, $"simulation.seed={seed}", "weather.current={sd: 0.5 kn, memory: 6 h}"));

        var fitted = fit.Scenario.Settings;
        Assert.Equal((null, 0, 0, true),
            (fitted.Weather.Tide, fitted.Vts.Convoys.Count, fit.Input.Closures.Count, fitted.Transit.Overtaking));
        Assert.All(fitted.Traffic.Streams, stream => Assert.Equal((null, null), (stream.BetweenGates, stream.Lanes)));
    }

    [Fact]
    public void Simulated_boats_that_ply_most_of_the_river_are_no_transits()
    {
        var gates = River.Of(days: 1).Settings.Waterway;
        var line = string.Join(", ", gates.Centreline.GateMidpoints.Take(1..^1).Select(gates.Centreline.Plane.ToGeo)
            .Select(point => FormattableString.Invariant($"[{point.LatDeg}, {point.LonDeg}]")));
        var recording = River.Recorded(River.Of(
            days: 1, $"local_traffic.routes.along={{points: [{line}], kind: craft, "
                + "trips_per_day: 20, speed: 8 kn, length: 30 m}")).Recording;

        Assert.Equal(River.Recorded(River.Of(days: 1)).Recording.Counted.Count, recording.Counted.Count);
    }

    [Fact]
    public void Part_way_ships_are_replayed_on_their_own_stretch()
    {
        string[] options = ["--set", Tows, "--set", NoBoats, "--set", "traffic.streams.tank_barges.loaded=100%", "--replications",
            "1", "--no-report"];
        var (run, replay) = (_folder.PathOf("run"), _folder.PathOf("replay"));
        Tool.Succeeds(["run", River.File, "--days", "4", "--tracks", .. options, "--out", run]);

        Tool.Succeeds(["ais", "replay", run, "--scenario", Path.Combine(run, "scenario.yaml"), "--no-report", "--out", replay]);

        var ran = (double)Tool.Headline(run)["accidents_per_year"]!["mean"]!;
        Assert.Equal(1, (double)Tool.Headline(replay)["as_sailed"]!["accidents_per_year"]!["mean"]! / ran, 0.03);
        Assert.Equal(1, (double)Tool.Headline(replay)["what_if"]![0]!["accidents_per_year"]!["mean"]! / ran, 0.03);
    }

    // A report about every minute and a half, up to 10 m off and stamped to the second.
    private static ScenarioFit FitThinned(Scenario truth)
    {
        var (random, tracks) = (new Random(1), new SimulatedTracks("truth", truth.Settings));
        TrackPoint Noisy(TrackPoint point) => point with
        {
            TimeS = Math.Round(point.TimeS),
            Position = new Domain.Geometry.LocalPlane(point.Position).ToGeo(new(random.Next(-10, 11), random.Next(-10, 11))),
        };
        Track[] heard = [.. tracks.ReadWindows().SelectMany(window => window.Tracks).GroupBy(track => track.Id).Select(parts =>
            parts.First() with
            {
                Points = [.. parts.SelectMany(part => part.Points).DistinctBy(point => point.TimeS)
                    .Where(_ => random.Next(3) == 0).Select(Noisy)],
            })];
        var source = new TrackSet("heard", isSimulated: false, tracks.ObservedPeriods, heard);
        return new ScenarioFit(new RecordedTraffic(source, truth.Settings.Waterway, "river"),
            (YamlMap)truth.Tree.Root["waterway"]!);
    }
}
