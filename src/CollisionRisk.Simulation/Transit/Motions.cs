using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CollisionRisk.Simulation.Transit;

/// <summary>
/// The steady motions of numbered ships, searched four at a time and with no branch. A ship's chainage is its origin plus its
/// velocity times the time.
/// </summary>
internal sealed class Motions
{
    private const int PerBlock = 4;
    private const long IndexBits = 0xFFFFF;

    // Where unused places lie, and when they next move.
    private const double Far = double.PositiveInfinity;

    private Block[] _blocks = [];

    public int Count { get; private set; }

    private ReadOnlySpan<Block> Used => new(_blocks, 0, (Count + PerBlock - 1) >> 2);

    public void Add(double nextBoundaryS)
    {
        if (Count == PerBlock * _blocks.Length)
        {
            var far = Vector256.Create(Far);
            _blocks = [.. _blocks, new Block(far, default, far, Vector256<long>.Indices + Vector256.Create((long)Count))];
        }

        Set(Count++, Far, 0, nextBoundaryS);
    }

    public double ChainageM(int index, double timeS) =>
        _blocks[index / PerBlock].ChainagesM(Vector256.Create(timeS))[index % PerBlock];

    /// <summary>The last ship takes its number.</summary>
    public void Remove(int index)
    {
        var (last, lane) = (_blocks[--Count / PerBlock], Count % PerBlock);
        Set(index, last.OriginsM[lane], last.VelocitiesMps[lane], last.NextBoundaryS[lane]);
        Set(Count, Far, 0, Far);
    }

    // Whole vectors are written, because the processor stalls on reading one of which only a part was just stored.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int index, double originM, double velocityMps, double nextBoundaryS)
    {
        ref var block = ref _blocks[index >> 2];
        var lane = Vector256.Equals(block.Indexes, Vector256.Create((long)index)).AsDouble();
        block.OriginsM = Vector256.ConditionalSelect(lane, Vector256.Create(originM), block.OriginsM);
        block.VelocitiesMps = Vector256.ConditionalSelect(lane, Vector256.Create(velocityMps), block.VelocitiesMps);
        block.NextBoundaryS = Vector256.ConditionalSelect(lane, Vector256.Create(nextBoundaryS), block.NextBoundaryS);
    }

    /// <param name="sinceS">No later than any ship's next boundary, and recent, so that times keep their precision.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstToBoundary(double sinceS)
    {
        var (least, since) = (Vector256.Create(long.MaxValue), Vector256.Create(sinceS));
        foreach (ref readonly var block in Used)
        {
            least = Vector256.Min(least, KeysOf(block.NextBoundaryS - since, block.Indexes));
        }

        return (int)(LeastOf(least) & IndexBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Nearest(int index, double timeS, out double distanceM)
    {
        var (time, own) = (Vector256.Create(timeS), Vector256.Create((long)index));
        ref readonly var ownBlock = ref _blocks[index >> 2];
        var ownM = Vector256.ShuffleNative(ownBlock.ChainagesM(time), own & Vector256.Create(PerBlock - 1L));
        var least = Vector256.Create(long.MaxValue);
        foreach (ref readonly var block in Used)
        {
            var isOwn = Vector256.Equals(block.Indexes, own);
            least = Vector256.ConditionalSelect(
                isOwn, least, Vector256.Min(least, KeysOf(block.ChainagesM(time) - ownM, block.Indexes)));
        }

        var key = LeastOf(least);
        distanceM = BitConverter.Int64BitsToDouble(key & ~IndexBits);
        return (int)(key & IndexBits);
    }

    // Positive doubles order as their bits do, so the least key holds both the least size and, in its low bits, whose it is.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> KeysOf(Vector256<double> sizes, Vector256<long> indexes) =>
        (sizes.AsInt64() & Vector256.Create(long.MaxValue & ~IndexBits)) | indexes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long LeastOf(Vector256<long> keys)
    {
        var pair = Vector128.Min(keys.GetLower(), keys.GetUpper());
        return Vector128.Min(pair, Vector128.Shuffle(pair, Vector128.Create(1, 0))).ToScalar();
    }

    private record struct Block(
        Vector256<double> OriginsM, Vector256<double> VelocitiesMps, Vector256<double> NextBoundaryS, Vector256<long> Indexes)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<double> ChainagesM(Vector256<double> timeS) => OriginsM + (VelocitiesMps * timeS);
    }
}
