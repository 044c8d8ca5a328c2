using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Models.Experiments;

/// <summary>What is not known about a risk model, and how to draw another that the evidence allows as well.</summary>
/// <param name="Coefficients">Whether each is drawn from its standard error; alone, since covariances are unpublished.</param>
/// <param name="ScaleRange">Each scale value lies within this share of itself; 0 keeps them.</param>
/// <param name="HistoryTransits">The transits behind the historical rates, which turn rates into counts; 0 keeps them.</param>
internal sealed record RiskIgnorance(bool Coefficients, double ScaleRange, double HistoryTransits)
{
    /// <summary>
    /// Inferred: the four rates of Ulusçu et al. (2008) are 179 collisions, 120 rammings, 133 groundings and 85 fires in this
    /// many transits, and no smaller whole numbers give them.
    /// </summary>
    public const double IstanbulHistoryTransits = 592_120;

    /// <summary>Whether the physical model's figures are drawn too, from the ranges that the scenario gives them.</summary>
    public bool DrawsPhysical { get; init; }

    public RiskModel Draw(RiskModel model, RandomStream random)
    {
        model = Coefficients ? model with { Regressions = Draw(model.Regressions, random.Branch("coefficients")) } : model;
        model = ScaleRange > 0 ? model with { Scales = Draw(model.Scales, random.Branch("scales")) } : model;
        return HistoryTransits > 0 ? DrawHistory(model, random.Branch("history")) : model;
    }

    private static RiskRegressions Draw(RiskRegressions regressions, RandomStream random)
    {
        IReadOnlyList<RiskTerm> Terms(IReadOnlyList<RiskTerm> terms, string name)
        {
            var own = random.Branch(name);
            return [.. terms.Select(
                term => term with { Coefficient = term.Coefficient + ((term.StdError ?? 0) * own.NextNormal()) })];
        }

        return new RiskRegressions(
            regressions.Accidents.ToDictionary(pair => pair.Key, pair => Terms(pair.Value, $"{pair.Key}")),
            regressions.HumanError is { } humanError ? Terms(humanError, "human error") : null,
            regressions.Consequences.ToDictionary(pair => pair.Key, pair => Terms(pair.Value, $"{pair.Key}")));
    }

    // The rate behind a count is gamma distributed about it. What never happened stays impossible.
    private static double RateBehind(double count, RandomStream random) =>
        count > 0 ? Math.Max(Gamma.InvCDF(count, 1, random.Next()), 1e-12 * count) : 0;

    // Both ships in an encounter are measured on one scale, so they share its draw.
    private RiskScales Draw(RiskScales scales, RandomStream random) => new(
        [.. scales.Accident.Select((scale, factor) =>
            Draw(scale, random.Branch(factor == (int)Factor.OtherClass ? (int)Factor.OwnClass : factor)))],
        [.. scales.Hazard.Select((scale, consequence) => Draw(scale, random.Branch("hazard").Branch(consequence)))],
        Draw(scales.ConsequenceZone, random.Branch("consequence zone")));

    // The order of the levels is known, so it is kept, with its ties. 0 and 1 are the scale's ends by definition.
    private double[] Draw(IReadOnlyList<double> scale, RandomStream random)
    {
        List<double> inner = [.. scale.Where(value => value is > 0 and < 1).Distinct().Order()];
        double[] drawn = [.. inner
            .Select(value =>
                double.Lerp(value * (1 - ScaleRange), Math.Min(1, value * (1 + ScaleRange)), random.Next())).Order()];
        return [.. scale.Select(value => inner.IndexOf(value) is >= 0 and var rank ? drawn[rank] : value)];
    }

    private RiskModel DrawHistory(RiskModel model, RandomStream random)
    {
        double FirstTierCount(Accident accident) =>
            HistoryTransits * model.RatePerTransit.Where(rate => rate.Key.Accident == accident).Sum(rate => rate.Value);
        double Count(Accident accident) => Tiers.First.Sum(first => FirstTierCount(first) * model.Expected(first, accident));
        IReadOnlyList<double> Shares(IReadOnlyList<double> shares, double count, string name)
        {
            double[] rates = [.. shares.Select((share, index) => RateBehind(share * count, random.Branch(name).Branch(index)))];
            return count > 0 ? Array.ConvertAll(rates, rate => rate / rates.Sum()) : shares;
        }

        return model with
        {
            RatePerTransit = model.RatePerTransit.ToDictionary(
                rate => rate.Key,
                rate => RateBehind(rate.Value * HistoryTransits, random.Branch($"{rate.Key}")) / HistoryTransits),
            SecondTier = model.SecondTier.ToDictionary(
                pair => pair.Key, pair => Shares([pair.Value, 1 - pair.Value], FirstTierCount(pair.Key.First), $"{pair.Key}")[0]),
            SeverityShares = model.SeverityShares.ToDictionary(
                pair => pair.Key, pair => Shares(pair.Value, Count(pair.Key.Accident), $"{pair.Key}")),
        };
    }
}
