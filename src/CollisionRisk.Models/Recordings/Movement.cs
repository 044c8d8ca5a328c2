using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>A place on the waterway's plane, and when a ship was there.</summary>
internal readonly record struct Waypoint(double TimeS, PlaneVector Place);

/// <summary>One ship's way from a stop, or from coming into view, to the next, thinned so that months fit in memory.</summary>
internal sealed class Movement(SizedShip ship, Waypoint start, PlaneVector startVelocity)
{
    private const double SpacingM = 120;

    public SizedShip Ship => ship;

    public List<Waypoint> Points { get; } = [start];

    public PlaneVector StartVelocity => startVelocity;

    public PlaneVector EndVelocity { get; private set; }

    /// <summary>Whether the ship was heard lying still just before.</summary>
    public bool StartsFromRest { get; init; }

    public bool EndsAtRest { get; set; }

    public Period Period => new(Points[0].TimeS, Points[^1].TimeS);

    public void Add(Waypoint point, PlaneVector velocity)
    {
        if (Points.Count > 1 && (Points[^1].Place - Points[^2].Place).Length < SpacingM)
        {
            Points.RemoveAt(Points.Count - 1);
        }

        Points.Add(point);
        (EndVelocity, EndsAtRest) = (velocity, false);
    }
}

/// <summary>Follows every ship near a waterway, leg by leg.</summary>
internal sealed class MovementLog(SectorMap map)
{
    private const double MarginM = 1500;
    private const double LongestPauseS = 60;
    private const double LongestSilenceS = Units.SecondsPerHour;

    // A moored ship reports every three minutes, and some reports are lost.
    private const double RestNoticeS = 600;

    private readonly Dictionary<long, Movement> _latest = [];
    private readonly Dictionary<long, double> _restedUntilS = [];

    public List<Movement> Movements { get; } = [];

    /// <summary>Takes legs at any speed, in order of time for each ship.</summary>
    public void Add(SizedShip ship, in Leg leg, bool isUnderWay)
    {
        var (from, to) = (map.Plane.ToPlane(leg.Start), map.Plane.ToPlane(leg.End));
        if (!map.IsNear(from, to, MarginM))
        {
            return;
        }

        var movement = _latest.GetValueOrDefault(ship.Mmsi);
        if (!isUnderWay)
        {
            _restedUntilS[ship.Mmsi] = leg.EndS;
            movement?.EndsAtRest |= leg.StartS - movement.Period.EndS < RestNoticeS;
            return;
        }

        var start = new Waypoint(leg.StartS, from);
        if (movement is null || !Continues(movement, start))
        {
            Movements.Add(_latest[ship.Mmsi] = movement = new Movement(ship, start, leg.Velocity)
            {
                StartsFromRest = leg.StartS - _restedUntilS.GetValueOrDefault(ship.Mmsi, double.NegativeInfinity) < RestNoticeS,
            });
        }

        movement.Add(new Waypoint(leg.EndS, to), leg.Velocity);
    }

    // A silence is bridged where the ship reappears about where its course and speed would have taken it.
    private static bool Continues(Movement movement, Waypoint next)
    {
        var (last, velocity) = (movement.Points[^1], movement.EndVelocity);
        var gapS = next.TimeS - last.TimeS;
        return gapS <= LongestPauseS || (gapS <= LongestSilenceS && !movement.EndsAtRest
            && (next.Place - last.Place).Dot(velocity) > 0.5 * gapS * velocity.Dot(velocity));
    }
}
