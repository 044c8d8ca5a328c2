using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>Tells a transit that was heard only in part from a ship that really stopped, turned or left the fairway.</summary>
internal sealed class ThroughTest(Waterway waterway, Stations stations, SectorMap map, IReadOnlyList<Period> observed)
{
    private const double KeptSpeedShare = 0.6;
    private const double NearOutageS = 600;

    /// <param name="passage">Its gates are stations.</param>
    /// <param name="movements">All those of its ship.</param>
    public bool Passes(GateRun passage, IEnumerable<Movement> movements)
    {
        if (passage.IsTransit)
        {
            return true;
        }

        var (first, last) = (Fate(passage, movements, atStart: true), Fate(passage, movements, atStart: false));
        var (fromM, toM) = (SailedM(passage.Crossings[0]), SailedM(passage.Crossings[^1]));

        // A ferry's signal may fade at the same place on every trip, so fading alone does not make a transit.
        return first != End.Left && last != End.Left && (toM - fromM >= waterway.LengthM / 2
            || passage.Ship.Category is ShipCategory.Cargo or ShipCategory.Tanker
            || (first != End.Faded && last != End.Faded && fromM <= waterway.LengthM / 2 && toM >= waterway.LengthM / 2));
    }

    private double SailedM(GateCrossing crossing) =>
        waterway.ChainageM(crossing.Direction, stations.ChainageM[crossing.Gate - 1]);

    private End Fate(GateRun passage, IEnumerable<Movement> movements, bool atStart)
    {
        var crossing = passage.Crossings[atStart ? 0 : ^1];
        var beyond = crossing.Gate - 1 + (atStart == (passage.Direction == Direction.Forward) ? -1 : 1);
        if (beyond < 0 || beyond == stations.ChainageM.Length)
        {
            return End.Gate;
        }

        var movement = movements.FirstOrDefault(each =>
            each.Period.StartS <= crossing.TimeS && crossing.TimeS <= each.Period.EndS);
        if (movement is null)
        {
            return End.Left;
        }

        var (point, velocity, rests) = atStart
            ? (movement.Points[0], movement.StartVelocity, movement.StartsFromRest)
            : (movement.Points[^1], movement.EndVelocity, movement.EndsAtRest);
        var speedMps = crossing.SpeedKn * Units.MetresPerSecondPerKnot;
        var toNextS = Math.Abs(stations.ChainageM[beyond] - stations.ChainageM[crossing.Gate - 1]) / speedMps;
        return rests || Math.Abs(point.TimeS - crossing.TimeS) > 2 * toNextS
            || AheadMps(point.Place, velocity, passage.Direction) < KeptSpeedShare * speedMps ? End.Left
            : observed.Any(period => Math.Abs((atStart ? period.StartS : period.EndS) - point.TimeS) < NearOutageS) ? End.Outage
            : End.Faded;
    }

    private double AheadMps(PlaneVector place, PlaneVector velocity, Direction direction) =>
        map.SectorOf(place) is { } sector ? velocity.Dot(map.Ahead(sector)) * (direction == Direction.Forward ? 1 : -1) : 0;

    private enum End
    {
        Gate,
        Outage,
        Faded,
        Left,
    }
}
