using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Simulation.Risk;

/// <summary>
/// A million slice entries fall into some tens of thousands of situations. This remembers each one's risk and counts its entries,
/// so the regressions are worked, and the <see cref="Exposure"/> is added to, once for each.
/// </summary>
internal sealed class SituationMemo
{
    private const int MostSlots = 1 << 15;
    private const int SlotsPerDay = 256;
    private const long Occupied = long.MinValue;

    private readonly PreparedScenario _scenario;
    private readonly Exposure _exposure;
    private readonly List<(Situation, double)>? _settled;
    private readonly Vector256<double>[] _byInstigator;
    private readonly int _slotCount;
    private readonly int _hashShift;
    private readonly long _relevantBits;
    private Slot[] _slots;

    public SituationMemo(PreparedScenario scenario, Exposure exposure, List<(Situation, double)>? settled)
    {
        (_scenario, _exposure, _settled) = (scenario, exposure, settled);
        _byInstigator = new Vector256<double>[scenario.Accidents.Instigators.Length];
        _slotCount = (int)BitOperations.RoundUpToPowerOf2(
            (uint)Math.Min(MostSlots, SlotsPerDay * (1 + scenario.Settings.Run.Days)));

        // New megabytes for each replication would bring on full garbage collections.
        _slots = ArrayPool<Slot>.Shared.Rent(_slotCount);
        Array.Clear(_slots);
        _hashShift = 64 - BitOperations.Log2((uint)_slotCount);
        var relevant = new Situation(-1);
        if (!scenario.Accidents.Uses(Factor.Reliability))
        {
            relevant[(int)Factor.Reliability] = 0;
        }

        _relevantBits = relevant.Bits;
    }

    /// <summary>Adds the last entries to the exposure. Nothing may be looked up afterwards.</summary>
    public void Close()
    {
        foreach (ref var slot in _slots.AsSpan(0, _slotCount))
        {
            Settle(ref slot);
        }

        ArrayPool<Slot>.Shared.Return(_slots);
        _slots = [];
    }

    /// <summary>Brings their slots into the processor's cache at once, so that nothing waits for each in turn.</summary>
    public void Preload(ReadOnlySpan<Situation> situations)
    {
        foreach (var situation in situations)
        {
            _ = Volatile.Read(ref SlotOf(KeyOf(situation)).Key);
        }
    }

    /// <summary>Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Slot Find(Situation situation)
    {
        var key = KeyOf(situation);
        ref var slot = ref SlotOf(key);
        if (slot.Key != key)
        {
            Fill(ref slot, key);
        }

        return ref slot;
    }

    private long KeyOf(Situation situation) => Occupied | (situation.Bits & _relevantBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(long key) => ref _slots[((ulong)(key ^ (key >> 29)) * 0x9E3779B97F4A7C15) >> _hashShift];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Fill(ref Slot slot, long key)
    {
        Settle(ref slot);
        var setting = new Situation(key).Setting;
        var probabilities = _scenario.Accidents.Evaluate(new Situation(key), _byInstigator);
        slot.Key = key;
        slot.Risk = Lanes.Dot(probabilities, _scenario.Consequences.ExpectedImpact(setting));
        slot.Probabilities = probabilities;
    }

    private void Settle(ref Slot slot)
    {
        if (slot.Entries > 0)
        {
            _scenario.Accidents.Evaluate(new Situation(slot.Key), _byInstigator);
            _exposure.Add(new Situation(slot.Key).Setting, _byInstigator, slot.Entries);
            _settled?.Add((new Situation(slot.Key), slot.Entries));
            slot.Entries = 0;
        }
    }

    internal struct Slot
    {
        public long Key;

        /// <summary>Probability times expected impact.</summary>
        public double Risk { get; set; }

        /// <summary>Those not yet added to the exposure.</summary>
        public double Entries { get; set; }

        /// <summary>
        /// Of each first-tier accident, at the per-transit level. It comes last, so that the slot needs no padding.
        /// </summary>
        public Vector256<double> Probabilities { get; set; }
    }
}
