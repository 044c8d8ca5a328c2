using CollisionRisk.Domain;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>
/// Makes scenarios comparable with a base: the same period, random numbers and calibration, and names of their own.
/// </summary>
internal static class Lineup
{
    /// <summary>Otherwise only their totals can be paired.</summary>
    public static bool HaveSameSlices(Scenario basis, Scenario other) =>
        (basis.Settings.Waterway, other.Settings.Waterway) is var (ours, theirs) && ours.Gates.SequenceEqual(theirs.Gates)
            && (ours.SliceCount, ours.SliceOrder) == (theirs.SliceCount, theirs.SliceOrder);

    /// <param name="basis">Must have a calibration.</param>
    /// <param name="others">In order.</param>
    /// <param name="warnings">Gets what the user should know was overridden.</param>
    public static List<Scenario> Against(Scenario basis, IEnumerable<Scenario> others, List<string> warnings)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { basis.Name };
        List<Scenario> lined = [];
        foreach (var other in others)
        {
            var name = Enumerable.Range(1, int.MaxValue).Select(copy => copy == 1 ? other.Name : $"{other.Name}-{copy}")
                .First(names.Add);
            if (!HaveSameSlices(basis, other))
            {
                warnings.Add($"{name} has other gates or slices than {basis.Name}, so only their totals are compared.");
            }

            if (other.Calibration is { } own && own.ToText() != basis.Calibration!.ToText())
            {
                warnings.Add(
                    $"{name} has a different calibration from {basis.Name}. The base's was used for both: "
                        + "separate ones would hide the very effect under study.");
            }

            if (other.Settings.Run with { Replications = 0 } != basis.Settings.Run with { Replications = 0 })
            {
                warnings.Add(
                    $"{name} has a different period or seed from {basis.Name}. The base's were used for both, "
                        + "so that they see the same ships and weather.");
            }

            if (other.RiskFingerprint != basis.RiskFingerprint
                || CalibrationFile.PhysicalFingerprintOf(other.Tree.Root) != CalibrationFile.PhysicalFingerprintOf(basis.Tree.Root))
            {
                warnings.Add(
                    $"{name} has a different risk model from {basis.Name}, which the base's calibration was not fitted to. "
                        + "Part of its change in risk is a change of scale.");
            }

            if (other.Settings.Losses.Money != basis.Settings.Losses.Money)
            {
                throw other.Tree.Root.At("losses.money")!.Place.Error(
                    $"losses.money: {name} and {basis.Name} must state their results in the same money");
            }

            if (other.Settings.Losses.Appraisal != basis.Settings.Losses.Appraisal)
            {
                warnings.Add(
                    $"{name} has a different losses.appraisal from {basis.Name}, so part of its change in cost is a change in how "
                        + "lives and years are valued. Put that section in the base.");
            }

            var root = other.Tree.Root.With(
                "simulation", basis.Tree.Root["simulation"] ?? new YamlMap(basis.Tree.Root.Place, []));
            lined.Add(other.With(other.Tree with { Root = root }).WithCalibration(basis.Calibration!) with { Name = name });
        }

        return lined;
    }
}
