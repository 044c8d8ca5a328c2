namespace CollisionRisk.Models.Accidents;

/// <summary>Finds the constants under which a base scenario reproduces history.</summary>
internal static class Calibrator
{
    private const int MaxRounds = 500;
    private const double Tolerance = 1e-10;

    /// <param name="model">Its rates and shares are the history.</param>
    /// <param name="unitExposure">From the base scenario, run with <see cref="Calibration.Unit"/>.</param>
    /// <param name="shareSailed">Of the waterway, by the mean transit.</param>
    public static Calibration Fit(RiskModel model, Exposure unitExposure, double shareSailed = 1)
    {
        var accidents = model.RatePerTransit.Where(rate => rate.Value > 0)
            .ToDictionary(rate => rate.Key, rate =>
                rate.Value * (model.PerMeanTransit(rate.Key.Accident, shareSailed) / shareSailed)
                * unitExposure.Entries / unitExposure.Of(rate.Key));

        // History gives shares of accidents, so each setting weighs as much as the accidents that happen in it.
        var severities = model.SeverityShares.ToDictionary(shares => shares.Key, IReadOnlyList<double> (shares) => FitSeverities(
            ConsequenceTables.RelativeChances(model, shares.Key),
            unitExposure.BySetting(cause =>
                accidents.GetValueOrDefault(cause) * model.Expected(cause.Accident, shares.Key.Accident)),
            shares.Value));
        return new Calibration(accidents, severities);
    }

    // Normalising moves the means, so the constants are found by iterative proportional fitting.
    private static double[] FitSeverities(double[] relativeChances, double[] weights, IReadOnlyList<double> history)
    {
        var totalWeight = weights.Sum();
        double[] targets = [.. history.Select(share => share / history.Sum())];
        double[] constants = [.. targets];
        for (var round = 0; round < MaxRounds && totalWeight > 0; round++)
        {
            var shares = ConsequenceTables.Normalise(relativeChances, constants);
            var means = new double[Tiers.SeverityCount];
            for (var i = 0; i < shares.Length; i++)
            {
                means[i % Tiers.SeverityCount] += shares[i] * weights[i / Tiers.SeverityCount] / totalWeight;
            }

            if (means.Zip(targets).All(pair => Math.Abs(pair.First - pair.Second) <= Tolerance))
            {
                break;
            }

            constants = [.. constants.Select((constant, severity) =>
                constant == 0 ? 0 : constant * targets[severity] / means[severity])];
        }

        return Array.ConvertAll(constants, constant => constant / constants.Sum());
    }
}
