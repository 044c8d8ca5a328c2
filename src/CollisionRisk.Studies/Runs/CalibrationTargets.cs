using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using static System.FormattableString;

namespace CollisionRisk.Studies.Runs;

/// <summary>The accidents that happened in some number of transits.</summary>
internal sealed record AccidentCounts(IReadOnlyDictionary<Accident, int> Counts, double Transits)
{
    /// <summary>
    /// Seeing none does not show that there can be none, so it counts as half of one: the mean under Jeffreys' prior.
    /// </summary>
    public static double Effective(int count) => Math.Max(count, 0.5);

    public Bounded RateOf(Accident accident) =>
        (ExactIntervals.OfCount(Counts[accident]) with { Value = Effective(Counts[accident]) }) * (1 / Transits);
}

/// <summary>
/// The rates per transit that calibration matches: the scenario's own, but for those that counts or geometry give.
/// </summary>
internal sealed record CalibrationTargets(Scenario Scenario, AccidentCounts? Own = null, GeometricRate? Geometric = null)
{
    private const double MostPhysicalFactor = 1e4;

    /// <summary>A kind of accident keeps the scenario's shares of instigators, or is all human error if it has none.</summary>
    public IReadOnlyDictionary<Cause, double> Rates
    {
        get
        {
            var rates = Scenario.Settings.Risk.RatePerTransit.ToDictionary();
            foreach (var accident in Tiers.First.Where(accident => TotalOf(accident) is not null))
            {
                var (causes, total) = (rates.Keys.Where(cause => cause.Accident == accident).ToList(), TotalOf(accident)!.Value);
                var sum = causes.Sum(cause => rates[cause]);
                causes.ForEach(cause => rates[cause] *= sum > 0 ? total / sum : 0);
                if (sum == 0)
                {
                    rates[new Cause(accident, Instigator.HumanError)] = total;
                }
            }

            return rates;
        }
    }

    /// <summary><c>counts</c>, <c>geometric</c> or <c>scenario</c>.</summary>
    public string BasisOf(Accident accident) =>
        Own?.Counts.ContainsKey(accident) == true ? "counts" : TotalOf(accident) is null ? "scenario" : "geometric";

    public CalibrationResult Fit(RunOptions options)
    {
        var risk = Scenario.Settings.Risk;
        var unreplaced = risk.RelativeLength.Where(each => TotalOf(each.Key) is null).ToDictionary();
        var settings = Scenario.Settings with { Risk = risk with { RatePerTransit = Rates, RelativeLength = unreplaced } };
        return Calibrating.Fit(Scenario.Name, settings, options, withPhysical: true);
    }

    public double RateOf(Accident accident) => Rates.Where(rate => rate.Key.Accident == accident).Sum(rate => rate.Value);

    /// <summary>
    /// The target over the physical model's prediction. Null where it predicts next to nothing, since no factor then says how the
    /// real accidents come about.
    /// </summary>
    public double? PhysicalFactorOf(Accident accident, CalibrationResult result) =>
        result.PredictedPerTransit.TryGetValue(accident, out var predicted) && RateOf(accident) < MostPhysicalFactor * predicted
            ? RateOf(accident) / predicted
            : null;

    public CalibrationFile ToFile(CalibrationResult result)
    {
        string?[] notes =
        [
            result.FittedOn,
            Geometric is null ? null : $"collisions from geometric candidates and {Geometric.Causation.Name} causation",
            Own is null ? null : string.Join(", ", Own.Counts.Keys.Select(accident => Fields.NameOf(accident)))
                + Invariant($" as counted in {Own.Transits} transits"),
        ];
        var file = CalibrationFile.For(result.Constants, Scenario.Tree.Root, string.Join("; ", notes.OfType<string>()))
            .WithPhysical(
                result.PredictedPerTransit.Keys.Where(accident => PhysicalFactorOf(accident, result) is not null)
                    .ToDictionary(accident => accident, accident => PhysicalFactorOf(accident, result)!.Value),
                Scenario.Tree.Root);
        return file with { Counted = Own?.Counts ?? file.Counted, HasGeometricCollisions = Geometric is not null };
    }

    private double? TotalOf(Accident accident) => Own?.Counts.ContainsKey(accident) == true
        ? Own.RateOf(accident).Value
        : accident == Accident.Collision ? Geometric?.PerTransit : null;
}
