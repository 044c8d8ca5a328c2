using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Experiments;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Simulation;
using CollisionRisk.Studies.Batches;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Capacity;

/// <summary>
/// Finds how much traffic a scenario can take. It brackets and bisects the level at which queues grow, on the traffic alone, and
/// then draws the curve with risk. More traffic is the same ships and some more, so the levels differ by little else.
/// </summary>
internal sealed class CapacitySearch(Scenario calibrated, CapacityQuestion question, BatchRunner runner)
{
    /// <summary>About how many levels a search takes.</summary>
    public const int UsualLevels = 21;

    private const double Stride = 1.3;
    private const double Resolution = 0.005;
    private const double MostFactor = 100;
    private const double MostSizeFactor = 2;
    private const int CurveSteps = 10;

    private readonly List<TrafficLevel> _levels = [];

    private int Replications => calibrated.Settings.Run.Replications;

    private double LeastFactor => question.GrowsSize ? 1 / MostSizeFactor : 0.02;

    public CapacityResult Run()
    {
        var greatest = Bracket(GreatestFactor());
        Bisect(runs => !runs.IsStable);
        var limit = Math.Clamp(StabilityLimit().Value, LeastFactor, greatest);
        var curve = DrawCurve(limit, greatest);
        Bisect(runs => !runs.IsStable);
        Bisect(runs => runs.IsJammed || !runs.IsStable);
        foreach (var (output, most) in question.Limits.Where(each => each.Output.IsWait))
        {
            Bisect(runs => runs.MeanOf(output) > most || !runs.IsStable);
        }

        var stability = StabilityLimit();
        return new CapacityResult(calibrated, question, curve, Ordered(), stability, FindBottleneck())
        {
            AccidentsFromCounts = AccidentsFromCounts(),
            Recovery = calibrated.Settings.Vts.Closures.Count > 0 ? RecoveryAlong(curve) : [],
        };
    }

    private (double, ClosureCosts[])[] RecoveryAlong(TrafficLevel[] curve)
    {
        double[] factors = [.. curve.TakeWhile(level => level.Runs.IsStable).Select(level => level.Factor)];
        Func<int, double[]> Prepare(double factor)
        {
            var settings = At(factor).Settings;
            return replication => [.. ClosureCost.Of(settings, replication, runner.Watch).SelectMany(cost => cost.Figures)];
        }

        return
        [
            .. factors.Zip(runner.Next(factors, Replications, Prepare), (factor, runs) => (factor, ClosureCosts.Of(
                calibrated.Settings,
                [
                    .. runs.Where(run => run.Failure is null)
                        .Select(run => run.Values.Chunk(ClosureCost.FigureCount).Select(ClosureCost.From).ToArray()),
                ]))),
        ];
    }

    // The levels keep only the sum of all kinds of accident, and each kind has its own count.
    private Models.Traffic.Bounded? AccidentsFromCounts()
    {
        if (calibrated.Calibration is not { Counted.Count: > 0 } calibration)
        {
            return null;
        }

        var prepared = new PreparedScenario(calibrated.Settings, calibration.Constants);
        double[] ByKind(int replication) => Array.ConvertAll(
            Tiers.First,
            new RiskFigures(prepared, new Replication(prepared, replication).Run(runner.Watch).Risk!).FirstTierPerYear);
        var runs = runner.Next([prepared], Replications, _ => ByKind)[0];
        return CountUncertainty.Of(calibration.Counted, kind => runs.Where(run => run.Failure is null)
            .Select(run => run.Values[Array.IndexOf(Tiers.First, kind)]).DefaultIfEmpty().Average());
    }

    // Round steps from below today's traffic, or below the limit if that is lower, to past the limit.
    private static double[] CurveFactors(double limit, double greatest)
    {
        var (low, high) = (0.8 * Math.Min(1, limit), Math.Min(greatest, Math.Max(1, 1.1 * limit)));
        var decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / CurveSteps)));
        var step = decade * ((double[])[1, 2, 2.5, 5, 10]).First(multiple => decade * multiple * CurveSteps >= high - low);
        var (first, last) = ((int)Math.Ceiling(low / step), (int)Math.Ceiling(high / step));
        var steps = Enumerable.Range(first, last - first + 1).Select(index => Math.Min(greatest, index * step));
        return [.. steps.Append(1).Append(Math.Round(low, 2)).Select(factor => Math.Round(factor, 6)).Distinct().Order()];
    }

    private TrafficLevel[] DrawCurve(double limit, double greatest)
    {
        List<TrafficLevel> curve = [.. Simulate(CurveFactors(limit, greatest), withRisk: true)];
        while (curve[^1].Runs.IsStable && curve[^1].Factor < greatest * (1 - Resolution))
        {
            curve.AddRange(Simulate([Math.Min(greatest, Math.Round(curve[^1].Factor * 1.1, 3))], withRisk: true));
        }

        // Near the limit the test is noisy. Where the search and the curve disagree, the curve that the reader sees decides.
        var lastStable = curve.TakeWhile(level => level.Runs.IsStable).LastOrDefault()?.Factor ?? 0;
        _levels.RemoveAll(level => level.Factor < lastStable && !level.Runs.IsStable);
        return [.. curve];
    }

    private TrafficLevel[] Ordered() => [.. _levels.OrderBy(level => level.Factor)];

    private Spread StabilityLimit() =>
        Crossing.Of([.. Ordered().Select(level => (level.Factor, level.Runs.InstabilityByQueue))], 1);

    private double GreatestFactor()
    {
        var settings = calibrated.Settings;
        var growing = settings.Traffic.Streams.Where(each => question.Streams.Length == 0 || question.Streams.Contains(each.Name));
        var drawn = growing.Sum(stream => stream.PerYear) * settings.Traffic.ArrivalFactor
            * settings.Classes.Max(each => each.ArrivalFactor);
        return question.GrowsSize ? MostSizeFactor : Math.Clamp(Math.Floor(TrafficFields.MaxShipsPerYear / drawn), 1, MostFactor);
    }

    // Gives the greatest factor worth running. Where no rule holds ships outside, they jam inside, and runs slow to a crawl.
    private double Bracket(double greatest)
    {
        var today = Simulate([1], withRisk: false)[0].Runs;
        var (factor, rises) = (1.0, today.IsStable);
        while (rises ? factor < greatest : factor > LeastFactor)
        {
            factor = Math.Clamp(rises ? factor * Stride : factor / Stride, LeastFactor, greatest);
            var runs = Simulate([factor], withRisk: false)[0].Runs;
            if (runs.IsStable != rises)
            {
                break;
            }

            if (rises && runs.IsJammed)
            {
                return factor;
            }
        }

        return greatest;
    }

    private void Bisect(Func<PointRuns, bool> isPast)
    {
        while (Ordered() is var levels && Array.FindIndex(levels, level => isPast(level.Runs)) is > 0 and var past
            && levels[past].Factor > levels[past - 1].Factor * (1 + Resolution))
        {
            Simulate([(levels[past - 1].Factor + levels[past].Factor) / 2], withRisk: false);
        }
    }

    private Scenario At(double factor) => calibrated with { Settings = question.Grown(calibrated.Settings, factor) };

    private TrafficLevel[] Simulate(double[] factors, bool withRisk)
    {
        var constants = withRisk ? calibrated.Calibration!.Constants : null;

        // Ships that have outgrown the rules are a limit to find, and no fault in the scenario.
        var outcomes = runner.Next(factors, Replications, factor =>
            new PointSimulator(calibrated, At(factor), constants, runner.Watch) { MayShutOutShips = question.GrowsSize }.Run);
        TrafficLevel[] levels =
            [.. factors.Zip(
                outcomes, (factor, runs) => new TrafficLevel(factor, new PointRuns(calibrated, runs, () => At(factor))))];

        // Each step of the search rests on the last, so it cannot go on past a failure.
        _levels.AddRange(Array.Find(levels, level => level.Runs.Failure is not null) is { } failed
            ? throw new InputException(
                calibrated.Name, FormattableString.Invariant($"at {failed.Factor:G4} times its traffic, {failed.Runs.Failure}"))
            : levels);
        return levels;
    }

    private Bottleneck? FindBottleneck()
    {
        if (Array.Find(Ordered(), level => !level.Runs.IsStable) is not { } first)
        {
            return null;
        }

        var settings = At(first.Factor).Settings;
        var queue = RunSigns.QueuesOf(settings).Zip(first.Runs.InstabilityByQueue).MaxBy(pair => pair.Second.Mean).First;
        double[] WaitByCause(int replication)
        {
            var tally = Replication.OfTrafficOnly(settings, replication).Run(runner.Watch);
            return new WaitFigures(tally, queue, settings.Run.Years).WaitByCauseMin;
        }

        var waits = runner.Next([queue], Replications, _ => WaitByCause)[0]
            .Select(run => run.Values).Where(byCause => byCause.Sum() > 0).ToList();
        var total = waits.Sum(byCause => byCause.Sum());
        var shares = Replication.OfTrafficOnly(settings, 0).Vts.Rules.Causes
            .Select((cause, index) => (Rule: cause, Share: waits.Sum(byCause => byCause[index]) / total));
        return new Bottleneck(
            settings.Classes[queue.ClassIndex!.Value].Name,
            settings.Waterway.DirectionNames[queue.Direction!.Value],
            [.. shares.Where(each => each.Share > 0).OrderByDescending(each => each.Share)]);
    }
}
