namespace CollisionRisk.Ais.Tables;

/// <summary>Finds the values that we use in one row of a table.</summary>
internal sealed class RowFields
{
    private readonly ColumnMap _columns;
    private readonly Column[] _used;
    private readonly int[] _fields;

    public RowFields(TableLayout layout)
    {
        (_columns, _used) = (layout.Columns, layout.Columns.Used);
        _fields = Array.ConvertAll(_used, column => _columns[column]);
        Splitter = new RowSplitter(layout.Separator, layout.IsRagged ? 0 : _columns.Headers.Length);
        Record.IsMmsi = _columns.HeaderSays(Column.Mmsi, "mmsi");
        Record.IsUtc = _columns.HeaderSays(Column.Time, "utc") || _columns.HeaderSays(Column.Time, "gmt")
            || _columns.UnitOf(Column.Time) is not null;
        Array.ForEach(_used, column => Record.SetUnit(column, _columns.UnitOf(column)));
    }

    public RowSplitter Splitter { get; }

    public Record Record { get; } = new();

    /// <returns>False for a row with more values than headers, where nothing says which column a value belongs to.</returns>
    public bool Read(ReadOnlySpan<byte> row)
    {
        Splitter.Split(row);
        for (var index = 0; index < _used.Length; index++)
        {
            var (start, length) = Splitter.PlaceOf(row, _fields[index]);
            Record.Place(_used[index], start, length);
        }

        return !Splitter.HasValueFrom(row, _columns.Headers.Length);
    }
}
