using System.Buffers;

namespace CollisionRisk.Ais.Sources;

/// <summary>Text that is made from other text, a piece at a time, so that each record comes to lie on one line.</summary>
internal abstract class RewrittenText : ReadOnlyStream
{
    private readonly ArrayBufferWriter<byte> _piece = new();
    private int _given;
    private bool _isDone;

    public sealed override int Read(Span<byte> buffer)
    {
        while (_given == _piece.WrittenCount && !_isDone)
        {
            _piece.ResetWrittenCount();
            (_given, _isDone) = (0, !WriteNext(_piece));
        }

        var count = Math.Min(buffer.Length, _piece.WrittenCount - _given);
        _piece.WrittenSpan.Slice(_given, count).CopyTo(buffer);
        _given += count;
        return count;
    }

    /// <returns>False with the last piece.</returns>
    protected abstract bool WriteNext(ArrayBufferWriter<byte> piece);
}
