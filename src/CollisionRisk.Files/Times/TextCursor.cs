using System.Runtime.CompilerServices;
using System.Text;

namespace CollisionRisk.Files.Times;

/// <summary>Steps through ASCII text. Past the end it reads zero bytes.</summary>
internal ref struct TextCursor(ReadOnlySpan<byte> text)
{
    private readonly ReadOnlySpan<byte> _text = text;

    public int At { get; set; }

    public readonly byte Next => Peek(0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly byte Peek(int ahead) => (uint)(At + ahead) < (uint)_text.Length ? _text[At + ahead] : (byte)0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsDigit(int ahead = 0) => (uint)(Peek(ahead) - '0') < 10;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int DigitsAhead()
    {
        var count = 0;
        while (IsDigit(count))
        {
            count++;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Take(char expected)
    {
        var found = Next == expected;
        At += found ? 1 : 0;
        return found;
    }

    /// <summary>Takes a whole word, in either letter case.</summary>
    public bool TakeWord(ReadOnlySpan<byte> word)
    {
        var found = At + word.Length <= _text.Length
            && Ascii.EqualsIgnoreCase(_text.Slice(At, word.Length), word)
            && !char.IsAsciiLetter((char)Peek(word.Length));
        At += found ? word.Length : 0;
        return found;
    }

    public ReadOnlySpan<byte> TakeLetters()
    {
        var start = At;
        while (char.IsAsciiLetter((char)Next))
        {
            At++;
        }

        return _text[start..At];
    }

    public void SkipAny(ReadOnlySpan<byte> characters)
    {
        while (characters.Contains(Next))
        {
            At++;
        }
    }

    /// <summary>Takes up to <paramref name="maxDigits"/> digits, and gives -1 where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeNumber(int maxDigits)
    {
        var (value, start) = (0, At);
        while (At - start < maxDigits && IsDigit())
        {
            value = (value * 10) + (Next - '0');
            At++;
        }

        return At == start ? -1 : value;
    }

    /// <summary>Takes a decimal mark and its digits, if they are there, as thousandths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeThousandths(bool commaIsMark)
    {
        if (!((Next == '.' || (commaIsMark && Next == ',')) && IsDigit(1)))
        {
            return 0;
        }

        var thousandths = 0;
        At++;
        for (var weight = 100; IsDigit(); weight /= 10, At++)
        {
            thousandths += weight * (Next - '0');
        }

        return thousandths;
    }
}
