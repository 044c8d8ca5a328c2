using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;
using static System.FormattableString;

namespace CollisionRisk.Tests.Simulation;

public sealed class TideTests : IDisposable
{
    private const double Hour = Units.SecondsPerHour;
    private const string Tide = "range: 4 m, period: 12 h, high_water: 2025-03-01 03:00";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The ship needs the level above 3 m, which it is for a third of the period: 4 h. Its passage takes 0.4 h of that, unless
    // high water travels with it; against it, twice as much. Arriving at random, it waits (period - window)^2 / (2 period).
    [Theory]
    [InlineData("north", 0, 3.6)]
    [InlineData("north", 24, 4)]
    [InlineData("south", 24, 3.2)]
    public void The_mean_wait_for_a_tidal_window_has_its_closed_form(string direction, int lagMin, double windowH)
    {
        var ships = Entered.In(Load($$$"""
            simulation: {days: 20}
            waterway: {depth: 8 m}
            weather: {tide: { {{{Tide}}}, lag: {{{lagMin}}} min}}
            traffic: {streams: {ships: {length_to_draught: 12, spacing: regular, per_year: 40001} } }
            transit: {following_distance: 0 m}
            vts: {under_keel_clearance: 10%}
            """)).FindAll(ship => (ship.Direction == Direction.Forward) == (direction == "north"));

        Assert.Equal(Math.Pow(12 - windowH, 2) / 24, ships.Average(ship => ship.Passage!.EntryS - ship.Vessel.ArrivalS) / Hour,
            0.03);
    }

    [Fact]
    public void An_unladen_ship_does_not_wait_behind_a_laden_one()
    {
        var ships = Entered.In(Load($$$"""
            waterway: {depth: 8 m}
            weather: {tide: { {{{Tide}}} }}
            traffic: {streams: {ships: {length_to_draught: 12, unladen_draught: 60%} } }
            vts: {under_keel_clearance: 1 m}
            """)).ToLookup(ship => ship.Vessel.IsLoaded);

        Assert.All(ships[false], ship => Assert.Equal((6, ship.Vessel.ArrivalS), (ship.Vessel.DraughtM, ship.Passage!.EntryS)));
        Assert.InRange(ships[true].Average(ship => ship.Passage!.EntryS - ship.Vessel.ArrivalS) / Hour, 2, 4);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(0.25)]
    public void A_table_of_high_and_low_waters_or_of_readings_gives_the_curve(double everyH)
    {
        static double LevelM(double hours) => 2.5 + (2 * Math.Cos(Math.Tau * (hours - 3) / 12));
        var start = new DateTime(2025, 3, 1);
        _folder.Write("tide.csv", "Time,Height_m\n" + string.Join("\n", Enumerable.Range(0, (int)(144 / everyH))
            .Select(row => (row * everyH) - 3)
            .Select(hours => Invariant($"{start.AddHours(hours):yyyy-MM-dd HH:mm},{LevelM(hours)}"))));
        var settings = Load("weather: {tide: {table: tide.csv}}");

        Assert.All(Enumerable.Range(0, 500), step => Assert.Equal(
            LevelM(step * 0.19), settings.WaterLevelM(settings.Run.StartS + (step * 0.19 * Hour), 0), 0.005));
        Assert.Contains("2025-03-06, and the simulation", Refusal("simulation: {days: 9}\nweather: {tide: {table: tide.csv}}"),
            StringComparison.Ordinal);
    }

    // The two beat with a period of 1 / (1/12 - 1/12.42) hours, and are opposed half way through it.
    [Fact]
    public void Two_constituents_make_springs_and_neaps_and_the_flood_runs_fastest_at_half_tide()
    {
        var settings = Load("""
            waterway: {time_zone: Europe/Istanbul}
            weather:
              tide:
                constituents:
                  - {amplitude: 2 m, period: 12.42 h, high_water: 2025-03-01 00:00}
                  - {amplitude: 0.5 m, period: 12 h, high_water: 2025-02-28T21:00Z}
                stream: {flood: south, rate: 2 m/s, before_high_water: 3.1 h}
            """);
        double RangeM(double fromH) => Enumerable.Range(-70, 140)
            .Select(step => settings.WaterLevelM(settings.Run.StartS + ((fromH + (step / 10.0)) * Hour), 0))
            .ToList() is var levels
            ? levels.Max() - levels.Min()
            : 0;
        var current = new CurrentSeries(settings, RandomStream.For(1, 0));

        Assert.Equal((0, 5), (settings.Weather.LowestWaterM, settings.WaterLevelM(settings.Run.StartS, 0)));
        Assert.Equal(5, RangeM(0), 0.01);
        Assert.Equal(3, RangeM(0.5 / ((1 / 12.0) - (1 / 12.42))), 0.01);
        Assert.Equal(2, current.FollowingMps(Direction.Reverse, 0, settings.Run.StartS - (3.1 * Hour)), 1e-6);
        Assert.Equal(0, current.FollowingMps(Direction.Reverse, 0, settings.Run.StartS), 0.03);
    }

    [Fact]
    public void A_ship_that_cannot_stem_the_current_is_warned_of_or_waits()
    {
        const string Ebb = $$$"""
            weather: {tide: { {{{Tide}}}, stream: {flood: north, rate: 8 kn} } }
            traffic: {streams: {ships: {speed: 5 kn, per_year: 3000} } }

            """;
        RunResult Run(string more) => Simulator.Run(Scenario.Load(Canal.With(_folder, Ebb + more)));
        var (carried, waiting) = (Run(""), Run("vts: {least_headway: 1 kn}"));

        Assert.Contains(carried.Warnings, warning => warning.Contains("cannot stem", StringComparison.Ordinal));
        Assert.DoesNotContain(waiting.Warnings, warning => warning.Contains("cannot stem", StringComparison.Ordinal));
        Assert.InRange(waiting.MeanWaitByCauseMin()["headway"].Mean, 30, 120);
    }

    // It needs the level above 2 m, as it is half of the time, for a passage of a thirtieth of the period.
    [Fact]
    public void Ships_deeper_than_the_fairway_are_warned_of_where_no_rule_holds_them()
    {
        var result = Simulator.Run(Scenario.Load(Canal.With(_folder, $$$"""
            waterway: {depth: 8 m}
            weather: {tide: { {{{Tide}}} }}
            traffic: {streams: {ships: {length_to_draught: 12, spacing: regular} } }
            """)));

        Assert.Equal(0.5 + (1 / 30.0), Assert.Single(result.Findings, warning => warning.Kind == "deeper_than_fairway")
            .Excess, 0.02);
    }

    [Fact]
    public void The_wind_keeps_to_its_rose()
    {
        var rose = Load("""
            weather:
              wind:
                - {from: SW, share: 70%, speed: {distribution: uniform, min: 0 m/s, max: 20 m/s}}
                - {from: 10, share: 30%, speed: 4 m/s}
            """).Weather.Wind!;
        var series = new WindSeries(rose, 0, RandomStream.For(1, 0));
        var winds = Enumerable.Range(0, 100_000).Select(hour => series.At(hour * Hour)).ToLookup(wind => wind.FromDeg);

        Assert.Equal(0.7, winds[225].Count() / 1e5, 0.02);
        Assert.Equal(0.25, winds[225].Average(wind => wind.SpeedMps > 15 ? 1 : 0), 0.02);
        Assert.Equal(4, winds[10].Average(wind => wind.SpeedMps));
    }

    [Theory]
    [InlineData("vts: {under_keel_clearance: 1 m}", "give waterway.depth")]
    [InlineData("vts: {under_keel_clearance: 1 m}\nwaterway: {depth: 7 m}", "always held by tide")]
    [InlineData("vts: {wind_limits: [{above: 30 kn}]}", "give weather.wind")]
    [InlineData("vts: {closures: [{for: 2 h}]}", "give 'from'")]
    [InlineData("vts: {closures: [{from: 5/1/2026, for: 2 h}]}", "expected a time such as")]
    [InlineData("vts: {meeting_bans: [{classes: X}]}", "'meet_no' is missing")]
    [InlineData("weather: {tide: {range: 4 m}}", "'high_water' is missing")]
    [InlineData("waterway: {depth: [9 m, 9 m, 9 m]}", "each of the 2 gates")]
    [InlineData("traffic: {streams: {ships: {between_gates: [1, 3]}}}", "the most is 2")]
    public void What_cannot_be_meant_is_refused(string changes, string cause) =>
        Assert.Contains(cause, Refusal(changes), StringComparison.Ordinal);

    private ScenarioSettings Load(string changes) => Scenario.Load(Canal.With(_folder, changes)).Settings;

    private string Refusal(string changes) => Assert.Throws<InputException>(() => Load(changes)).Message;
}
