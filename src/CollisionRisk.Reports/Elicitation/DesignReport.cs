using CollisionRisk.Models.Elicitation;
using CollisionRisk.Models.Regression;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.Elicitation;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Reports.Elicitation;

/// <summary>The report of <c>elicit design</c>, which is for the analyst and not for the experts.</summary>
internal static class DesignReport
{
    public static string[] Answer(DesignStudy study) =>
    [
        $"{study.Questionnaire.Questions.Count} questions estimate {study.Questionnaire.Terms.Count} terms for "
        + $"{Show.Series(study.Regressions.Select(key => key.Name))}. The design's condition number is "
        + $"{Show.Fixed(study.Questionnaire.ConditionNumber, 1)}; the most allowed is "
        + $"{QuestionnaireDesigner.LargestConditionNumber}.",
        $"Give each expert {QuestionnairePages.PageName} and a copy of {QuestionnairePages.SheetName}. "
        + "Then run: collision-risk elicit fit SHEET...",
    ];

    public static HtmlReport Build(DesignStudy study, string scenario)
    {
        var design = study.Questionnaire;
        var errors = UnitErrors(design.Differences);
        return new HtmlReport("Questionnaire design", $"With the scales of {scenario}")
            .Answer(Answer(study))
            .Warnings(study.Warnings)
            .Markup($"<p><a href=\"{QuestionnairePages.PageName}\">Open the questionnaire</a></p>")
            .Heading("Precision")
            .Ranges(
                design.Terms.Zip(errors, (term, error) => new RangeRow(term.Name, 0, error)),
                "Standard error of the coefficient over that of the estimate (ratio)",
                "How well each term will be known. Ulusçu's collision fits have a standard error of estimate of about 0.4.",
                [])
            .Heading("Scale values")
            .Note(
                "The coefficients will belong to these values. To change them, "
                + "edit risk.scales in the scenario and design again.")
            .Table(
                ["Attribute", "Level", "Value"],
                design.Factors.SelectMany(factor =>
                    factor.Levels.Select(
                        IReadOnlyList<string> (level) => [factor.Name, level.Words, Show.Fixed(level.Value, 3)])));
    }

    private static IEnumerable<double> UnitErrors(Predictors differences) => differences.Columns.Zip(
        differences.VarianceInflation(),
        (column, inflation) => Math.Sqrt(inflation / (differences.RowCount * column.Values.PopulationVariance())));
}
