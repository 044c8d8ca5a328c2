using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Reports;

/// <summary>Numbers as a reader wants them, the same in every locale. What is missing shows as a dash.</summary>
internal static class Show
{
    public const string Missing = "–";

    /// <summary>A longer time is given in hours.</summary>
    public const double MostMinutes = 90;

    /// <summary>Rounded to some significant digits, but never inside the whole part.</summary>
    public static string Number(double? value, int digits = 3) => value switch
    {
        null or double.NaN or double.PositiveInfinity or double.NegativeInfinity => Missing,
        0 => "0",
        { } number when Math.Abs(number) is < 1e-3 or >= 1e12 =>
            number.ToString("0." + new string('0', digits - 1) + "e0", CultureInfo.InvariantCulture),
        { } number => Fixed(number, DecimalsFor(number, digits)),
    };

    /// <summary>Rounded to some significant digits, inside the whole part too: "1,200", "0.00034".</summary>
    public static string Rounded(double value, int digits = 2)
    {
        if (!double.IsFinite(value) || Math.Abs(value) < 1e-12)
        {
            return double.IsFinite(value) ? "0" : Missing;
        }

        var step = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);
        return (Math.Round(value / step) * step).ToString("#,0.###############", CultureInfo.InvariantCulture);
    }

    public static string Count(double value) => Fixed(value, 0);

    public static string Fixed(double value, int decimals) => double.IsFinite(value)
        ? (Math.Round(value, Math.Min(decimals, 15)) + 0.0)
            .ToString("N" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : Missing;

    public static string Percent(double share, int decimals = 0) =>
        double.IsFinite(share) ? Fixed(share * 100, decimals) + "%" : Missing;

    /// <summary>With its sign: "+22%".</summary>
    public static string Change(double share, int decimals = 0) =>
        (Math.Round(100 * share, decimals) > 0 ? "+" : "") + Percent(share, decimals);

    /// <summary>
    /// For an amount that cannot be negative: "3.17 ± 0.04", or "48 (0 to 140)" where the interval would reach below zero.
    /// </summary>
    public static string Interval(Estimate estimate, int digits = 3) => estimate is { Mean: >= 0, Low: < 0, High: { } high }
        ? $"{Number(estimate.Mean, 2)} (0 to {Number(high, 2)})"
        : Signed(estimate, digits);

    /// <summary>"-3.17 ± 0.04", both to the same decimal place.</summary>
    public static string Signed(Estimate estimate, int digits = 3) => estimate switch
    {
        { HalfWidth: not { } } or { Mean: 0, HalfWidth: 0 } => Number(estimate.Mean, digits),
        { Mean: var mean, HalfWidth: { } half } when Math.Max(Math.Abs(mean), half) is var size && size >= 1e-3
            && DecimalsFor(size, half, digits) is var decimals =>
            $"{Fixed(mean, decimals)} ± {Fixed(half, decimals)}",
        _ => $"{Number(estimate.Mean, digits)} ± {Number(estimate.HalfWidth, 2)}",
    };

    /// <summary>"45 min" or "6.9 h".</summary>
    public static string Minutes(double minutes) =>
        !double.IsFinite(minutes) ? Missing
        : Math.Abs(minutes) < MostMinutes ? Fixed(minutes, Math.Abs(minutes) < 10 ? 1 : 0) + " min"
        : Fixed(minutes / 60, 1) + " h";

    public static string Time(double unixTimeS) =>
        Units.ToUtc(unixTimeS).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>"a, b and c".</summary>
    public static string Series(IEnumerable<string> items) => items.ToArray() switch
    {
        [] => "",
        [var only] => only,
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };

    // A wide interval keeps two digits, and a narrow one gets up to two more places so as not to show as zero.
    private static int DecimalsFor(double size, double half, int digits) => half > 0
        ? Math.Clamp(
            DecimalsFor(size, digits), Math.Min(DecimalsFor(1.99 * half, 1), DecimalsFor(size, digits + 2)), DecimalsFor(half, 2))
        : DecimalsFor(size, digits);

    private static int DecimalsFor(double value, int digits) =>
        Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
}
