using CollisionRisk.Domain;
using Parquet;
using Parquet.Schema;

namespace CollisionRisk.Ais.Store;

/// <summary>Reads one of a store's Parquet tables, a column of a row group at a time.</summary>
internal sealed class StoreTable : IDisposable
{
    private readonly string _path;
    private readonly Stream _file;
    private readonly ParquetReader _reader;

    public StoreTable(string path, long expectedRows, StoreChecksums checksums)
    {
        _path = path;
        _file = Guarded(() => checksums.Open(path));
        try
        {
            _reader = Guarded(() => ParquetReader.CreateAsync(_file).GetAwaiter().GetResult());
            if (_reader.Metadata!.NumRows != expectedRows)
            {
                throw Damaged($"it has {_reader.Metadata.NumRows} rows, and {StoreManifest.FileName} says {expectedRows}");
            }
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    public int Groups => _reader.RowGroupCount;

    public int RowsIn(int group) => (int)_reader.RowGroups[group].RowCount;

    /// <summary>Reads a column that cannot be null into the array, which is replaced if it is too short.</summary>
    public void Read<T>(int group, string column, ref T[] values)
        where T : struct
    {
        var into = values = Grown(values, RowsIn(group));
        Read(group, column, (reader, field) => reader.ReadAsync<T>(field, into.AsMemory(0, RowsIn(group))).AsTask());
    }

    /// <summary>Reads the values that are present, and for each row 1 if it has one.</summary>
    public void Read(int group, string column, ref double[] values, ref int[] levels)
    {
        var rows = RowsIn(group);
        var (intoValues, intoLevels) = (values = Grown(values, rows), levels = Grown(levels, rows));
        Read(group, column, (reader, field) =>
            reader.ReadRawAsync(field, intoValues.AsMemory(0, rows), intoLevels.AsMemory(0, rows), null, default).AsTask());
    }

    public T?[] Read<T>(int group, string column)
        where T : struct
    {
        var values = new T?[RowsIn(group)];
        Read(group, column, (reader, field) => reader.ReadAsync<T>(field, values.AsMemory()).AsTask());
        return values;
    }

    /// <summary>Reads a column that older stores lack.</summary>
    public double?[] ReadIfPresent(int group, string column) =>
        Array.Exists(_reader.Schema.DataFields, field => field.Name == column)
            ? Read<double>(group, column)
            : new double?[RowsIn(group)];

    public string?[] ReadText(int group, string column)
    {
        var values = new string?[RowsIn(group)];
        Read(group, column, (reader, field) => reader.ReadAsync(field, values.AsMemory()).AsTask());
        return values;
    }

    public InputException Damaged(string cause) => StoreChecksums.Damaged(_path, cause);

    public void Dispose() => _file.Dispose();

    private static T[] Grown<T>(T[] values, int length) => values.Length < length ? new T[length * 9 / 8] : values;

    private void Read(int group, string column, Func<ParquetRowGroupReader, DataField, Task> read) => Guarded(() =>
    {
        using var reader = _reader.OpenRowGroupReader(group);
        var field = Array.Find(_reader.Schema.DataFields, field => field.Name == column);
        read(reader, field ?? throw Damaged($"it has no column {column}")).GetAwaiter().GetResult();
        return true;
    });

    // Parquet.Net reports a damaged file by whatever exception its decoder happens to meet.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw Damaged(error.Message);
        }
    }
}
