namespace CollisionRisk.Files.Times;

internal enum StampKind : byte
{
    None,
    Utc,

    /// <summary>It names no zone, so <c>--timezone</c> applies.</summary>
    Local,

    Unreadable,

    /// <summary>A date that does not fit the order of day and month in the rest of its file.</summary>
    OtherDateOrder,
}

/// <summary>A time as a line gives it, in milliseconds since 1970 on the clock that <paramref name="Kind"/> names.</summary>
internal readonly record struct Stamp(StampKind Kind, long TimeMs)
{
    // AIS is younger than 1990, so a number or date outside these years is something else.
    private const long EarliestMs = 631_152_000_000;
    private const long LatestMs = 4_102_444_800_000;

    private const double SpreadsheetDayOf1970 = 25_569;

    public static Stamp Unreadable => new(StampKind.Unreadable, 0);

    public bool IsTime => Kind is StampKind.Utc or StampKind.Local;

    public static Stamp Checked(StampKind kind, long timeMs) =>
        timeMs is >= EarliestMs and < LatestMs ? new(kind, timeMs) : Unreadable;

    public static Stamp FromUtc(int year, int month, int day, int hour, int minute, int second, int millisecond = 0) =>
        Calendar.DayMs(year, month, day) is { } dayMs && Calendar.ClockMs(hour, minute, second) is { } clockMs
            ? Checked(StampKind.Utc, dayMs + clockMs + millisecond)
            : Unreadable;

    /// <summary>Whether a spreadsheet's count of days, from 1990 to 2100, could be this number.</summary>
    public static bool IsSpreadsheetDay(double number) => number is > 32_874 and < 73_051;

    public static Stamp FromSpreadsheetDay(double number) =>
        Checked(StampKind.Local, (long)Math.Round((number - SpreadsheetDayOf1970) * 86_400) * 1000);

    /// <summary>Unix time in seconds, or in thousandths, millionths or billionths of one: its size tells which.</summary>
    public static Stamp FromEpoch(double count) => Checked(
        StampKind.Utc,
        (long)Math.Round(count < 1e11 ? count * 1e3 : count < 1e14 ? count : count < 1e17 ? count / 1e3 : count / 1e6));
}
