using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>The physical model's answer in plain words, and what it could not see.</summary>
internal static class PhysicalStory
{
    public static Accident[] Assessed(RunResult result) => Array.FindAll(Peril.Accidents, result.Prepared.Geometry.Assesses);

    public static string Plural(Accident accident) => Words.Of(accident) + "s";

    /// <summary>To follow "by" or "chiefly".</summary>
    public static string Of(Mechanism mechanism) => mechanism switch
    {
        Mechanism.HeadOn => "head-on meetings",
        Mechanism.Overtaking => "overtaking",
        Mechanism.Crossing => "crossings with local boats",
        Mechanism.Bend => "meetings at bends",
        Mechanism.OnCourse => "hazards on a ship's own line",
        Mechanism.MissedTurn => "missed turns",
        _ => "drifting after a blackout",
    };

    /// <summary>What each model expects, by kind of accident.</summary>
    public static string Answer(RunResult result)
    {
        string Predicted(Accident accident)
        {
            var total = result.PhysicalOf(accident).Mean;
            var chief = Peril.All.Where(peril => peril.Accident == accident).MaxBy(peril => result.PhysicalOf(peril).Mean);
            return $"{Show.Number(total, 2)} {Plural(accident)}" + (total > 0 ? $" (chiefly {Of(chief.Mechanism)})" : "");
        }

        var unassessed = Peril.Accidents.Except(Assessed(result)).Select(Plural).Append("fires");
        var study = Tiers.First.Select(accident =>
            $"{Show.Number(result.Of(figures => figures.Risk.FirstTierPerYear(accident)).Mean, 2)} {Plural(accident)}");
        return $"The study's accidents are {Show.Series(study)}. The physical model, from geometry and untuned, predicts "
            + $"{Show.Series(Assessed(result).Select(Predicted))} a year. {Words.Capital(Show.Series(unassessed))} are not assessed by it. "
            + Basis(result).First();
    }

    /// <summary>What it had to strike, and what follows from that.</summary>
    public static IEnumerable<string> Basis(RunResult result)
    {
        var (map, banks) = (result.Prepared.Geometry.Map, result.Settings.Waterway.Banks);
        yield return map switch
        {
            { HasGround: false } => "That groundings are not assessed does not mean that there are none. Give waterway.chart or "
                + "waterway.shoreline, or let the gates stand in with waterway.banks: gates.",
            { HasDepths: true, UnchartedShare: > 0.05 } =>
                $"The chart gives no depth for {Show.Percent(map.UnchartedShare)} of the "
                + "centreline. " + (banks == Banks.None ? "Uncharted water counts as safe." : "There the banks stand in for it."),
            { HasDepths: true } => "Groundings rest on the chart's depths, each ship's draught and the water level.",
            _ when banks == Banks.Gates => "The gates' ends stand in for the banks, so draught has no effect. Gates that lie well "
                + "inside the water overstate groundings, perhaps twofold.",
            _ => "Groundings rest on the shoreline alone, so shoals are missed and draught has no effect.",
        };
        if (!map.HasStructures)
        {
            yield return "Rammings are not assessed, since no structure is charted."
                + (map.HasGround ? " A ship that strikes a quay counts as aground." : "");
        }

        var (drifts, turns) = (
            result.Of(figures => figures.Physical.Doubts.DriftsLeavingShare).Mean,
            result.Of(figures => figures.Physical.Doubts.TurnsLeavingShare).Mean);
        if (double.IsFinite(drifts))
        {
            yield return $"Paths that leave the chart count as safe: {Show.Percent(drifts)} of drifts"
                + (double.IsFinite(turns) ? $" and {Show.Percent(turns)} of missed turns." : ".");
        }
    }

    public static IEnumerable<string> Limits(RunResult result) =>
    [
        "Its causation factors come from other waterways, and may be out tenfold here.",
        "It knows nothing of time to react or of steerage, so speed acts only through time spent and distance run.",
        "A ship that follows another, or joins the lane, has no risk from it; nor do two ships that never pass.",
        .. result.Settings.LocalTraffic.Routes.Count > 0 ? ["Collisions between two local boats are left out."] : (string[])[],
    ];
}
