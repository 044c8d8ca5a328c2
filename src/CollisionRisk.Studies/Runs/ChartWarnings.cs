using CollisionRisk.Domain.Waterways;
using CollisionRisk.Scenarios;
using static System.FormattableString;

namespace CollisionRisk.Studies.Runs;

/// <summary>Signs that the physical model's groundings measure a slip in the input, and not risk.</summary>
internal static class ChartWarnings
{
    public static readonly RunSigns.Sign LaneAgroundShare = (tally, _) => tally.Physical?.Doubts.LaneAgroundShare ?? double.NaN;
    public static readonly RunSigns.Sign TooDeepShare = (tally, _) => tally.Physical?.Doubts.TooDeepShare ?? double.NaN;

    /// <summary>Its chainage plus one, negative for a ship that sails in reverse.</summary>
    public static readonly RunSigns.Sign LaneAgroundAt = (tally, _) => tally.Physical?.Doubts.FirstLaneAground is var (way, strike)
        ? (strike.ChainageM + 1) * way.Sign()
        : double.NaN;

    public static RunWarning? OfLaneAground(Scenario scenario, RunSigns signs)
    {
        if (signs.Of(LaneAgroundShare).Mean is not (> 0 and var share))
        {
            return null;
        }

        var (waterway, at) = (scenario.Settings.Waterway, signs.FirstOf(LaneAgroundAt));
        var gate = waterway.Centreline.SectorAt(Math.Abs(at) - 1) + 1;
        return new(
            "lane_aground", "a lane meets a hazard",
            $"In {scenario.Name}, the middle of the lane runs into a hazard for {Share(share)} of ships, first "
            + Invariant($"{waterway.DirectionNames[at > 0 ? Direction.Forward : Direction.Reverse]} between gates {gate} and {gate + 1}. ")
            + "No ship would be sent that way, so the physical model's on-course figure is too high. Move the gates or the lane, or "
            + "hold deep ships with vts.under_keel_clearance.");
    }

    public static RunWarning? OfTooDeep(Scenario scenario, RunSigns signs) => signs.Of(TooDeepShare).Mean is > 0 and var share
        ? new(
            "deeper_than_chart", "ships deeper than the chart's deepest band",
            $"In {scenario.Name}, {Share(share)} of ships need more water than the shallow limit of the chart's deepest band. That band "
            + "is taken as safe, so their groundings in it are missed. Use a chart with deeper contours.")
        : null;

    public static RunWarning? OfWhatWasLeftOut(Scenario scenario, RunSigns _) =>
        scenario.Settings.Waterway.Chart?.Notes is [_, ..] notes
        ? new("chart_left_out", "parts of the chart left out", string.Join(" ", notes))
        : null;

    private static string Share(double share) => share < 0.01 ? "under 1%" : Invariant($"{100 * share:0}%");
}
