using System.Text;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Nmea;

/// <summary>Sentences that give the time of the lines after them: Gatehouse's PGHP, and a GPS receiver's RMC and ZDA.</summary>
internal static class TimeSentences
{
    /// <param name="body">From after the '$' to before the '*'.</param>
    public static bool IsOne(ReadOnlySpan<byte> body) =>
        body.StartsWith("PGHP,1,"u8)
        || (body.Length > 6 && body[0] != 'P' && (body[2..].StartsWith("RMC,"u8) || body[2..].StartsWith("ZDA,"u8)));

    /// <inheritdoc cref="IsOne"/>
    public static Stamp Read(ReadOnlySpan<byte> body)
    {
        var cursor = new TextCursor(body) { At = 6 };
        if (body[0] == 'P')
        {
            return Stamp.FromUtc(
                Field(ref cursor),
                Field(ref cursor),
                Field(ref cursor),
                Field(ref cursor),
                Field(ref cursor),
                Field(ref cursor),
                Math.Clamp(Field(ref cursor), 0, 999));
        }

        var (hour, minute, second) = (cursor.TakeNumber(2), cursor.TakeNumber(2), cursor.TakeNumber(2));
        var millisecond = cursor.TakeThousandths(commaIsMark: false);
        if (body[2] == 'Z')
        {
            var (day, month) = (Field(ref cursor), Field(ref cursor));
            var year = Field(ref cursor);
            year = year is >= 0 and < 100 ? Calendar.FullYear(year) : year;
            return Stamp.FromUtc(year, month, day, hour, minute, second, millisecond);
        }

        const int CommasBeforeDate = 8;
        for (var commas = 0; commas < CommasBeforeDate && cursor.At < body.Length; cursor.At++)
        {
            commas += cursor.Next == ',' ? 1 : 0;
        }

        var date = cursor.DigitsAhead() == 6 ? cursor.TakeNumber(6) : 0;
        return Stamp.FromUtc(Calendar.FullYear(date % 100), date / 100 % 100, date / 10_000, hour, minute, second, millisecond);
    }

    /// <summary>Null for PGHP, which is a network's stamp and no clock that runs by itself.</summary>
    /// <inheritdoc cref="IsOne"/>
    public static GpsClock? ClockOf(ReadOnlySpan<byte> body) => body[0] == 'P'
        ? null
        : new GpsClock(Encoding.Latin1.GetString(body[..5]), body[6..][(body[6..].IndexOf((byte)',') + 1)..] is [(byte)'V', ..]);

    private static int Field(ref TextCursor cursor) => cursor.Take(',') ? cursor.TakeNumber(4) : -1;
}
