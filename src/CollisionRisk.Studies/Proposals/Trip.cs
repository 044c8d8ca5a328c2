using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Studies.Proposals;

/// <summary>One ship's way until it turns back or rests for hours, without its times.</summary>
/// <param name="Ship">The ship.</param>
/// <param name="Pieces">In order. It went unheard between one and the next.</param>
internal sealed record Trip(SizedShip Ship, IReadOnlyList<GeoPoint[]> Pieces)
{
    // As long as a run through gates may pause.
    private const double LongestPauseS = 6 * Units.SecondsPerHour;
    private const double ToleranceM = 5;

    public int PointCount => Pieces.Sum(piece => piece.Length);

    /// <summary>Each trip of a source, once it has ended. Only ships now in view are held.</summary>
    public static IEnumerable<Trip> In(ITrackSource source)
    {
        var open = new Dictionary<long, Log>();
        foreach (var batch in LegStream.Read(source, LegStream.DefaultMinSpeedKn))
        {
            List<Log> ended = [];
            foreach (var (_, ship, legs) in batch.Ships)
            {
                foreach (ref readonly var leg in legs.AsSpan())
                {
                    if (open.TryGetValue(ship.Mmsi, out var log) && !log.Takes(leg))
                    {
                        ended.Add(log);
                        log = null;
                    }

                    open[ship.Mmsi] = log ?? new Log(ship, leg);
                }
            }

            var silent = open.Values.Where(log => log.EndS < batch.Period.EndS - LongestPauseS)
                .OrderBy(log => log.Ship.Mmsi).ToList();
            silent.ForEach(log => open.Remove(log.Ship.Mmsi));
            foreach (var log in ended.Concat(silent).Where(log => log.HasMoved))
            {
                yield return log.ToTrip();
            }
        }

        foreach (var log in open.Values.Where(log => log.HasMoved).OrderBy(log => log.Ship.Mmsi))
        {
            yield return log.ToTrip();
        }
    }

    /// <summary>Without the points that change its line by only a few metres.</summary>
    public Trip Simplified() => this with
    {
        Pieces = [.. Pieces.Select(piece => new LocalPlane(piece[0]) is var plane
            ? Array.ConvertAll(Polyline.Simplified(Array.ConvertAll(piece, plane.ToPlane), ToleranceM), plane.ToGeo)
            : piece)],
    };

    private sealed class Log(SizedShip ship, Leg first)
    {
        private const double SpacingM = 50;
        private const double LongestStepM = 150;
        private const int MostPoints = 4000;

        // A turn is judged between the latest points and these many before them.
        private const int TurnPoints = 8;

        private readonly List<GeoPoint> _points = [first.Start, first.End];
        private readonly List<int> _pieceStarts = [0];

        public SizedShip Ship => ship;

        public double EndS { get; private set; } = first.EndS;

        public bool HasMoved => _points.Count > 3 || LocalPlane.Displacement(_points[0], _points[^1]).Length > LongestStepM;

        /// <summary>Adds the leg, unless it belongs to another trip.</summary>
        public bool Takes(in Leg leg)
        {
            if (leg.StartS - EndS > LongestPauseS || _points.Count >= MostPoints || TurnsBack(leg))
            {
                return false;
            }

            if (leg.StartS > EndS && leg.Plane.ToPlane(_points[^1]).Length > LongestStepM)
            {
                _pieceStarts.Add(_points.Count);
                _points.Add(leg.Start);
            }
            else if (_points.Count - _pieceStarts[^1] > 1 && leg.Plane.ToPlane(_points[^2]).Length < SpacingM)
            {
                _points.RemoveAt(_points.Count - 1);
            }

            _points.Add(leg.End);
            EndS = leg.EndS;
            return true;
        }

        public Trip ToTrip() =>
            new(ship,
                [.. _pieceStarts.Zip(_pieceStarts.Skip(1).Append(_points.Count), (from, to) => _points[from..to].ToArray())]);

        // It heads for where it lately came from.
        private bool TurnsBack(in Leg leg)
        {
            var (earlier, later) = (Math.Max(0, _points.Count - TurnPoints), Math.Max(1, _points.Count - (TurnPoints / 2)));
            var (before, now) = (leg.Plane.ToPlane(_points[later]) - leg.Plane.ToPlane(_points[earlier]), leg.Course);
            return before.Dot(now) < -0.8 * before.Length;
        }
    }
}
