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
        foreach (var oneWay in runs.GroupBy(each => each.Run.Direction))
        {
            var (startsAreReal, stopsAreReal) = (RealEnds([.. oneWay], atStart: true), RealEnds([.. oneWay], atStart: false));
            RunEnd Settled(RunEnd end, Func<RunEnd, bool> isReal) =>
                end.Cause == EndCause.Faded && (!canFade || isReal(end))
                    ? end with { Cause = EndCause.Left, Gate = end.GateReached }
                    : end;
            var kinds = oneWay.Select(each =>
                new EndedRun(each.Run, Settled(each.Start, startsAreReal), Settled(each.Stop, stopsAreReal)))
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
    private static Func<RunEnd, bool> RealEnds(EndedRun[] oneWay, bool atStart)
    {
        double[] fadedM = [.. oneWay.Select(each => each.End(atStart)).Where(end => end.Cause == EndCause.Faded)
            .Select(end => end.SailedM).Order()];
        var heardThroughout = oneWay.Count(each => each.Run.IsTransit);
        int Before(double atM) => Array.BinarySearch(fadedM, atM) is var found && found < 0 ? ~found : found;
        return end =>
        {
            int Within(double steps) => Before(end.SailedM + (steps * end.StepM)) - Before(end.SailedM - (steps * end.StepM));
            return Within(1.5) is >= FewestAtOnePlace and var here && 3 * (Within(4.5) - here) <= here
                && 10 * heardThroughout >= here;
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
        var (end, outwards) = (each.End(atStart), (atStart ? -1 : 1) * each.Run.Direction.Sign());
        return end.IsKnown
            ? end.Gate
            : usual.Where(gate => (gate - end.Gate) * outwards >= 0)
                .FirstOrDefault(outwards < 0 ? 0 : stations.OfGate.Length - 1);
    }
}
