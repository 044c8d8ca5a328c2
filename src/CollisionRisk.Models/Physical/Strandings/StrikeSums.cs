using System.Runtime.Intrinsics;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>The ships that head for ground and for structures, and those of them that nothing saves.</summary>
internal readonly struct StrikeSums(Vector256<double> sums)
{
    private readonly Vector256<double> _sums = sums;

    public double ForGround => _sums[0];

    public double Aground => _sums[1];

    public double ForStructures => _sums[2];

    public double Ramming => _sums[3];

    public static StrikeSums Of(in Strike strike) => new(strike.Contact.IsStructure
        ? Vector256.Create(0, 0, strike.Share, strike.Share * strike.Unsaved)
        : Vector256.Create(strike.Share, strike.Share * strike.Unsaved, 0, 0));

    public static StrikeSums operator +(StrikeSums a, StrikeSums b) => new(a._sums + b._sums);

    public static StrikeSums operator -(StrikeSums a, StrikeSums b) => new(a._sums - b._sums);

    public static StrikeSums operator *(StrikeSums a, double factor) => new(a._sums * factor);

    public static StrikeSums Between(StrikeSums from, StrikeSums to, double share) => from + ((to - from) * share);

    /// <summary>Scales the ships that strike, and leaves the candidates as they are.</summary>
    public StrikeSums Unsaved(double ground, double structures) => new(_sums * Vector256.Create(1, ground, 1, structures));
}
