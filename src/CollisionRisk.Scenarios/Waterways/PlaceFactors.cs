using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>
/// Factors under the names of zones or stretches, such as <c>{gate 2 to gate 4: 1.6}</c>. Elsewhere the factor is 1, and where
/// two overlap the later holds.
/// </summary>
internal static class PlaceFactors
{
    // An end this near a slice's edge, as a share of the slice, was rounded from it.
    private const double Snap = 0.02;

    /// <summary>Gives each slice its mean over its length.</summary>
    /// <param name="factor">Reads one.</param>
    /// <param name="layout">Null where the waterway is faulty, which its own keys report.</param>
    public static Field<IReadOnlyList<double>> BySlice(Field<double> factor, Func<Waterway?> layout) =>
        Fields.Named(factor, 2 * WaterwayFields.MaxGates).OrNone([])
            .Select(
                IReadOnlyList<double> (written, reading) => layout() is { } waterway ? Means(written, waterway, reading) : [1]);

    private static double[] Means(IReadOnlyList<(string Place, double Factor)> written, Waterway waterway, Reading reading)
    {
        var stretches = written.Select(each =>
            (Ends: EndsOf(each.Place, waterway, reading.Child(each.Place, ((YamlMap)reading.Node)[each.Place]!)), each.Factor))
                .ToArray();
        double FactorAt(double slices) =>
            stretches.Where(each => slices > each.Ends.From && slices < each.Ends.To)
                .Select(each => each.Factor).LastOrDefault(1);
        return [.. Enumerable.Range(0, waterway.SliceCount).Select(slice =>
        {
            double[] cuts = [slice, .. stretches.SelectMany(each => (double[])[each.Ends.From, each.Ends.To])
                .Where(cut => cut > slice && cut < slice + 1).Order(), slice + 1];
            return cuts.Zip(cuts.Skip(1), (from, to) => (to - from) * FactorAt((from + to) / 2)).Sum();
        })];
    }

    private static (double From, double To) EndsOf(string place, Waterway waterway, Reading reading)
    {
        static double Snapped(double slices) => Math.Abs(slices - Math.Round(slices)) < Snap ? Math.Round(slices) : slices;
        return waterway.Zones.FirstOrDefault(zone => Spelling.Key(zone.Name) == Spelling.Key(place)) is { } named
                ? (named.FirstSlice - 1, named.LastSlice)
            : PlacePair.Parse(place)?.InSlices(
                waterway.Centreline, waterway.SliceCount, waterway.SliceOrder, reading) is var (from, to)
                ? to - from < 2 * Snap ? (from, to) : (Snapped(from), Snapped(to))
            : reading.Fail<(double, double)>("expected a stretch such as 'gate 2 to 12.5 km', or a zone; of zones, "
                + Spelling.Suggest(place, waterway.Zones.Select(zone => zone.Name)));
    }
}
