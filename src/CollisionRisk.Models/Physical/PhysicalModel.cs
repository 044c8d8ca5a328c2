using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Models.Physical;

/// <summary>The figures that turn geometry into accidents: a scenario's <c>risk.physical</c>.</summary>
/// <param name="Causation">The chance that a candidate becomes an accident.</param>
/// <param name="Multipliers">On that chance.</param>
/// <param name="MissedTurnShare">Of ships at a bend, those that hold on across the opposing lane.</param>
/// <param name="CheckIntervalS">The mean time between checks of position.</param>
/// <param name="Clearance">The water and the air that a ship needs.</param>
/// <param name="Drifting">What follows a blackout.</param>
/// <param name="StandbyTugs">Who comes to help.</param>
internal sealed record PhysicalModel(
    CausationFactors Causation, Multipliers Multipliers, double MissedTurnShare, double CheckIntervalS, Clearance Clearance,
    DriftModel Drifting, StandbyTugs StandbyTugs);

/// <summary><c>Factor</c> scales them all, since they are in doubt together.</summary>
internal sealed record CausationFactors(
    double HeadOn, double Overtaking, double Crossing, double Bend, double Grounding, double Ramming, double Factor)
{
    /// <summary>Not for drifting, which no lookout can prevent.</summary>
    public double Of(Peril peril) => Factor * peril.Mechanism switch
    {
        Mechanism.HeadOn => HeadOn,
        Mechanism.Overtaking => Overtaking,
        Mechanism.Crossing => Crossing,
        Mechanism.Bend => Bend,
        _ => peril.Accident == Accident.Ramming ? Ramming : Grounding,
    };
}

/// <summary>How much likelier than the average a ship is to fail to avoid an accident.</summary>
internal sealed record Multipliers
{
    public required double Pilot { get; init; }

    public required double PassengerShip { get; init; }

    public required double Ferry { get; init; }

    public required double Craft { get; init; }

    public required double Day { get; init; }

    public required double Night { get; init; }

    /// <summary>Below this visibility, the day's multiplier grows inversely with it.</summary>
    public required double FogBelowM { get; init; }

    /// <summary>The most by which it grows.</summary>
    public required double FogAtMost { get; init; }

    public required double Vts { get; init; }

    /// <summary>Of an escorted ship against ground and structures. A tug does nothing for collisions.</summary>
    public required double Escort { get; init; }

    public double OfShip(VesselType type, bool hasPilot) =>
        Vts * (hasPilot ? Pilot : 1) * (type == VesselType.Passenger ? PassengerShip : 1);

    public double OfBoat(bool isFerry) => Vts * (isFerry ? Ferry : Craft);

    public double OfSight(bool isDay, double visibilityM) =>
        Math.Max(isDay ? Day : Night, Day * Math.Min(FogAtMost, FogBelowM / Math.Max(visibilityM, 1)));
}

/// <param name="MarginM">Water that a ship needs beyond its draught.</param>
/// <param name="SquatCoefficient">The block coefficient in Barrass's rule, or 0 for no squat.</param>
/// <param name="BaseHeightM">A ship's height above the water is this and a share of its length.</param>
/// <param name="HeightPerLength">That share.</param>
internal sealed record Clearance(double MarginM, double SquatCoefficient, double BaseHeightM, double HeightPerLength)
{
    public double DepthNeededM(double draughtM, double throughWaterMps)
    {
        var knots = throughWaterMps / Units.MetresPerSecondPerKnot;
        return draughtM + MarginM + (SquatCoefficient * knots * knots / 100);
    }

    public double HeightM(double lengthM) => BaseHeightM + (HeightPerLength * lengthM);
}

internal sealed record DriftModel
{
    /// <summary>In a year under way.</summary>
    public required double BlackoutsPerYear { get; init; }

    public required double PassengerBlackoutsPerYear { get; init; }

    /// <summary>On the rate of blackouts, by the study's three age groups.</summary>
    public required IReadOnlyList<double> ByAge { get; init; }

    /// <summary>The same by <see cref="FlagRisk"/>.</summary>
    public required IReadOnlyList<double> ByFlag { get; init; }

    /// <summary>Where the scenario has no wind.</summary>
    public required double LeewayMps { get; init; }

    /// <summary>Where it has.</summary>
    public required double LeewayShareOfWind { get; init; }

    /// <summary>On the chance that an escorted ship strikes.</summary>
    public required double Escort { get; init; }

    public required Repair Repair { get; init; }

    public required Anchoring Anchoring { get; init; }

    public double BlackoutsPerS(Vessel vessel) =>
        (vessel.Type == VesselType.Passenger ? PassengerBlackoutsPerYear : BlackoutsPerYear) / Units.SecondsPerYear
            * ByAge[Levels.AgeGroupOf(vessel)] * ByFlag[(int)vessel.Flag];
}

/// <summary>The time to mend a blackout, which is lognormal.</summary>
internal sealed record Repair(double MeanS, double SdS)
{
    // The normal score beyond which one repair in a thousand lies.
    private const double LongestScore = 3.09;

    private readonly double _sigma = Math.Max(1e-6, Math.Sqrt(Math.Log(1 + (SdS * SdS / (MeanS * MeanS)))));

    public double LongestS => MeanS * Math.Exp(_sigma * (LongestScore - (_sigma / 2)));

    public double ChanceLongerThan(double timeS) =>
        MathNet.Numerics.SpecialFunctions.Erfc(((Math.Log(timeS / MeanS) / _sigma) + (_sigma / 2)) / Math.Sqrt(2)) / 2;
}

/// <param name="Chance">That the anchor holds, where the water allows.</param>
/// <param name="DepthInDraughts">The water must be shallower than this.</param>
/// <param name="RunInLengths">And the ship must drift through this much of it.</param>
/// <param name="IsPossibleWithoutDepths">Whether uncharted water will do.</param>
internal sealed record Anchoring(double Chance, double DepthInDraughts, double RunInLengths, bool IsPossibleWithoutDepths);

internal sealed record StandbyTugs(
    IReadOnlyList<GeoPoint> Stations, double CallOutS, double SpeedMps, double MakingFastS, double Success)
{
    /// <summary>How long the nearest takes to be fast to a ship; infinite where there is none.</summary>
    public double FastAfterS(LocalPlane plane, PlaneVector ship) => CallOutS + MakingFastS
        + (Stations.Select(station => (plane.ToPlane(station) - ship).Length).Append(double.PositiveInfinity).Min() / SpeedMps);
}
