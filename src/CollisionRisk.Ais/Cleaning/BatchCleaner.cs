using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Store;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>
/// Reads the spool back in order of time, a batch at a time. Each batch's last minutes are carried into the next.
/// </summary>
internal sealed class BatchCleaner
{
    /// <summary>The most different reports that may wait for a decision: those of a slot and the horizon.</summary>
    private const int MaxCarried = 3_000_000;

    /// <summary>A slot with more is read in pieces, and only loses its exact copies until it is whole.</summary>
    private const int MaxPiece = 1_000_000;

    private readonly VesselState[] _states;
    private readonly FixSorter _sorter;
    private readonly MinuteStamps _minutes;
    private readonly TrackBuilder _builder;
    private readonly TrackOutput _output;
    private Fix[] _batch = [];
    private int _count;

    public BatchCleaner(Fleet fleet, Ledger ledger, MinuteStamps minutes, TrackBuilder builder, TrackOutput output)
    {
        (_minutes, _builder, _output) = (minutes, builder, output);
        _states = [.. fleet.Vessels.Select(vessel => new VesselState(vessel))];
        Array.Sort(_states, (a, b) => a.Sender.Id.CompareTo(b.Sender.Id));
        var ranks = new int[_states.Length];
        for (var rank = 0; rank < ranks.Length; rank++)
        {
            ranks[_states[rank].Sender.Index] = rank;
        }

        _sorter = new FixSorter(ranks, ledger);
    }

    /// <summary>Gives the vessels that have positions, in order of MMSI.</summary>
    public List<VesselParticulars> Run(FixSpool spool, long horizonMs, Action<double> progress, CancellationToken cancellation)
    {
        var stretches = spool.Finish();
        var done = 0L;
        for (var next = 0; next < stretches.Count;)
        {
            cancellation.ThrowIfCancellationRequested();
            var carried = _count;
            next = Load(spool, stretches, next);
            done += _count - carried;
            var loadedUntilMs = next < stretches.Count ? stretches[next].SlotStartMs : long.MaxValue;
            Clean(loadedUntilMs - horizonMs, loadedUntilMs);
            if (_count > MaxCarried)
            {
                throw new InputException(
                    "ais import", "more than the limit of 3,000,000 different reports fall within half an hour "
                    + "(or longer, with a longer --max-gap); check the times, or import a part with --bbox");
            }

            _output.EndGroup();
            if (_batch.Length > MaxPiece)
            {
                // Outgrown arrays of this size would double the peak before the collector came for them.
                _output.AwaitWriting();
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
            }

            progress((double)done / spool.Fixes);
        }

        _output.AwaitWriting();
        return [.. _states.Select(_builder.Finish).OfType<VesselParticulars>()];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Load(FixSpool spool, List<Stretch> stretches, int next)
    {
        var (wanted, loaded) = (Math.Max(StoreFiles.GroupRows, _count), 0);
        while (next < stretches.Count && loaded < MaxPiece
            && (loaded < wanted || stretches[next].Slot == stretches[next - 1].Slot))
        {
            // Stretches that follow each other on disk are read at once.
            var (first, count) = (stretches[next].First, stretches[next++].Count);
            for (; next < stretches.Count && stretches[next].First == first + count && loaded + count < wanted; next++)
            {
                count += stretches[next].Count;
            }

            if (_count + count > _batch.Length)
            {
                Array.Resize(ref _batch, Math.Max(_count + count, wanted) * 5 / 4);
            }

            spool.Read(first, _batch.AsSpan(_count, count));
            (_count, loaded) = (_count + count, loaded + count);
        }

        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Clean(long untilMs, long loadedUntilMs)
    {
        var due = 0;
        foreach (ref readonly var fix in _batch.AsSpan(0, _count))
        {
            due += fix.TimeMs < untilMs ? 1 : 0;
        }

        _output.Positions.Reserve(due);
        _sorter.Group(_batch.AsSpan(0, _count));
        _count = 0;
        for (var rank = 0; rank < _states.Length; rank++)
        {
            var fixes = _sorter.Take(rank, statics: false);
            var statics = _sorter.Take(rank, statics: true);
            if (!fixes.IsEmpty || !statics.IsEmpty)
            {
                _minutes.Spread(fixes, loadedUntilMs);
                var used = _builder.Advance(_states[rank], fixes, statics, untilMs);
                Carry(fixes[used.Fixes..]);
                Carry(statics[used.Statics..]);
            }
        }
    }

    private void Carry(ReadOnlySpan<Fix> fixes)
    {
        fixes.CopyTo(_batch.AsSpan(_count));
        _count += fixes.Length;
    }
}
