using System.Globalization;
using System.Text.Json.Nodes;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>A figure that is in doubt, in the unit that it was written in.</summary>
/// <param name="Path">From the section that holds it.</param>
/// <param name="Value">As the scenario has it.</param>
/// <param name="Low">The least that it may be.</param>
/// <param name="High">The most.</param>
/// <param name="Unit">Of all three.</param>
internal sealed record DoubtRange(string Path, double Value, double Low, double High, string Unit)
{
    /// <summary>
    /// Half of the doubt lies on each side of the value, evenly by ratio, or by difference where the range reaches zero. A value at
    /// one end of its range is the likeliest, and the far end the least likely.
    /// </summary>
    public double Quantile(double share)
    {
        var (end, part) = Value <= Low ? (High, 1 - Math.Sqrt(1 - share))
            : Value >= High ? (Low, 1 - Math.Sqrt(share))
            : (share < 0.5 ? Low : High, Math.Abs((2 * share) - 1));
        return Low > 0 ? Value * Math.Pow(end / Value, part) : double.Lerp(Value, end, part);
    }

    public string Show(double value) => string.Create(CultureInfo.InvariantCulture, $"{value:G6} {Unit}").TrimEnd();
}

/// <summary>A section's <c>ranges</c>, which mirror its keys with <c>[low, high]</c> for each figure in doubt.</summary>
internal static class DoubtRanges
{
    public const string Key = "ranges";

    private static readonly Quantity[] Quantities = [Quantity.Share, Quantity.Duration, Quantity.Length, Quantity.Speed];

    public static void Ask(Section section) => section.Optional(
        Key, new Field<bool>(_ => true, () => new JsonObject { ["type"] = new JsonArray("object", "string") }).Seen(SeenBy.Nothing),
        true, "[low, high] for each figure that is in doubt, under the same keys as the figure; or none.");

    /// <summary>
    /// The ranges that are in force. A figure that was replaced by one outside its inherited range counts as known exactly.
    /// </summary>
    public static List<DoubtRange> In(YamlMap root, string sectionPath)
    {
        var section = (YamlMap)root.At(sectionPath)!;
        return
        [
            .. InputProblems.Gather(Pairs(section[Key], ""), pair => Read(section, sectionPath, pair.Path, pair.Node))
                .Where(range => range.Low < range.High && range.Value >= range.Low && range.Value <= range.High),
        ];
    }

    /// <summary>The section with some of its figures replaced.</summary>
    public static YamlMap With(YamlMap section, IEnumerable<(DoubtRange Range, double Value)> figures) => figures.Aggregate(
        section, (changed, figure) =>
            YamlMerge.Set(changed, figure.Range.Path, new YamlScalar(section.Place, figure.Range.Show(figure.Value))));

    private static IEnumerable<(string Path, YamlNode Node)> Pairs(YamlNode? node, string path) => node switch
    {
        null or YamlScalar { Text: "none" } => [],
        YamlMap map => map.Entries.SelectMany(entry => Pairs(entry.Value, YamlNode.Join(path, entry.Key))),
        _ => [(path, node)],
    };

    private static DoubtRange Read(YamlMap section, string sectionPath, string path, YamlNode ends)
    {
        Exception Fault(string cause) => ends.Place.Error($"{YamlNode.Join($"{sectionPath}.{Key}", path).TrimEnd('.')}: {cause}");
        if (section.At(path) is not YamlScalar figure || !Quantity.TrySplit(figure.Text, out var value, out var unit))
        {
            var known = section.Without(Key).Leaves().Select(leaf => leaf.Path);
            throw Fault($"{sectionPath} has no such number; {Files.Spelling.Suggest(path, known)}");
        }

        var quantity = Quantities.First(each => each.TryParse(figure.Text, out _) is null);
        quantity.TryParse($"1 {unit}", out var perUnit);
        double InUnit(YamlNode end) => end is YamlScalar scalar
            ? quantity.TryParse(scalar.Text, out var found) is { } cause ? throw Fault(cause) : found / perUnit
            : throw Fault("expected [low, high]");
        var (low, high) = ends is YamlList { Items: [var first, var second] }
            ? (InUnit(first), InUnit(second))
            : throw Fault("expected [low, high], or none");
        return low >= 0 && low <= high
            ? new DoubtRange(path, value, low, high, unit)
            : throw Fault("expected a low end from zero up to the high end");
    }
}
