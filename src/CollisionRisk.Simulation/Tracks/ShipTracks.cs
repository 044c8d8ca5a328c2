using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Tracks;

/// <summary>Lays a ship's passage out on the map.</summary>
internal sealed class ShipTracks(ScenarioSettings scenario)
{
    /// <summary>A simulated ship's MMSI is this plus its number.</summary>
    public const long FirstMmsi = 200_000_000;

    /// <summary>Points are this far apart where they can be, so that whole-second stamps still tell them apart.</summary>
    public const double LeastStepS = 5;

    // Tracks run on past the gates where they join and leave, so that those are seen to be crossed.
    private const double RunOutM = 400;
    private const double PastGateS = 1;

    // A ship that stops draws over to the edge of the fairway in its last metres, and back in its first.
    private const double BerthShare = 0.95;
    private const double DrawAsideM = 1000;

    private readonly Waterway _waterway = scenario.Waterway;

    /// <summary>The AIS type code nearest to a vessel's type. A second digit of 1 marks dangerous goods.</summary>
    public static int TypeCodeOf(Vessel vessel) => vessel.Type switch
    {
        VesselType.Cargo => vessel.IsDangerous ? 71 : 70,
        VesselType.Tanker => 80,
        VesselType.GasCarrier => 84,
        VesselType.Passenger => 60,
        _ => 90,
    };

    public Track Of(Ship ship)
    {
        var vessel = ship.Vessel;
        var particulars = new VesselParticulars(
            vessel.Mmsi ?? FirstMmsi + ship.Number, $"SIMULATED {ship.Class}", TypeCodeOf(vessel),
            vessel.LengthM, vessel.BeamM, vessel.DraughtM);
        var points = ReportTimesS(ship.Passage!, ship.Direction).Select(timeS =>
        {
            var position = PositionAt(ship, timeS);
            var point = PointOf(_waterway.Centreline.Plane, timeS, position, PositionAt(ship, timeS + 1) - position);
            return ship.Passage!.IsStopped(ship.Passage.PieceAt(timeS))
                ? point with { SogKn = 0, CogDeg = null, HeadingDeg = null } : point;
        });
        return new Track(2 * ship.Number, particulars, [.. points]);
    }

    /// <summary>On the waterway's plane. Before its entry and after its exit, the ship carries straight on.</summary>
    public PlaneVector PositionAt(Ship ship, double timeS)
    {
        var (passage, line, transit) = (ship.Passage!, _waterway.Centreline, scenario.Transit);
        var piece = passage.PieceAt(timeS);
        var within = (timeS - passage.TimesS[piece]) / (passage.TimesS[piece + 1] - passage.TimesS[piece]);
        var chainageM = _waterway.ChainageM(ship.Direction, passage.SailedAtM(timeS));

        double Overtaking(int knot) =>
            passage.IsOvertaking(Math.Max(knot - 1, 0)) || passage.IsOvertaking(Math.Min(knot, passage.PieceCount - 1)) ? 1 : 0;
        var starboardShare = _waterway.AtChainage(ship.Lanes.ByGate[ship.Direction], chainageM)
            + ship.Vessel.LateralShare + Strayed(ship, chainageM, transit.Wander)
            - (transit.OvertakingShift * double.Lerp(Overtaking(piece), Overtaking(piece + 1), Math.Clamp(within, 0, 1)));
        starboardShare = double.Lerp(starboardShare, BerthShare, DrawnAside(passage, timeS));
        return line.PointAt(chainageM, Math.Clamp(starboardShare, -0.98, 0.98) * (ship.Direction == Direction.Forward ? 1 : -1));
    }

    /// <summary>The current runs along the waterway, so a ship's heading is its course.</summary>
    internal static TrackPoint PointOf(LocalPlane plane, double timeS, PlaneVector position, PlaneVector velocityMps)
    {
        var courseDeg = (float)velocityMps.BearingDeg % 360;
        var speedKn = (float)(velocityMps.Length / Units.MetresPerSecondPerKnot);
        return new TrackPoint(timeS, plane.ToGeo(position), speedKn, courseDeg, courseDeg);
    }

    private static double DrawnAside(Passage passage, double timeS) => passage.StoppedS == 0
        ? 0
        : Math.Max(0, 1 - (passage.Stops().Min(stop => Math.Abs(stop.SailedM - passage.SailedAtM(timeS))) / DrawAsideM));

    // Straight lines between random points have two thirds of those points' variance.
    private double Strayed(Ship ship, double chainageM, Wander wander)
    {
        if (wander.Sd == 0)
        {
            return 0;
        }

        var random = new RandomStream(BitConverter.DoubleToUInt64Bits(ship.Vessel.ArrivalS));
        var knots = (chainageM / wander.EveryM) + random.Next();
        var knot = (long)Math.Floor(knots);
        return Math.Sqrt(1.5) * wander.Sd * (wander.ByGate is { } factors ? _waterway.AtChainage(factors, chainageM) : 1)
            * double.Lerp(random.Branch(knot).NextNormal(), random.Branch(knot + 1).NextNormal(), knots - knot);
    }

    // Speed changes at each knot, and course at each gate. Points there keep a passage's times exact, and keep a
    // ship from seeming to carry its old course into the next sector.
    private IEnumerable<double> ReportTimesS(Passage passage, Direction direction)
    {
        var (boundariesS, sailed) = (passage.TimesS[1..^1], passage.Sailed);
        var turnsS = _waterway.Centreline.GateChainageM.Select(gateM => _waterway.ChainageM(direction, gateM))
            .Where(gateM => gateM > sailed.FromM + 1 && gateM < sailed.ToM - 1)
            .Select(gateM => passage.ReachesS(gateM) + PastGateS)
            .Where(turnS => Array.TrueForAll(boundariesS, boundaryS => Math.Abs(boundaryS - turnS) >= LeastStepS / 2));
        double[] fixedS = [.. boundariesS.Union(turnsS).Order(), double.PositiveInfinity];
        var firstS = Math.Floor(passage.ReachesS(sailed.FromM - RunOutM));
        var lastS = passage.ReachesS(sailed.ToM + RunOutM) + SimulatedTracks.StepS;
        for (var (timeS, next) = (firstS, 0); timeS < lastS;)
        {
            yield return timeS;
            timeS = fixedS[next] - timeS <= SimulatedTracks.StepS
                ? fixedS[next++]
                : Math.Min(timeS + SimulatedTracks.StepS, fixedS[next] - LeastStepS);
        }
    }
}
