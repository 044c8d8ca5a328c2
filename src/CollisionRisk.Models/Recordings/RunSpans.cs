using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>A run through the stations, with how it starts and stops.</summary>
internal sealed record EndedRun(GateRun Run, RunEnd Start, RunEnd Stop)
{
    public RunEnd End(bool atStart) => atStart ? Start : Stop;
}

/// <summary>
/// The one rule by which runs become transits, between the gates where they join and leave, or stay local traffic.
/// </summary>
internal static class RunSpans
{
    private const int FewestAtOnePlace = 5;
    private const double LongestFerryM = 100;
    private const double ShortestRunM = 2000;

    /// <param name="runs">Their gates are stations.</param>
    /// <param name="stations">The waterway's.</param>
    /// <param name="canFade">False for simulated tracks, which no receiver loses.</param>
    public static IEnumerable<(GateRun Run, GateSpan Span)> Among(IEnumerable<EndedRun> runs, Stations stations, bool canFade)
    {
        var lengthM = stations.Waterway.LengthM;
        foreach (var oneWay in runs.GroupBy(each => each.Run.Direction))
        {
            var (start, stop) =
                (Settling([.. oneWay], atStart: true, lengthM), Settling([.. oneWay], atStart: false, lengthM));
            RunEnd Settled(RunEnd end, Func<RunEnd, RunEnd> settle) =>
                end.Cause != EndCause.Faded ? end : canFade ? settle(end) : new RunEnd(EndCause.Left, end.GateReached);
            var kinds = oneWay.Select(each => new EndedRun(each.Run, Settled(each.Start, start), Settled(each.Stop, stop)))
                .GroupBy(each => (Kind: ShipKind.Of(each.Run.Ship), IsCraft: IsLocalCraft(each.Run.Ship)));
            foreach (var kind in kinds)
            {
                EndedRun[] alike = kind.Key.IsCraft ? [] : [.. kind.Where(each => IsLongEnough(each.Run, stations))];
                var (joins, leaves) = (UsualGates(alike, atStart: true), UsualGates(alike, atStart: false));
                foreach (var each in kind)
                {
                    var (from, to) =
                        (GateOf(each, atStart: true, joins, stations), GateOf(each, atStart: false, leaves, stations));
                    var span = new GateSpan(Math.Min(from, to), Math.Max(from, to));
                    if (from != to && IsTransit(each, span, stations))
                    {
                        yield return (each.Run, span);
                    }
                }
            }
        }
    }

    private static bool IsLocalCraft(SizedShip ship) =>
        ship.Category is ShipCategory.Pilot or ShipCategory.Pleasure or ShipCategory.Fishing
        || (ship.Category is ShipCategory.Passenger or ShipCategory.HighSpeed && ship.LengthM < LongestFerryM);

    private static bool IsLongEnough(GateRun run, Stations stations) =>
        stations.GatesOf(run).Count() > 1
            || stations.SailedM(run.Crossings[^1]) - stations.SailedM(run.Crossings[0]) >= ShortestRunM;

    private static bool IsTransit(EndedRun each, GateSpan span, Stations stations)
    {
        var (run, causes) = (each.Run, (EndCause[])[each.Start.Cause, each.Stop.Cause]);
        if (causes.Contains(EndCause.Left))
        {
            return !IsLocalCraft(run.Ship) && IsLongEnough(run, stations);
        }

        // A ferry's signal may fade at the same place on every trip, so fading alone does not make a transit.
        var (fromM, toM) = (stations.SailedM(run.Crossings[0]), stations.SailedM(run.Crossings[^1]));
        var whole = span.ChainageOn(stations.Waterway).Along(run.Direction, stations.Waterway);
        var middleM = (whole.FromM + whole.ToM) / 2;
        return toM - fromM >= whole.LengthM / 2 || run.Ship.Category is ShipCategory.Cargo or ShipCategory.Tanker
            || (!IsLocalCraft(run.Ship) && (causes.Contains(EndCause.Outage) || IsLongEnough(run, stations)))
            || (!causes.Contains(EndCause.Faded) && fromM <= middleM && toM >= middleM);
    }

    // A receiver's reach ends gradually. Many tracks that end at one spot, past which other ships are heard, really end there.
    private static Func<RunEnd, RunEnd> Settling(EndedRun[] oneWay, bool atStart, double lengthM)
    {
        RunEnd[] faded =
            [.. oneWay.Select(each => each.End(atStart)).Where(end => end.Cause == EndCause.Faded).OrderBy(end => end.SailedM)];
        var (fadedM, heardThroughout) = (Array.ConvertAll(faded, end => end.SailedM), oneWay.Count(each => each.Run.IsTransit));
        return end =>
        {
            int Before(double steps) =>
                Array.BinarySearch(fadedM, end.SailedM + (steps * end.StepM)) is var found && found < 0 ? ~found : found;
            var (here, around) = (Before(1.5) - Before(-1.5), Before(4.5) - Before(-4.5));

            // Just inside an end gate, a few are only the tail of the tracks that end beyond it.
            var isNearEnd = (atStart ? end.SailedM : lengthM - end.SailedM) < 4.5 * end.StepM;
            var fewest = Math.Max(FewestAtOnePlace, isNearEnd ? heardThroughout / 5 : 0);
            return here >= fewest && 3 * (around - here) <= here && 10 * heardThroughout >= here
                ? new RunEnd(EndCause.Left, faded[Before(-4.5) + (around / 2)].GateReached)
                : end;
        };
    }

    // The commonest first.
    private static int[] UsualGates(EndedRun[] alike, bool atStart) =>
    [
        .. alike.Select(each => each.End(atStart)).Where(end => end.IsKnown).CountBy(end => end.Gate)
            .OrderByDescending(gate => gate.Value).Select(gate => gate.Key),
    ];

    // Where it was not heard, a ship is taken to have come from, or gone on to, where most of its kind do.
    private static int GateOf(EndedRun each, bool atStart, int[] usual, Stations stations)
    {
        var (end, waterway, direction) = (each.End(atStart), stations.Waterway, each.Run.Direction);
        double HeardPastM(int gate) =>
            (end.SailedM - waterway.ChainageM(direction, waterway.Centreline.GateChainageM[gate])) * (atStart ? -1 : 1);
        return end.IsKnown
            ? end.Gate
            : usual.Where(gate => HeardPastM(gate) < LocalTrip.JoiningM)
                .FirstOrDefault(atStart == (direction == Direction.Forward) ? 0 : waterway.Gates.Count - 1);
    }
}
