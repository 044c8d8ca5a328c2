using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Scenarios;

public sealed class WaterwayFileTests : IDisposable
{
    private const string Header = "left_lat,left_lon,right_lat,right_lon\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("g.yaml", "gates: [{from: [41, 2.5], to: [41, 2.51]}, {from: [41.1, 2.5], to: [41.1, 2.51]}]")]
    [InlineData("g.csv", Header + "41,2.5,41,2.51\n41.1,2.5,41.1,2.51")]
    [InlineData(
        "g.csv", "My gates\r\n\r\nWest Lat;West Lon;East Lat;East Lon\r\n41;2,5;41;2,51\r\n;;;\r\n41,1;2,5;41,1;2,51\r\n")]
    [InlineData("g.csv", "From Latitude,From Longitude,to_lat,to_lng\n41,2.5,41,2.51\n41.1,2.5,41.1,2.51\n")]
    [InlineData("g.csv", "Latitude1,Long1,Latitude2,Long2\n41,2.5,41,2.51\n41.1,2.5,41.1,2.51\n")]
    [InlineData(
        "g.geojson",
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null},
          {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[2.5, 41, 0], [2.51, 41, 0]]}},
          {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[2.5, 41.1], [2.51, 41.1]]}}]}
        """)]
    [InlineData(
        "g.geojson",
        """{"type": "MultiLineString", "coordinates": [[[2.5, 41], [2.51, 41]], [[2.5, 41.1], [2.51, 41.1]]]}""")]
    public void Gates_read_the_same_in_every_format(string name, string text)
    {
        var waterway = WaterwayFile.Load(_folder.Write(name, text));

        // A tenth of a degree of latitude at 41 degrees is 11,105 m on WGS 84.
        Assert.Equal(11_105, waterway.LengthM, tolerance: 1);
        Assert.Equal(new(41.1, 2.51), waterway.Gates[1].To);
    }

    [Theory]
    [InlineData("41,2.5,41.1,2.51\n41.1,2.5,41,2.52", "g.csv:3: gates: gate 2 crosses gate 1")]
    [InlineData("41,2.5,41,2.51\n41.2,2.5,41.2,2.51\n41.1,2.5,41.1,2.51", "g.csv:3: gates: the gates are out of order")]
    [InlineData("41,2.5,41,2.51\n2.5,41.1,2.51,41.1", "latitude and longitude swapped")]
    [InlineData("103.8,1.2,103.8,1.21\n103.9,1.2,103.9,1.21", "latitude and longitude swapped")]
    [InlineData("41,2.5,41,2.51", "at least 2")]
    public void Impossible_gates_are_named(string rows, string message) =>
        Assert.Contains(message, Tool.Refuses("check", _folder.Write("g.csv", Header + rows)), StringComparison.Ordinal);

    [Theory]
    [InlineData("""{"type": "LineString", "coordinates": [[2.5, null], [2.51, 41]]}""", "g.json: feature 2 is not valid GeoJSON")]
    [InlineData("""{"type": "Line", "coordinates": [[2.5, 41], [2.51, 41]]}""", "g.json: feature 2 is not valid GeoJSON")]
    [InlineData("""{"type": "LineString"}""", "g.json: gates: expected at least 2 items")]
    [InlineData("7", "g.json: feature 2 is not valid GeoJSON")]
    [InlineData("{,}", "g.json:3: this is not valid JSON")]
    public void A_fault_in_GeoJSON_is_placed(string geometry, string message)
    {
        var path = _folder.Write("g.json", $$"""
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "geometry": null},
              {"type": "Feature", "geometry": {{geometry}} }]}
            """);
        Assert.Contains(message, Tool.Refuses("check", path), StringComparison.Ordinal);
    }

    [SharedFact]
    public void Istanbuls_sectors_have_Altans_lengths()
    {
        var chainageM = WaterwayFile.Load(Scenario.Istanbul).Centreline.GateChainageM;
        Assert.All(CsvTable.Read(Repository.Shared("published/altan-sectors.csv"), "length_nm").Rows.Index(), sector =>
            Assert.Equal(
                sector.Item.Number("length_nm"), (chainageM[sector.Index + 1] - chainageM[sector.Index]) / 1852,
                tolerance: 0.031));
    }
}
