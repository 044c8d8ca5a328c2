using System.Globalization;
using System.Text.RegularExpressions;

namespace CollisionRisk.Files;

internal enum DecimalMark
{
    Unknown,
    Point,
    Comma,

    /// <summary>Not known, in a file of semicolons, where "9.000" is as likely to be nine thousand as nine.</summary>
    Doubtful,
}

/// <summary>Numbers as spreadsheets write them in any locale.</summary>
internal static partial class Numbers
{
    public static bool IsMissing(string text) =>
        text.ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "NULL" or "NAN" or "-";

    /// <summary>Settles what "1,234" means from the rest of its column.</summary>
    public static DecimalMark MarkOf(IEnumerable<string> column, char separator)
    {
        var shown = column.Select(Tidy).Select(MarkShownBy).Where(mark => mark != DecimalMark.Unknown).Distinct().ToArray();
        return shown switch
        {
            [var only] => only,
            [] when separator == ';' =>
                column.Any(cell => cell.Contains('.', StringComparison.Ordinal)) ? DecimalMark.Doubtful : DecimalMark.Comma,
            _ => DecimalMark.Unknown,
        };
    }

    /// <summary>Gives why the text is no number, or null where it is one.</summary>
    public static string? TryParse(string text, DecimalMark columnMark, out double value)
    {
        value = 0;
        var tidy = Tidy(text);
        var shown = MarkShownBy(tidy);
        var isUnsettled = columnMark == DecimalMark.Doubtful
            || (columnMark == DecimalMark.Unknown && tidy.Contains(',', StringComparison.Ordinal));
        if (isUnsettled && OneGroup().IsMatch(tidy))
        {
            return $"'{text}' is ambiguous: write it with a decimal point and no thousands separator";
        }

        var isComma = (shown == DecimalMark.Unknown ? columnMark : shown) == DecimalMark.Comma;
        var pointed = isComma ? string.Concat(tidy.Select(sign => sign switch { ',' => '.', '.' => ',', _ => sign })) : tidy;
        var plain = Grouped().IsMatch(pointed) ? pointed.Replace(",", "", StringComparison.Ordinal) : pointed;
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value)
            ? null
            : $"expected a number, found '{Spelling.Shorten(text)}'";
    }

    /// <summary>Whether the text's one comma or point could mark either decimals or thousands, as in "1,234".</summary>
    public static bool ReadsTwoWays(string text) => OneGroup().IsMatch(Tidy(text));

    /// <summary>
    /// Degrees, minutes and seconds, or fewer of them, with a sign or a hemisphere, which in Turkish is K, G, D or B.
    /// NaN where it is not that.
    /// </summary>
    public static double Sexagesimal(string text)
    {
        var plain = Spelling.Narrow(text);
        if (DegreesMinutesSeconds().Match(plain) is not { Success: true } match)
        {
            return double.NaN;
        }

        var parts = match.Groups["part"].Captures
            .Select(part => double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture));
        var degrees = parts.Select((part, index) => index > 0 && part >= 60 ? double.NaN : part / Math.Pow(60, index)).Sum();
        return plain.AsSpan().ContainsAny("-SWGB") ? -degrees : degrees;
    }

    private static string Tidy(string text) => GroupSpace().Replace(Spelling.Narrow(text).Trim(), "");

    private static DecimalMark MarkShownBy(string text)
    {
        var last = text.LastIndexOfAny([',', '.']);
        if (last < 0 || OneGroup().IsMatch(text))
        {
            return DecimalMark.Unknown;
        }

        // A sign that comes twice groups thousands, so the other one is the decimal mark.
        var repeats = text.IndexOf(text[last], StringComparison.Ordinal) != last;
        return text[last] == ',' != repeats ? DecimalMark.Comma : DecimalMark.Point;
    }

    [GeneratedRegex("""^[-NSEWKGDB]? ?(?>(?<part>[0-9]{1,3}(?:[.,][0-9]+)?)(?![0-9])[°º'′’"″”: ]*){1,3}[NSEWKGDB]?$""")]
    private static partial Regex DegreesMinutesSeconds();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?<=\d)[ \u00A0\u202F'](?=\d{3}(\D|$))")]
    private static partial Regex GroupSpace();
}
