using CollisionRisk.Domain;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Batches;

namespace CollisionRisk.Studies.Optimization;

/// <summary>Searches a study's rule sets for the front of risk against delay, and runs the best again on a fresh seed.</summary>
internal sealed class RuleSearch(OptimizationFile file)
{
    private readonly ParetoSearch _search = new(
        [.. file.Study.Inputs.Select(input => input.Levels!.Count)],
        file.Budget,
        RandomStream.For(file.Study.Base.Settings.Run.Seed, 0).Branch("search"));

    private readonly Study _fresh = file.Study with { Base = file.Study.Base.With(file.Study.Base.Tree.With(file.Confirmation)) };

    public string Fingerprint { get; } = StudyFingerprint.Of(file.Study);

    /// <summary>The base with the seed and length of the confirmation.</summary>
    public Scenario FreshBase => _fresh.Base;

    public int SearchRunCount => (_search.ChoiceCount + 1) * file.Study.Base.Settings.Run.Replications;

    /// <summary>At most.</summary>
    public int ConfirmationRunCount =>
        (Math.Min(file.ConfirmedPoints, _search.ChoiceCount) + 1) * FreshBase.Settings.Run.Replications;

    public OptimizationResult Run(CalibrationFile calibration, BatchRunner runner)
    {
        IEnumerable<PointRuns> Simulate(Study study, IReadOnlyList<InputValue?[]> points) => runner
            .Next(points, study.Base.Settings.Run.Replications, values =>
                new PointSimulator(study.Base, study.At(values).Admissible(), calibration.Constants, runner.Watch).Run)
            .Zip(points, (outcomes, values) => new PointRuns(study.Base, outcomes, () => study.At(values)));
        Judge JudgeOf(Study study)
        {
            var runs = Simulate(study, [new InputValue?[study.Inputs.Count]]).Single();
            return runs.Failure is null && runs.MeanOf(StudyOutput.Vessels) > 0
                ? new Judge(file, runs, study.Base.Settings.Run.Years)
                : throw new InputException(
                    study.Base.Name, $"the base gives nothing to compare with: {runs.Failure ?? "no ship entered"}");
        }

        var judge = JudgeOf(file.Study);
        List<RuleSet> tried = [];
        _search.Run([.. file.Study.Inputs.Select(LevelOfBase)], round =>
        {
            List<InputValue[]> points =
                [.. round.Select(levels => file.Study.Inputs.Zip(levels, (input, level) => input.Levels![level]).ToArray())];
            var first = tried.Count;
            tried.AddRange(
                Simulate(file.Study, points).Select((runs, index) => judge.Assess(first + index + 1, points[index], runs)));
            return tried[first..].Select(each => each.Score);
        });

        // One objective has a front of one point, whose lead over the next may be chance.
        var chosen = file.Objectives.Length > 1
            ? Choose(RuleSet.FrontOf(tried), judge)
            : [.. tried.Where(each => each.Score.IsFeasible).DistinctBy(each => each.Score.Costs[0])
                .OrderBy(each => each.Score.Costs[0]).Take(file.ConfirmedPoints)];
        var freshJudge = JudgeOf(_fresh);
        var confirmed = Simulate(_fresh, [.. chosen.Select(each => each.Values)])
            .Zip(chosen, (runs, each) => freshJudge.Assess(each.Number, each.Values, runs));
        return new OptimizationResult(
            file, _search.SpaceSize, judge, tried, FreshBase.WithCalibration(calibration), freshJudge, [.. confirmed]);
    }

    // The level that leaves the base as it is, or else the middle one.
    private int LevelOfBase(VariedInput input)
    {
        var root = file.Study.Base.Tree.Root;
        string TextAt(YamlMap tree) => tree.At(input.Path) is { } node ? CalibrationFile.Fingerprint(node) : "";
        return Enumerable.Range(0, input.Levels!.Count).FirstOrDefault(
            level => TextAt(YamlMerge.Set(root, input.Path, input.Levels[level].Node)) == TextAt(root), input.Levels.Count / 2);
    }

    // First the likeliest to beat the base, then the best in each objective, then whatever lies furthest from those chosen.
    private List<RuleSet> Choose(List<RuleSet> front, Judge judge)
    {
        var distinct = front.DistinctBy(each => string.Join(' ', each.Score.Costs)).ToList();
        if (distinct.Count == 0)
        {
            return [];
        }

        List<RuleSet> chosen = [.. distinct.OrderBy(judge.WorstChange)
            .TakeWhile((each, place) => place == 0 || judge.WorstChange(each) < 0)
            .Take((file.ConfirmedPoints + 1) / 2)
            .Union(file.Objectives.Select((_, cost) => distinct.MinBy(each => each.Score.Costs[cost])!))
            .Take(file.ConfirmedPoints)];
        double[] spans = [.. file.Objectives.Select((_, cost) =>
            distinct.Max(each => each.Score.Costs[cost]) - distinct.Min(each => each.Score.Costs[cost]))];
        double Distance(RuleSet one, RuleSet other) =>
            spans.Select((span, cost) => span > 0 ? Math.Abs(one.Score.Costs[cost] - other.Score.Costs[cost]) / span : 0).Sum();
        while (chosen.Count < Math.Min(file.ConfirmedPoints, distinct.Count))
        {
            chosen.Add(distinct.MaxBy(each => chosen.Min(other => Distance(each, other)))!);
        }

        return [.. chosen.OrderBy(each => each.Score.Costs[0])];
    }
}
