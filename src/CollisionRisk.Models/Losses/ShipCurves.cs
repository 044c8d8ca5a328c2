using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Models.Losses;

/// <summary>The kinds of ship whose accidents and time are priced apart.</summary>
internal enum ShipKind
{
    /// <summary>General cargo, to 150 m. Local craft count as the smallest of these.</summary>
    SmallCargo,

    /// <summary>Bulk carriers.</summary>
    LargeCargo,

    /// <summary>Chemical and product tankers, to 200 m.</summary>
    SmallTanker,

    /// <summary>Oil tankers.</summary>
    LargeTanker,
    GasCarrier,
    PassengerShip,
    Ferry,
}

/// <summary>A figure that goes as a power of a ship's length.</summary>
internal readonly record struct SizeCurve(double At100M, double Exponent = 0)
{
    public double At(double lengthM) => Exponent == 0 ? At100M : At100M * Math.Pow(lengthM / 100, Exponent);
}

/// <summary>What one accident does to a ship, on average.</summary>
internal sealed record Damage(SizeCurve RepairUsd, SizeCurve HoursOutOfService);

/// <summary>Capital, crew and upkeep for an hour. Fuel, insurance and the time of cargo and passengers are not in it.</summary>
internal sealed record TimeCost(double FixedUsd, double PerDeadweightTUsd, double PerGrossTonUsd)
{
    public double PerHourUsd(double deadweightT, double grossTonnage) =>
        FixedUsd + (PerDeadweightTUsd * deadweightT) + (PerGrossTonUsd * grossTonnage);
}

/// <summary>One kind of ship, by length.</summary>
internal sealed record ShipCurves
{
    public required SizeCurve DeadweightT { get; init; }

    public required SizeCurve GrossTonnage { get; init; }

    public required SizeCurve BunkerCapacityT { get; init; }

    /// <summary>Only an oil cargo has any.</summary>
    public required SizeCurve CargoTanks { get; init; }

    public required SizeCurve DeathsPerFatalAccident { get; init; }

    /// <summary>Aboard the struck ship.</summary>
    public required SizeCurve InjuriesPerCollision { get; init; }

    /// <summary>At anchor.</summary>
    public required SizeCurve AuxiliaryKw { get; init; }

    /// <summary>At anchor.</summary>
    public required SizeCurve BoilerKw { get; init; }

    public required TimeCost Time { get; init; }

    public required PerAccident<Damage> Damage { get; init; }

    public double HourUsd(double lengthM) => Time.PerHourUsd(DeadweightT.At(lengthM), GrossTonnage.At(lengthM));
}

/// <summary>A figure for each accident that has a source. Fire has none, and borrows another's.</summary>
internal sealed record PerAccident<T>(T Collision, T Grounding, T Ramming)
{
    public T Of(Accident accident, Accident fireAs) => (accident == Accident.Fire ? fireAs : accident) switch
    {
        Accident.Collision => Collision,
        Accident.Grounding => Grounding,
        _ => Ramming,
    };
}
