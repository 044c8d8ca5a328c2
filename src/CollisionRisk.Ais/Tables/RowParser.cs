using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>Reads a row of a table of positions.</summary>
internal sealed class RowParser(TableLayout layout, DateOrder dateOrder) : ILineParser
{
    private readonly ColumnMap _columns = layout.Columns;
    private readonly RowFields _fields = new(layout);
    private readonly RecordReader _reader = new(layout.Conventions, dateOrder);
    private readonly int _fieldsNeeded =
        1 + new[] { Column.Mmsi, Column.Time, Column.Date, Column.Lat, Column.Lon }.Max(column => layout.Columns[column]);

    public StampParser Stamps => _reader.Stamps;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Parse(ReadOnlySpan<byte> text, ref ParsedLine line)
    {
        line.Outcome = Outcome.Malformed;
        if (_fields.Read(text) && _fields.Splitter.Count >= _fieldsNeeded)
        {
            _reader.Read(text, _fields.Record, ref line);
        }

        if ((line.Outcome != Outcome.Position || text[0] == '#')
            && Cells.VesselId(_fields.Record.Value(text, Column.Mmsi)) is null)
        {
            line = OtherThanData(text) ?? line;
        }
    }

    /// <summary>Files that were joined end to end repeat their header, and it may not be the same one.</summary>
    private ParsedLine? OtherThanData(ReadOnlySpan<byte> row)
    {
        if (!_fields.Record.Value(row, Column.Time).ContainsAnyInRange((byte)'0', (byte)'9')
            && new ColumnMap(_fields.Splitter.Texts(row), _columns.Choices) is { Missing: [] } header)
        {
            var isSame = header.Headers.Select(Spelling.Key).SequenceEqual(_columns.Headers.Select(Spelling.Key));
            if (isSame || new ColumnMap(header.Headers, ColumnChoices.None).Missing is [])
            {
                return new ParsedLine { Outcome = Outcome.Header, Detail = isSame ? null : header };
            }
        }

        return row[0] == '#' || !_fields.Splitter.HasValueFrom(row, 0) ? new ParsedLine { Outcome = Outcome.Blank } : null;
    }
}
