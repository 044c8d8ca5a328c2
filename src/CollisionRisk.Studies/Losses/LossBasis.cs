using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Losses;

/// <summary>The figures under which a run is priced: the scenario's own, or a draw from their ranges.</summary>
/// <param name="Losses">The prices.</param>
/// <param name="Physical">To which the physical model's accidents are reweighted.</param>
/// <param name="Factors">That bring those to history, for the accidents that are calibrated.</param>
internal sealed record Assumptions(LossModel Losses, PhysicalModel Physical, IReadOnlyDictionary<Accident, double> Factors);

/// <summary>All that is needed to price a year of a scenario, summed over any number of replications.</summary>
internal sealed class LossBasis(ScenarioSettings settings)
{
    private readonly Usage _usage = new();
    private readonly Involvement _study = new();
    private readonly CauseTally _physical = new();
    private readonly double[][] _studyClosures = Array.ConvertAll(Tiers.First, _ => new double[Tiers.SeverityCount]);
    private int _replications;

    public LossBasis Add(ReplicationTally tally, RiskFigures risk)
    {
        _replications++;
        _usage.Add(tally.Waits.Usage, 1);
        _study.Add(tally.Risk!.ByVessel.ToInvolvement(), _ => 1);
        _physical.Add(tally.Physical!.Causes, 1);
        foreach (var accident in Tiers.First)
        {
            for (var severity = 0; severity < Tiers.SeverityCount; severity++)
            {
                _studyClosures[(int)accident][severity] += risk.PerYear(ClosureBy(accident), (Severity)severity);
            }
        }

        return this;
    }

    /// <summary>By <see cref="AccidentModel"/>.</summary>
    public Loss[] Price(Assumptions assumed)
    {
        var pricing = PricingOf(assumed);
        return
        [
            pricing.Of(AccidentsOf(AccidentModel.Study, assumed), accident => SharesOf(_studyClosures[(int)accident])),
            pricing.Of(
                AccidentsOf(AccidentModel.Physical, assumed),
                accident => settings.Risk.SeverityShares.GetValueOrDefault(ClosureBy(accident), [])),
        ];
    }

    public List<FatalAccidents> FatalAccidentsOf(AccidentModel model, Assumptions assumed) =>
        PricingOf(assumed).FatalAccidentsOf(AccidentsOf(model, assumed));

    /// <summary>In a year.</summary>
    public Involvement AccidentsOf(AccidentModel model, Assumptions assumed)
    {
        var history = assumed.Losses.HistoryFactor * PerYear;
        return model == AccidentModel.Study
            ? new Involvement().Add(_study, _ => history / settings.Waterway.SliceCount)
            : new Involvement().Add(
                _physical.Reweighted(settings.Physical, assumed.Physical),
                accident => assumed.Factors.TryGetValue(accident, out var factor) ? factor * history : PerYear);
    }

    /// <summary>
    /// The factors that calibrating under other figures would have given, had it been done on this run. They absorb what
    /// those figures do to the level, and leave what they do to the differences between ships and between scenarios.
    /// </summary>
    public IReadOnlyDictionary<Accident, double> Recalibrated(IReadOnlyDictionary<Accident, double> factors, PhysicalModel wanted)
    {
        if (factors.Count == 0)
        {
            return factors;
        }

        var (before, after) =
            (_physical.Reweighted(settings.Physical, settings.Physical), _physical.Reweighted(settings.Physical, wanted));
        return factors.ToDictionary(
            pair => pair.Key,
            pair => pair.Value * (after.Count(pair.Key) is > 0 and var count ? before.Count(pair.Key) / count : 1));
    }

    private double PerYear => 1 / (_replications * settings.Run.Years);

    private static Harm ClosureBy(Accident accident) => new(Consequence.TrafficEffectiveness, accident);

    private static double[] SharesOf(double[] amounts) =>
        amounts.Sum() is > 0 and var total ? Array.ConvertAll(amounts, amount => amount / total) : [];

    private Pricing PricingOf(Assumptions assumed) => new(assumed.Losses, new Usage().Add(_usage, PerYear));
}
