using System.Runtime.CompilerServices;

namespace CollisionRisk.Models.Statistics;

/// <summary>Counts values in bins that are about 1% wide, so that any number of them takes the same memory.</summary>
internal sealed class LogHistogram
{
    // The top bits of a positive double rise with it: its exponent, and six bits that cut each doubling into 64.
    private const int DroppedBits = 46;
    private const double Least = 1.0 / 1024;
    private const int BinCount = 64 * 40;

    private static readonly long FirstBits = BitConverter.DoubleToInt64Bits(Least) >> DroppedBits;

    private readonly long[] _counts = new long[BinCount];

    public long Count => _counts.Sum();

    /// <summary>
    /// Each occupied bin's lower edge and count. The first bin takes everything below 0.001, and stands for zero.
    /// </summary>
    public IEnumerable<(double Value, long Count)> Bins =>
        _counts.Select((count, bin) => (EdgeOf(bin), count)).Where(bin => bin.count > 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value) =>
        _counts[Math.Clamp((BitConverter.DoubleToInt64Bits(value) >> DroppedBits) - FirstBits, 0, BinCount - 1)]++;

    public void Add(LogHistogram other)
    {
        for (var bin = 0; bin < BinCount; bin++)
        {
            _counts[bin] += other._counts[bin];
        }
    }

    public double Quantile(double share)
    {
        var left = share * Count;
        for (var bin = 0; bin < BinCount; left -= _counts[bin++])
        {
            if (_counts[bin] > 0 && left <= _counts[bin])
            {
                return bin == 0 ? 0 : double.Lerp(EdgeOf(bin), EdgeOf(bin + 1), left / _counts[bin]);
            }
        }

        return double.NaN;
    }

    private static double EdgeOf(int bin) => bin == 0 ? 0 : BitConverter.Int64BitsToDouble((FirstBits + bin) << DroppedBits);
}
