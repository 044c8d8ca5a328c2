using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Store;

/// <summary>What a reader must know of a track before it meets its positions.</summary>
internal readonly record struct TrackEntry(VesselParticulars Vessel, double EndS, HullCentre? Centre);

/// <summary>
/// One pass over a store's positions. It holds the present window, and as much after it as its tracks' next points need.
/// </summary>
internal sealed class WindowReader(StoreTable positions, Dictionary<long, TrackEntry> entries, double windowS, bool atHullCentre)
{
    private readonly Dictionary<long, OpenTrack> _open = [];
    private int _nextGroup;
    private double _loadedUntilS = double.NegativeInfinity;
    private long[] _ids = [];
    private DateTime[] _times = [];
    private double[] _lats = [], _lons = [], _speeds = [], _courses = [], _headings = [];
    private int[] _hasSpeed = [], _hasCourse = [], _hasHeading = [];

    /// <summary>The first window with traffic that starts at or after this time, or null at the end.</summary>
    public TrackWindow? Next(double fromS)
    {
        // With no track under way, what is loaded may hold only the future, or nothing.
        while (_open.Count == 0 && LoadGroup())
        {
        }

        if (_open.Count == 0)
        {
            return null;
        }

        var startS = Math.Max(fromS, Math.Floor(_open.Values.Min(track => track.Points[0].TimeS) / windowS) * windowS);
        var period = new Period(startS, startS + windowS);
        while (_loadedUntilS < period.EndS || _open.Values.Any(track => track.AwaitsPointAfter(period.EndS)))
        {
            if (!LoadGroup())
            {
                break;
            }
        }

        var parts = new List<Track>();
        foreach (var (id, track) in _open)
        {
            if (track.Points[0].TimeS < period.EndS)
            {
                var isOver = track.Points[^1].TimeS < period.EndS;
                parts.Add(new Track(id, track.Entry.Vessel, track.TakeUntil(period.EndS)));
                if (isOver)
                {
                    _open.Remove(id);
                }
            }
        }

        parts.Sort((a, b) => a.Id.CompareTo(b.Id));
        return new TrackWindow(period, parts);
    }

    public static double UnixTimeS(DateTime time) =>
        (time.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMillisecond / 1000.0;

    private bool LoadGroup()
    {
        if (_nextGroup == positions.Groups)
        {
            return false;
        }

        positions.Read(_nextGroup, "track", ref _ids);
        positions.Read(_nextGroup, "time", ref _times);
        positions.Read(_nextGroup, "lat", ref _lats);
        positions.Read(_nextGroup, "lon", ref _lons);
        positions.Read(_nextGroup, "sog_kn", ref _speeds, ref _hasSpeed);
        positions.Read(_nextGroup, "cog_deg", ref _courses, ref _hasCourse);
        positions.Read(_nextGroup, "heading_deg", ref _headings, ref _hasHeading);
        AddRows(positions.RowsIn(_nextGroup++));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(int count)
    {
        var earliestS = _loadedUntilS;
        OpenTrack? track = null;
        int speeds = 0, courses = 0, headings = 0;
        for (var row = 0; row < count; row++)
        {
            track = track is not null && _ids[row - 1] == _ids[row] ? track : Open(_ids[row]);
            var timeS = UnixTimeS(_times[row]);
            if (timeS < earliestS || (track.Points.Count > 0 && timeS <= track.Points[^1].TimeS))
            {
                throw positions.Damaged("its rows are out of order");
            }

            var point = new TrackPoint(
                timeS,
                new GeoPoint(_lats[row], _lons[row]),
                _hasSpeed[row] == 1 ? (float)_speeds[speeds++] : null,
                _hasCourse[row] == 1 ? (float)_courses[courses++] : null,
                _hasHeading[row] == 1 ? (float)_headings[headings++] : null);
            track.Points.Add(atHullCentre ? track.AtHullCentre(point) : point);
            _loadedUntilS = Math.Max(_loadedUntilS, timeS);
        }
    }

    private OpenTrack Open(long id)
    {
        if (!_open.TryGetValue(id, out var track))
        {
            _open[id] = track = entries.TryGetValue(id, out var entry)
                ? new OpenTrack(entry)
                : throw positions.Damaged($"track {id} is not in {StoreTables.TracksFile}");
        }

        return track;
    }

    private sealed class OpenTrack(TrackEntry entry)
    {
        private float? _headingDeg;

        public TrackEntry Entry => entry;

        /// <summary>From the last point before the present window, or the track's first.</summary>
        public List<TrackPoint> Points { get; } = [];

        /// <summary>With no heading, the bow points along the course, or else as it last did. Give the points in order.</summary>
        public TrackPoint AtHullCentre(TrackPoint point)
        {
            _headingDeg = point.HeadingDeg ?? (point.SogKn >= HullCentre.MinSteeringSpeedKn ? point.CogDeg : null) ?? _headingDeg;
            return entry.Centre is { } centre && _headingDeg is { } headingDeg
                ? point with { Position = centre.From(point.Position, headingDeg) }
                : point;
        }

        public bool AwaitsPointAfter(double timeS) => entry.EndS >= timeS && Points[^1].TimeS < timeS;

        /// <summary>The points up to the first at or after this time. The step across it stays for the next window.</summary>
        public TrackPoint[] TakeUntil(double endS)
        {
            var points = CollectionsMarshal.AsSpan(Points);
            var before = 0;
            while (before < points.Length && points[before].TimeS < endS)
            {
                before++;
            }

            var part = points[..Math.Min(before + 1, points.Length)].ToArray();
            Points.RemoveRange(0, before - 1);
            return part;
        }
    }
}
