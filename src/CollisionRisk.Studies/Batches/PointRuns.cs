using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Batches;

/// <summary>The numbers that <see cref="PointSimulator"/> gave for one point, by replication.</summary>
internal sealed class PointRuns(Scenario basis, IReadOnlyList<RunOutcome> outcomes)
{
    private readonly int _outputCount = StudyOutput.OfAllShips.Count + basis.Settings.Classes.Count;

    /// <summary>
    /// Why the first run that failed did. A point with any failure has no figures, since the rest are a biased sample.
    /// </summary>
    public string? Failure { get; } = outcomes.Select(outcome => outcome.Failure).FirstOrDefault(failure => failure is not null);

    /// <summary>The mean for the worst queue; above 1 is unstable, by the same test as in a single run.</summary>
    public double Instability => Failure is null ? QueueColumns.Max(column => Column(column).Average()) : double.NaN;

    public bool IsStable => Instability <= 1;

    public Jam? Jam => Jam.Of(MeanOf(StudyOutput.Held), MeanOf(StudyOutput.Passage));

    /// <summary>In the order of <see cref="PointSimulator.QueuesOf"/>.</summary>
    public Estimate[] InstabilityByQueue => [.. QueueColumns.Select(column => Estimate.Of(Column(column)))];

    private IEnumerable<int> QueueColumns =>
        Enumerable.Range(_outputCount, Failure is null ? outcomes[0].Values.Length - _outputCount : 0);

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

    private double[] Column(int index) => [.. outcomes.Select(outcome => Failure is null ? outcome.Values[index] : double.NaN)];
}
