namespace CollisionRisk.Models.Losses;

/// <summary>One way in which an accident can spill.</summary>
/// <param name="Chance">Of this outcome.</param>
/// <param name="Tanks">What is lost of one bunker tank, and of one cargo tank. Infinite for everything aboard.</param>
internal readonly record struct Spill(double Chance, double Tanks);

/// <summary>The oil aboard one ship.</summary>
internal readonly record struct OilAboard(double BunkersT, double BunkerTanks, double CargoT, double CargoTanks)
{
    public double OutflowT(double tanks) =>
        (BunkersT * Math.Min(1, tanks / BunkerTanks)) + (CargoT > 0 ? CargoT * Math.Min(1, tanks / CargoTanks) : 0);
}

internal sealed record OilModel
{
    public required PerAccident<IReadOnlyList<Spill>> Spills { get; init; }

    /// <summary>On every spill's chance, such as for double hulls.</summary>
    public required double ChanceFactor { get; init; }

    public required double BunkerTanks { get; init; }

    public required double BunkersFull { get; init; }

    /// <summary>A laden tanker's cargo over its deadweight.</summary>
    public required double LadenShare { get; init; }

    /// <summary>The cost of a spill of one tonne.</summary>
    public required double FirstTonneUsd { get; init; }

    public required double CostExponent { get; init; }

    public double CostUsd(double tonnes) => FirstTonneUsd * Math.Pow(tonnes, CostExponent);

    public OilAboard Aboard(double bunkerCapacityT, double cargoT, double cargoTanks) =>
        new(BunkersFull * bunkerCapacityT, BunkerTanks, cargoT, cargoTanks);

    /// <summary>
    /// The mean of one accident. Cost is concave in tonnes, so each outcome is priced before they are averaged.
    /// </summary>
    /// <param name="spills">The accident's outcomes.</param>
    /// <param name="aboard">The ship's oil.</param>
    /// <param name="severity">On the chances, which together never pass 1.</param>
    public (double Tonnes, double CostUsd) Expected(IReadOnlyList<Spill> spills, OilAboard aboard, double severity = 1)
    {
        var (chance, tonnes, costUsd) = (0.0, 0.0, 0.0);
        for (var i = 0; i < spills.Count; i++)
        {
            var (own, outflowT) = (spills[i].Chance * ChanceFactor * severity, aboard.OutflowT(spills[i].Tanks));
            (chance, tonnes, costUsd) = (chance + own, tonnes + (own * outflowT), costUsd + (own * CostUsd(outflowT)));
        }

        return (tonnes / Math.Max(1, chance), costUsd / Math.Max(1, chance));
    }
}
