using CollisionRisk.Domain;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Settings;
using static System.FormattableString;

namespace CollisionRisk.Studies.Runs;

/// <summary>Warnings about the current, the depth, closures and waiting places, for <see cref="RunWarnings"/>.</summary>
internal static class WaterwayWarnings
{
    public static readonly RunSigns.Sign Carried = (tally, _) => tally.Waits.Cells.Sum(cell => cell.Carried);
    public static readonly RunSigns.Sign TooDeep = (tally, _) => tally.Waits.Cells.Sum(cell => cell.TooDeep);

    public static RunWarning? OfCarried(Scenario scenario, RunSigns signs)
    {
        var (carried, transits) = (signs.Of(Carried).Mean, signs.Of(RunSigns.Transits).Mean);
        var leastKn = scenario.Settings.Transit.LeastSpeedMps / Units.MetresPerSecondPerKnot;
        return !(carried > 0) ? null : new(
            "carried", "ships that cannot stem the current",
            Invariant($"In {scenario.Name}, {carried / scenario.Settings.Run.Years:N0} ships a year ")
            + Invariant($"({100 * carried / transits:0.##}%) meet a current that they cannot stem, and transit.least_speed ")
            + Invariant($"carries them through at up to {leastKn:0.#} kn. ")
            + "Set vts.least_headway to make them wait for it to slacken.");
    }

    public static RunWarning? OfDeeperThanTheFairway(Scenario scenario, RunSigns signs) =>
        signs.Of(TooDeep).Mean is not (> 0 and var ships) ? null : new(
            "deeper_than_fairway", "ships deeper than the fairway",
            Invariant($"In {scenario.Name}, {ships / scenario.Settings.Run.Years:N0} ships a year draw more than ")
            + "waterway.depth and the tide give them. They sail on, and that is counted as no accident. "
            + "Set vts.under_keel_clearance to make them wait.",
            ships / signs.Of(RunSigns.Transits).Mean);

    public static RunWarning? OfClosuresOutsideTheRun(Scenario scenario)
    {
        var run = scenario.Settings.Run;
        bool Misses(Closure closure) => closure.FromS >= run.Measured.EndS
            || (closure is { EveryS: null, PerYear: null } ? closure.FromS : closure.UntilS)
                + closure.DurationS.Quantile(0.999) <= run.StartS;
        string[] missed =
        [
            .. scenario.Settings.Vts.Closures.Index().Where(each => Misses(each.Item))
                .Select(each => each.Item.NameAt(each.Index)),
        ];
        return missed.Length == 0 ? null : new(
            "closure_outside_run", "a closure outside the run",
            Invariant($"{scenario.Name} is measured from {Units.ToUtc(run.StartS):yyyy-MM-dd HH:mm} to ")
            + Invariant($"{Units.ToUtc(run.Measured.EndS):yyyy-MM-dd HH:mm} UTC, which leaves out {string.Join(", ", missed)}. ")
            + "To see what a closure costs, move it, or simulation.start.");
    }

    public static RunWarning? OfIdleWaitingPlaces(Scenario scenario) =>
        scenario.Settings.Vts is { WaitingPlaces.Count: > 0, MeetingBans.Count: 0 }
            ? new(
                "idle_waiting_places", "waiting places with no ban",
                $"{scenario.Name} has waiting places but no vts.meeting_bans, so no ship has a reason to stop. A single lane is "
                + "{classes: all, meet_no: all}.")
            : null;
}
