using System.Buffers;
using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Sources;

namespace CollisionRisk.Ais.Tables;

/// <summary>
/// Puts a row with line breaks in a quoted cell on one line, and empty lines after it, so that line numbers hold. A quote that
/// does not soon close at the end of a cell joins nothing, nor does one that would take in a line that is a row by itself.
/// </summary>
internal sealed class JoinedRows(Stream text, TableLayout layout) : RewrittenText
{
    private const int MaxLinesInRow = 20;

    private readonly LineBlocks _blocks = new(text);
    private readonly byte[] _buffer = new byte[LineBlocks.BlockBytes];
    private readonly List<byte[]> _held = [];
    private readonly byte _separator = layout.Separator;
    private readonly RowFields _fields = new(layout);

    private enum Ending
    {
        Closed,
        InQuotes,
        Damaged,
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override bool WriteNext(ArrayBufferWriter<byte> piece)
    {
        var block = _blocks.Read(_buffer);
        if (block.IsEmpty)
        {
            Release(piece);
            return false;
        }

        if (_held.Count == 0 && block[^1] == '\n' && !block.Contains((byte)'"'))
        {
            piece.Write(block);
            return true;
        }

        while (!block.IsEmpty)
        {
            Take(LineBlocks.TakeLine(ref block), piece);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(ReadOnlySpan<byte> line, ArrayBufferWriter<byte> piece)
    {
        if (_held.Count > 0)
        {
            var ending = EndingOf(line, startsInQuotes: true);
            if (ending == Ending.Closed && !(IsRow(line) && IsRow(_held[0])))
            {
                Join(line, piece);
                return;
            }

            if (ending == Ending.InQuotes && _held.Count + 1 < MaxLinesInRow && !IsRow(line))
            {
                _held.Add(line.ToArray());
                return;
            }

            Release(piece);
        }

        if (line.Count((byte)'"') % 2 == 1 && EndingOf(line, startsInQuotes: false) == Ending.InQuotes)
        {
            _held.Add(line.ToArray());
            return;
        }

        piece.Write(line);
        piece.Write("\n"u8);
    }

    /// <summary>It has all the fields, or at least an id, a time and a latitude where they belong.</summary>
    private bool IsRow(ReadOnlySpan<byte> line) =>
        (layout.Columns.Headers.Length > 1 && line.Count(_separator) + 1 >= layout.Columns.Headers.Length)
        || (_fields.Read(line) && Cells.VesselId(_fields.Record.Value(line, Column.Mmsi)) is not null
            && _fields.Record.Value(line, Column.Time).Length >= 9
            && Math.Abs(Cells.Number(_fields.Record.Value(line, Column.Lat))) <= 90);

    private Ending EndingOf(ReadOnlySpan<byte> line, bool startsInQuotes)
    {
        var isInQuotes = startsInQuotes;
        for (var at = 0; at < line.Length; at++)
        {
            if (line[at] != '"')
            {
                continue;
            }

            if (!isInQuotes)
            {
                isInQuotes = line[..at].TrimEnd((byte)' ') is var before && (before.IsEmpty || before[^1] == _separator);
            }
            else if (line[(at + 1)..] is [(byte)'"', ..])
            {
                at++;
            }
            else if (at + 1 < line.Length && line[at + 1] != _separator)
            {
                return Ending.Damaged;
            }
            else
            {
                isInQuotes = false;
            }
        }

        return isInQuotes ? Ending.InQuotes : Ending.Closed;
    }

    private void Join(ReadOnlySpan<byte> last, ArrayBufferWriter<byte> piece)
    {
        _held.ForEach(line => piece.Write<byte>([.. line, (byte)' ']));
        piece.Write(last);
        piece.Write(Enumerable.Repeat((byte)'\n', _held.Count + 1).ToArray());
        _held.Clear();
    }

    private void Release(ArrayBufferWriter<byte> piece)
    {
        _held.ForEach(line => piece.Write<byte>([.. line, (byte)'\n']));
        _held.Clear();
    }
}
