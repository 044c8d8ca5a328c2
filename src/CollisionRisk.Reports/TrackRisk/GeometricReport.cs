using CollisionRisk.Domain;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Studies.TrackRisk;
using ScottPlot;
using static CollisionRisk.Reports.TrackRisk.TrackPage;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The report of <c>ais geometric</c> on tracks.</summary>
internal static class GeometricReport
{
    public static IEnumerable<string> Answer(GeometricStudy study)
    {
        var total = study.Total;
        yield return $"{Range(total.Candidates)} collision candidates a year: the hulls that would touch if no ship gave way.";
        yield return $"With the {study.Causation.Name} causation probabilities, "
            + $"{Range(total.Collisions)} collisions a year are expected.";
        if (study.Opposing is { } opposing && (study.CountsDifferMuch || opposing.IsKeptApart))
        {
            var window = Show.Minutes(OpposingTraffic.WindowS / Units.SecondsPerMinute);
            yield return opposing.IsKeptApart
                ? $"Traffic goes mostly one way at a time: opposing ships meet {Show.Percent(opposing.Seen / opposing.Expected)} as "
                    + $"often as chance would have it. So only ships in the same {window} are paired. Long-run densities "
                    + $"(--long-run) give {Range(study.OtherCandidates)}, with meetings that cannot happen."
                : $"Pairing only ships in the same {window} (--window) gives {Range(study.OtherCandidates)}. That count rests on "
                    + "the meetings that happened, and on how those ships kept clear. Long-run densities lead, since nothing "
                    + "shows that opposing ships are kept apart.";
        }

        if (study.Scene.Sectors is { Count: > 1 } && total.Candidates?.Value > 0)
        {
            var top = study.Sectors.Select(sector => study.Figures(sector, null)).MaxBy(figures => figures.Candidates?.Value)!;
            yield return $"Sector {top.Sector} has the most candidates, "
                + $"{Show.Percent(top.Candidates!.Value.Value / total.Candidates.Value.Value)} of all.";
        }

        if (study.Accidents is { } accidents)
        {
            yield return Implied(accidents, total.Candidates?.Value ?? 0);
        }
    }

    public static string Implied(AccidentRecord accidents, double candidatesPerYear) =>
        accidents.ImpliedCausation(candidatesPerYear) is { } implied
            ? $"A record of {Several(accidents.Collisions, "collision")} in {Show.Number(accidents.Years, 2)} years "
                + $"implies a causation probability of {Range(implied)}, with the 95% Poisson interval of the count."
            : "With no candidates, the record of collisions implies no causation probability.";

    public static HtmlReport Build(GeometricStudy study)
    {
        var settings = study.Result.Settings;
        var report = New("Collision candidates", study.Scene).Answer(Answer(study)).Warnings(study.Warnings);
        HotSpotMap.AddCells(report, study);
        report.Heading("By type of encounter");
        AddFigures(
            report,
            "Type",
            EncounterTypes.All.Select(type => (Words(type.Label()), study.Figures(null, type)))
                .Append((Labels.All, study.Total)));
        if (study.Scene.Sectors is not null)
        {
            report.Heading("By sector").Figure(SectorBars(study), "Candidates a year in each sector, by type of encounter.");
            AddFigures(report, "Sector", study.Sectors.Select(sector => (Show.Count(sector ?? 0), study.Figures(sector, null))));
        }

        AddSplits(report, study.Result);
        return report.Basis(
            study.Scene,
            study.Result.Census,
            settings.MinSpeedKn,
            settings.WindowS is { } windowS
                ? $"Ships meet only those in the same window of {Show.Minutes(windowS / Units.SecondsPerMinute)}."
                : "Ships meet those of any hour, as long-run means.",
            $"Cells are {Show.Number(settings.CellM, 2)} m square, and hulls lie along their "
                + (settings.Diameter == DiameterKind.Pedersen ? "courses (Pedersen)." : "headings (Altan)."),
            Describe(study.Causation));
    }

    private static void AddFigures(
        HtmlReport report, string heading, IEnumerable<(string Name, CandidateFigures Figures)> rows) => report.Table(
        [heading, "Candidates a year", "By course", "By heading", "Collisions a year"],
        rows.Select(row => (string[])
        [
            row.Name, row.Figures.Candidates is null ? "no traffic" : Range(row.Figures.Candidates),
            Show.Number(row.Figures.PedersenPerYear), Show.Number(row.Figures.HeadingPerYear), Range(row.Figures.Collisions),
        ]));

    private static void AddSplits(HtmlReport report, GeometricResult result)
    {
        report.Heading("By length of ship").Table(
            ["Length (m)", "Candidates a year", "Share", "A mile sailed, against 100 to 150 m"],
            CandidateSplits.ByLength(result).Where(row => row.Sector is null).Select(row => (string[])
            [
                row.UnderM is { } underM ? $"{row.FromM} to {underM}" : $"{row.FromM} or more",
                Show.Number(row.PerYear), Show.Percent(row.Share ?? double.NaN), Show.Number(row.RelativePerMile, 2),
            ])).Note("Each candidate is owed half to each of its two ships.");
        if (CandidateSplits.BySeason(result).Where(row => row.Sector is null).ToList() is { Count: > 1 } seasons)
        {
            report.Heading("By season").Table(
                ["Months", "Days observed", "Candidates in a year of such days"],
                seasons.Select(row => (string[])[row.Months, Show.Number(row.ObservedDays), Show.Number(row.PerYear)]));
        }
    }

    private static Chart SectorBars(GeometricStudy study)
    {
        var plot = new Chart("Sector (number)", "Candidates (per year)");
        var sectors = study.Sectors.ToList();
        StackedBars.Add(plot, Orientation.Vertical, index => index + 1, EncounterTypes.All.Select(type =>
            (Words(type.Label()), sectors.Select(sector => study.Figures(sector, type).Candidates?.Value ?? 0).ToArray())));
        return plot.FromZero().Numbered(sectors.Count);
    }
}
