using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Recordings;

/// <summary>
/// A ship that passed the waterway, timed at each slice boundary. Where it was not heard, it is taken to have kept its pace.
/// A step is a slice, counted from the ship's own entrance.
/// </summary>
internal sealed class SeenTransit
{
    // Below this share of its usual speed over a slice, a ship has stopped or manoeuvred there.
    private const double StoppingShare = 0.5;

    public SeenTransit(GateRun passage, Waterway waterway, Stations stations)
    {
        (Ship, Direction, IsWhole) = (passage.Ship, passage.Direction, passage.IsTransit);
        var byStation = passage.Crossings.ToDictionary(crossing => crossing.Gate - 1);
        var usualMps = Math.Max(passage.Crossings.Select(crossing => crossing.SpeedKn).Median(), LegStream.DefaultMinSpeedKn)
            * Units.MetresPerSecondPerKnot;
        double[] sailedM =
            [.. passage.Crossings.Select(each => waterway.ChainageM(Direction, stations.ChainageM[each.Gate - 1]))];
        double TimeAt(double atM)
        {
            var next = Array.FindIndex(sailedM, seenM => seenM >= atM);
            return next < 0 ? passage.Period.EndS + ((atM - sailedM[^1]) / usualMps)
                : next == 0 ? passage.Period.StartS - ((sailedM[0] - atM) / usualMps)
                : double.Lerp(
                    passage.Crossings[next - 1].TimeS,
                    passage.Crossings[next].TimeS,
                    (atM - sailedM[next - 1]) / (sailedM[next] - sailedM[next - 1]));
        }

        var boundaries = Direction == Direction.Forward ? stations.OfBoundary : [.. Enumerable.Reverse(stations.OfBoundary)];
        TimesS = [.. boundaries.Select((_, step) => TimeAt(step * waterway.SliceLengthM))];
        IsTimed = Array.ConvertAll(boundaries, byStation.ContainsKey);
        Gates = Array.ConvertAll(stations.OfGate, byStation.GetValueOrDefault);
        CoursesDeg = Array.ConvertAll(stations.OfSectorMiddle, at => byStation.GetValueOrDefault(at)?.CourseDeg ?? double.NaN);
        double[] speedsMps = [.. TimesS.Zip(TimesS.Skip(1), (fromS, toS) => waterway.SliceLengthM / (toS - fromS))];
        HasStopped = speedsMps.Min() < StoppingShare * usualMps;
        SpeedsMps = [.. speedsMps.Select((speedMps, step) =>
            IsTimed[step] && IsTimed[step + 1] && speedMps >= StoppingShare * usualMps ? speedMps : double.NaN)];
        UsualSpeedMps = usualMps;
        MiddleS = TimeAt(waterway.LengthM / 2);
    }

    public SizedShip Ship { get; }

    public Direction Direction { get; }

    /// <summary>Whether it was seen to cross both end gates.</summary>
    public bool IsWhole { get; }

    public bool HasStopped { get; }

    /// <summary>From its entry to its exit.</summary>
    public double[] TimesS { get; }

    /// <summary>Whether each of those times was measured.</summary>
    public bool[] IsTimed { get; }

    /// <summary>Over the ground, by step. Not a number where the ship was not timed, or stopped.</summary>
    public double[] SpeedsMps { get; }

    /// <summary>The median of the speeds that it reported.</summary>
    public double UsualSpeedMps { get; }

    /// <summary>From the first gate to the last; null where it was not seen.</summary>
    public GateCrossing?[] Gates { get; }

    /// <summary>In the middle of each sector, since ships turn at gates. Not a number where it was not seen.</summary>
    public double[] CoursesDeg { get; }

    public double EntryS => TimesS[0];

    public double MiddleS { get; }

    public double ExitS => TimesS[^1];

    /// <summary>AIS has no code for gas carriers, and a hazard category says nothing of gas.</summary>
    public VesselType Type => Ship.Category switch
    {
        ShipCategory.Cargo => VesselType.Cargo,
        ShipCategory.Tanker => VesselType.Tanker,
        ShipCategory.Passenger or ShipCategory.HighSpeed => VesselType.Passenger,
        _ => VesselType.Other,
    };

    public bool IsDangerous => Ship.Particulars.ShipType is (>= 71 and <= 74) or (>= 80 and <= 89);

    /// <summary>How many slices it had sailed at a time. Beyond either end it keeps its pace.</summary>
    public double StepsAt(double timeS)
    {
        var found = Array.BinarySearch(TimesS, timeS);
        var step = Math.Clamp(found >= 0 ? found : ~found - 1, 0, TimesS.Length - 2);
        return step + ((timeS - TimesS[step]) / (TimesS[step + 1] - TimesS[step]));
    }
}
