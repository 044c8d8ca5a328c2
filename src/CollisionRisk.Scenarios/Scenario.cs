using System.Text.Json.Nodes;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Vts;

namespace CollisionRisk.Scenarios;

/// <summary>A validated scenario. It never changes; each <c>With</c> gives a new one.</summary>
public sealed record Scenario
{
    /// <summary>The bundled base scenario of the Strait of Istanbul.</summary>
    public const string Istanbul = "bundled:istanbul/base.yaml";

    private Scenario(string name, ScenarioTree tree)
    {
        (Name, Tree) = (name, tree);
        using var log = InputLog.Start();
        (Description, Settings, Calibration) = ScenarioFields.Scenario(Names.In(tree.Root)).ReadOrThrow(tree.Root);
        InputNotes = log.TakeNotes();
        DoubtedLosses = Doubted.In(tree.Root, LossFields.Path, LossFields.Losses);
        DoubtedPhysical = Doubted.In(tree.Root, PhysicalFields.Path, PhysicalFields.Physical);
    }

    /// <summary>Its file's name without the extension.</summary>
    public string Name { get; internal init; }

    public string Description { get; }

    /// <summary>What was passed over in its list of arrivals.</summary>
    internal IReadOnlyList<string> InputNotes { get; }

    internal ScenarioTree Tree { get; private init; }

    internal ScenarioSettings Settings { get; init; }

    /// <summary>When some ships of the recording that it was fitted on passed the waterway's middle, in Unix seconds.</summary>
    internal IReadOnlyList<double> FittedOnS =>
        Tree.Root["fitted_on"] is { } marks ? ScenarioFields.FittedOn.ReadOrThrow(marks) : [];

    /// <summary>Equal for two scenarios whose <c>risk</c> sections say the same.</summary>
    internal string RiskFingerprint => CalibrationFile.Fingerprint(Tree.Root["risk"]!);

    internal Doubted<LossModel> DoubtedLosses { get; }

    internal Doubted<PhysicalModel> DoubtedPhysical { get; }

    internal CalibrationFile? Calibration { get; private init; }

    /// <param name="path">A YAML file, or a bundled one such as <see cref="Istanbul"/>.</param>
    /// <param name="changes">Each as <c>--set</c> takes it, such as <c>classes.C.gap=25 min</c>.</param>
    /// <exception cref="InputException">With every problem found.</exception>
    public static Scenario Load(string path, params IEnumerable<string> changes)
    {
        var source = SourceFile.FromArgument(path);
        var tree = ScenarioTree.Read(source).With(changes);

        // A results folder's scenario.yaml keeps the name under which it was first run.
        var name = tree.Root.TextOf("name") is { Length: > 0 } stated && Path.GetFileName(source) == ResolvedScenario.FileName
            ? stated
            : SourceFile.Stem(source);
        return new Scenario(name, tree with { Root = tree.Root.Without("name") }).Admissible();
    }

    /// <inheritdoc cref="Load"/>
    public Scenario With(params IEnumerable<string> changes) => With(Tree.With(changes)).Admissible();

    /// <summary>Adds a rule of your own. The function is called once for each replication, so the rule may keep state.</summary>
    public Scenario WithRule(Func<IVtsRule> createRule) => WithRules([.. Settings.Vts.OwnRules, createRule]);

    internal static Scenario Of(string name, ScenarioTree tree) => new(name, tree);

    internal static JsonObject Schema()
    {
        var schema = ScenarioFields.Scenario(Names.Unknown).Describe();
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "CollisionRisk scenario");
        return schema;
    }

    /// <summary>Reads another tree under the same name and rules, without the trial of <see cref="Admissible"/>.</summary>
    internal Scenario With(ScenarioTree tree) => new Scenario(Name, tree).WithRules(Settings.Vts.OwnRules);

    /// <summary>Freezes these constants in the scenario.</summary>
    internal Scenario WithCalibration(CalibrationFile calibration)
    {
        // Reading them back gives the very numbers that a rerun from the written scenario will use.
        var written = calibration.ToYaml();
        return this with
        {
            Calibration = CalibrationFile.Field.ReadOrThrow(written),
            Tree = Tree with { Root = Tree.Root.With("calibration", written), CalibrationBase = null },
        };
    }

    internal IEnumerable<string> CalibrationWarnings()
    {
        if (Calibration is { ScenarioFingerprint.Length: > 0 } && Tree.CalibrationBase is var (source, root)
            && CalibrationFile.Fingerprint(root) != Calibration.ScenarioFingerprint)
        {
            yield return $"The calibration is stale: {Path.GetFileName(source)} has changed since it was fitted. "
                + "Run calibrate on it if it still describes the period of the historical rates; to try a change, "
                + "put that in a scenario that extends it.";
        }
        else if (Calibration is { RiskFingerprint.Length: > 0 }
            && RiskFingerprint != Calibration.RiskFingerprint)
        {
            yield return $"The calibration is stale: the risk section of {Name} differs from the one that it was fitted with. "
                + "Run calibrate.";
        }
        else if (Calibration is { PhysicalFingerprint.Length: > 0 }
            && CalibrationFile.PhysicalFingerprintOf(Tree.Root) != Calibration.PhysicalFingerprint)
        {
            yield return $"The physical model's calibration is stale: risk.physical of {Name} differs from what its factors were "
                + "fitted with. The prediction stands; run calibrate to bring the calibrated figures back to history.";
        }
    }

    /// <summary>Throws where the rules can never let some ships in.</summary>
    internal Scenario Admissible()
    {
        var classes = ((YamlMap)Tree.Root["classes"]!).Entries;
        if (classes.SkipLast(1).FirstOrDefault(Inheritance.TakesAll) is { } greedy)
        {
            var starved = classes.SkipWhile(each => each != greedy).Skip(1).Select(each => each.Key).ToList();
            throw greedy.Value.At("ships")!.Place.Error(
                $"classes.{greedy.Key} takes all ships, which leaves none for {string.Join(", ", starved)} behind it; "
                + $"narrow it, put it last, or drop a base's classes with lines such as '{starved[0]}: none'");
        }

        List<InputProblem> problems;
        try
        {
            problems = [.. Admissibility.NeverAdmitted(Settings).Select(stuck =>
                PlaceOfRule(stuck.Causes, classes[stuck.ClassIndex].Place).Problem(
                    $"the rules can never admit some {Settings.Waterway.DirectionNames[stuck.Direction]} ships of class "
                    + $"{classes[stuck.ClassIndex].Key}: alone for a year, one was always held by "
                    + string.Join(" or ", stuck.Causes)))];
        }
        catch (InputException error)
        {
            problems =
            [
                .. error.Problems.Select(problem =>
                    Tree.Root[problem.Source]!.Place.Problem($"{problem.Source}: {problem.Cause}")),
            ];
        }

        return problems.Count == 0 ? this : throw new InputException(problems);
    }

    // Of the rules to blame, the one written nearest to the scenario itself is the likeliest slip.
    private Place PlaceOfRule(string[] causes, Place fallback) => causes
        .Select(cause => cause switch
        {
            "daylight" => "day_only",
            "pilot" or "tug" or "closure" or "convoy" => cause + "s",
            "tide" => "under_keel_clearance",
            "headway" => "least_headway",
            "visibility" or "current" or "wind" => cause + "_limits",
            _ => cause,
        })
        .SelectMany(key => Tree.Root.At("vts." + key)?.Leaves() ?? []).Select(leaf => leaf.Value.Place)
        .MinBy(place => Tree.Sources.ToList().IndexOf(place.Source)) ?? fallback;

    private Scenario WithRules(IReadOnlyList<Func<IVtsRule>> rules) =>
        this with { Settings = Settings with { Vts = Settings.Vts with { OwnRules = rules } } };
}
