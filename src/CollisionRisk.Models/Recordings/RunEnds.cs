using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>Why a ship's run through the stations starts or stops where it does.</summary>
internal enum EndCause
{
    /// <summary>It passed the waterway's end gate.</summary>
    Gate,

    /// <summary>It stopped, turned or left the fairway; or, at a start, the reverse.</summary>
    Left,

    Outage,

    /// <summary>Its track ends at speed in the fairway while the receiver worked.</summary>
    Faded,
}

/// <param name="Cause">Why it lies here.</param>
/// <param name="Gate">The nearest, from 0.</param>
/// <param name="SailedM">Where the track ends, from its direction's end of the waterway.</param>
/// <param name="StepM">How far apart the track's points are there.</param>
internal readonly record struct RunEnd(EndCause Cause, int Gate, double SailedM = 0, double StepM = 0)
{
    /// <summary>Where it joins or leaves if a track that faded really ends there.</summary>
    public int GateReached { get; init; }

    public bool IsKnown => Cause is EndCause.Gate or EndCause.Left;
}

/// <summary>Tells a ship that was heard only in part from one that really stopped, turned or left the fairway.</summary>
internal sealed class RunEnds(Waterway waterway, Stations stations, SectorMap map, IReadOnlyList<Period> observed)
{
    private const double KeptSpeedShare = 0.6;
    private const double NearOutageS = 600;

    /// <param name="run">Its gates are stations.</param>
    /// <param name="movements">All those of its ship.</param>
    /// <param name="atStart">Which end.</param>
    public RunEnd Of(GateRun run, IEnumerable<Movement> movements, bool atStart)
    {
        var crossing = run.Crossings[atStart ? 0 : ^1];
        var (station, beyond) = (crossing.Gate - 1, crossing.Gate - 1 + ((atStart ? -1 : 1) * run.Direction.Sign()));
        if (beyond < 0 || beyond == stations.ChainageM.Length)
        {
            return new RunEnd(EndCause.Gate, beyond < 0 ? 0 : waterway.Gates.Count - 1);
        }

        var betweenM = (stations.ChainageM[station] + stations.ChainageM[beyond]) / 2;
        var gate = waterway.Centreline.GateChainageM.Index().MinBy(each => Math.Abs(each.Item - betweenM)).Index;
        var movement = movements.FirstOrDefault(each =>
            each.Period.StartS <= crossing.TimeS && crossing.TimeS <= each.Period.EndS);
        if (movement is null)
        {
            return new RunEnd(EndCause.Left, gate);
        }

        var (point, velocity, rests) = atStart
            ? (movement.Points[0], movement.StartVelocity, movement.StartsFromRest)
            : (movement.Points[^1], movement.EndVelocity, movement.EndsAtRest);
        var speedMps = crossing.SpeedKn * Units.MetresPerSecondPerKnot;
        var toNextS = Math.Abs(stations.ChainageM[beyond] - stations.ChainageM[station]) / speedMps;
        var cause = rests || Math.Abs(point.TimeS - crossing.TimeS) > 2 * toNextS
            || AheadMps(point.Place, velocity, run.Direction) < KeptSpeedShare * speedMps ? EndCause.Left
            : observed.Any(period => Math.Abs((atStart ? period.StartS : period.EndS) - point.TimeS) < NearOutageS)
                ? EndCause.Outage
            : EndCause.Faded;
        var sailedM = stations.SailedM(crossing) + ((point.TimeS - crossing.TimeS) * speedMps);
        var stepM = Polyline.LengthM([.. movement.Points.Select(each => each.Place)]) / (movement.Points.Count - 1);
        return new RunEnd(cause, gate, sailedM, stepM) { GateReached = GateReached(sailedM, stepM, run.Direction, atStart) };
    }

    // The last gate before the true end of a ship's way, which lies on average half a step beyond its last report.
    private int GateReached(double sailedM, double stepM, Direction direction, bool atStart)
    {
        var outwards = (atStart ? -1 : 1) * direction.Sign();
        var reachM = waterway.ChainageM(direction, sailedM) + (outwards * stepM / 2);
        var gatesM = waterway.Centreline.GateChainageM;
        return Math.Clamp(gatesM.Count(gateM => gateM <= reachM) - (outwards > 0 ? 1 : 0), 0, gatesM.Count - 1);
    }

    private double AheadMps(PlaneVector place, PlaneVector velocity, Direction direction) =>
        map.SectorOf(place) is { } sector ? velocity.Dot(map.Ahead(sector)) * direction.Sign() : 0;
}
