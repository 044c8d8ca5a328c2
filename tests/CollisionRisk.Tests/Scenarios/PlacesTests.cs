using CollisionRisk.Domain.Geometry;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Scenarios;

/// <summary>Zones, factors and routes that are given by place. The canal is 7,407 m long, in four slices.</summary>
public sealed class PlacesTests : IDisposable
{
    // As release 0.1.0 wrote them.
    private const string IstanbulZones = "1-6 7-10 11-12 13-15 16-19 20-21";

    private static readonly double[] IstanbulCurrent =
        [0.7, 0.7, 0.7, 0.7, 0.7, 0.7, 0.8, 0.8, 0.8, 0.8, 1, 1, 1.6, 1.6, 1.6, 1.1, 1.1, 1.1, 1.1, 1, 1];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("description=As it is")]
    [InlineData("waterway.gates.14={from: [41.3, 29.125], to: [41.2927, 29.1425]}")]
    public void Istanbuls_places_are_its_released_slices_even_on_other_gates(string change)
    {
        var istanbul = Scenario.Load(Scenario.Istanbul, change);
        Assert.Equal(IstanbulZones, Zones(istanbul.Settings));
        Assert.Equal(IstanbulCurrent, istanbul.Settings.Weather.Current.BySlice);
        Assert.Empty(istanbul.CalibrationWarnings());
    }

    [Fact]
    public void Twice_the_slices_keep_every_place()
    {
        var settings = Scenario.Load(Scenario.Istanbul, "waterway.slices=42").Settings;
        Assert.Equal("1-12 13-20 21-24 25-30 31-38 39-42", Zones(settings));
        Assert.Equal(IstanbulCurrent.SelectMany(factor => (double[])[factor, factor]), settings.Weather.Current.BySlice);
    }

    [Fact]
    public void Changes_in_slice_numbers_still_apply_to_Istanbul()
    {
        var settings = Scenario.Load(
            Scenario.Istanbul, "weather.current.by_slice.13=2", "waterway.zones.Anadolu Feneri - Sarıyer.2=7",
            "waterway.zones.Sarıyer - Beykoz=[8, 10]").Settings;
        Assert.Equal("1-7 8-10 11-12 13-15 16-19 20-21", Zones(settings));
        Assert.Equal([.. IstanbulCurrent[..12], 2, .. IstanbulCurrent[13..]], settings.Weather.Current.BySlice);
    }

    [Fact]
    public void A_scenario_in_slice_numbers_can_be_cut_again()
    {
        var path = Canal.With(_folder, """
            waterway: {zones: {a: [1, 1], b: [2, 4]}}
            transit: {speed_by_slice: {north: [1, 0.5, 2, 2], south: 0.8}}
            """);
        var settings = Scenario.Load(path, "waterway.slices=8").Settings;
        Assert.Equal("1-2 3-8", Zones(settings));
        Assert.Equal([1, 1, 0.5, 0.5, 2, 2, 2, 2], settings.Transit.SpeedBySlice.Forward);
        Assert.All(settings.Transit.SpeedBySlice.Reverse, factor => Assert.Equal(0.8, factor));
    }

    [Fact]
    public void A_slice_takes_the_mean_of_its_places_and_the_rest_is_a_zone_too()
    {
        var settings = Scenario.Load(Canal.With(_folder, """
            waterway: {zones: {Narrows: [2 nm, 1 nm]}}
            transit: {speed_by_place: {narrows: 0.5, 2.5 nm to gate 2: 2}}
            """)).Settings;
        Assert.Equal(["Narrows", "before Narrows", "after Narrows"], settings.Waterway.Zones.Select(zone => zone.Name));
        Assert.Equal("2-2 1-1 3-4", Zones(settings));
        Assert.Equal([1, 0.5, 1.5, 2], settings.Transit.SpeedBySlice.Reverse.Select(factor => Math.Round(factor, 2)));
    }

    [Fact]
    public void What_a_base_says_of_its_gates_and_zones_stays_in_place_when_some_are_added()
    {
        Canal.With(_folder, """
            waterway: {depth: [10 m, 20 m], zones: {a: [gate 1, 2 nm], b: [2 nm, gate 2]}}
            transit: {lane_by_gate: {north: [0.1, 0.2], south: 0.3}}
            risk: {scales: {zone: [0.25, 0.75]}}
            """);
        var scenario = Scenario.Load(_folder.Write("more.yaml", """
            extends: changed.yaml
            waterway:
              zones: {a: none, c: [start, 1 nm], d: [1 nm, 2 nm]}
              gates:
                - {from: [41, 0], to: [41, 0.01]}
                - {from: [41.05, 0], to: [41.05, 0.01]}
                - {from: [41.0667, 0], to: [41.0667, 0.01]}
            """));
        Assert.Equal("3-4 1-1 2-2", Zones(scenario.Settings));
        Assert.Equal([10, 20, 20], scenario.Settings.Waterway.DepthByGateM!);
        Assert.Equal([0.1, 0.2, 0.2], scenario.Settings.Transit.Lanes.ByGate.Forward);
        Assert.Equal(
            ["0.75", "0.25", "0.25"], scenario.Tree.Root.At("risk.scales.zone")!.Leaves().Select(leaf => leaf.Value.Text));
    }

    [Theory]
    [InlineData("waterway: {zones: {a: [gate 1, gate 3]}}", "there is no gate 3")]
    [InlineData("waterway: {zones: {a: [start, 9 km]}}", "beyond the last gate, at 7407 m")]
    [InlineData("waterway: {zones: {a: [start, 4 km], b: [2 km, end]}}", "'a' and 'b' overlap")]
    [InlineData("waterway: {zones: {a: [start, 400 m]}}", "10 slices would do")]
    [InlineData("waterway: {zones: {a: [gate 1, 4]}}", "expected a place")]
    [InlineData("transit: {speed_by_place: {narrows: 2}}", "expected a stretch")]
    [InlineData("transit: {speed_by_slice: 2, speed_by_place: {start to end: 2}}", "not both")]
    public void A_place_that_is_not_there_is_refused(string lines, string message) =>
        Assert.Contains(message, Tool.Refuses("check", Canal.With(_folder, lines)), StringComparison.Ordinal);

    [Theory]
    [InlineData("r.csv", "Name;Lat;Lon\nother;1;1\n;2;2\nTown ferry;41,01;0\n;41,01;0\n;41,02;0,01\n")]
    [InlineData(
        "r.kml", "<kml><Placemark><LineString><coordinates>0,41.01 0.01,41.02</coordinates></LineString></Placemark></kml>")]
    public void A_route_is_the_line_of_its_name_or_the_only_one(string name, string text)
    {
        _folder.Write(name, text);
        var path = Canal.With(_folder, $"local_traffic: {{routes: {{town_ferry: {{points: {name}, trips_per_day: 9}}}}}}");
        Assert.Equal([new(41.01, 0), new GeoPoint(41.02, 0.01)], Scenario.Load(path).Settings.LocalTraffic.Routes[0].Points);
    }

    private static string Zones(ScenarioSettings settings) =>
        string.Join(' ', settings.Waterway.Zones.Select(zone => $"{zone.FirstSlice}-{zone.LastSlice}"));
}
