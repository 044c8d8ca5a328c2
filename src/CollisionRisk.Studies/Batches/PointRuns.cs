using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Batches;

/// <summary>The numbers that <see cref="PointSimulator"/> gave for one point, by replication.</summary>
internal sealed class PointRuns
{
    private readonly IReadOnlyList<RunOutcome> _outcomes;

    /// <param name="basis">The study's base.</param>
    /// <param name="outcomes">By replication.</param>
    /// <param name="point">Gives the scenario that was run, unless it failed.</param>
    public PointRuns(Scenario basis, IReadOnlyList<RunOutcome> outcomes, Func<Scenario> point)
    {
        _outcomes = outcomes;
        Failure = outcomes.Select(outcome => outcome.Failure).FirstOrDefault(failure => failure is not null);
        Signs = SignsOf(basis, Failure is null ? outcomes : []);
        Warnings = Failure is null ? RunWarnings.Of(point(), Signs) : [];
    }

    /// <summary>
    /// Why the first run that failed did. A point with any failure has no figures, since the rest are a biased sample.
    /// </summary>
    public string? Failure { get; }

    public RunSigns Signs { get; }

    /// <summary>Those that <c>run</c> would give.</summary>
    public IReadOnlyList<RunWarning> Warnings { get; }

    public bool IsStable => Failure is null && !Warnings.Any(warning => warning.Kind == RunWarnings.Unstable);

    public bool IsJammed => Warnings.Any(warning => warning.Kind == RunWarnings.Jammed);

    /// <summary>Whether its figures may be ranked against others.</summary>
    public bool IsSound => Failure is null && !Warnings.Any(warning => warning.Disqualifies);

    /// <summary>In the order of <see cref="RunSigns.QueuesOf"/>.</summary>
    public Estimate[] InstabilityByQueue => Signs.ByQueue(RunSigns.Instability);

    public static RunSigns SignsOf(Scenario basis, IEnumerable<RunOutcome> outcomes)
    {
        var outputCount = StudyOutput.For(basis).Length;
        return new RunSigns([.. outcomes.Select(outcome => outcome.Values[outputCount..])]);
    }

    public double[] ValuesOf(StudyOutput output) => Column(output.Index);

    public double MeanOf(StudyOutput output) => ValuesOf(output).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    public Estimate Of(StudyOutput output) => Estimate.Of(ValuesOf(output));

    /// <summary>Paired by replication, as a share of the other's mean.</summary>
    public Estimate ChangeFrom(PointRuns other, StudyOutput output)
    {
        var level = other.MeanOf(output);
        return Estimate.Of(
            ValuesOf(output).Zip(other.ValuesOf(output), (after, before) => after == before ? 0 : (after - before) / level));
    }

    private double[] Column(int index) => [.. _outcomes.Select(outcome => Failure is null ? outcome.Values[index] : double.NaN)];
}
