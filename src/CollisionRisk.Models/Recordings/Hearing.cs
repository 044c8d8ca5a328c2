using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Models.Recordings;

/// <summary>One spell in which a receiver heard one ship, from its first report to its last.</summary>
internal sealed class Hearing
{
    private const double MarkSpacingM = 250;
    private const double SameWayM = 500;

    // The paths of this many tell where ships are usually heard. The rest keep only their ends.
    private const int MostPaths = 300;

    // A ship that lies still is taken to switch off about once in this time (assumed).
    private const double SwitchOffS = Units.SecondsPerHour;

    private readonly List<TrackPoint> _marks;
    private int _steps;

    private Hearing(TrackPoint first, bool keepsPath) =>
        (_marks, Period, KeepsPath) = ([first], new Period(first.TimeS, first.TimeS), keepsPath);

    public Period Period { get; private set; }

    public bool HasMoved => _marks.Count > 1;

    public bool KeepsPath { get; }

    /// <summary>It is not missed until it has been silent for this long.</summary>
    public double NoticeS => Math.Max(180, 3 * Period.DurationS / Math.Max(1, _steps));

    /// <summary>In order of their starts. A ship that is silent for <paramref name="breakS"/> starts a new one.</summary>
    public static List<Hearing> In(ITrackSource source, double breakS)
    {
        var (all, latest, paths) = (new List<Hearing>(), new Dictionary<long, Hearing>(), 0);
        foreach (var window in source.ReadWindows())
        {
            foreach (var track in window.Tracks.Where(track => track.Points.Length > 0).OrderBy(track => track.Points[0].TimeS))
            {
                var hearing = latest.GetValueOrDefault(track.Vessel.Mmsi);
                foreach (var point in track.Points.Where(point => window.Period.Contains(point.TimeS)))
                {
                    if (hearing is null || point.TimeS - hearing.Period.EndS >= breakS)
                    {
                        all.Add(latest[track.Vessel.Mmsi] = hearing = new Hearing(point, keepsPath: paths < MostPaths));
                    }
                    else if (point.TimeS > hearing.Period.EndS && hearing.Add(point) && hearing._marks.Count == 2)
                    {
                        paths++;
                    }
                }
            }
        }

        return [.. all.OrderBy(hearing => hearing.Period.StartS)];
    }

    /// <summary>
    /// The chance that a working receiver would lose this ship where it did, or would first hear it there. It is 1 at the edge
    /// of the receiver's reach, and small where other ships are heard to sail on.
    /// </summary>
    public double ChanceOfEnd(bool isLoss, IEnumerable<Hearing> withPaths)
    {
        var stillS = !HasMoved ? Period.DurationS : isLoss ? Period.EndS - _marks[^1].TimeS : _marks[1].TimeS - Period.StartS;
        if (!HasMoved || stillS > SwitchOffS)
        {
            return Math.Min(1, SwitchOffS / stillS);
        }

        var (from, to) = isLoss ? (_marks[^2], _marks[^1]) : (_marks[0], _marks[1]);
        var plane = new LocalPlane((isLoss ? to : from).Position);
        var way = LocalPlane.Displacement(from.Position, to.Position);
        double[] beyondS = [.. from other in withPaths
                               where other != this
                               let abeamS = other.TimeAbeam(plane, way / way.Length)
                               where abeamS is not null
                               let heardS = isLoss ? other.Period.EndS - abeamS.Value : abeamS.Value - other.Period.StartS
                               orderby heardS
                               select heardS];
        var usualS = beyondS.Length == 0 ? 0 : beyondS[beyondS.Length / 2];
        return usualS < NoticeS + (isLoss ? stillS : 0)
            ? 1
            : (beyondS.Count(heardS => heardS < usualS / 2) + 0.5) / (beyondS.Length + 1);
    }

    private bool Add(TrackPoint point)
    {
        Period = Period with { EndS = point.TimeS };
        _steps++;
        if (LocalPlane.Displacement(_marks[^1].Position, point.Position).Length < MarkSpacingM)
        {
            return false;
        }

        if (!KeepsPath && _marks.Count == 4)
        {
            _marks.RemoveAt(2);
        }

        _marks.Add(point);
        return true;
    }

    // When it passed the plane's origin, sailing the given way.
    private double? TimeAbeam(LocalPlane plane, PlaneVector way)
    {
        var to = plane.ToPlane(_marks[0].Position);
        for (var i = 1; i < _marks.Count; i++)
        {
            (var from, to) = (to, plane.ToPlane(_marks[i].Position));
            var (beforeM, afterM) = (from.Dot(way), to.Dot(way));
            if (beforeM <= 0 && afterM > 0 && beforeM / (beforeM - afterM) is var share
                && (from + ((to - from) * share)).Length < SameWayM)
            {
                return double.Lerp(_marks[i - 1].TimeS, _marks[i].TimeS, share);
            }
        }

        return null;
    }
}
