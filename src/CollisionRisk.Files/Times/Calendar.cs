using System.Runtime.CompilerServices;

namespace CollisionRisk.Files.Times;

/// <summary>Dates and times of day as milliseconds, or null where there is no such date or time.</summary>
internal static class Calendar
{
    public const long MsPerHour = 3_600_000;
    public const long MsPerDay = 24 * MsPerHour;

    private const int UnixEpochDayNumber = 719_162;

    public static long? DayMs(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? (new DateOnly(year, month, day).DayNumber - UnixEpochDayNumber) * MsPerDay
            : null;

    /// <summary>Second 60 is a leap second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? ClockMs(int hour, int minute, int second) =>
        (uint)hour < 24 && (uint)minute < 60 && (uint)second <= 60 ? ((((hour * 60) + minute) * 60) + second) * 1000L : null;

    public static int FullYear(int twoDigits) => twoDigits + (twoDigits < 90 ? 2000 : 1900);
}
