using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>A map file in any format, known by its content. A zip archive, and so a KMZ, stands for those inside it.</summary>
/// <param name="Source">Its name in messages.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="Beside">Gives the file of the same name with another extension, or null.</param>
internal sealed record MapFile(string Source, byte[] Bytes, Func<string, byte[]?> Beside)
{
    public const long MaxBytes = 200 * TextFile.Megabyte;
    public const int MaxFeatures = 500_000;

    private static readonly string[] Extensions = [".geojson", ".json", ".kml", ".shp", ".asc"];
    private static readonly string[] Companions = [".dbf", ".shx", ".prj", ".cpg", ColumnsFile.Extension];

    public bool IsGrid => AsciiGrid.Recognises(Start);

    private bool IsShapefile => Bytes is [0, 0, 0x27, 0x0A, ..];

    private bool IsWorkbook => Workbook.Is(new MemoryStream(Bytes));

    private string Start => (TextFile.WideEncodingOf(Bytes) ?? Encoding.UTF8)
        .GetString(Bytes, 0, Math.Min(Bytes.Length, 1024)).TrimStart('\uFEFF').TrimStart();

    public static bool HasMapExtension(string source) => HasExtension(source, [.. Extensions, ".kmz", ".zip"]);

    /// <summary>Whether it is a map, and not a table, by its name or else by how it starts.</summary>
    public static bool IsMap(string source) =>
        HasMapExtension(source) || OnDisk(source) is { IsShapefile: true } or { Start: ['{' or '<', ..] };

    public static IEnumerable<MapFeature> Read(string source) => Open(source).SelectMany(file => file.Features());

    public static IEnumerable<MapFile> Open(string source) =>
        OnDisk(source) is var file && file.Bytes is [(byte)'P', (byte)'K', < 8, ..] && !file.IsWorkbook
            ? file.Unpacked()
            : [file];

    /// <summary>The file, and those beside it that belong to it.</summary>
    public static IEnumerable<string> Parts(string source) => HasExtension(source, [".geojson", ".json", ".kml", ".kmz", ".zip"])
        ? [source]
        : [source, .. Companions.Select(extension => PathBeside(source, extension)).OfType<string>()];

    public static void RefuseIfTooMany(int features, string source)
    {
        if (features > MaxFeatures)
        {
            throw new InputException(
                source, $"the file has more than the limit of {MaxFeatures:N0} features; cut it to the waterway, or merge them");
        }
    }

    /// <summary>In WGS 84 degrees, in the file's order. Features with no shape are passed over.</summary>
    public IEnumerable<MapFeature> Features() => Start switch
    {
        _ when IsShapefile => ShapefileFeatures.Read(this),
        _ when IsWorkbook => TableFeatures.Read(this),
        ['{', ..] => GeoJsonFeatures.Read(this),
        ['<', ..] => KmlFeatures.Read(this),
        _ when IsGrid => throw new InputException(Source, "this is a grid of depths, which only 'chart' takes"),
        _ when Utf8().Span.Trim(" \t\r\n"u8).IsEmpty => throw new InputException(Source, "the file is empty"),
        _ when HasExtension(Source, [".geojson", ".json"]) => GeoJsonFeatures.Read(this),
        _ when HasMapExtension(Source) => throw new InputException(Source, "this is not the kind of file that its name says"),
        _ => TableFeatures.Read(this),
    };

    /// <summary>A large file that is UTF-8 already is not copied.</summary>
    public ReadOnlyMemory<byte> Utf8() =>
        Bytes.Length > TextFile.Megabyte && TextFile.WideEncodingOf(Bytes) is null && System.Text.Unicode.Utf8.IsValid(Bytes)
            ? Bytes.AsMemory(Bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0)
            : Encoding.UTF8.GetBytes(TextFile.Decode(Bytes, Source));

    /// <summary>As its .prj file states.</summary>
    public CoordinateSystem StatedSystem() =>
        Beside(".prj") is { } text ? CoordinateSystem.FromWkt(TextFile.Decode(text, Source), Source) : CoordinateSystem.Wgs84;

    private static MapFile OnDisk(string source) => new(
        source,
        SourceFile.ReadBytes(source, MaxBytes),
        extension => PathBeside(source, extension) is { } path ? SourceFile.ReadBytes(path, MaxBytes) : null);

    private static string? PathBeside(string source, string extension) => ((string[])[extension, extension.ToUpperInvariant()])
        .Select(each => Path.ChangeExtension(source, each)).FirstOrDefault(SourceFile.Exists);

    private static bool HasExtension(string name, string[] extensions) =>
        extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    private IEnumerable<MapFile> Unpacked()
    {
        using var archive = Unzipping(() => new ZipArchive(new MemoryStream(Bytes)));
        var entries = Unzipping(() => archive.Entries.Where(entry => !entry.Name.StartsWith('.')).ToList());
        var maps = entries.FindAll(entry => HasExtension(entry.Name, Extensions));
        if (maps.Count == 0)
        {
            throw new InputException(Source, "this is a workbook, or an archive with no shapefile, KML, GeoJSON or grid in it");
        }

        if (entries.Where(entry => HasExtension(entry.Name, [.. Extensions, .. Companions])).Sum(entry => (double)entry.Length)
            > MaxBytes)
        {
            throw new InputException(Source, $"unpacked, it is larger than the limit of {MaxBytes / TextFile.Megabyte} MB");
        }

        foreach (var map in maps)
        {
            yield return new MapFile($"{Source}/{map.FullName}", Content(map), extension => entries
                .Find(entry => entry.FullName.Equals(
                    Path.ChangeExtension(map.FullName, extension), StringComparison.OrdinalIgnoreCase)) is { } beside
                ? Content(beside)
                : null);
        }
    }

    private byte[] Content(ZipArchiveEntry entry) => Unzipping(() =>
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return Crc32.HashToUInt32(bytes) == entry.Crc32
            ? bytes
            : throw new InvalidDataException($"{entry.Name} fails its checksum");
    });

    private T Unzipping<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (
            error is InvalidDataException or IOException or NotSupportedException or ArgumentException or OverflowException)
        {
            throw new InputException(Source, $"the archive is damaged: {error.Message}");
        }
    }
}
