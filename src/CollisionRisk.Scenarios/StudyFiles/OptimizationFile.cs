using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.StudyFiles;

/// <summary>A bound on an output's mean: a number, or where <c>IsOfBase</c> a multiple of the base's figure.</summary>
internal sealed record Constraint(StudyOutput Output, bool IsUpper, double Bound, bool IsOfBase);

/// <summary>A validated search for better rules.</summary>
/// <param name="Study">The base and the inputs, each of which has levels.</param>
/// <param name="Objectives">The measure of delay, then those of risk; or else total costs alone.</param>
/// <param name="Constraints">Beyond stable queues.</param>
/// <param name="Budget">The most rule sets to try.</param>
/// <param name="ConfirmedPoints">The most to run again.</param>
/// <param name="Confirmation">The changes to the base that give those runs their fresh seed and their length.</param>
internal sealed record OptimizationFile(
    Study Study, StudyOutput[] Objectives, Constraint[] Constraints, int Budget, int ConfirmedPoints, string[] Confirmation)
{
    public const string Kind = "optimization";

    private const int MaxBudget = 20_000;

    public bool MinimizesCost => Objectives[0].IsMoney;

    /// <param name="changes">Each as <c>--set</c> takes it.</param>
    public static OptimizationFile Load(string path, params string[] changes)
    {
        var source = SourceFile.FromArgument(path);
        var root = Study.Read(source, Kind);
        var confirm = Section.Of(section => (
            Points: section.Optional("points", Fields.Integer(1, 100), 8, "The most points of the front to confirm; 8 if unset."),
            Replications: section.Optional("replications", Fields.Integer(2, 1000), 10, "Of each; 10 if unset."),
            Days: section.Optional(
                "days", Fields.Number(0.01, ScenarioFields.MaxDays), 0, "Of each; as in the search if unset.")));
        var file = Section.Of(section => (
            Common: Study.Ask(section, Kind),
            Delay: section.Optional<YamlNode?>("delay", Fields.Raw!, null, "The measure of delay; mean_wait_min if unset."),
            Risk: section.Optional<YamlNode?>("risk", Fields.Raw!, null, "The measures of risk."),
            Minimize: section.Optional<YamlNode?>("minimize", Fields.Raw!, null, "A total cost, in place of delay and risk."),
            Constraints: section.Optional<YamlNode?>("constraints", Fields.Raw!, null, "Bounds on outputs."),
            Budget: section.Optional("budget", Fields.Integer(1, MaxBudget), 200, "The most rule sets to try; 200 if unset."),
            Confirm: section.Defaulted("confirm", confirm, "The runs on fresh seeds."))).ReadOrThrow(root);
        var study = file.Common.Build(source, root, changes);
        var run = study.Base.Settings.Run;
        Check(study, ((file.Budget + 1.0) * run.Replications) + ((file.Confirm.Points + 1.0) * file.Confirm.Replications));

        var outputs = StudyOutput.For(study.Base);
        static Field<StudyOutput> OneOf(IEnumerable<StudyOutput> options) =>
            Fields.Choice([.. options.Select(each => (each.Name, each))]);
        var risks =
            Fields.OneOrMore(
                OneOf([.. StudyOutput.Risks, StudyOutput.WorstSlice, .. StudyOutput.Physical,
                    .. StudyOutput.Losses.SelectMany(model => model.All)]))
            .Where(chosen => chosen.Count == 0 ? "name at least one measure" : null);
        var costs = Fields.OneOrMore(OneOf(StudyOutput.Losses.Select(model => model.Cost))).Where(chosen =>
            chosen.Count == 0 ? "name a cost"
            : (file.Delay ?? file.Risk) is null ? null
            : "the total cost already weighs delay and risk; leave out 'delay' and 'risk', or bound them under 'constraints'");
        return new OptimizationFile(
            study,
            file.Minimize is not null ? [.. costs.ReadOrThrow(file.Minimize, "minimize").Distinct()] :
            [
                file.Delay is null
                    ? StudyOutput.MeanWait
                    : OneOf(outputs.Where(each => each.IsWait)).ReadOrThrow(file.Delay, "delay"),
                .. (file.Risk is null ? StudyOutput.Risks : risks.ReadOrThrow(file.Risk, "risk")).Distinct(),
            ],
            file.Constraints is null
                ? []
                : [.. Fields.Keyed(OneOf(outputs), Fields.Raw).ReadOrThrow(file.Constraints, "constraints")
                .SelectMany(each => BoundsOn(each.Key).ReadOrThrow(each.Value, "constraints." + each.Key.Name))],
            file.Budget,
            file.Confirm.Points,
            [
                FormattableString.Invariant($"simulation.seed={unchecked(run.Seed + 1)}"),
                FormattableString.Invariant($"simulation.replications={file.Confirm.Replications}"),
                FormattableString.Invariant($"simulation.days={(file.Confirm.Days > 0 ? file.Confirm.Days : run.Days)}"),
            ]);
    }

    private static void Check(Study study, double runs)
    {
        if (study.Inputs.Count == 0)
        {
            throw study.PlaceOf("vary")
                .Error("there is nothing to search; add 'vary', such as 'classes.C.gap: [20 min, 30 min]'");
        }

        if (runs > Study.MaxRuns)
        {
            throw study.PlaceOf("budget").Error(
                string.Create(
                    CultureInfo.InvariantCulture, $"the search may take {runs:N0} runs, and the limit is {Study.MaxRuns:N0}"));
        }

        InputProblems.Gather(study.Inputs, input => input.Path.Split('.')[0] is "risk" or "simulation" or LossFields.Path
            ? throw input.Place.Error($"vary: {input.Path} is not a rule; use sweep to vary it")
            : input.Levels ?? throw input.Place.Error($"vary: give {input.Path} a list, or a range with 'step' or 'steps'"));
        study.CheckInputs(_ => []);
    }

    private static Field<Constraint[]> BoundsOn(StudyOutput output)
    {
        var absolute = output.IsWait || output == StudyOutput.Passage
            ? Fields.Measure(Quantity.Duration, 0, Units.SecondsPerYear).Select(seconds => seconds / Units.SecondsPerMinute)
                .Or(node => node is YamlScalar { Text: [.., var last] } && char.IsDigit(last), Fields.Number(0))
            : Fields.Number(0);
        Field<Constraint?> Bound(bool isUpper) =>
            absolute.Select(Constraint? (bound) => new Constraint(output, isUpper, bound, false)).Or(
            node => node is YamlScalar scalar && YamlMerge.IsRelative(scalar.Text),
            Fields.Text.Select(Constraint? (text) => new Constraint(
                output, isUpper, 1 + (double.Parse(text.TrimEnd('%'), CultureInfo.InvariantCulture) / 100), true)));
        return Section.Of(section => (Constraint?[])[
                section.Optional("at_most", Bound(true), null, "A number, or a change from the base such as +10%."),
                section.Optional("at_least", Bound(false), null, "The same.")])
            .Select(bounds => bounds.OfType<Constraint>().ToArray())
            .Where(bounds => bounds switch
            {
                [] => "give 'at_most' or 'at_least'",
                [var most, var least] when most.IsOfBase == least.IsOfBase && most.Bound < least.Bound =>
                    "at_least is above at_most",
                _ => null,
            });
    }
}
