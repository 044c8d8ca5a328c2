using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;

namespace CollisionRisk.Models.Accidents;

internal enum Proximity
{
    Clear,
    Meeting,
    OvertakingBy4Kn,
    OvertakingBy3Kn,
    OvertakingBy2Kn,
    OvertakingBy1Kn,
    MeetingInOvertakingLane,
    Within8Cables,
    Within4Cables,
}

/// <summary>The vessel types that the consequence regressions tell apart.</summary>
internal enum Hazard
{
    Other,
    Passenger,
    EmptyGasCarrier,
    EmptyTanker,
    LoadedGasCarrier,
    LoadedTanker,
}

/// <summary>Sorts measurements into the levels of Ulusçu et al. (2008), Tables 2-7, 2-8 and 2-14. Levels count from 0.</summary>
internal static class Levels
{
    public const int LocalFerryClass = 3;
    public const int LocalCraftClass = 4;

    /// <summary>Beyond this, ships do not interact. The extra metre takes in a ship that follows at exactly 8 cables.</summary>
    public const double NearM = (8 * Units.MetresPerCable) + 1;

    /// <summary>The length of the study's slices, over which it counts local vessels and ships.</summary>
    public const double StudySliceM = 1446;

    /// <summary>The most local vessels in a slice at each level of local traffic but the last.</summary>
    public static readonly int[] LocalVesselLimits = [2, 5];

    /// <summary>In the order of the study's classes 1 to 11.</summary>
    public static readonly string[] ClassNames =
    [
        "under_100m", "to_150m", "small_passenger", "local_ferry", "local_craft", "to_200m", "to_250m", "to_300m", "passenger",
        "passenger_over_300m", "over_300m",
    ];

    public static readonly string[] VisibilityNames = ["over_1nm", "to_1nm", "under_half_nm"];

    public static readonly string[] CurrentNames =
        [
            "against_to_2kn", "with_to_2kn", "against_to_4kn", "with_to_4kn", "against_to_6kn", "with_to_6kn", "against_over_6kn",
            "with_over_6kn",
        ];

    public static readonly string[] LocalTrafficNames = ["to_2_vessels", "to_5_vessels", "over_5_vessels"];

    public static readonly string[] ReliabilityNames =
        [
            .. from age in (string[])["new", "middle_aged", "old"] from flag in (string[])["low", "medium", "high"]
                select $"{age}_{flag}_risk_flag",
        ];

    /// <summary>Into how many stretches like the study's slices a waterway falls, whatever its own slices.</summary>
    public static int StretchesIn(double lengthM) => Math.Max(1, (int)Math.Round(lengthM / StudySliceM));

    public static int ClassOf(Vessel vessel) => vessel.Type == VesselType.Passenger
        ? vessel.LengthM switch { <= 100 => 2, <= 300 => 8, _ => 9 }
        : vessel.LengthM switch { <= 100 => 0, <= 150 => 1, <= 200 => 5, <= 250 => 6, <= 300 => 7, _ => 10 };

    /// <summary>The study gives no ages for its three groups; 10 and 20 years are assumed.</summary>
    public static int AgeGroupOf(Vessel vessel) => vessel.AgeYears switch { < 10 => 0, < 20 => 1, _ => 2 };

    public static int ReliabilityOf(Vessel vessel) => (3 * AgeGroupOf(vessel)) + (int)vessel.Flag;

    public static Hull HullOf(Vessel vessel) => new(
        vessel.Type switch
        {
            VesselType.Passenger => Hazard.Passenger,
            VesselType.GasCarrier => vessel.IsLoaded ? Hazard.LoadedGasCarrier : Hazard.EmptyGasCarrier,
            VesselType.Tanker => vessel.IsLoaded ? Hazard.LoadedTanker : Hazard.EmptyTanker,
            _ => vessel is { IsDangerous: true, IsLoaded: true } ? Hazard.LoadedTanker : Hazard.Other,
        },
        IsLong: vessel.LengthM > 150);

    public static int VisibilityOf(double visibilityM) =>
        visibilityM < Units.MetresPerNauticalMile / 2 ? 2 : visibilityM < Units.MetresPerNauticalMile ? 1 : 0;

    /// <param name="followingMps">Positive where the current sets the way the ship sails.</param>
    public static int CurrentOf(double followingMps) =>
        (2 * Math.Min(3, double.ConvertToIntegerNative<int>(Math.Abs(followingMps) * (0.5 / Units.MetresPerSecondPerKnot))))
            + (followingMps > 0 ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Proximity ProximityOf(double distanceM, bool isOpposing, bool isEitherOvertaking, double speedDifferenceMps)
    {
        if (isEitherOvertaking && distanceM <= NearM)
        {
            return isOpposing ? Proximity.MeetingInOvertakingLane : OvertakingBy(Math.Abs(speedDifferenceMps));
        }

        // A table, because this is asked on every slice entry and the processor cannot foresee the answer.
        ReadOnlySpan<Proximity> byBandAndSide =
        [
            Proximity.Clear, Proximity.Clear,
            Proximity.Within8Cables, Proximity.Meeting,
            Proximity.Within4Cables, Proximity.Meeting,
        ];
        var band = (distanceM <= NearM ? 1 : 0) + (distanceM < 4 * Units.MetresPerCable ? 1 : 0);
        return byBandAndSide[(2 * band) + (isOpposing ? 1 : 0)];
    }

    private static Proximity OvertakingBy(double speedMps) => (speedMps / Units.MetresPerSecondPerKnot) switch
    {
        < 1.5 => Proximity.OvertakingBy1Kn,
        < 2.5 => Proximity.OvertakingBy2Kn,
        < 3.5 => Proximity.OvertakingBy3Kn,
        _ => Proximity.OvertakingBy4Kn,
    };
}

/// <summary>What the consequence regressions know of a vessel.</summary>
internal readonly record struct Hull(Hazard Hazard, bool IsLong)
{
    public const int Count = 12;

    public int Index => (2 * (int)Hazard) + (IsLong ? 1 : 0);

    public static Hull FromIndex(int index) => new((Hazard)(index / 2), index % 2 == 1);
}
