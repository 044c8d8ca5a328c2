using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Files;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using Encoding = System.Text.Encoding;
using StoredType = Parquet.Meta.Type;

namespace CollisionRisk.Ais.Sources;

/// <summary>Writes one row's value of a column as a cell of CSV.</summary>
internal delegate void CellWriter(int row, ArrayBufferWriter<byte> text);

/// <summary>
/// One column of a Parquet table. Parquet.Net decodes times, decimals and small integers only in some encodings, so columns that
/// are stored as integers are read as that, and converted here.
/// </summary>
/// <param name="declared">The type that the file gives it.</param>
internal sealed class ParquetColumn(DataField field, SchemaElement declared)
{
    /// <summary>A struct's fields are headed by their paths, as in <c>position.lat</c>.</summary>
    public string Header => string.Join('.', @field.Path.ToList());

    public static List<ParquetColumn> AllOf(ParquetReader reader)
    {
        var declared = new Dictionary<SchemaElement, SchemaElement>(ReferenceEqualityComparer.Instance);
        foreach (var element in reader.Metadata!.Schema.Where(each => each.Type is StoredType.INT32 or StoredType.INT64))
        {
            declared[element] = new SchemaElement
            {
                LogicalType = element.LogicalType,
                ConvertedType = element.ConvertedType,
                Scale = element.Scale,
            };
            (element.LogicalType, element.ConvertedType) = (null, null);
        }

        return [.. reader.Schema.DataFields.Select(each =>
            new ParquetColumn(each, declared.GetValueOrDefault(each.SchemaElement!) ?? each.SchemaElement!))];
    }

    public static CellWriter Constant(string value)
    {
        var cell = Encoding.UTF8.GetBytes(Workbook.ToCsvLine([value]));
        return (_, text) => text.Write(cell);
    }

    public CellWriter Read(ParquetRowGroupReader group)
    {
        var type = field.MaxRepetitionLevel > 0 ? null : field.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
        {
            return Values<ReadOnlyMemory<char>>(group, (value, text) => WriteText(value.ToString(), text));
        }

        if (type == typeof(byte[]) || type == typeof(ReadOnlyMemory<byte>))
        {
            return Values<ReadOnlyMemory<byte>>(group, (value, text) => WriteText(TextOf(value.Span), text));
        }

        var integers = IntegerWriter();
        return System.Type.GetTypeCode(type) switch
        {
            TypeCode.Double => Values<double>(group, (value, text) => Write(value, text)),
            TypeCode.Single => Values<float>(group, (value, text) => Write(value, text)),
            TypeCode.Decimal => Values<decimal>(group, (value, text) => Write(value, text)),
            TypeCode.Int64 => Values(group, integers),
            TypeCode.Int32 => Values<int>(group, (value, text) => integers(IsUnsigned ? (uint)value : value, text)),
            TypeCode.DateTime => Values<DateTime>(group, (value, text) => Write(value, text, "yyyy-MM-dd'T'HH:mm:ss.fff'Z'")),
            _ => Constant(""),
        };
    }

    private bool IsUnsigned =>
        declared.ConvertedType == ConvertedType.UINT_32 || declared.LogicalType?.INTEGER?.IsSigned == false;

    private static void Write<T>(T value, ArrayBufferWriter<byte> text, string? format = null)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(text.GetSpan(64), out var length, format, CultureInfo.InvariantCulture);
        text.Advance(length);
    }

    private static void WriteText(string value, ArrayBufferWriter<byte> text) =>
        text.Write(Encoding.UTF8.GetBytes(value.AsSpan().ContainsAny(",\"\r\n") ? Workbook.ToCsvLine([value]) : value));

    /// <summary>A time beyond the calendar is left a number, for its row to be booked as a bad time.</summary>
    private static void WriteTime(double unixMs, ArrayBufferWriter<byte> text, string format)
    {
        if (Math.Abs(unixMs) < 1e13)
        {
            Write(DateTime.UnixEpoch.AddTicks((long)unixMs * TimeSpan.TicksPerMillisecond), text, format);
        }
        else
        {
            Write(-1, text);
        }
    }

    /// <summary>GeoParquet holds a point as well-known binary, perhaps with a height. Other bytes are unmarked text.</summary>
    private static string TextOf(ReadOnlySpan<byte> blob) =>
        blob is [1, 1, 0, 0, 0, ..] or [1, 0xE9, 3, 0, 0, ..] && blob.Length >= 21
        ? FormattableString.Invariant(
            $"POINT ({BinaryPrimitives.ReadDoubleLittleEndian(blob[5..])} {BinaryPrimitives.ReadDoubleLittleEndian(blob[13..])})")
        : Cells.Text(blob);

    private Action<long, ArrayBufferWriter<byte>> IntegerWriter()
    {
        var (logical, converted) = (declared.LogicalType, declared.ConvertedType);
        var unit = logical?.TIMESTAMP?.Unit ?? logical?.TIME?.Unit;
        var perMs = unit?.NANOS is not null ? 1_000_000
            : unit?.MICROS is not null || converted is ConvertedType.TIMESTAMP_MICROS or ConvertedType.TIME_MICROS ? 1000
            : 1;
        if (logical?.TIMESTAMP is not null || converted is ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIMESTAMP_MICROS)
        {
            var format = logical?.TIMESTAMP?.IsAdjustedToUTC ?? true
                ? "yyyy-MM-dd'T'HH:mm:ss.fff'Z'"
                : "yyyy-MM-dd'T'HH:mm:ss.fff";
            return (value, text) => WriteTime(value / perMs, text, format);
        }

        if (logical?.TIME is not null || converted is ConvertedType.TIME_MILLIS or ConvertedType.TIME_MICROS)
        {
            return (value, text) => WriteTime(value / perMs, text, "HH:mm:ss.fff");
        }

        if (logical?.DATE is not null || converted == ConvertedType.DATE)
        {
            return (value, text) => WriteTime(value * 86_400_000.0, text, "yyyy-MM-dd");
        }

        var decimals = logical?.DECIMAL?.Scale ?? (converted == ConvertedType.DECIMAL ? declared.Scale : 0) ?? 0;
        var divisor = (decimal)Math.Pow(10, decimals);
        return decimals == 0 ? (value, text) => Write(value, text) : (value, text) => Write(value / divisor, text);
    }

    /// <summary>The rows must be asked for in order.</summary>
    private CellWriter Values<T>(ParquetRowGroupReader group, Action<T, ArrayBufferWriter<byte>> write)
        where T : struct
    {
        var values = new T[group.RowCount];
        var levels = field.MaxDefinitionLevel > 0 ? new int[group.RowCount] : null;
        group.ReadRawAsync<T>(field, values, levels is null ? (Memory<int>?)null : levels, null).AsTask().GetAwaiter()
            .GetResult();
        var next = 0;
        return (row, text) =>
        {
            if (levels is null || levels[row] == field.MaxDefinitionLevel)
            {
                write(values[next++], text);
            }
        };
    }
}
