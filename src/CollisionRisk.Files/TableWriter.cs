using Parquet;
using Parquet.Schema;

namespace CollisionRisk.Files;

internal enum TableFormat
{
    /// <summary>Parquet, and CSV too where the table is small.</summary>
    Auto,
    Parquet,
    Csv,

    /// <summary>Drafted as Parquet, and gathered into one workbook at the end.</summary>
    Xlsx,
}

/// <summary>
/// Writes a table of any length in row groups, so that memory stays flat. It is whole only after <see cref="Finish"/>.
/// </summary>
internal sealed class TableWriter<TRow>(TableSchema<TRow> schema, TableFormat format, Func<string, Stream> createFile)
    : IDisposable
{
    /// <summary>The rows in a Parquet row group. A table that fits in one counts as small.</summary>
    public const int GroupRows = 32_768;

    private readonly DataField[] _fields = [.. schema.Columns.Select(column => column.CreateField())];
    private readonly List<TRow> _rows = [];
    private Stream? _parquetFile;
    private ParquetWriter? _parquet;
    private StreamWriter? _csv;

    public void Add(TRow row)
    {
        if (_rows.Count == GroupRows)
        {
            Flush(withCsv: format == TableFormat.Csv);
        }

        _rows.Add(row);
    }

    public void Finish()
    {
        Flush(withCsv: format == TableFormat.Csv || (format == TableFormat.Auto && _parquet is null));
        _parquet?.DisposeAsync().AsTask().GetAwaiter().GetResult();
        Dispose();
    }

    public void Dispose()
    {
        _parquetFile?.Dispose();
        _csv?.Dispose();
    }

    private void Flush(bool withCsv)
    {
        if (withCsv)
        {
            WriteCsv();
        }

        if (format != TableFormat.Csv)
        {
            WriteParquetAsync().GetAwaiter().GetResult();
        }

        _rows.Clear();
    }

    private void WriteCsv()
    {
        if (_csv is null)
        {
            _csv = new StreamWriter(createFile(schema.Name + ".csv")) { NewLine = "\n" };
            _csv.WriteLine(string.Join(',', _fields.Select(field => CsvText.Cell(field.Name))));
        }

        foreach (var row in _rows)
        {
            _csv.WriteLine(string.Join(',', schema.Columns.Select(column => column.CsvText(row))));
        }
    }

    private async Task WriteParquetAsync()
    {
        _parquetFile ??= createFile(schema.Name + ".parquet");
        _parquet ??= await ParquetWriter.CreateAsync(new ParquetSchema(_fields), _parquetFile).ConfigureAwait(false);
        if (_rows.Count > 0)
        {
            using var group = _parquet.CreateRowGroup();
            foreach (var (column, field) in schema.Columns.Zip(_fields))
            {
                await column.WriteParquet(group, field, _rows).ConfigureAwait(false);
            }
        }
    }
}
