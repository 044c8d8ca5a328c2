using CollisionRisk.Domain;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Conflicts;

/// <summary>Debnath's (2009) probits and ship domains for four size classes, numbered from 1, by day and by night.</summary>
internal sealed record ConflictModel
{
    public const int SizeClasses = 4;

    // Published: Table 4.1, in nautical miles.
    private static readonly (double Day, double Night)[] DomainsNm =
        [(1.869, 2.308), (1.889, 2.389), (2.700, 3.150), (2.947, 3.316)];

    /// <summary>Published: Table 4.2, from a survey of Singapore's harbour pilots.</summary>
    public IReadOnlyDictionary<(int SizeClass, bool IsDay), RiskProbit> Probits { get; init; } =
        new Dictionary<(int SizeClass, bool IsDay), RiskProbit>
        {
            [(1, true)] = new(0.2660, 0.1168, [0.2716, 1.0468, 2.1088, 3.1519]),
            [(1, false)] = new(0.2179, 0.0902, [0.3271, 1.2946, 1.9947, 3.0112]),
            [(2, true)] = new(0.5611, 0.3278, [0.7505, 2.5342, 4.6098, 6.9348]),
            [(2, false)] = new(0.6502, 0.2637, [1.3021, 3.3943, 5.9758, 8.5806]),
            [(3, true)] = new(0.2641, 0.1151, [0.3212, 1.5432, 2.3581, 3.4408]),
            [(3, false)] = new(0.2710, 0.1181, [0.5363, 1.8126, 2.7565, 3.9437]),
            [(4, true)] = new(0.2431, 0.1013, [0.3732, 1.4135, 2.3464, 3.3680]),
            [(4, false)] = new(0.2088, 0.0892, [0.4457, 1.5219, 2.4159, 3.2375]),
        };

    /// <summary>By MMSI. Ships that are not listed get an estimate.</summary>
    public IReadOnlyDictionary<long, double> GrossTonnage { get; init; } = new Dictionary<long, double>();

    public static double DomainM(int sizeClass, bool isDay) =>
        Units.MetresPerNauticalMile * (isDay ? DomainsNm[sizeClass - 1].Day : DomainsNm[sizeClass - 1].Night);

    /// <summary>
    /// The 1969 Tonnage Convention's formula, on an assumed enclosed volume: a box whose depth is a twelfth of its length, and
    /// half as much again for the decks of a passenger ship.
    /// </summary>
    public static double EstimateGrossTonnage(SizedShip ship)
    {
        var volumeM3 = ship.LengthM * ship.BeamM * (ship.LengthM / 12) * (ship.Category == ShipCategory.Passenger ? 1.5 : 1);
        return (0.2 + (0.02 * Math.Log10(volumeM3))) * volumeM3;
    }

    /// <summary>Published: Table 4.1. Its first class starts at 300 GT; smaller ships are put there too.</summary>
    public int SizeClassOf(SizedShip ship) =>
        (GrossTonnage.TryGetValue(ship.Mmsi, out var given) ? given : EstimateGrossTonnage(ship)) switch
        {
            <= 12_000 => 1,
            <= 20_000 => 2,
            <= 75_000 => 3,
            _ => 4,
        };

    /// <summary>The class of an encounter is that of its larger ship.</summary>
    public int SizeClassOf(SizedShip a, SizedShip b) => Math.Max(SizeClassOf(a), SizeClassOf(b));
}
