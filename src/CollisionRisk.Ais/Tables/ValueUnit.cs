using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>The unit of a column's values.</summary>
/// <param name="Name">As <c>--columns</c> takes it.</param>
/// <param name="Scale">Converts a value to knots, degrees or metres.</param>
internal sealed partial record ValueUnit(string Name, double Scale)
{
    public static ValueUnit Utc { get; } = new("utc", 1);

    public static ValueUnit Degrees { get; } = new("deg", 1);

    public static ValueUnit Radians { get; } = new("rad", 180 / Math.PI);

    public static ValueUnit TenthsOfDegrees { get; } = new("0.1deg", 0.1);

    public static ValueUnit TenthsOfKnots { get; } = new("0.1kn", 0.1);

    public static ValueUnit Decimetres { get; } = new("dm", 0.1);

    /// <summary>Ten-thousandths of a minute of arc, in which AIS sends a position.</summary>
    public static ValueUnit AisPlace { get; } = new("0.0001min", 1 / 600_000.0);

    // Each unit's spellings are written as ColumnNames.Key gives them.
    private static readonly (ValueUnit Unit, string Spellings)[] Speeds =
    [
        (new("kn", 1), "kn kt kts knt knot knots nmh nmph"),
        (TenthsOfKnots, "knotsx10 knx10 ktsx10 x10 01kn 01kt 01knot 01knots 110kn 110knot 110knots tenths"),
        (new("km/h", 1000 / Units.MetresPerNauticalMile), "kmh kph kmph kmhr kmsa kmsaat"),
        (new("m/s", 1 / Units.MetresPerSecondPerKnot), "ms mps msn msec"),
        (new("cm/s", 0.01 / Units.MetresPerSecondPerKnot), "cms"),
        (new("mm/s", 0.001 / Units.MetresPerSecondPerKnot), "mms"),
        (new("mph", 1609.344 / Units.MetresPerNauticalMile), "mph mih"),
    ];

    private static readonly (ValueUnit Unit, string Spellings)[] Angles =
    [
        (Degrees, "deg degs degree degrees derece degt t true"),
        (TenthsOfDegrees, "degx10 degreesx10 x10 01 01deg 01degree 01degrees 110deg 110degree tenths"),
        (Radians, "rad radian radians radyan"),
    ];

    private static readonly (ValueUnit Unit, string Spellings)[] Places =
    [
        (Degrees, "deg degree degrees derece decimaldegrees decimal dd wgs84 n e"),
        (new("min", 1 / 60.0), "min minutes"),
        (AisPlace, "110000min 00001min"),
        (Radians, "rad radian radians"),
    ];

    private static readonly (ValueUnit Unit, string Spellings)[] Sizes =
    [
        (new("m", 1), "m mt mtr metre metres meter meters"),
        (Decimetres, "dm decimetres decimeters mx10 metersx10 metresx10 x10 01m 110m"),
        (new("cm", 0.01), "cm centimetres centimeters"),
        (new("ft", 0.3048), "ft foot feet fit"),
    ];

    private static readonly (ValueUnit Unit, string Spellings)[] Times = [(Utc, "utc gmt z")];

    /// <summary>The units that a column can have, for a message.</summary>
    public static string List(Column column) => string.Join(", ", KnownFor(column).Select(known => known.Unit.Name));

    /// <param name="key">As <see cref="ColumnNames.Key"/> gives it.</param>
    public static ValueUnit? Named(string key, Column column) =>
        Array.Find(KnownFor(column), known => $" {known.Spellings} ".Contains($" {key} ", StringComparison.Ordinal)).Unit;

    /// <summary>Reads a unit, perhaps after a factor as in <c>0.1kn</c>. Null where the column can have no such unit.</summary>
    public static ValueUnit? Parse(string text, Column column)
    {
        var (factor, name) = Split(text);
        var unit = name switch
        {
            "°" or "º" => Named("deg", column),
            "'" or "′" => Named("ft", column),
            _ => Named(ColumnNames.Key(name), column),
        };
        return factor.Length == 0 || unit is null ? unit
            : double.TryParse(factor, NumberStyles.Float, CultureInfo.InvariantCulture, out var times) && times is > 0 and < 1e9
                ? new ValueUnit(factor + unit.Name, times * unit.Scale)
                : null;
    }

    /// <summary>"22.8 km/h" is "22.8" and "km/h".</summary>
    public static (string Number, string Unit) Split(string text)
    {
        var plain = Spelling.Narrow(text).Trim();
        var length = LeadingNumber().Match(plain).Length;
        return (plain[..length], plain[length..].Trim());
    }

    private static (ValueUnit Unit, string Spellings)[] KnownFor(Column column) => column switch
    {
        Column.Sog => Speeds,
        Column.Cog or Column.Heading => Angles,
        Column.Lat or Column.Lon => Places,
        >= Column.Length and <= Column.ToStarboard => Sizes,
        Column.Time or Column.Date => Times,
        _ => [],
    };

    [GeneratedRegex("^[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex LeadingNumber();
}
