using System.Text;
using System.Text.RegularExpressions;

namespace CollisionRisk.Files.Times;

/// <summary>The slow way to read a time, for what people and spreadsheets write and receivers do not.</summary>
internal static partial class TypedTimes
{
    private static readonly string[] TurkishMonths =
        ["ocak", "subat", "mart", "nisan", "mayis", "haziran", "temmuz", "agustos", "eylul", "ekim", "kasim", "aralik"];

    // Weekdays add nothing, wherever they stand.
    private static readonly HashSet<string> Idle =
    [
        .. ("at of saat pazartesi sali carsamba persembe cuma cumartesi pazar pzt sal car per cum cmt paz monday tuesday "
            + "wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun").Split(' '),
    ];

    /// <summary>
    /// Also reads full-width digits, no-break spaces, Turkish months, weekdays, "2nd" and a spreadsheet's count of days.
    /// </summary>
    public static Stamp ParseTyped(this StampParser stamps, string text)
    {
        var words = Word().Replace(Ordinal().Replace(Spelling.Narrow(Spelling.Tidy(text)), ""), word => InEnglish(word.Value));
        var plain = string.Join(' ', words.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Trim(',', ' ');
        var stamp = stamps.ParseAll(Encoding.UTF8.GetBytes(plain));
        return stamp.Kind != StampKind.Unreadable || Numbers.TryParse(plain, DecimalMark.Unknown, out var number) is not null
            ? stamp
            : Stamp.IsSpreadsheetDay(number) ? Stamp.FromSpreadsheetDay(number)
            : Stamp.FromEpoch(number);
    }

    private static string InEnglish(string word) => Glossary.Fold(word) is var key && Idle.Contains(key) ? ""
        : Array.FindIndex(
            TurkishMonths, month => key.Length > 2 && month.StartsWith(key, StringComparison.Ordinal)) is >= 0 and var at
            ? Encoding.ASCII.GetString(DateParser.Months.Slice(3 * at, 3))
            : word;

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\b[0-9]{1,2})(?:st|nd|rd|th)\b")]
    private static partial Regex Ordinal();
}
