using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.LinearAlgebra;

namespace CollisionRisk.Models.Fitting;

/// <summary>A tidal stream of the moon's main period, the same along the waterway, as the ships' speeds show it.</summary>
/// <param name="RateMps">At its strongest.</param>
/// <param name="PeakS">A time at which it runs fastest in the forward direction.</param>
internal sealed record TideFit(double RateMps, double PeakS)
{
    public const double PeriodS = 44_714.16;

    // Ships near in time share a convoy and a current, so the evidence is counted in blocks of time and not in ships.
    private const double BlockS = 3 * Units.SecondsPerHour;
    private const int FewestBlocks = 8;

    // The 0.1% point of chi-squared with two degrees of freedom.
    private const double LeastEvidence = 13.8;
    private const double LeastRateMps = 0.1 * Units.MetresPerSecondPerKnot;

    public double ForwardMps(double timeS) => RateMps * double.CosPi(2 * (timeS - PeakS) / PeriodS);

    /// <summary>By least squares, within each kind and direction. Null where no tide stands out.</summary>
    /// <param name="ships">Each with how much faster than others it sailed, over the steps in which it has a speed.</param>
    /// <param name="speedsMps">Those speeds.</param>
    public static TideFit? Of(
        IEnumerable<(SeenTransit Ship, double Deviation)> ships, Dictionary<SeenTransit, double[]> speedsMps)
    {
        Vector<double> Phase(SeenTransit ship)
        {
            double[] turns = [.. speedsMps[ship].Index().Where(step => double.IsFinite(step.Item))
                .Select(step => (ship.TimesS[step.Index] + ship.TimesS[step.Index + 1]) / PeriodS)];
            return ship.Direction.Sign() * Vector<double>.Build.Dense([turns.Average(double.CosPi), turns.Average(double.SinPi)]);
        }

        var rows = (from each in ships
                    group (each.Ship, X: Phase(each.Ship), Y: each.Deviation) by (each.Ship.Kind, each.Ship.Direction) into alike
                    let meanX = alike.Select(row => row.X).Aggregate((sum, x) => sum + x) / alike.Count()
                    let meanY = alike.Average(row => row.Y)
                    from row in alike
                    select (Block: Math.Floor(row.Ship.MiddleS / BlockS), X: row.X - meanX, Y: row.Y - meanY)).ToList();
        var blocks = rows.GroupBy(row => row.Block).ToList();
        var normal = SumOfSquares(rows.Select(row => row.X));

        // Ships that all pass at one state of the tide cannot show it.
        if (blocks.Count < FewestBlocks || normal.Evd().EigenValues.Min(value => value.Real) < 0.05 * rows.Count)
        {
            return null;
        }

        var fitted = normal.Solve(rows.Select(row => row.X * row.Y).Aggregate((sum, each) => sum + each));
        var noise = SumOfSquares(blocks.Select(block =>
            block.Select(row => row.X * (row.Y - (row.X * fitted))).Aggregate((sum, each) => sum + each)));
        var evidence = (normal * fitted) * noise.PseudoInverse() * (normal * fitted) * (blocks.Count - 5) / blocks.Count;
        var peakS = Math.Atan2(fitted[1], fitted[0]) / Math.Tau * PeriodS;
        return evidence > LeastEvidence && fitted.L2Norm() > LeastRateMps
            ? new TideFit(fitted.L2Norm(),
                peakS + (PeriodS * Math.Ceiling(((blocks.Min(block => block.Key) * BlockS) - peakS) / PeriodS)))
            : null;
    }

    private static Matrix<double> SumOfSquares(IEnumerable<Vector<double>> vectors) =>
        vectors.Aggregate(Matrix<double>.Build.Dense(2, 2), (sum, each) => sum + each.OuterProduct(each));
}
