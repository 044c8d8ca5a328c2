using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Waterways;

/// <summary>A place along a waterway: a gate, either end, or a distance from the first gate.</summary>
/// <param name="Gate">From 1, or null for a distance.</param>
/// <param name="DistanceM">Infinite for the last gate, whatever its number.</param>
internal readonly record struct Landmark(int? Gate, double DistanceM)
{
    // A length that was read off a report is rounded, and may pass the end.
    private const double SpareShare = 0.01;

    public static Field<Landmark> Field { get; } = Fields.Text.Select((text, reading) =>
        Parse(text) ?? reading.Fail<Landmark>(
            $"expected a place such as 'gate 4', '12.5 km', 'start' or 'end', found '{Spelling.Shorten(text)}'"));

    public static Landmark? Parse(string text) => text.Trim().ToLowerInvariant() switch
    {
        "start" => new(null, 0),
        "end" => new(null, double.PositiveInfinity),
        ['g', 'a', 't', 'e', .. var number] when int.TryParse(number, CultureInfo.InvariantCulture, out var gate) => new(gate, 0),
        _ when Quantity.Length.TryParse(text, out var distanceM) is null && distanceM >= 0 => new(null, distanceM),
        _ => null,
    };

    public double ChainageM(Centreline line, Reading reading) => this switch
    {
        { Gate: { } gate } => gate >= 1 && gate <= line.GateChainageM.Count
            ? line.GateChainageM[gate - 1]
            : reading.Fail<double>($"there is no gate {gate}; the waterway has {line.GateChainageM.Count}"),
        _ when double.IsFinite(DistanceM) && DistanceM > (1 + SpareShare) * line.LengthM => reading.Fail<double>(
            FormattableString.Invariant($"{DistanceM:0} m lies beyond the last gate, at {line.LengthM:0} m; 'end' names that")),
        _ => Math.Min(DistanceM, line.LengthM),
    };
}

/// <summary>The waterway between two places, given in either order.</summary>
internal sealed partial record PlacePair(Landmark One, Landmark Other)
{
    /// <summary>Reads <c>gate 2 to 12.5 km</c>.</summary>
    public static PlacePair? Parse(string text) =>
        Places(text) is [var first, var second] && Landmark.Parse(first) is { } one && Landmark.Parse(second) is { } other
            ? new PlacePair(one, other)
            : null;

    public static string[] Places(string text) => To().Split(text);

    /// <summary>Its ends in slice lengths from the start of slice 1, the lower first.</summary>
    public (double From, double To) InSlices(Centreline line, int sliceCount, Direction sliceOrder, Reading reading)
    {
        double Along(Landmark place) => place.ChainageM(line, reading) / line.LengthM * sliceCount is var slices
            && sliceOrder == Direction.Forward ? slices : sliceCount - slices;
        var (one, other) = (Along(One), Along(Other));
        return (Math.Min(one, other), Math.Max(one, other));
    }

    [GeneratedRegex(" to ", RegexOptions.IgnoreCase)]
    private static partial Regex To();
}
