using System.Buffers;
using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Sources;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>
/// Gives each record of a JSON document as a line: the objects of an array, also where one outer object wraps it. It only counts
/// brackets, so a document of any length takes no memory, and a damaged record is left for the line parser to book.
/// </summary>
internal sealed class JsonRecords(Stream text) : RewrittenText
{
    private readonly byte[] _buffer = new byte[LineBlocks.BlockBytes];
    private readonly ArrayBufferWriter<byte> _record = new();
    private int _depth;
    private bool _isInArray;
    private bool _isInString;
    private bool _isEscaped;

    public static bool AreOnePerLine(List<byte[]> lines) =>
        lines.Count(line => line.AsSpan().TrimEnd(",]"u8).EndsWith("}"u8) && line.AsSpan().IndexOf("\":"u8) > 0) * 2
            > lines.Count(line => line.Length > 1);

    /// <param name="lines">The file's first lines.</param>
    public static bool IsDocument(List<byte[]> lines) =>
        lines.SelectMany(line => line).Where(sign => sign > ' ').SkipWhile(sign => sign == '[').Take(2)
            .SequenceEqual("{\""u8.ToArray())
            && (!AreOnePerLine(lines) || lines.Count(line => line.Length > 0) == 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override bool WriteNext(ArrayBufferWriter<byte> piece)
    {
        var count = text.Read(_buffer);
        foreach (var sign in _buffer.AsSpan(0, count))
        {
            Take(sign, piece);
        }

        if (count == 0)
        {
            piece.Write(_record.WrittenSpan);
        }

        return count > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(byte sign, ArrayBufferWriter<byte> piece)
    {
        var isText = _isInString;
        (_isInString, _isEscaped) = (isText != (sign == '"' && !_isEscaped), isText && !_isEscaped && sign == '\\');
        _isInArray |= !isText && sign == '[' && _depth == 0;
        if (!isText && sign == '{')
        {
            if (!_isInArray && _record.WrittenSpan is [.., (byte)'['])
            {
                // What came before was the wrapper.
                (_depth, _isInArray) = (0, true);
                _record.ResetWrittenCount();
            }

            _depth++;
        }

        if (_depth > 0 && sign >= (isText ? ' ' : '!') && _record.WrittenCount <= LineBlocks.MaxLineBytes)
        {
            _record.GetSpan(1)[0] = sign;
            _record.Advance(1);
        }

        if (!isText && sign == '}' && _depth > 0 && --_depth == 0)
        {
            piece.Write(_record.WrittenSpan);
            piece.Write("\n"u8);
            _record.ResetWrittenCount();
        }
    }
}
