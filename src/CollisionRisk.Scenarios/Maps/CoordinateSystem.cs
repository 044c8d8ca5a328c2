using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using NetTopologySuite.Geometries;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>
/// What a map file's numbers mean. ETRS89 and NAD83 lie within 2 m of WGS 84 and are taken for it; UTM on them, and Web
/// Mercator, are converted. Other datums are off by up to hundreds of metres, by a shift that varies from place to place, so
/// they are refused.
/// </summary>
/// <param name="Name">For messages.</param>
/// <param name="ToDegrees">From X and Y to longitude and latitude; null where they are that already.</param>
internal sealed partial record CoordinateSystem(
    string Name, Func<double, double, (double LonDeg, double LatDeg)>? ToDegrees = null)
{
    private const double EquatorialRadiusM = 6_378_137;
    private const double Flattening = 1 / 298.257223563;

    public static CoordinateSystem Wgs84 { get; } = new("WGS 84");

    /// <summary>From a name such as <c>EPSG:32635</c> or <c>urn:ogc:def:crs:OGC:1.3:CRS84</c>.</summary>
    public static CoordinateSystem FromName(string name, string source)
    {
        var code = EpsgCode().Match(name) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : 0;
        var shown = code > 0 ? $"EPSG:{code}" : Spelling.Shorten(name);
        return code switch
        {
            4326 or 4979 or 4258 or 4269 => Wgs84,
            0 when Spelling.Key(name) is var key && (key.Contains("crs84", StringComparison.Ordinal) || key == "wgs84") => Wgs84,
            3857 or 900913 or 102100 => new(shown, FromWebMercator),
            (> 32600 and <= 32660) or (>= 25828 and <= 25838) or (> 26900 and <= 26923) => Utm(shown, code % 100, isSouth: false),
            > 32700 and <= 32760 => Utm(shown, code % 100, isSouth: true),
            4230 or (>= 23028 and <= 23038) => throw Refusal($"{shown}, ED50", source),
            _ => throw Refusal(shown, source),
        };
    }

    /// <summary>From the well-known text of a .prj file.</summary>
    public static CoordinateSystem FromWkt(string text, string source)
    {
        var name = text.Split('"').ElementAtOrDefault(1) ?? text.Trim();
        var isNearWgs84 = NearWgs84().IsMatch(Spelling.Key(Datum().Match(text).Groups[1].Value));
        var isProjected = text.Contains("PROJCS", StringComparison.OrdinalIgnoreCase)
            || text.Contains("PROJCRS", StringComparison.OrdinalIgnoreCase);
        var isInMetres = !Feet().IsMatch(text);
        return UtmZone().Match(name) switch
        {
            _ when name.Length == 0 || (isNearWgs84 && !isProjected) => Wgs84,
            { Success: true } zone when isNearWgs84 && isInMetres => Utm(
                name, int.Parse(zone.Groups[1].Value, CultureInfo.InvariantCulture), zone.Groups[2].Value is "S" or "s"),
            _ when isNearWgs84 && WebMercator().IsMatch(name) => new(name, FromWebMercator),
            _ when !text.Contains('[', StringComparison.Ordinal) && EpsgCode().IsMatch(name) => FromName(name, source),
            _ => throw Refusal(Spelling.Shorten(name), source),
        };
    }

    /// <summary>Converts the feature's shape where it stands, and checks that it then lies on the Earth.</summary>
    public MapFeature InDegrees(MapFeature feature)
    {
        feature.Shape.Apply(new Conversion(this, feature));
        return feature;
    }

    private static InputException Refusal(string name, string source) => new(
        source,
        $"its coordinate system is {name}, which is not converted here; save the layer as EPSG:4326 (WGS 84), for example with "
            + "'ogr2ogr -t_srs EPSG:4326' or QGIS");

    private static (double, double) FromWebMercator(double x, double y) =>
        (double.RadiansToDegrees(x / EquatorialRadiusM), double.RadiansToDegrees(Math.Atan(Math.Sinh(y / EquatorialRadiusM))));

    // Krüger's series to the third order, which is good to a millimetre across a zone.
    private static CoordinateSystem Utm(string name, int zone, bool isSouth)
    {
        const double N = Flattening / (2 - Flattening);
        const double ScaleM = 0.9996 * EquatorialRadiusM / (1 + N) * (1 + (N * N / 4));
        double[] toSphere =
            [(N / 2) - (2 * N * N / 3) + (37 * N * N * N / 96), (N * N / 48) + (N * N * N / 15), 17 * N * N * N / 480];
        double[] toLatitude =
            [(2 * N) - (2 * N * N / 3) - (2 * N * N * N), (7 * N * N / 3) - (8 * N * N * N / 5), 56 * N * N * N / 15];
        return new(name, (x, y) =>
        {
            var plane = new System.Numerics.Complex((y - (isSouth ? 1e7 : 0)) / ScaleM, (x - 500_000) / ScaleM);
            var sphere = plane;
            for (var order = 1; order <= toSphere.Length; order++)
            {
                sphere -= toSphere[order - 1] * System.Numerics.Complex.Sin(2 * order * plane);
            }

            var conformal = Math.Asin(Math.Sin(sphere.Real) / Math.Cosh(sphere.Imaginary));
            var latitude = conformal + toLatitude.Select((term, i) => term * Math.Sin(2 * (i + 1) * conformal)).Sum();
            var fromMeridianDeg = double.RadiansToDegrees(Math.Atan2(Math.Sinh(sphere.Imaginary), Math.Cos(sphere.Real)));
            return (Domain.Geometry.LocalPlane.WrapLonDeg((6 * zone) - 183 + fromMeridianDeg), double.RadiansToDegrees(latitude));
        });
    }

    [GeneratedRegex(@"EPSG\b.*?\b([0-9]{4,6})\b", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex EpsgCode();

    [GeneratedRegex(@"(?:DATUM|ENSEMBLE)\s*\[\s*""([^""]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex Datum();

    [GeneratedRegex("wgs(19)?84|worldgeodeticsystem1984|etrs(19)?89|europeanterrestrial|nad(19)?83|northamerican(datum)?1983")]
    private static partial Regex NearWgs84();

    [GeneratedRegex("UTM[ _]zone[ _]([0-9]{1,2})([NS])", RegexOptions.IgnoreCase)]
    private static partial Regex UtmZone();

    [GeneratedRegex("(Web|Pseudo)[ _-]Mercator", RegexOptions.IgnoreCase)]
    private static partial Regex WebMercator();

    [GeneratedRegex("foot|feet", RegexOptions.IgnoreCase)]
    private static partial Regex Feet();

    private sealed class Conversion(CoordinateSystem system, MapFeature feature) : IEntireCoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => system.ToDegrees is not null;

        public void Filter(CoordinateSequence seq)
        {
            for (var i = 0; i < seq.Count; i++)
            {
                var (x, y) = (seq.GetX(i), seq.GetY(i));
                var (lonDeg, latDeg) = system.ToDegrees?.Invoke(x, y) ?? (x, y);
                if (!(Math.Abs(lonDeg) <= 180 && Math.Abs(latDeg) <= 90))
                {
                    throw feature.Problem(FormattableString.Invariant($"lies at {x}, {y}: ")
                        + "coordinates must be [longitude, latitude] in degrees; save the layer as EPSG:4326");
                }

                seq.SetX(i, lonDeg);
                seq.SetY(i, latDeg);
            }
        }
    }
}
