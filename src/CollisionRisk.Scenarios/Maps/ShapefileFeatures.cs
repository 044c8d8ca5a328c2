using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;

namespace CollisionRisk.Scenarios.Maps;

/// <summary>Reads a .shp file, with the attributes of its .dbf and the coordinate system of its .prj where it has them.</summary>
internal static class ShapefileFeatures
{
    private const int FileHeaderBytes = 100;
    private const int RecordHeaderBytes = 8;

    public static IEnumerable<MapFeature> Read(MapFile file)
    {
        var (system, count) = (file.StatedSystem(), CountRecords(file));
        var options = new ShapefileReaderOptions
        {
            Factory = MapFeature.Factory,
            GeometryBuilderMode = GeometryBuilderMode.FixInvalidShapes,
        };
        using var shapes = Guarded(file, "its header", () => Shp.OpenRead(new MemoryStream(file.Bytes), options));
        using var table = file.Beside(".dbf") is { } bytes
            ? Guarded(file, "its .dbf file", () => new DbfReader(new MemoryStream(bytes), Encoding.Latin1))
            : null;
        if (table is not null && table.RecordCount != count)
        {
            throw new InputException(file.Source, $"it has {count} shapes, and its .dbf file has {table.RecordCount} rows");
        }

        var stated = StatedEncoding(file);
        for (var number = 1; number <= count; number++)
        {
            var feature = Guarded(file, $"feature {number}", () =>
            {
                var isDeleted = false;
                table?.Read(out isDeleted);
                return shapes.Read() && !isDeleted && shapes.Geometry is { IsEmpty: false } shape
                    ? new MapFeature(file.Source, number, shape, [.. table?.Fields.Select(field =>
                        (Decoded(field.Name, stated), Decoded(field.Value, stated))) ?? []])
                    : null;
            });
            if (feature is not null)
            {
                yield return system.InDegrees(feature);
            }
        }
    }

    // The library trusts the sizes in a file: it stops in silence at a cut, and reserves whatever a damaged count asks for.
    private static int CountRecords(MapFile file)
    {
        var bytes = file.Bytes.AsSpan();
        var isSound = bytes.Length >= FileHeaderBytes && 2L * BinaryPrimitives.ReadInt32BigEndian(bytes[24..]) is var stated
            && stated >= FileHeaderBytes && stated <= bytes.Length;
        var rest = isSound ? bytes[FileHeaderBytes..(2 * BinaryPrimitives.ReadInt32BigEndian(bytes[24..]))] : [];
        var count = 0;
        for (; isSound && !rest.IsEmpty; count++)
        {
            var length = rest.Length >= RecordHeaderBytes ? 2L * BinaryPrimitives.ReadInt32BigEndian(rest[4..]) : 0;
            isSound = length >= 4 && length <= rest.Length - RecordHeaderBytes
                && HoldsItsPoints(rest.Slice(RecordHeaderBytes, (int)length));
            rest = isSound ? rest[(RecordHeaderBytes + (int)length)..] : [];
        }

        MapFile.RefuseIfTooMany(count, file.Source);
        return isSound ? count : throw new InputException(file.Source, "the shapefile is cut short or damaged");
    }

    // After its type and bounding box, a record counts its points, or its parts and points and then lists each part's start.
    private static bool HoldsItsPoints(ReadOnlySpan<byte> record)
    {
        const int CountsAt = 36, PointBytes = 16, Line = 3, Polygon = 5, Points = 8;
        var counts = (record[0] % 10) switch { Points => 1, Line or Polygon => 2, _ => 0 };
        if (counts > 0 && record.Length < CountsAt + (4 * counts))
        {
            return false;
        }

        var numbers = counts == 2 ? 2L + BinaryPrimitives.ReadUInt32LittleEndian(record[CountsAt..]) : counts;
        for (var i = 0; i < numbers; i++)
        {
            if (CountsAt + (4 * numbers) > record.Length
                || BinaryPrimitives.ReadUInt32LittleEndian(record[(CountsAt + (4 * i))..]) > record.Length / PointBytes)
            {
                return false;
            }
        }

        return true;
    }

    private static Encoding? StatedEncoding(MapFile file) =>
        Encoding.ASCII.GetString(file.Beside(".cpg") ?? []).Trim() is { Length: > 0 } name
            ? int.TryParse(name.Split(' ')[^1], CultureInfo.InvariantCulture, out var page) && page is > 0 and < 65_536
                ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name)
            : null;

    // Latin-1 gave each byte as it stood, so that UTF-8 can be told from a code page here.
    private static string Decoded(object? value, Encoding? stated)
    {
        var bytes = Encoding.Latin1.GetBytes(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
        return (stated ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : TextFile.Legacy)).GetString(bytes);
    }

    private static T Guarded<T>(MapFile file, string what, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library answers damage with exceptions of many kinds.
            throw new InputException(file.Source, $"{what} cannot be read: {error.Message}");
        }
    }
}
