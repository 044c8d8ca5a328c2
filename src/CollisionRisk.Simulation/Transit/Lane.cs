using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Transit;

/// <summary>The ships that sail one course, and how they stand in each other's way.</summary>
internal sealed class Lane
{
    // A ship that lets another go first leaves at least this long after it.
    private const double LeastLeadS = 10;

    private readonly Course _course;
    private readonly LaneSpacing _spacing;
    private readonly double _followingM;

    // For each step, the point that lies the following distance past its end: in slices, and as a share of its own step.
    private readonly (double InSlices, int Step, double Share)[] _followingDistancePast;
    private readonly List<Sailing> _sailings = [];
    private readonly Stack<double[]> _spareTimes = [];
    private readonly double[] _latestClearS;

    public Lane(ScenarioSettings scenario, Course course)
    {
        (_course, _spacing, _followingM) =
            (course, new LaneSpacing(scenario.Waterway, course), scenario.Transit.FollowingDistanceM);
        _followingDistancePast = new (double, int, double)[course.Steps.Length];
        for (var step = 0; step < course.Steps.Length; step++)
        {
            var point = course.InSlices[step + 1] + (_followingM / scenario.Waterway.SliceLengthM);
            var past = Math.Min(Array.FindLastIndex(course.InSlices, mark => mark <= point), course.Steps.Length - 1);
            _followingDistancePast[step] = (point, past, ShareOf(past, point));
        }

        _latestClearS = Array.ConvertAll(course.Steps, _ => double.NegativeInfinity);
    }

    /// <summary>A ship that leaves the step after this is at least the following distance behind every other.</summary>
    public double LatestClearS(int step) => _latestClearS[step];

    public void Add(Plan plan)
    {
        while (_sailings.Count > 0 && _sailings[0].GoneS < plan.EntryS)
        {
            _spareTimes.Push(_sailings[0].ClearS);
            _sailings.RemoveAt(0);
        }

        var clearS = _spareTimes.TryPop(out var spare) ? spare : new double[_latestClearS.Length];
        var (legs, timesS, latestClearS) = (plan.Ship.Route.Legs, plan.TimesS, _latestClearS);
        for (var (leg, runEnd) = (legs.Length - 1, legs[^1].End); leg >= 0; leg--)
        {
            var (first, end) = legs[leg];
            runEnd = leg < legs.Length - 1 && plan.StopsIn(end) ? end : runEnd;
            for (var step = first; step < end; step++)
            {
                latestClearS[step] = double.MaxNative(latestClearS[step], clearS[step] = ClearS(timesS, step, runEnd));
            }
        }

        clearS.AsSpan(legs[^1].End).Fill(double.NegativeInfinity);
        _sailings.Add(new Sailing(plan, timesS, clearS, clearS[legs[^1].End - 1]));
    }

    /// <summary>Of the ships that entered the step no later than this one, the one that lets it leave latest.</summary>
    /// <param name="plan">The follower's, as far as the step's start.</param>
    /// <param name="step">The step.</param>
    /// <param name="mayPass">Whether to leave out the ships that it can pass abreast.</param>
    /// <param name="except">One that it is overtaking.</param>
    public (Plan? Leader, double HeldUntilS) Leader(Plan plan, int step, bool mayPass, Plan? except = null)
    {
        (Plan? Leader, double HeldUntilS) latest = (null, double.NegativeInfinity);
        var entryS = plan.TimesS[step];

        // The last to enter is nearly always the one, and then nobody can be later.
        for (var i = _sailings.Count - 1; i >= 0 && latest.HeldUntilS < _latestClearS[step]; i--)
        {
            var other = _sailings[i];
            if (other.ClearS[step] > latest.HeldUntilS && other.TimesS[step] <= entryS && other.Plan != except
                && !(mayPass && _spacing.AreAbreast(plan.Ship, other.Plan.Ship, step)))
            {
                latest = (other.Plan, other.ClearS[step]);
            }
        }

        return latest;
    }

    /// <summary>Whether a ship of its own lane that is behind it at the start of the step is ahead of it at the end.</summary>
    public bool HasShipThatPasses(Plan plan, int step)
    {
        var timesS = plan.TimesS;
        foreach (var other in _sailings)
        {
            if (other.TimesS[step] > timesS[step] && other.TimesS[step + 1] <= timesS[step + 1]
                && !_spacing.AreAbreast(plan.Ship, other.Plan.Ship, step))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// How much later the ship must start a leg so that no ship inside has to slow for it, which would be one that closes up on
    /// it where none may overtake. Zero where there is none.
    /// </summary>
    public double DelayToLetPassS(Plan plan, Leg leg)
    {
        var (timesS, delayS) = (plan.TimesS, 0.0);
        for (var step = leg.First; step < leg.End; step++)
        {
            if (_course.Steps[step].MayOvertake)
            {
                continue;
            }

            var clearS = ClearS(timesS, step, leg.End);
            foreach (var other in _sailings)
            {
                if (other.TimesS[step] > timesS[step] && other.TimesS[step + 1] < clearS)
                {
                    delayS = Math.Max(delayS, other.TimesS[step] - timesS[step] + LeastLeadS);
                }
            }
        }

        return delayS;
    }

    /// <summary>
    /// How much later the ship must start a leg to have the following distance clear ahead and astern, where it or another comes
    /// into the fairway there. Zero where it has.
    /// </summary>
    public double DelayToMergeS(Plan plan, Leg leg)
    {
        var (mark, startS, delayS) = (leg.First, plan.TimesS[leg.First], 0.0);
        var headwayS = _followingM / plan.Ship.Vessel.SpeedMps;
        foreach (var other in _sailings)
        {
            var leadS = other.TimesS[mark] - startS;
            if (Math.Abs(leadS) < headwayS && other.Plan.Ship.Route.Whole.End > mark
                && (plan.MergesAt(mark) || (leadS > 0 && other.Plan.MergesAt(mark)))
                && !_spacing.AreAbreast(plan.Ship, other.Plan.Ship, mark))
            {
                delayS = Math.Max(delayS, Math.Max(LeastLeadS, leadS + headwayS));
            }
        }

        return delayS;
    }

    // When the ship is the following distance past the step's end. Beyond its exit or its stop, its last step is drawn out.
    private double ClearS(double[] timesS, int step, int runEnd)
    {
        var (point, past, share) = _followingDistancePast[step];
        if (past >= runEnd)
        {
            (past, share) = (runEnd - 1, ShareOf(runEnd - 1, point));
        }

        return timesS[past] + (share * (timesS[past + 1] - timesS[past]));
    }

    private double ShareOf(int step, double point) =>
        (point - _course.InSlices[step]) / (_course.InSlices[step + 1] - _course.InSlices[step]);

    // ClearS holds, for each step, when the ship is the following distance past its end, and GoneS the last of those.
    // Before its route ClearS is stale, but its time there is NaN, so it leads nobody.
    private readonly record struct Sailing(Plan Plan, double[] TimesS, double[] ClearS, double GoneS);
}
