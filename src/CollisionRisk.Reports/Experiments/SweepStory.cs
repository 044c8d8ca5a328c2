using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Studies.Sweeps;

namespace CollisionRisk.Reports.Experiments;

/// <summary>A sweep's findings in plain words.</summary>
internal static class SweepStory
{
    private const int MostNamed = 6;

    public static IEnumerable<string> Paragraphs(SweepResult result)
    {
        var stable = result.Points.Where(point => point.Runs.IsSound).ToList();
        string Span(StudyOutput output) =>
            $"{output.Label} from {StudyDisplay.Value(output, stable.Min(point => point.Runs.MeanOf(output)))} to "
            + $"{StudyDisplay.Value(output, stable.Max(point => point.Runs.MeanOf(output)))}";
        if (result.Plan.File.Ignorance is null)
        {
            yield return (result.Points.Any(point => point.Runs.IsJammed) ? "Ships pass freely and queues" : "Queues")
                + $" are stable at {Show.Count(stable.Count)} of {Show.Count(result.Points.Length)} points."
                + (stable.Count > 0 ? $" Those give {Show.Series(StudyOutput.Main.Select(Span))}." : "");
        }

        if (result.Plan is { Study.Inputs.Count: > 1, File.Ignorance: null } && result.Sensitivities.Length > 0)
        {
            yield return "The input with the largest total share of the variance is " + string.Join("; ", result.Sensitivities
                .GroupBy(each => each.Output).Select(group => group.MaxBy(each => each.Index.Total.Value)!)
                .GroupBy(top => top.Input.Path, top => $"{top.Output.Label} ({Show.Percent(top.Index.Total.Value)})")
                .Select(outputs => $"{outputs.Key} for {Show.Series(outputs)}")) + ".";
        }

        var ofBase = result.UncertainFigures.Where(each => each.Point.Number == 0);
        if (ofBase.FirstOrDefault(each => each.Output == StudyOutput.Accidents) is { Level: var level })
        {
            yield return $"The base has {Show.Number(level.Mean)} accidents a year. Chance in the simulation leaves "
                + $"{StudyDisplay.Range(level.ByChance, value => Show.Number(value))}, and ignorance of the risk model "
                + $"{StudyDisplay.Range(level.ByIgnorance, value => Show.Number(value))}.";
        }

        var policies = result.UncertainFigures.Where(each => each.Change is not null).GroupBy(each => each.Point).ToList();
        foreach (var policy in policies.Count <= MostNamed ? policies : [])
        {
            var verdicts = policy.Where(each => each.Verdict != Verdict.Unchanged).GroupBy(VerdictOf).Select(same =>
                $"{Show.Series(same.Select(each => $"{each.Output.Label} {Show.Change(each.Change!.Mean, 1)}{SignHeld(each)}"))} ({same.Key})");
            yield return $"With {StudyDisplay.Settings(result.Plan.Study, policy.Key.Values)}: " + (policy.Key.Runs.IsSound
                ? string.Join("; ", verdicts.DefaultIfEmpty("no change")) + "."
                : $"{WarningDisplay.Fault(policy.Key.Runs.Warnings)}, so no benefit can be claimed.");
        }

        if (policies.Count > MostNamed)
        {
            yield return $"Of {Show.Count(policies.Count)} points, a fall from the base survives both chance and ignorance at "
                + Show.Series(
                StudyOutput.Main.Select(output =>
                    $"{result.UncertainFigures.Count(each => each.Output == output && each.Verdict == Verdict.Lower)} for "
                        + $"{output.Label}")) + ".";
        }

        foreach (var note in Season.Note(result.Plan.Study.Base.Settings))
        {
            yield return note;
        }
    }

    public static string VerdictOf(UncertainFigure figure) => figure.Verdict switch
    {
        Verdict.Lower => "the benefit survives both",
        Verdict.Higher => "the harm survives both",
        Verdict.Unchanged => "no change",
        Verdict.Unclear when double.IsNaN(figure.Change!.Mean) => "unknown",
        Verdict.Unstable or Verdict.Unsound => WarningDisplay.Fault(figure.Point.Runs.Warnings)!,
        _ => figure.Change!.ByChance is { High: < 0 } or { Low: > 0 } ? "survives chance, not both" : "within chance",
    };

    private static string SignHeld(UncertainFigure figure) =>
        StudyOutput.Physical.Contains(figure.Output) && figure.Change!.ShareOfDrawsAgreeing is >= 0 and var share
            ? $" with that sign in {Show.Percent(share)} of draws"
            : "";

    public static IEnumerable<string> Warnings(SweepResult result)
    {
        var (failed, study) = (result.Failed, result.Plan.Study);
        foreach (var point in failed.Take(MostNamed))
        {
            yield return $"Point {point.Number} ({StudyDisplay.Settings(study, point.Values)}) failed: {point.Runs.Failure}";
        }

        if (failed.Length > MostNamed)
        {
            yield return $"{Show.Count(failed.Length - MostNamed)} more points failed; see the column 'failure' of the table "
                + "'points'.";
        }

        foreach (var warning in WarningDisplay.Digest(
            result.Points, "points", point => point.Runs.Warnings,
            point => $"point {point.Number} ({StudyDisplay.Settings(study, point.Values)})"))
        {
            yield return warning;
        }

        if (result is { Sensitivities: [_, ..], Plan.Study.Inputs.Count: > 1 }
            && result.Points.Any(point => point.Runs is { Failure: null, IsSound: false }))
        {
            yield return "The Sobol indices include the points that these warnings rule out.";
        }
    }
}
