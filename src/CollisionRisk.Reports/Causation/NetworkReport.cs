using CollisionRisk.Files;
using CollisionRisk.Models.Causation;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios.Causation;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Causation;

namespace CollisionRisk.Reports.Causation;

/// <summary>The part of a causation report that is about the network itself.</summary>
internal static class NetworkReport
{
    private const int MostInfluencesShown = 24;

    public static TableSchema<StateResult> Table { get; } = new TableSchema<StateResult>("states")
        .Text("node", row => row.Node)
        .Text("state", row => row.State)
        .Number("lower", row => row.Probability?.Lower)
        .Number("upper", row => row.Probability?.Upper)
        .Number("target_lower", row => row.TargetGiven?.Lower)
        .Number("target_upper", row => row.TargetGiven?.Upper);

    public static string Text(Bounds? bounds, int digits = 4) => bounds is not { } known ? Show.Missing
        : known.Lower == known.Upper ? Show.Number(known.Lower, digits)
        : $"{Show.Number(known.Lower, digits)} to {Show.Number(known.Upper, digits)}";

    public static HtmlReport AddNetwork(this HtmlReport report, NetworkStudy study)
    {
        var (definition, nodes) = (study.Definition, study.Definition.Network.Nodes);
        report.Heading("The network");
        if (nodes.Count <= NetworkDiagram.MostNodes)
        {
            report.Markup(
                $"<figure><div class=\"scroll\">{NetworkDiagram.Svg(definition)}</div><figcaption>Dashed links are assumed. "
                + "Orange nodes in italics have fitted or assumed numbers. The target has a heavy outline."
                + "</figcaption></figure>");
        }

        if (study.States.Count == 0)
        {
            return report;
        }

        AddInfluence(report, study);
        var origins = nodes.Zip(definition.Origins).ToDictionary(pair => pair.First.Name, pair => pair.Second.Numbers);
        return report.Heading("Every state").Table(
            ["Node", "State", "Probability", "Target, if this state is known", "Origin of the node's numbers"],
            study.States.Select(IReadOnlyList<string> (row) =>
                [row.Node, row.State, Text(row.Probability), Text(row.TargetGiven),
                    origins[row.Node] == Origin.Unmarked ? "" : Fields.NameOf(origins[row.Node])]));
    }

    // Chen's Figures 4.8 and 5.18.
    private static void AddInfluence(HtmlReport report, NetworkStudy study)
    {
        var prior = study.Probability;
        var isRare = prior is { Lower: > 0, Upper: < 0.01 };
        var rows = study.States.Where(row => row.TargetGiven is not null)
            .Select(row => (Label: $"{row.Node} = {row.State}", Given: row.TargetGiven!.Value))
            .OrderByDescending(row => Math.Abs(row.Given.Middle - prior.Middle)).Take(MostInfluencesShown)
            .OrderByDescending(row => row.Given.Middle).ToList();
        if (rows.Count > 0)
        {
            report.Heading("What matters most").Ranges(
                rows.Select(row => new RangeRow(row.Label, row.Given.Lower, row.Given.Upper)),
                $"Probability of {study.Definition.Network.Describe(study.Definition.Target)} (0 to 1)",
                "The states that would move the probability most, if each alone were known. Dashed: without that knowledge.",
                [prior.Lower, prior.Upper],
                isRare && rows.TrueForAll(row => row.Given.Lower > 0));
        }
    }
}
