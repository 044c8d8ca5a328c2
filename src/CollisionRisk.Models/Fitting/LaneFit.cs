using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Fitting;

/// <summary>Where ships sail across the waterway. Every offset is to the ship's starboard, as a share of half the gate.</summary>
internal sealed class LaneFit
{
    private const int FewestOvertakers = 10;

    // A gate's own wandering is told from so many crossings, and kept where gates differ by this factor.
    private const int FewestAtGate = 10;
    private const double UnevenWander = 2;
    private const double LeastVariance = 1e-10;

    private readonly Waterway _waterway;
    private readonly int[] _gates;
    private readonly Dictionary<SeenTransit, int> _groupOf;

    public LaneFit(Recording recording, Company company, double followingM)
    {
        (_waterway, _gates) = (recording.Waterway, [.. Enumerable.Range(0, recording.Waterway.Gates.Count)]);
        var (all, _) = Fit([[.. recording.Transits]], ShareOf);
        var sorted = LaneGroup.Sort(recording.Transits, all[0]);
        _groupOf = sorted.SelectMany((ships, group) => ships.Select(ship => (ship, group))).ToDictionary();

        // A ship is out of its lane while it overtakes another of that lane.
        var overtaking = company.OvertakingSteps(followingM, pair => _groupOf[pair.Leader] == _groupOf[pair.Follower]);
        bool Overtakes(SeenTransit ship, int gate, int reach) => overtaking.TryGetValue(ship, out var steps)
            && steps.Where((_, step) => Math.Abs(step - StepOf(ship, gate)) <= reach).Any(isOut => isOut);
        (Groups, var variances) = Fit(sorted, (ship, gate) => Overtakes(ship, gate, reach: 1) ? double.NaN : ShareOf(ship, gate));
        var ships = Groups.SelectMany(group => group.Ships).ToList();

        double[] shifts = [.. from each in ships
                              from gate in _gates
                              where Overtakes(each.Ship, gate, reach: 0) && each.Ship.Gates[gate] is not null
                              select each.Own + each.Lane[gate] - ShareOf(each.Ship, gate)];
        (OvertakingCount, OvertakingShift) = (shifts.Length, shifts.Length >= FewestOvertakers ? shifts.Mean() : null);
        Crossings = ships.Sum(each => each.ByGate.Count(double.IsFinite));
        WanderSd = Math.Sqrt(variances.Median());
        WanderByGate = variances.Distinct().Count() > 1 ? Array.ConvertAll(variances, each => Math.Sqrt(each) / WanderSd) : null;

        // Lines between points this far apart, with 1.5 times the variance of the wander, have the courses that were seen.
        var slope = (from oneWay in ships.GroupBy(each => (_groupOf[each.Ship], each.Ship.Direction))
                     from sector in _gates[..^1]
                     from error in CourseErrors([.. oneWay
                         .Where(each => double.IsFinite(each.ByGate[sector] + each.ByGate[sector + 1]
                             + each.Ship.CoursesDeg[sector]))
                         .Select(each => (each.Own, each.Ship.CoursesDeg[sector]))])
                     select Math.Abs(Math.Tan(error))).DefaultIfEmpty().Median() / 0.6745;
        WanderEveryM = Math.Clamp(Math.Sqrt(3) * WanderSd * MedianHalfWidthM / Math.Max(slope, 1e-9), 200, 20_000);
    }

    /// <summary>The largest first.</summary>
    public IReadOnlyList<LaneGroup> Groups { get; }

    public int Crossings { get; }

    /// <summary>At the median gate.</summary>
    public double WanderSd { get; }

    /// <summary>A factor on that for each gate. Null where gates differ little.</summary>
    public double[]? WanderByGate { get; }

    public double WanderEveryM { get; }

    /// <summary>To port. Null where too few ships crossed a gate while overtaking.</summary>
    public double? OvertakingShift { get; }

    public int OvertakingCount { get; }

    public double MedianHalfWidthM => _waterway.Centreline.StarboardHalves.Select(half => half.Length).Median();

    public LaneGroup GroupOf(SeenTransit ship) => Groups[_groupOf[ship]];

    // A gate where ships stray widely must not blur their own offsets, so lanes and each gate's variance are found in turn.
    private (LaneGroup[] Groups, double[] Variances) Fit(List<List<SeenTransit>> sorted, Func<SeenTransit, int, double> share)
    {
        var offsets = sorted.ConvertAll(ships =>
            ships.ConvertAll(ship => (ship, Array.ConvertAll(_gates, gate => share(ship, gate)))));
        LaneGroup[] GroupsWith(double[] variances) =>
            [.. offsets.Select(ships => new LaneGroup(ships, Array.ConvertAll(variances, variance => 1 / variance)))];
        var variances = Array.ConvertAll(_gates, _ => 1.0);
        for (var round = 0; round < 4 && (round == 0 || variances.Distinct().Count() > 1); round++)
        {
            variances = VariancesIn(GroupsWith(variances), variances);
        }

        return (GroupsWith(variances), variances);
    }

    private double[] VariancesIn(LaneGroup[] groups, double[] before)
    {
        // A residual is smaller than the wandering by the part that went into the ship's own offset and into the lane.
        var byGate = Array.ConvertAll(_gates, gate => (
            from each in groups.SelectMany(lanes => lanes.Ships, (lanes, ship) => (Lanes: lanes, Row: ship))
            where double.IsFinite(each.Row.ByGate[gate])
            select (
                Square: Math.Pow(each.Row.ByGate[gate] - each.Row.Own - each.Row.Lane[gate], 2),
                Freedom: (1 - (1 / before[gate] / each.Lanes.WeightOf(each.Row.ByGate)))
                    * (1 - (1.0 / each.Lanes.ByDirection[(int)each.Row.Ship.Direction].Counts[gate])))).ToList());
        static double Variance(IEnumerable<(double Square, double Freedom)> some) =>
            Math.Max(LeastVariance, some.Sum(each => each.Square) / Math.Max(1, some.Sum(each => each.Freedom)));
        var pooled = Variance(byGate.SelectMany(gate => gate));
        var own = Array.ConvertAll(byGate, gate => gate.Count >= FewestAtGate ? Math.Max(Variance(gate), pooled / 400) : pooled);
        return own.Max() > UnevenWander * UnevenWander * own.Min() ? own : Array.ConvertAll(_gates, _ => pooled);
    }

    // Where gates differ in width, a ship's course depends on its own offset, so that is regressed out.
    private static IEnumerable<double> CourseErrors((double Offset, double CourseDeg)[] ships)
    {
        if (ships.Length < 3)
        {
            return [];
        }

        var offsets = Array.ConvertAll(ships, ship => ship.Offset);
        var courses = Array.ConvertAll(ships, ship =>
            double.DegreesToRadians(Math.IEEERemainder(ship.CourseDeg - ships[0].CourseDeg, 360)));
        var (intercept, slope) = offsets.Variance() > 0 ? MathNet.Numerics.Fit.Line(offsets, courses) : (courses.Mean(), 0);
        return courses.Select((course, i) =>
            (course - intercept - (slope * offsets[i])) * Math.Sqrt(ships.Length / (ships.Length - 2.0)));
    }

    private double ShareOf(SeenTransit ship, int gate) => ship.Gates[gate] is { } crossing
        ? crossing.OffsetM / _waterway.Centreline.StarboardHalves[gate].Length * ship.Direction.Sign()
        : double.NaN;

    private int StepOf(SeenTransit ship, int gate) => Math.Min(
        _waterway.SliceCount - 1,
        (int)(_waterway.ChainageM(ship.Direction, _waterway.Centreline.GateChainageM[gate]) / _waterway.SliceLengthM));
}
