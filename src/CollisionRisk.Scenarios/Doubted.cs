using System.Runtime.CompilerServices;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using static CollisionRisk.Scenarios.Doubted;

namespace CollisionRisk.Scenarios;

/// <summary>
/// A section read again with its figures drawn from their <see cref="DoubtRanges"/>. A figure's draws depend on its path alone,
/// so
/// every scenario gets the same ones, and their differences are paired.
/// </summary>
internal sealed class Doubted<T>
{
    private readonly Lazy<T[]> _draws;
    private readonly Lazy<Dictionary<string, (T Low, T High)>> _swings;

    public Doubted(YamlMap root, string path, Field<T> field)
    {
        var (section, ranges) = (((YamlMap)root.At(path)!).Without(DoubtRanges.Key), DoubtRanges.In(root, path));
        T Read(IEnumerable<(DoubtRange, double)> figures) =>
            field.ReadOrThrow(DoubtRanges.With(section, figures), $"{path}.{DoubtRanges.Key}");
        T Alone(DoubtRange range, double share) => Read([(range, range.Quantile(share))]);

        // A range that its figure cannot take is refused now, and not after a long run.
        Array.ForEach([0, Tail, 1], share => Read(ranges.Select(range => (range, range.Quantile(share)))));
        _draws = new(() =>
        {
            var designs =
                ranges.ConvertAll(range => new LatinHypercube(1, DrawCount, new RandomStream().Branch(path).Branch(range.Path)));
            return [.. Enumerable.Range(0, DrawCount).Select(draw =>
                Read(ranges.Zip(designs, (range, design) => (range, range.Quantile(design.ShareOf(draw, 0))))))];
        });
        _swings = new(
            () => ranges.ToDictionary(range => $"{path}.{range.Path}", range => (Alone(range, Tail), Alone(range, 1 - Tail))));
    }

    public IReadOnlyList<T> Draws => _draws.Value;

    /// <summary>By its whole path, the section with one figure low and then high, and the rest as they stand.</summary>
    public IReadOnlyDictionary<string, (T Low, T High)> Swings => _swings.Value;
}

internal static class Doubted
{
    public const int DrawCount = 400;

    /// <summary>The share of the doubt that lies below a low figure, and above a high one.</summary>
    public const double Tail = 0.05;

    // Scenarios that leave a section as they inherit it share its node, and so its draws.
    private static readonly ConditionalWeakTable<YamlNode, object> Known = [];

    public static Doubted<T> In<T>(YamlMap root, string path, Field<T> field) =>
        (Doubted<T>)Known.GetValue(root.At(path)!, _ => new Doubted<T>(root, path, field));
}
