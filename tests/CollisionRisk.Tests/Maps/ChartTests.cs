using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Tests.Support;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Tests.Maps;

public sealed class ChartTests : IDisposable
{
    private const string Square =
        """{"type": "Polygon", "coordinates": [[[0, 41], [0.01, 41], [0.01, 41.01], [0, 41.01], [0, 41]]]}""";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("geojson")]
    [InlineData("kml")]
    [InlineData("kmz")]
    [InlineData("shp")]
    [InlineData("zip")]
    public void A_depth_and_a_hole_read_the_same_in_every_format(string extension)
    {
        var area = Assert.Single(Chart(Path.GetFileName(MapSamples.Write(_folder, extension))).Areas);
        Assert.Equal((AreaKind.Water, 4.5), (area.Kind, area.DepthM));
        Assert.Equal((0.04 * 0.04) - (0.01 * 0.01), area.Outline.Area, tolerance: 1e-12);
        Assert.False(area.Outline.Contains(new Point(0.015, 41.015)));
    }

    [Theory]
    [InlineData("""{"LEAST": "-10"}""", ", depth: least, positive: up, unit: ft", "Water 3.048 ")]
    [InlineData("""{"layer": "LNDARE", "DRVAL1": null}""", "", "Land 0 ")]
    [InlineData("""{"kind": "Pier"}""", "", "Structure 0 ")]
    [InlineData("""{"clearance_m": 57}""", "", "Structure 0 57")]
    [InlineData("""{"h": 57}""", ", clearance: h", "Structure 0 57")]
    [InlineData("null", ", kind: land", "Land 0 ")]
    public void Attributes_or_the_user_say_what_a_polygon_is(string properties, string keys, string expected)
    {
        _folder.Write("c.geojson", $$"""{"type": "Feature", "properties": {{properties}}, "geometry": {{Square}} }""");
        var area = Assert.Single(Chart($"{{file: c.geojson{keys}}}").Areas);
        Assert.Equal(expected, FormattableString.Invariant($"{area.Kind} {area.DepthM:G6} {area.ClearanceM}"));
    }

    [Fact]
    public void A_pier_given_as_a_point_has_its_width_and_a_sounding_is_noted()
    {
        _folder.Write("c.geojson", """
            {"features": [{"properties": {"kind": "pier", "width_m": 30}, "geometry": {"type": "Point", "coordinates": [0, 41]}},
              {"properties": {"depth_m": 3}, "geometry": {"type": "Point", "coordinates": [0, 41.01]}}]}
            """);
        var chart = Chart("c.geojson");
        Assert.All(Assert.Single(chart.Areas).Outline.Coordinates, point =>
            Assert.Equal(15, LocalPlane.Displacement(new GeoPoint(41, 0), point.ToGeo()).Length, tolerance: 0.01));
        Assert.Contains("points and lines left out", Assert.Single(chart.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("down", 1)]
    [InlineData("up", -1)]
    public void A_grid_is_turned_to_start_in_the_south_and_no_data_is_unknown(string positive, float sign)
    {
        _folder.Write("g.asc", MapSamples.Grid.Replace("xllcorner 0", "XLLCENTER 0,005", StringComparison.Ordinal));
        var grid = Assert.Single(Chart($"[{{file: g.asc, positive: {positive}}}]").Grids);
        Assert.Equal((new GeoPoint(41, 0), 3), (grid.SouthWest, grid.Columns));
        Assert.Equal([4 * sign, 5.5f * sign, -6 * sign, sign, 2 * sign, float.NaN], grid.DepthsM);
    }

    [Theory]
    [InlineData("asc", "", "", "chart: FILE", "positive: down")]
    [InlineData("asc", "-6", "", "chart: {file: FILE, positive: down}", "shoal.asc:8: the grid ends after 5 of its 6 cells")]
    [InlineData("asc", "-6", "6", "chart: {file: FILE, positive: up}", "the wrong way round")]
    [InlineData("asc", "ncols 3", "ncols 3e7", "chart: {file: FILE, positive: down}", "the limit of 25,000,000 cells")]
    [InlineData("asc", "41", "4541000", "chart: {file: FILE, positive: down}", "not longitudes and latitudes")]
    [InlineData("geojson", "depth_m", "tiefe", "chart: FILE", "its attributes are: tiefe")]
    [InlineData("geojson", "4.5", "-4.5", "chart: FILE", "positive: up")]
    [InlineData("geojson", "4.5", "\"deep\"", "chart: FILE", "feature 1 has a bad depth_m")]
    [InlineData("geojson", "41", "14", "chart: FILE", "it lies near latitude 14.02")]
    [InlineData("geojson", "", "", "banks: shoreline", "there is no 'shoreline'")]
    public void A_chart_that_could_be_misread_is_refused(
        string extension, string old, string changed, string keys, string message)
    {
        var path = MapSamples.Write(_folder, extension);
        File.WriteAllText(
            path, old == "" ? File.ReadAllText(path) : File.ReadAllText(path).Replace(old, changed, StringComparison.Ordinal));
        var scenario = Canal.With(
            _folder, $"waterway: {{{keys.Replace("FILE", Path.GetFileName(path), StringComparison.Ordinal)}}}");
        Assert.Contains(message, Tool.Refuses("check", scenario), StringComparison.Ordinal);
    }

    [Fact]
    public void Results_carry_their_chart_and_fingerprints_notice_a_change_to_it()
    {
        MapSamples.Write(_folder, "shp");
        var path = Canal.With(_folder, "waterway: {chart: shoal.shp, shoreline: shoal.shp}\nsimulation: {days: 1, warm_up: 0}");
        static (string, string) Prints(Scenario scenario) =>
            (StudyFingerprint.Of([scenario], []), CalibrationFile.Fingerprint(scenario.Tree.Root.Without("risk")));
        var before = Prints(Scenario.Load(path));
        Assert.Same(Scenario.Load(path).Settings.Waterway.Chart, Scenario.Load(path).Settings.Waterway.Chart);
        using (var output = new CollisionRisk.Files.OutputFolder(_folder.PathOf("out"), "compare"))
        {
            ResolvedScenario.WriteTo(output, Scenario.Load(path), "scenarios/a.yaml");
            output.Commit(new { });
        }

        MapSamples.Shapefile(_folder, "POLYGON ((0 41, 0 41.04, 0.04 41, 0 41))");
        var (after, carried) = (Prints(Scenario.Load(path)), Scenario.Load(_folder.PathOf("out/scenarios/a.yaml")));
        Assert.NotEqual(before.Item1, after.Item1);
        Assert.NotEqual(before.Item2, after.Item2);
        Assert.Equal(before.Item2, Prints(carried).Item2);
        Assert.Single(carried.Settings.Waterway.Chart!.Areas[0].Outline.Holes);
        Assert.Single(carried.Settings.Waterway.Shoreline[0].Holes);
    }

    [SharedFact]
    public void Tacomas_chart_has_its_depths_and_land()
    {
        var chart = ChartFile.Read([new ChartLayer(Repository.Shared("geo/tacoma-depths-noaa.geojson"))]);
        ChartArea At(double latDeg, double lonDeg) =>
            chart.Areas.Single(area => area.Outline.Contains(new Point(lonDeg, latDeg)));
        Assert.Equal((9.1, 182.8), (At(47.29, -122.45).DepthM, At(47.29, -122.45).DeepLimitM));
        Assert.Equal((15, null), (At(47.2566, -122.3789).DepthM, At(47.2566, -122.3789).DeepLimitM));
        Assert.Equal(AreaKind.Land, At(47.26, -122.48).Kind);
    }

    private SeaChart Chart(string value) =>
        Scenario.Load(Canal.With(_folder, $"waterway: {{chart: {value}}}")).Settings.Waterway.Chart!;
}
