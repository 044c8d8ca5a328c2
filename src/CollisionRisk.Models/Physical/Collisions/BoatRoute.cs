using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Models.Physical.Collisions;

/// <summary>
/// Where a lane's ships cut a route of local boats, at an angle between their course and the route's outward one.
/// </summary>
/// <param name="ChainageM">Along the waterway.</param>
/// <param name="Angle">Between the courses.</param>
/// <param name="Share">Of the ships, those whose own line cuts it.</param>
internal readonly record struct RouteCut(double ChainageM, CrossingAngle Angle, double Share);

/// <summary>A stretch where a route runs within ten degrees of a lane.</summary>
/// <param name="ChainageM">Its middle.</param>
/// <param name="WithM">By the two beams' sum, its length times the chance of overlap with a boat that goes the same way.</param>
/// <param name="AgainstM">The same for a boat that comes the other way.</param>
internal sealed record SharedWater(double ChainageM, double[] WithM, double[] AgainstM)
{
    public const double BeamStepM = 10;
    public const int BeamSteps = 16;

    /// <summary>Beyond the table, overlap is taken to grow on as it did.</summary>
    public (double WithM, double AgainstM) OverlapsM(double beamsM)
    {
        var place = beamsM * (1 / BeamStepM);
        var step = Math.Min((int)place, BeamSteps - 1);
        return (double.Lerp(WithM[step], WithM[step + 1], place - step),
            double.Lerp(AgainstM[step], AgainstM[step + 1], place - step));
    }
}

/// <summary>The geometry of one route of local boats against one lane.</summary>
internal sealed class BoatRoute
{
    private const double ParallelDeg = 10;
    private const int Lines = 41;
    private const double SampleM = 50;
    private const int SamplesInStretch = 30;
    private const double LeastOverlapM = 1e-6;

    private readonly LaneLine _lane;
    private readonly double[] _shipOffsets;
    private readonly double[] _boatOffsetsM;

    /// <param name="lane">The ships.</param>
    /// <param name="points">The route.</param>
    /// <param name="keepRightM">The boats' mean offset to starboard of it.</param>
    /// <param name="scatterM">The standard deviation of that.</param>
    public BoatRoute(LaneLine lane, IReadOnlyList<PlaneVector> points, double keepRightM, double scatterM)
    {
        double[] ranks = [.. Enumerable.Range(0, Lines).Select(line => (line + 0.5) / Lines)];
        _lane = lane;
        _shipOffsets = Array.ConvertAll(ranks, lane.Spread.Quantile);
        _boatOffsetsM = Array.ConvertAll(ranks, Variate.Gaussian(keepRightM, scatterM).Quantile);
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            var samples = Samples(from, to);
            for (var sector = lane.FirstGate; sector < lane.LastGate; sector++)
            {
                var course = lane.Centreline.CourseOf(sector) * lane.Sign;
                var angleDeg = double.RadiansToDegrees(Math.Abs(Math.Atan2(course.Cross(to - from), course.Dot(to - from))));
                if (angleDeg is >= ParallelDeg and <= 180 - ParallelDeg)
                {
                    AddCut(from, to, sector, angleDeg);
                }
                else
                {
                    var sampleM = (to - from).Length / samples.Sum(group => group.Count());
                    Shared.AddRange(samples[sector].Chunk(SamplesInStretch).Select(run => Share(run, sector, sampleM))
                        .Where(water => water.WithM[^1] + water.AgainstM[^1] > LeastOverlapM));
                }
            }
        }
    }

    public List<RouteCut> Cuts { get; } = [];

    public List<SharedWater> Shared { get; } = [];

    private ILookup<int, (double ChainageM, PlaneVector Point)> Samples(PlaneVector from, PlaneVector to)
    {
        var count = (int)((to - from).Length / SampleM) + 1;
        return Enumerable.Range(0, count).Select(sample => from + ((to - from) * ((sample + 0.5) / count)))
            .Select(point => (ChainageM: _lane.Centreline.ChainageOf(point), point))
            .ToLookup(sample => sample.ChainageM < 0 || sample.ChainageM > _lane.Centreline.LengthM
                ? -1
                : _lane.Centreline.SectorAt(sample.ChainageM));
    }

    private void AddCut(PlaneVector from, PlaneVector to, int sector, double angleDeg)
    {
        List<double> sharesOfSector = [];
        foreach (var offset in _shipOffsets)
        {
            var start = _lane.PointAtGate(sector, offset);
            var along = _lane.PointAtGate(sector + 1, offset) - start;
            var turn = along.Cross(to - from);
            if ((from - start).Cross(to - from) / turn is >= 0 and < 1 and var share
                && (from - start).Cross(along) / turn is >= 0 and < 1)
            {
                sharesOfSector.Add(share);
            }
        }

        if (sharesOfSector.Count > 0)
        {
            var gatesM = _lane.Centreline.GateChainageM;
            Cuts.Add(new RouteCut(
                double.Lerp(gatesM[sector], gatesM[sector + 1], sharesOfSector.Average()), new CrossingAngle(angleDeg),
                (double)sharesOfSector.Count / Lines));
        }
    }

    private SharedWater Share((double ChainageM, PlaneVector Point)[] run, int sector, double sampleM)
    {
        var (line, spread) = (_lane.Centreline, _lane.Spread);
        var starboard = (line.CourseOf(sector) * _lane.Sign).Starboard;
        double[] Overlaps(int boatSide)
        {
            var byBeamsM = new double[SharedWater.BeamSteps + 1];
            foreach (var (chainageM, point) in run)
            {
                var (routeM, halfWidthM) =
                    ((point - _lane.PointAt(chainageM, 0)).Dot(starboard), line.HalfWidthM(sector, chainageM));
                foreach (var boatM in _boatOffsetsM)
                {
                    var gapM = routeM + (boatSide * boatM);
                    for (var step = 1; step < byBeamsM.Length; step++)
                    {
                        var touchM = step * SharedWater.BeamStepM / 2;
                        byBeamsM[step] += spread.ShareBetween((gapM - touchM) / halfWidthM, (gapM + touchM) / halfWidthM)
                            * sampleM / Lines;
                    }
                }
            }

            return byBeamsM;
        }

        return new SharedWater(run.Average(sample => sample.ChainageM), Overlaps(1), Overlaps(-1));
    }
}
