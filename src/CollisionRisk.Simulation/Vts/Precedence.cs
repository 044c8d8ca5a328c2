using CollisionRisk.Domain;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts;

/// <summary>Who goes first, and who must stand back so as not to delay a ship that is due.</summary>
internal sealed class Precedence(ScenarioSettings scenario, RuleBook rules, VtsView view)
{
    // Sums of gaps that should be equal differ by rounding.
    private const double ToleranceS = 1e-3;

    private readonly double _longestTurnS = scenario.Vts.LongestTurnS;

    /// <summary>Longest wait first, within class priority.</summary>
    public static bool GoesBefore(ShipQueue a, ShipQueue b) =>
        a.Priority != b.Priority ? a.Priority < b.Priority : a.Head.Number < b.Head.Number;

    /// <summary>Whether the head of <paramref name="queue"/>, by entering now, would delay a rival with a better claim.</summary>
    public bool MustYield(ShipQueue queue, ShipQueue rival)
    {
        if (rival.Direction == queue.Direction)
        {
            return rival.Priority < queue.Priority && rival.Head.Route.Entrance == queue.Head.Route.Entrance
                && view.NowS + rules.Gaps.GapS(queue.Direction, queue.ClassIndex, rival.ClassIndex) > rival.DueS + ToleranceS;
        }

        if (rules.Meetings.Bans(queue.ClassIndex, rival.ClassIndex))
        {
            return HasTheTurn(rival, queue) && view.ExitS(queue.Head) > rival.DueS + ToleranceS;
        }

        foreach (var reach in rules.Reaches)
        {
            if (HasTheTurn(rival, queue) && reach.WouldDelay(queue.Head, rival.Head, rival.DueS))
            {
                return true;
            }
        }

        return false;
    }

    // Reversing is costly, so equals keep coming from one end until the other has gone unserved for a whole turn.
    private bool HasTheTurn(ShipQueue rival, ShipQueue queue)
    {
        var (rivalS, ownS) = (UnservedS(rival), UnservedS(queue));
        return Math.Max(rivalS, ownS) >= _longestTurnS ? rivalS > ownS : rival.Priority < queue.Priority;
    }

    // The timetable gives convoys their turns, so their ships have a claim only once they have missed a day's.
    private double UnservedS(ShipQueue queue) =>
        view.NowS - queue.UnservedSinceS - (queue.GoesInConvoy ? Units.SecondsPerDay : 0);
}
