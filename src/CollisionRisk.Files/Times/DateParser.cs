using System.Text;

namespace CollisionRisk.Files.Times;

/// <summary>A date at the start of some text: its midnight or why there is none, and the bytes that it takes.</summary>
/// <param name="Shows">For a date that starts with day and month as numbers, the only order that it can have.</param>
/// <param name="NeedsOrder">Whether it starts with day and month as numbers.</param>
internal readonly record struct ParsedDate(
    Stamp Midnight, int Length, bool NeedsOrder = false, DateOrder Shows = DateOrder.Unknown);

/// <summary>Reads 2021-03-20, 20210320, 20/03/2021, 3/20/21, 20.03.2021, 20-Mar-2021 and Sat, March 20, 2021.</summary>
internal sealed class DateParser(DateOrder order, int firstYear, int lastYear)
{
    public static ReadOnlySpan<byte> Months => "janfebmaraprmayjunjulaugsepoctnovdec"u8;

    private static ReadOnlySpan<byte> Weekdays => "montuewedthufrisatsun"u8;

    private static ReadOnlySpan<byte> Separators => " -/.,"u8;

    public ParsedDate Parse(ReadOnlySpan<byte> text)
    {
        var cursor = new TextCursor(text);
        var word = cursor.TakeLetters();
        if (NumberOf(word, Weekdays) > 0)
        {
            cursor.SkipAny(Separators);
            word = cursor.TakeLetters();
        }

        if (!word.IsEmpty)
        {
            var day = NextPart(ref cursor);
            return Of(Year(ref cursor), NumberOf(word, Months), day, cursor.At);
        }

        return cursor.DigitsAhead() switch
        {
            8 or 12 or 14 or 17 => Of(cursor.TakeNumber(4), cursor.TakeNumber(2), cursor.TakeNumber(2), cursor.At),
            4 => Of(cursor.TakeNumber(4), NextPart(ref cursor), NextPart(ref cursor), cursor.At),
            1 or 2 => YearLast(ref cursor),
            _ => new ParsedDate(Stamp.Unreadable, 0),
        };
    }

    private ParsedDate YearLast(ref TextCursor cursor)
    {
        var first = cursor.TakeNumber(2);
        var isDotted = cursor.Next == '.';
        cursor.SkipAny(Separators);
        var isNamed = !cursor.IsDigit();
        var second = NextPart(ref cursor);
        var year = Year(ref cursor);
        var dayFirst = Of(year, second, first, cursor.At);

        // No locale writes the month first between dots.
        if (isNamed || (isDotted && order != DateOrder.MonthFirst))
        {
            return dayFirst;
        }

        var monthFirst = Of(year, first, second, cursor.At);
        if (!dayFirst.Midnight.IsTime && !monthFirst.Midnight.IsTime)
        {
            return dayFirst;
        }

        var shows = !monthFirst.Midnight.IsTime ? DateOrder.DayFirst
            : !dayFirst.Midnight.IsTime ? DateOrder.MonthFirst
            : DateOrder.Unknown;
        var midnight = (first == second ? DateOrder.DayFirst : order == DateOrder.Unknown ? shows : order) switch
        {
            DateOrder.DayFirst => dayFirst.Midnight,
            DateOrder.MonthFirst => monthFirst.Midnight,
            _ => Stamp.Unreadable,
        };
        return new ParsedDate(midnight.IsTime ? midnight : new Stamp(StampKind.OtherDateOrder, 0), cursor.At, true, shows);
    }

    private static int NextPart(ref TextCursor cursor)
    {
        cursor.SkipAny(Separators);
        return cursor.IsDigit() ? cursor.TakeNumber(2) : NumberOf(cursor.TakeLetters(), Months);
    }

    private static int Year(ref TextCursor cursor)
    {
        cursor.SkipAny(Separators);
        return cursor.DigitsAhead() switch
        {
            4 => cursor.TakeNumber(4),

            // In "Mar 20 12:00:00" there is no year.
            2 when cursor.Peek(2) != ':' => Calendar.FullYear(cursor.TakeNumber(2)),
            _ => -1,
        };
    }

    private ParsedDate Of(int year, int month, int day, int length) => new(
        year >= firstYear && year <= lastYear && Calendar.DayMs(year, month, day) is { } dayMs
            ? new Stamp(StampKind.Local, dayMs)
            : Stamp.Unreadable,
        length);

    private static int NumberOf(ReadOnlySpan<byte> word, ReadOnlySpan<byte> names)
    {
        for (var at = 0; word.Length >= 3 && at < names.Length; at += 3)
        {
            if (Ascii.EqualsIgnoreCase(word[..3], names.Slice(at, 3)))
            {
                return (at / 3) + 1;
            }
        }

        return -1;
    }
}
