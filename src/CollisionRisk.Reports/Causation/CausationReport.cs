using CollisionRisk.Models.Causation;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Causation;

namespace CollisionRisk.Reports.Causation;

/// <summary>The report of <c>causation</c>. <c>Traffic</c> is null where no tracks were given.</summary>
internal sealed record CausationReport(NetworkStudy Network, TrafficCausation? Traffic)
{
    private const int MostEncountersShown = 20;

    public IEnumerable<string> Warnings => Network.Warnings.Concat(Traffic?.Warnings ?? []);

    public IEnumerable<string> Answer => Traffic?.Ranking is { Mean: { } mean } ranking
        ? [
            $"Over {Show.Count(ranking.Encounters.Count)} {(Traffic.IsSimulated ? "simulated " : "")}encounters, "
            + "the mean probability of "
                + $"{Network.Question} is {NetworkReport.Text(mean)}. Without their evidence it is "
                + $"{NetworkReport.Text(Network.Probability)}.",
            AutonomyReport.Answer(Traffic),
        ]
        : [$"The probability of {Network.Question} is {NetworkReport.Text(Network.Probability, 5)}."];

    public object Headline => new
    {
        Network.Question,
        Network.Probability.Lower,
        Network.Probability.Upper,
        Encounters = Traffic?.Ranking.Encounters.Count,
        EncounterMeanLower = Traffic?.Ranking.Mean?.Lower,
        EncounterMeanUpper = Traffic?.Ranking.Mean?.Upper,
    };

    public HtmlReport Build()
    {
        var definition = Network.Definition;
        var subtitle = $"{(definition.Network.HasIntervals ? "Credal" : "Bayesian")} network from {definition.Network.Source}"
            + (Traffic is null ? "" : $", on {Traffic.Source} by {Traffic.Settings.Search.Methods[0]}");
        var report = new HtmlReport(definition.Name, subtitle).Answer(Answer).Warnings(definition.Notes.Concat(Warnings));
        if (Traffic is { Ranking.Encounters.Count: > 0 })
        {
            AddRanking(report, Traffic.Ranking);
            report.AddAutonomy(Traffic);
        }

        return report.AddNetwork(Network);
    }

    private static string Words(EncounterFact facts) => string.Join(", ", Enum.GetValues<EncounterFact>()
        .Where(fact => facts.HasFlag(fact))
        .Select(fact => fact == EncounterFact.ShortTcpa ? "short TCPA" : Fields.NameOf(fact).Replace('_', ' '))
        .Concat(facts.HasFlag(EncounterFact.Night) ? [] : ["day"]));

    private void AddRanking(HtmlReport report, EncounterRanking ranking) => report
        .Heading("Encounters")
        .Ranges(
            ranking.Categories.Select(row =>
                new RangeRow($"{Words(row.Facts)} ({Show.Count(row.Encounters)})", row.Probability.Lower, row.Probability.Upper)),
            $"Probability of {Network.Question} (0 to 1)",
            "Encounters by their evidence, with their number in brackets. Dashed: without evidence. "
            + "Where intervals overlap, the ranking goes by their middles.",
            [Network.Probability.Lower, Network.Probability.Upper])
        .Subheading("The highest ranked")
        .Table(
            ["Rank", "Start (UTC)", "Ships", "Type", "Closest", "Evidence", "Probability"],
            ranking.Encounters.Take(MostEncountersShown).Select(IReadOnlyList<string> (row) =>
            [
                Show.Count(row.Rank),
                Show.Time(row.Encounter.StartS),
                Show.Series(new[] { row.Encounter.A, row.Encounter.B }.Select(ship => ship.Particulars.Name ?? $"{ship.Mmsi}")),
                Fields.NameOf(row.Encounter.Type).Replace('_', '-'),
                row.Encounter.IsClosestInSilence ? "unknown" : $"{Show.Count(row.Encounter.MinDistanceM)} m",
                Words(row.Category.Facts),
                NetworkReport.Text(row.Category.Probability, 3),
            ]))
        .Note("Encounters with the same probability are ranked by their closest distance.");
}
