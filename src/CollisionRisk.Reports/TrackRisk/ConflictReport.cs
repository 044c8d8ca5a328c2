using CollisionRisk.Models.Conflicts;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.TrackRisk;
using ScottPlot;
using static CollisionRisk.Reports.TrackRisk.TrackPage;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The report of <c>ais conflicts</c>.</summary>
internal static class ConflictReport
{
    private const int CurvePoints = 200;

    public static IEnumerable<string> Answer(ConflictStudy study)
    {
        var all = study.Groups[0];
        yield return $"{Show.Count(all.Serious)} of {Several(all.Encounters, "encounter")} in {Observed(study.Scene)} "
            + "became serious conflicts"
            + (all.ObservedShare is { } share ? $", a share of {Range(share)}." : ".");
        foreach (var line in EncounterReport.Scope(study.Scene, study.Census, study.SeriousPlaces))
        {
            yield return line;
        }

        if (all.BestFit is { } best)
        {
            yield return $"The best of five distributions, the {best.Distribution.Name}, "
                + $"puts the chance of a serious conflict at {Show.Number(all.ProbabilitySerious)} per encounter.";
        }
    }

    public static HtmlReport Build(ConflictStudy study, int worstCount)
    {
        var report = New("Traffic conflicts", study.Scene).Answer(Answer(study)).Warnings(study.Warnings).Note(
            "Risk is what pilots perceive from DCPA and TCPA, not a chance of collision. The published probits and domains are "
                + "Singapore's; in a narrow channel they call ordinary passings serious. --probit replaces the probits.");
        HotSpotMap.AddEvents(report, study.Scene, study.SeriousPlaces, "Serious conflicts");
        var classes = study.Groups.Where(group => group is { Area: Labels.All, Encounters: > 0 });
        AddGroups(report, "Size class", group => group.SizeClassLabel, classes);
        if (study.Scene.Sectors is not null)
        {
            var areas = study.Groups.Where(group => group is { Area: not Labels.All, SizeClass: null });
            AddGroups(report, "Area", group => group.Area, areas);
        }

        if (study.Groups[0].Fits is { Count: > 0 } fits)
        {
            report.Heading("The five distributions")
                .Figure(
                    Exceedance(study),
                    "The share of encounters beyond each severity. The thresholds of a serious conflict are shaded.")
                .Table(["Rank", "Distribution", "Anderson-Darling", "Parameters"], fits.Select((fit, i) => (string[])
                    [
                        Show.Count(i + 1),
                        fit.Distribution.Name,
                        Show.Number(fit.AndersonDarling),
                        fit.Distribution.ParameterText,
                    ]));
        }

        AddRiskiest(report, study, worstCount);
        var givenTonnage = study.Model.GrossTonnage.Keys.Count(study.Census.Includes);
        return report.Basis(
            study.Scene,
            study.Census,
            study.Settings.MinSpeedKn,
            $"Gross tonnage was given for {Several(givenTonnage, "ship")}, and estimated from length and beam for the rest.",
            EncounterReport.ServiceCraft(study.Settings));
    }

    private static void AddGroups(
        HtmlReport report, string split, Func<ConflictGroup, string> label, IEnumerable<ConflictGroup> groups) => report
        .Heading($"By {split.ToLowerInvariant()} and period")
        .Table(
            [split, "Period", "Encounters", "Serious", "Observed share", "Fitted chance", "Best fit"],
            groups.Select(group => (string[])
            [
                label(group), group.PeriodLabel, Show.Count(group.Encounters), Show.Count(group.Serious),
                Range(group.ObservedShare), Show.Number(group.ProbabilitySerious),
                group.BestFit is { } fit ? fit.Distribution.Name + (fit.IsPoor ? " (poor)" : "")
                    : group.Converging < SeverityFit.FewestConflicts ? "too few to fit" : "too alike to fit",
            ]));

    private static void AddRiskiest(HtmlReport report, ConflictStudy study, int count)
    {
        foreach (var (index, (conflict, replay)) in study.Riskiest.Where(one => one.Conflict.MaxRisk > 0).Take(count).Index())
        {
            var plot = EncounterPictures.OverTime(
                conflict.Encounter, [.. replay.States], "Risk (0 to 1)", state => conflict.RiskAt(state, study.Model));
            plot.Add.HorizontalLine(conflict.Probit.Scores[1], 1, Look.Colour(1), LinePattern.Dashed);
            plot.Axes.SetLimitsY(0, 1);
            EncounterPictures.Add(
                index == 0 ? report.Heading("The riskiest encounters") : report,
                replay,
                $"Size class {conflict.SizeClass}; the risk reached {Show.Fixed(conflict.MaxRisk, 3)}, "
                    + $"which is {(conflict.Grade.IsSerious ? "" : "not ")}serious.",
                (plot, "Risk over time. Above the dashes, a conflict is serious."));
        }
    }

    private static Chart Exceedance(ConflictStudy study)
    {
        var plot = new Chart("Severity, 1 / [1 − greatest risk] (index)", "Share of encounters beyond it (0 to 1)");
        double[] severities = [.. study.Grades.Select(grade => grade.Severity).Order()];
        var (lowest, highest) =
            (study.Grades.Min(grade => grade.SeriousSeverity), study.Grades.Max(grade => grade.SeriousSeverity));
        var reach = 1.5 * highest;
        plot.Add.HorizontalSpan(lowest - (reach / 500), highest + (reach / 500), Look.Grey.WithAlpha(0.35)).LineWidth = 0;
        var floorLog = Math.Log10(Math.Max(0.3, severities.Count(severity => severity > reach) / 5.0) / severities.Length);
        void Curve(string label, Func<double, double> share, int series, float width)
        {
            var points = Enumerable.Range(1, CurvePoints).Select(i => double.Lerp(1, reach, (double)i / CurvePoints))
                .Select(severity => new Coordinates(severity, Math.Max(floorLog - 1, Math.Log10(share(severity)))));
            plot.Series(series, points, label, width);
        }

        foreach (var (index, fit) in study.Groups[0].Fits.Index())
        {
            Curve(fit.Distribution.Name, fit.Beyond, index, 1.5f);
        }

        Curve(
            "observed",
            severity => 1 - (Math.Abs(Array.BinarySearch(severities, severity) + 1.0) / severities.Length),
            Look.InkSeries,
            3);
        plot.Axes.SetLimits(1, reach, floorLog, 0.05);
        plot.YTicks = Ticks.Logarithmic;
        return plot;
    }
}
