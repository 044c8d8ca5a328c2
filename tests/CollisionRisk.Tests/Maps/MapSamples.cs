using System.IO.Compression;
using System.Text;
using CollisionRisk.Tests.Support;
using NetTopologySuite.Features;
using NetTopologySuite.IO;

namespace CollisionRisk.Tests.Maps;

/// <summary>One small chart in every format: a shoal 4.5 m deep with a hole, across the test canal.</summary>
internal static class MapSamples
{
    public const string GeoJson = """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"depth_m": 4.5},
          "geometry": {"type": "Polygon", "coordinates": [[[0, 41], [0.04, 41], [0.04, 41.04], [0, 41.04], [0, 41]],
            [[0.01, 41.01], [0.02, 41.01], [0.02, 41.02], [0.01, 41.02], [0.01, 41.01]]]}}]}
        """;

    public const string Kml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <kml xmlns="http://earth.google.com/kml/2.1"><Folder><name>Depths</name><Placemark><gx:balloonVisibility/>
          <ExtendedData><SchemaData><SimpleData name="DRVAL1">4.5</SimpleData></SchemaData></ExtendedData>
          <Polygon><outerBoundaryIs><LinearRing><coordinates>0,41,0 0.04, 41 0.04,41.04 0,41.04</coordinates></LinearRing>
          </outerBoundaryIs><innerBoundaryIs><LinearRing><coordinates>
            0.01,41.01 0.02,41.01 0.02,41.02 0.01,41.02 0.01,41.01</coordinates></LinearRing></innerBoundaryIs></Polygon>
        </Placemark></Folder></kml>
        """;

    public const string Grid =
        "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 41\ncellsize 0.01\nNODATA_value -99\n1 2 -99\n4 5.5 -6\n";

    public static string Write(TempFolder folder, string extension) => extension switch
    {
        "geojson" => folder.Write("shoal.geojson", GeoJson),
        "kml" => folder.Write("shoal.kml", Kml),
        "asc" => folder.Write("shoal.asc", Grid),
        "kmz" => folder.Write("shoal.kmz", Zip(("doc.kml", Encoding.UTF8.GetBytes(Kml)))),
        "shp" => Shapefile(folder, "POLYGON ((0 41, 0 41.04, 0.04 41.04, 0.04 41, 0 41), "
            + "(0.01 41.01, 0.02 41.01, 0.02 41.02, 0.01 41.02, 0.01 41.01))"),
        _ => folder.Write("shoal.zip", Zip([
            ("__MACOSX/._SHOAL.SHP", [1, 2]),
            .. ((string[])["shp", "dbf"]).Select(part =>
                ($"a/SHOAL.{part.ToUpperInvariant()}", File.ReadAllBytes(Path.ChangeExtension(Write(folder, "shp"), part))))])),
    };

    public static string Shapefile(TempFolder folder, string wellKnownText, string? projection = null)
    {
        var feature = new Feature(new WKTReader().Read(wellKnownText), new AttributesTable { { "DEPTH_M", 4.5 } });
        NetTopologySuite.IO.Esri.Shapefile.WriteAllFeatures([feature], folder.PathOf("shoal.shp"), projection);
        return folder.PathOf("shoal.shp");
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
