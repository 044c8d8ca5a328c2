using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using CollisionRisk.Models.Losses;

namespace CollisionRisk.Reports.Briefs;

/// <summary>The words and number formats of a brief, from <c>Assets/brief-CODE.json</c>.</summary>
internal sealed partial class Language(string code)
{
    public static readonly string[] Codes = ["en", "tr"];

    private const double LeastInCell = 1e-4;

    public static Language English => field ??= new Language(Codes[0]);

    public string Code => code;

    public IReadOnlyDictionary<string, string> Phrases { get; } =
        JsonSerializer.Deserialize<Dictionary<string, string>>(Assets.Text($"brief-{code}.json"))!;

    /// <summary>A phrase with its <c>{0}</c>, <c>{1}</c>... filled in. What is filled in is never searched for more.</summary>
    public string this[string key, params string[] values] => Blank().Replace(Phrases[key], blank => values[blank.Value[1] - '0'])
        .Replace("….", "…", StringComparison.Ordinal);

    /// <summary>The name of the power of a thousand in which a sum is best given, and that power.</summary>
    public static (string Key, double Size) ScaleOf(double sum) => Math.Abs(sum) switch
    {
        >= 2e9 => ("billion", 1e9),
        >= 2e5 => ("million", 1e6),
        >= 1e3 => ("thousand", 1e3),
        _ => ("one", 1),
    };

    /// <summary>To two digits, which is more than most of these figures are known to.</summary>
    public string Number(double value, int digits = 2) => Local(Show.Rounded(value, digits));

    /// <summary>For a table, whose columns must stay narrow.</summary>
    public string Cell(double value, bool isSigned = false) => value != 0 && Math.Abs(value) < LeastInCell
        ? "≈0"
        : (isSigned && value > 0 ? "+" : "") + Number(Math.Round(value, 4));

    public string Percent(double share) => this["percent", Number(100 * share)];

    /// <summary>In steps of five, and never certain.</summary>
    public string Chance(double share) => share switch
    {
        < 0.05 => this["chance.under", Percent(0.05)],
        > 0.95 => this["chance.over", Percent(0.95)],
        _ => Percent(Math.Round(20 * share) / 20),
    };

    public string Sum(double sum, Money money) => ScaleOf(sum) switch
    {
        ("million" or "billion", var size) scale => this["sum", $"{Number(sum / size)} {this[scale.Key]}", money.Currency],
        _ => this["sum", Number(sum), money.Currency],
    };

    public string Duration(double minutes) =>
        minutes < Show.MostMinutes ? this["minutes", Number(Math.Round(minutes))] : this["hours", Number(minutes / 60)];

    public string Series(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var first, var last] => this["and", string.Join(", ", first), last],
    };

    public static string Whole(int number) => number.ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\{[0-9]\}")]
    private static partial Regex Blank();

    private string Local(string number) => string.Concat(number.Select(sign => sign switch
    {
        '.' => this["decimal_mark"],
        ',' => this["thousands_mark"],
        '-' => "−",
        _ => sign.ToString(),
    }));
}
