using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Domain;
using CollisionRisk.Reports.Drawing;

namespace CollisionRisk.Reports.AisImport;

/// <summary>The report of <c>ais import</c>: where, when and who, and what became of every line.</summary>
internal static class ImportReport
{
    /// <summary>Drawing is much of a small import's time, and a plot this narrow is drawn once for every screen.</summary>
    public const int PlotWidthPx = ChartLayout.NarrowPx;

    private const int MostOutagesListed = 10;
    private const int MostFilesListed = 100;

    public static HtmlReport Build(ImportResult result)
    {
        var files = result.Sources.Count == 1 ? result.Sources[0].Name : $"{Show.Count(result.Sources.Count)} files";
        var report = new HtmlReport("AIS import", files)
            .Answer(ImportSummary.Answer(result), ImportSummary.Cleaning(result))
            .Warnings(result.Warnings)
            .Tiles(
                (Show.Count(result.Positions), "positions"),
                (Show.Count(result.Vessels.Count), "vessels"),
                (Show.Count(result.Tracks), "tracks"),
                (Show.Minutes(result.ObservedS / Units.SecondsPerMinute), "heard"))
            .Heading("Where");
        DensityMap.AddTo(report, result.Sample, result.SampleStride);
        AddReception(report.Heading("When"), result);
        FleetTable.AddTo(report.Heading("The fleet"), result.Vessels);
        AddLedger(report.Heading("Every line"), result);
        AddCleaning(report.Heading("Cleaning"), result);
        return AddFiles(report.Heading("Files"), result);
    }

    /// <summary>Loads the drawing libraries and the font, which takes longer than drawing does.</summary>
    public static void WarmUp() => DensityMap.AddTo(new HtmlReport("", "").Table([""], [["1"]]), [new(0, 0), new(1, 1)], 1);

    private static void AddReception(HtmlReport report, ImportResult result)
    {
        ReceptionChart.AddTo(report, result);
        var outages = result.Outages;
        var threshold = Show.Minutes(result.Options.OutageS / Units.SecondsPerMinute);
        if (outages.Count == 0)
        {
            report.Paragraph($"No silence lasted {threshold}.");
            return;
        }

        report.Paragraph($"Silences of {threshold} or more add up to "
            + $"{Show.Minutes(outages.Sum(outage => outage.DurationS) / Units.SecondsPerMinute)}. "
            + "Water with no ships and no base station is silent too, so the analyses take a silence for an outage only on "
            + "evidence, or as --covered tells them.");
        var from = outages.Count > MostOutagesListed ? $"The longest of {Show.Count(outages.Count)}, from" : "From";
        report.Table(
            [$"{from} (UTC)", "To", "Length"],
            outages.OrderByDescending(outage => outage.DurationS).Take(MostOutagesListed).Select(outage => (string[])
                [Show.Time(outage.StartS), Show.Time(outage.EndS), Show.Minutes(outage.DurationS / Units.SecondsPerMinute)]));
    }

    private static void AddLedger(HtmlReport report, ImportResult result)
    {
        string LinesIn(IGrouping<string, string> file) => (result.Sources.Count == 1 ? "" : Path.GetFileName(file.Key) + ": ")
            + string.Join(", ", file.Select(place => place[(file.Key.Length + 1)..]));
        string[] Row(LedgerEntry entry) =>
        [
            entry.Outcome.IsKept() ? "Kept" : "Dropped",
            entry.Outcome.Describe().Name,
            entry.Outcome.Describe().Meaning,
            Show.Count(entry.Lines),
            Show.Percent((double)entry.Lines / result.Lines, 1),
            string.Join("; ", entry.Examples.GroupBy(place => place[..place.LastIndexOf(':')]).Select(LinesIn)),
        ];
        report.Table(
            ["", "Outcome", "Meaning", "Lines", "Share", "First lines"],
            [.. result.Entries().Select(Row), ["All", "", "", Show.Count(result.Lines), Show.Percent(1, 1), ""]]);
        var types = result.MessagesByType.Index().Where(type => type is { Index: > 0, Item: > 0 }).ToList();
        if (types.Count > 0)
        {
            report.Note(
                $"Messages by type: {string.Join("; ", types.Select(type => $"{Show.Count(type.Item)} of type {type.Index}"))}.");
        }
    }

    private static void AddCleaning(HtmlReport report, ImportResult result)
    {
        var (counts, rules) = (result.Cleaning, result.Options.Cleaning);
        report.Table(["What", "Count", "Threshold"],
        [
            ["Impossible jumps removed", Show.Count(result.Ledger[Outcome.ImpossibleJump]),
                $"faster than {Show.Number(rules.MaxSpeedKn, 2)} kn"],
            [
                "Speeds repaired", Show.Count(counts.SpeedsRepaired),
                $"gaining more than {Show.Number(rules.MaxAccelerationKnPerMin, 2)} or losing more than "
                    + $"{Show.Number(rules.MaxDecelerationKnPerMin, 2)} kn a minute",
            ],
            ["Speeds derived from positions", Show.Count(counts.SpeedsDerived), "the source has none"],
            ["Tracks split at a gap", Show.Count(counts.Gaps),
                $"longer than {Show.Minutes(rules.MaxGapS / Units.SecondsPerMinute)}"],
            [
                "Tracks that are stops", Show.Count(counts.Stops),
                $"under {Show.Number(rules.StopSpeedKn, 2)} kn, then within {Show.Number(rules.StopRadiusM, 2)} m for "
                    + Show.Minutes(rules.MinStopS / Units.SecondsPerMinute),
            ],
            ["MMSIs used by several ships at once", Show.Count(counts.SharedMmsis.Count), ""],
        ]);
    }

    private static HtmlReport AddFiles(HtmlReport report, ImportResult result)
    {
        var zone = result.Options.Zone?.Id ?? "UTC";
        report.Table(
            ["File", "Format", "Lines", "Times", "Columns"], result.Sources.Take(MostFilesListed).Select(source => (string[])
        [
            Path.GetFileName(source.Name),
            source.Format,
            Show.Count(source.Lines),
            source.LocalStamps > 0 ? $"no zone given; read as {zone}" : "zone given",
            source.Columns,
        ]));
        Array.ForEach(ImportSummary.Unread(result), line => report.Note(line));
        return result.Sources.Count > MostFilesListed
            ? report.Note($"Only the first {MostFilesListed} files are listed.")
            : report;
    }
}
