using System.Buffers;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using Parquet;

namespace CollisionRisk.Ais.Sources;

/// <summary>
/// A Parquet table as CSV text, so that both are read by the same rules. Columns that can mean nothing to us are left empty.
/// </summary>
internal sealed class ParquetText : RewrittenText
{
    private const int MaxGroupRows = 5_000_000;

    private readonly string _name;
    private readonly IEnumerator<(CellWriter[] Cells, int Row)> _rows;

    public ParquetText(Stream file, string name, ColumnChoices choices)
    {
        _name = name;
        _rows = Rows(file, choices).GetEnumerator();
    }

    protected override bool WriteNext(ArrayBufferWriter<byte> piece)
    {
        try
        {
            while (piece.WrittenCount < LineBlocks.MaxLineBytes && _rows.MoveNext())
            {
                var (cells, row) = _rows.Current;
                for (var at = 0; at < cells.Length; at++)
                {
                    cells[at](row, piece);
                    piece.Write(at == cells.Length - 1 ? "\n"u8 : ","u8);
                }
            }

            return piece.WrittenCount > 0;
        }

        // Parquet.Net reports a damaged file by whatever exception its decoder happens to meet.
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException(_name, $"the Parquet file is truncated, damaged or of a kind not read ({error.Message})");
        }
    }

    protected override void Dispose(bool disposing)
    {
        _rows.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>A partitioned table keeps some columns in the names of its folders, as in <c>mmsi=271000001/</c>.</summary>
    private List<(string Header, string Value)> FolderColumns(string[] headers)
    {
        var folders = _name.Split('/', '\\').SkipLast(1).Select(folder => folder.Split('=', 2)).Where(pair => pair.Length == 2);
        return [.. folders.Where(pair => !headers.Contains(pair[0], StringComparer.OrdinalIgnoreCase)).DistinctBy(pair => pair[0])
            .Select(pair => (pair[0], pair[1] == "__HIVE_DEFAULT_PARTITION__" ? "" : Uri.UnescapeDataString(pair[1])))];
    }

    private IEnumerable<(CellWriter[] Cells, int Row)> Rows(Stream file, ColumnChoices choices)
    {
        var reader = ParquetReader.CreateAsync(file).GetAwaiter().GetResult();
        var columns = ParquetColumn.AllOf(reader);
        string[] headers = [.. columns.Select(column => column.Header)];
        var folders = FolderColumns(headers);
        choices = Feeds.Complete(choices, headers, _ => []);
        var chosen = new ColumnMap(headers, choices);
        var isUsed = headers.Select((header, at) =>
            ColumnNames.MeaningOf(header) is not null || chosen.Used.Any(column => chosen[column] == at)).ToList();
        yield return ([.. headers.Concat(folders.Select(folder => folder.Header)).Select(ParquetColumn.Constant)], 0);
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            if (group.RowCount > MaxGroupRows)
            {
                throw new InputException(
                    _name, $"a row group has more than the limit of {MaxGroupRows} rows; write it with smaller ones");
            }

            CellWriter[] cells =
            [
                .. columns.Select((column, at) => isUsed[at] ? column.Read(group) : ParquetColumn.Constant("")),
                .. folders.Select(folder => ParquetColumn.Constant(folder.Value)),
            ];
            for (var row = 0; row < group.RowCount; row++)
            {
                yield return (cells, row);
            }
        }
    }
}
