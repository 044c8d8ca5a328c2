using System.Text.RegularExpressions;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <param name="Kind">Units of one kind convert to each other.</param>
/// <param name="Size">In the kind's first unit.</param>
internal sealed record ColumnUnit(string Name, string Kind, double Size);

/// <summary>The units that people write in a header, in a row under it, or in the cells.</summary>
internal static partial class ColumnUnits
{
    private static readonly Dictionary<string, ColumnUnit> BySpelling = new (string Spellings, string Kind, double Size)[]
    {
        ("m metre metres meter meters mt mtr", "length", 1),
        ("ft foot feet fit", "length", 0.3048),
        ("cm", "length", 0.01),
        ("dm", "length", 0.1),
        ("km kilometre kilometres kilometer kilometers", "length", 1000),
        ("nm nmi", "length", Units.MetresPerNauticalMile),
        ("cables cable gomina", "length", Units.MetresPerNauticalMile / 10),
        ("mps", "speed", 1),
        ("kn kt kts knot knots knt", "speed", Units.MetresPerSecondPerKnot),
        ("kmph kph kmh", "speed", 1 / 3.6),
        ("cmps", "speed", 0.01),
        ("mph", "speed", 0.44704),
        ("s sec second seconds sn saniye", "time", 1),
        ("min mins minute minutes dk dakika", "time", Units.SecondsPerMinute),
        ("h hr hour hours", "time", Units.SecondsPerHour),
        ("deg degree degrees derece °", "angle", 1),
    }.SelectMany(unit => Spelt(unit.Spellings.Split(' '), unit.Kind, unit.Size)).ToDictionary();

    public static IEnumerable<string> NamesOf(string kind) =>
        BySpelling.Values.Where(unit => unit.Kind == kind).Select(unit => unit.Name).Distinct();

    /// <summary>Null where the text is no unit that we know.</summary>
    public static ColumnUnit? Parse(string text) =>
        BySpelling.GetValueOrDefault(Join(text).Trim('(', ')', '[', ']', '.', ' ').ToLowerInvariant());

    /// <summary>Makes one word of each unit that is written as two: "m/s" is "mps".</summary>
    public static string Join(string text) => NauticalMiles().Replace(
        Rate().Replace(
            text, rate => $" {rate.Groups["length"].Value.ToLowerInvariant()}p{(rate.Groups["second"].Success ? "s" : "h")} "),
        " nm ");

    /// <summary>"85 m" is "85" in metres.</summary>
    public static (string Number, ColumnUnit? Unit) Split(string cell) =>
        cell is not ([] or [.., >= '0' and <= '9']) && NumberAndUnit().Match(cell) is { Success: true } match
            && Parse(match.Groups["unit"].Value) is { } unit
            ? (match.Groups["number"].Value, unit)
            : (cell, null);

    public static bool IsRowOfUnits(IEnumerable<string> cells) =>
        cells.All(cell => cell.Trim('(', ')', '[', ']', '-') is "" or "UTC" || Parse(cell) is not null);

    private static IEnumerable<(string, ColumnUnit)> Spelt(string[] spellings, string kind, double size) =>
        spellings.Select(spelling => (spelling, new ColumnUnit(spellings[0], kind, size)));

    [GeneratedRegex(@"^(?<number>.*\d)\s*(?<unit>[a-zA-Z/]+|°)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"(?<![a-zA-Z])(?<length>[kcKC]?[mM])[/_ ](?i:(?<second>s|sn|sec)|h|hr|sa|saat)(?![a-zA-Z])")]
    private static partial Regex Rate();

    [GeneratedRegex("(?i:nautical[ _]miles?|den[iİ]z[ _]m[iİ]l[iİ])")]
    private static partial Regex NauticalMiles();
}
