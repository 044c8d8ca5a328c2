using System.Globalization;
using System.Text;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>Reads an Esri ASCII grid in degrees.</summary>
internal ref struct AsciiGrid
{
    public const int MaxCells = 25_000_000;

    private const double UsualNoData = -9999;
    private const double BeyondAnyDepthM = 12_000;
    private const string Warp = "convert it to degrees, for example with 'gdalwarp -t_srs EPSG:4326' or QGIS";

    private static readonly string[] Keys =
        ["ncols", "nrows", "xllcorner", "xllcenter", "yllcorner", "yllcenter", "cellsize", "dx", "dy", "nodata_value"];

    private readonly string _source;
    private readonly ReadOnlySpan<byte> _text;
    private ReadOnlySpan<byte> _rest;

    private AsciiGrid(MapFile file)
    {
        _source = file.Source;
        _text = file.Utf8().Span;
        _rest = _text.TrimStart(Blanks);
    }

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    public static bool Recognises(string start) =>
        Keys[..^3].Any(key => start.StartsWith(key, StringComparison.OrdinalIgnoreCase));

    /// <param name="file">The grid.</param>
    /// <param name="depthMPerUnit">Turns a cell's value into a depth; negative where the values are heights.</param>
    public static DepthGrid Read(MapFile file, double depthMPerUnit) => file.StatedSystem() is { ToDegrees: not null } system
        ? throw new InputException(file.Source, $"the grid's coordinate system is {system.Name}; {Warp}")
        : new AsciiGrid(file).Read(depthMPerUnit);

    private DepthGrid Read(double depthMPerUnit)
    {
        var header = Header();
        var grid = EmptyGrid(header, _source);
        var (depthsM, noData) = (grid.DepthsM, header.GetValueOrDefault("nodata_value", UsualNoData));
        for (var cell = 0; cell < depthsM.Length; cell++)
        {
            var value = _rest.IsEmpty
                ? throw Problem($"the grid ends after {cell:N0} of its {depthsM.Length:N0} cells")
                : Number();
            var isUnknown = (float)value == (float)noData || double.IsNaN(value);
            depthsM[((grid.Rows - 1 - (cell / grid.Columns)) * grid.Columns) + (cell % grid.Columns)] = isUnknown ? float.NaN
                : Math.Abs(value * depthMPerUnit) < BeyondAnyDepthM ? (float)(value * depthMPerUnit)
                : throw Problem(
                    FormattableString.Invariant($"{value} is no depth; if it marks no data, give it as NODATA_value"));
        }

        return _rest.IsEmpty
            ? grid
            : throw Problem($"the grid has more than the {depthsM.Length:N0} cells that its header states");
    }

    private Dictionary<string, double> Header()
    {
        Dictionary<string, double> header = [];
        while (!_rest.IsEmpty && char.IsAsciiLetter((char)_rest[0])
            && !Ascii.EqualsIgnoreCase(_rest[..Math.Min(3, _rest.Length)], "nan"))
        {
            var key = Encoding.UTF8.GetString(Word()).ToLowerInvariant();
            if (!Keys.Contains(key) || !header.TryAdd(key, Number()))
            {
                throw Problem($"'{Spelling.Shorten(key)}' is unknown in a grid's header, or is given twice");
            }
        }

        return header;
    }

    private static DepthGrid EmptyGrid(Dictionary<string, double> header, string source)
    {
        double Value(string key) =>
            header.TryGetValue(key, out var value) ? value : throw new InputException(source, $"the grid's header lacks '{key}'");
        double Cell(string key) => header.TryGetValue(key, out var size) ? size : Value("cellsize");
        double Edge(string axis) =>
            header.TryGetValue(axis + "llcenter", out var centre) ? centre - (Cell("d" + axis) / 2) : Value(axis + "llcorner");

        var (columns, rows, west, south) = (Value("ncols"), Value("nrows"), Edge("x"), Edge("y"));
        var cause =
            !(columns >= 1 && rows >= 1 && double.IsInteger(columns) && double.IsInteger(rows)
                && Cell("dx") > 0 && Cell("dy") > 0)
                ? "ncols and nrows must be whole numbers, and they and the cell's size must be above 0"
            : columns * rows > MaxCells ? $"the grid has more than the limit of {MaxCells:N0} cells; cut it to the waterway"
            : !(west >= -181 && west + (columns * Cell("dx")) <= 361 && south >= -91 && south + (rows * Cell("dy")) <= 91)
                ? $"the grid's coordinates are not longitudes and latitudes; {Warp}"
            : null;
        return cause is null
            ? new DepthGrid(
                new GeoPoint(south, LocalPlane.WrapLonDeg(west)), Cell("dy"), Cell("dx"),
                (int)columns, new float[(int)(columns * rows)])
            : throw new InputException(source, cause);
    }

    private ReadOnlySpan<byte> Word()
    {
        var word = _rest.IndexOfAny(Blanks) is >= 0 and var end ? _rest[..end] : _rest;
        _rest = _rest[word.Length..].TrimStart(Blanks);
        return word;
    }

    // ArcGIS writes a decimal comma under some locales, and never groups thousands.
    private double Number()
    {
        var word = Word();
        return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || double.TryParse(
                Encoding.UTF8.GetString(word).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
                ? value
                : throw Problem($"expected a number, found '{Spelling.Shorten(Encoding.UTF8.GetString(word))}'");
    }

    private readonly InputException Problem(string cause) =>
        new(_source, 1 + _text[..^_rest.Length].TrimEnd(Blanks).Count((byte)'\n'), cause);
}
