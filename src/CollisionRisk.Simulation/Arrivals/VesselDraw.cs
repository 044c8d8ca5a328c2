using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Simulation.Arrivals;

internal static class VesselDraw
{
    /// <summary>
    /// Each attribute takes one number from the vessel's own stream, so changing one distribution moves no other.
    /// </summary>
    public static Vessel From(ArrivalStream stream, Direction direction, double arrivalS, Variate lateral, RandomStream random)
    {
        var lengthRank = random.Next();
        var lengthM = stream.LengthM.Quantile(lengthRank);
        var vessel = new Vessel
        {
            ArrivalS = arrivalS,
            Direction = direction,
            Type = stream.Type,
            LengthM = lengthM,
            SpeedMps = stream.SpeedMps[direction].Quantile(Correlated(lengthRank, random.Next(), stream.LengthSpeedCorrelation)),
            BeamM = lengthM / stream.LengthToBeam.Quantile(
                Correlated(lengthRank, random.Next(), stream.LengthSlendernessCorrelation)),
            DraughtM = lengthM / stream.LengthToDraught.Draw(ref random),
            AgeYears = stream.AgeS.Draw(ref random) / Units.SecondsPerYear,
            Flag = (FlagRisk)random.Pick(stream.FlagShares),
            IsDangerous = random.Next() < stream.DangerousShare[direction],
            IsLoaded = random.Next() < stream.LoadedShare[direction],
            RequestsPilot = random.Next() < stream.PilotShare[direction],
            RequestsTug = random.Next() < stream.TugShare[direction],
            LateralShare = lateral.Draw(ref random),
            Stream = stream.Name,
            BetweenGates = stream.BetweenGates,
        };
        if (vessel.IsLoaded && stream.LadenSpeedShare is { } share)
        {
            return vessel with { SpeedMps = vessel.SpeedMps * share.Draw(ref random) };
        }

        return vessel.IsLoaded || stream.UnladenDraughtShare == 1
            ? vessel
            : vessel with { DraughtM = vessel.DraughtM * stream.UnladenDraughtShare };
    }

    /// <summary>The index of the first class that takes the vessel, or -1.</summary>
    public static int ClassOf(Vessel vessel, IReadOnlyList<VesselClass> classes)
    {
        for (var i = 0; i < classes.Count; i++)
        {
            if (classes[i].Ships.Matches(vessel, i))
            {
                return i;
            }
        }

        return -1;
    }

    private static double Correlated(double leadingRank, double ownRank, double correlation) => correlation == 0
        ? ownRank
        : Math.Clamp(
            Normal.CDF(
                0, 1,
                (correlation * Normal.InvCDF(0, 1, leadingRank))
                    + (Math.Sqrt(1 - (correlation * correlation)) * Normal.InvCDF(0, 1, ownRank))),
            1e-12,
            1 - 1e-12);
}
