using System.Globalization;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.StudyFiles;

/// <summary>A validated sweep.</summary>
/// <param name="Study">The base and the inputs.</param>
/// <param name="Design">The points.</param>
/// <param name="Ignorance">What is drawn of the risk model, or null.</param>
/// <param name="Draws">How often; 1 where nothing is drawn.</param>
/// <param name="CalibrationBase">The period of the historical rates, on which a changed risk model is calibrated anew.</param>
internal sealed record SweepFile(Study Study, IDesign Design, RiskIgnorance? Ignorance, int Draws, Scenario CalibrationBase)
{
    public const string Kind = "sweep";

    private const int MaxDraws = 10_000;
    private const double UsualScaleRange = 0.5;

    private enum Layout
    {
        Grid,
        LatinHypercube,
        Sobol,
    }

    private static Field<(RiskIgnorance? Ignorance, int Draws)> Uncertainty => Section.Of(section => (
            Ignorance: new RiskIgnorance(
                section.Optional("coefficients", Fields.Flag, true, "Whether to draw them from their standard errors."),
                section.Optional(
                    "scales", OrFlag(Fields.Share, UsualScaleRange), UsualScaleRange, "How far a scale value may be off."),
                section.Optional(
                    "historical_rates",
                    OrFlag(Section.Of(rates => rates.Required("transits", Fields.Number(1, 1e9), "The transits behind them.")),
                        RiskIgnorance.IstanbulHistoryTransits),
                    RiskIgnorance.IstanbulHistoryTransits,
                    "Whether to draw them from their counts."))
            {
                DrawsPhysical = section.Optional("physical", Fields.Flag, true, "Whether to draw risk.physical from its ranges."),
            },
            Draws: section.Optional("draws", Fields.Integer(2, MaxDraws), 100, "Risk models to draw; 100 if unset.")))
        .Where(
            drawn => drawn.Ignorance == new RiskIgnorance(false, 0, 0) ? "everything is switched off, so nothing is drawn" : null)
        .Select(drawn => ((RiskIgnorance?)drawn.Ignorance, drawn.Draws));

    /// <param name="changes">Each as <c>--set</c> takes it.</param>
    public static SweepFile Load(string path, params string[] changes)
    {
        var source = SourceFile.FromArgument(path);
        var root = Study.Read(source, Kind);
        var file = Section.Of(section => (
            Common: Study.Ask(section, Kind),
            Policies: section.Optional(
                "policies", Fields.OneOrMore(Fields.File), [], "Scenario files to try in place of the base."),
            Layout: section.Optional("design", Fields.Choice<Layout>(), Layout.Grid, "How points are placed; grid if unset."),
            Samples: section.Optional("samples", Fields.Integer(2, Study.MaxRuns), 0, "The size of a design that is not a grid."),
            Drawn: section.Optional("uncertainty", Uncertainty, (null, 1), "Also draw the risk model's uncertain numbers."),
            CalibrateOn: section.Optional("calibrate_on", Fields.File, "", "The scenario that the historical rates describe.")))
            .ReadOrThrow(root);
        var study = file.Common.Build(source, root, changes);
        if (file.Policies.Count > 0)
        {
            var policies = PolicyInput(study, file.Policies, each => file.Common.Load(each, changes));
            study = study with { Inputs = [policies, .. study.Inputs] };
        }

        var (ignorance, draws) = file.Drawn;
        var design = DesignOf(study, file.Layout, file.Samples, draws);
        if (ignorance is not null && study.Base.Settings.Run.Replications < 2)
        {
            throw study.PlaceOf("uncertainty").Error("uncertainty: telling chance from ignorance needs at least 2 replications");
        }

        study.CheckInputs(input =>
        {
            double[] shares = [.. Enumerable.Range(0, design.Count).Select(point => design.ShareOf(point, input))];
            return [shares.Min(), shares.Max(), shares[0]];
        });
        var tree = study.Base.Tree;
        var history = file.CalibrateOn.Length > 0 ? Scenario.Load(file.CalibrateOn)
            : tree.CalibrationBase is var (_, fitted) ? study.Base.With(tree with { Root = fitted })
            : study.Base;
        return new SweepFile(study, design, ignorance, draws, history);
    }

    private static Field<double> OrFlag(Field<double> field, double usual) => field.Or(
        node => node is YamlScalar { Text: [var first, ..] } && char.IsLetter(first),
        Fields.Flag.Select(isOn => isOn ? usual : 0));

    // A policy runs on the study's own period and seed, or it would not see the base's ships.
    private static VariedInput PolicyInput(Study study, IReadOnlyList<string> files, Func<string, Scenario> load)
    {
        var place = study.PlaceOf("policies");
        var levels = InputProblems.Gather(files, file =>
        {
            var policy = load(file);
            var root = study.Base.Tree.Root["simulation"] is { } simulation
                ? policy.Tree.Root.With("simulation", simulation)
                : policy.Tree.Root.Without("simulation");
            return new InputValue(
                SourceFile.Stem(file), new YamlScalar(place, file), Policy: policy.With(policy.Tree with { Root = root }));
        });
        return levels.DistinctBy(level => level.Label).Count() == levels.Count
            ? new VariedInput(place, null, levels)
            : throw place.Error("policies: two files have the same name");
    }

    private static IDesign DesignOf(Study study, Layout layout, int samples, int draws)
    {
        var (inputs, run) = (study.Inputs, study.Base.Settings.Run);
        if (inputs.Count == 0 && (draws == 1 || layout != Layout.Grid))
        {
            throw study.PlaceOf("vary").Error("there is nothing to vary; add 'vary', such as 'classes.C.gap: [20 min, 30 min]'");
        }

        if (inputs.Count > SobolDesign.MaxInputs)
        {
            throw study.PlaceOf("vary").Error($"the most inputs allowed is {SobolDesign.MaxInputs}, policies included");
        }

        if (layout == Layout.Grid && inputs.FirstOrDefault(input => input.Levels is null) is { } smooth)
        {
            throw smooth.Place.Error(
                $"vary: a grid needs levels of {smooth.Path}; give a list or a range with 'step' or 'steps', or choose 'design: "
                + "latin_hypercube' or 'design: sobol'");
        }

        if ((layout == Layout.Grid) != (samples == 0))
        {
            throw samples == 0
                ? study.PlaceOf("design").Error("design: give its size too, such as 'samples: 64'")
                : study.PlaceOf("samples")
                    .Error("samples: a grid takes every combination; leave this out, or choose another 'design'");
        }

        var points = layout switch
        {
            Layout.Grid => inputs.Aggregate(1.0, (product, input) => product * input.Levels!.Count),
            Layout.Sobol => samples * (inputs.Count + 2.0),
            _ => samples,
        };
        var runs = (points + (draws > 1 && inputs.Count > 0 ? 1 : 0)) * run.Replications * draws;
        var random = RandomStream.For(run.Seed, 0).Branch("design");
        return runs > Study.MaxRuns
            ? throw study.PlaceOf(samples > 0 ? "samples" : inputs.Count > 0 ? "vary" : "uncertainty").Error(string.Create(
                CultureInfo.InvariantCulture,
                $"the design has {runs:N0} runs ({points:N0} points, {run.Replications:N0} replications"
                + $"{(draws > 1 ? $", {draws} draws" : "")}), and the limit is {Study.MaxRuns:N0}"))
            : layout switch
            {
                Layout.Grid => new GridDesign([.. inputs.Select(input => input.Levels!.Count)]),
                Layout.Sobol => new SobolDesign(inputs.Count, samples, random),
                _ => new LatinHypercube(inputs.Count, samples, random),
            };
    }
}
