using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.StudyFiles;

/// <summary>What every study file has: a base scenario, and inputs to vary in it.</summary>
/// <param name="Source">The study file.</param>
/// <param name="Root">Its YAML.</param>
/// <param name="Description">One line for reports.</param>
/// <param name="Base">With the study's and the command line's changes.</param>
/// <param name="Inputs">In the order written.</param>
internal sealed record Study(string Source, YamlMap Root, string Description, Scenario Base, IReadOnlyList<VariedInput> Inputs)
{
    public const int MaxRuns = 1_000_000;

    private const int MaxChanges = 1000;

    public string Name => SourceFile.Stem(Source);

    // It is checked once it lies over the scenario's own.
    private static Field<YamlNode?> RawSimulation => new(reading => reading.Node, ScenarioFields.DescribeSimulation);

    /// <summary>Asks for the keys that all kinds of study share.</summary>
    public static Draft Ask(Section section, string kind)
    {
        section.Format(kind);
        return new Draft(
            section.Optional("description", Fields.Text, "", "One line for reports."),
            section.Required("scenario", Fields.File, "The base scenario's file."),
            section.Optional(
                "set", Fields.Named(Fields.Raw, MaxChanges), [], "Changes to it at every point, as 'path: value'."),
            section.Optional("simulation", RawSimulation, null, "Changes to its days, replications, warm_up and seed."),
            section.Optional("vary", VaryFields.Inputs, [], "Each varied path's list, range or distribution."));
    }

    /// <summary>What the file says it is, or else what its keys suggest.</summary>
    public static string? KindOf(YamlMap root) => FileFormat.KindOf(root) ?? (root["scenario"] is null ? null
        : (root["budget"] ?? root["constraints"] ?? root["confirm"] ?? root["delay"] ?? root["risk"]) is null ? SweepFile.Kind
        : OptimizationFile.Kind);

    /// <summary>Refuses a file of another kind by naming the command that takes it.</summary>
    public static YamlMap Read(string source, string kind)
    {
        var root = YamlReader.Read(source);
        var command = FileFormat.KindOf(root) switch
        {
            SweepFile.Kind => "sweep",
            OptimizationFile.Kind => "optimize",
            ScenarioTree.Kind => "run or capacity",
            _ => null,
        };
        return command is null || FileFormat.KindOf(root) == kind
            ? FileFormat.Expect(root, kind)
            : throw root["format"]!.Place.Error($"format: expected {kind}/1; this file is for {command}");
    }

    /// <summary>Where a key was written, or else the file.</summary>
    public Place PlaceOf(string key) => Root.Entries.FirstOrDefault(entry => entry.Key == key)?.Place ?? Root.Place;

    /// <summary>The scenario's YAML at one point.</summary>
    /// <param name="values">One for each input; null leaves it as in the base.</param>
    public ScenarioTree TreeAt(IReadOnlyList<InputValue?> values)
    {
        var tree = (values.FirstOrDefault(value => value?.Policy is not null)?.Policy ?? Base).Tree;
        var root = InheritedPlaces.Apply(tree.Root, basis => Inputs.Zip(values).Where(pair => pair.Second is { Policy: null })
            .Aggregate(basis, (changed, pair) => YamlMerge.Set(changed, pair.First.Path, pair.Second!.Node)));
        return (tree with { Root = root }).With([]);
    }

    /// <summary>
    /// The scenario at one point, without its constants, which are slow to read and which no point has of its own.
    /// </summary>
    public Scenario At(IReadOnlyList<InputValue?> values)
    {
        var tree = TreeAt(values);
        return Base.With(tree with { Root = tree.Root.Without("calibration") });
    }

    /// <summary>
    /// Throws, with the study's file and line, where an input's path is unknown or a value of it can never be used.
    /// </summary>
    /// <param name="sharesOf">Some shares of an input's distribution that the study will use, its extremes among them.</param>
    public void CheckInputs(Func<int, IEnumerable<double>> sharesOf) => InputProblems.Gather(Inputs.Index(), pair =>
    {
        var (index, input) = pair;
        var samples = input.Levels is not { } levels ? sharesOf(index).Select(input.At)
            : input.IsStepped ? [levels[0], levels[1], levels[^1]]
            : levels.Where(level => level.Policy is null);
        foreach (var value in samples.Distinct())
        {
            // A value may make sense only beside the other inputs, as one direction's gap needs the other's.
            if (ProblemAt(index, value, _ => null) is { } cause && ProblemAt(index, value, other => other.At(0.5)) is not null)
            {
                var hint = NeedsWholeNumber(index, value) ? "; give the range 'step: 1'" : "";
                throw value.Node.Place.Error(
                    UnknownPart(input.Path, cause) ?? $"vary: at {Spelling.Shorten(value.Label)}, {cause}{hint}");
            }
        }

        return input;
    });

    // Then the whole numbers on both sides will do, which no plain limit on a value would let happen.
    private bool NeedsWholeNumber(int index, InputValue value) =>
        Inputs[index] is { Unit: { } unit } and ({ Levels: null } or { IsStepped: true }) && value.Number is { } number
            && new[] { Math.Floor(number), Math.Ceiling(number) }
                .All(whole => ProblemAt(index, unit.ValueOf(whole, value.Node.Place), other => other.At(0.5)) is null);

    private string? ProblemAt(int index, InputValue value, Func<VariedInput, InputValue?> ofOthers)
    {
        try
        {
            At([.. Inputs.Select((input, other) => other == index ? value : ofOthers(input))]);
            return null;
        }
        catch (InputException error)
        {
            return error.Problems[0].Cause;
        }
    }

    // A mistyped class or stream would otherwise be taken for a new one that lacks its keys.
    private string? UnknownPart(string path, string cause)
    {
        var steps = path.Split('.');
        var known = steps.TakeWhile((_, last) => Base.Tree.Root.At(string.Join('.', steps[..(last + 1)])) is not null).Count();
        var parent = string.Join('.', steps[..known]);
        return cause.Contains(Section.UnknownKey, StringComparison.Ordinal)
            ? $"vary: unknown path '{Spelling.Shorten(path)}': {cause}"
            : known < steps.Length - 1 && cause.Contains(Section.IsMissing, StringComparison.Ordinal)
                && Base.Tree.Root.At(parent) is YamlMap map
                ? $"vary: unknown path '{Spelling.Shorten(path)}': {parent} has no '{steps[known]}'; "
                    + Spelling.Suggest(steps[known], map.Entries.Select(entry => entry.Key))
                : null;
    }

    internal sealed record Draft(
        string Description,
        string Scenario,
        IReadOnlyList<(string Path, YamlNode Value)> Set,
        YamlNode? Simulation,
        IReadOnlyList<VariedInput> Inputs)
    {
        /// <param name="changes">From the command line; they win over the file's.</param>
        public Study Build(string source, YamlMap root, string[] changes)
        {
            var overridden = changes.Select(change => change.Split('=')[0].Trim()).ToList();
            return Inputs.FirstOrDefault(input => overridden.Contains(input.Path)) is { } both
                ? throw both.Place.Error($"vary: {both.Path} is also set on the command line; leave out one of the two")
                : new Study(source, root, Description, Load(Scenario, changes), Inputs);
        }

        public Scenario Load(string file, string[] changes)
        {
            var scenario = Scenarios.Scenario.Load(file);
            var root = Set.Aggregate(scenario.Tree.Root, (changed, change) => YamlMerge.Set(changed, change.Path, change.Value));
            root = Simulation is null ? root : YamlMerge.Set(root, "simulation", Simulation);
            return scenario.With((scenario.Tree with { Root = root }).With(changes)).Admissible();
        }
    }
}
