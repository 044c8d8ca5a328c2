using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>What a drifting ship can strike, and the water in which it can anchor.</summary>
internal readonly record struct DriftingHull(HazardsFor Hazards, double BeamM, double AnchorDepthM, double AnchorRunM);

/// <summary>How the wind moves a ship with no power: towards one bearing, or with a null bearing any of eight alike.</summary>
internal readonly record struct Leeway(double? TowardsDeg, double Mps);

/// <summary>Where ships that black out along a lane end up, in one current and wind.</summary>
internal sealed class Drift : IStrikes
{
    private const int Winds = 8;
    private const int PathsInOneWind = 2;
    private const double StepM = 150;
    private const double SoundingM = 25;
    private static readonly double GoldenShare = (Math.Sqrt(5) - 1) / 2;

    private readonly LaneLine _lane;
    private readonly PhysicalModel _model;
    private readonly DriftingHull _hull;
    private readonly Leeway _leeway;
    private readonly Func<double, double> _forwardMpsAt;

    /// <param name="lane">Where the ships sail.</param>
    /// <param name="model">Repair, anchoring and standby tugs.</param>
    /// <param name="hull">The ships.</param>
    /// <param name="leeway">The wind's part.</param>
    /// <param name="forwardMpsAt">The current at a chainage, which runs along the sector there.</param>
    public Drift(LaneLine lane, PhysicalModel model, DriftingHull hull, Leeway leeway, Func<double, double> forwardMpsAt)
    {
        (_lane, _model, _hull, _leeway, _forwardMpsAt) = (lane, model, hull, leeway, forwardMpsAt);
        var paths = Paths().ToList();
        Along = new AlongLane(lane, paths.Select(path => path.Strike).OfType<Strike>());
        LeavingShare = (double)paths.Count(path => path.Leaves) / paths.Count;
    }

    /// <summary>The chance of striking after a blackout, summed over metres of the lane.</summary>
    public AlongLane Along { get; }

    /// <summary>Of the paths, those that leave the chart and meet nothing.</summary>
    public double LeavingShare { get; }

    public IEnumerable<Strike> Strikes() => Paths().Select(path => path.Strike).OfType<Strike>();

    // Offsets are spread evenly over the stations, which integrates along and across the lane at once.
    private IEnumerable<(Strike? Strike, bool Leaves)> Paths()
    {
        var (count, stationM) =
            (_leeway.TowardsDeg is null ? Winds : PathsInOneWind, (_lane.ToM - _lane.FromM) / AlongLane.Stations);
        for (var path = 0; path < count; path++)
        {
            var leewayMps = PlaneVector.FromBearing(_leeway.TowardsDeg ?? (360.0 * path / Winds), _leeway.Mps);
            for (var station = 0; station < AlongLane.Stations; station++)
            {
                var chainageM = _lane.FromM + (stationM * (station + (_leeway.TowardsDeg is null ? 0.5 : (path + 0.5) / count)));
                var offset = _lane.Spread.Quantile(((station * GoldenShare) + ((path + 0.5) / count)) % 1);
                var (strike, leaves) = Follow(chainageM, _lane.PointAt(chainageM, offset), leewayMps);
                yield return (strike is { } found ? found with { Share = stationM / count } : null, leaves);
            }
        }
    }

    private (Strike? Strike, bool Leaves) Follow(double startM, PlaneVector start, PlaneVector leewayMps)
    {
        var (line, hazards, longestS) = (_lane.Centreline, _hull.Hazards, _model.Drifting.Repair.LongestS);
        var (point, sector, timeS, anchorageM) = (start, line.SectorAt(startM), 0.0, 0.0);
        var contact = hazards.At(start);
        while (contact is null)
        {
            (sector, var chainageM) = line.Locate(point, sector);
            var velocityMps = leewayMps + (line.CourseOf(sector) * _forwardMpsAt(chainageM));
            var speedMps = velocityMps.Length;
            if (timeS >= longestS || speedMps * longestS < 1 || !hazards.Map.Tiling.Holds(point))
            {
                return (null, !hazards.Map.Tiling.Holds(point));
            }

            var course = velocityMps / speedMps;
            contact = hazards.FirstAlong(point, course, StepM, _hull.BeamM / 2);
            var runM = contact?.AfterM ?? StepM;
            anchorageM += anchorageM < _hull.AnchorRunM ? AnchorageAlongM(point, course, runM) : 0;
            (point, timeS) = (point + (course * runM), timeS + (runM / speedMps));
        }

        var unsaved = _model.Drifting.Repair.ChanceLongerThan(timeS)
            * (anchorageM >= _hull.AnchorRunM ? 1 - _model.Drifting.Anchoring.Chance : 1)
            * (_model.StandbyTugs.FastAfterS(line.Plane, start) < timeS ? 1 - _model.StandbyTugs.Success : 1);
        return (timeS < longestS ? new Strike(startM, contact.Value, 1, unsaved) : null, false);
    }

    private double AnchorageAlongM(PlaneVector start, PlaneVector course, double runM)
    {
        var (map, isBlindly) = (_hull.Hazards.Map, _model.Drifting.Anchoring.IsPossibleWithoutDepths);
        if (!map.HasDepths)
        {
            return isBlindly ? runM : 0;
        }

        var (soundings, shallow) = ((int)(runM / SoundingM) + 1, 0);
        for (var sounding = 0; sounding < soundings; sounding++)
        {
            var depthM = map.DepthNearM(start + (course * (runM * (sounding + 0.5) / soundings)));
            shallow += depthM < _hull.AnchorDepthM || (isBlindly && double.IsNaN(depthM)) ? 1 : 0;
        }

        return runM * shallow / soundings;
    }
}
