using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>A run one way, in or across the waterway, that is no part of a transit.</summary>
internal sealed record LocalTrip(SizedShip Ship, double StartS, double DurationS, PlaneVector[] Line)
{
    /// <summary>A track that begins or ends under way this near the gate where its ship joins or leaves is all transit.</summary>
    public const double JoiningM = 600;

    // Less than this is shifting berth, or the wavering of a position.
    private const double LeastM = 150;

    public double LengthM { get; } = Polyline.LengthM(Line);

    /// <summary>The parts of a movement that lie outside its ship's transits, cut wherever the ship turns back.</summary>
    public static IEnumerable<LocalTrip> In(Movement movement, IReadOnlyList<SeenTransit> ownTransits, SectorMap map)
    {
        var (startS, endS) = movement.Period;
        Period[] inTransit = [.. ownTransits.Select(ship => new Period(
            (!ship.IsThrough && !movement.StartsFromRest && startS > ship.TimeAtS(ship.Sailed.FromM - JoiningM)
                ? Math.Min(startS, ship.EntryS)
                : ship.EntryS) - 1,
            (!ship.IsThrough && !movement.EndsAtRest && endS < ship.TimeAtS(ship.Sailed.ToM + JoiningM)
                ? Math.Max(endS, ship.ExitS)
                : ship.ExitS) + 1))];
        List<List<Waypoint>> runs = [[]];
        foreach (var point in movement.Points)
        {
            if (!inTransit.Any(period => period.Contains(point.TimeS)))
            {
                runs[^1].Add(point);
            }
            else if (runs[^1].Count > 0)
            {
                runs.Add([]);
            }
        }

        return runs.SelectMany(CutAtTurns)
            .Where(run => run.Count > 1 && (run[^1].Place - run[0].Place).Length >= LeastM)
            .Where(run => run.Zip(run.Skip(1)).Any(leg => map.SectorOf((leg.First.Place + leg.Second.Place) / 2) is not null))
            .Select(run =>
                new LocalTrip(movement.Ship, run[0].TimeS, run[^1].TimeS - run[0].TimeS, [.. run.Select(at => at.Place)]));
    }

    private static IEnumerable<List<Waypoint>> CutAtTurns(List<Waypoint> run)
    {
        var (first, furthest) = (0, 0);
        double OutM(int i) => (run[i].Place - run[first].Place).Length;
        for (var i = 1; i < run.Count; i++)
        {
            if (OutM(i) < OutM(furthest) - LeastM)
            {
                yield return run[first..(furthest + 1)];
                (first, i) = (furthest, furthest);
            }
            else if (OutM(i) > OutM(furthest))
            {
                furthest = i;
            }
        }

        yield return run[first..];
    }
}
