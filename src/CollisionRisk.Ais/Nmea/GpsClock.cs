namespace CollisionRisk.Ais.Nmea;

/// <summary>One of a log's GPS clocks: the RMC or ZDA sentences of one talker.</summary>
/// <param name="Name">Such as "GPRMC".</param>
/// <param name="IsVoid">Whether the receiver has no fix, so that its time may be a default.</param>
internal sealed record GpsClock(string Name, bool IsVoid)
{
    /// <summary>ZDA does not say whether its receiver has a fix.</summary>
    public bool IsZda => Name.EndsWith("ZDA", StringComparison.Ordinal);
}
