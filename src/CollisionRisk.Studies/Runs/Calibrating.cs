using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Studies.Runs;

/// <summary>
/// The constants, with each cause's mean <c>exp</c> factor, whose interval says how well the simulation pinned its constant.
/// </summary>
internal sealed record CalibrationResult(
    Calibration Constants, IReadOnlyDictionary<Cause, Estimate> MeanFactors, string FittedOn)
{
    /// <summary>
    /// The physical model's prediction in the rates' measure, for each kind that it assessed; empty if it was not run.
    /// </summary>
    public IReadOnlyDictionary<Accident, double> PredictedPerTransit { get; init; } = new Dictionary<Accident, double>();
}

/// <summary>Runs a base scenario with unit constants, and finds those under which it reproduces history.</summary>
internal static class Calibrating
{
    // No run has replications numbered this high, so calibration never shares its ships or weather with one.
    private const int FirstReplication = 1 << 30;

    /// <summary>The scenario itself if it has a calibration; otherwise with one that is fitted to it now.</summary>
    public static Scenario Ensure(Scenario scenario, RunOptions options)
    {
        if (scenario.Calibration is not null)
        {
            return scenario;
        }

        var fitted = Fit(scenario, options);
        return scenario.WithCalibration(CalibrationFile.For(fitted.Constants, scenario.Tree.Root, fitted.FittedOn));
    }

    public static CalibrationResult Fit(Scenario scenario, RunOptions options) => Fit(scenario.Name, scenario.Settings, options);

    public static CalibrationResult Fit(string name, ScenarioSettings settings, RunOptions options, bool withPhysical = false)
    {
        var unit = new PreparedScenario(settings, Calibration.Unit(settings.Risk)) { HasPhysical = withPhysical };
        var predicted = Peril.Accidents.Where(accident => withPhysical && unit.Geometry.Assesses(accident))
            .ToDictionary(accident => accident, _ => 0.0);
        var transits = 0.0;
        var (exposure, run) = (unit.NewExposure(), settings.Run);
        var factors = unit.Accidents.Causes.ToDictionary(cause => cause, _ => new List<double>());
        var onDays = options.DayCounter(run.Days * run.Replications);
        OrderedParallel.Run(
            run.Replications,
            options.Threads,
            index => new Replication(unit, FirstReplication + index).Run(onDays),
            (_, tally) =>
            {
                var (found, physical) = (tally.Risk!.Exposure, withPhysical ? new PhysicalFigures(unit, tally.Physical!) : null);
                predicted.Keys.ToList().ForEach(accident => predicted[accident] += physical!.Of(accident) * run.Years);
                transits += tally.Waits.Cells.Sum(cell => cell.Entered);
                exposure.Add(found);
                factors.ToList().ForEach(pair => pair.Value.Add(found.Of(pair.Key) / found.Entries));
            });
        var shareSailed = exposure.Entries / (transits * settings.Waterway.SliceCount);
        return exposure.Entries > 0
            ? new CalibrationResult(
                Calibrator.Fit(settings.Risk, exposure, shareSailed),
                factors.ToDictionary(pair => pair.Key, pair => Estimate.Of(pair.Value)),
                string.Create(
                    CultureInfo.InvariantCulture, $"{name}, {run.Replications} replications of {run.Days} days, seed {run.Seed}"))
            {
                PredictedPerTransit = predicted.ToDictionary(
                    pair => pair.Key, pair => pair.Value / transits / settings.Risk.PerMeanTransit(pair.Key, shareSailed)),
            }
            : throw new InputException(
                name, "no ship entered the waterway, so there is nothing to calibrate on; add traffic, or days");
    }
}
