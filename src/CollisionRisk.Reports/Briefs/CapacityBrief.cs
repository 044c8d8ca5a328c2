using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Capacity;

namespace CollisionRisk.Reports.Briefs;

/// <summary>The brief of <c>capacity</c>: how much growth fits, and what each step of it costs.</summary>
internal sealed class CapacityBrief(CapacityResult result, Language words)
{
    private const int MostLevels = 4;

    private readonly Money _money = result.Scenario.Settings.Losses.Money;

    private string Growing => result.Question.GrowsSize ? "size" : "count";

    /// <summary>The first thing to give way, and the key of its name.</summary>
    private (Spread Factor, string Cause) Limit => result.Limits
        .Select(limit => (limit.Factor, Cause: limit.Output.IsWait ? "wait" : "risk"))
        .Prepend((result.JamLimit ?? result.Stability, "jam")).Prepend((result.Stability, "queue"))
        .MinBy(limit => limit.Item1.Value);

    public Brief Build(bool hasWarnings)
    {
        var (scenario, levels) = (result.Scenario, LevelsShown());
        var (unit, unitName) = LossStory.UnitFor(levels.Where(level => level.Runs.IsSound).SelectMany(SumsOf), _money, words);
        var isPart = result.Question.Classes.Length + result.Question.Streams.Length > 0;
        return new Brief
        {
            Words = words,
            MostRowsInLargerType = MostLevels + 1,
            Place = scenario.Settings.Waterway.Name,
            Question = words[$"capacity.question.{Growing}"],
            Context = BriefBasis.Context(words, scenario, "context.from") + (isPart ? " " + words["capacity.part"] : ""),
            Answer = (Verdict(), Effect(levels), Sureness()),
            Picture = new BriefPicture(
                words["capacity.picture", unitName], words["capacity.caption"],
                [words["bar.running"], words["bar.harm", words["by.0"]], words["bar.harm", words["by.1"]]], unit),
            TableTitle = words["capacity.table", unitName],
            Headers =
            [
                "", words["head.wait"], words["head.running"], words["head.method"], words["head.accidents"],
                words["head.deaths"], words["head.oil"], words["head.harm"],
            ],
            Rows = levels.ConvertAll(level => RowOf(level, unit)),
            RestsOn =
            [
                .. BriefBasis.Of(
                    words, scenario, scenario.Settings.Run.Replications, new StudyFigures(scenario, result.Today).NotAssessed,
                    hasWarnings ? ["caution.warnings"] : []),
            ],
        };
    }

    // Today, the last level that fits, the first that does not, and others spread between.
    private List<TrafficLevel> LevelsShown()
    {
        var limit = Limit.Factor.Value;
        var fitting = result.Curve.TakeWhile(level => level.Runs.IsSound && level.Factor <= limit).ToList();
        var between = limit < 1 ? fitting : fitting.FindAll(level => level.Factor >= 1);
        var spread = Enumerable.Range(0, between.Count == 0 ? 0 : MostLevels)
            .Select(step => between[(int)Math.Round(step * (between.Count - 1.0) / (MostLevels - 1))]);
        return [.. spread.Union(result.Curve.Skip(fitting.Count).Take(1)).Union(result.Curve.Where(level => level.Factor == 1))
            .OrderBy(level => level.Factor)];
    }

    private double[] SumsOf(TrafficLevel level) =>
    [
        new StudyFigures(result.Scenario, level.Runs).RunningCost.Average(),
        .. StudyOutput.Losses.Select(model => level.Runs.MeanOf(model.AccidentCost)),
    ];

    private string Step(double factor) =>
        words[$"capacity.{(factor < 1 ? "less" : "more")}.{Growing}", words.Percent(Math.Round(Math.Abs(factor - 1), 3))];

    private string Verdict()
    {
        var (factor, cause) = (Limit.Factor.Value, words[$"capacity.cause.{Limit.Cause}"]);
        return factor switch
        {
            double.PositiveInfinity => words["capacity.unbounded", Step(result.Levels[^1].Factor)],
            double.NegativeInfinity => words["capacity.never", cause],
            < 1 => words["capacity.past", cause, Step(factor)],
            _ => words[
                "capacity.fits", Step(factor), cause,
                result.Question.YearOf(factor) is { } year
                    ? words["capacity.year", words.Percent(result.Question.GrowthPerYear!.Value), Language.Whole(year)]
                    : ""],
        };
    }

    private string Effect(List<TrafficLevel> levels)
    {
        var today = levels.Single(level => level.Factor == 1);
        string Wait(TrafficLevel level) => words.Duration(level.Runs.MeanOf(StudyOutput.MeanWait));
        if (!today.Runs.IsSound
            || levels.FindLast(level => level.Runs.IsSound && level.Factor <= Limit.Factor.Value) is not { Factor: not 1 } last)
        {
            return words["capacity.effect.today", Wait(today)];
        }

        var rises = SumsOf(last).Zip(SumsOf(today), (after, before) => Math.Round((after / before) - 1, 2))
            .Skip(1).Where(double.IsFinite).DefaultIfEmpty().Order()
            .Select(rise => (rise > 0 ? "+" : "") + words.Percent(rise)).Distinct().ToArray();
        var harm = rises is [var low, var high] ? words["between_methods", low, high] : rises[0];
        return words["capacity.effect", Step(last.Factor), Wait(today), Wait(last), harm];
    }

    private string Sureness() => Limit.Factor is var limit && double.IsFinite(limit.Low + limit.High)
        ? words[Limit.Cause == "risk" ? "capacity.sure.risk" : "capacity.sure", Step(limit.Low), Step(limit.High)]
        : words[double.IsFinite(limit.Value) ? "capacity.unsure" : "capacity.untried"];

    private BriefRow RowOf(TrafficLevel level, double unit)
    {
        var runs = level.Runs;
        var step = level.Factor == 1 ? words["as_now"] : Step(level.Factor);
        if (!runs.IsSound)
        {
            return new BriefRow(
                step, [], [], Remark: words[$"cell.{Fields.NameOf(Proposal.ObstacleIn(runs.Warnings, [])!.Value)}"]);
        }

        var (sums, figures) = (SumsOf(level), new StudyFigures(result.Scenario, runs));
        return new BriefRow(
            words["capacity.row", step, words.Number(runs.MeanOf(StudyOutput.Vessels), 3)],
            [words.Duration(runs.MeanOf(StudyOutput.MeanWait)), words.Cell(sums[0] / unit)],
            [.. StudyOutput.Losses.Select(
                (_, model) => (string[])[.. figures.LevelBy(model).Cells(words), words.Cell(sums[1 + model] / unit)])],
            [.. sums.Select(sum => (Ranged?)Ranged.Exactly(sum))])
        {
            Verdict = level.Factor <= Limit.Factor.Value ? "" : words["cell.over_limit"],
        };
    }
}
