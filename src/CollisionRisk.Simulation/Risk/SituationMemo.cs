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
    private readonly Vector256<double>[] _byInstigator;
    private readonly Slot[] _slots;
    private readonly int _hashShift;
    private readonly long _relevantBits;

    public SituationMemo(PreparedScenario scenario)
    {
        (_scenario, _exposure) = (scenario, scenario.NewExposure());
        _byInstigator = new Vector256<double>[scenario.Accidents.Instigators.Length];
        _slots = new Slot[
            Math.Min(MostSlots, BitOperations.RoundUpToPowerOf2((uint)(SlotsPerDay * (1 + scenario.Settings.Run.Days))))];
        _hashShift = 64 - BitOperations.Log2((uint)_slots.Length);
        var relevant = new Situation(-1);
        if (!scenario.Accidents.Uses(Factor.Reliability))
        {
            relevant[(int)Factor.Reliability] = 0;
        }

        _relevantBits = relevant.Bits;
    }

    /// <summary>Of the entries counted so far.</summary>
    public Exposure Exposure
    {
        get
        {
            foreach (ref var slot in _slots.AsSpan())
            {
                Settle(ref slot);
            }

            return _exposure;
        }
    }

    /// <summary>Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Slot Find(Situation situation)
    {
        var key = Occupied | (situation.Bits & _relevantBits);
        ref var slot = ref _slots[((ulong)(key ^ (key >> 29)) * 0x9E3779B97F4A7C15) >> _hashShift];
        if (slot.Key != key)
        {
            Fill(ref slot, key);
        }

        return ref slot;
    }

    private void Fill(ref Slot slot, long key)
    {
        Settle(ref slot);
        var setting = new Situation(key).Setting;
        var probabilities = _scenario.Accidents.Evaluate(new Situation(key), _byInstigator);
        (slot.Key, slot.Setting) = (key, setting);
        slot.Risk = Lanes.Dot(probabilities, _scenario.Consequences.ExpectedImpact(setting));
        slot.Probability = Lanes.Dot(probabilities, Vector256<double>.One);
    }

    private void Settle(ref Slot slot)
    {
        if (slot.Entries > 0)
        {
            _scenario.Accidents.Evaluate(new Situation(slot.Key), _byInstigator);
            _exposure.Add(slot.Setting, _byInstigator, slot.Entries);
            slot.Entries = 0;
        }
    }

    internal struct Slot
    {
        public long Key { get; set; }

        /// <summary>Probability times expected impact.</summary>
        public double Risk { get; set; }

        /// <summary>Of any first-tier accident, at the per-transit level.</summary>
        public double Probability { get; set; }

        public int Setting { get; set; }

        /// <summary>Those not yet added to the exposure.</summary>
        public uint Entries { get; set; }
    }
}
