using CollisionRisk.Models.Experiments;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Capacity;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Experiments;

/// <summary>The findings of <c>capacity</c> in plain words.</summary>
internal static class CapacityStory
{
    public static string Subject(CapacityQuestion question) => question.Classes switch
    {
        [] => "traffic",
        [var only] => $"traffic of class {only}",
        var several => $"traffic of classes {Show.Series(several)}",
    };

    public static IEnumerable<string> Paragraphs(CapacityResult result)
    {
        var (question, limit) = (result.Question, result.Stability);
        yield return limit.Value switch
        {
            double.PositiveInfinity =>
                $"Queues are still stable at {Factor(result.Levels[^1].Factor)} times the scenario's {Subject(question)}, the "
                + "most that was tried.",
            double.NegativeInfinity =>
                $"Queues keep growing even at {Factor(result.Levels[0].Factor)} times the scenario's {Subject(question)}.",
            _ => (limit.Value < 1 ? "The scenario is already past its capacity. " : "")
                + $"Queues stay stable up to {Factor(limit.Value)} times the scenario's {Subject(question)}{Interval(limit)}. "
                + $"That is about {Show.Count(result.VesselsPerYearAtLimit)} transits a year in all, against "
                + $"{Show.Count(result.Today.MeanOf(StudyOutput.Vessels))} now.",
        };

        if (result.Bottleneck is { } first)
        {
            yield return $"The first to keep growing is {Queue(result, first)}."
                + (first.Rules.Length == 0
                ? ""
                : " Its waiting there is due to " + Show.Series(first.Rules.Take(3).Where(each => each.Share >= 0.05)
                    .Select(each => $"{Words.Of(each.Rule)} ({Show.Percent(each.Share)})")) + ".");
        }

        if (question.GrowthPerYear is { } growth && limit.Value is >= 1 and < double.PositiveInfinity)
        {
            yield return $"At {Show.Percent(growth, 1)} growth a year from {question.BaseYear}, queues stop being stable in "
                + $"{Year(question, limit)}.";
        }

        foreach (var (output, most, factor) in result.Limits)
        {
            yield return $"The limit of {StudyDisplay.Value(output, most)} on {output.Label} " + factor.Value switch
            {
                double.PositiveInfinity => "is not passed at any level where queues were found stable.",
                < 1 => $"is already passed: the scenario gives {StudyDisplay.Value(output, result.Today.MeanOf(output))}.",
                _ when factor.Value == limit.Value => "holds until queues stop being stable.",
                _ => $"is passed at {Factor(factor.Value)} times the {Subject(question)}{Interval(factor)}"
                    + (question.GrowthPerYear is null ? "." : $", in {Year(question, factor)}."),
            };
        }

        if (result.AccidentsFromCounts is { } level)
        {
            yield return $"Today's traffic brings {Show.Number(level.Value)} accidents a year. "
                + CalibrationReport.Uncertainty(result.Scenario, level)
                + " All figures of risk here, and the traffic at which a limit on risk is passed, share that doubt; "
                + "queues do not.";
        }
    }

    /// <summary>"the southbound queue of class C", where there are several classes.</summary>
    public static string Queue(CapacityResult result, Bottleneck queue) =>
        $"the {queue.Direction} queue" + (result.Scenario.Settings.Classes.Count > 1 ? $" of class {queue.Class}" : "");

    public static IEnumerable<string> Warnings(CapacityResult result)
    {
        if (RunWarnings.IsPartOfYear(result.Scenario))
        {
            yield return "The runs are shorter than a year. The limit is that of their season, and a slow backlog may go unseen.";
        }

        var limitsRisk = result.Question.Limits.Any(limit => !limit.Output.IsWait);
        foreach (var borrowed in limitsRisk ? CalibrationReport.Borrowed(result.Scenario) : [])
        {
            yield return borrowed;
        }

        var stable = result.Levels.TakeWhile(level => level.Runs.IsStable);
        if (stable.FirstOrDefault(level => level.Runs.Jam is not null) is { Runs.Jam: { } jam } jammed)
        {
            yield return $"At {Factor(jammed.Factor)} times the {Subject(result.Question)}, ships jam inside the waterway, a "
                + $"limit that the queues do not show: {jam.Explanation}";
        }

        if (result.Scenario.Settings.Traffic.Recorded.Count > 0)
        {
            yield return "Recorded arrivals are not scaled; only the streams are.";
        }
    }

    public static string Factor(double factor) => Show.Number(factor);

    public static string Bounds(Spread factor) => (double.IsFinite(factor.Low), double.IsFinite(factor.High)) switch
    {
        (true, true) => $"{Factor(factor.Low)} to {Factor(factor.High)}",
        (true, false) => $"at least {Factor(factor.Low)}",
        (false, true) => $"at most {Factor(factor.High)}",
        _ => "unknown; add replications",
    };

    private static string Interval(Spread factor) => $" (95% interval {Bounds(factor)})";

    private static string Year(CapacityQuestion question, Spread factor) => $"{question.YearOf(factor.Value)}"
        + ((question.YearOf(factor.Low), question.YearOf(factor.High)) is ({ } early, { } late)
            && early < late ? $" ({early} to {late})" : "");
}
