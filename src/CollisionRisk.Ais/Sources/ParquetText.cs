using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using Parquet;
using Parquet.Schema;

namespace CollisionRisk.Ais.Sources;

/// <summary>
/// A Parquet table as CSV text, so that both are read by the same rules. Columns that mean nothing to us are left empty.
/// </summary>
internal sealed class ParquetText : ReadOnlyStream
{
    private const int MaxGroupRows = 5_000_000;

    private readonly string _name;
    private readonly IEnumerator<bool> _rows;
    private readonly ArrayBufferWriter<byte> _text = new();
    private int _served;

    public ParquetText(Stream file, string name, ColumnChoices choices)
    {
        _name = name;
        _rows = WriteRows(file, choices).GetEnumerator();
    }

    public override int Read(Span<byte> buffer)
    {
        if (_served == _text.WrittenCount)
        {
            _text.ResetWrittenCount();
            _served = 0;
            try
            {
                while (_text.WrittenCount < buffer.Length && _rows.MoveNext())
                {
                }
            }

            // Parquet.Net reports a damaged file by whatever exception its decoder happens to meet.
            catch (Exception error) when (error is not (InputException or OutOfMemoryException))
            {
                throw new InputException(
                    _name, $"the Parquet file is truncated, damaged or of a kind not read ({error.Message})");
            }
        }

        var count = Math.Min(buffer.Length, _text.WrittenCount - _served);
        _text.WrittenSpan.Slice(_served, count).CopyTo(buffer);
        _served += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _rows.Dispose();
        base.Dispose(disposing);
    }

    private IEnumerable<bool> WriteRows(Stream file, ColumnChoices choices)
    {
        var reader = ParquetReader.CreateAsync(file).GetAwaiter().GetResult();
        var fields = reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray();
        var columns = new ColumnMap([.. fields.Select(field => field.Name)], choices);
        var used = Enum.GetValues<Column>().Select(column => columns[column]).ToHashSet();
        WriteRow([.. fields.Select(field => (Action<int>)(_ => WriteText(field.Name)))], 0);
        yield return true;
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            if (group.RowCount > MaxGroupRows)
            {
                throw new InputException(
                    _name, $"a row group has more than the limit of {MaxGroupRows} rows; write it with smaller ones");
            }

            var cells = fields.Select((field, at) => used.Contains(at) ? CellWriter(group, field) : _ => { }).ToArray();
            for (var row = 0; row < group.RowCount; row++)
            {
                WriteRow(cells, row);
                yield return true;
            }
        }
    }

    private void WriteRow(Action<int>[] cells, int row)
    {
        for (var at = 0; at < cells.Length; at++)
        {
            cells[at](row);
            _text.Write(at == cells.Length - 1 ? "\n"u8 : ","u8);
        }
    }

    private Action<int> CellWriter(ParquetRowGroupReader group, DataField field)
    {
        var type = field.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
        {
            var texts = new string?[group.RowCount];
            group.ReadAsync(field, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => WriteText(texts[row]);
        }

        if (type == typeof(byte[]) || type == typeof(ReadOnlyMemory<byte>))
        {
            var blobs = new byte[]?[group.RowCount];
            group.ReadAsync(field, blobs.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => WriteBlob(blobs[row]);
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double => Values<double>(group, field),
            TypeCode.Single => Values<float>(group, field),
            TypeCode.Decimal => Values<decimal>(group, field),
            TypeCode.Int64 => Values<long>(group, field),
            TypeCode.UInt64 => Values<ulong>(group, field),
            TypeCode.Int32 => Values<int>(group, field),
            TypeCode.UInt32 => Values<uint>(group, field),
            TypeCode.Int16 => Values<short>(group, field),
            TypeCode.UInt16 => Values<ushort>(group, field),
            TypeCode.SByte => Values<sbyte>(group, field),
            TypeCode.Byte => Values<byte>(group, field),
            TypeCode.DateTime => Values<DateTime>(group, field, TimeFormat(field)),
            _ => _ => { }
            ,
        };
    }

    private static string TimeFormat(DataField field) =>
        field is DateTimeDataField { DateTimeFormat: DateTimeFormat.Date } ? "yyyy-MM-dd"
        : (field.SchemaElement?.LogicalType?.TIMESTAMP?.IsAdjustedToUTC ?? true) ? "yyyy-MM-dd'T'HH:mm:ss.fff'Z'"
        : "yyyy-MM-dd'T'HH:mm:ss.fff";

    private Action<int> Values<T>(ParquetRowGroupReader group, DataField field, string? format = null)
        where T : struct, IUtf8SpanFormattable
    {
        void Write(T value)
        {
            value.TryFormat(_text.GetSpan(64), out var length, format, CultureInfo.InvariantCulture);
            _text.Advance(length);
        }

        if (!field.IsNullable)
        {
            var all = new T[group.RowCount];
            group.ReadAsync<T>(field, all.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => Write(all[row]);
        }

        var values = new T?[group.RowCount];
        group.ReadAsync<T>(field, values.AsMemory()).AsTask().GetAwaiter().GetResult();
        return row =>
        {
            if (values[row] is { } value)
            {
                Write(value);
            }
        };
    }

    /// <summary>GeoParquet holds a point as well-known binary. Other bytes are text that was not marked as such.</summary>
    private void WriteBlob(ReadOnlySpan<byte> blob) => WriteText(blob is [1, 1, 0, 0, 0, ..] && blob.Length == 21
        ? FormattableString.Invariant(
            $"POINT ({BinaryPrimitives.ReadDoubleLittleEndian(blob[5..])} {BinaryPrimitives.ReadDoubleLittleEndian(blob[13..])})")
        : Cells.Text(blob));

    private void WriteText(string? text) => Encoding.UTF8.GetBytes(
        text.AsSpan().ContainsAny(",\"\r\n")
            ? $"\"{text!.Replace("\"", "\"\"", StringComparison.Ordinal).ReplaceLineEndings(" ")}\""
            : text,
        _text);
}
