using System.Text.RegularExpressions;

namespace CollisionRisk.Files;

/// <summary>People repeat a column's unit in its cells, or in a row under its header. No other unit is let through.</summary>
internal static partial class ColumnUnits
{
    /// <summary>"85 m" is "85" in a column such as <c>length_m</c>.</summary>
    public static string WithoutUnit(string text, string column) =>
        text is not ([] or [.., >= '0' and <= '9']) && NumberAndUnit().Match(text) is { Success: true } match
            && IsUnitOf(match.Groups["unit"].Value, column)
            ? match.Groups["number"].Value
            : text;

    public static bool IsRowOfUnits(IEnumerable<string> cells, IEnumerable<string> headers) => cells.Zip(headers)
        .All(pair => pair.First.Trim('(', ')', '[', ']', '-') is var unit && (unit.Length == 0 || IsUnitOf(unit, pair.Second)));

    /// <summary>Shortens units and coordinates as our own columns do: "Speed (knots)" is "speed (kn)".</summary>
    public static string Abbreviate(string header) => Word().Replace(header, word => word.Value.ToLowerInvariant() switch
    {
        "lat" or "latitude" => "lat",
        "lon" or "longitude" or "long" or "lng" => "lon",
        var other => ShortName(other),
    });

    private static bool IsUnitOf(string unit, string column) =>
        Word().Matches(column).Any(word => ShortName(word.Value) == ShortName(unit));

    private static string ShortName(string word) => word.ToLowerInvariant() switch
    {
        "metre" or "metres" or "meter" or "meters" => "m",
        "kt" or "kts" or "knot" or "knots" => "kn",
        "°" or "degree" or "degrees" or "lat" or "lon" => "deg",
        "minute" or "minutes" => "min",
        "cable" => "cables",
        var other => other,
    };

    [GeneratedRegex(@"^(?<number>.*\d)\s*(?<unit>[a-zA-Z]+|°)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex("[a-zA-Z]+")]
    private static partial Regex Word();
}
