using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace CollisionRisk.Files.Times;

/// <summary>Reads a date and time, or a Unix time, in any usual spelling. It also gathers evidence of the date order.</summary>
/// <param name="takesAnyYear">Dates from 1970 to 2500, and not only from the years of AIS.</param>
internal sealed class StampParser(DateOrder order, bool takesAnyYear = false)
{
    private const int MaxDateLength = 40;
    private const int PlainLength = 19;

    private readonly DateParser _dates = takesAnyYear ? new(order, 1970, 2500) : new(order, 1990, 2099);
    private readonly byte[] _dateText = new byte[MaxDateLength];
    private int _dateLength;
    private ParsedDate _date;
    private long _dayFirstDates;
    private long _monthFirstDates;

    /// <summary>The dates that started with day and month as numbers.</summary>
    public long OrderedDates { get; private set; }

    /// <summary>The order that most of the dates with only one reading have.</summary>
    public DateOrder ShownOrder =>
        _monthFirstDates > _dayFirstDates ? DateOrder.MonthFirst : _dayFirstDates > 0 ? DateOrder.DayFirst : DateOrder.Unknown;

    /// <summary>The first date that could not be read without knowing the order.</summary>
    public string? AmbiguousDate { get; private set; }

    /// <summary>Whether the last stamp had a time of day, and not just a date.</summary>
    public bool HadClock { get; private set; }

    /// <summary>Reads text that holds a stamp and nothing else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Stamp ParseAll(ReadOnlySpan<byte> text)
    {
        if (text.Length == PlainLength && TryParsePlain(text, out var plain))
        {
            return plain;
        }

        var stamp = ParseStart(text, out var length);
        return length == text.Length || !stamp.IsTime ? stamp : Stamp.Unreadable;
    }

    /// <summary>The quick way, for the last stamp's ten-character date, then HH:mm:ss, then at most a separator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryParsePlain(ReadOnlySpan<byte> text, out Stamp stamp)
    {
        if (_dateLength == 10 && _date.Midnight.IsTime && text.Length >= PlainLength && text[10] is (byte)' ' or (byte)'T'
            && text[PlainLength..] is [] or [(byte)',' or (byte)';' or (byte)' ' or (byte)'\t'] or [(byte)',', (byte)' ']
            && text[..10].SequenceEqual(_dateText.AsSpan(0, 10)) && PlainClockMs(text[11..]) is { } clockMs)
        {
            HadClock = true;
            CountDate();
            stamp = new Stamp(StampKind.Local, _date.Midnight.TimeMs + clockMs);
            return true;
        }

        stamp = default;
        return false;
    }

    /// <summary>Reads HH:mm:ss as one word, in which the two colons become zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? PlainClockMs(ReadOnlySpan<byte> text)
    {
        var digits = BinaryPrimitives.ReadUInt64LittleEndian(text) ^ 0x3030_3A30_303A_3030;
        var pairs = (digits * 10) + (digits >> 8);
        return ((digits | (digits + 0x0606_0006_0600_0606)) & 0xF0F0_FFF0_F0FF_F0F0) == 0
            ? Calendar.ClockMs((byte)pairs, (byte)(pairs >> 24), (byte)(pairs >> 48))
            : null;
    }

    /// <summary>Reads the stamp that the text starts with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Stamp ParseStart(ReadOnlySpan<byte> text, out int length)
    {
        var cursor = new TextCursor(text);
        length = 0;
        HadClock = true;

        // Nearly every line has the date of the line before.
        if (_dateLength == 0 || !text.StartsWith(_dateText.AsSpan(0, _dateLength)) || cursor.IsDigit(_dateLength))
        {
            if (cursor.DigitsAhead() is 9 or 10 or 13 or 16 or 19)
            {
                return Epoch(text, out length);
            }

            ReadDate(text);
        }

        CountDate();
        if (!_date.Midnight.IsTime)
        {
            return _date.Midnight;
        }

        cursor.At = length = _date.Length;
        while (cursor.Next is (byte)' ' or (byte)'T' or (byte)'t' or (byte)'_' or (byte)',' or (byte)';' or (byte)'\t'
            or (byte)'-')
        {
            cursor.At++;
        }

        if (!cursor.IsDigit())
        {
            HadClock = false;
            return _date.Midnight;
        }

        if (Clock(ref cursor) is not { } clockMs)
        {
            return Stamp.Unreadable;
        }

        length = cursor.At;
        var timeMs = _date.Midnight.TimeMs + clockMs;
        var mayHaveSuffix = (cursor.Next == ' ' ? cursor.Peek(1) : cursor.Next) is >= (byte)'A' or (byte)'+' or (byte)'-';
        return mayHaveSuffix ? WithSuffix(text, timeMs, ref length) : new Stamp(StampKind.Local, timeMs);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Stamp Epoch(ReadOnlySpan<byte> text, out int length)
    {
        var cursor = new TextCursor(text);
        var count = 0UL;
        for (; cursor.IsDigit(); cursor.At++)
        {
            count = (count * 10) + (ulong)(cursor.Next - '0');
        }

        var thousandths = cursor.TakeThousandths(commaIsMark: false);
        length = cursor.At;
        return Stamp.FromEpoch(count + (thousandths / 1000.0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? Clock(ref TextCursor cursor)
    {
        var hour = cursor.TakeNumber(2);
        var separator = (char)cursor.Next;
        var isCompact = cursor.IsDigit();
        if (!isCompact && !(separator is ':' or '.' or '-' && cursor.Take(separator)))
        {
            return null;
        }

        var minuteAt = cursor.At;
        var minute = cursor.TakeNumber(2);
        var hasSecond = isCompact ? cursor.IsDigit() : cursor.Take(separator);
        var second = hasSecond ? cursor.TakeNumber(2) : 0;
        if (cursor.At - minuteAt != (!hasSecond ? 2 : isCompact ? 4 : 5))
        {
            return null;
        }

        var millisecond = isCompact && cursor.DigitsAhead() == 3 ? cursor.TakeNumber(3)
            : hasSecond ? cursor.TakeThousandths(commaIsMark: true)
            : 0;
        return cursor.IsDigit() ? null : Calendar.ClockMs(hour, minute, second) + millisecond;
    }

    /// <summary>Applies AM or PM, and a zone.</summary>
    private static Stamp WithSuffix(ReadOnlySpan<byte> text, long timeMs, ref int length)
    {
        var cursor = new TextCursor(text) { At = length };
        cursor.Take(' ');
        var isAfternoon = cursor.TakeWord("PM"u8);
        if (isAfternoon || cursor.TakeWord("AM"u8))
        {
            var hour = timeMs % Calendar.MsPerDay / Calendar.MsPerHour;
            timeMs += ((hour % 12) - hour + (isAfternoon ? 12 : 0)) * Calendar.MsPerHour;
            length = cursor.At;
            cursor.Take(' ');
        }

        long? offsetMs = cursor.TakeWord("Z"u8) || cursor.TakeWord("UTC"u8) || cursor.TakeWord("GMT"u8) ? 0
            : cursor.TakeWord("CET"u8) ? Calendar.MsPerHour
            : cursor.TakeWord("CEST"u8) || cursor.TakeWord("EET"u8) ? 2 * Calendar.MsPerHour
            : cursor.TakeWord("EEST"u8) || cursor.TakeWord("TRT"u8) ? 3 * Calendar.MsPerHour
            : null;
        if (cursor.Next is (byte)'+' or (byte)'-' && cursor.IsDigit(1))
        {
            var sign = cursor.Next == '+' ? 1 : -1;
            cursor.At++;
            var hours = cursor.TakeNumber(2);
            cursor.Take(':');
            offsetMs = sign * Calendar.ClockMs(hours, Math.Max(0, cursor.TakeNumber(2)), 0);
            if (offsetMs is null)
            {
                return Stamp.Unreadable;
            }

            // Go writes the zone's name after its offset.
            var name = cursor;
            if (name.Take(' ') && name.TakeLetters().Length is >= 3 and <= 5 && name.At == text.Length)
            {
                cursor.At = name.At;
            }
        }

        length = offsetMs is null ? length : cursor.At;
        return new Stamp(offsetMs is null ? StampKind.Local : StampKind.Utc, timeMs - (offsetMs ?? 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountDate()
    {
        if (_date.NeedsOrder)
        {
            OrderedDates++;
            _dayFirstDates += _date.Shows == DateOrder.DayFirst ? 1 : 0;
            _monthFirstDates += _date.Shows == DateOrder.MonthFirst ? 1 : 0;
        }
    }

    private void ReadDate(ReadOnlySpan<byte> text)
    {
        _date = _dates.Parse(text[..Math.Min(text.Length, MaxDateLength)]);
        _dateLength = _date.Midnight.Kind == StampKind.Unreadable ? 0 : _date.Length;
        text[.._dateLength].CopyTo(_dateText);
        if (_date.Midnight.Kind == StampKind.OtherDateOrder)
        {
            AmbiguousDate ??= Encoding.ASCII.GetString(text[.._dateLength]);
        }
    }
}
