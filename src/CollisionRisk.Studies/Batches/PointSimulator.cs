using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Batches;

/// <summary>
/// Runs the replications of one point, and boils each down to numbers: the base's <see cref="StudyOutput"/>s in order, and then
/// the <see cref="RunSigns"/>.
/// </summary>
/// <param name="basis">The study's base, whose classes the outputs name.</param>
/// <param name="point">What to run.</param>
/// <param name="calibration">Null to leave risk out, which is quicker.</param>
/// <param name="watch">Called often; it may throw to stop.</param>
internal sealed class PointSimulator(Scenario basis, Scenario point, Calibration? calibration, Action<double>? watch)
{
    private readonly ScenarioSettings _settings = point.Settings;
    private readonly PreparedScenario? _prepared = calibration is null ? null : new PreparedScenario(point.Settings, calibration);
    private bool _isAdmissible;

    /// <summary>Whether ships that the rules can never admit just queue, and do not fail the run.</summary>
    public bool MayShutOutShips { get; init; }

    public double[] Run(int replication)
    {
        var tally = _prepared is null
            ? Replication.OfTrafficOnly(_settings, replication).Run(watch)
            : new Replication(_prepared, replication).Run(watch);

        // A rare class that is shut out queues too slowly to look unstable. The trial is slow, so it waits for this sign.
        if (!MayShutOutShips && !_isAdmissible && tally.Waits.Cells.Any(cell => cell is { Entered: 0, StillQueued: > 0 }))
        {
            point.Admissible();
            _isAdmissible = true;
        }

        tally.FollowBacklogs(_settings, replication, watch);
        WaitFigures Of(ShipGroup group) => new(tally, group, _settings.Run.Years);
        var all = Of(ShipGroup.All);
        var waitsS = new LogHistogram();
        Array.ForEach(tally.Waits.Cells, cell => waitsS.Add(cell.Waits));
        var risk = _prepared is null || all.VesselsPerYear == 0 ? null : new RiskFigures(_prepared, tally.Risk!);
        var physical = risk is null ? null : new PhysicalFigures(_prepared!, tally.Physical!);
        var losses = risk is null ? null : new LossBasis(_settings).Add(tally, risk).Price(
            new Assumptions(
                _settings.Losses, _settings.Physical, basis.Calibration?.PhysicalFactors ?? new Dictionary<Accident, double>()));
        List<string> classNames = [.. _settings.Classes.Select(each => each.Name)];
        return
        [
            all.VesselsPerYear,
            all.MeanWaitMin,
            all.VesselsPerYear > 0 ? waitsS.Quantile(0.95) / Units.SecondsPerMinute : double.NaN,
            all.StillQueued,
            risk?.AccidentsPerYear ?? double.NaN,
            risk?.ImpactPerYear ?? double.NaN,
            risk?.MeanSliceRisk ?? double.NaN,
            risk?.BySlice.Max(slice => slice.MeanSliceRisk) ?? double.NaN,
            all.MeanPassageMin,
            all.MeanHeldMin,
            physical?.Accidents ?? double.NaN,
            .. Peril.Accidents.Select(accident => physical?.Of(accident) ?? double.NaN),
            .. Enum.GetValues<AccidentModel>().SelectMany(
                _ => StudyOutput.LossFigures, (model, figure) => losses is null ? double.NaN : figure.Of(losses[(int)model])),
            .. basis.Settings.Classes.Select(each =>
                classNames.IndexOf(each.Name) is >= 0 and var index ? Of(new ShipGroup(index)).MeanWaitMin : double.NaN),
            .. RunSigns.Measure(tally, _settings),
        ];
    }
}
