using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Recordings;

/// <summary>Two ships of one direction, over the steps from the first up to the end in which both were heard.</summary>
internal readonly record struct Pursuit(SeenTransit Leader, SeenTransit Follower, int FirstStep, int EndStep);

/// <summary>Who met, followed and overtook whom, on the stretch that they shared.</summary>
internal sealed class Company
{
    // Times read from tracks put a ship that keeps its distance a little to either side of it.
    private const double ToleranceM = 1;

    // The same goes for one that enters as an opposing ship leaves.
    private const double ToleranceS = 5;
    private const double HeldShare = 1.1;

    private readonly Waterway _waterway;

    /// <param name="transits">In order of entry.</param>
    /// <param name="waterway">Theirs.</param>
    public Company(IReadOnlyList<SeenTransit> transits, Waterway waterway)
    {
        _waterway = waterway;
        for (var i = 0; i < transits.Count; i++)
        {
            for (var j = i + 1; j < transits.Count && transits[j].EntryS < transits[i].ExitS; j++)
            {
                var (first, second) = (transits[i], transits[j]);
                if (first.Direction != second.Direction)
                {
                    Meetings.AddRange(Meet(first, second) ? [(first, second)] : []);
                }
                else if (!first.HasStopped && !second.HasStopped)
                {
                    AddPursuit(first, second);
                }
            }
        }
    }

    /// <summary>Opposing ships that passed each other, in order of entry.</summary>
    public List<(SeenTransit First, SeenTransit Second)> Meetings { get; } = [];

    /// <summary>
    /// Each ends with the step in which the follower drew ahead. Passing a ship that has stopped is no overtaking.
    /// </summary>
    public List<Pursuit> Overtakings { get; } = [];

    public List<Pursuit> Followings { get; } = [];

    /// <summary>How far the leader was ahead when the follower finished a step.</summary>
    public double LeadM(Pursuit pair, int step) =>
        (pair.Leader.StepsAt(pair.Follower.TimesS[step + 1]) - step - 1) * _waterway.SliceLengthM;

    /// <summary>
    /// A ship is overtaking from the step in which it comes within the following distance until it draws ahead.
    /// </summary>
    public Dictionary<SeenTransit, bool[]> OvertakingSteps(double followingDistanceM, Func<Pursuit, bool>? sharesLane = null)
    {
        var steps = new Dictionary<SeenTransit, bool[]>();
        foreach (var pair in Overtakings.Where(pair => sharesLane?.Invoke(pair) != false))
        {
            steps.TryAdd(pair.Follower, new bool[_waterway.SliceCount]);
            steps[pair.Follower][pair.EndStep - 1] = true;
            for (var step = pair.EndStep - 2;
                step >= pair.FirstStep && LeadM(pair, step) < followingDistanceM - ToleranceM;
                step--)
            {
                steps[pair.Follower][step] = true;
            }
        }

        return steps;
    }

    /// <summary>
    /// Each ship's speeds by step, left out where a ship ahead may have held it up, unless that would leave none.
    /// </summary>
    public Dictionary<SeenTransit, double[]> FreeSpeedsMps(IEnumerable<SeenTransit> transits, double followingDistanceM)
    {
        var behind = Followings.ToLookup(pair => pair.Follower);
        return transits.ToDictionary(transit => transit, transit =>
        {
            double[] free = [.. transit.SpeedsMps.Select((speedMps, step) => behind[transit].Any(pair =>
                step >= pair.FirstStep && step < pair.EndStep && LeadM(pair, step) < HeldShare * followingDistanceM)
                    ? double.NaN
                    : speedMps)];
            return free.Any(double.IsFinite) ? free : transit.SpeedsMps;
        });
    }

    private bool Meet(SeenTransit one, SeenTransit other)
    {
        var shared = one.Sailed.SharedWith(other.Sailed.Along(Direction.Reverse, _waterway));
        var back = shared.Along(Direction.Reverse, _waterway);
        return !shared.IsEmpty
            && one.TimeAtS(shared.FromM) + ToleranceS < other.TimeAtS(back.ToM)
            && other.TimeAtS(back.FromM) + ToleranceS < one.TimeAtS(shared.ToM);
    }

    private void AddPursuit(SeenTransit one, SeenTransit other)
    {
        var first = Math.Max(Array.IndexOf(one.IsTimed, true), Array.IndexOf(other.IsTimed, true));
        var end = Math.Min(Array.LastIndexOf(one.IsTimed, true), Array.LastIndexOf(other.IsTimed, true));
        if (end <= first)
        {
            return;
        }

        var (leader, follower) = one.TimesS[first] <= other.TimesS[first] ? (one, other) : (other, one);
        bool IsAhead(int boundary) => follower.TimesS[boundary] < leader.TimesS[boundary];
        (IsAhead(end) ? Overtakings : Followings).Add(
            new Pursuit(leader, follower, first, IsAhead(end) ? Enumerable.Range(first, end - first + 1).First(IsAhead) : end));
    }
}
