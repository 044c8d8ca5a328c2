using CollisionRisk.Models.Experiments;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;

namespace CollisionRisk.Studies.Sweeps;

/// <param name="Number">0 for the base.</param>
/// <param name="Values">By input; null for the base.</param>
/// <param name="Runs">Averaged over the draws, where there are any.</param>
internal sealed record SweepPoint(int Number, InputValue?[] Values, PointRuns Runs);

internal sealed record Sensitivity(StudyOutput Output, VariedInput Input, SobolIndex Index);

/// <summary>One output at one point over all draws, and its change from the base; the base itself has none.</summary>
internal sealed record UncertainFigure(SweepPoint Point, StudyOutput Output, ChanceAndIgnorance Level, ChanceAndIgnorance? Change)
{
    /// <summary>
    /// Whether a fall or a rise holds through chance and ignorance together. Unstable queues flatter risk, so they prove nothing.
    /// </summary>
    public Verdict? Verdict { get; } = Change is null ? null
        : !Point.Runs.IsStable ? Sweeps.Verdict.Unstable
        : !Point.Runs.IsSound ? Sweeps.Verdict.Unsound
        : Change.ByBoth switch
        {
            { High: < 0 } => Sweeps.Verdict.Lower,
            { Low: > 0 } => Sweeps.Verdict.Higher,
            { Low: 0, High: 0 } => Sweeps.Verdict.Unchanged,
            _ => Sweeps.Verdict.Unclear,
        };
}

internal enum Verdict
{
    Lower,
    Higher,
    Unchanged,
    Unclear,
    Unstable,

    /// <summary>Another warning, such as that of a jam, rules the point out.</summary>
    Unsound,
}

/// <summary>What a finished sweep found.</summary>
internal sealed class SweepResult
{
    private readonly SavedRuns _saved;

    public SweepResult(SweepPlan plan, SavedRuns saved)
    {
        (Plan, _saved) = (plan, saved);
        Outputs = StudyOutput.For(plan.Study.Base);
        Points = [.. Enumerable.Range(plan.FirstPoint, plan.PointCount).Select(point => new SweepPoint(
            point,
            plan.ValuesAt(point),
            new PointRuns(
                plan.Study.Base, [.. Enumerable.Range(0, plan.Replications).Select(index => OverDraws(point, index))],
                () => plan.Study.At(plan.ValuesAt(point)))))];
        Sensitivities = [.. StudyOutput.Main.SelectMany(output =>
            IndicesOf(output).Zip(plan.Study.Inputs, (index, input) => new Sensitivity(output, input, index)))];
        UncertainFigures = plan.File.Ignorance is null ? [] : [.. Points.Where(point => point.Runs.Failure is null)
            .SelectMany(point => StudyOutput.Main.Select(output => new UncertainFigure(
                point,
                output,
                new ChanceAndIgnorance(ByDraw(point.Number, output)),
                point.Number == 0 ? null : ChanceAndIgnorance.OfChange(ByDraw(point.Number, output), ByDraw(0, output)))))];
    }

    public SweepPlan Plan { get; }

    public StudyOutput[] Outputs { get; }

    public SweepPoint[] Points { get; }

    /// <summary>Empty for a Latin hypercube, and for a grid with a failed point.</summary>
    public Sensitivity[] Sensitivities { get; }

    /// <summary>Empty unless the risk model was drawn.</summary>
    public UncertainFigure[] UncertainFigures { get; }

    public SweepPoint[] Failed => [.. Points.Where(point => point.Runs.Failure is not null)];

    public SweepPoint[] Unstable => [.. Points.Where(point => point.Runs is { Failure: null, IsStable: false })];

    public RunOutcome OutcomeOf(int run) => _saved[run];

    private double[][] ByDraw(int point, StudyOutput output) =>
    [
        .. Enumerable.Range(0, Plan.File.Draws).Select(draw => Enumerable.Range(0, Plan.Replications)
            .Select(index =>
                _saved[Plan.RunOf(draw, point, index)] is { Failure: null } run
                    ? run.Values[output.Index]
                    : double.NaN).ToArray()),
    ];

    private RunOutcome OverDraws(int point, int replication)
    {
        RunOutcome[] draws =
            [.. Enumerable.Range(0, Plan.File.Draws).Select(draw => _saved[Plan.RunOf(draw, point, replication)])];
        return draws is [var only] ? only
            : Array.Find(draws, draw => draw.Failure is not null) is { Failure: not null } failed ? failed
            : new RunOutcome([.. draws[0].Values.Select((_, column) => draws.Average(draw => draw.Values[column]))]);
    }

    private SobolIndex[] IndicesOf(StudyOutput output)
    {
        var designed = Points.Where(point => point.Number > 0).Select(point => point.Runs);
        var random = RandomStream.For(Plan.Study.Base.Settings.Run.Seed, 0).Branch("bootstrap");
        return Plan.File.Design switch
        {
            SobolDesign sobol => SobolIndices.Of(sobol, designed.Select(runs => runs.MeanOf(output)), random),
            GridDesign { Count: > 1 } grid => SobolIndices.Of(grid, [.. designed.Select(runs => runs.ValuesOf(output))], random),
            _ => [],
        };
    }
}
