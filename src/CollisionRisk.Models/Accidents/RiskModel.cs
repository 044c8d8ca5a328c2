namespace CollisionRisk.Models.Accidents;

/// <summary>A coefficient on the product of some factors' scale values. The intercept has no factors.</summary>
internal sealed record RiskTerm(IReadOnlyList<Factor> Factors, double Coefficient, double? StdError)
{
    public double ValueAt(Func<Factor, double> scaleValue)
    {
        var value = Coefficient;
        for (var i = 0; i < Factors.Count; i++)
        {
            value *= scaleValue(Factors[i]);
        }

        return value;
    }
}

/// <summary>The regressions of Ulusçu et al. (2008), or a user's own. One that is absent has no situation effects.</summary>
internal sealed record RiskRegressions(
    IReadOnlyDictionary<Cause, IReadOnlyList<RiskTerm>> Accidents,
    IReadOnlyList<RiskTerm>? HumanError,
    IReadOnlyDictionary<(Harm Harm, Severity Severity), IReadOnlyList<RiskTerm>> Consequences)
{
    /// <summary>The terms whose sum is the logarithm of a cause's relative probability.</summary>
    public IEnumerable<RiskTerm> TermsOf(Cause cause) =>
        Accidents.GetValueOrDefault(cause, []).Concat(cause.Instigator == Instigator.HumanError ? HumanError ?? [] : []);

    public RiskRegressions ReplacedBy(RiskRegressions other) => new(
        other.Accidents.UnionBy(Accidents, pair => pair.Key).ToDictionary(),
        other.HumanError ?? HumanError,
        other.Consequences.UnionBy(Consequences, pair => pair.Key).ToDictionary());
}

/// <summary>The value in [0, 1] of each level.</summary>
/// <param name="Accident">By accident factor, then by level.</param>
/// <param name="Hazard">By consequence, then by <see cref="Accidents.Hazard"/>.</param>
/// <param name="ConsequenceZone">By zone.</param>
internal sealed record RiskScales(
    IReadOnlyList<IReadOnlyList<double>> Accident, IReadOnlyList<IReadOnlyList<double>> Hazard,
    IReadOnlyList<double> ConsequenceZone);

/// <summary>Everything that turns a situation into risk, but for the <see cref="Calibration"/>.</summary>
/// <param name="Regressions">The effects of a situation.</param>
/// <param name="Scales">The values at which they are evaluated.</param>
/// <param name="RatePerTransit">History, which calibration matches.</param>
/// <param name="SecondTier">The chance that one accident brings on another.</param>
/// <param name="SeverityShares">History by severity. A harm that is absent does not occur.</param>
/// <param name="Impacts">By severity, the range over which impact is uniform.</param>
internal sealed record RiskModel(
    RiskRegressions Regressions,
    RiskScales Scales,
    IReadOnlyDictionary<Cause, double> RatePerTransit,
    IReadOnlyDictionary<(Accident First, Accident Second), double> SecondTier,
    IReadOnlyDictionary<Harm, IReadOnlyList<double>> SeverityShares,
    IReadOnlyList<(double Low, double High)> Impacts)
{
    /// <summary>
    /// For each kind of accident whose rates are those of a transit of another length, the waterway's length over that. The rates
    /// of the other kinds are per transit, however far a ship sails.
    /// </summary>
    public IReadOnlyDictionary<Accident, double> RelativeLength { get; init; } = new Dictionary<Accident, double>();

    /// <summary>Turns a kind's rates into those of the mean transit, which sails this share of the waterway.</summary>
    public double PerMeanTransit(Accident accident, double shareSailed) =>
        RelativeLength.TryGetValue(accident, out var length) ? length * shareSailed : 1;

    public double MeanImpact(int severity) => (Impacts[severity].Low + Impacts[severity].High) / 2;

    /// <summary>How many accidents of one kind come with a first-tier accident: itself, and those it brings on.</summary>
    public double Expected(Accident first, Accident accident) =>
        (first == accident ? 1 : 0) + SecondTier.GetValueOrDefault((first, accident));
}

/// <summary>The constants P0. They are set once on a base scenario and then frozen, so that a change of policy shows.</summary>
internal sealed record Calibration(
    IReadOnlyDictionary<Cause, double> Accidents, IReadOnlyDictionary<Harm, IReadOnlyList<double>> Severities)
{
    /// <summary>Constants of 1, under which a run measures the mean of each <c>exp</c> factor.</summary>
    public static Calibration Unit(RiskModel model) =>
        new(model.RatePerTransit.Where(rate => rate.Value > 0).ToDictionary(rate => rate.Key, _ => 1.0), model.SeverityShares);
}
