using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Studies.Losses;

/// <summary>What one scenario costs and averts in a year against the base, under one accident model.</summary>
internal sealed class CostEffectiveness(Comparison comparison, RunResult result, AccidentModel model)
{
    private const int DecidersNamed = 3;

    private readonly LossModel _figures = comparison.Base.Settings.Losses;

    public RunResult Result => result;

    public AccidentModel Model => model;

    /// <summary>Ships' time, pilots, tugs and what the scenario states.</summary>
    public Ranged Cost => Doubt.ChangeOf(result, model, loss => loss.RunningCost);

    /// <summary>The repairs, spills and closures averted.</summary>
    public Ranged Benefit => Doubt.ChangeOf(result, model, loss => -loss.Damage);

    /// <summary>The benefit, and the lives saved at their criterion.</summary>
    public Ranged HarmAverted => Doubt.ChangeOf(result, model, loss => -loss.AccidentCost);

    /// <summary>The cost less the harm averted. Below zero, the measure is worth its cost.</summary>
    public Ranged NetCost => Doubt.ChangeOf(result, model, Total);

    /// <summary>
    /// False where queues grow without end or ships jam in either scenario, and the two differ in their waiting.
    /// </summary>
    public bool IsSettled =>
        (result.IsSound && comparison.Base.IsSound) || comparison.Find(result, Contrast.Wait)!.Paired.IsIdentical;

    public double? Gcaf => CostOfAverting(LossMeasure.Deaths, Cost.Value);

    public double? Ncaf => CostOfAverting(LossMeasure.Deaths, Cost.Value - Benefit.Value);

    public double? CostPerTonne => CostOfAverting(LossMeasure.OilT, Cost.Value);

    public double DeathCriterion => _figures.Appraisal.PerDeathUsd * _figures.Money.PerUsd;

    public double TonneCriterion => _figures.Appraisal.PerTonneUsd * _figures.Money.PerUsd;

    /// <summary>
    /// That the net cost is below zero, over the inputs' doubt and the simulation's chance together. Null where a queue grows,
    /// where the traffic itself differs, and with one replication, whose chance is unknown.
    /// </summary>
    public double? ChanceWorthIt
    {
        get
        {
            if (!IsSettled || comparison.ChangesTraffic(result)
                || ChangeIn(LossMeasure.Cost).Paired.Difference is not { HalfWidth: { } halfWidth, Mean: var mean })
            {
                return null;
            }

            var freedom = comparison.Replications - 1;
            var error = halfWidth / StudentT.InvCDF(0, 1, freedom, 0.975);
            var chance = Doubt.ChangeShifts(result, model, Total).Select(shift => mean + shift)
                .Average(net => error > 0 ? StudentT.CDF(0, 1, freedom, -net / error) : net < 0 ? 1 : 0);
            return Math.Round(chance, 3);
        }
    }

    /// <summary>The inputs whose ranges move the net cost furthest, and by how much.</summary>
    public List<(string Path, double Swing)> Deciders => [.. Doubt.SwingsOf(result, model, Total).Take(DecidersNamed)];

    private LossDoubt Doubt => comparison.Doubt;

    public Ranged Averted(LossMeasure measure) => Doubt.ChangeOf(result, model, loss => -loss[measure]);

    public double ChangeIn(CostPart part) => Doubt.ChangeOf(result, model, loss => loss[part]).Value;

    public Contrast ChangeIn(LossMeasure measure) => ChangeIn(Fields.NameOf(measure));

    public Contrast ChangeIn(string loss) => comparison.Find(result, Contrast.LossesOf(model), loss)!;

    private static double Total(Loss loss) => loss[LossMeasure.Cost];

    // Dividing by a saving that may be nothing would give any number at all.
    private double? CostOfAverting(LossMeasure measure, double costPerYear) =>
        IsSettled && ChangeIn(measure) is { IsDetected: true, Paired.Difference.Mean: < 0 and var change }
            ? _figures.Appraisal.CostOfAverting(costPerYear, -change)
            : null;
}
