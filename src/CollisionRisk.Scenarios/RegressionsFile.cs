using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>Regressions as data: the 53 published ones, and those that <c>elicit fit</c> writes.</summary>
internal static class RegressionsFile
{
    public const string Kind = "regressions";

    private static readonly Lazy<RiskRegressions> PublishedOnce = new(() => Load("bundled:risk/uluscu-regressions.yaml"));

    public static RiskRegressions Published => PublishedOnce.Value;

    public static Field<RiskRegressions> Regressions { get; } = Build();

    public static RiskRegressions Load(string source) =>
        Regressions.ReadOrThrow(FileFormat.Expect(YamlReader.Read(source), Kind));

    private static Field<RiskRegressions> Build()
    {
        var accidentTerms = Terms(Situation.AccidentFactors);
        var accidents = RiskFields.Table(RiskFields.CauseKey, accidentTerms);
        var consequences = RiskFields.Table(
            Fields.Choice(
                RiskFields.Pairs(RiskFields.AllHarms, Enum.GetValues<Severity>(), (harm, severity) => (harm, severity)),
                pair => $"{RiskFields.NameOf(pair.harm)}/{Fields.NameOf(pair.severity)}"),
            Terms(Situation.ConsequenceFactors));
        return Section.Of(section =>
        {
            section.Format(Kind);
            return new RiskRegressions(
                section.Defaulted("accidents", accidents, "Terms by accident/instigator."),
                section.Optional("human_error", accidentTerms, null!, "Terms that multiply every accident under human error."),
                section.Defaulted("consequences", consequences, "Terms by consequence/accident/severity."));
        });
    }

    private static Field<IReadOnlyList<RiskTerm>> Terms(Factor[] factors)
    {
        var factor = Fields.Choice(factors, member => Fields.NameOf(member));
        var term = Fields.Text.Select((name, reading) => name == "intercept" ? []
            : name.Split('*', StringSplitOptions.TrimEntries) is { Length: <= 3 } parts
                ? Array.ConvertAll(parts, part => factor.Read(reading with { Node = new YamlScalar(reading.Node.Place, part) }))
                : reading.Fail<Factor[]>($"'{name}' joins more than three attributes"));
        var estimate = Fields.OneOrMore(Fields.Number(-50, 50))
            .Where(numbers => numbers is [_] or [_, >= 0] ? null : "expected a coefficient, or [coefficient, standard error]");
        return Fields.Keyed(term, estimate, maxCount: 100).Select(IReadOnlyList<RiskTerm> (terms) =>
            [.. terms.Select(entry => new RiskTerm(entry.Key, entry.Value[0], entry.Value.Count > 1 ? entry.Value[1] : null))]);
    }
}
