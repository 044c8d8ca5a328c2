using CollisionRisk.Models.Statistics;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Models.Physical;

/// <summary>The distribution of ships' offsets from their lane, of any shape, tabulated out to six standard deviations.</summary>
internal sealed class OffsetSpread
{
    private const double TailScore = 6;
    private const int Cells = 600;
    private const double LeastWidth = 1e-9;

    private readonly double[] _below;
    private readonly double _cellsPerOffset;

    private OffsetSpread(double low, double high, Func<double, double> below)
    {
        (Low, High) = (low, Math.Max(high, low + LeastWidth));
        _cellsPerOffset = Cells / (High - Low);
        _below = [.. Enumerable.Range(0, Cells + 1).Select(cell => cell == 0 ? 0 : cell == Cells ? 1 : below(OffsetAt(cell)))];
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>Whether all ships keep one line.</summary>
    public bool IsPoint => High - Low < 10 * LeastWidth;

    /// <param name="offset">Each ship's own offset.</param>
    /// <param name="wanderSd">The standard deviation of its straying from that.</param>
    public static OffsetSpread Of(Variate offset, double wanderSd = 0)
    {
        static double ScoreAt(double node) => TailScore * ((2 * node / Cells) - 1);
        double[] offsets = [.. Enumerable.Range(0, Cells + 1).Select(node => offset.Quantile(Normal.CDF(0, 1, ScoreAt(node))))];
        var own = new OffsetSpread(offsets[0], offsets[^1], at => Normal.CDF(0, 1, ScoreAt(PlaceAmong(offsets, at))));
        return wanderSd > 0 ? own.Plus(Of(Variate.Gaussian(0, wanderSd)), 1) : own;
    }

    /// <summary>That of this offset plus <paramref name="sign"/> times another that is independent of it.</summary>
    public OffsetSpread Plus(OffsetSpread other, int sign)
    {
        var (low, high) = sign > 0 ? (Low + other.Low, High + other.High) : (Low - other.High, High - other.Low);

        // The sum runs over the narrower of the two, where its cells are fine enough for the other.
        return other.High - other.Low <= High - Low
            ? new(low, high, sum => other.MeanOf(theirs => ShareBelow(sum - (sign * theirs))))
            : new(low, high, sum => MeanOf(own => sign > 0 ? other.ShareBelow(sum - own) : 1 - other.ShareBelow(own - sum)));
    }

    public OffsetSpread Mirrored() => new(-High, -Low, offset => 1 - ShareBelow(-offset));

    public double ShareBelow(double offset)
    {
        var place = Math.Clamp((offset - Low) * _cellsPerOffset, 0, Cells);
        var cell = Math.Min((int)place, Cells - 1);
        return double.Lerp(_below[cell], _below[cell + 1], place - cell);
    }

    public double ShareBetween(double low, double high) => Math.Max(0, ShareBelow(high) - ShareBelow(low));

    public double Quantile(double share) => OffsetAt(PlaceAmong(_below, share));

    private static double PlaceAmong(double[] rising, double value)
    {
        var found = Array.BinarySearch(rising, value);
        var below = Math.Clamp(found >= 0 ? found : ~found - 1, 0, rising.Length - 2);
        var width = rising[below + 1] - rising[below];
        return below + (width > 0 ? Math.Clamp((value - rising[below]) / width, 0, 1) : 0.5);
    }

    private double OffsetAt(double cell) => Low + (cell / _cellsPerOffset);

    private double MeanOf(Func<double, double> value)
    {
        var sum = 0.0;
        for (var cell = 0; cell < Cells; cell++)
        {
            sum += (_below[cell + 1] - _below[cell]) * value(OffsetAt(cell + 0.5));
        }

        return sum;
    }
}
