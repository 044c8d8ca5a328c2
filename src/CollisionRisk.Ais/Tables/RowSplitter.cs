using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CollisionRisk.Ais.Tables;

/// <summary>
/// Finds the fields of one line. Unlike a general CSV reader, it never lets a quote run past the line's end, so a damaged row
/// cannot swallow its neighbours, and any block of lines can be read on any thread.
/// </summary>
/// <param name="expectedFields">The header's, where rows are known to have them all.</param>
internal sealed class RowSplitter(byte separator, int expectedFields = 0)
{
    private const int MaxFields = 1024;

    // Field i lies between _bounds[i] and _bounds[i + 1], which are the places of separators.
    private readonly int[] _bounds = new int[MaxFields + Vector128<byte>.Count + 2];

    public int Count { get; private set; }

    public void Split(ReadOnlySpan<byte> row)
    {
        var hasQuote = row.Contains((byte)'"');
        Split(row, hasQuote, strayAt: -1);
        if (hasQuote && Count < expectedFields && row.Count(separator) + 1 >= expectedFields)
        {
            SplitAroundStrayQuote(row);
        }
    }

    /// <summary>A quote that starts a name seems to be closed by any later one, and the fields between them go missing.</summary>
    private void SplitAroundStrayQuote(ReadOnlySpan<byte> row)
    {
        const int MostTried = 64;
        for (int at = 0, tried = 0; at < row.Length && tried < MostTried; at++)
        {
            if (row[at] == '"')
            {
                tried++;
                Split(row, hasQuote: true, strayAt: at);
                if (Count == expectedFields)
                {
                    return;
                }
            }
        }

        Split(row, hasQuote: true, strayAt: -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(ReadOnlySpan<byte> row, bool hasQuote, int strayAt)
    {
        var (bounds, separators) = (_bounds, Vector128.Create(separator));
        var (count, at) = (0, 0);
        bounds[0] = -1;
        for (; !hasQuote && at + Vector128<byte>.Count <= row.Length && count < MaxFields; at += Vector128<byte>.Count)
        {
            var found = Vector128.Equals(Vector128.Create(row[at..]), separators).ExtractMostSignificantBits();
            for (; found != 0; found &= found - 1)
            {
                bounds[++count] = at + BitOperations.TrailingZeroCount(found);
            }
        }

        for (; at < row.Length && count < MaxFields; at++)
        {
            if (row[at] == separator)
            {
                bounds[++count] = at;
            }
            else if (row[at] == '"' && at != strayAt && !row[(bounds[count] + 1)..at].ContainsAnyExcept((byte)' '))
            {
                at = ClosingQuote(row, at);
            }
        }

        bounds[++count] = row.Length;
        Count = count;
    }

    /// <summary>Without its quotes and padding. A field that the row lacks, or field -1, is empty.</summary>
    public ReadOnlySpan<byte> Field(ReadOnlySpan<byte> row, int index)
    {
        var (start, length) = PlaceOf(row, index);
        return row.Slice(start, length);
    }

    /// <inheritdoc cref="Field"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Start, int Length) PlaceOf(ReadOnlySpan<byte> row, int index)
    {
        if ((uint)index >= (uint)Count)
        {
            return default;
        }

        // As signed bytes, spaces, quotes and all that is not ASCII lie below the apostrophe.
        var (start, end) = (_bounds[index] + 1, _bounds[index + 1]);
        if (start == end || ((sbyte)row[start] > '\'' && (sbyte)row[end - 1] > '\''))
        {
            return (start, end - start);
        }

        var field = Unwrap(row[start..end]);
        row.Overlaps(field, out start);
        return (start, field.Length);
    }

    /// <summary>Whether any field from this one on holds something.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasValueFrom(ReadOnlySpan<byte> row, int index)
    {
        while (index < Count && Field(row, index).IsEmpty)
        {
            index++;
        }

        return index < Count;
    }

    public string[] Texts(ReadOnlySpan<byte> row)
    {
        Split(row);
        var texts = new string[Count];
        for (var index = 0; index < Count; index++)
        {
            texts[index] = Cells.Text(Field(row, index));
        }

        return texts;
    }

    /// <summary>Spreadsheets also keep long numbers as text by writing <c>="123"</c> or <c>'123</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadOnlySpan<byte> Unwrap(ReadOnlySpan<byte> field)
    {
        field = Unpad(field);
        return field switch
        {
            [(byte)'"', .. var quoted, (byte)'"'] => Unpad(quoted),
            [(byte)'=', (byte)'"', .. var quoted, (byte)'"'] => quoted,
            [(byte)'\'', >= (byte)'0' and <= (byte)'9', ..] => field[1..],
            _ => field,
        };
    }

    /// <summary>A no-break space is C2 A0 in UTF-8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> Unpad(ReadOnlySpan<byte> field)
    {
        while (field is [<= (byte)' ', ..] or [0xC2, 0xA0, ..])
        {
            field = field[(field[0] == 0xC2 ? 2 : 1)..];
        }

        while (field is [.., <= (byte)' '] or [.., 0xC2, 0xA0])
        {
            field = field[..^(field[^1] == 0xA0 ? 2 : 1)];
        }

        return field;
    }

    /// <summary>A quote that is never closed is taken as an ordinary character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ClosingQuote(ReadOnlySpan<byte> row, int open)
    {
        for (var at = open + 1; at < row.Length; at++)
        {
            if (row[at] == '"' && (++at == row.Length || row[at] != '"'))
            {
                return at - 1;
            }
        }

        return open;
    }
}
