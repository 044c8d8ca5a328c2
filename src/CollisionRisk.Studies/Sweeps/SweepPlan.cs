using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Sweeps;

/// <summary>
/// A sweep's runs, numbered by draw, then point, then replication. The design's points count from 1. Where the risk model is
/// drawn, point 0 is the unchanged base, against which benefits are judged.
/// </summary>
internal sealed class SweepPlan(SweepFile file)
{
    private const int MostCalibrationRuns = 4;

    public SweepFile File => file;

    public Study Study => file.Study;

    public int Replications => Study.Base.Settings.Run.Replications;

    public int FirstPoint => file.Ignorance is null ? 1 : 0;

    public int PointCount => (Study.Inputs.Count == 0 ? 0 : file.Design.Count) + 1 - FirstPoint;

    public int RunCount => file.Draws * PointCount * Replications;

    public string Fingerprint { get; } = StudyFingerprint.Of(file.Study, file.CalibrationBase);

    /// <summary>Whether points have risk sections of their own, for which the base's constants do not hold.</summary>
    public bool VariesRisk { get; } = file.Study.Inputs.Any(
        input => (input.Path.Split('.')[0] == "risk" && !input.Path.StartsWith(PhysicalFields.Path, StringComparison.Ordinal))
        || (input.Levels ?? []).Any(level =>
            level.Policy is { } policy && policy.RiskFingerprint != file.Study.Base.RiskFingerprint));

    public bool Recalibrates => VariesRisk || file.Ignorance is not null;

    /// <summary>About how many more simulations the new calibrations take.</summary>
    public int CalibrationRunCount => Recalibrates ? file.Draws * (VariesRisk ? PointCount : 1) * CalibrationRuns : 0;

    private int CalibrationRuns => Math.Min(Replications, MostCalibrationRuns);

    public int RunOf(int draw, int point, int replication) =>
        (((draw * PointCount) + point - FirstPoint) * Replications) + replication;

    public (int Draw, int Point, int Replication) Locate(int run) =>
        (run / Replications / PointCount, (run / Replications % PointCount) + FirstPoint, run % Replications);

    /// <summary>All null for the base.</summary>
    public InputValue?[] ValuesAt(int point) =>
        [.. Study.Inputs.Select((input, index) => point == 0 ? null : input.At(file.Design.ShareOf(point - 1, index)))];

    /// <param name="saved">Gets the runs that it lacks.</param>
    /// <param name="frozen">The base's constants.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <param name="shard">Null for all runs.</param>
    public void Run(SavedRuns saved, Calibration frozen, RunOptions options, Shard? shard = null)
    {
        var runs = (shard ?? new Shard(1, 1)).RunsOf(RunCount);
        var runner = new BatchRunner(saved, options, runs.Count());
        var groupSize = file.Ignorance is null || VariesRisk ? Replications : PointCount * Replications;
        runner.Complete(runs, run => run / groupSize, () =>
        {
            var calibrations = new Latest<(int, string), Calibration>();
            var simulators = new Latest<(int, int), PointSimulator>();
            PointSimulator Prepare(int draw, int point)
            {
                var scenario = Study.At(ValuesAt(point));
                var random = RandomStream.For(scenario.Settings.Run.Seed, draw).Branch("risk model");
                var risk = file.Ignorance?.Draw(scenario.Settings.Risk, random) ?? scenario.Settings.Risk;
                var calibration = Recalibrates
                    ? calibrations.For((draw, scenario.RiskFingerprint), _ => Calibrate(risk, runner.Cancellation))
                    : frozen;
                var physical = file.Ignorance is { DrawsPhysical: true }
                    ? PhysicalFields.Draw(
                        scenario.Tree.Root, random.Branch("physical"), [.. Study.Inputs.Select(input => input.Path)])
                    : scenario.Settings.Physical;
                var drawn = scenario with { Settings = scenario.Settings with { Risk = risk, Physical = physical } };
                return new PointSimulator(Study.Base, drawn, calibration, runner.Watch);
            }

            return run =>
            {
                var (draw, point, replication) = Locate(run);
                return simulators.For((draw, point), _ => Prepare(draw, point)).Run(replication);
            };
        });
    }

    // Always on the base: calibrating on the point itself would erase the effect under study.
    private Calibration Calibrate(RiskModel risk, CancellationToken cancellation) => Calibrating.Fit(
        file.CalibrationBase.Name,
        file.CalibrationBase.Settings with { Risk = risk, Run = Study.Base.Settings.Run with { Replications = CalibrationRuns } },
        new RunOptions { Threads = 1, Cancellation = cancellation }).Constants;
}
