using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Models.Traffic;

/// <summary>Some legs of one track, in order of time. There are gaps where the ship lay still.</summary>
internal sealed record ShipLegs(long TrackId, SizedShip Ship, Leg[] Legs);

/// <summary>The legs that start in one period.</summary>
internal sealed record LegBatch(Period Period, IReadOnlyList<ShipLegs> Ships);

/// <summary>
/// Turns any track source into legs of ships under way, in batches that do not depend on how the source is cut.
/// </summary>
internal static class LegStream
{
    /// <summary>Assumed: above what a moored ship reports, and below steerage way.</summary>
    public const double DefaultMinSpeedKn = 1;

    public const double BatchS = Units.SecondsPerHour;

    /// <summary>Each leg once, in batches of whole hours. Hours in which no leg starts are left out.</summary>
    public static IEnumerable<LegBatch> Read(ITrackSource source, double minSpeedKn)
    {
        var held = new SortedDictionary<long, List<(Track Track, Range Starts)>>();
        var readUntilS = double.NegativeInfinity;
        foreach (var window in source.ReadWindows())
        {
            foreach (var track in window.Tracks)
            {
                Hold(held, track, new Period(readUntilS, window.Period.EndS));
            }

            readUntilS = window.Period.EndS;
            while (held.Count > 0 && (held.Keys.First() + 1) * BatchS <= readUntilS)
            {
                yield return TakeFirst(held, minSpeedKn);
            }
        }

        while (held.Count > 0)
        {
            yield return TakeFirst(held, minSpeedKn);
        }
    }

    private static void Hold(SortedDictionary<long, List<(Track Track, Range Starts)>> held, Track track, Period unread)
    {
        var points = track.Points;
        for (int first = 0, next; first < points.Length - 1 && points[first].TimeS < unread.EndS; first = next)
        {
            next = first + 1;
            if (points[first].TimeS < unread.StartS)
            {
                continue;
            }

            var hour = (long)Math.Floor(points[first].TimeS / BatchS);
            var untilS = Math.Min((hour + 1) * BatchS, unread.EndS);
            while (next < points.Length - 1 && points[next].TimeS < untilS)
            {
                next++;
            }

            held.TryAdd(hour, []);
            held[hour].Add((track, first..next));
        }
    }

    private static LegBatch TakeFirst(SortedDictionary<long, List<(Track Track, Range Starts)>> held, double minSpeedKn)
    {
        var (hour, pieces) = held.First();
        held.Remove(hour);
        var minSpeedMps = minSpeedKn * Units.MetresPerSecondPerKnot;
        var (ships, legs) = (new List<ShipLegs>(), new List<Leg>());
        foreach (var ofTrack in pieces.GroupBy(piece => piece.Track.Id).OrderBy(group => group.Key))
        {
            legs.Clear();
            foreach (var (track, starts) in ofTrack)
            {
                for (var i = starts.Start.Value; i < starts.End.Value; i++)
                {
                    // Most reports are from moored ships, and their own speed rules them out before any geometry.
                    if (!(track.Points[i].SogKn < minSpeedKn)
                        && new Leg(track.Points[i], track.Points[i + 1]) is var leg && leg.SpeedMps >= minSpeedMps)
                    {
                        legs.Add(leg);
                    }
                }
            }

            if (legs.Count > 0)
            {
                ships.Add(new ShipLegs(ofTrack.Key, SizedShip.Of(ofTrack.First().Track.Vessel), [.. legs]));
            }
        }

        return new LegBatch(new Period(hour * BatchS, (hour + 1) * BatchS), ships);
    }
}
