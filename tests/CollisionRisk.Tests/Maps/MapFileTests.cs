using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Scenarios.Maps;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Tests.Support;
using ScottPlot;
using SkiaSharp;

namespace CollisionRisk.Tests.Maps;

public sealed class MapFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("gates.kml")]
    [InlineData("gates-kml.yaml")]
    public void Gates_from_KML_are_those_of_the_table(string name)
    {
        Assert.All(
            WaterwayFile.Load(Faults.Table(name)).GateEnds.Zip(WaterwayFile.Load(Faults.Table("gates-clean.csv")).GateEnds),
            pair => Assert.InRange(LocalPlane.Displacement(pair.First, pair.Second).Length, 0, 0.01));
        Assert.Contains(
            "3 gates over 1.37 nm", Tool.Succeeds("check", Faults.Table(name), "--no-report").Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Gates_come_from_their_own_folder_and_in_the_order_of_their_numbers()
    {
        static string Line(string name, double latDeg) => FormattableString.Invariant(
            $"<Placemark><name>{name}</name><LineString><coordinates>2,{latDeg} 2.01,{latDeg}</coordinates>")
            + "</LineString></Placemark>";
        var path = _folder.Write(
            "map.kml", $"<kml><Folder><name>Gates</name>{Line("G1", 41)}{Line("G10", 41.2)}{Line("G2", 41.1)}"
            + $"</Folder>{Line("Ferry", 41.05)}</kml>");
        Assert.Equal([41, 41.1, 41.2], WaterwayFile.Load(path).Gates.Select(gate => gate.From.LatDeg));
    }

    [Theory]
    [InlineData("shore-hole.yaml", false)]
    [InlineData("shore-solid.yaml", true)]
    public void A_hole_in_the_land_is_drawn_as_water(string name, bool isAllLand)
    {
        Tool.Succeeds("check", Faults.Table(name), "--out", _folder.PathOf("out"));
        using var picture = SKBitmap.Decode(_folder.PathOf("out/gates.png"));
        var water = picture.Pixels.Count(pixel => pixel == CollisionRisk.Reports.Drawing.Look.Water.ToSKColor());
        Assert.Equal(isAllLand, water < picture.Pixels.Length / 10);
    }

    [Theory]
    [InlineData("shore-ed50.yaml")]
    [InlineData("gates-ed50.geojson")]
    public void Another_datum_is_refused_by_name(string name) =>
        Assert.Contains("EPSG:4230, ED50", Tool.Refuses("check", Faults.Table(name)), StringComparison.Ordinal);

    // The CN Tower, a textbook case of UTM; its mirror image; and the corner of Web Mercator's square.
    [Theory]
    [InlineData("urn:ogc:def:crs:EPSG::32617", "630084, 4833438", 43.642567, -79.387139)]
    [InlineData("http://www.opengis.net/def/crs/EPSG/0/32717", "630084, 5166562", -43.642567, -79.387139)]
    [InlineData("EPSG:3857", "20037508.34, 20037508.34", 85.051129, 180)]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS84", "29, 41", 41, 29)]
    public void A_known_projection_is_converted_wherever_the_file_names_it(
        string name, string point, double latDeg, double lonDeg)
    {
        var path = _folder.Write("p.json", $$"""
            {"features": [{"geometry": {"type": "Point", "coordinates": [{{point}}] } }],
              "crs": {"properties": {"name": "{{name}}"} } }
            """);
        var read = Assert.Single(MapFile.Read(path)).Shape.Coordinate.ToGeo();
        Assert.InRange(LocalPlane.Displacement(read, new GeoPoint(latDeg, lonDeg)).Length, 0, 1.2);
    }

    [Theory]
    [InlineData("""PROJCS["NAD_1983_UTM_Zone_17N",GEOGCS["GCS",DATUM["D_North_American_1983"]],UNIT["Meter",1.0]]""", null)]
    [InlineData("""PROJCS["NAD_1927_UTM_Zone_17N",GEOGCS["GCS",DATUM["D_North_American_1927"]]]""", "NAD_1927_UTM_Zone_17N")]
    [InlineData("""PROJCS["RGF93_Lambert_93",GEOGCS["GCS",DATUM["D_ETRS_1989"]]]""", "RGF93_Lambert_93")]
    [InlineData("""GEOGCS["ED50",DATUM["European_Datum_1950",TOWGS84[-87,-98,-121]]]""", "is ED50")]
    [InlineData(null, "lies at 630084, 4833438")]
    public void A_shapefiles_projection_is_converted_or_named(string? projection, string? refusal)
    {
        var features = MapFile.Read(MapSamples.Shapefile(_folder, "POINT (630084 4833438)", projection));
        if (refusal is null)
        {
            Assert.Equal(43.642567, features.Single().Shape.Coordinate.Y, tolerance: 1e-5);
        }
        else
        {
            Assert.Contains(refusal, Assert.Throws<InputException>(features.ToList).Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("geojson")]
    [InlineData("kml")]
    [InlineData("kmz")]
    [InlineData("shp")]
    [InlineData("zip")]
    [InlineData("asc")]
    public void A_damaged_file_is_read_or_refused_and_never_crashes(string extension)
    {
        var (path, random, refused) = (MapSamples.Write(_folder, extension), new Random(17), 0);
        var parts = MapFile.Parts(path).Select(part => (Path: part, Bytes: File.ReadAllBytes(part))).ToArray();
        for (var trial = 0; trial < 250; trial++)
        {
            var (part, whole) = parts[trial % Math.Min(2, parts.Length)];
            var (at, span) = (random.Next(whole.Length), random.Next(1, 12));
            File.WriteAllBytes(part, random.Next(4) switch
            {
                0 => whole[..at],
                1 => [.. whole[..at], .. whole.Skip(at + span)],
                2 => [.. whole[..at], (byte)random.Next(256), .. whole.Skip(at + 1)],
                _ => [.. whole[..at], random.GetItems("09-e,[]{}<\"\u007f"u8, 1)[0], .. whole.Skip(at + 1)],
            });

            // Another unit each time keeps the cache out of it.
            var error = Record.Exception(() =>
                ChartFile.Read([new ChartLayer(path) { IsDownPositive = true, MetresPerUnit = 1 + (trial / 1e6) }]));
            Assert.True(error is null or InputException, $"Trial {trial}: {error}");
            refused += error is null ? 0 : 1;
            File.WriteAllBytes(part, whole);
        }

        Assert.InRange(refused, 60, 250);
    }
}
