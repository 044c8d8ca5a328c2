using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Transit;

/// <summary>One direction of the waterway, step by step, with the passages of the ships that are in it.</summary>
internal sealed class Lane
{
    // For each step, the point that lies the following distance past its end. Beyond the exit, the last step is drawn out.
    private readonly (int Step, double Share)[] _followingDistancePast;
    private readonly List<Sailing> _sailings = [];
    private readonly Stack<double[]> _spareTimes = [];
    private readonly double[] _latestClearS;

    public Lane(ScenarioSettings scenario, Direction direction, CurrentSeries current)
    {
        var (waterway, transit) = (scenario.Waterway, scenario.Transit);
        Steps = new Step[waterway.SliceCount];
        _followingDistancePast = new (int, double)[Steps.Length];
        for (var step = 0; step < Steps.Length; step++)
        {
            var slice = waterway.SliceAtStep(direction, step);
            Steps[step] = new Step(
                transit.SpeedBySlice[direction][slice], current.FollowingFactor(direction, slice),
                !transit.NoOvertakingZones.Contains(waterway.ZoneOf(slice)));
            var steps = step + 1 + (transit.FollowingDistanceM / waterway.SliceLengthM);
            var whole = Math.Min((int)steps, Steps.Length - 1);
            _followingDistancePast[step] = (whole, steps - whole);
        }

        _latestClearS = Array.ConvertAll(Steps, _ => double.NegativeInfinity);
    }

    public Step[] Steps { get; }

    /// <summary>A ship that leaves the step after this is at least the following distance behind every other.</summary>
    public double LatestClearS(int step) => _latestClearS[step];

    public void Add(Passage passage)
    {
        while (_sailings.Count > 0 && _sailings[0].ClearS[^1] < passage.EntryS)
        {
            _spareTimes.Push(_sailings[0].ClearS);
            _sailings.RemoveAt(0);
        }

        var clearS = _spareTimes.TryPop(out var spare) ? spare : new double[Steps.Length];
        var (timesS, latestClearS) = (passage.TimesS, _latestClearS);
        for (var step = 0; step < clearS.Length; step++)
        {
            var (past, share) = _followingDistancePast[step];
            var timeS = clearS[step] = timesS[past] + (share * (timesS[past + 1] - timesS[past]));
            latestClearS[step] = double.MaxNative(latestClearS[step], timeS);
        }

        _sailings.Add(new Sailing(passage, passage.TimesS, clearS));
    }

    /// <summary>
    /// Of the ships that entered the step by <paramref name="entryS"/>, the one that lets a follower leave it latest.
    /// </summary>
    public (Passage? Leader, double HeldUntilS) Leader(int step, double entryS, Passage? except = null)
    {
        (Passage? Leader, double HeldUntilS) latest = (null, double.NegativeInfinity);

        // The last to enter is nearly always the one, and then nobody can be later.
        for (var i = _sailings.Count - 1; i >= 0 && latest.HeldUntilS < _latestClearS[step]; i--)
        {
            var other = _sailings[i];
            if (other.ClearS[step] > latest.HeldUntilS && other.TimesS[step] <= entryS && !ReferenceEquals(other.Passage, except))
            {
                latest = (other.Passage, other.ClearS[step]);
            }
        }

        return latest;
    }

    /// <summary>Whether a ship that is behind the given times at the start of the step is ahead of them at its end.</summary>
    public bool HasShipThatPasses(int step, double[] timesS)
    {
        foreach (var other in _sailings)
        {
            if (other.TimesS[step] > timesS[step] && other.TimesS[step + 1] <= timesS[step + 1])
            {
                return true;
            }
        }

        return false;
    }

    public readonly record struct Step(double SpeedFactor, double CurrentFactor, bool MayOvertake);

    // ClearS holds, for each step, when the ship is the following distance past its end.
    private readonly record struct Sailing(Passage Passage, double[] TimesS, double[] ClearS);
}
