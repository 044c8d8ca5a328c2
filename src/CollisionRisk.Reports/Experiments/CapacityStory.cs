using CollisionRisk.Models.Experiments;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Capacity;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Experiments;

/// <summary>The findings of <c>capacity</c> in plain words.</summary>
internal static class CapacityStory
{
    public static string Subject(CapacityQuestion question) => question switch
    {
        { GrowsSize: true } => "ship size (length, beam and draught)",
        { Streams: [_, ..] } => $"traffic of {Show.Series(question.Streams)}",
        { Classes: [] } => "traffic",
        { Classes: [var only] } => $"traffic of class {only}",
        _ => $"traffic of classes {Show.Series(question.Classes)}",
    };

    public static IEnumerable<string> Paragraphs(CapacityResult result)
    {
        var (question, limit) = (result.Question, result.Stability);
        if (result.JamLimit is { } jam)
        {
            yield return (jam.Value < 1
                    ? "The scenario is already past its capacity: ships jam inside the waterway."
                    : $"The capacity is {Factor(jam.Value)} times the scenario's {Subject(question)}{Interval(jam)}"
                        + (question.GrowthPerYear is null ? "" : $", passed in {Year(question, jam)}")
                        + ". Past it, ships jam inside the waterway.")
                + " The queues and waits at its ends, which follow, do not show that.";
        }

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

        if (result.Curve.LastOrDefault(level => level.Runs.IsSound) is { Factor: > 1 } last && result.Today.IsSound)
        {
            var money = result.Scenario.Settings.Losses.Money;
            string Rise(LossOutputs model) => $"from {Language.English.Sum(result.Today.MeanOf(model.AccidentCost), money)} to "
                + Language.English.Sum(last.Runs.MeanOf(model.AccidentCost), money);
            yield return $"At {Factor(last.Factor)} times, the cost of accidents goes {Rise(StudyOutput.Losses[0])} a year by the study's "
                + $"model, and {Rise(StudyOutput.Losses[1])} by the physical model, without "
                + $"{Show.Series(new StudyFigures(result.Scenario, result.Today).NotAssessed.Select(PhysicalStory.Plural))}.";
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

        foreach (var recovery in RecoverySection.Paragraphs(result))
        {
            yield return recovery;
        }

        if (result.AccidentsFromCounts is { } level)
        {
            yield return $"Today's traffic brings {Show.Number(level.Value)} accidents a year. "
                + CalibrationReport.Uncertainty(result.Scenario, level)
                + " All figures of risk here, and the traffic at which a limit on risk is passed, share that doubt; "
                + "queues do not.";
        }

        foreach (var note in Season.Note(result.Scenario.Settings))
        {
            yield return note;
        }
    }

    /// <summary>"the southbound queue of class C", where there are several classes.</summary>
    public static string Queue(CapacityResult result, Bottleneck queue) =>
        $"the {queue.Direction} queue" + (result.Scenario.Settings.Classes.Count > 1 ? $" of class {queue.Class}" : "");

    public static IEnumerable<string> Warnings(CapacityResult result)
    {
        if (Season.Of(result.Scenario.Settings) is not null)
        {
            yield return "The runs are shorter than a year. The limits may be only their season's, and a slow backlog may go unseen.";
        }

        // Today's own, and then each other kind where it first appears. Queues that grow past the limit are the answer itself.
        var further = result.Levels.TakeWhile(level => level.Runs.IsStable)
            .SelectMany(level => level.Runs.Warnings, (level, warning) => (level.Factor, Warning: warning))
            .ExceptBy(result.Today.Warnings.Select(warning => warning.Kind), each => each.Warning.Kind)
            .Select(each => $"From {Factor(each.Factor)} times the {Subject(result.Question)}: {each.Warning.Text}");
        foreach (var warning in CalibrationReport.Borrowed(result.Scenario)
            .Concat(result.Today.Warnings.Select(warning => warning.Text)).Concat(further))
        {
            yield return warning;
        }

        if (result.Scenario.Settings.Traffic.Recorded.Count > 0 && !result.Question.GrowsSize)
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
