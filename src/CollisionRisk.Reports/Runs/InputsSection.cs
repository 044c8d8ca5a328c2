using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Reports.Runs;

/// <summary>Which inputs are assumed, fitted, reported or published, as the scenario's comments mark them.</summary>
internal static class InputsSection
{
    private const int LongestValue = 160;

    public static HtmlReport Add(HtmlReport report, Scenario scenario)
    {
        var inputs = Provenance.Of(scenario.Tree.Root).Where(input => !IsBookkeeping(input)).ToLookup(input => input.Basis);
        string Names(Basis basis) =>
            Show.Series(inputs[basis].Select(input => string.Join('.', input.Path.Split('.').Take(2))).Distinct());
        report.Heading("What the numbers rest on").Paragraph(
            "The accident regressions are published expert judgement for the Strait of Istanbul (Ulusçu, Özbaş, "
                + "Altıok and Or, 2008), unless the scenario replaces them. Fitted values were chosen to match other figures, "
                + "so agreeing with those is no validation.");
        if (inputs.Contains(Basis.Assumed))
        {
            report.Paragraph(
                $"Assumed in whole or in part: {Names(Basis.Assumed)}. A key that the scenario leaves out takes an "
                    + "assumed default.");
        }

        foreach (var basis in Enum.GetValues<Basis>().Where(inputs.Contains))
        {
            report.Markup($"<details><summary>{basis} inputs ({inputs[basis].Count()})</summary>")
                .Table(
                    ["Input", "Value", "Note"],
                    inputs[basis].Select(input => (string[])[input.Path, Shorten(YamlWriter.ToFlow(input.Value)), input.Comment]))
                .Markup("</details>");
        }

        return scenario.Tree.Root.At("waterway.shoreline") is YamlScalar { Place.Comment: { } credit }
            ? report.Note($"Shoreline: {credit}.")
            : report;
    }

    public static string Shorten(string text) => text.Length <= LongestValue ? text : text[..LongestValue] + "…";

    private static bool IsBookkeeping(MarkedInput input) =>
        input.Path is "calibration.format" or "calibration.scenario_fingerprint" or "calibration.risk_fingerprint";
}
