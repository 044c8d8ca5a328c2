using CollisionRisk.Models.Statistics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Experiments;

/// <summary>
/// A figure measured under each draw of the model's uncertain numbers (ignorance) in each replication (chance). Every draw sees
/// the same replications.
/// </summary>
/// <param name="values">By draw, then by replication; at least two of each.</param>
internal sealed class ChanceAndIgnorance(double[][] values)
{
    private readonly double[] _byDraw = [.. values.Select(draw => draw.Mean())];
    private readonly double[] _byReplication = [.. values[0].Select((_, index) => values.Average(draw => draw[index]))];

    public double Mean => _byDraw.Mean();

    /// <summary>How much one replication differs from the next under one draw.</summary>
    public double ChanceSd => Math.Sqrt(values.Average(draw => draw.Variance()));

    /// <summary>How much the long-run mean differs between draws, with what chance adds to their means taken out.</summary>
    public double IgnoranceSd
    {
        get
        {
            var (draws, replications) = (_byDraw.Length, _byReplication.Length);
            var mean = Mean;
            var residual = values.SelectMany((row, draw) => row.Select((value, index) =>
                Math.Pow(value - _byDraw[draw] - _byReplication[index] + mean, 2))).Sum() / ((draws - 1) * (replications - 1));
            return Math.Sqrt(Math.Max(0, _byDraw.Variance() - (residual / replications)));
        }
    }

    /// <summary>The t interval of the mean over replications. More replications narrow it.</summary>
    public Spread ByChance => Estimate.Of(_byReplication) is { Low: { } low, High: { } high }
        ? new Spread(Mean, low, high)
        : new Spread(Mean, double.NaN, double.NaN);

    /// <summary>The middle 95% of the draws' means. Only better knowledge narrows it.</summary>
    public Spread ByIgnorance => new(Mean, _byDraw.Quantile(0.025), _byDraw.Quantile(0.975));

    /// <summary>The middle 95% when each draw's mean is blurred by its own t distribution.</summary>
    public Spread ByBoth
    {
        get
        {
            var freedom = _byReplication.Length - 1;
            var errors = Array.ConvertAll(values, draw => Math.Sqrt(draw.Variance() / draw.Length));
            var reach = 20 * errors.Max();
            double ShareBelow(double limit) => _byDraw.Zip(errors, (mean, error) =>
                error > 0 ? StudentT.CDF(mean, error, freedom, limit) : mean <= limit ? 1 : 0).Average();
            var (least, most) = (_byDraw.Min() - reach, _byDraw.Max() + reach);
            double At(double position) => double.Lerp(least, most, position);
            double Quantile(double share) =>
                At(Brent.TryFindRoot(position => ShareBelow(At(position)) - share, 0, 1, 1e-9, 200, out var root) ? root : share);
            return reach > 0 ? new Spread(Mean, Quantile(0.025), Quantile(0.975)) : ByIgnorance;
        }
    }

    public double ShareOfDrawsBelowZero => _byDraw.Count(mean => mean < 0) / (double)_byDraw.Length;

    /// <summary>Those whose mean has the sign of the mean over all.</summary>
    public double ShareOfDrawsAgreeing => Mean is var all && double.IsNaN(all)
        ? double.NaN
        : _byDraw.Count(mean => Math.Sign(mean) == Math.Sign(all)) / (double)_byDraw.Length;

    /// <summary>The change from a base, as a share of the base's mean under the same draw.</summary>
    public static ChanceAndIgnorance OfChange(double[][] policy, double[][] basis) => new([.. policy.Zip(basis, (after, before) =>
    {
        var level = before.Mean();
        return after.Zip(before, (changed, unchanged) => changed == unchanged ? 0 : (changed - unchanged) / level).ToArray();
    })]);
}
