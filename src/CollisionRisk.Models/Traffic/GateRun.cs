using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Traffic;

/// <summary>
/// One ship's run through gate after gate in one direction. A transit passes both end gates; the rest is local traffic.
/// </summary>
internal sealed record GateRun(IReadOnlyList<GateCrossing> Crossings, bool IsTransit)
{
    // Assumed: long enough for a lock or a short wait, and shorter than a call at a port.
    private const double LongestPauseS = 6 * Units.SecondsPerHour;

    public SizedShip Ship => Crossings[0].Ship;

    public Direction Direction => Crossings[0].Direction;

    public Period Period => new(Crossings[0].TimeS, Crossings[^1].TimeS);

    /// <summary>
    /// From crossings in order of time. A gate that a ship missed, by sailing round its end or going unheard, breaks nothing.
    /// </summary>
    public static List<GateRun> Among(IEnumerable<GateCrossing> crossings, int gateCount)
    {
        var runs = new List<List<GateCrossing>>();
        var latest = new Dictionary<long, List<GateCrossing>>();
        foreach (var crossing in crossings)
        {
            if (!latest.TryGetValue(crossing.Ship.Mmsi, out var run) || !Continues(run[^1], crossing))
            {
                runs.Add(latest[crossing.Ship.Mmsi] = run = []);
            }

            run.Add(crossing);
        }

        return [.. runs.Select(run => new GateRun(run, Math.Abs(run[^1].Gate - run[0].Gate) == gateCount - 1))];
    }

    private static bool Continues(GateCrossing last, GateCrossing next) =>
        next.Direction == last.Direction
        && (next.Direction == Direction.Forward ? next.Gate > last.Gate : next.Gate < last.Gate)
        && next.TimeS - last.TimeS <= LongestPauseS;
}
