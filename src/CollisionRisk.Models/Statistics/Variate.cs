using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace CollisionRisk.Models.Statistics;

/// <summary>
/// A distribution, drawn by its quantile function: one uniform number a draw keeps two scenarios on the same ships.
/// </summary>
internal sealed class Variate
{
    private readonly Func<double, double> _quantile;
    private readonly Func<double, double>? _cdf;

    private Variate(Func<double, double> quantile, Func<double, double>? cdf = null) => (_quantile, _cdf) = (quantile, cdf);

    public static Variate Constant(double value) => new(_ => value);

    public static Variate Uniform(double min, double max) => new(share => min + ((max - min) * share));

    public static Variate Triangle(double min, double mode, double max) =>
        min == max ? Constant(min) : new(share => Triangular.InvCDF(min, max, mode, share));

    /// <summary>Joins evenly spaced quantiles, from the least value to the greatest, with straight lines.</summary>
    public static Variate Empirical(IReadOnlyList<double> quantiles) => new(share =>
    {
        var position = share * (quantiles.Count - 1);
        var below = Math.Min((int)position, quantiles.Count - 2);
        return double.Lerp(quantiles[below], quantiles[below + 1], position - below);
    });

    public static Variate Exponential(double mean) =>
        new(share => -mean * Math.Log(1 - share), value => 1 - Math.Exp(-value / mean));

    public static Variate Gaussian(double mean, double sd) =>
        sd == 0 ? Constant(mean) : new(share => Normal.InvCDF(mean, sd, share), value => Normal.CDF(mean, sd, value));

    public static Variate Lognormal(double mean, double sd)
    {
        var sigma = Math.Sqrt(Math.Log(1 + (sd * sd / (mean * mean))));
        var mu = Math.Log(mean) - (sigma * sigma / 2);
        return sd == 0
            ? Constant(mean)
            : new(share => LogNormal.InvCDF(mu, sigma, share), value => LogNormal.CDF(mu, sigma, value));
    }

    public static Variate GammaShaped(double mean, double sd)
    {
        var (shape, rate) = (mean * mean / (sd * sd), mean / (sd * sd));
        return sd == 0 ? Constant(mean) : new(share => Gamma.InvCDF(shape, rate, share), value => Gamma.CDF(shape, rate, value));
    }

    public static Variate WeibullShaped(double mean, double sd)
    {
        static double LogSecondMoment(double shape) =>
            SpecialFunctions.GammaLn(1 + (2 / shape)) - (2 * SpecialFunctions.GammaLn(1 + (1 / shape)));
        var wanted = Math.Log(1 + (sd * sd / (mean * mean)));
        if (!Brent.TryFindRoot(shape => LogSecondMoment(shape) - wanted, 0.05, 1e4, 1e-10, 200, out var found))
        {
            return Constant(mean);
        }

        var scale = mean / SpecialFunctions.Gamma(1 + (1 / found));
        return new(share => scale * Math.Pow(-Math.Log(1 - share), 1 / found), value => Weibull.CDF(found, scale, value));
    }

    public double Quantile(double share) => _quantile(share);

    /// <summary>The same draws through a rising function.</summary>
    public Variate Select(Func<double, double> change) => new(share => change(_quantile(share)));

    public double Draw(ref RandomStream random) => _quantile(random.Next());

    /// <summary>The part between two limits, or null where almost nothing lies there.</summary>
    public Variate? Truncated(double min, double max)
    {
        if (_cdf is null)
        {
            return Quantile(0.5) >= min && Quantile(0.5) <= max ? this : null;
        }

        var (low, high) = (_cdf(min), _cdf(max));
        return high - low > 1e-6 ? new(share => Math.Clamp(_quantile(low + ((high - low) * share)), min, max)) : null;
    }
}
