using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Simulation.Settings;

/// <summary>Recorded series, where given, stand in for the random ones. Each value holds until the next.</summary>
internal sealed record WeatherSettings(FogSettings? Fog, CurrentSettings Current)
{
    public IReadOnlyList<(double TimeS, double VisibilityM)>? RecordedVisibility { get; init; }

    /// <summary>Positive in the forward direction, before each slice's factor. It is sampled once an hour.</summary>
    public IReadOnlyList<(double TimeS, double ForwardMps)>? RecordedCurrent { get; init; }

    public Tide? Tide { get; init; }

    public WindRose? Wind { get; init; }

    /// <summary>Above chart datum. With no tide, the water stands at the datum.</summary>
    public double LowestWaterM => Tide?.Curve.LowestM ?? 0;

    public double HighestWaterM => Tide?.Curve.HighestM ?? 0;
}

/// <summary>Spells of poor visibility, the same over the whole waterway.</summary>
internal sealed record FogSettings(double SpellsPerYear, RateProfile Profile, Variate DurationS, Variate VisibilityM);

/// <summary>A normal series with exponential memory, positive in the forward direction, times a factor for each slice.</summary>
internal sealed record CurrentSettings(double MeanForwardMps, double SdMps, double MemoryS, IReadOnlyList<double> BySlice);

/// <summary>Its shares sum to 1. <c>MemoryS</c> is the time over which the wind's correlation falls to 0.37.</summary>
internal sealed record WindRose(IReadOnlyList<WindSector> Sectors, double MemoryS);

/// <summary>Wind that comes from <c>FromDeg</c>, clockwise from north, for a share of the time.</summary>
internal sealed record WindSector(double FromDeg, double Share, Variate SpeedMps);
