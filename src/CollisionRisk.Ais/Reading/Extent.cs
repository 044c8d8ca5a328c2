namespace CollisionRisk.Ais.Reading;

/// <summary>A hull's length or beam, and the antenna's place in it. NaN is "not said".</summary>
/// <param name="NearM">From the antenna to the bow, or to port.</param>
/// <param name="FarM">From the antenna to the stern, or to starboard.</param>
/// <param name="StatedM">The whole, where it is given by itself.</param>
internal readonly record struct Extent(double NearM, double FarM, double StatedM = double.NaN)
{
    public static Extent Unknown => new(double.NaN, double.NaN);

    public double WholeM => StatedM > 0 ? StatedM : NearM + FarM;

    /// <summary>From the antenna to the middle, towards the near end. AIS sends 0 for one side if that is unknown.</summary>
    public double? ToMiddleM => (double.IsNaN(FarM) ? StatedM - NearM : FarM) is > 0 and var farM && NearM > 0
        ? (NearM - farM) / 2
        : null;
}
