using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>Reads the values in a table's cells. A number that is missing or unreadable is NaN.</summary>
internal static partial class Cells
{
    private const int MaxExactDigits = 15;
    private const ulong Multiplier = 0x9E37_79B9_7F4A_7C15;

    private static readonly string[] MissingWords =
        ["", "na", "n", "nan", "null", "none", "unknown", "undefined", "notavailable", "yok"];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static string Text(ReadOnlySpan<byte> cell) => Spelling.Tidy(
        (Utf8.IsValid(cell) ? Encoding.UTF8 : TextFile.Legacy).GetString(cell).Replace("\"\"", "\"", StringComparison.Ordinal));

    public static string Key(ReadOnlySpan<byte> cell) => ColumnNames.Key(Text(cell));

    public static bool SaysMissing(ReadOnlySpan<byte> cell) =>
        cell.IsEmpty || cell.SequenceEqual("NA"u8) || cell.SequenceEqual("NaN"u8)
        || (!char.IsAsciiDigit((char)cell[0]) && MissingWords.Contains(Key(cell)));

    /// <summary>Either mark is a decimal mark: no speed, angle or ship's size reaches a thousand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Number(ReadOnlySpan<byte> cell)
    {
        if (cell.IsEmpty)
        {
            return double.NaN;
        }

        var start = cell[0] == '-' ? 1 : 0;
        var (whole, markAt) = (0L, -1);
        for (var at = start; at < cell.Length; at++)
        {
            if (char.IsAsciiDigit((char)cell[at]))
            {
                whole = (whole * 10) + (cell[at] - '0');
            }
            else if (markAt < 0 && cell[at] is (byte)'.' or (byte)',')
            {
                markAt = at;
            }
            else
            {
                return UnusualNumber(cell);
            }
        }

        var digits = cell.Length - start - (markAt < 0 ? 0 : 1);
        return digits is 0 or > MaxExactDigits
            ? UnusualNumber(cell)
            : (start == 1 ? -whole : whole) / PowersOfTen[markAt < 0 ? 0 : cell.Length - 1 - markAt];
    }

    /// <summary>A number that is followed by its unit, as in "22.8 km/h", in knots, degrees or metres.</summary>
    public static double WithUnit(ReadOnlySpan<byte> cell, Column column)
    {
        var (number, unit) = ValueUnit.Split(Text(cell));
        return Number(Encoding.UTF8.GetBytes(number)) * (ValueUnit.Parse(unit, column)?.Scale ?? double.NaN);
    }

    /// <summary>Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Degrees(ReadOnlySpan<byte> cell) =>
        Number(cell) is var degrees && (!double.IsNaN(degrees) || cell.IsEmpty) ? degrees : Numbers.Sexagesimal(Text(cell));

    /// <summary>Reads <c>POINT (LON LAT)</c>.</summary>
    public static (double LatDeg, double LonDeg) Point(ReadOnlySpan<byte> cell)
    {
        var inside = cell[(cell.IndexOf((byte)'(') + 1)..].Trim(" )"u8);
        var space = inside.IndexOf((byte)' ');
        return space < 0 || cell.IndexOf("POINT"u8) < 0
            ? (double.NaN, double.NaN)
            : (Number(inside[(space + 1)..]), Number(inside[..space]));
    }

    /// <summary>A whole number, perhaps with ".0" or with its thousands grouped, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Id(ReadOnlySpan<byte> cell)
    {
        var (id, at) = (0L, 0);
        for (; at < Math.Min(cell.Length, 18) && char.IsAsciiDigit((char)cell[at]); at++)
        {
            id = (id * 10) + (cell[at] - '0');
        }

        return at == 0 ? (cell is [>= 0x80, ..] ? UnusualId(cell) : -1)
            : cell[at..] is [] or [(byte)'.' or (byte)',', (byte)'0'] ? id : UnusualId(cell);
    }

    /// <summary>
    /// Also the MMSI of a URN, and an id below zero, as Australia's are. Small negative numbers are ways to say "unknown".
    /// </summary>
    public static long? VesselId(ReadOnlySpan<byte> cell) => Id(cell) is >= 0 and var id ? id
        : cell is [(byte)'-', .. var digits] ? (Id(digits) is > 9999 and var size ? -size : null)
        : cell.LastIndexOf("mmsi:"u8) is >= 0 and var at && Id(cell[(at + 5)..]) is >= 0 and var mmsi ? mmsi
        : null;

    /// <summary>A 15-digit number for an id that is text, such as a hash. Every tool holds it exactly.</summary>
    public static long? IdOfText(ReadOnlySpan<byte> cell)
    {
        if (cell.IsEmpty || cell.IndexOf("mmsi:"u8) >= 0)
        {
            return VesselId(cell);
        }

        // Stores hold these numbers, so the way to them must never change.
        var hash = unchecked(0x100 * Multiplier);
        foreach (var character in cell)
        {
            hash = Mix(hash, character);
        }

        return 100_000_000_000_000 + (long)(hash % 900_000_000_000_000);
    }

    /// <summary>A 64-bit hash, for remembering what a cell was found to mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong seed, ReadOnlySpan<byte> cell)
    {
        for (; cell.Length >= sizeof(ulong); cell = cell[sizeof(ulong)..])
        {
            seed = Mix(Mix(seed, BinaryPrimitives.ReadUInt64LittleEndian(cell)), 0);
        }

        var rest = 1UL;
        foreach (var character in cell)
        {
            rest = (rest << 8) | character;
        }

        return Mix(seed, rest);
    }

    private static ulong Mix(ulong hash, ulong word) => (hash ^ (hash >> 32) ^ word) * Multiplier;

    private static double UnusualNumber(ReadOnlySpan<byte> cell)
    {
        if (!double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && ((!cell.ContainsAnyInRange((byte)'0', (byte)'9') && Ascii.IsValid(cell))
                || Numbers.TryParse(Text(cell), DecimalMark.Unknown, out number) is not null))
        {
            return double.NaN;
        }

        return double.IsFinite(number) ? number : double.NaN;
    }

    private static long UnusualId(ReadOnlySpan<byte> cell)
    {
        if (GroupedId().Match(Text(cell)) is { Success: true } grouped)
        {
            return long.Parse(string.Concat(grouped.Groups[1].Value.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        }

        // A spreadsheet's 2.19021E+08 has lost the digits that tell ships apart.
        var isRounded = cell.IndexOfAny((byte)'e', (byte)'E') is >= 0 and < 10;
        return Number(cell) is >= 0 and < 1e15 and var number && double.IsInteger(number) && !isRounded ? (long)number : -1;
    }

    [GeneratedRegex(@"^([0-9]{1,3}(?:[,.'’ \u00A0\u202F][0-9]{3}){1,5})(?:[.,]00?)?$")]
    private static partial Regex GroupedId();
}
