using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Scenarios.Yaml;
using static System.FormattableString;

namespace CollisionRisk.Studies.Fitting;

/// <summary>Builds a scenario's YAML, with a comment on each value that says what it rests on.</summary>
internal static partial class Marked
{
    private const int LongestInOneLine = 85;
    private static readonly Place Nowhere = new("ais fit", null);

    public static YamlNode Text(string text) => new YamlScalar(Nowhere, text);

    public static YamlNode Number(double value, int decimals = 3, string unit = "") =>
        Text(((Math.Round(value, decimals) + 0.0).ToString("0.#########", CultureInfo.InvariantCulture) + " " + unit).TrimEnd());

    public static YamlNode Metres(double metres) => Number(metres, 1, "m");

    public static YamlNode Knots(double speedMps) => Number(speedMps / Units.MetresPerSecondPerKnot, 2, "kn");

    public static YamlNode Minutes(double seconds) => Number(seconds / Units.SecondsPerMinute, 1, "min");

    public static YamlNode List(params IEnumerable<YamlNode> items) => new YamlList(Nowhere, [.. items]);

    public static YamlNode Numbers(IEnumerable<double> values, int decimals = 3) =>
        List(values.Select(value => Number(value, decimals)));

    /// <summary>Null entries are left out.</summary>
    public static YamlMap Map(params IEnumerable<YamlEntry?> entries) => new(Nowhere, [.. entries.OfType<YamlEntry>()]);

    public static YamlEntry Key(string key, YamlNode value) => new(Nowhere, key, value);

    public static YamlEntry Key(string key, string text) => Key(key, Text(text));

    /// <param name="key">The key.</param>
    /// <param name="value">Its value.</param>
    /// <param name="count">How many observations it rests on.</param>
    /// <param name="counted">What they are, and any remark.</param>
    public static YamlEntry Fitted(string key, YamlNode value, int count, string counted) =>
        Noted(key, value, Invariant($"fitted: {count} {(count == 1 ? Singular().Replace(counted, "", 1) : counted)}"));

    public static YamlEntry Assumed(string key, YamlNode value, string why) => Noted(key, value, $"assumed: {why}");

    public static YamlEntry FittedIfAny(string key, YamlNode value, int count, string counted, string whyNot) =>
        count > 0 ? Fitted(key, value, count, counted) : Assumed(key, value, whyNot);

    /// <summary>The count in a comment that <see cref="Fitted"/> wrote.</summary>
    public static int? ObservationsIn(string comment) =>
        comment.Split(' ') is ["fitted:", var word, ..] && int.TryParse(word, CultureInfo.InvariantCulture, out var count)
            ? count
            : null;

    public static YamlEntry Distribution(string key, SampleFit fit, Func<double, YamlNode> show, string counted) => Fitted(
        key,
        fit.Shape switch
        {
            SampleFit.Constant => show(fit.Mean),
            SampleFit.Empirical => Map(Key("distribution", fit.Shape), Key("quantiles", List(fit.Quantiles.Select(show)))),
            _ => Map(
                Key("distribution", fit.Shape), Key("mean", show(fit.Mean)), Key("sd", show(fit.Sd)),
                Key("min", show(fit.Min)), Key("max", show(fit.Max))),
        },
        fit.Count,
        counted + (fit.AndersonDarling is not { } statistic ? ""
            : fit.Shape == SampleFit.Empirical ? "; no standard shape fits"
            : Invariant($"; Anderson-Darling {statistic:0.00}")));

    public static YamlEntry Noted(string key, YamlNode value, string comment)
    {
        // A comment belongs to a line, and so to every value on it.
        var place = Nowhere with { Comment = comment };
        YamlNode OnLine(YamlNode node) => node switch
        {
            YamlMap map => map with { Entries = [.. map.Entries.Select(entry => entry with { Value = OnLine(entry.Value) })] },
            YamlList list => list with { Items = [.. list.Items.Select(OnLine)] },
            _ => node with { Place = place },
        };
        return new YamlEntry(place, key, YamlWriter.ToFlow(value).Length < LongestInOneLine ? OnLine(value) : value);
    }

    [GeneratedRegex(@"(?<=ship|transit|trip|code|chance|crossing)s\b")]
    private static partial Regex Singular();
}
