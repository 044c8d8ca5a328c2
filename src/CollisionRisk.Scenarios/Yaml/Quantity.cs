using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>
/// A kind of number, with the units that people type for it. Values come out in metres, seconds and plain shares.
/// </summary>
internal sealed partial class Quantity(string expected, string shownUnit, params (string Names, double Factor)[] units)
{
    private readonly Dictionary<string, double> _factors = units
        .SelectMany(unit => unit.Names.Split(' ').Select(name => KeyValuePair.Create(name, unit.Factor)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static Quantity Number { get; } = new("a number", "", ("", 1));

    public static Quantity Share { get; } = new("a number such as 0.4 or 40%", "", ("", 1), ("%", 0.01));

    public static Quantity Duration { get; } = new(
        "a time such as 90 min or 1.5 h", "min", ("s sec second seconds", 1), ("min mins minute minutes", Units.SecondsPerMinute),
        ("h hr hour hours", Units.SecondsPerHour), ("d day days", Units.SecondsPerDay),
        ("y yr year years", Units.SecondsPerYear));

    public static Quantity Length { get; } = new(
        "a length such as 150 m, 8 cables or 0.5 nm", "m", ("m metre metres meter meters", 1), ("km", 1000), ("ft feet", 0.3048),
        ("cable cables", Units.MetresPerCable), ("nm nmi", Units.MetresPerNauticalMile));

    public static Quantity Speed { get; } = new(
        "a speed such as 10 kn", "kn", ("kn kt kts knot knots", Units.MetresPerSecondPerKnot), ("m/s", 1), ("km/h", 1 / 3.6));

    /// <summary>Splits "90 min" into 90 and "min".</summary>
    public static bool TrySplit(string text, out double number, out string unit)
    {
        var match = NumberAndUnit().Match(Spelling.Narrow(text));
        unit = match.Groups["unit"].Value;
        return double.TryParse(match.Groups["number"].Value, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);
    }

    /// <summary>Gives why the text is not this quantity, or null where it is.</summary>
    public string? TryParse(string text, out double value)
    {
        if (TrySplit(text, out value, out var unit)
            && (_factors.TryGetValue(unit, out var factor) || (value == 0 && unit.Length == 0)))
        {
            value *= factor;
            return YamlMerge.IsRelative(text) ? $"'{text}' changes an inherited value, and there is none here" : null;
        }

        var hint = CommaInNumber().IsMatch(text) ? "; write a decimal point, and no thousands separator" : "";
        return $"expected {expected}, found '{Spelling.Shorten(text)}'{hint}";
    }

    public string Show(double value) =>
        string.Create(CultureInfo.InvariantCulture, $"{value / _factors[shownUnit]:G7} {shownUnit}").TrimEnd();

    [GeneratedRegex(@"^(?<number>[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?)\s*(?<unit>[a-zA-Z%/]*)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex("[0-9],[0-9]")]
    private static partial Regex CommaInNumber();
}
