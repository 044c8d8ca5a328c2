using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

/// <summary>
/// How often ships on opposite courses were in the same square kilometre at about the same time, against how often chance would
/// have put them there. It ignores how near they passed, so ships that give way still count.
/// </summary>
internal readonly record struct OpposingTraffic(double Seen, double Expected)
{
    /// <summary>Short enough to keep the turns of a one-way waterway apart.</summary>
    public const double WindowS = 600;

    private const double SquareM = 1000;
    private const int Courses = 8;

    // One meeting is seen in about this many squares.
    private const double SquaresPerMeeting = 3;

    /// <summary>Whether they met less than half as often as by chance, and by more than three standard deviations.</summary>
    public bool IsKeptApart => Seen < Expected / 2 && Expected - Seen > 3 * Math.Sqrt(SquaresPerMeeting * Expected);

    /// <summary>Reads the source once. With a waterway, only its sectors count.</summary>
    public static OpposingTraffic In(ITrackSource source, Waterway? waterway, double minSpeedKn = LegStream.DefaultMinSpeedKn)
    {
        var map = waterway is null ? null : new SectorMap(waterway);
        var entries = new Dictionary<(long East, long North, int Course), List<(double TimeS, long Mmsi)>>();
        var (latest, plane) = (new Dictionary<long, (long, long, int)>(), map?.Plane);
        foreach (var (_, ship, legs) in LegStream.Read(source, minSpeedKn).SelectMany(batch => batch.Ships))
        {
            foreach (ref readonly var leg in legs.AsSpan())
            {
                // Sparse reports would step over most squares.
                var samples = (int)(2 * leg.Displacement.Length / SquareM) + 1;
                for (var sample = 0; sample < samples; sample++)
                {
                    var timeS = leg.StartS + (leg.DurationS * sample / samples);
                    var place = (plane ??= new LocalPlane(leg.Start)).ToPlane(leg.PositionAt(timeS));
                    var square = ((long)Math.Floor(place.East / SquareM), (long)Math.Floor(place.North / SquareM),
                        (int)Math.Round(leg.CourseDeg / 360 * Courses) % Courses);
                    if ((!latest.TryGetValue(ship.Mmsi, out var last) || last != square)
                        && (map is null || map.SectorOf(place) is not null))
                    {
                        latest[ship.Mmsi] = square;
                        entries.TryAdd(square, []);
                        entries[square].Add((timeS, ship.Mmsi));
                    }
                }
            }
        }

        var (seen, pairs) = (0.0, 0.0);
        foreach (var (square, oneWay) in entries.Where(entry => entry.Key.Course < Courses / 2))
        {
            if (entries.TryGetValue(square with { Course = square.Course + (Courses / 2) }, out var otherWay))
            {
                // A ferry never meets itself.
                var trips = otherWay.CountBy(entry => entry.Mmsi).ToDictionary();
                pairs += oneWay.Sum(entry => (double)otherWay.Count - trips.GetValueOrDefault(entry.Mmsi));
                seen += PairsInWindow(oneWay, otherWay);
            }
        }

        var observedS = source.ObservedPeriods.Sum(period => period.DurationS);
        return new OpposingTraffic(seen, pairs * Math.Min(1, 2 * WindowS / observedS));
    }

    private static long PairsInWindow(List<(double TimeS, long Mmsi)> oneWay, List<(double TimeS, long Mmsi)> otherWay)
    {
        otherWay.Sort();
        var count = 0L;
        foreach (var (timeS, mmsi) in oneWay)
        {
            for (var i = ~otherWay.BinarySearch((timeS - WindowS, long.MinValue));
                i < otherWay.Count && otherWay[i].TimeS < timeS + WindowS;
                i++)
            {
                count += otherWay[i].Mmsi == mmsi ? 0 : 1;
            }
        }

        return count;
    }
}
