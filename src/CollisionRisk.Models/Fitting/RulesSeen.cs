using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Fitting;

/// <summary>How many times something happened, against how many times chance alone would have brought it about.</summary>
internal readonly record struct Shortfall(int Seen, double Expected)
{
    /// <summary>Whether it is so much rarer than chance that something must prevent it. A few exceptions are allowed.</summary>
    public bool IsPrevented => Expected >= 8 + (10 * Seen);
}

/// <summary>Part of the local day in which ships enter from one end only, or from both where the direction is null.</summary>
internal readonly record struct EntryWindow(double FromS, double ToS, Direction? Direction);

/// <summary>The gaps, one-way working and overtaking that a recording shows. Each needs more than chance would explain.</summary>
internal sealed class RulesSeen(Recording recording, Company company)
{
    private const int FewestPairs = 20;

    // A follower is close if it is behind by less than this share of the time that the shared stretch takes.
    private const double CloseShare = 0.2;
    private const int Bins = 48;
    private const double BinS = Units.SecondsPerDay / Bins;

    private static readonly double[] SizeLimitsM = [100, 150, 200, 250, 300];

    public Shortfall Meetings => MeetingsAmong(_ => true);

    public Shortfall MeetingsByDay => MeetingsAmong(ship => Daylight.OnDay(
        recording.Waterway.Centre, Daylight.SolarDay(recording.Waterway.Centre, ship.EntryS)) is var day
        && ship.EntryS > day.StartS + (ship.ExitS - ship.EntryS) && ship.ExitS < day.EndS);

    /// <summary>The least length above which ships were never seen to meet each other, if there is one.</summary>
    public (double LengthM, Shortfall Meetings)? LargeShips => SizeLimitsM
        .Select(lengthM => ((double LengthM, Shortfall Meetings)?)(lengthM, MeetingsAmong(ship => ship.Ship.LengthM > lengthM)))
        .FirstOrDefault(limit => limit!.Value.Meetings.IsPrevented);

    /// <summary>Of the ships that followed another, one in twenty came nearer than this in its second half.</summary>
    public (double DistanceM, int Pairs)? Following
    {
        get
        {
            var pairs = company.Followings;
            var nearestM = pairs.GroupBy(pair => pair.Follower, NearestM).Select(leadsM => leadsM.Min());
            return pairs.Count < FewestPairs ? null : (Math.Max(0, nearestM.Quantile(0.05)), pairs.Count);
        }
    }

    /// <summary>
    /// Chance is the pairs in which the follower's own speed would have taken it past. Ships that may not overtake keep each
    /// other's pace, which hides their own; so where none overtook, it is also one in five of those that followed closely.
    /// </summary>
    public Shortfall Overtakings(Dictionary<SeenTransit, double> ownSpeedMps)
    {
        static double TakenS(Pursuit pair) => pair.Leader.TimesS[pair.EndStep] - pair.Leader.TimesS[pair.FirstStep];
        static double BehindS(Pursuit pair) => pair.Follower.TimesS[pair.FirstStep] - pair.Leader.TimesS[pair.FirstStep];
        var seen = company.Overtakings.Count;
        var faster = company.Followings.Count(pair =>
            ownSpeedMps.TryGetValue(pair.Leader, out var leaderMps) && ownSpeedMps.TryGetValue(pair.Follower, out var followerMps)
            && BehindS(pair) < TakenS(pair) * (1 - (leaderMps / followerMps)));
        var close = company.Followings.Where(pair => BehindS(pair) < CloseShare * TakenS(pair)).DistinctBy(pair => pair.Follower);
        return new Shortfall(seen, seen > 0 ? seen + faster : Math.Max(faster, close.Count() / 5.0));
    }

    /// <summary>The zones that had far less than their share of the overtaking.</summary>
    public IEnumerable<Zone> ZonesWithoutOvertaking => recording.Waterway.Zones.Where((zone, index) => new Shortfall(
        company.Overtakings.Count(each =>
            recording.Waterway.ZoneOf(recording.Waterway.SliceAtStep(each.Follower.Direction, each.EndStep - 1)) == index),
        company.Overtakings.Count * (zone.LastSlice - zone.FirstSlice + 1.0) / recording.Waterway.SliceCount).IsPrevented);

    /// <summary>
    /// The least time between entries that ships keep, or null where short ones are as common as chance makes them.
    /// </summary>
    public (double GapS, int Headways)? Gap(Direction direction, double longerThanM = 0)
    {
        double[] headwaysS =
            [.. recording.Headways(recording.Entering(direction).FindAll(ship => ship.Ship.LengthM > longerThanM))
            .Select(headway => headway.DurationS).Order()];

        // Chance goes by the median headway, since the hours between convoys would swamp the mean.
        var medianS = headwaysS.Median();
        var gapS = headwaysS.Take(1 + (headwaysS.Length / 100))
            .Where((headwayS, shorter) =>
                new Shortfall(shorter, headwaysS.Length * (1 - Math.Pow(2, -headwayS / medianS))).IsPrevented)
            .LastOrDefault();
        return gapS > 0 ? (gapS, headwaysS.Length) : null;
    }

    /// <summary>The median time for which ships keep entering from one end.</summary>
    public double TurnS()
    {
        var ships = recording.Transits.Where(ship => ship.EntersAtEnd).ToList();
        double[] reversalsS = [.. ships.Zip(ships.Skip(1)).Where(pair => pair.First.Direction != pair.Second.Direction)
            .Select(pair => pair.Second.EntryS)];
        return reversalsS.Zip(reversalsS.Skip(1), (fromS, toS) => toS - fromS).DefaultIfEmpty(Units.SecondsPerHour).Median();
    }

    /// <summary>Empty unless each end is closed at the same hours every day, while the other is open.</summary>
    public List<EntryWindow> Windows()
    {
        var clock = new WallClock(recording.Waterway.TimeZone);

        // A ship that enters as its window opens may be timed a moment before.
        var open = Array.ConvertAll(Directions.Both, direction => OpenBins([.. recording.Transits
            .Where(ship => ship.Direction == direction && ship.IsTimed[0]).Select(ship => clock.SecondOfDay(ship.EntryS))
            .Where(clockS => clockS % BinS < BinS - 60).Select(clockS => (int)(clockS / BinS))]));
        int StateOf(int bin) => (open[0][bin % Bins] ? 1 : 0) + (open[1][bin % Bins] ? 2 : 0);
        int[] changes = [.. Enumerable.Range(0, Bins).Where(bin => StateOf(bin) != StateOf(bin + Bins - 1))];
        var alternates = changes.Any(bin => StateOf(bin) == 1) && changes.Any(bin => StateOf(bin) == 2);
        return recording.ObservedDays < 1.9 || !alternates ? [] :
        [
            .. changes.Select((bin, i) => (From: bin, To: changes[(i + 1) % changes.Length], State: StateOf(bin)))
                .Where(run => run.State > 0)
                .Select(run =>
                    new EntryWindow(run.From * BinS, run.To * BinS, run.State == 3 ? null : (Direction)(run.State - 1))),
        ];
    }

    private double NearestM(Pursuit pair) =>
        Enumerable.Range(0, pair.EndStep).Skip((pair.FirstStep + pair.EndStep) / 2).Min(step => company.LeadM(pair, step));

    private static bool[] OpenBins(int[] entryBins)
    {
        var used = entryBins.ToHashSet();
        int EmptyRun(int bin, int step) =>
            Enumerable.Range(0, Bins).TakeWhile(i => !used.Contains((bin + Bins + (i * step)) % Bins)).Count();
        return [.. Enumerable.Range(0, Bins).Select(bin => used.Contains(bin)
            || !new Shortfall(0, (EmptyRun(bin, 1) + EmptyRun(bin, -1) - 1.0) * entryBins.Length / Bins).IsPrevented)];
    }

    // Two ships meet if one enters while the other is inside. Ships confined to part of the day would meet more often still.
    private Shortfall MeetingsAmong(Func<SeenTransit, bool> isIncluded)
    {
        var ships = recording.Transits.Where(ship => ship.IsWhole && !ship.HasStopped && isIncluded(ship)).ToHashSet();
        var counts = Array.ConvertAll(Directions.Both, direction => ships.Count(ship => ship.Direction == direction));
        return new Shortfall(
            company.Meetings.Count(pair => ships.Contains(pair.First) && ships.Contains(pair.Second)
                && pair.First.ExitS - pair.Second.EntryS > 60),
            ships.Sum(ship => (ship.ExitS - ship.EntryS) * counts[(int)ship.Direction.Opposite()]) / recording.ObservedS);
    }
}
