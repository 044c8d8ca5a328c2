using CollisionRisk.Models.Experiments;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;

namespace CollisionRisk.Studies.Optimization;

/// <summary>Judges rule sets against the base's runs on the same ships.</summary>
internal sealed class Judge(OptimizationFile file, PointRuns basis, double years)
{
    public const string Failed = "failed";
    public const string LeavesShips = "leaves ships waiting";

    /// <summary>Ships that never enter add no risk, and a slow backlog can pass the test of stability in a short run.</summary>
    public const double LeastShareOfTransits = 0.99;

    public PointRuns Base => basis;

    public RuleSet Assess(int number, InputValue[] values, PointRuns runs)
    {
        double[] costs = [.. file.Objectives.Select(runs.MeanOf)];
        (string Reason, double Excess)[] faults = runs.Failure is not null || costs.Any(double.IsNaN)
            ? [(Failed, double.MaxValue)]
            :
            [
                .. runs.Warnings.Select(warning => (warning.Label, warning.Excess)),
                (LeavesShips, (LeastShareOfTransits * ShareServed(basis)) - ShareServed(runs)),
                .. file.Constraints.Select(constraint => ($"constraint on {constraint.Output.Name}", Excess(constraint, runs))),
            ];
        var broken = Array.FindAll(faults, fault => fault.Excess > 0);
        return new RuleSet(
            number, values, runs, new Score(costs, broken.Sum(fault => fault.Excess)), broken.FirstOrDefault().Reason);
    }

    /// <summary>
    /// Feasible, and lower than the base in delay and in every measure of risk, each by more than its 95% interval.
    /// </summary>
    public bool BeatsBase(RuleSet rules) =>
        rules.Score.IsFeasible && file.Objectives.All(output => rules.Runs.ChangeFrom(basis, output).High < 0);

    /// <summary>The change from the base in the objective that fares worst, as a share.</summary>
    public double WorstChange(RuleSet rules) =>
        file.Objectives.Max(output => (rules.Runs.MeanOf(output) / basis.MeanOf(output)) - 1);

    // Of the ships that entered or were still waiting to, so that a study may also vary the traffic.
    private double ShareServed(PointRuns runs) =>
        1 / (1 + (runs.MeanOf(StudyOutput.StillQueued) / (runs.MeanOf(StudyOutput.Vessels) * years)));

    private double Excess(Constraint constraint, PointRuns runs)
    {
        var bound = constraint.Bound * (constraint.IsOfBase ? basis.MeanOf(constraint.Output) : 1);
        return (runs.MeanOf(constraint.Output) - bound) * (constraint.IsUpper ? 1 : -1) / Math.Max(Math.Abs(bound), 1e-9);
    }
}
