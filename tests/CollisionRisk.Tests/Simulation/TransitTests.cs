using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Simulation.Weather;
using CollisionRisk.Tests.Support;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Tests.Simulation;

public sealed class TransitTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The canal is 4 nm. A 6 kn ship takes 40 min; a 12 kn ship enters 10 min later, and needs 20 min or follows 3 cables behind.
    [Theory]
    [InlineData("transit: {following_distance: 3 cables}", 30)]
    [InlineData("transit: {following_distance: 3 cables, overtaking: false}", 43)]
    [InlineData(
        "transit: {following_distance: 0 m, speed_limit: 8 kn, overtaking: false}\n"
        + "weather: {current: {helps: north, mean: 2 kn}}",
        34)]
    public void A_faster_ship_overtakes_or_follows(string changes, double exitMin)
    {
        _folder.Write(
            "arrivals.csv", "arrival,direction,length_m,speed_kn\n2025-03-01 00:00,north,100,6\n2025-03-01 00:10,north,100,12");
        var path = Canal.With(_folder, changes + "\ntraffic: {recorded: arrivals.csv, streams: {ships: none}}");
        Tool.Succeeds("run", path, "--trace", "--replications", "1", "--no-report", "--out", _folder.PathOf("out"));

        var exit = DateTimeOffset.Parse(Tool.Table(_folder.PathOf("out"), "transits", "vessel")[1].Text("exit"), null);
        Assert.Equal(exitMin, exit.UtcDateTime.TimeOfDay.TotalMinutes, tolerance: 0.05);
    }

    [Fact]
    public void Only_laden_ships_lose_speed_and_nothing_else_about_them_changes()
    {
        List<Vessel> Ships(string more) => Entered.In(Scenario.Load(Canal.With(
            _folder, $"traffic: {{streams: {{ships: {{loaded: 50%, {more}}}}}}}")).Settings).ConvertAll(ship => ship.Vessel);
        var (plain, slowed) = (Ships("speed: 10 kn"), Ships("laden_speed: {distribution: uniform, min: 40%, max: 80%}"));

        var shares = slowed.Zip(plain).ToLookup(pair => pair.First.IsLoaded, pair => pair.First.SpeedMps / pair.Second.SpeedMps);
        Assert.Equal(plain, slowed.Select(vessel => vessel with { SpeedMps = plain[0].SpeedMps }));
        Assert.All(shares[false], share => Assert.Equal(1, share));
        Assert.Equal(0.6, shares[true].Average(), 0.03);
    }

    // A large ship, three medium ones and another large one wait. Medium ships keep 30 min, and large ones 75.
    [Theory]
    [InlineData("", new[] { 0, 30, 75, 105, 135 })]
    [InlineData(", shared_gap_at_most: 15 min", new[] { 0, 30, 60, 75, 105 })]
    public void A_capped_shared_gap_lets_one_more_ship_between_two_large_ones(string cap, int[] entriesMin)
    {
        _folder.Write("arrivals.csv", "arrival,direction,length_m,speed_kn\n" + string.Concat(
            ((int[])[250, 250, 100, 100, 100]).Select(lengthM => $"2025-03-01 00:00,north,{lengthM},10\n")));
        var ships = Entered.In(Scenario.Load(Canal.With(_folder, $$$"""
            traffic: {recorded: arrivals.csv, streams: {ships: none}}
            classes:
              L: {ships: {longer_than: 200 m}, priority: 1, gap: 75 min{{{cap}}} }
              X: {priority: 2, gap: 30 min, gap_shared_with: [L]}
            """)).Settings);

        Assert.Equal(entriesMin, ships.Select(ship => (int)Math.Round((ship.Passage!.EntryS - ship.Vessel.ArrivalS) / 60)));
    }

    [Fact]
    public void Arrivals_keep_their_rate_profile_and_distributions()
    {
        var settings = Scenario.Load(Canal.With(_folder, $$$"""
            simulation: {days: 365.25, warm_up: 0}
            waterway: {time_zone: Asia/Tokyo}
            traffic:
              streams:
                ships:
                  directions: {north: 75%, south: 25%}
                  spacing: {distribution: weibull, cv: 0.5}
                  by_hour: [{{{string.Join(", ", Enumerable.Range(0, 24).Select(hour => hour < 6 ? 3 : 1))}}}]
                  length: {distribution: gamma, mean: 120 m, sd: 20 m}
                  speed: {distribution: normal, mean: 10 kn, sd: 1 kn}
                  length_speed_correlation: 0.6
            """)).Settings;
        var ships = ArrivalSequence.Of(settings, RandomStream.For(1, 0)).Select(ship => ship.Vessel)
            .TakeWhile(ship => settings.Run.Measured.Contains(ship.ArrivalS)).ToList();

        Assert.InRange(ships.Count, 19_750, 20_250);
        Assert.Equal(0.75, ships.Average(ship => 1.0 - (int)ship.Direction), tolerance: 0.01);
        Assert.Equal(0.5, ships.Average(ship => (Units.ToUtc(ship.ArrivalS).Hour + 9) % 24 < 6 ? 1.0 : 0), tolerance: 0.01);
        Assert.Equal(120, ships.Average(ship => ship.LengthM), tolerance: 0.5);
        Assert.Equal(20, ships.Select(ship => ship.LengthM).StandardDeviation(), tolerance: 0.4);
        Assert.Equal(
            0.6, Correlation.Pearson(ships.Select(ship => ship.LengthM), ships.Select(ship => ship.SpeedMps)), tolerance: 0.02);
    }

    [Fact]
    public void More_traffic_is_the_same_ships_and_some_more()
    {
        HashSet<Domain.Vessels.Vessel> Ships(string change) =>
            [
                .. ArrivalSequence.Of(Scenario.Load(Canal.With(_folder, ""), change).Settings, RandomStream.For(1, 0))
                    .Select(ship => ship.Vessel),
            ];
        var (fewer, same, more) = (Ships("classes.X.arrival_factor=0.8"), Ships("vts.gap=1min"),
            Ships("traffic.arrival_factor=1.5"));

        Assert.ProperSubset(same, fewer);
        Assert.ProperSubset(more, same);
        Assert.Equal(1.5, (double)more.Count / same.Count, tolerance: 0.05);
    }

    [Fact]
    public void The_current_has_its_mean_spread_and_memory()
    {
        var settings = Scenario.Load(
            Canal.With(_folder, "weather: {current: {helps: south, mean: 2 m/s, sd: 0.5 m/s, memory: 10 h}}")).Settings;
        var series =
            new CurrentSeries(settings with { Run = settings.Run with { StartS = 0, WarmUpS = 0 } }, RandomStream.For(1, 0));
        var hourly = Enumerable.Range(0, 200_000)
            .Select(hour => series.FollowingMps(Domain.Waterways.Direction.Reverse, 0, hour * 3600.0)).ToArray();

        Assert.Equal(2, hourly.Mean(), tolerance: 0.02);
        Assert.Equal(0.5, hourly.StandardDeviation(), tolerance: 0.01);
        Assert.Equal(Math.Exp(-1), Correlation.Pearson(hourly[10..], hourly[..^10]), tolerance: 0.02);
    }

    // Little's law: 720 trips a day of 6 minutes each keep 3 boats on the water.
    [Fact]
    public void Local_traffic_has_the_density_of_Littles_law_in_risk_and_in_tracks()
    {
        var settings = Scenario.Load(Canal.With(_folder, """
            waterway: {slices: 5}
            local_traffic: {routes: {ferry: {points: [[41.025, -0.006], [41.025, 0.01602]], trips_per_day: 720, speed: 10 kn}}}
            """)).Settings;
        var density = new LocalDensity(settings.LocalTraffic, settings.Waterway);
        var ferryPoints = new SimulatedTracks("", settings).ReadWindows()
            .Sum(window =>
                window.Tracks.Where(track => track.Vessel.ShipType == 60)
                    .Sum(track => track.Points.Count(point => window.Period.Contains(point.TimeS))));

        Assert.Equal([0, 3, 0, 0], Enumerable.Range(0, 4).Select(slice => Math.Round(density.At(slice, 8).Mean, 2)));
        Assert.Equal(3, ferryPoints * SimulatedTracks.StepS / settings.Run.Measured.DurationS, tolerance: 0.4);
        var draws = Enumerable.Range(0, 20_000).Select(i => density.Draw(1, 8, 300.0 * i, RandomStream.For(1, 0)).Level).ToList();
        Assert.Equal(0.4232, draws.Count(level => level == 0) / 20_000.0, tolerance: 0.012);
        Assert.Equal(0.0839, draws.Count(level => level == 2) / 20_000.0, tolerance: 0.007);
    }

    // At the equinox on the equator the day is 12 h 7 min; at 41 degrees at midsummer the sunrise equation gives 15 h 8 min.
    [Theory]
    [InlineData(0, "2025-03-20", 727)]
    [InlineData(41, "2025-06-21", 908)]
    [InlineData(80, "2025-06-21", 1440)]
    [InlineData(80, "2025-12-21", 0)]
    public void Days_have_their_known_length(double latDeg, string date, double minutes) => Assert.Equal(
        minutes,
        Daylight.OnDay(
            new GeoPoint(latDeg, 29), DateOnly.Parse(date, null).DayNumber - new DateOnly(1970, 1, 1).DayNumber).DurationS / 60,
        tolerance: 1.5);

    [Theory]
    [InlineData("2025-06-10")]
    [InlineData("2025-12-10")]
    public void The_day_and_night_policy_works_where_the_sun_neither_sets_nor_rises(string start)
    {
        var result = Studies.Runs.Simulator.Run(Scenario.Load(Canal.With(_folder, $$$"""
            simulation: {start: {{{start}}} }
            waterway: {gates: [{from: [80, 0], to: [80, 0.1]}, {from: [80.05, 0], to: [80.05, 0.1]}]}
            vts: {direction: {policy: day_night, big: X, reversal: 30 min}}
            """)));

        Assert.Equal(20_000, result.VesselsPerYear.Mean, tolerance: 2500);
    }
}
