using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CollisionRisk.Ais.Sources;
using CollisionRisk.Ais.Tables;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>
/// Gives each record of a JSON document as a line. A record is an item of a list, at any depth, that has an id or a position. One
/// with no id of its own, as in a vessel's list of positions, is given with the rest of the object that has it. Only brackets and
/// keys are looked at, so a document of any length takes little memory, and a damaged record is left for the line parser to book.
/// </summary>
internal sealed class JsonRecords(Stream text, ColumnChoices choices) : RewrittenText
{
    private const int MaxDepth = 32;
    private const int MaxWaitingBytes = 64 << 20;

    private readonly byte[] _buffer = new byte[LineBlocks.BlockBytes];
    private readonly JsonKeys _keys = new(choices);
    private readonly List<byte> _text = [];
    private readonly List<Frame> _open = [];
    private readonly List<Item> _waiting = [];
    private int _waitingBytes;
    private int _tooDeep;
    private int _stringStart;
    private bool _isInString;
    private bool _isEscaped;

    /// <summary>Of an item past the limit of a line, only enough is kept to show that it is.</summary>
    private bool IsFull => _text.Count - _open[^1].ItemStart > LineBlocks.MaxLineBytes;

    public static bool AreOnePerLine(List<byte[]> lines) =>
        lines.Count(line => line.AsSpan().TrimEnd(",]"u8).EndsWith("}"u8) && line.AsSpan().IndexOf("\":"u8) > 0) * 2
            > lines.Count(line => line.Length > 1);

    /// <param name="lines">The file's first lines.</param>
    public static bool IsDocument(List<byte[]> lines)
    {
        var content = lines.FindAll(line => line is [not ((byte)'#' or (byte)'/' or (byte)'`'), ..]);
        return content.SelectMany(line => line).Where(sign => sign > ' ').SkipWhile(sign => sign == '[').Take(2)
                .SequenceEqual("{\""u8.ToArray())
            && (!AreOnePerLine(content) || content.Count == 1 || OpensAList(content[0]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override bool WriteNext(ArrayBufferWriter<byte> piece)
    {
        var count = text.Read(_buffer);
        for (var rest = _buffer.AsSpan(0, count); !rest.IsEmpty;)
        {
            rest = rest[(_isInString ? TakeString(rest) : TakeOther(rest, piece))..];
        }

        if (count == 0)
        {
            // What was cut off is given as it is, to be booked.
            Release(0, [], piece);
            piece.Write(_open.Count == 0 ? [] : CollectionsMarshal.AsSpan(_text)[_open[^1].ItemStart..]);
        }

        return count > 0;
    }

    private static bool OpensAList(ReadOnlySpan<byte> line) =>
        line is [(byte)'{', .., (byte)'['] or [(byte)'{'] || (line.EndsWith("},"u8) && line.IndexOf(":[{"u8) > 0 && line[0] == '{'
            && line.Count((byte)'{') > line.Count((byte)'}'));

    private int TakeString(ReadOnlySpan<byte> rest)
    {
        var length = _isEscaped ? 0 : rest.IndexOfAny("\"\\\n"u8) is >= 0 and var end ? end : rest.Length - 1;

        // No string spans lines, so a lost quote spoils only its own.
        _isInString = rest[length] != '\n' && (_isEscaped || rest[length] != '"');
        _isEscaped = !_isEscaped && rest[length] == '\\';
        Append(rest[..(rest[length] == '\n' ? length : length + 1)]);
        return length + 1;
    }

    private int TakeOther(ReadOnlySpan<byte> rest, ArrayBufferWriter<byte> piece)
    {
        var sign = rest[0];
        var isNeedless = sign <= ' ' || (sign == ',' && _text is [.., (byte)'[' or (byte)'{' or (byte)',']);
        if (sign is (byte)'{' or (byte)'[')
        {
            if (sign == '{' && _open is [.., { IsArray: false }] && _text is not [.., (byte)':'] && !IsFull)
            {
                AbandonItem(piece);
            }

            Open(isArray: sign == '[');
        }
        else if (sign == '"')
        {
            (_isInString, _stringStart) = (true, _text.Count);
        }
        else if (sign == ':' && _open.Count > 0 && _stringStart < _text.Count)
        {
            var frame = _open[^1];
            (frame.KeyStart, frame.KeyEnd) = (_stringStart, _text.Count);
            frame.Holds |= _keys.RoleOf(CollectionsMarshal.AsSpan(_text)[_stringStart..].Trim((byte)'"'));
        }

        Append(isNeedless ? [] : rest[..1]);
        if (sign is (byte)'}' or (byte)']' && _open.Count > 0)
        {
            Close(piece);
        }

        return 1;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        if (_open.Count > 0 && !IsFull)
        {
            _text.AddRange(bytes);
        }
    }

    private ReadOnlySpan<byte> LastKey(Frame frame) =>
        frame.KeyEnd <= _text.Count ? CollectionsMarshal.AsSpan(_text)[frame.KeyStart..frame.KeyEnd] : [];

    private void Open(bool isArray)
    {
        if (_open.Count == MaxDepth)
        {
            _tooDeep++;
            return;
        }

        // Some feeds list their vessels under their MMSIs.
        var parent = _open.Count == 0 ? null : _open[^1];
        var isItem = !isArray && (parent is null || parent.IsArray || JsonKeys.IsAnId(LastKey(parent)));
        _open.Add(new Frame(isArray, isItem, isItem ? _text.Count : parent?.ItemStart ?? 0, _waiting.Count));
    }

    /// <summary>An object with no key shows that the item before it was never closed. That must not swallow the rest.</summary>
    private void AbandonItem(ArrayBufferWriter<byte> piece)
    {
        var item = _open.FindLastIndex(open => open.IsItem);
        var start = _open[item].ItemStart;
        piece.Write(CollectionsMarshal.AsSpan(_text)[start..]);
        piece.Write("\n"u8);
        Release(Math.Min(_open[item].FirstWaiting, _waiting.Count), [], piece);
        _open.RemoveRange(item, _open.Count - item);
        _open.ForEach(open => open.HasGiven = true);
        CollectionsMarshal.SetCount(_text, start);
        _tooDeep = 0;
    }

    private void Close(ArrayBufferWriter<byte> piece)
    {
        if (_tooDeep > 0)
        {
            _tooDeep--;
            return;
        }

        var frame = _open[^1];
        _open.RemoveAt(_open.Count - 1);
        var owner = _open.FindLast(open => open.IsItem);
        if (frame.IsItem && Give(frame, owner, piece))
        {
            var start = _open is [.., { IsArray: false } map] ? Math.Min(map.KeyStart, frame.ItemStart) : frame.ItemStart;
            CollectionsMarshal.SetCount(_text, Math.Min(start, _text.Count));
            _open.ForEach(open => open.HasGiven = true);
        }
        else if (_open.Count > 0)
        {
            _open[^1].Holds |= frame.Holds & ~(JsonKeys.Role.Pair | JsonKeys.Role.AnyId);
            CollectionsMarshal.SetCount(_text, Math.Min(_text.Count, _open[^1].ItemStart + LineBlocks.MaxLineBytes + 1));
        }
        else
        {
            _text.Clear();
        }
    }

    /// <returns>Whether the item is done with, and no mere part of the one around it.</returns>
    private bool Give(Frame item, Frame? owner, ArrayBufferWriter<byte> piece)
    {
        var json = CollectionsMarshal.AsSpan(_text)[item.ItemStart..];
        var hasPlace = item.Holds.HasFlag(JsonKeys.Role.Place) && !item.Holds.HasFlag(JsonKeys.Role.Pair);
        var hasId = item.Holds.HasFlag(JsonKeys.Role.Mmsi)
            || (item.Holds.HasFlag(JsonKeys.Role.AnyId) && (hasPlace || item.HasGiven)
                && owner?.Holds.HasFlag(JsonKeys.Role.Mmsi) != true);
        if (owner is not null && !hasId)
        {
            if (hasPlace)
            {
                Hold(json, item.Holds.HasFlag(JsonKeys.Role.Time), piece);
            }

            return hasPlace;
        }

        // Beside a vessel's own position, places with no time are its route or its ports.
        var first = Math.Min(item.FirstWaiting, _waiting.Count);
        var listed = _waiting[first..].FindAll(waiting => waiting.HasTime || !hasPlace);
        _waiting.RemoveRange(first, _waiting.Count - first);
        _waiting.AddRange(listed);
        Release(first, hasId ? json : [], piece);
        if (!item.HasGiven || (hasId && hasPlace))
        {
            piece.Write(json);
            piece.Write("\n"u8);
        }

        return true;
    }

    private void Hold(ReadOnlySpan<byte> json, bool hasTime, ArrayBufferWriter<byte> piece)
    {
        _waiting.Add(new Item(LastKey(_open.FindLast(open => !open.IsArray)!).ToArray(), json.ToArray(), hasTime));
        _waitingBytes += json.Length;
        if (_waitingBytes > MaxWaitingBytes)
        {
            // So long a list cannot wait for the end of its vessel, and takes what has been said of that so far.
            var vessel = _open.FindLastIndex(open => open.IsItem && open.Holds.HasFlag(JsonKeys.Role.Mmsi));
            Release(0, vessel < 0 ? [] : [.. _text[_open[vessel].ItemStart.._open[vessel].KeyStart], (byte)'}'], piece);
        }
    }

    /// <summary>Gives the items from this one on, each in front of its vessel's other keys, so that its own values win.</summary>
    private void Release(int first, ReadOnlySpan<byte> vessel, ArrayBufferWriter<byte> piece)
    {
        foreach (var item in CollectionsMarshal.AsSpan(_waiting)[first..])
        {
            piece.Write(vessel.IsEmpty
                ? item.Json
                : [(byte)'{', .. item.Key, (byte)':', .. item.Json, (byte)',', .. vessel[1..]]);
            piece.Write("\n"u8);
        }

        _waiting.RemoveRange(first, _waiting.Count - first);
        _waitingBytes = first == 0 ? 0 : _waitingBytes;
    }

    /// <param name="Key">Of its list, with the quotes.</param>
    private sealed record Item(byte[] Key, byte[] Json, bool HasTime);

    /// <summary>An object or a list that has been opened.</summary>
    /// <param name="ItemStart">Where the innermost item starts in the text.</param>
    private sealed record Frame(bool IsArray, bool IsItem, int ItemStart, int FirstWaiting)
    {
        public JsonKeys.Role Holds { get; set; }

        /// <summary>Whether an item inside it was a record.</summary>
        public bool HasGiven { get; set; }

        public int KeyStart { get; set; }

        public int KeyEnd { get; set; }
    }
}
