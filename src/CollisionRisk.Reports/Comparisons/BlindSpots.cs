using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Comparisons;

/// <summary>What the models cannot see of a scenario's changes, said wherever it bears on the verdict.</summary>
internal static class BlindSpots
{
    private const int MostNamed = 2;
    private const double TellingChange = 0.05;
    private const double NearlyAll = -0.95;

    public static IEnumerable<string> Of(Comparison comparison, RunResult result)
    {
        var changed = UnseenInputs.Between(comparison.Base, result).ToList();
        foreach (var sentence in changed.Select(inputs => Sentence(inputs, result)).OfType<string>())
        {
            yield return sentence;
        }

        var seen = changed.Where(inputs => inputs.StudySees || inputs.PhysicalSees).SelectMany(inputs => inputs.Paths).ToList();
        if (seen.Count > 0 && Verdicts.IsIdentical(comparison, result))
        {
            yield return $"Nothing in these runs depended on {Named(seen)}.";
        }

        double PassageMin(RunResult each) => each.WaitOf(ShipGroup.All, waits => waits.MeanPassageMin).Mean;
        var isAnotherPace = Math.Abs((PassageMin(result) / result.Settings.Waterway.LengthM
            / (PassageMin(comparison.Base) / comparison.Base.Settings.Waterway.LengthM)) - 1) > TellingChange;
        if (isAnotherPace || changed.Exists(inputs => inputs.Kind == SeenBy.Speed))
        {
            yield return "Do not judge speed by these counts: neither model knows that a slower ship has more time to react, and "
                + "in the physical model it meets more traffic and has longer to break down.";
        }

        foreach (var mechanism in (Mechanism[])[Mechanism.HeadOn, Mechanism.Overtaking])
        {
            var name = Contrast.NameOf(new Peril(Accident.Collision, mechanism));
            if (comparison.Find(result, Contrast.PhysicalAccidents, name) is { IsDetected: true, Paired.Change.Mean: < NearlyAll })
            {
                yield return $"The physical model removes nearly all risk from {Runs.PhysicalStory.Of(mechanism)}, and adds none for "
                    + "ships that follow each other instead.";
            }
        }
    }

    /// <summary>Whether a change to the VTS's rules brings ships head-on more often, at the same traffic.</summary>
    public static bool LetsMoreShipsMeet(Comparison comparison, RunResult result) =>
        InputDifference.Between(comparison.Base.Scenario, result.Scenario)
            .Any(input => input.Path.StartsWith("vts", StringComparison.Ordinal))
        && MoreHeadOn(comparison, result) > TellingChange;

    /// <summary>A fall in accidents must not pass for leave to lift a rule whose purpose neither model knows.</summary>
    public static IEnumerable<string> OfLoosenedRules(Comparison comparison, RunResult result)
    {
        if (!LetsMoreShipsMeet(comparison, result))
        {
            yield break;
        }

        var more = MoreHeadOn(comparison, result);
        var falls =
            comparison.Find(result, Contrast.PhysicalAccidents, Fields.NameOf(Accident.Collision))!.Paired.Difference.Mean < 0;
        yield return "Do not lift a rule on these counts alone: ships come onto head-on courses "
            + (more < 9 ? $"{Show.Percent(more)} more often" : "far more often")
            + (falls ? ", and the physical model's fall rests on its multipliers, such as that for sailing by day" : "")
            + ". Neither model knows that a large ship may need the whole fairway at a bend.";
    }

    /// <summary>For the table of inputs.</summary>
    public static string WhoSees(InputDifference input, RunResult basis, RunResult result)
    {
        var kinds = UnseenInputs.KindsOf(input, basis, result).Select(kind => UnseenInputs.Of(kind, [], basis, result)).ToList();
        return (kinds.Exists(each => each.StudySees), kinds.Exists(each => each.PhysicalSees)) switch
        {
            (true, true) => "both",
            (true, false) => "the study's",
            (false, true) => "the physical",
            _ => kinds.Exists(each => each.Kind == SeenBy.Losses) ? "losses only" : "neither",
        };
    }

    // Meetings go as the square of the traffic, which is no doing of the rules.
    private static double MoreHeadOn(Comparison comparison, RunResult result)
    {
        static double Candidates(RunResult each) =>
            each.Of(figures => figures.Physical.CandidatesOf(new Peril(Accident.Collision, Mechanism.HeadOn))).Mean;
        var arrivals = result.WaitOf(ShipGroup.All, waits => waits.ArrivalsPerYear).Mean
            / comparison.Base.WaitOf(ShipGroup.All, waits => waits.ArrivalsPerYear).Mean;
        return (Candidates(result) / Candidates(comparison.Base) / Math.Pow(Math.Max(1, arrivals), 2)) - 1;
    }

    private static string Named(IReadOnlyList<string> paths) => paths.Count <= MostNamed
        ? Show.Series(paths)
        : $"{paths[0]} and {paths.Count - 1} more like it";

    private static string? Sentence(UnseenInputs inputs, RunResult result)
    {
        if (inputs is { StudySees: true, PhysicalSees: true } or { Kind: SeenBy.Nothing })
        {
            return null;
        }

        var what = Named(inputs.Paths);
        var who = inputs.StudySees ? "The physical model cannot see" : inputs.PhysicalSees
            ? "The study's model cannot see" : "Neither model can see";
        var canStrike = result.Prepared.Geometry.Map.HasGround;
        return inputs.Kind switch
        {
            SeenBy.Losses => $"{who} {what}, which changes only the losses.",
            SeenBy.Gates =>
                $"{who} the width or the bends in {what}, and a calibration holds per transit, whatever the length. In the "
                + "physical model lanes scale with the gates, so narrower water also makes ships steer better."
                + (canStrike && result.Settings.Waterway.Banks != Banks.Gates
                    ? " The shore and the chart do not move with them." : ""),
            SeenBy.Draught => $"{who} {what}, other than through rules on draught"
                + (inputs.PhysicalSees ? "." : ": draught has no effect without a chart of depths."),
            SeenBy.Beam => $"{who} {what}, other than through rules on beam.",
            SeenBy.Wind or SeenBy.Rules => $"{who} {what}, other than through rules on it.",
            SeenBy.Reliability when !inputs.PhysicalSees && canStrike =>
                $"{who} {what}: no figure for age or flag was found, and risk.physical.drifting.by_age and by_flag take yours.",
            SeenBy.Strandings or SeenBy.Reliability when !inputs.PhysicalSees =>
                $"{who} {what}, since groundings are not assessed.",
            _ => $"{who} {what}.",
        };
    }
}
