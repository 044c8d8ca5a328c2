using System.Runtime.CompilerServices;

namespace CollisionRisk.Models.Accidents;

/// <summary>
/// What the regressions depend on. Accident regressions use the first eleven; consequence ones the last four, and the zone.
/// </summary>
internal enum Factor
{
    OwnClass,
    OtherClass,
    NoTug,
    NoPilot,
    Proximity,
    Visibility,
    Current,
    LocalTraffic,
    Zone,
    Night,
    Reliability,
    OwnType,
    OtherType,
    OwnLength,
    OtherLength,
}

/// <summary>
/// One ship's level of each accident factor, and the two hulls, packed into a number. Its parts are joined with <c>|</c>. The
/// zone's level is twice the zone's index, plus the direction.
/// </summary>
internal record struct Situation(long Bits)
{
    public const int FactorCount = 11;

    public static readonly Factor[] AccidentFactors = Enum.GetValues<Factor>()[..FactorCount];
    public static readonly Factor[] ConsequenceFactors = [.. Enum.GetValues<Factor>()[FactorCount..], Factor.Zone];

    private const int LevelBits = 4;
    private const int ZoneBits = 9;
    private const int OwnHullShift = (LevelBits * FactorCount) + ZoneBits;
    private const int OtherHullShift = OwnHullShift + LevelBits;

    /// <summary>What consequences depend on, as <see cref="ConsequenceTables"/> numbers it.</summary>
    public readonly int Setting => ConsequenceTables.SettingOf(
        (int)(Bits >> OwnHullShift) & 15, (int)(Bits >> OtherHullShift) & 15, this[(int)Factor.Zone] / 2);

    public int this[int factor]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => (int)((Bits >> ShiftOf(factor)) & MaskOf(factor));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Bits = (Bits & ~(MaskOf(factor) << ShiftOf(factor))) | ((long)value << ShiftOf(factor));
    }

    public static Situation operator |(Situation a, Situation b) => new(a.Bits | b.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Situation Of(Factor factor, int level) => new((long)level << ShiftOf((int)factor));

    public static Situation OfOwn(int classLevel, Hull hull) =>
        Of(Factor.OwnClass, classLevel) | new Situation((long)hull.Index << OwnHullShift);

    public static Situation OfOther(int classLevel, Hull hull) =>
        Of(Factor.OtherClass, classLevel) | new Situation((long)hull.Index << OtherHullShift);

    /// <summary>Chooses with no branch, which is quicker where the processor cannot foresee the choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Situation Pick(bool isFirst, Situation first, Situation second) =>
        new(second.Bits + ((isFirst ? 1 : 0) * (first.Bits - second.Bits)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ShiftOf(int factor) => LevelBits * (factor == (int)Factor.Zone ? FactorCount : factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MaskOf(int factor) => (1L << (factor == (int)Factor.Zone ? ZoneBits : LevelBits)) - 1;
}
