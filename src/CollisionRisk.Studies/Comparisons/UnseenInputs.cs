using System.Text.Json.Nodes;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>Some changed inputs of one kind, and whether each model can see them in the two scenarios compared.</summary>
internal sealed record UnseenInputs(SeenBy Kind, IReadOnlyList<string> Paths, bool StudySees, bool PhysicalSees)
{
    private static readonly Lazy<JsonObject> Schema = new(Scenario.Schema);

    /// <summary>Every kind of input that differs, whether or not a model is blind to it.</summary>
    public static IEnumerable<UnseenInputs> Between(RunResult basis, RunResult other) =>
        from input in InputDifference.Between(basis.Scenario, other.Scenario)
        from kind in KindsOf(input, basis, other)
        group input.Path by kind into paths
        select Of(paths.Key, [.. paths], basis, other);

    /// <summary>A whole section that is new or gone may hold keys of several kinds.</summary>
    public static IEnumerable<SeenBy> KindsOf(InputDifference input, RunResult basis, RunResult other)
    {
        var kinds = new[] { basis, other }.SelectMany(result => result.Scenario.Tree.Root.At(input.Path)?.Leaves(input.Path) ?? [])
            .Select(leaf => SeenByNotes.At(Schema.Value, leaf.Path.Split('.'))).OfType<SeenBy>().Distinct().ToList();
        return kinds.Contains(SeenBy.Both) ? [SeenBy.Both] : kinds;
    }

    public static UnseenInputs Of(SeenBy kind, IReadOnlyList<string> paths, params RunResult[] results)
    {
        var canStrike = results.Any(result => result.Prepared.Geometry.Map is { HasGround: true } or { HasStructures: true });
        var (study, physical) = kind switch
        {
            SeenBy.Study => (true, false),
            SeenBy.Physical or SeenBy.Beam or SeenBy.Gates => (false, true),
            SeenBy.Strandings or SeenBy.Wind => (false, canStrike),
            SeenBy.Draught => (false, results.Any(result => result.Prepared.Geometry.Map.HasDepths)),
            SeenBy.Reliability => (
                results.Any(result => result.Prepared.Accidents.Uses(Factor.Reliability)),
                canStrike && results.Select(result => result.Settings.Physical.Drifting)
                    .Any(drifting => drifting.ByAge.Distinct().Count() > 1 || drifting.ByFlag.Distinct().Count() > 1)),
            SeenBy.Nothing or SeenBy.Losses or SeenBy.Rules => (false, false),
            _ => (true, true),
        };
        return new UnseenInputs(kind, paths, study, physical);
    }
}
