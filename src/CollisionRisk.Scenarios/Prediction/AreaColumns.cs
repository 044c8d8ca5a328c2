using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Prediction;

/// <summary>The columns that the tables of <c>predict</c> share.</summary>
internal static class AreaColumns
{
    public const string Area = "area";
    public const string Period = "period";
    public const string Day = "day";
    public const string Night = "night";
    public const string All = "all";

    public static IReadOnlyList<string> DayAndNight { get; } = [Day, Night];

    /// <summary>
    /// Areas match in any letter case, and a bare number is a sector. Punctuation counts: "1-11" is not "11-1".
    /// </summary>
    public static string KeyOf(string area) =>
        (area.All(char.IsAsciiDigit) ? $"sector {area}" : area).Replace('İ', 'i').Replace('ı', 'i').ToUpperInvariant();

    /// <summary>Day, night or all; a blank cell or a missing column means all.</summary>
    public static string PeriodOf(CsvRow row) => Glossary.Translate(row.Text(Period)) switch
    {
        "" or All => All,
        Day or Night => Glossary.Translate(row.Text(Period)),
        _ => throw row.Problem(Period, $"expected day, night or all, found '{Spelling.Shorten(row.Text(Period))}'"),
    };
}
