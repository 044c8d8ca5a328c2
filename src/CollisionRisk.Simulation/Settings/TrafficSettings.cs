using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Simulation.Settings;

/// <param name="Streams">Random arrivals.</param>
/// <param name="Recorded">Known arrivals in order of time, which come as well as the streams.</param>
/// <param name="ArrivalFactor">Scales every stream.</param>
internal sealed record TrafficSettings(
    IReadOnlyList<ArrivalStream> Streams, IReadOnlyList<Vessel> Recorded, double ArrivalFactor)
{
    /// <summary>Scales the length, beam and draught of every ship, recorded ones too.</summary>
    public double SizeFactor { get; init; } = 1;

    public Vessel Sized(Vessel vessel) => SizeFactor == 1
        ? vessel
        : vessel with
        {
            LengthM = vessel.LengthM * SizeFactor,
            BeamM = vessel.BeamM * SizeFactor,
            DraughtM = vessel.DraughtM * SizeFactor,
        };
}

/// <summary>Ships of one kind. Each direction is a renewal process of its own.</summary>
internal sealed record ArrivalStream
{
    public string Name { get; init; } = "";

    public required VesselType Type { get; init; }

    /// <summary>Both directions together.</summary>
    public required double PerYear { get; init; }

    public required ByDirection<double> DirectionShares { get; init; }

    /// <summary>The time between arrivals, with a mean of 1.</summary>
    public required Variate Spacing { get; init; }

    public required RateProfile Profile { get; init; }

    public required Variate LengthM { get; init; }

    public required Variate LengthToBeam { get; init; }

    public required Variate LengthToDraught { get; init; }

    /// <summary>An unladen ship's draught, as a share of the one drawn.</summary>
    public double UnladenDraughtShare { get; init; } = 1;

    /// <summary>A laden ship's speed, as a share of the one drawn. Null is all of it.</summary>
    public Variate? LadenSpeedShare { get; init; }

    /// <summary>Null where its ships sail from end to end.</summary>
    public GateSpan? BetweenGates { get; init; }

    /// <summary>Null where they keep to those of <see cref="TransitSettings"/>.</summary>
    public ShipLanes? Lanes { get; init; }

    public required ByDirection<Variate> SpeedMps { get; init; }

    /// <summary>Of the Gaussian copula that joins the two.</summary>
    public required double LengthSpeedCorrelation { get; init; }

    /// <summary>The same, between length and <see cref="LengthToBeam"/>.</summary>
    public double LengthSlendernessCorrelation { get; init; }

    public required Variate AgeS { get; init; }

    /// <summary>By <see cref="FlagRisk"/>.</summary>
    public required double[] FlagShares { get; init; }

    public required ByDirection<double> DangerousShare { get; init; }

    public required ByDirection<double> LoadedShare { get; init; }

    public required ByDirection<double> PilotShare { get; init; }

    public required ByDirection<double> TugShare { get; init; }
}

/// <summary>How a rate varies over the year and the local day. Each list averages 1; null is even.</summary>
internal sealed record RateProfile(double[]? ByMonth, double[]? ByHour);
