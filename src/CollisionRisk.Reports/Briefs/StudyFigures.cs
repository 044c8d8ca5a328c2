using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;

namespace CollisionRisk.Reports.Briefs;

/// <summary>What briefs need of a study's runs, by replication.</summary>
/// <param name="basis">The study's base, with its calibration.</param>
/// <param name="runs">Of one point.</param>
internal sealed class StudyFigures(Scenario basis, PointRuns runs)
{
    /// <summary>Ships' time, pilots, tugs and the stated cost, which are the same under both models.</summary>
    public double[] RunningCost =>
        [.. runs.ValuesOf(StudyOutput.Losses[0].Cost)
            .Zip(runs.ValuesOf(StudyOutput.Losses[0].AccidentCost), (all, harm) => all - harm)];

    public IEnumerable<Accident> NotAssessed =>
        Tiers.First.Except(PhysicalKinds.Where(kind => double.IsFinite(runs.MeanOf(kind.Output))).Select(kind => kind.Accident));

    private static IEnumerable<(Accident Accident, StudyOutput Output)> PhysicalKinds =>
        Peril.Accidents.Zip(StudyOutput.Physical.Skip(1));

    /// <summary>Those that were priced, and so calibrated where they can be.</summary>
    public double[] Accidents(int model)
    {
        var (history, factors) = (basis.Settings.Losses.HistoryFactor, basis.Calibration!.PhysicalFactors);
        double Physical(int replication) => PhysicalKinds.ExceptBy(NotAssessed, kind => kind.Accident).Sum(kind =>
            runs.ValuesOf(kind.Output)[replication]
                * (factors.TryGetValue(kind.Accident, out var factor) ? factor * history : 1));
        return
        [
            .. runs.ValuesOf(StudyOutput.Accidents)
                .Select((study, replication) => model == (int)AccidentModel.Study ? study * history : Physical(replication)),
        ];
    }

    public Level LevelBy(int model) =>
        new(Accidents(model).Average(), runs.MeanOf(StudyOutput.Losses[model].Deaths),
            runs.MeanOf(StudyOutput.Losses[model].Oil));
}
