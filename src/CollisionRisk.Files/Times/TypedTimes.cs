using System.Text;
using System.Text.RegularExpressions;

namespace CollisionRisk.Files.Times;

/// <summary>The slow way to read a time, for what people and spreadsheets write and receivers do not.</summary>
internal static partial class TypedTimes
{
    private static readonly string[] TurkishMonths =
        ["ocak", "şubat", "mart", "nisan", "mayis", "haziran", "temmuz", "ağustos", "eylül", "ekim", "kasim", "aralik"];

    /// <summary>Also reads full-width digits, no-break spaces, Turkish months and a spreadsheet's count of days.</summary>
    public static Stamp ParseTyped(this StampParser stamps, string text)
    {
        var plain = Word().Replace(Spelling.Narrow(Spelling.Tidy(text)), word => InEnglish(word.Value));
        var stamp = stamps.ParseAll(Encoding.UTF8.GetBytes(plain));
        return stamp.Kind != StampKind.Unreadable || Numbers.TryParse(plain, DecimalMark.Unknown, out var number) is not null
            ? stamp
            : Stamp.IsSpreadsheetDay(number) ? Stamp.FromSpreadsheetDay(number)
            : Stamp.FromEpoch(number);
    }

    private static string InEnglish(string word) =>
        Array.FindIndex(TurkishMonths, month => month.StartsWith(Spelling.Key(word), StringComparison.Ordinal)) is >= 0 and var at
            ? Encoding.ASCII.GetString(DateParser.Months.Slice(3 * at, 3))
            : word;

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();
}
